"""What is never guessed, what can be skipped, and the limits."""

import io
import zipfile

import pytest

from thesis_tools import InputError
from thesis_tools.tables._reader import limits
from thesis_tools.your_data import ReadOptions, analyse_building, analyse_columns, analyse_samples

HEADER = "b (mm);h (mm);d (mm);L (mm);e (mm);fc (MPa);ρl (%);Pexp (kN)"
ROW = "250;120;85;3000;30;33,9;2,22;255"
SKIP = ReadOptions(skip_invalid=True)


def problems(source, **options):
    with pytest.raises(InputError) as raised:
        analyse_columns(source, options=ReadOptions(**options))
    return raised.value.problems


def loads(source, **options):
    return analyse_columns(source, options=ReadOptions(**options)).data["P_exp_kN"].tolist()


def test_1_234_among_decimal_commas_is_ambiguous_until_the_mark_is_given():
    text = f"{HEADER}\n{ROW.replace('255', '1.234')}\n"
    (problem,) = problems(text)
    assert problem.startswith("row 2: P_exp_kN = '1.234' is ambiguous")
    assert problem.endswith("(column 'Pexp (kN)')")
    assert loads(text, decimal="comma") == [1234]
    assert "'33,9' does not have a decimal point" in problems(text, decimal="point")[0]


def test_three_decimals_are_decimals_among_their_like_and_ambiguous_alone():
    assert loads(f"{HEADER}\n{ROW.replace('255', '255,125')}\n") == [255.125]
    assert "ambiguous" in problems(f"{HEADER}\n250;120;85;3000;30;34;2;255.125\n".replace(";", "\t"))[0]


def test_a_stored_number_is_never_ambiguous(workbook):
    rows = [HEADER.split(";"), [250, 120, 85, 3000, 30, "33,9", 2.22, 255.125]]
    assert loads(workbook({"a": rows})) == [255.125]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("e (mm)", "nota", "row 1: column e_mm is missing"),
        ("Pexp (kN)", "largura (cm)", "column b_mm is doubled, as 'b (mm)' and 'largura (cm)'"),
        ("Pexp (kN)", "b (mm)", "column b_mm is doubled"),
        ("h (mm)", "h", "column 'h' has no unit"),
        ("h (mm)", "h (kN)", "not a known unit of length"),
        ("\n", "\ncm;mm;mm;mm;mm;MPa;%;kN\n", "is in mm, but the row below it says cm"),
        (";30;", ";30%;", "row 2: e_mm = '30%' is a percentage"),
        (";30;", ";3o;", "row 2: e_mm = '3o' is not a number"),
        (";30;", ";#DIV/0!;", "row 2: e_mm = '#DIV/0!' is not a number"),
        (";255", ";255;7", "row 2: 9 cells under a header of 8"),
        (";255", ';"255', "quotation mark"),
        (ROW, "", "there are no rows"),
    ],
)
def test_each_cause_is_named(old, new, message):
    assert message in problems(f"{HEADER}\n{ROW}".replace(old, new) + "\n")[0]


def test_unquoted_decimal_commas_in_a_comma_separated_file_are_caught():
    assert "separate the cells by semicolons" in problems(f"{HEADER}\n{ROW}\n".replace(";", ","))[0]


def test_all_problems_come_at_once_with_file_row_and_column(tmp_path):
    file = tmp_path / "ensaios.csv"
    rows = [
        "Título",
        HEADER,
        ROW.replace("250", "-250").replace("255", "1.234"),
        ROW + ";1",
        ROW.replace("85", "x"),
    ]
    file.write_text("\n".join(rows), encoding="utf-8")
    starts = ["row 3: b_mm = -250", "row 3: P_exp_kN = '1.234'", "row 4: 9 cells", "row 5: d_mm = 'x'"]
    for problem, start in zip(problems(file), starts, strict=True):
        assert problem.startswith(f"{file}: {start}")


def test_a_problem_in_the_header_does_not_hide_those_in_the_cells():
    found = problems(f"{HEADER.replace('h (mm)', 'h')}\n{ROW.replace('85', 'x')}\n")
    assert [problem[:22] for problem in found] == ["row 1: column 'h' has ", "row 2: d_mm = 'x' is n"]


