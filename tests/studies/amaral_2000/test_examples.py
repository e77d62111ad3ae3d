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


def test_no_cell_that_is_declared_garbled_agrees_after_all(ledger):
    garbled = ledger[ledger["status"] == "damaged"].dropna(subset="printed")
    assert len(garbled)
    assert ((garbled["printed"] - garbled["computed"]).abs() > 1e-6).all()


def test_the_last_printed_step_of_each_example_is_its_steel(ledger):
    weak = ledger[ledger["key"] == "As about the weak axis"]
    assert list(weak["printed"]) == [60, 71, 83]
    assert (weak["computed"] > 2.5 * weak["printed"]).all()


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
