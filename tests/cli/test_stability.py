import io

import pandas as pd
import pytest

HEADER = "z_m,P_kN,F_kN,u_mm"
# M1 = 120 kN.m and dM = 15 kN.m.
TWO_FLOORS = f"{HEADER}\n3,1000,20,8\n6,500,10,14\n"


@pytest.fixture
def stability(command, tmp_path):
    def run(text, *options):
        (tmp_path / "floors.csv").write_text(text)
        return command("stability", tmp_path / "floors.csv", *options)

    return run


@pytest.fixture
def results(stability):
    def run(text):
        code, out, err = stability(text, "--out", "-")
        assert code == 0, err
        return pd.read_csv(io.StringIO(out), dtype={"case": str})

    return run


def test_report(stability):
    code, out, _ = stability(TWO_FLOORS)
    assert code == 0
    assert all(words in out for words in ("120.00", "15.00", "1.143", "1.086", "four storeys or more"))


def test_table(results):
    (row,) = results(TWO_FLOORS).itertuples()
    assert (row.M1_kNm, row.dM_kNm, row.gamma_z) == pytest.approx((120, 15, 8 / 7))
    assert row.sway is True


def test_cases_keep_their_order_and_their_own_columns_whatever_the_order_of_rows(results):
    table = results(
        f"floor,case,{HEADER},by\n"
        "roof,090,6,500,-10,-7,Ana\nroof,000,6,500,10,14,Rui\nbase,000,0,0,0,0,Rui\n"
        "first,000,3,1000,20,8,Rui\nfirst,090,3,1000,-20,-4,Ana\n"
    )
    assert table.iloc[:, :3].to_numpy().tolist() == [["090", "Ana", 2], ["000", "Rui", 2]]
    assert table["gamma_z"].tolist() == pytest.approx([16 / 15, 8 / 7])
    assert table["sway"].tolist() == [False, True]


def test_an_unstable_case_is_a_result_without_a_gamma_z(results):
    table = results(f"case,{HEADER}\na,3,1000,10,40\nb,3,1000,10,10\n")
    assert table["classification"].tolist() == ["unstable", "very flexible"]
    assert table["gamma_z"].isna().tolist() == [True, False]
    assert table["amplifier"].isna().all()


@pytest.mark.parametrize(
    ("rows", "flag"),
    [
        ("3,4795,8,4\n6,3460,9,7\n9,2125,10,9\n12,790,5,10", "loads_look_accumulated"),
        ("3,1335,8,.004\n6,1335,9,.007\n9,1335,10,.009\n12,790,5,.010", "sway_looks_small"),
        ("3,1335,8,4\n6,1335,9,7\n9,1335,10,9\n12,790,5,10", ""),
    ],
)
def test_likely_mistakes_are_flagged(results, stability, rows, flag):
    assert ("warning" in stability(f"{HEADER}\n{rows}\n", "--out", "-")[2]) == bool(flag)
    flags = results(f"{HEADER}\n{rows}\n")["flags"].astype(object).fillna("")[0]
    assert flags.removeprefix("above_1.3;") == flag


@pytest.mark.parametrize(
    ("text", "messages"),
    [
        ("z_m,P_kN,F_kN\n3,1,1\n", ["column u_mm is missing"]),
        (f"{HEADER}\n3000,1,1,1\n6,-5,x,1\n", ["row 2: z_m = 3000", "row 3: P_kN = -5", "row 3: F_kN = 'x'"]),
        (f"{HEADER}\n3,1,1,1\n3,1,1,2\n", ["row 3: z_m = 3 appears again"]),
        (f"{HEADER}\n0,1,1,1\n0.2,1,1,1\n", ["the base does not sway", "at least 0.5 m"]),
        (f"{HEADER}\n0,1,1,0\n", ["no floor above the base"]),
        (f"case,{HEADER}\na,3,1,0,1\nb,3,1,1,-1\n", ["case a: the overturning moment", "case b: dM and M1"]),
        (f"case,{HEADER}\na,3,1,1,1\na,6,1,1,2\n,9,1,1,3\n", ["row 4: case is missing"]),
        (f"{HEADER},gamma_z\n3,1,1,1,1\n", ["gamma_z is also a result"]),
    ],
)
def test_bad_input_gives_a_line_per_problem(stability, text, messages):
    code, out, err = stability(text, "--out", "-")
    assert (code, out) == (2, "")
    for line, message in zip(err.splitlines(), messages, strict=True):
        assert message in line


def test_it_writes_a_workbook_but_never_over_the_input(stability, tmp_path):
    assert stability(TWO_FLOORS, "--out", tmp_path / "out.xlsx")[0] == 0
    assert pd.read_excel(tmp_path / "out.xlsx")["gamma_z"][0] == pytest.approx(8 / 7)
    assert stability(TWO_FLOORS, "--out", tmp_path / "floors.csv")[0] == 2
    assert (tmp_path / "floors.csv").read_text() == TWO_FLOORS
