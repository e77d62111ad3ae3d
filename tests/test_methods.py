import pytest

from thesis_tools import InputError
from thesis_tools.methods import Method, choose, own_records

KNOWN = [Method(name, name.upper(), "a standard", abs) for name in ("nbr", "ec2", "aci")]


@pytest.mark.parametrize(
    ("asked", "names"),
    [
        ("all", "nbr ec2 aci"),
        ("ACI, nbr,", "aci nbr"),
        (["ec2", "ec2"], "ec2"),
        (["aci", "all"], "nbr ec2 aci"),
    ],
)
def test_methods_are_chosen_by_name(asked, names):
    assert [method.name for method in choose(KNOWN, asked)] == names.split()


@pytest.mark.parametrize("asked", ["", [], "nbr,bs8110"])
def test_a_wrong_choice_lists_the_methods(asked):
    with pytest.raises(InputError, match="nbr, ec2, aci"):
        choose(KNOWN, asked)


def test_an_own_method_cannot_take_a_known_name():
    assert own_records({"mine": abs}, ["nbr"])[0].function is abs
    with pytest.raises(InputError, match="taken"):
        own_records({"nbr": abs}, ["nbr"])
