"""Section 2.2: the five test campaigns, held against their own bars and against Annex A."""

import math
from collections.abc import Hashable, Iterator

import pandas as pd

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given
from thesis_tools.studies.leite_2019._database import HOGNESTAD, STUDY, annex_a
from thesis_tools.studies.leite_2019._print import compare_text, printed_rows, text_figure
from thesis_tools.tables import bundled

_AnnexRow = dict[Hashable, float]

_MEASURED = "a measured value, printed nowhere else"
_BAR_ROUNDED = Allowance(1, "the area of one bar was rounded before multiplying")
_INCH_BARS = Allowance(0.1, "Table 2.1 gives inch bars by their nearest metric diameters")
_INCH_LENGTH = Allowance(1, "converted from inches: 75 in is 1905 mm")
_ROUND_STRENGTH = Allowance(5, "quoted to the nearest 10 MPa")
_NOMINAL_STRENGTH = Finding("unexplained", "Annex A has a wider range; the text may quote target strengths")
_DEFLECTED = Finding(
    "unexplained",
    "Annex A's eccentricities lie a few mm above multiples of h/4, as if they included the final deflection",
)
_SECOND_PEAK = Finding("unexplained", "Table 2.2 gives a second peak for T2 and T5 too, with ties at 100 mm")
_SWAPPED = Finding(
    "erratum",
    "e of PFN 15-2 and PFN 24-2 is swapped; their names and Annex A agree with each other",
    "misprint",
)


def rows() -> Iterator[Row]:
    annex = annex_a()
    yield from _hognestad(annex[annex["series"] == HOGNESTAD])
    yield from _ibrahim_and_macgregor()
    yield from _dantas(_by_specimen(annex, "Dantas (2006)"))
    yield from _santos(_by_specimen(annex, "Santos (2009)"))
    xu = printed_rows("table_2_6")
    yield compare_text("xu_tests", len(xu))
    for test in xu:
        yield given("Table 2.6", f"{test['specimen']} P_exp_kN", test["P_exp_kN"], "kN", _MEASURED)


def _bar_area(bars: str, diameter: str) -> float:
    return int(bars) * math.pi * float(diameter) ** 2 / 4


def _by_specimen(annex: pd.DataFrame, series: str) -> dict[str, _AnnexRow]:
    """The tests of one series, under the names that chapter 2 gives them."""
    tests = annex[annex["series"] == series]
    names = tests["specimen"].str.replace("PFN", "PFN ").str.replace(",", ".")
    return {name: test.to_dict() for name, (_, test) in zip(names, tests.iterrows(), strict=True)}


def _hognestad(tests: pd.DataFrame) -> Iterator[Row]:
    steel = {}
    for group in printed_rows("table_2_1"):
        name = group["group"]
        areas = {side: _bar_area(group[f"bars_{side}"], group[f"diameter_{side}_mm"]) for side in "IO"}
        steel[name] = sum(areas.values())
        for side, area in areas.items():
            yield compare(
                "Table 2.1", f"{name} As_{side}_mm2", group[f"As_{side}_mm2"], area, "mm2", _BAR_ROUNDED
            )
        for column, unit in (("fy_I_MPa", "MPa"), ("fy_O_MPa", "MPa"), ("Es_GPa", "GPa")):
            yield given("Table 2.1", f"{name} {column}", group[column], unit, _MEASURED)

    square = (tests["b_mm"] * tests["h_mm"]).max()
    circle = math.pi * float(text_figure("hognestad_spiral_diameter")["printed"]) ** 2 / 4
    yield compare_text("hognestad_length", tests["L_mm"].max(), _INCH_LENGTH)
    yield compare_text("hognestad_rho_min", 100 * steel["I"] / square, _INCH_BARS)
    yield compare_text("hognestad_rho_max", 100 * steel["III"] / square, _INCH_BARS)
    yield compare_text("hognestad_rho_spiral", 100 * steel["IV"] / circle, _INCH_BARS)
    yield compare_text("hognestad_fc_min", tests["fc_MPa"].min(), _NOMINAL_STRENGTH)
    yield compare_text("hognestad_fc_max", tests["fc_MPa"].max(), _NOMINAL_STRENGTH)
    yield compare_text("hognestad_e_over_h_max", (tests["e_mm"] / tests["h_mm"]).max(), _DEFLECTED)


