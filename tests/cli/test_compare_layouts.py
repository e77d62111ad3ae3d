"""Tables with a column per group, and tables with two factors."""

import io
import json

import pandas as pd
import pytest
from scipy import stats

from thesis_tools.widgets.your_data import _Form
from thesis_tools.your_data import analyse_samples

A, B, C = [30.1, 31.5, 29.4, 33.0], [32.0, 33.1, 31.2, 33.9], [28.0, 30.5, 27.7, 31.0]
FACTORS = ("--value", "fc", "--by", "mix", "--by", "age")


@pytest.fixture
def compare(command, tmp_path):
    def run(text, *options):
        path = tmp_path / "values.csv"
        path.write_text(text, encoding="utf-8")
        code, out, err = command("compare", path, *options, "--out", "-")
        return code, pd.read_csv(io.StringIO(out), index_col="test") if out else None, err

    return run


def brazilian(**columns):
    table = pd.DataFrame({name: pd.Series(cells, dtype=object) for name, cells in columns.items()})
    return table.map(lambda cell: "" if pd.isna(cell) else str(cell).replace(".", ",")).to_csv(
        sep=";", index=False
    )


def two_factors(counts):
    cells = [(mix, age) for mix in ("rich", "lean") for age in (7, 28)]
    rows = [
        (*cell, A[k] + place**2 + k * place / 7)
        for place, cell in enumerate(cells)
        for k in range(counts[place])
    ]
    return pd.DataFrame(rows, columns=["mix", "age", "fc"]).to_csv(index=False)


@pytest.mark.parametrize(
    "labels",
    [
        {},
        {"CP": [11, 12, 15, 19]},
        {"x": [1, 2, 3, 4]},
        {"Specimen no.": [101, 107, 103, 104]},
        {"": [0, 1, 2, 3]},
        {"wall": ["P1", "P2", "P3", "P4"]},
    ],
)
def test_every_column_but_the_row_label_is_a_group(compare, labels):
    code, table, err = compare(brazilian(**labels, A=A, B=B, C=C), "--wide")
    assert (code, err) == (0, "")
    assert table.loc["anova", "statistic"] == pytest.approx(stats.f_oneway(A, B, C).statistic)


def test_the_small_wide_case_is_refused_in_long_form_and_read_as_wide(command, root):
    file = root / "tests/your_data/files/cases/wide-table.csv"
    code, out, _ = command("compare", file, "--wide", "--paired", "--out", "-")
    table = pd.read_csv(io.StringIO(out), index_col="test")
    assert code == 0
    assert table.loc["paired", "p"] == pytest.approx(stats.ttest_rel(A[:3], B[:3]).pvalue)


def test_a_second_wide_table_in_long_form_is_pointed_to_wide(compare):
    code, _, err = compare(
        "wall,Model 1,Model 2\nP1,9.0,7.3\nP2,7.1,7.4\n", "--value", "shear", "--by", "model"
    )
    assert code == 2
    assert "--wide" in err


def test_groups_may_differ_in_size_unless_they_are_paired(compare):
    text = brazilian(A=A, B=B[:3])
    code, table, err = compare(text, "--wide")
    assert (code, err) == (0, "")
    assert table.loc["student", "p"] == pytest.approx(stats.ttest_ind(A, B[:3]).pvalue)
    assert "row 5: unmatched pair: B is empty" in compare(text, "--wide", "--paired")[2]
    _, table, _ = compare(text, "--wide", "A", "B", "--paired", "--skip-invalid")
    assert table.loc["paired", "p"] == pytest.approx(stats.ttest_rel(A[:3], B[:3]).pvalue)


@pytest.mark.parametrize(
    "options", [("--wide", "C", "A"), ("--wide", "C", "--wide", "A"), ("--wide", "--ignore", "B")]
)
def test_the_user_chooses_the_columns(compare, options):
    code, table, err = compare(brazilian(C=C, B=B, A=A), *options)
    assert (code, err) == (0, "")
    assert table.loc["student", "statistic"] == pytest.approx(stats.ttest_ind(C, A).statistic)


@pytest.mark.parametrize(
    ("names", "labels", "title"),
    [
        (("0", "5", "10"), {}, ""),
        (("7", "14", "28"), {"CP": [1, 2, 3, 4]}, "Compressive strength, in MPa\n"),
        (("0%", "2,5%", "5%"), {"": ["a", "b", "c", "d"]}, ""),
    ],
)
def test_groups_may_be_named_by_numbers(compare, names, labels, title):
    code, table, err = compare(
        title + brazilian(**labels, **dict(zip(names, (A, B, C), strict=True))), "--wide"
    )
    assert (code, err) == (0, "")
    assert table.loc["anova", "statistic"] == pytest.approx(stats.f_oneway(A, B, C).statistic)


def test_a_row_of_means_is_named_and_can_be_skipped(compare):
    text = brazilian(CP=[1, 2, 3, 4, "Média"], A=[*A, 31.0], B=[*B, 32.55])
    code, _, err = compare(text, "--wide")
    assert code == 2
    assert "row 6: 'Média' looks like a summary" in err
    _, table, _ = compare(text, "--wide", "--skip-invalid")
    assert table.loc["student", "p"] == pytest.approx(stats.ttest_ind(A, B).pvalue)


MEANS = [round((a + b) / 2, 1) for a, b in zip(A, B, strict=True)]


