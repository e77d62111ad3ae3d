import pytest

from thesis_tools.studies.leite_2019 import database
from thesis_tools.widgets.leite_2019 import column_explorer, database_explorer


@pytest.mark.parametrize(
    ("settings", "count"),
    [
        ({}, 319),
        ({"duplicates": False}, 302),
        ({"series": "Chan (1972)"}, 60),
        ({"slenderness": (91, 105)}, 16),
    ],
)
def test_filters_keep_the_right_tests(settings, count):
    assert database_explorer._render(settings)[1].startswith(f"{count} tests")


def test_every_series_can_be_chosen():
    assert set(database_explorer._controls["series"].options) == {"all", *database()["series"]}


def test_impossible_combinations_get_a_sentence():
    assert "keep 0 test(s)" in database_explorer._render({"series": "Chan (1972)", "fc": (80, 90)})[1]
    assert "pass each other" in column_explorer._render({"h": 80, "cover": 60})[1]


@pytest.mark.parametrize(
    ("method", "statistics"),
    [("aci", "1.12, CV 23.4"), ("ec2_curvature", "1.03, CV 24.3"), ("general", "0.99, CV 13.6")],
)
def test_the_database_explorer_offers_the_other_codes(method, statistics):
    assert method in database_explorer._controls["method"].options
    assert f"319 tests: mean ξ {statistics} %" in database_explorer._render({"method": method})[1]
