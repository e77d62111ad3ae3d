"""The constants of the equations, and what the tables are said to mean."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from thesis_tools.columns import general_method_moment, standard_column
from thesis_tools.sections import rupture, rupture_diagram
from thesis_tools.studies._ledger import Finding, Row, compare, resting_on
from thesis_tools.studies.amaral_2000._assumptions import (
    CA_50A,
    COVER_RATIO,
    INFERRED_SECTION,
    STUDY,
    effective_length,
    table_section,
)
from thesis_tools.studies.amaral_2000._tables import table_curvature
from thesis_tools.tables import bundled
from thesis_tools.units import per_mille

_FINDINGS = {
    "Eq. 5.4": Finding(
        "unexplained",
        "eq. 3.57 derives the same limit with -0.010, and the tables were computed with it. The sign may "
        "have been lost in the print or in the available text",
    ),
}
_NOT_RUPTURE = Finding(
    "erratum",
    'section 4.3.2 puts the "último" curvature at a strain limit, which does not depend on the length, but '
    "this row of Table 5.2 falls from 0.004190 to 0.002108 as the slenderness grows. The examples pair such "
    "a curvature with the moment at rupture, which can overstate the capacity: this cell then gives "
    "mu_1 = 0.104, where the standard column carries 0.028",
    "conclusion",
)
_NOT_GENERAL = Finding(
    "erratum",
    "eqs 5.19-5.21 start from no second-order moment and never add it along the height, as the general "
    "method of section 4.1 does, and the digits of Tables 5.5-5.16 follow from that single pass. With a "
    "triangular diagram it overstates the capacity: the column of this cell buckles under its axial load "
    "alone, and Table 5.1 leaves it blank",
    "conclusion",
)


def rows() -> Iterator[Row]:
    computed = _constants()
    for figure in bundled(STUDY, "text_figures", as_text=True).to_dict("records"):
        item, key = figure["item"], figure["key"]
        yield compare(item, key, figure["printed"], computed[key], figure["unit"], _FINDINGS.get(item))
    yield from resting_on(INFERRED_SECTION, _meaning_of_the_tables())


def _meaning_of_the_tables() -> Iterator[Row]:
    section = table_section(1)
    at_rupture = float(rupture(section, section.unit_force).curvature * section.h)
    key, printed = "h/r at rupture for omega 1.0, nu 1.0, slenderness 110", table_curvature("5.2", 1, 1, 110)
    yield compare("Section 5.4", key, f"{printed:.6f}", at_rupture, "", _NOT_RUPTURE)

    length = effective_length(section, 120)
    failure = general_method_moment(section, section.unit_force, length, moment_ratio=0, support="cantilever")
    tip = failure.deflected_shape().deflection[-1]
    key, printed = "Table 5.6 at omega 1.0, nu 1.0, slenderness 120", table_curvature("5.6", 1, 1, 120)
    yield compare(
        "Section 5.3", key, f"{printed:.6f}", float(tip * 10 * section.h / length**2), "", _NOT_GENERAL
    )


def _constants() -> dict[str, float]:
    section, class_b = table_section(1), replace(CA_50A, steel_class="B")
    concrete, length = section.concrete, effective_length(section, 80)
    strains = np.linspace(0, concrete.peak_strain, 5)
    square, linear, _ = np.polyfit(strains, concrete.stress(strains) / concrete.fcd, 2)
    critical = standard_column(section, section.unit_force, length)
    limits, d = rupture_diagram(section), (1 - COVER_RATIO) * section.h
    values = {
        "class B strain beyond the elastic one at fyd": (class_b.yield_strain - CA_50A.yield_strain)
        / per_mille,
        "largest strain difference across a section": np.max(limits.curvature) * d,
        "linear coefficient of the parabola": linear,
        "quadratic coefficient of the parabola": -square / linear,
        "coefficient of k6": concrete.peak_stress / concrete.fcd / 2,
        "divisor of the effective length squared": (
            section.unit_force * length**2 * critical.curvature / critical.second_order_moment
        ),
        "strain in the lower limit of x/h": np.min(limits.strain_at(d)),
    }
    return {key: float(value) for key, value in values.items()}
