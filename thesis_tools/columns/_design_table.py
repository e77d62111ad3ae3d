"""The design of a table of braced columns, each by all four methods."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools._errors import SolverError
from thesis_tools._progress import progress
from thesis_tools.columns._biaxial_check import BiaxialCheck
from thesis_tools.columns._biaxial_design import DESIGN_FLAGS, DESIGN_METHODS, BiaxialColumn
from thesis_tools.columns._design_inputs import END_MOMENTS
from thesis_tools.columns.detailing import Bars
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection
from thesis_tools.tables import Checked
from thesis_tools.units import cm, cm2, kN, kNm, m

TABLE_FLAGS = DESIGN_FLAGS | {
    "method_not_allowed": "the bars come from a method that the slenderness does not allow",
    "above_maximum_steel": "it needs over 8 % of steel, so no bars are proposed; enlarge the section",
    "no_bars_fit": "the bars needed are too thick for the section or its spacing; change nx, ny or the sides",
    "laps_exceed_maximum": "over 4 % of steel, which is over 8 % where all the bars are lapped at one level",
}
_BY_SLENDERNESS = {"first order": "curvature", "approximate": "curvature", "standard column": "coupled"}


@dataclass(frozen=True, eq=False)
class Design:
    """The `steel` (mm2) of each method, and the `bars` for the adopted `method`, if any fit.

    `check` is that method's, with those bars; with none, it has the steel needed or else the greatest.
    """

    column: BiaxialColumn
    steel: Mapping[str, float]
    method: str
    bars: Bars | None
    check: BiaxialCheck

    @classmethod
    def of(cls, column: BiaxialColumn, method: str | None = None) -> "Design":
        """By default the method is the first that the slenderness allows."""
        steel = {name: column.required_steel(name) for name in DESIGN_METHODS}
        method = method or first_allowed(column)
        bars, needed = column.bars_for(steel[method]), max(steel[method], column.minimum_steel)
        provided = bars.area if bars else min(needed, column.maximum_steel)
        return cls(column, steel, method, bars, column.check(method, provided))

    def allows(self, method: str) -> bool:
        late_enough = DESIGN_METHODS.index(method) >= DESIGN_METHODS.index(first_allowed(self.column))
        return late_enough and self.column.simplest_method != "too slender"

    @property
    def flags(self) -> list[str]:
        too_much = max(self.steel[self.method], self.column.minimum_steel) > self.column.maximum_steel
        applies = {
            "method_not_allowed": not self.allows(self.method),
            "above_maximum_steel": too_much,
            "no_bars_fit": self.bars is None and not too_much,
            "laps_exceed_maximum": self.bars is not None and 2 * self.bars.area > self.column.maximum_steel,
        }
        return [*filter(None, self.column.flags.split(";")), *(name for name in applies if applies[name])]


def first_allowed(column: BiaxialColumn) -> str:
    return _BY_SLENDERNESS.get(column.simplest_method, "general")


def design_rows(
    rows: Checked, *, edition: int, minimum: str, method: str | None, apply_gamma_n: bool
) -> list[Design]:
    """`rows` have the inputs of BRACED_COLUMNS. Displaced concrete is not deducted, as in design charts."""
    check_choice("method", method, (None, *DESIGN_METHODS))
    designs = []
    for place in progress(range(len(rows)), "Designing", "columns", len(rows)):
        row = {wanted.name: float(rows[wanted.name][place]) for wanted in rows.inputs if wanted.allowed}
        given = {name: value for name, value in row.items() if not math.isnan(value)}
        try:
            designs.append(Design.of(_column(given, edition, minimum, apply_gamma_n), method))
        except SolverError as error:
            raise SolverError(f"row {rows.table.index[place]}: {error}") from None
    return designs


def design_results(rows: Checked, designs: Sequence[Design]) -> pd.DataFrame:
    """The rows as given, followed by what was found."""
    found = pd.DataFrame([_results(design) for design in designs], index=rows.table.index)
    return pd.concat([rows.given().drop(columns=found.columns, errors="ignore"), found], axis=1)


def _column(row: Mapping[str, float], edition: int, minimum: str, apply_gamma_n: bool) -> BiaxialColumn:
    section = PolygonSection.rectangle(
        row["hx_cm"] * cm,
        row["hy_cm"] * cm,
        cover=(row["cover_cm"] * cm, row.get("cover_y_cm", row["cover_cm"]) * cm),
        nx=int(row["nx"]),
        ny=int(row["ny"]),
        concrete=Concrete(row["fck_MPa"], edition=edition, gamma_c=1.4, creep=row.get("creep", 0.0)),
        steel=Steel(row.get("fyk_MPa", 500.0), gamma_s=1.15),
        deduct_bars=False,
    )
    Mx_top, Mx_base, My_top, My_base = (row.get(name, 0.0) * kNm for name in END_MOMENTS)
    return BiaxialColumn(
        section,
        row["Nd_kN"] * kN,
        row["le_m"] * m,
        Mx=(Mx_top, Mx_base),
        My=(My_top, My_base),
        length_y=row.get("ley_m", row["le_m"]) * m,
        minimum=minimum,
        apply_gamma_n=apply_gamma_n,
    )


def _results(design: Design) -> dict[str, object]:
    column, bars = design.column, design.bars
    return {
        "slenderness_x": column.across_x.slenderness,
        "slenderness_y": column.across_y.slenderness,
        "nu": column.across_x.nu,
        "gamma_n": column.gamma_n,
        **{f"As_{method}_cm2": steel / cm2 for method, steel in design.steel.items()},
        "As_min_cm2": column.minimum_steel / cm2,
        "As_max_cm2": column.maximum_steel / cm2,
        "simplest_method": column.simplest_method,
        "method": design.method,
        "bar_count": len(column.section.bars),
        "bar_mm": bars.diameter if bars else np.nan,
        "As_provided_cm2": bars.area / cm2 if bars else np.nan,
        "governing": design.check.governing,
        "utilisation": design.check.utilisation if bars else np.nan,
        "flags": ";".join(design.flags),
    }
