"""Table 3.1 and the worked example of section 3.10."""

from collections.abc import Iterator

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.stability import Floors, alpha, alpha_limit, alpha_limit_from_shape, gamma_z
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given, resting_on
from thesis_tools.studies.lima_2001.stability._annex import increases
from thesis_tools.studies.lima_2001.stability._example import (
    SWAY_TABLE,
    example,
    example_stiffness,
    gravity_sway,
    wind_forces,
)
from thesis_tools.studies.lima_2001.stability._print import DIRECTIONS, quoted, records
from thesis_tools.units import cm, kN, kNm, m, percent

_NO_MODEL = "from her space frame, whose plan and sections are not printed"
_WRONG_UNIT = Finding(
    "erratum",
    "The top sway under 1 kN/m is printed in cm, but the number is in metres: only metres give the printed "
    "(EI)eq, and the sways of Tables 3.4 and 3.5 imply the same stiffness within 4 %.",
    weight="misprint",
)
_WRONG_A_H = Finding(
    "erratum",
    "The formula for gamma-z along Y has a_h = 0.01150 m, where the text above it finds 0.014599 m. "
    "With a_v = 0 it cancels, so gamma-z stands.",
    weight="misprint",
)
_TRUNCATED = Allowance(1e-6, "69.95 / 78018 = 0.0008966 was cut off, not rounded")
_ROUNDED_SUM = Allowance(1.4 * 0.005 + 0.005, "1.4 times a sum that was already rounded to 0.01")
_ROUNDED_GAMMA_Z = Allowance(0.001, "she multiplies gamma-z as rounded to three decimals")


def example_rows() -> Iterator[Row]:
    yield from _limits()
    floors = example("X")
    yield from _by_floor("Table 3.2", "table_3_2", "h_m", floors.storey_heights / m, "m")
    yield compare("Table 3.2", "N", quoted("total_load"), floors.P.sum() / kN, "kN")
    yield compare(
        "Example 3.10.2", "alpha limit", quoted("alpha_limit"), alpha_limit(len(floors.z), "frames")
    )
    for direction in DIRECTIONS:
        yield from _alpha(direction)
        forces = wind_forces(direction) / kN
        rows = _by_floor("Table 3.3", "table_3_3", f"F{direction.lower()}_kN", forces, "kN")
        yield from resting_on("the facade's width, fitted to this table", rows)
        yield from _sway_table(direction)
        yield from _gamma_z(direction)
    yield from _gravity_sway(floors)
    yield from _amplifiers()
    yield given(
        "Section 3.9.3",
        "alpha too cautious",
        quoted("alpha_too_cautious"),
        "%",
        "no alpha is printed for those buildings",
    )


def _by_floor(item: str, name: str, column: str, upwards: Array, unit: str) -> Iterator[Row]:
    for row in records(name):
        key = f"{column.split('_')[0]}, floor {row['floor']}"
        yield compare(item, key, row[column], upwards[int(row["level"]) - 1], unit)


def _sways(item: str, name: str) -> Iterator[Row]:
    return (given(item, f"u, floor {row['floor']}", row["u_m"], "m", _NO_MODEL) for row in records(name))


def _limits() -> Iterator[Row]:
    x = np.linspace(0, 1, 2001)[1:]
    # Deflected shapes under a uniform load: a cantilever that bends, and one that shears.
    shapes = {"walls": x**2 * (6 - 4 * x + x**2), "frames": x * (2 - x)}
    for row in records("table_3_1"):
        bracing = row["bracing"]
        if bracing in shapes:
            psi = shapes[bracing].mean() / shapes[bracing][-1]
            found = compare("Table 3.1", f"psi, {bracing}", row["psi"], psi)
            yield from resting_on("the deflected shape", [found])
        else:
            yield given("Table 3.1", f"psi, {bracing}", row["psi"], "", "its deflected shape is not printed")
        limit = float(alpha_limit_from_shape(float(row["psi"])))
        yield compare("Table 3.1", f"alpha limit, {bracing}", row["alpha_limit"], limit)


