"""Chapter 6, and the ledger."""

import pytest

from thesis_tools import InputError
from thesis_tools.columns import general_method_moment
from thesis_tools.studies import reproduce
from thesis_tools.studies.amaral_2000 import audit_example, example
from thesis_tools.studies.amaral_2000._examples import working
from thesis_tools.units import cm2, kN, kNm, m


@pytest.fixture(scope="module")
def ledger():
    return reproduce("amaral-2000")


def test_nothing_fails_and_every_table_and_example_has_rows(ledger):
    assert ledger[ledger["status"] == "fail"].empty
    items = {f"Table 5.{number}" for number in range(1, 17)} | {f"Example {number}" for number in (1, 2, 3)}
    assert items <= set(ledger["item"])
    assert not ledger.duplicated(["item", "key"]).any()


def test_damaged_is_only_for_what_cannot_be_read(ledger):
    assert ledger.loc[ledger["status"] == "damaged", "printed"].isna().all()
    twins = ledger[ledger["key"] == "omega 0.5, nu 0.5, slenderness 120"].set_index("item")
    assert twins.loc[["Table 5.1", "Table 5.2"], "status"].tolist() == ["unexplained"] * 2


def test_no_close_row_has_a_tolerance_near_its_value(ledger):
    close = ledger[ledger["status"] == "close"]
    assert (close["tolerance"] < 0.1 * close["printed"]).all()


def test_the_steel_of_each_example_is_held_against_both_axes(ledger):
    weak, strong = (ledger[ledger["key"] == f"As about the {axis} axis"] for axis in ("weak", "strong"))
    assert list(weak["printed"]) == list(strong["printed"]) == [60, 71, 83]
    assert (weak["computed"] > 2.5 * weak["printed"]).all()
    assert strong["computed"].to_numpy() == pytest.approx([60, 71, 83], rel=0.15)


def test_the_accidental_eccentricity_is_a_thirtieth_of_the_side_and_at_least_2_cm():
    assert working(1, "strong", printed_arm=True).first_order_moment == pytest.approx(580 * kNm)
    assert working(1, "weak", printed_arm=True).first_order_moment == pytest.approx(560 * kNm)


@pytest.mark.parametrize(
    ("number", "method", "printed"),
    [(1, "standard column", 0.75), (1, "one-pass", 0.75), (2, "1978 rule", 0.93), (2, "one-pass", 0.90)],
)
def test_mixing_the_axes_replays_her_steel(number, method, printed):
    assert audit_example(number)["omega"][method] == pytest.approx(printed, abs=0.03)


def test_example_3_gets_its_printed_moment_from_the_arm_of_example_2():
    assert working(3, "as printed", printed_arm=True).first_order_moment == pytest.approx(760 * kNm)
    assert working(3, "as printed", printed_arm=False).first_order_moment == pytest.approx(910 * kNm)


def test_the_audited_steel_just_carries_example_1_about_its_weak_axis():
    area = audit_example(1, axis="weak")["As_cm2"]["general"] * cm2
    section = example(1).section("weak").with_steel_area(area)
    failure = general_method_moment(section, 3000 * kN, 6 * m, support="cantilever")
    assert failure.first_order_moment == pytest.approx(560 * kNm, rel=1e-3)


def test_creep_adds_steel_by_every_method_but_the_1978_rule():
    added = audit_example(3, creep=2)["As_cm2"] - audit_example(3)["As_cm2"]
    assert added["1978 rule"] == 0
    assert (added.drop("1978 rule") > 0).all()


@pytest.mark.parametrize(
    ("arguments", "message"), [({"number": 4}, "number = 4"), ({"number": 1, "axis": "x"}, "axis")]
)
def test_an_unknown_example_or_axis_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        audit_example(**arguments)
