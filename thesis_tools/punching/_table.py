"""Checks, or predicted failure loads, for a table with a connection in each row."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._errors import InputError
from thesis_tools.punching import _connection as limits
from thesis_tools.punching._connection import Connection, Loads
from thesis_tools.punching._design import design_studs
from thesis_tools.punching._flags import FLAGS
from thesis_tools.punching._predictions import as_specimens, chosen_methods, inputs_for, predictions
from thesis_tools.punching._rules import Rules, require_contours
from thesis_tools.punching._specimen import Specimen
from thesis_tools.punching._studs import SPACING, Studs
from thesis_tools.punching._table_inputs import TEST_LOAD
from thesis_tools.punching._verification import CONTOURS, Verification, verify
from thesis_tools.tables import Checked, checked, flag_cells
from thesis_tools.units import cm, cm2, kN, kNm, percent


def verify_table(
    table: pd.DataFrame | Checked,
    rules: Rules,
    *,
    stud_area: float | None = None,
    methods: str | Iterable[str] | None = None,
) -> pd.DataFrame:
    """A copy of `table` with `tau_Sd_<contour>_MPa`, `tau_Rd_<contour>_MPa`, `governs` and `flags`.

    It needs `position c1_cm c2_cm d_cm fck_MPa rho_pct`, and may have `M1_kNm M2_kNm h_cm Asw_cm2 sr_cm
    p_cm fywd_MPa shape`. With design loads in `F_kN`, it adds `utilisation`, `ok` and the steel required,
    and for a `stud_area` (mm2) the studs to provide. With failure loads in `V_test_kN` instead, it sets the
    partial factors to 1 and adds `V_pred_kN` and `xi` = V_test / V_pred, at the eccentricity of the test.
    Tests with no position are interior.

    For tests, `methods` is "all" or some names from `METHODS`, and adds `V_<name>_kN` and `xi_<name>`. These
    are empty for a test outside the method's scope, or without the `fy_MPa` and `rs_cm` that it may need.
    """
    require_contours(rules)
    chosen = chosen_methods(methods, rules)
    slabs = checked(table, inputs_for(chosen))
    tested = TEST_LOAD in slabs
    if tested and stud_area is not None:
        raise InputError(f"studs are designed for F_kN, but the table has {TEST_LOAD}")
    if chosen:
        _require_tests(slabs)
    load = TEST_LOAD if tested else "F_kN"
    rules = replace(rules, gamma_c=1.0, gamma_s=1.0) if tested else rules

    connection = _connection(slabs, rules)
    loads = Loads(slabs[load] * kN, *(np.nan_to_num(slabs[name]) * kNm for name in ("M1_kNm", "M2_kNm")))
    result = verify(connection, loads, rules)
    has_studs = slabs["Asw_cm2"] > 0
    no_stress = np.isnan(slabs["h_cm"]) & np.isnan(slabs["fywd_MPa"])
    steel_counts = has_studs if tested else has_studs | np.greater(result.required_steel, 0)
    flags = {**result.flags, "fywd_assumed": no_stress & steel_counts}

    found = _stresses(result, has_studs) | {"governs": result.governing}
    if tested:
        xi = np.asarray(result.utilisation)
        found |= {"V_pred_kN": slabs[load] / xi, "xi": xi}
        flags["odd_test_load"] = (xi > 5) | (xi < 1 / 5)
        if chosen:
            columns, raised = predictions(as_specimens(connection, slabs), slabs, chosen)
            found, flags = found | columns, flags | raised
    else:
        found |= {
            "utilisation": result.utilisation,
            "ok": result.ok,
            "Asw_sr_required_cm2_per_cm": result.required_steel / (cm2 / cm),
            "As_collapse_cm2": rules.collapse_steel(loads.F) / cm2,
        }
    if stud_area is not None:
        found |= _designed(connection, loads, rules, stud_area)
    return slabs.given().assign(**found, flags=flag_cells(slabs.table, flags, FLAGS))


def specimens_of(tests: Checked, rules: Rules) -> Specimen:
    """All the rows of a table of tests, as a method's function takes them."""
    _require_tests(tests)
    return as_specimens(_connection(tests, replace(rules, gamma_c=1.0, gamma_s=1.0)), tests)


def _require_tests(slabs: Checked) -> None:
    if TEST_LOAD not in slabs:
        raise InputError(
            f"methods are compared on tests, which have {TEST_LOAD}; a table with F_kN is checked by "
            "NBR 6118 alone"
        )


def _connection(slabs: Checked, rules: Rules) -> Connection:
    c1, c2, d, h = (slabs[name] * cm for name in ("c1_cm", "c2_cm", "d_cm", "h_cm"))
    has_studs = slabs["Asw_cm2"] > 0
    by_thickness = rules.fywd(np.nan_to_num(h, nan=limits.DEPTH.low))
    # A row without studs gets Asw = 0, and then its spacing and reach play no part.
    sr, p = (np.where(has_studs, slabs[name] * cm, SPACING.low) for name in ("sr_cm", "p_cm"))
    fywd = np.where(np.isnan(slabs["fywd_MPa"]), by_thickness, slabs["fywd_MPa"])
    return Connection(
        slabs.words("position"),
        c1,
        np.where(np.isnan(c2), c1, c2),
        d,
        slabs["fck_MPa"],
        slabs["rho_pct"] * percent,
        circular=slabs.words("shape") == "circular",
        studs=Studs(np.nan_to_num(slabs["Asw_cm2"]) * cm2, sr, p, fywd=fywd),
    )


def _stresses(result: Verification, has_studs: Mask) -> dict[str, Any]:
    return {
        f"{name}_{contour}_MPa": np.where(
            has_studs | (contour != "outer"), getattr(result[contour], name), np.nan
        )
        for contour in CONTOURS
        for name in ("tau_Sd", "tau_Rd")
    }


def _designed(connection: Connection, loads: Loads, rules: Rules, stud_area: float) -> dict[str, Any]:
    design = design_studs(connection, loads, rules, stud_area=stud_area)
    needed = np.greater(design.rings, 0)
    return {
        "design_studs_per_ring": np.where(design.crushes, np.nan, design.per_ring),
        "design_rings": np.where(design.crushes, np.nan, design.rings),
        "design_Asw_cm2": np.where(needed, design.studs.Asw / cm2, np.nan),
        "design_sr_cm": np.where(needed, design.studs.sr / cm, np.nan),
        "design_p_cm": np.where(needed, design.studs.p / cm, np.nan),
    }
