"""The floors of a building."""

import pandas as pd

from thesis_tools.stability import FLAGS, FLOORS, SUSPICIONS, gamma_z_table
from thesis_tools.tables import ReadOptions, Source
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data.charts import Profiles

_CASES_SHOWN, _CASES_DRAWN = 40, 7
_SHOWN = ("case", "storeys", "M1_kNm", "dM_kNm", "gamma_z", "amplifier", "classification", "flags")
_LABELS = {
    "P_kN": "vertical load P (kN)",
    "F_kN": "horizontal load F (kN)",
    "u_mm": "first-order sway u (mm)",
}
_LEGEND = (
    "gamma_z = 1 / (1 - dM / M1), with the loads as given: no partial factor is applied. "
    "Up to 1.1 the frame is non-sway; up to 1.3, multiply the horizontal actions by 0.95 gamma_z (amplifier)."
)


def analyse_building(source: Source, *, options: ReadOptions = AS_SAVED) -> Analysis:
    """gamma-z of each case, from a row per floor in any order. A case is skipped whole or not at all."""
    with accepted(source, FLOORS, options, together=["case"]) as file:
        results = gamma_z_table(file.rows)
    shown = results[[name for name in _SHOWN if name in results]].head(_CASES_SHOWN)
    moments = {name: shown[name].map("{:.2f}".format) for name in ("M1_kNm", "dM_kNm")}
    shown = shown.assign(**moments).set_axis(range(1, len(shown) + 1))
    sections = [
        Section(f"Global stability, {len(shown)} of {len(results)} cases", shown, ".3f"),
        Section(_LEGEND),
        *flag_sections(results, {flag: text for flag, text in FLAGS.items() if flag not in SUSPICIONS}),
    ]
    warnings = [
        (f"case {case['case']}: " if "case" in case else "") + text
        for case in results.to_dict("records")
        for flag, text in SUSPICIONS.items()
        if flag in case["flags"]
    ]
    return file.analysis("Global stability", results, sections, [_profiles(file.rows.table)], warnings)


def _profiles(floors: pd.DataFrame) -> Profiles:
    names = floors["case"] if "case" in floors else pd.Series("", floors.index)
    cases = names.unique()
    tables = {case: floors[names == case].sort_values("z_m") for case in cases[:_CASES_DRAWN]}
    cut = f", first {_CASES_DRAWN} cases" if len(cases) > _CASES_DRAWN else ""
    caption = f"The floors as read{cut}. P and F should be each floor's own, not the sum from the roof down"
    return Profiles(caption, tables, _LABELS, "z_m", "height z (m)")
