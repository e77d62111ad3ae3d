from thesis_tools.studies import _catalogue
from thesis_tools.studies._ledger import compare


def test_the_report_lists_the_errata(command):
    code, out, _ = command("reproduce", "leite-2019")
    assert code == 0
    assert "coefficient: printed 3.5 per mille, computed 35.0 per mille" in out


def test_the_table_has_the_ledgers_columns(command):
    _, out, _ = command("reproduce", "leite-2019", "--out", "-")
    assert out.startswith("study,item,key,printed,computed,unit,tolerance,status,note,inferred,weight\n")


def test_a_failed_row_exits_1(command, monkeypatch):
    monkeypatch.setattr(_catalogue, "_rows", lambda _: [compare("Table 1", "load", "10", 12)])
    code, out, _ = command("reproduce", "leite-2019")
    assert code == 1
    assert "FAILED" in out


def test_an_unknown_study_exits_2(command):
    code, _, err = command("reproduce", "leite")
    assert code == 2
    assert "'leite-2019'" in err


def test_it_says_how_much_was_recomputed(command):
    assert "recomputed  of these, on an inferred input  only carried" in command("reproduce", "leite-2019")[1]
