import pytest

from thesis_tools.columns import Assumptions, predict, ratios
from thesis_tools.stats import summary_table
from thesis_tools.studies import reproduce
from thesis_tools.studies.leite_2019 import analyse, database, laboratories, table_4_2, table_4_2_readings


@pytest.fixture(scope="module")
def results():
    return analyse()


@pytest.mark.parametrize(
    ("method", "mean", "cv"),
    [("linear", 0.82, 29.56), ("curvature", 1.00, 18.02), ("stiffness", 0.97, 16.02)],
)
def test_table_4_2(results, method, mean, cv):
    computed = summary_table(ratios(results)).loc[method]
    assert computed["n"] == 319
    assert computed["mean"] == pytest.approx(mean, abs=0.04)
    assert computed["cv_pct"] == pytest.approx(cv, abs=1)


def test_the_printed_secant_row_needs_the_inferred_stiffness(results):
    means = table_4_2(results).loc["secant", "mean"]
    assert means["printed"] == 1.00
    assert means["computed"] != pytest.approx(1.00, abs=0.04)
    assert means["0.5 EI (inferred)"] == pytest.approx(1.00, abs=0.04)


def test_each_reading_of_the_secant_stiffness():
    # From an independent trial calculation.
    secant = table_4_2_readings().xs(("secant", "deducted"), level=["method", "displaced concrete"])
    assert secant.loc[["0.6 EI", "I = b d³/12"], "mean"].tolist() == pytest.approx([0.98, 1.04], abs=0.005)
    assert secant.loc[["0.6 EI", "I = b d³/12"], "cv_pct"].tolist() == pytest.approx([17.5, 17.8], abs=0.05)


@pytest.mark.parametrize(
    ("factors", "fits"),
    [
        ({"gamma_f": 1.4}, True),
        ({"gamma_c": 1.4, "gamma_s": 1.15}, False),
        ({"gamma_c": 1.4, "gamma_s": 1.15, "gamma_f": 1.4}, False),
    ],
)
def test_only_the_load_factor_alone_gives_both_printed_unsafe_shares(factors, fits):
    results = predict(database(), Assumptions(**factors), methods=["linear", "curvature", "stiffness"])
    linear, *others = summary_table(ratios(results))["unsafe_pct"]
    assert (abs(linear - 20) < 5 and max(others) < 1) == fits


def test_no_specimen_is_in_two_laboratories():
    tests = database()
    twins = tests[tests["duplicate_of"] != ""]
    assert laboratories(twins).equals(laboratories(twins.assign(series=twins["duplicate_of"])))
    assert laboratories(tests).nunique() == 15


def test_the_ledger_has_no_failure_and_a_reason_for_all_but_matches():
    ledger = reproduce("leite-2019")
    assert ledger.query("status == 'close' and tolerance > printed / 2").empty
    assert ledger.query("status == 'fail'").empty
    assert ledger.query("status != 'match' and note == ''").empty
    assert not ledger.duplicated(["item", "key"]).any()


def test_the_general_method_is_right_on_average_and_scatters_least():
    general = summary_table(ratios(predict(database(), methods=["general"]))).loc["general"]
    assert general["n"] == 319
    assert 0.97 <= general["mean"] <= 1.03
    assert general["cv_pct"] <= 14
