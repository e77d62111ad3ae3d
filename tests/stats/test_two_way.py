import json

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from scipy import stats
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

from thesis_tools import InputError
from thesis_tools.figures.comparisons import plot_two_factors
from thesis_tools.stats import two_way_anova


def layout(counts, seed=0):
    rng = np.random.default_rng(seed)
    rows = [
        (f"a{i}", f"b{j}", 30 + i + 2 * j + 0.7 * i * j + rng.normal())
        for (i, j), n in np.ndenumerate(counts)
        for _ in range(n)
    ]
    return pd.DataFrame(rows, columns=["A", "B", "y"])


def analysed(table):
    return two_way_anova(table, "y", ["A", "B"])


@pytest.mark.parametrize(
    ("counts", "model", "note"),
    [
        ([[3, 3], [3, 3], [3, 3]], "A * B", None),
        ([[2, 7, 1], [5, 3, 4], [9, 1, 2]], "A * B", "from 1 to 9 values"),
        ([[1, 1, 1], [1, 1, 1], [1, 1, 1]], "A + B", "each cell has one value"),
        ([[1, 1, 0], [1, 1, 1], [1, 1, 1]], "A + B", "no value for a0 with b2"),
        ([[3, 4], [2, 0]], "A + B", "too few cells are left to test the interaction"),
    ],
)
def test_the_table_is_statsmodels_type_two(counts, model, note):
    table = layout(counts)
    result = analysed(table)
    expected = anova_lm(ols(f"y ~ {model}", table).fit(), typ=2)
    assert list(result.terms) == list(expected.index[:-1])
    assert result.table()[["SS", "df", "F", "p"]].to_numpy() == pytest.approx(
        expected.to_numpy(), nan_ok=True
    )
    assert note in " ".join(result.notes) if note else not result.notes


@pytest.mark.filterwarnings("ignore:The design matrix is rank")
def test_an_empty_cell_costs_the_interaction_a_degree_of_freedom():
    # statsmodels' type II table miscounts here, so its nested fits are compared directly.
    table = layout([[3, 0, 2], [4, 3, 3], [2, 5, 3]])
    fits = {model: ols(f"y ~ {model}", table).fit() for model in ("A", "B", "A + B")}
    full = ols("y ~ cell", table.assign(cell=table.A + table.B)).fit()
    result = analysed(table)
    assert result.terms["A"].ss == pytest.approx(fits["B"].ssr - fits["A + B"].ssr)
    assert result.terms["B"].ss == pytest.approx(fits["A"].ssr - fits["A + B"].ssr)
    test = result.interaction
    assert (test.F, test.p, test.df1) == pytest.approx(full.compare_f_test(fits["A + B"]))
    assert result.counts.loc["a0", "b1"] == 0
    with pytest.raises(InputError, match="a cell is empty"):
        result.tukey("A")


def test_order_and_a_large_origin_change_nothing():
    table = layout([[2, 7], [5, 3], [9, 2]])
    moved = two_way_anova(table.assign(y=table.y + 1e8).iloc[::-1], "y", ["B", "A"])
    result = analysed(table)
    assert [moved.terms[name].F for name in ("A", "B", "B:A")] == pytest.approx(
        [term.F for term in result.terms.values()], rel=1e-6
    )
    term = result.terms["A"]
    assert term.partial_eta_squared == pytest.approx(term.ss / (term.ss + result.ss_residual))


def test_tukey_of_two_levels_is_the_contrast_of_the_linear_model():
    table = layout([[2, 7], [5, 3], [9, 2]])
    contrast = ols("y ~ 0 + A:B", table).fit().t_test(np.array([1, 1, 1, -1, -1, -1]) / 3)
    pair = analysed(table).tukey("B").iloc[0]
    assert pair["difference"] == pytest.approx(contrast.effect.item())
    assert [pair["low"], pair["high"]] == pytest.approx(contrast.conf_int()[0], rel=1e-5)


def test_the_checks_are_scipys_or_empty():
    table = layout([[5, 6], [4, 7]])
    cells = [cell.to_numpy() for _, cell in table.groupby(["A", "B"]).y]
    checks = analysed(table).assumptions()["p"]
    assert checks["brown_forsythe"] == pytest.approx(stats.levene(*cells).pvalue)
    assert checks["shapiro_wilk"] == pytest.approx(stats.shapiro(ols("y ~ A * B", table).fit().resid).pvalue)
    assert analysed(layout([[2, 2], [2, 2]])).assumptions()["p"].isna().tolist() == [False, True, False]
    assert analysed(layout(np.ones((3, 3), int))).assumptions()["p"].isna().tolist() == [False, True, True]


def test_laurindos_published_analysis(outside):
    printed = json.loads(outside("brazilian-files/laurindo-anova.json").read_text())
    table = pd.read_excel(outside("brazilian-files/tcc_laurindo2022.xlsx"))
    result = two_way_anova(table, printed["response"], ["traco", "tempo"])
    for (_, row), expected in zip(result.table().iterrows(), printed["two_way_anova"].values(), strict=True):
        assert (row["SS"], row["df"]) == pytest.approx((expected["ss"], expected["df"]), abs=0.01)
    checks = result.assumptions()
    residuals = ols(f"{printed['response']} ~ C(traco) * C(tempo)", table).fit().resid
    assert list(checks.loc["shapiro_wilk"]) == pytest.approx(list(stats.shapiro(residuals)))
    # W agrees with the print. The p does not quite: SciPy's rounds to 0.144, and the print has 0.145.
    W, _ = checks.loc["shapiro_wilk"]
    assert round(W, 3) == printed["shapiro_wilk_residuals"]["W"]
    assert list(checks.loc["bartlett"]) == pytest.approx([10.011, 0.075], abs=5e-4)
    assert (result.tukey("traco")["p"] < 0.05).tolist() == [True, True, False]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (layout([[3, 0], [0, 3]]), "cannot be told apart"),
        (layout([[3, 3, 0, 0], [0, 0, 3, 3]]), "each level of B occurs with one level of A"),
        (layout([[3, 3]]), "A has one level"),
        (layout([[2, 2], [2, 2]]).assign(y=1.0), "zero variance"),
        (layout([[1, 1], [1, 1]]).assign(y=[0.1, 0.2, 0.4, 0.5]), "fit them exactly"),
        (layout([[2, 2], [2, 2]]).assign(A=[None, *"aaabbbb"]), "A must have a label"),
        (layout([[2, 2], [2, 2]]).assign(y=np.nan), "is missing"),
        (layout([[2, 2], [2, 2]]).drop(columns="B"), "no column 'B'"),
        (layout(np.ones((101, 2), int)), "Is it a measured value"),
    ],
)
def test_a_layout_that_cannot_be_analysed_is_named(table, message):
    with pytest.raises(InputError, match=message):
        analysed(table)


def test_the_interaction_plot_joins_the_means_and_keeps_names_as_text():
    table = layout([[2, 3], [3, 0], [2, 2]]).replace({"a0": "R$ 5 (10%) a R$ 9", "b0": "_b"})
    ax = plot_two_factors(analysed(table), "y")
    ax.figure.canvas.draw()
    assert ax.lines[0].get_ydata() == pytest.approx(table[table.B == "_b"].groupby("A").y.mean().to_numpy())
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["_b", "b1"]
    plt.close(ax.figure)
