"""The floors of a building."""

from thesis_tools.stability import gamma_z_table
from thesis_tools.stability._table import FLAGS
from thesis_tools.tables._reader.sources import Source
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections
from thesis_tools.your_data._fields import BUILDING
from thesis_tools.your_data._running import AS_SAVED, ReadOptions, run

_CASES_SHOWN = 40
_SHOWN = ("case", "storeys", "M1_kNm", "dM_kNm", "gamma_z", "amplifier", "classification", "flags")
_SUSPICIONS = ("loads_look_accumulated", "sway_looks_small")
_LEGEND = (
    "gamma_z = 1 / (1 - dM / M1), with the loads as given: no partial factor is applied. "
    "Up to 1.1 the frame is non-sway; up to 1.3, multiply the horizontal actions by 0.95 gamma_z (amplifier)."
)


def analyse_building(source: Source, *, options: ReadOptions = AS_SAVED) -> Analysis:
    """gamma-z of each case, from a row per floor in any order. A case is skipped whole or not at all."""
    done = run(source, BUILDING, options, gamma_z_table, together=["case"])
    results = done.value
    shown = results[[name for name in _SHOWN if name in results]].head(_CASES_SHOWN)
    moments = {name: shown[name].map("{:.2f}".format) for name in ("M1_kNm", "dM_kNm")}
    shown = shown.assign(**moments).set_axis(range(1, len(shown) + 1))
    sections = [
        Section(f"Global stability, {len(shown)} of {len(results)} cases", shown, ".3f"),
        Section(_LEGEND),
        *flag_sections(results, FLAGS),
    ]
    warnings = [
        (f"case {case['case']}: " if "case" in case else "") + FLAGS[flag]
        for case in results.to_dict("records")
        for flag in _SUSPICIONS
        if flag in case["flags"]
    ]
    return done.analysis("building", "Global stability", results, sections, warnings=warnings)
