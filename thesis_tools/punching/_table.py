"""Checks, or predicted failure loads, for a table with a connection in each row."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from thesis_tools._arrays import Mask
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.materials._concrete import CONCRETE_STRENGTH
from thesis_tools.punching import _connection as limits
from thesis_tools.punching._connection import POSITIONS, Connection, Loads
from thesis_tools.punching._design import design_studs
from thesis_tools.punching._flags import FLAGS
from thesis_tools.punching._rules import Rules, require_contours
from thesis_tools.punching._studs import REACH, RING_AREA, SPACING, STUD_STRESS, Studs
from thesis_tools.punching._verification import CONTOURS, Verification, verify
from thesis_tools.tables._flags import flag_cells
from thesis_tools.tables._numbers import NumericColumns
from thesis_tools.units import cm, cm2, kN, kNm, m, percent

TEST_LOAD = "V_test_kN"
_SHAPES = ("rectangular", "square", "circular")


def _in_cm(allowed: Range) -> Range:
    return Range(allowed.low / cm, allowed.high / cm, "cm", {"m": m / cm, "mm": 1 / cm})


_MOMENT = Range(-1e6, 1e6, "kN.m", {"N.mm": 1 / kNm})
_LOADS = {
    "F_kN": Range(0, 1e5, "kN", {"N": 1 / kN}),
    TEST_LOAD: Range(0.001, 1e5, "kN", {"N": 1 / kN}),
}
_REQUIRED = {
    "c1_cm": _in_cm(limits.SIDE),
    "d_cm": _in_cm(limits.DEPTH),
    "fck_MPa": CONCRETE_STRENGTH,
    "rho_pct": Range(0.05, 10, "%", {"fractions of 1": 100}),
}
_OPTIONAL = {
    "c2_cm": _in_cm(limits.SIDE),
    "M1_kNm": _MOMENT,
    "M2_kNm": _MOMENT,
    "h_cm": _in_cm(limits.DEPTH),
    "Asw_cm2": Range(0, RING_AREA.high / cm2, "cm2"),
    # A row without studs may well hold zeros here.
    "sr_cm": Range(0, SPACING.high / cm, "cm"),
    "p_cm": Range(0, REACH.high / cm, "cm"),
    "fywd_MPa": STUD_STRESS,
}


def verify_table(table: pd.DataFrame, rules: Rules, *, stud_area: float | None = None) -> pd.DataFrame:
    """A copy of `table` with `tau_Sd_<contour>_MPa`, `tau_Rd_<contour>_MPa`, `governs` and `flags`.

    It needs `position c1_cm c2_cm d_cm fck_MPa rho_pct`, and may have `M1_kNm M2_kNm h_cm Asw_cm2 sr_cm
    p_cm fywd_MPa shape`. With design loads in `F_kN`, it adds `utilisation`, `ok` and the steel required,
    and for a `stud_area` (mm2) the studs to provide. With failure loads in `V_test_kN` instead, it sets the
    partial factors to 1 and adds `V_pred_kN` and `xi` = V_test / V_pred, at the eccentricity of the test.
    """
    require_contours(rules)
    tested = TEST_LOAD in table
    if tested and "F_kN" in table:
        raise InputError(
            f"the table has both F_kN and {TEST_LOAD}; keep F_kN to check, or the other to predict"
        )
    if tested and stud_area is not None:
        raise InputError(f"studs are designed for F_kN, but the table has {TEST_LOAD}")
    load = TEST_LOAD if tested else "F_kN"
    rules = replace(rules, gamma_c=1.0, gamma_s=1.0) if tested else rules

    numbers, position, shape = _read(table, load)
    connection = _connection(numbers, position, shape, rules)
    loads = Loads(numbers[load] * kN, *(np.nan_to_num(numbers[name]) * kNm for name in ("M1_kNm", "M2_kNm")))
    result = verify(connection, loads, rules)
    has_studs = numbers["Asw_cm2"] > 0
    no_stress = np.isnan(numbers["h_cm"]) & np.isnan(numbers["fywd_MPa"])
    steel_counts = has_studs if tested else has_studs | np.greater(result.required_steel, 0)
    flags = {**result.flags, "fywd_assumed": no_stress & steel_counts}

    found = _stresses(result, has_studs) | {"governs": result.governing}
    if tested:
        xi = np.asarray(result.utilisation)
        found |= {"V_pred_kN": numbers[load] / xi, "xi": xi}
        flags["odd_test_load"] = (xi > 5) | (xi < 1 / 5)
    else:
        found |= {
            "utilisation": result.utilisation,
            "ok": result.ok,
            "Asw_sr_required_cm2_per_cm": result.required_steel / (cm2 / cm),
            "As_collapse_cm2": rules.collapse_steel(loads.F) / cm2,
        }
    if stud_area is not None:
        found |= _designed(connection, loads, rules, stud_area)
    given = {name: numbers[name] for name in (load, *_REQUIRED, *_OPTIONAL) if name in table}
    return table.assign(**given, **found, flags=flag_cells(table, flags, FLAGS))


def _read(table: pd.DataFrame, load: str) -> tuple[NumericColumns, NDArray[np.str_], NDArray[np.str_]]:
    missing = [] if "position" in table else ["column position is missing"]
    missing += [
        f"column {name!r} is not recognised; if it holds shape, give it exactly that name"
        for name in table.columns
        if "shape" not in table and str(name).casefold() in ("shape", "column_shape")
    ]
    try:
        numbers = NumericColumns(table, {**_REQUIRED, load: _LOADS[load]}, _OPTIONAL)
    except InputError as error:
        raise InputError(*missing, *error.problems) from None
    if missing:
        raise InputError(*missing)
    position = _words(numbers, table["position"], POSITIONS, default="")
    shape = _words(numbers, table.get("shape", pd.Series("", table.index, name="shape")), _SHAPES, _SHAPES[0])

    def empty(name: str) -> Mask:
        cells = table.get(name, pd.Series("", table.index))
        return (cells.isna() | cells.isin([""])).to_numpy(dtype=bool)

    c1, c2, d, h = (numbers[name] for name in ("c1_cm", "c2_cm", "d_cm", "h_cm"))
    if "c2_cm" not in table and np.any(shape == "rectangular"):
        raise InputError("column c2_cm is missing")
    numbers.reject((shape == "rectangular") & empty("c2_cm"), "c2_cm", _OPTIONAL["c2_cm"].complaint, c2)
    for kind in _SHAPES[1:]:
        unequal = (shape == kind) & (np.abs(c1 - c2) > 0)
        numbers.reject(unequal, "c2_cm", partial(limits.NOT_ROUND.format, kind=kind), c2, c1)
    numbers.reject(d >= h, "d_cm", limits.TOO_DEEP.replace("thickness,", "thickness h_cm =").format, d, h)
    at_edge = np.isin(position, POSITIONS[1:])
    numbers.reject(at_edge & (shape == "circular"), "shape", limits.ROUND_AT_EDGE.format)
    for name, across_edge in (("M1_kNm", at_edge), ("M2_kNm", position == "corner")):
        numbers.reject(across_edge & (numbers[name] < 0), name, limits.OUTWARD.format, numbers[name])
    has_studs = numbers["Asw_cm2"] > 0
    for name, allowed, meaning in (
        ("sr_cm", _in_cm(SPACING), "the spacing of their rings"),
        ("p_cm", _in_cm(REACH), "the distance from the face to their last ring"),
    ):
        numbers.reject(has_studs & empty(name), name, f"{{}} is missing; studs need {meaning}".format)
        numbers.reject(has_studs & (numbers[name] < allowed.low), name, allowed.complaint, numbers[name])
    numbers.raise_problems()
    return numbers, position, shape


def _words(
    numbers: NumericColumns, cells: pd.Series, choices: Sequence[str], default: str
) -> NDArray[np.str_]:
    codes, written = pd.factorize(cells.fillna(""))
    words = np.array([str(word).strip().casefold() or default for word in written])[codes]
    complaint = f"{{}} = {{!r}}, but it must be one of {', '.join(choices)}"
    numbers.reject(
        ~np.isin(words, choices), str(cells.name), complaint.format, np.array(written, object)[codes]
    )
    return words


def _connection(
    numbers: NumericColumns, position: NDArray[np.str_], shape: NDArray[np.str_], rules: Rules
) -> Connection:
    c1, c2, d, h = (numbers[name] * cm for name in ("c1_cm", "c2_cm", "d_cm", "h_cm"))
    has_studs = numbers["Asw_cm2"] > 0
    by_thickness = rules.fywd(np.nan_to_num(h, nan=limits.DEPTH.low))
    # A row without studs gets Asw = 0, and then its spacing and reach play no part.
    sr, p = (np.where(has_studs, numbers[name] * cm, SPACING.low) for name in ("sr_cm", "p_cm"))
    fywd = np.where(np.isnan(numbers["fywd_MPa"]), by_thickness, numbers["fywd_MPa"])
    return Connection(
        position,
        c1,
        np.where(np.isnan(c2), c1, c2),
        d,
        numbers["fck_MPa"],
        numbers["rho_pct"] * percent,
        circular=shape == "circular",
        studs=Studs(np.nan_to_num(numbers["Asw_cm2"]) * cm2, sr, p, fywd=fywd),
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
