"""Ledger rows of the concrete, the loads and the wind: Tables 1 to 10 and Appendices A, J and K."""

from collections.abc import Iterator

from thesis_tools.stability import Wind, alpha_limit, statistical_factor
from thesis_tools.studies._ledger import Row, compare, given, resting_on
from thesis_tools.studies.gass_2015 import _findings, geometry
from thesis_tools.studies.gass_2015 import _inputs as inputs
from thesis_tools.studies.gass_2015._inputs import WIND, Case
from thesis_tools.studies.gass_2015._print import text_rows
from thesis_tools.studies.gass_2015._slips import replay
from thesis_tools.units import kN, kNm, kPa, m, percent

_PA = kPa / 1000
_GRAVITY = 9.80665


def rows() -> Iterator[Row]:
    yield from _lookups()
    yield from _text_figures()
    yield from _profile()
    yield from _drag()
    yield from _forces()
    yield from _overturning()


def _lookups() -> Iterator[Row]:
    for row in text_rows("table_1"):
        yield compare("Table 1", f"alpha_1, {row.bracing}", row.alpha_1, alpha_limit(4, row.bracing))
    for row in text_rows("figure_19"):
        profile = Wind(45, row.category, row.size_class).profile
        for name, value in zip(("b", "Fr", "p"), profile, strict=True):
            yield compare("Figure 19", f"{name}, {row.category} {row.size_class}", getattr(row, name), value)
    for row in text_rows("figure_20"):
        key = f"S3, group {row.group}"
        if row.use == "cladding":
            yield given("Figure 20", key, row.S3, "", "for cladding, which a global analysis does not use")
        else:
            yield compare("Figure 20", key, row.S3, statistical_factor(row.use, edition=1988))


def _text_figures() -> Iterator[Row]:
    initial = float(inputs.CONCRETE.initial_modulus)
    screed, tiles, ceiling = 20.601 * 0.03, 0.294, 18.638 * 0.03
    slender, stiffer = (replay(Case(2, section, 2, 90)).value for section in ("20x20", "20x40"))
    computed = {
        "Eci": initial,
        "alpha_i": inputs.SECANT_MODULUS / initial,
        "Ecs": inputs.SECANT_MODULUS,
        "screed": screed,
        "ceiling": ceiling,
        "finishes": screed + tiles + ceiling,
        "finishes per node": inputs.FINISHES * geometry.MESH**2 / kN,
        "walls": 9.81 * 0.2 * 2.5,
        "unit weight": 2500 * _GRAVITY / kN,
        "difference in combination 2": (slender - stiffer) / percent,
        # Over the outer faces. The 5.4 m of Tables 5 and 8 is between the beams' axes.
        "width of the building": (geometry.WIDTH + geometry.BEAM[0]) / m,
    }
    inferred = {"difference in combination 2": _findings.MODEL, "width of the building": "the beams' width"}
    for row in text_rows("text_figures"):
        found = compare(f"Section {row.section}", row.key, row.value, computed[row.key], row.unit)
        yield from resting_on(inferred.get(row.key, ""), [found])


def _profile() -> Iterator[Row]:
    for row in text_rows("tables_2_to_4"):
        z, where = float(row.z_m) * m, f"{row.storeys} storeys, z = {row.z_m} m"
        yield compare("Table 2", f"S2, {where}", row.S2, float(WIND.s2(z)))
        yield compare("Table 3", f"Vk, {where}", row.Vk_m_s, float(WIND.speed(z)), "m/s")
        yield compare("Table 4", f"q, {where}", row.q_N_m2, float(WIND.pressure(z)) / _PA, "N/m2")


def _drag() -> Iterator[Row]:
    length = geometry.BAYS * geometry.BAY
    for row in text_rows("drag_coefficients"):
        item, where = f"Table {row.table}", f"{row.storeys} storeys"
        front, depth = (geometry.WIDTH, length) if row.wind_deg == "0" else (length, geometry.WIDTH)
        yield compare(item, f"L1/L2, {where}", row.L1_over_L2, front / depth)
        yield compare(
            item, f"H/L1, {where}", row.H_over_L1, int(row.storeys) * geometry.STOREY_HEIGHT / front
        )
        yield given(item, f"Ca, {where}", row.Ca, "", "read from a chart that is not in the available text")


def _forces() -> Iterator[Row]:
    for row in text_rows("wind_forces"):
        item, wind_deg = f"Table {row.table}", int(row.wind_deg)
        area = inputs.FACADE_STRIPS[wind_deg][row.column] * geometry.STOREY_HEIGHT / 2
        force = inputs.wind_forces(int(row.storeys), wind_deg)[row.column][int(row.floor) - 1]
        yield compare(item, f"Ae, node {row.node}", row.Ae_m2, area / m**2, "m2")
        yield compare(item, f"Fa, node {row.node}", row.F_kN, force / kN, "kN")


def _overturning() -> Iterator[Row]:
    for row in text_rows("overturning_moments"):
        case = Case(int(row.storeys), "20x20", int(row.combination), int(row.wind_deg))
        # For wind at 0 degrees the appendices call the two windward columns 1 and 2.
        column, floor = row.column.replace("P2", "P5"), int(row.floor) - 1
        force = inputs.applied_wind(case.storeys, case.wind_deg)[column][floor] / kN
        design = case.factors.wind * force
        expect = _findings.SWAPPED_WIND if row.appendix == "A" else None
        item = f"Appendix {row.appendix}"
        where = f"combination {row.combination}, wind {row.wind_deg}, {row.column}, floor {row.floor}"
        yield compare(item, f"Fk, {where}", row.Fk_kN, force, "kN", expect)
        yield compare(item, f"Fd, {where}", row.Fd_kN, design, "kN", expect)
        yield compare(item, f"M1, {where}", row.M1_kNm, design * float(row.z_m), "kN.m", expect)
    for row in text_rows("overturning_totals"):
        case = Case(int(row.storeys), "20x20", int(row.combination), int(row.wind_deg))
        moment = float(inputs.design_wind(case) @ geometry.levels(case.storeys)) / kNm
        expect = _findings.SWAPPED_WIND if row.appendix == "A" else None
        key = f"total M1, combination {row.combination}, wind {row.wind_deg}"
        yield compare(f"Appendix {row.appendix}", key, row.M1_kNm, moment, "kN.m", expect)
