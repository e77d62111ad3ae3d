"""The exercises of the notebooks on chapter 3 and Annex D."""

from thesis_tools.stability import (
    Floors,
    GammaZ,
    alpha,
    amplifiers_by_height,
    equivalent_stiffness_uniform,
    fictitious_forces,
    gamma_z,
    p_delta,
)
from thesis_tools.studies._exercises import Exercise, Mistake, checker
from thesis_tools.studies.lima_2001.stability._annex import cases, increases, levels, regression
from thesis_tools.studies.lima_2001.stability._example import example, example_stiffness
from thesis_tools.units import kN, kNm, m, percent

_TWO_STOREYS = Floors(z=[3 * m, 6 * m], P=[1500 * kN, 1000 * kN], F=[30 * kN, 15 * kN], u=[9, 14])
_TWELVE_STOREYS = GammaZ(8000 * kNm, 1.4 * 620 * kNm, 12)
_WIND_MOMENT, _LEVEL = 200, 4  # kN.m, in the Roma building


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


def _gamma_z_of_roma() -> float:
    return float(cases().set_index(["building", "direction"])["gamma_z"]["Roma", "Y"])


def _by_height_in_roma(applied_to: str) -> float:
    factors = amplifiers_by_height(levels("Roma"), _gamma_z_of_roma(), applied_to=applied_to)
    return _WIND_MOMENT * float(factors[_LEVEL - 1])


def _shortfall_in_roma() -> float:
    by_p_delta = 1 + float(increases("Roma", "Y")["column_base_pct"][_LEVEL]) * percent
    return (1 - 0.95 * _gamma_z_of_roma() / by_p_delta) / percent


_SERIES = {
    "3a.1": Exercise(
        _load_at_the_amplifier_limit,
        "kN",
        5,
        "Find the r that gives 1.3; r is proportional to P.",
        [
            Mistake(lambda: 2000 * 1.3 / 1.25, "It is r that is proportional to P, and not gamma-z."),
            Mistake(lambda: 2000 * 0.3 / 0.2, "gamma-z is 1 / (1 - r), and not 1 + r."),
        ],
    ),
    "3a.2": Exercise(
        lambda: p_delta(_one_storey(9000 * kN), tolerance=0.05).amplification,
        "",
        0.05,
        "Here r = 0.9. Add terms until the last one is at most 5 % of the new sum.",
        [Mistake(lambda: 10 * (1 - 0.9**11), "That cycle still adds 5.1 %, so the rule takes one more.")],
    ),
    "3a.3": Exercise(
        lambda: p_delta(example("Y")).critical_factor,
        "",
        0.05,
        "Find N d / (V h) in each storey; the largest one decides.",
        [
            Mistake(
                lambda: 1 / gamma_z(example("Y")).ratio,
                "That is the estimate of gamma-z, which averages the storeys. The weakest one decides.",
            )
        ],
    ),
    "3a.5a": Exercise(
        lambda: float(fictitious_forces(_TWO_STOREYS, _TWO_STOREYS.u)[1]) / kN,
        "kN",
        0.04,
        "The roof takes N d / h of the upper storey.",
        [
            Mistake(
                lambda: 1000 * 14 / 3000, "Use the storey's own drift, 14 - 9 mm, and not the roof's sway."
            )
        ],
    ),
    "3a.5b": Exercise(
        lambda: float(fictitious_forces(_TWO_STOREYS, _TWO_STOREYS.u)[0]) / kN,
        "kN",
        0.04,
        "The lower storey carries both floors. Subtract the fictitious shear of the storey above.",
        [Mistake(lambda: 2500 * 9 / 3000, "That is the storey's fictitious shear. Subtract the one above.")],
    ),
    "3a.5c": Exercise(
        lambda: gamma_z(_TWO_STOREYS).value,
        "",
        0.003,
        "Find the sum of P u and the sum of F z, in the same units.",
        [
            Mistake(
                lambda: 1 / (1 - (2500 * 0.009 + 1000 * 0.014) / 180),
                "You used the force in the columns. The sway multiplies the load of that floor alone.",
            )
        ],
    ),
}
_EXAMPLE = {
    "3b.1": Exercise(
        lambda: (1 - 1 / 1.1) / gamma_z(example("Y")).ratio,
        "",
        0.005,
        "gamma-z is 1.1 when dM / M1 is 1/11.",
        [Mistake(lambda: 0.1 / gamma_z(example("Y")).ratio, "gamma-z is 1.1 when r is 1/11, and not 0.1.")],
    ),
    "3b.2": Exercise(
        lambda: 11 * gamma_z(example("X").factored(vertical=1.4)).ratio,
        "",
        0.01,
        "Dividing every sway by k divides dM / M1 by k, and it must fall to 1/11.",
        [
            Mistake(
                lambda: 11 * gamma_z(example("X")).ratio, "You left out the factor 1.4 on the vertical loads."
            )
        ],
    ),
    "3b.3": Exercise(
        _alpha_on_gross_sections,
        "",
        0.005,
        "Divide (EI)eq by 0.6; alpha goes as its inverse root.",
        [
            Mistake(
                lambda: _alpha_on_gross_sections() / 0.6, "The gross frame is the stiffer: divide EI by 0.6."
            )
        ],
    ),
    "3b.5a": Exercise(
        lambda: float(alpha(36 * m, 40_000 * kN, equivalent_stiffness_uniform(36 * m, 1 * kN / m, 0.9))),
        "",
        0.005,
        "Find (EI)eq first, with the top sway in metres.",
    ),
    "3b.5b": Exercise(
        lambda: _TWELVE_STOREYS.value,
        "",
        0.003,
        "The factor 1.4 multiplies the sum of P u only.",
        [Mistake(lambda: 1 / (1 - 620 / 8000), "The factor on the vertical loads does not cancel.")],
    ),
    "3b.5c": Exercise(_TWELVE_STOREYS.amplifier, "", 0.006, "The standard takes 0.95 gamma-z."),
}
_ANNEX = {
    "D.1": Exercise(
        _levels_short_of_gamma_z, "levels", 0, "Count where the base moment grows by more than 16.3 %."
    ),
    "D.2": Exercise(
        lambda: float(regression(predict="p_delta").line(30)),
        "%",
        0.1,
        "Put P-Delta on the y axis, and read the line at a gamma-z increase of 30 %.",
        [
            Mistake(
                lambda: float(regression().line(30)), "That is the line of g on s. Use the line of s on g."
            )
        ],
    ),
    "D.4a": Exercise(
        lambda: _WIND_MOMENT * 0.95 * _gamma_z_of_roma(), "kN.m", 0.5, "Multiply the moment by 0.95 gamma-z."
    ),
    "D.4b": Exercise(
        lambda: _by_height_in_roma("increase"),
        "kN.m",
        0.5,
        "In the lowest quarter the amplifier is 1 + 1.2 (gamma-z - 1).",
        [Mistake(lambda: _by_height_in_roma("whole"), "Apply the 1.2 to the increase, gamma-z - 1, only.")],
    ),
    "D.4c": Exercise(
        _shortfall_in_roma,
        "%",
        0.2,
        "Find the P-Delta moment from the table, and divide the shortfall by it.",
        [
            Mistake(
                lambda: _shortfall_in_roma() / (1 - _shortfall_in_roma() * percent),
                "You divided by the answer to (a). Divide by the P-Delta moment.",
            )
        ],
    ),
}

check = checker(_SERIES, _EXAMPLE, _ANNEX)
