"""Braced columns to be designed."""

from collections.abc import Sequence
from functools import partial

import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools.columns import (
    BRACED_COLUMNS,
    DESIGN_METHODS,
    MINIMUM_READINGS,
    TABLE_FLAGS,
    Design,
    design_results,
    design_rows,
)
from thesis_tools.tables import ReadOptions, Source
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, flag_warnings
from thesis_tools.your_data._design_sheet import READINGS, design_sheet
from thesis_tools.your_data._running import AS_SAVED, Accepted, accepted
from thesis_tools.your_data.sheets import Sheet

_ROWS_SHOWN = 40
_WARNED = ("gamma_n_not_applied", "creep_missing", "separate_is_unsafe", "method_not_allowed")


def analyse_design(
    source: Source,
    *,
    minimum: str = "envelope",
    method: str | None = None,
    edition: int = 2023,
    apply_gamma_n: bool = False,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """The steel of each braced column by the four methods of NBR 6118, with bars and a calculation sheet.

    `minimum` and `apply_gamma_n` are those of `columns.BiaxialColumn`. The bars and the sheet follow
    `method`; by default that is "curvature" up to a slenderness of 90, "coupled" to 140, and then "general".
    """
    check_choice("minimum", minimum, MINIMUM_READINGS)
    check_choice("method", method or "curvature", DESIGN_METHODS)
    check_choice("edition", edition, (2014, 2023))
    with accepted(source, BRACED_COLUMNS, options) as file:
        designs = design_rows(
            file.rows, edition=edition, minimum=minimum, method=method, apply_gamma_n=apply_gamma_n
        )
    results, names = design_results(file.rows, designs), _names(file.rows.table)
    assumed = (
        f"NBR 6118:{edition}, gamma_c = 1.4, gamma_s = 1.15, the gross concrete area, and pinned ends that "
        f"do not sway. Minimum moment, {minimum}: {READINGS[minimum]}"
    )
    shown = _summary(names[:_ROWS_SHOWN], designs[:_ROWS_SHOWN], results.head(_ROWS_SHOWN))
    sections = [
        Section(assumed),
        Section("The coupled and general methods take their deflections from the 1.10 fcd curve (15.3.1)."),
        Section(f"Steel by each method, and the minimum (cm2): {len(shown)} of {len(results)} rows", shown),
        Section(
            "The slenderness is across hx, then across hy. A * marks a method that it does not allow, and "
            "inf means that no steel is enough. The bars (number x mm) give the steel of the adopted method, "
            "and at least the minimum. The utilisation is with those bars."
        ),
        *flag_sections(results, TABLE_FLAGS),
    ]
    warnings = [*_doubts(file), *flag_warnings(results, TABLE_FLAGS, *_WARNED)]
    sheets = [Sheet(name, partial(design_sheet, design)) for name, design in zip(names, designs, strict=True)]
    return file.analysis("Column design", results, sections, warnings=warnings, sheets=sheets)


def _names(table: pd.DataFrame) -> list[str]:
    given = table["column"].fillna("").astype(str) if "column" in table else [""] * len(table)
    return [name or f"row {row}" for row, name in zip(table.index, given, strict=True)]


def _summary(names: Sequence[str], designs: Sequence[Design], results: pd.DataFrame) -> pd.DataFrame:
    def steel(method: str) -> list[str]:
        areas = zip(results[f"As_{method}_cm2"], designs, strict=True)
        return [f"{area:.2f}{' ' if design.allows(method) else '*'}" for area, design in areas]

    columns = {
        "slenderness": [
            f"{x:.0f}, {y:.0f}" for x, y in results[["slenderness_x", "slenderness_y"]].to_numpy()
        ],
        **{method: steel(method) for method in DESIGN_METHODS},
        "minimum": results["As_min_cm2"].to_numpy(),
        "adopted": results["method"].to_numpy(),
        "bars": [f"{d.bars.count} x {d.bars.diameter:g}" if d.bars else "none fit" for d in designs],
        "utilisation": results["utilisation"].to_numpy(),
    }
    return pd.DataFrame(columns, index=list(names))


def _doubts(file: Accepted) -> list[str]:
    """Readings that are possible, but would give too little steel if they were not what was meant."""
    rows, doubts = file.rows, []
    for top, base in (("Mx_top_kNm", "Mx_base_kNm"), ("My_top_kNm", "My_base_kNm")):
        if (top in rows) != (base in rows):
            given, absent = (top, base) if top in rows else (base, top)
            doubts.append(
                f"there is {given} but no {absent}, which is taken as 0; add it if that end has a moment"
            )
    if "cobr" in file.reading.headers["cover_cm"].casefold() or rows["cover_cm"].min() < 3:
        doubts.append(
            "cover_cm runs to the centres of the bars. If yours is the clear cover (cobrimento), add the "
            "stirrup and half a bar: about 1.5 cm"
        )
    return doubts
