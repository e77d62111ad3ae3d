"""The exercises of the notebooks on chapter 3 and Annex D."""

from thesis_tools.stability import Floors, alpha, gamma_z, p_delta
from thesis_tools.studies._exercises import Exercise, mark
from thesis_tools.studies.lima_2001.stability._annex import cases, increases, regression
from thesis_tools.studies.lima_2001.stability._example import example, example_stiffness
from thesis_tools.units import kN, m


def check(exercise: str, answer: float | None) -> None:
    """Print whether `answer` is right for that exercise of the notebooks, such as "3a.1"."""
    print(mark(_EXERCISES, exercise, answer))


def _one_storey(load: float) -> Floors:
    return Floors(z=3 * m, P=load, F=20 * kN, u=6)


def _load_at_the_amplifier_limit() -> float:
    return 2000 * (1 - 1 / 1.3) / gamma_z(_one_storey(2000 * kN)).ratio


def _alpha_on_gross_sections() -> float:
    floors = example("Y")
    return float(alpha(floors.z[-1], floors.P.sum(), example_stiffness("Y") / 0.6))


def _levels_short_of_gamma_z() -> float:
    allowed = cases().set_index(["building", "direction"])["gamma_z_pct"]["Roma", "Y"]
    return float((increases("Roma", "Y")["column_base_pct"] > allowed).sum())


_EXERCISES = {
    "3a.1": Exercise(
        _load_at_the_amplifier_limit, "kN", 5, "Find the r that gives 1.3; r is proportional to P."
    ),
    "3a.2": Exercise(
        lambda: p_delta(_one_storey(9000 * kN), tolerance=0.05).amplification,
        "",
        0.05,
        "Here r = 0.9. Add terms until the last one is at most 5 % of the new sum.",
    ),
    "3a.3": Exercise(
        lambda: p_delta(example("Y")).critical_factor,
        "",
        0.05,
        "Find N d / (V h) in each storey; the largest one decides.",
    ),
    "3b.1": Exercise(
        lambda: (1 - 1 / 1.1) / gamma_z(example("Y")).ratio, "", 0.005, "gamma-z is 1.1 when dM / M1 is 1/11."
    ),
    "3b.2": Exercise(
        lambda: 11 * gamma_z(example("X").factored(vertical=1.4)).ratio,
        "",
        0.01,
        "Dividing every sway by k divides dM / M1 by k, and it must fall to 1/11.",
    ),
    "3b.3": Exercise(
        _alpha_on_gross_sections, "", 0.005, "Divide (EI)eq by 0.6; alpha goes as its inverse root."
    ),
    "D.1": Exercise(_levels_short_of_gamma_z, "levels", 0, "Count where column_base_pct is above 16.3."),
    "D.2": Exercise(
        lambda: float(regression(predict="p_delta").line(30)),
        "%",
        0.1,
        "Put P-Delta on the y axis, and read the line at a gamma-z increase of 30 %.",
    ),
}
