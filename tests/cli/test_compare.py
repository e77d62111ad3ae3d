import io

import numpy as np
import pandas as pd
import pytest
from scipy import stats

OLD, NEW, THIRD = [1.0, 4.0, 9.0, 16.0], [0.8, 3.1, 7.0, 12.9], [2.0, 4.5, 9.1, 18.0]
BY_MODEL = ("--value", "sway", "--by", "model")


@pytest.fixture
def write(tmp_path):
    def file_of(rows):
        path = tmp_path / "values.csv"
        path.write_text("\n".join(["model,floor,sway", *rows]))
        return path

    return file_of


def rows_of(**models):
    return [
        f"{name},{floor},{value}" for name, values in models.items() for floor, value in enumerate(values)
    ]


def table_of(out):
    return pd.read_csv(io.StringIO(out), index_col="test")


def test_two_groups_are_paired_by_label_not_by_position(command, write):
    file = write(rows_of(old=OLD) + rows_of(new=NEW)[::-1])
    code, out, err = command("compare", file, *BY_MODEL, "--paired-on", "floor", "--out", "-")
    assert (code, err) == (0, "")
    assert out.startswith("test,statistic,df1,df2,p,")
    table = table_of(out)
    expected = {
        "anova": stats.f_oneway(OLD, NEW),
        "student": stats.ttest_ind(OLD, NEW),
        "welch": stats.ttest_ind(OLD, NEW, equal_var=False),
        "paired": stats.ttest_rel(OLD, NEW),
    }
    assert list(table.index) == list(expected)
    assert table[["statistic", "p"]].to_numpy() == pytest.approx(
        np.array([tuple(t) for t in expected.values()])
    )
    assert table["df1"].tolist() == pytest.approx([1, 6, expected["welch"].df, 3])


def test_three_groups_give_anova_and_on_request_the_pairs(command, write):
    file = write(rows_of(old=OLD, new=NEW, third=THIRD))
    assert list(table_of(command("compare", file, *BY_MODEL, "--out", "-")[1]).index) == ["anova"]
    pairs = table_of(command("compare", file, *BY_MODEL, "--pairs", "--out", "-")[1]).loc["tukey"]
    assert pairs["p"].to_numpy() == pytest.approx(
        stats.tukey_hsd(OLD, NEW, THIRD).pvalue[np.triu_indices(3, 1)]
    )
    paired = table_of(command("compare", file, *BY_MODEL, "--pairs", "--paired-on", "floor", "--out", "-")[1])
    assert list(paired.index) == ["anova", "paired_anova", *["paired_holm"] * 3]


def test_a_case_may_take_two_columns_to_name(command, tmp_path):
    file = tmp_path / "walls.csv"
    cases = {"wall": list("aabb") * 2, "floor": [1, 2] * 4}
    pd.DataFrame(cases | {"model": ["old"] * 4 + ["new"] * 4, "sway": OLD + NEW}).to_csv(file, index=False)
    out = command("compare", file, *BY_MODEL, "--paired-on", "wall", "--paired-on", "floor", "--out", "-")[1]
    assert table_of(out).loc["paired", "p"] == pytest.approx(stats.ttest_rel(OLD, NEW).pvalue)


def test_margin_adds_an_equivalence_test(command, write):
    file = write(rows_of(old=OLD, new=NEW))
    out = command("compare", file, *BY_MODEL, "--paired-on", "floor", "--margin", 4, "--out", "-")[1]
    expected = stats.ttest_rel(np.array(OLD) - 4, NEW, alternative="less").pvalue
    assert table_of(out).loc["equivalence_paired", "p"] == pytest.approx(expected)


def test_a_group_of_one_keeps_the_tests_it_can_have(command, write):
    code, out, err = command("compare", write(rows_of(old=OLD, new=[3.0])), *BY_MODEL)
    assert code == 0
    assert "student" in out
    assert "nan" not in out.lower().split()
    assert "no welch row: group new has one value" in err


@pytest.mark.parametrize(("name", "F", "digits"), [("SmLs04", 21, 9), ("SmLs05", 201, 9), ("SmLs07", 21, 3)])
def test_nist_sets_keep_their_digits_through_a_file(command, write, outside, name, F, digits):
    lines = outside(f"anova-nist/{name}.dat").read_text().splitlines()[60:]
    file = write([",,".join(line.split()) for line in lines if line.strip()])
    found = table_of(command("compare", file, *BY_MODEL, "--out", "-")[1]).loc["anova", "statistic"]
    assert found == pytest.approx(F, rel=10.0**-digits)


@pytest.mark.parametrize(
    ("rows", "options", "cause"),
    [
        (rows_of(old=OLD), (), "there is one group"),
        (rows_of(old=[1, 1], new=[2, 2]), (), "zero variance"),
        (
            rows_of(old=OLD, new=NEW[:3]),
            ("--paired-on", "floor"),
            "floor = '3' has no value for model = 'new'",
        ),
        ([*rows_of(old=OLD, new=NEW), "new,0,5"], ("--paired-on", "floor"), "row 10: model and floor repeat"),
        (rows_of(old=[1, "abc"], new=NEW), (), "row 3: sway = 'abc' is not a number"),
        (rows_of(old=[1, ""], new=NEW), (), "row 3: sway is missing"),
        ([*rows_of(old=OLD, new=NEW), ",1,2"], (), "row 10: model is empty"),
        (rows_of(old=OLD, new=NEW), ("--paired-on", "storey"), "row 1: column storey is missing"),
        (rows_of(old=OLD, new=NEW), ("--paired-on", "model"), "different columns"),
        (rows_of(old=OLD, new=NEW, third=THIRD), ("--margin", 1), "two groups, but there are 3"),
        ([], (), "no rows"),
    ],
)
def test_bad_input_exits_2_with_its_cause(command, write, rows, options, cause):
    code, out, err = command("compare", write(rows), *BY_MODEL, *options)
    assert (code, out) == (2, "")
    assert cause in err


def test_the_input_is_never_overwritten(command, write):
    file = write(rows_of(old=OLD, new=NEW))
    assert command("compare", file, *BY_MODEL, "--out", file)[0] == 2
    assert file.read_text().startswith("model,floor,sway")
