"""Annex A against itself, and the summaries of it in section 4.2 and Table 4.1."""

import math
from collections.abc import Iterator

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged
from thesis_tools.studies.leite_2019._database import annex_a
from thesis_tools.studies.leite_2019._print import compare_text, printed_rows

_UNITS = {"slenderness": "", "fc_MPa": "MPa", "e_over_d": "", "rho_l_pct": "%", "rho_w_pct": "%"}
_NEAREST_TEN = Allowance(5, "ranges are quoted to the nearest 5 or 10")
_UP_TO_A_TENTH = Allowance(0.1, "the top of the range is rounded up to the next 0.1")
_DATABASE_RANGES = {
    "slenderness_max": _NEAREST_TEN,
    "fc_MPa_max": _NEAREST_TEN,
    "e_over_d_max": Allowance(0.05, "the top of the range is rounded up to the next 0.05"),
    "rho_l_pct_max": Allowance(0.5, "the top of the range is rounded up to the next 0.5"),
}

_ETMAN = Finding("erratum", "Etman's line repeats Kottb's ranges; Annex A has his own", "misprint")
_BOTTOM_ROUNDED_UP = Finding("unexplained", "the bottom of the range is above Annex A's, as if rounded up")
_TABLE_4_1: dict[str, Allowance | Finding] = {
    "Araujo (2004) count": Finding(
        "erratum", "Annex A has 6 reinforced specimens; with 3 the column sums to 317, not 320", "misprint"
    ),
    "Araujo (2004) fc_MPa_max": Finding(
        "unexplained", "one figure stands for 42.7 and 45.8 MPa; it may be their mean to the nearest 10"
    ),
    "Hognestad (1951) rho_l_pct_min": _BOTTOM_ROUNDED_UP,
    "Torrico (2010) e_over_d_min": _BOTTOM_ROUNDED_UP,
    "Lima Junior (2003) e_over_d_max": _UP_TO_A_TENTH,
    "Kim (2007) e_over_d_max": _UP_TO_A_TENTH,
    "Torrico (2010) e_over_d_max": _UP_TO_A_TENTH,
    "Pallares et al. (2008) rho_w_pct_max": _UP_TO_A_TENTH,
}
_KIM_AND_YANG = Finding("erratum", "h repeats d in all 28 rows; each printed slenderness needs 80 mm")

_WHOLE_KN = Allowance(0.5, "the other entry of this test is rounded to whole kN")
_TWO_LOADS = Finding("unexplained", "the same test has another load under the series that first reported it")


def summary_rows() -> Iterator[Row]:
    annex = annex_a()
    reinforced = annex[annex["rho_l_pct"] > 0]
    yield compare_text("series", annex["series"].nunique())
    yield compare_text("tests", len(reinforced))
    # These ranges start at zero steel, so they take in the plain specimens too.
    for variable in _UNITS:
        for end, value in (("min", annex[variable].min()), ("max", annex[variable].max())):
            yield compare_text(f"{variable}_{end}", value, _DATABASE_RANGES.get(f"{variable}_{end}"))

    for printed in printed_rows("table_4_1"):
        series = printed["series"]
        tests = reinforced[reinforced["series"] == series]
        key = f"{series} count"
        yield compare("Table 4.1", key, printed["count"], len(tests), "", _TABLE_4_1.get(key))
        for variable, unit in _UNITS.items():
            step = _NEAREST_TEN if variable in ("slenderness", "fc_MPa") else None
            for end, value in (("min", tests[variable].min()), ("max", tests[variable].max())):
                key = f"{series} {variable}_{end}"
                expect = _ETMAN if series == "Etman (2010)" else _TABLE_4_1.get(key, step)
                yield compare("Table 4.1", key, printed[f"{variable}_{end}"], value, unit, expect)


def annex_rows() -> Iterator[Row]:
    tests = printed_rows("annex_a")
    by_name = {(test["series"], test["specimen"]): test for test in tests}
    for (series, name), test in by_name.items():
        slenderness = float(test["L_mm"]) * math.sqrt(12) / float(test["h_mm"])
        yield compare("Annex A", f"{series} {name} slenderness", test["slenderness"], slenderness)
        load_key = f"{series} {name} P_exp_kN"
        if "load_lost" in test["flags"]:
            yield damaged("Annex A", load_key, "kN", "the load is lost in the available text")
        if test["duplicate_of"]:
            first_reported = float(by_name[test["duplicate_of"], name]["P_exp_kN"])
            expect = _TWO_LOADS if name in ("PFN15-3", "PFN50-2,5") else _WHOLE_KN
            yield compare("Annex A", load_key, test["P_exp_kN"], first_reported, "kN", expect)

    # The longest column has the most digits in its slenderness.
    repaired = max((test for test in tests if test["repair"]), key=lambda test: float(test["L_mm"]))
    implied_h = float(repaired["L_mm"]) * math.sqrt(12) / float(repaired["slenderness"])
    yield compare(
        "Annex A", f"{repaired['series']} h_mm", repaired["h_printed_mm"], implied_h, "mm", _KIM_AND_YANG
    )

    under_dantas, under_melo = (by_name[series, "PFN30-3"] for series in ("Dantas (2006)", "Melo (2009)"))
    two_ratios = Finding(
        "unexplained", "all 5 of Dantas's tests have another tie ratio under Melo; no method uses it"
    )
    yield compare(
        "Annex A",
        "Melo (2009) rho_w_pct",
        under_melo["rho_w_pct"],
        float(under_dantas["rho_w_pct"]),
        "%",
        two_ratios,
    )