@pytest.mark.parametrize(
    ("text", "warning", "groups"),
    [
        (brazilian(A=A, B=B, Média=MEANS), "'Média' was left out as a summary", 2),
        (brazilian(A=A, B=B, fc=MEANS), "'fc' was taken for a group, but it is the mean", 3),
        (brazilian(days=[3, 7, 14, 28], A=A, B=B), "'days' was taken for a group", 3),
        (brazilian(A=A, B=B).partition("\n")[2], "looks like values", 2),
        (brazilian(lot=[7, 3, 9, 4], A=A, B=B), "'lot' was taken for a group", 3),
        (brazilian(mix=list("aabb"), fc=A, ft=B), "'mix' repeats its names", 2),
    ],
)
def test_a_doubtful_column_is_a_warning(compare, text, warning, groups):
    code, table, err = compare(text, "--wide")
    assert (code, table.loc["anova", "df1"]) == (0, groups - 1)
    assert warning in err


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (brazilian(A=A, B=B, C=[*C[:3], "broke"]), ["--wide"], "'broke'"),
        (brazilian(**{"A (MPa)": A, "B (kPa)": B}), ["--wide"], "must share a unit"),
        (brazilian(mix=list("aabb"), fc=A), ["--wide"], "use --value and --by"),
        (brazilian(A=A, B=B), ["--wide", "A", "D"], "column D is missing;"),
        (brazilian(A=A, B=B), ["--wide", "A", "A"], "two or more different"),
        (brazilian(A=A, B=B), ["--wide", "--value", "A"], "takes no --value"),
        (brazilian(A=A, B=B), [], "--wide"),
        (two_factors([2] * 4), [*FACTORS[:4], "--paired"], "--paired goes with --wide"),
        (two_factors([2] * 4), [*FACTORS, "--by", "lab"], "one factor or two"),
        (two_factors([2] * 4), [*FACTORS[:4], "--by", "mix"], "different columns"),
        (two_factors([2] * 4), [*FACTORS, "--margin", "1"], "no --paired-on or --margin"),
        (two_factors([2, 0, 0, 2]), FACTORS, "cannot be told apart"),
    ],
)
def test_what_cannot_be_done_is_refused_with_its_cause(compare, text, options, cause):
    code, table, err = compare(text, *options)
    assert (code, table) == (2, None)
    assert cause in err


@pytest.mark.parametrize(
    ("counts", "terms", "warning"),
    [
        ([3, 4, 2, 3], ["mix", "age", "mix:age"], ""),
        ([3, 4, 2, 0], ["mix", "age"], "no value for lean with 28"),
        ([1, 1, 1, 1], ["mix", "age"], "each cell has one value"),
    ],
)
def test_two_factors_give_a_row_for_each_term_and_warn_of_what_is_untested(compare, counts, terms, warning):
    code, table, err = compare(two_factors(counts), *FACTORS)
    assert (code, table.loc["two_way", "term"].tolist()) == (0, terms)
    assert warning in err if warning else not err


def test_laurindos_workbook_untouched_gives_the_published_analysis(command, outside, tmp_path):
    printed = json.loads(outside("brazilian-files/laurindo-anova.json").read_text())["two_way_anova"]
    options = ["--value", "resistencia_compressao", "--by", "traco", "--by", "tempo", "--pairs"]
    report = tmp_path / "report.html"
    workbook = outside("brazilian-files/tcc_laurindo2022.xlsx")
    code, out, err = command("compare", workbook, *options, "--out", "-", "--report", report)
    assert (code, err) == (0, "")
    table = pd.read_csv(io.StringIO(out))
    terms = table.query("test == 'two_way'")
    assert terms["term"].tolist() == ["traco", "tempo", "traco:tempo"]
    # The published F come from mean squares that were rounded to two decimals.
    for row, name, within in zip(terms.itertuples(), printed, (0.01, 0.01, 0.02), strict=False):
        assert row.ss == pytest.approx(printed[name]["ss"], abs=0.01)
        assert row.statistic == pytest.approx(printed[name]["F"], rel=within)
    assert (table.query("test == 'tukey' and term == 'traco'")["p"] < 0.05).tolist() == [True, True, False]
    assert "Parallel lines mean no interaction" in report.read_text(encoding="utf-8")


def test_an_open_file_and_a_dataframe_can_be_wide():
    frame = pd.DataFrame({"A": A, "B": B}, index=list("wxyz"))
    for source in (frame, io.StringIO(frame.to_csv())):
        results = analyse_samples(source, wide=True, paired=True).results.set_index("test")
        assert results.loc["paired", "p"] == pytest.approx(stats.ttest_rel(A, B).pvalue)


def test_the_form_takes_two_factors_and_wide_tables(root):
    template = root / "notebooks/your_data/templates/samples.csv"
    form = _Form(analyse_samples, template, {"value": "fc", "by": ["mix"], "pairs": False})
    form.answers["by"].value = "mix; age"
    form.pasted.value = two_factors([3] * 4)
    assert "mix:age" in form.output.value

    form = _Form(analyse_samples, template, {"wide": [], "paired": False})
    form.pasted.value = brazilian(A=A, B=B, C=C)
    assert "paired_anova" not in form.output.value
    form.answers["paired"].value = True
    assert "paired_anova" in form.output.value
    form.columns.meanings["C"].value = ""
    assert f"{stats.ttest_rel(A, B).pvalue:.5g}" in form.output.value