def _alpha(direction: str) -> Iterator[Row]:
    item, floors, stiffness = "Example 3.10.2", example(direction), example_stiffness(direction)
    sway = quoted("unit_load_sway", direction)
    yield compare(item, f"a, {direction}", sway, float(sway) * m / cm, "cm", _WRONG_UNIT)
    yield compare(
        item, f"(EI)eq, {direction}", quoted("stiffness", direction), stiffness / (kN * m**2), "kN.m2"
    )
    found = float(alpha(floors.z[-1], floors.P.sum(), stiffness))
    yield compare(item, f"alpha, {direction}", quoted("alpha", direction), found)


def _sway_table(direction: str) -> Iterator[Row]:
    item, name, floors = (
        {"X": "Table 3.4", "Y": "Table 3.5"}[direction],
        SWAY_TABLE[direction],
        example(direction),
    )
    yield from _sways(item, name)
    for column, moments in (("Pu", floors.P * floors.u / kNm), ("Fz", floors.F * floors.z / kNm)):
        yield from _by_floor(item, name, f"{column}_kNm", moments, "kN.m")
        yield compare(item, f"{column}, sum", quoted(f"sum_{column}", direction), moments.sum(), "kN.m")


def _gamma_z(direction: str) -> Iterator[Row]:
    floors = example(direction)
    design = floors.factored(horizontal=1.4)
    draft = gamma_z(floors, gravity_sway=gravity_sway(direction)).value
    results: list[tuple[str, str, float, str, Allowance | None]] = [
        ("design dM", "design_added_moment", design.added_moment / kNm, "kN.m", _ROUNDED_SUM),
        ("design M1", "design_overturning_moment", design.overturning_moment / kNm, "kN.m", _ROUNDED_SUM),
        ("a_h", "a_h", _at_load_centre(floors, floors.u), "m", None),
        ("gamma-z by Eq. 3.4", "gamma_z_draft", draft, "", None),
        ("0.95 gamma-z by Eq. 3.4", "reduced_gamma_z_draft", 0.95 * draft, "", _ROUNDED_GAMMA_Z),
        ("gamma-z by Eq. 3.8", "gamma_z", gamma_z(design).value, "", None),
    ]
    for key, quantity, value, unit, expect in results:
        yield compare(
            "Example 3.10.3", f"{key}, {direction}", quoted(quantity, direction), value, unit, expect
        )


def _gravity_sway(floors: Floors) -> Iterator[Row]:
    sway, item = gravity_sway("X"), "Example 3.10.3"
    yield from _sways("Table 3.6", "table_3_6")
    yield from _by_floor("Table 3.6", "table_3_6", "Pu_kNm", floors.P * sway / kNm, "kN.m")
    yield compare("Table 3.6", "Pu, sum", quoted("sum_Pu_gravity", "X"), float(floors.P @ sway) / kNm, "kN.m")
    yield compare(item, "a_v, X", quoted("a_v", "X"), _at_load_centre(floors, sway), "m", _TRUNCATED)
    a_h = _at_load_centre(floors, example("Y").u)
    yield compare(item, "a_h as substituted, Y", quoted("a_h_substituted", "Y"), a_h, "m", _WRONG_A_H)


def _at_load_centre(floors: Floors, sway: Array) -> float:
    return float(np.average(sway, weights=floors.P)) / m


def _amplifiers() -> Iterator[Row]:
    for row in records("table_3_9"):
        direction = row["direction"]
        value = gamma_z(example(direction)).value
        p_delta = 1 + increases("example", direction).to_numpy().mean() * percent
        yield compare("Table 3.9", f"0.95 gamma-z, {direction}", row["reduced_gamma_z"], 0.95 * value)
        yield compare("Table 3.9", f"gamma-z, {direction}", row["gamma_z"], value)
        yield compare("Table 3.9", f"P-Delta, {direction}", row["p_delta"], p_delta)
