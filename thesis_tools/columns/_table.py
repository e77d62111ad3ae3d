"""Predictions for a table with a column test in each row."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._checks import PARTIAL_FACTOR, check_choice, check_fields
from thesis_tools.columns import aci318
from thesis_tools.columns._column import STIFFNESS_FACTOR, Column
from thesis_tools.columns._flags import FLAGS, scope_flags
from thesis_tools.columns._methods import LOAD_METHODS, known_methods
from thesis_tools.columns._table_inputs import COLUMN_TESTS, layer_areas
from thesis_tools.materials import Concrete, Steel
from thesis_tools.materials.ranges import STEEL_MODULUS, YIELD_STRESS
from thesis_tools.methods import Method, checked_loads, choose
from thesis_tools.sections import BarLayer, RectangularSection
from thesis_tools.tables import Checked, checked, flag_cells
from thesis_tools.units import GPa, kN


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    """What a table of tests does not say. The defaults suit tests: no partial factors.

    `fy` (MPa) serves rows that give none, and `Es` (MPa) all rows. `stiffness_factor` scales the
    gross stiffness of the secant method. `gamma_c` and `gamma_s` divide the strengths, and `gamma_f`
    the predicted load. `edition` is that of NBR 6118. `aci_stiffness` is "steel", for
    0.2 Ec Ig + Es Ise, or "gross", for 0.4 Ec Ig.
    """

    fy: float = 500.0
    Es: float = 200 * GPa
    stiffness_factor: float = 1.0
    gamma_c: float = 1.0
    gamma_s: float = 1.0
    gamma_f: float = 1.0
    edition: int = 2014
    aci_stiffness: str = "steel"

    def __post_init__(self) -> None:
        factors = dict.fromkeys(("gamma_c", "gamma_s", "gamma_f"), PARTIAL_FACTOR)
        check_fields(self, fy=YIELD_STRESS, Es=STEEL_MODULUS, stiffness_factor=STIFFNESS_FACTOR, **factors)
        check_choice("aci_stiffness", self.aci_stiffness, aci318.STIFFNESSES)


BASELINE = Assumptions()


def from_table(table: pd.DataFrame | pd.Series | Checked, assumptions: Assumptions = BASELINE) -> Column:
    """The array of columns that `table` describes, or the one column of a single row. See `predict`."""
    if isinstance(table, pd.Series):
        return _build(checked(table.to_frame().T, COLUMN_TESTS), assumptions, rows=0)
    return _build(checked(table, COLUMN_TESTS), assumptions)


def predict(
    table: pd.DataFrame | Checked,
    assumptions: Assumptions = BASELINE,
    *,
    methods: str | Sequence[str | Method[Column]] = LOAD_METHODS,
) -> pd.DataFrame:
    """A copy of `table` with `P_<method>_kN`, `xi_<method>`, `fy_used_MPa` and `flags`.

    It needs `b_mm h_mm d_mm L_mm e_mm fc_MPa rho_l_pct`, and may have `fy_MPa`, `P_exp_kN` and
    `steel_share_at_d`. `rho_l_pct` is the total steel over b d; half lies at depth d and the rest at
    h - d unless the share is given. xi = P_exp / P is empty where there is no test load.

    `methods` is "all", or a list of the names that `ultimate_load` takes and of `Method` records of your
    own. The default is Leite's four and the general method. A method gives no load for a row that lacks an
    input which it needs, or is outside its scope.
    """
    chosen = chosen_methods(methods, assumptions)
    tests = checked(table, COLUMN_TESTS)
    column = _build(tests, assumptions)
    loads = {method.name: _loads(method, column, tests) / (assumptions.gamma_f * kN) for method in chosen}
    measured = tests["P_exp_kN"]
    lowest, highest = np.fmin.reduce(list(loads.values())), np.fmax.reduce(list(loads.values()))
    flags = scope_flags(column) | {
        "fy_assumed": np.isnan(tests["fy_MPa"]),
        "no_capacity": lowest == 0,
        "odd_test_load": (highest > 0) & ((measured > 5 * highest) | (measured < lowest / 5)),
    }
    return tests.given().assign(
        fy_used_MPa=column.section.steel.fy,
        **{f"P_{method}_kN": load for method, load in loads.items()},
        **{f"xi_{method}": measured / np.where(load > 0, load, np.nan) for method, load in loads.items()},
        flags=flag_cells(tests.table, flags, FLAGS),
    )


def chosen_methods(
    methods: str | Sequence[str | Method[Column]], assumptions: Assumptions
) -> list[Method[Column]]:
    return choose(known_methods(assumptions.stiffness_factor, assumptions.aci_stiffness), methods)


def ratios(results: pd.DataFrame) -> pd.DataFrame:
    """The `xi_<method>` columns of a table of results, named by method alone."""
    return results.filter(regex="^xi_").rename(columns=lambda name: name.removeprefix("xi_"))


def _loads(method: Method[Column], column: Column, tests: Checked) -> Array:
    loads = checked_loads(method.name, method.function(column), len(tests))
    if not method.needs:
        return loads
    return np.where(tests.given().reindex(columns=list(method.needs)).isna().any(axis=1), np.nan, loads)


def _build(tests: Checked, assumptions: Assumptions, rows: int | slice = slice(None)) -> Column:
    b, h, d, length, e, fc = (
        tests[name][rows] for name in ("b_mm", "h_mm", "d_mm", "L_mm", "e_mm", "fc_MPa")
    )
    top, bottom = (area[rows] for area in layer_areas(tests))
    fy = np.nan_to_num(tests["fy_MPa"], nan=assumptions.fy)[rows]
    concrete = Concrete(fc, edition=assumptions.edition, gamma_c=assumptions.gamma_c)
    steel = Steel(fy, Es=assumptions.Es, gamma_s=assumptions.gamma_s)
    return Column(
        RectangularSection(b, h, (BarLayer(top, h - d), BarLayer(bottom, d)), concrete, steel), length, e
    )