def _ibrahim_and_macgregor() -> Iterator[Row]:
    # V10 is listed without a load, and the text does not count it.
    tested = bundled(STUDY, "table_2_2").dropna(subset="P_first_peak_kN")
    yield compare_text("ibrahim_tests", len(tested))
    for shape in ("rectangular", "triangular"):
        yield compare_text(f"ibrahim_{shape}", (tested["section"] == shape).sum())
    yield compare_text("ibrahim_fc_min", tested["fc_MPa"].min(), _ROUND_STRENGTH)
    yield compare_text("ibrahim_fc_max", tested["fc_MPa"].max(), _ROUND_STRENGTH)
    widest = tested.dropna(subset="P_second_peak_kN")["spacing_w_mm"].max()
    yield compare_text("ibrahim_second_peak_spacing", widest, _SECOND_PEAK)
    for test in printed_rows("table_2_2"):
        for column in ("P_first_peak_kN", "P_second_peak_kN"):
            if test[column]:
                yield given("Table 2.2", f"{test['specimen']} {column}", test[column], "kN", _MEASURED)


def _geometry(
    item: str, test: dict[str, str], annex_row: _AnnexRow, e_finding: Finding | None = None
) -> Iterator[Row]:
    name = test["specimen"]
    steel_area = annex_row["rho_l_pct"] / 100 * annex_row["b_mm"] * annex_row["d_mm"]
    from_ratio = Allowance(
        0.005 / 100 * annex_row["b_mm"] * annex_row["d_mm"], "from Annex A's rho_l, which has two decimals"
    )
    yield compare(item, f"{name} e_mm", test["e_mm"], annex_row["e_mm"], "mm", e_finding)
    yield compare(item, f"{name} L_mm", test["L_mm"], annex_row["L_mm"], "mm")
    yield compare(item, f"{name} Ac_mm2", test["Ac_mm2"], annex_row["b_mm"] * annex_row["h_mm"], "mm2")
    yield compare(item, f"{name} As_mm2", test["As_mm2"], steel_area, "mm2", from_ratio)


def _dantas(annex: dict[str, _AnnexRow]) -> Iterator[Row]:
    tests = printed_rows("table_2_3")
    yield compare_text("dantas_tests", len(tests))
    for test in tests:
        name = test["specimen"]
        longitudinal = 100 * _bar_area(test["bars"], test["diameter_mm"]) / float(test["Ac_mm2"])
        yield compare("Table 2.3", f"{name} rho_w_pct read as As/Ac", test["rho_w_pct"], longitudinal, "%")
        if name in annex:
            yield from _geometry("Table 2.3", test, annex[name])
            yield compare("Table 2.3", f"{name} fc_MPa", test["fc_MPa"], annex[name]["fc_MPa"], "MPa")
    for test in printed_rows("table_2_4"):
        name, load = test["specimen"], test["P_exp_kN"]
        if name in annex:
            yield compare("Table 2.4", f"{name} P_exp_kN", load, annex[name]["P_exp_kN"], "kN")
        else:
            yield given("Table 2.4", f"{name} P_exp_kN", load, "kN", _MEASURED)


def _santos(annex: dict[str, _AnnexRow]) -> Iterator[Row]:
    tests = printed_rows("table_2_5")
    yield compare_text("santos_tests", len(tests))
    for test in tests:
        name = test["specimen"]
        if name in annex:
            yield from _geometry(
                "Table 2.5", test, annex[name], _SWAPPED if name in ("PFN 15-2", "PFN 24-2") else None
            )
        else:
            yield given("Table 2.5", f"{name} e_mm", test["e_mm"], "mm", "a concentric test, not in Annex A")
