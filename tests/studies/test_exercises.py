import numpy as np
import pytest

from thesis_tools.studies._exercises import Exercise, Mistake, checker

check = checker(
    {
        "1": Exercise(
            lambda: 537.2, "kN", 0.15, "Add the forces.", [Mistake(lambda: 544.0, "Deduct the bars.")]
        )
    },
    {
        "2": Exercise(lambda: -0.5, "", 0.01, "Divide."),
        "3": Exercise(lambda: 1204.5, "kN.m", 0.1, "Multiply."),
    },
)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("1", 537.2), "correct, 537.2 kN"),
        (("1", 537, 2), "correct, 537.2 kN"),
        (("1", (537, 2)), "correct, 537.2 kN"),
        (("1", "537,2"), "correct, 537.2 kN"),
        (("1", " 537,2 kN"), "correct, 537.2 kN"),
        (("1", np.float64(537.3)), "correct"),
        (("3", "1.204,5 kN·m"), "correct"),
        (("3", "1,204.5"), "correct"),
        (("2", "−0,5"), "correct"),
        (("2", -0, 5), "drops the minus sign"),
        (("2", 0.5), "the sign is not"),
        (("1", 537_200), "right as N,"),
        (("3", 120_450), "right as kN.cm,"),
        (("1", 544), "Deduct the bars."),
        (("1", 500), "not 500 kN. Add the forces."),
        (("1", None), "in place of None"),
        (("1", "many"), "must be one number"),
        (("1", "nan"), "must be one number"),
        (("1", [537.2, 1]), "must be one number"),
        (("1", 1, 2, 3), "must be one number"),
    ],
)
def test_what_the_checker_says(arguments, said, capsys):
    check(*arguments)
    assert said in capsys.readouterr().out
