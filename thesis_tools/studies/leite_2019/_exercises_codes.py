"""The exercises on Eurocode 2 and ACI 318."""

from dataclasses import replace

from thesis_tools.columns import Column, aci318, eurocode2
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019._database import specimen
from thesis_tools.units import kN, kNm, m

_LOAD = 150 * kN


def _column(length: float = 3 * m) -> Column:
    return replace(specimen("Dantas (2006)", "PFN30-3")[0], length=length)


def _aci_moment(stiffness: str) -> float:
    return float(aci318.total_moment(_column(), _LOAD, stiffness=stiffness)) / kNm


def _kr() -> float:
    section = _column().section
    return float(eurocode2.Kr(600 * kN / section.unit_force, section.mechanical_ratio))


def _deflection(load: float, length: float) -> float:
    column = _column(length)
    return float(eurocode2.moment_by_curvature(column, load) / load - column.eccentricity)


EXERCISES = {
    "7.1": Exercise(
        lambda: _aci_moment("gross"),
        "kN.m",
        0.08,
        "Find the new EI, then the buckling load by (5), and the moment by (6).",
        [
            Mistake(
                lambda: _aci_moment("steel"), "That uses the first stiffness. Take 0.4 Ec Ic, with no steel."
            )
        ],
    ),
    "7.3a": Exercise(_kr, "", 0.006, "Find ν for 600 kN, and use equation (2) with the same ω."),
    "7.3b": Exercise(
        lambda: _deflection(600 * kN, 1.5 * m),
        "mm",
        0.2,
        "Use equation (1) for the curvature, and then e2 = (L²/10)(1/r).",
        [Mistake(lambda: _deflection(_LOAD, 1.5 * m), "Multiply the curvature by the Kr of part (a).")],
    ),
    "7.3c": Exercise(
        lambda: float(eurocode2.moment_by_curvature(_column(1.5 * m), 600 * kN)) / kNm,
        "kN.m",
        0.2,
        "The moment is P (e + e2).",
    ),
}