def test_an_assumed_unit_is_a_warning():
    (warning,) = analyse_columns(f"{HEADER.replace(' (kN)', '')}\n{ROW}\n").warnings
    assert "P_exp_kN states no unit; kN was assumed" in warning


def test_two_likely_sheets_are_not_chosen_between(workbook):
    rows = [HEADER.split(";"), ROW.split(";")]
    book = workbook({"a": rows, "b": rows})
    assert "sheets 'a', 'b' all have" in problems(book)[0]
    assert "there is no sheet 'c'; there are 'a', 'b'" in problems(book, sheet="c")[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04 cut", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut", "damaged"),
        (b"\x89PNG\r\n\0 abc", "neither text"),
    ],
)
def test_what_is_not_a_table_is_explained(content, message):
    assert message in problems(content)[0]


def test_skip_invalid_runs_the_rest_and_lists_what_it_left_out():
    analysis = analyse_columns(f"{HEADER}\n{ROW.replace('85', '130')}\n{ROW}\n{ROW};1\n", options=SKIP)
    assert list(analysis.results.index) == [3]
    assert [reason[:12] for reason in analysis.skipped] == ["row 2: d_mm ", "row 4: 9 cel"]
    assert "Left out\n  row 2: d_mm = 130" in str(analysis)
    assert problems(f"{HEADER}\n{ROW.replace('85', 'x')}\n", skip_invalid=True)[-1] == "no row is left"


def test_a_bad_floor_takes_its_whole_case_with_it():
    floors = "case,z_m,P_kN,F_kN,u_mm\nX,3,1000,10,2\nX,6,x,10,4\nY,3,1000,10,2\nY,6,1000,10,4\n"
    analysis = analyse_building(floors, options=SKIP)
    assert analysis.results[["case", "storeys"]].to_numpy().tolist() == [["Y", 2]]
    assert analysis.skipped[0] == "row 2: belongs with a row that was left out"


def test_a_bad_value_takes_its_pair_with_it():
    text = "wall,model,x\n1,A,1\n1,B,2\n2,A,?\n2,B,9\n3,A,2\n3,B,5\n4,B,7\n"
    analysis = analyse_samples(text, value="x", by="model", paired_on="wall", options=SKIP)
    paired = analysis.results.set_index("test").loc["paired"]
    assert (paired["difference"], paired["df1"], len(analysis.skipped)) == (-2, 1, 3)


def test_too_many_rows_or_bytes_are_refused(monkeypatch, workbook):
    assert "more than 1,000,000 rows" in problems(f"{HEADER}\n" + "1\n" * 1_000_200)[0]
    monkeypatch.setattr(limits, "ROWS", 3)
    rows = [HEADER.split(";")] + [ROW.split(";")] * 4
    assert len(loads(workbook({"a": rows[:-1]}))) == 3
    assert "more than 3 rows" in problems(workbook({"a": rows}))[0]
    monkeypatch.setattr(limits, "BYTES", 10)
    assert "more than 10 bytes" in problems(workbook({"a": rows}))[0]


def zipped(name, content):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


def test_a_small_workbook_that_unpacks_to_a_large_one_is_refused(monkeypatch):
    repeated = (
        '<a xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
        'xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:table>'
        '<t:table-row t:number-rows-repeated="999999999">'
        "<t:table-cell><x:p>1</x:p></t:table-cell></t:table-row>"
        "</t:table></a>"
    )
    assert "cells, which is the limit" in problems(zipped("content.xml", repeated))[0]
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10_000)
    assert "bytes when unpacked" in problems(zipped("xl/worksheets/sheet1.xml", " " * 20_000))[0]


def test_a_closing_row_of_means_is_refused_but_a_group_of_that_name_is_not():
    rows = "dose;fc\nalta;30\nalta;32\nbaixa;20\nbaixa;23\nMédia;26\n"
    with pytest.raises(InputError, match="row 6: 'Média' looks like a summary"):
        analyse_samples(rows, value="fc", by="dose")
    assert analyse_samples(rows + "Média;27\n", value="fc", by="dose").results["df1"].tolist() == [2]
