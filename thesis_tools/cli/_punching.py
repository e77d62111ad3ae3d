"""`thesis-tools punching`."""

import argparse
import math
from pathlib import Path

import pandas as pd

from thesis_tools import InputError
from thesis_tools._checks import Range
from thesis_tools.cli._output import deliver
from thesis_tools.punching import verify_table
from thesis_tools.punching._flags import FLAGS
from thesis_tools.stats import ADEQUATE_BAND, summary_table
from thesis_tools.studies.lima_2001.punching import PROPOSALS, proposed_rules
from thesis_tools.tables import read_table
from thesis_tools.units import cm, m

_ROWS_SHOWN = 20
_STUD_DIAMETER = Range(4, 40, "mm", {"cm": cm, "m": m})
_NAMES = ("id", "name", "column", "series", "specimen")
_TRENDS = {"d_cm": "d (cm)", "fck_MPa": "fc (MPa)", "rho_pct": "ρ (%)"}
_NO_FACTORS = (
    "Partial factors removed: fck_MPa is the measured strength and is not divided by 1.4, the coefficients\n"
    "0.13 and 0.10 become 0.182 and 0.14, and the stress allowed in studs is multiplied by 1.15."
)
_LEGEND = (
    "Each pair is tau_Sd / tau_Rd in MPa. Loads are taken as design values. ok covers these stresses only:\n"
    "see the flags for detailing, and As_collapse_cm2 in the full table for progressive collapse."
)


def run(arguments: argparse.Namespace) -> int:
    rules = proposed_rules(*arguments.proposal, edition=arguments.edition)
    stud_area = None
    if arguments.design is not None:
        stud_area = math.pi / 4 * float(_STUD_DIAMETER.check("--design", arguments.design)) ** 2
    if arguments.figure and arguments.figure.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise InputError(f"cannot write {arguments.figure}: the name must end in .png, .pdf or .svg")
    try:
        table = read_table(arguments.file)
        if arguments.out and Path(arguments.out).exists() and arguments.file.samefile(arguments.out):
            raise InputError("--out would overwrite the input; choose another name")
        results = verify_table(table, rules, stud_area=stud_area)
    except InputError as error:
        raise InputError(*(f"{arguments.file}: {problem}" for problem in error.problems)) from None

    tested = "V_test_kN" in table
    method = f"NBR 6118:{arguments.edition}" + (" with Lima's proposals" if arguments.proposal else "")
    if arguments.figure:
        if not tested or min(results["V_test_kN"].nunique(), results["V_pred_kN"].round(6).nunique()) < 2:
            raise InputError(
                "--figure draws statistics, so it needs V_test_kN for two or more different slabs"
            )
        _draw(results, method, arguments.figure)

    def report() -> list[str]:
        findings = _predictions(results, method) if tested else _checks(results, method, arguments.design)
        return [*findings, *_proposed(arguments.proposal), *_flagged(results)]

    deliver(results, arguments.out, report)
    return 0


def _checks(results: pd.DataFrame, method: str, diameter: float | None) -> list[str]:
    failing = int((~results["ok"]).sum())
    # A long file shows its worst rows.
    rows = results if len(results) <= _ROWS_SHOWN else results.nlargest(_ROWS_SHOWN, "utilisation")
    shown = rows[[name for name in (*_NAMES, "position") if name in rows]].copy()
    for contour in ("face", "2d", "outer"):
        pairs = zip(rows[f"tau_Sd_{contour}_MPa"], rows[f"tau_Rd_{contour}_MPa"], strict=True)
        shown[contour] = [
            "-" if math.isnan(limit) else f"{acting:.2f} / {limit:.2f}" for acting, limit in pairs
        ]
    shown = shown.assign(utilisation=rows["utilisation"], governs=rows["governs"], ok=rows["ok"])
    if diameter is not None:
        layouts = zip(rows["design_rings"], rows["design_studs_per_ring"], strict=True)
        shown[f"{diameter:g} mm studs"] = [_layout(*layout) for layout in layouts]
    title = f"Punching by {method}: {len(results) - failing} pass, {failing} fail"
    if len(rows) < len(results):
        title += f"; these are the {len(rows)} most utilised"
    designed = ["Studs are designed at s0 = 0.5d and sr = 0.75d, counting the effective ones only."]
    return [f"{title}\n{_plain(shown, 2)}", _LEGEND, *(designed if diameter is not None else [])]


def _layout(rings: float, per_ring: float) -> str:
    if math.isnan(rings):
        return "cannot help"
    return f"{rings:.0f} rings of {per_ring:.0f}" if rings else "none needed"


def _predictions(results: pd.DataFrame, method: str) -> list[str]:
    wanted = (*_NAMES, "V_test_kN", "V_pred_kN", "xi", "governs")
    shown = results[[name for name in wanted if name in results]].head(_ROWS_SHOWN)
    loads = f"Failure loads by {method}, {len(shown)} of {len(results)} rows\n{_plain(shown, 2)}"
    if len(results) < 2:
        return [loads, "No statistics: they need two rows or more.", _NO_FACTORS]
    summary = summary_table(results[["xi"]])
    shares, (low, high) = summary.filter(regex="^(unsafe|adequate|conservative)"), ADEQUATE_BAND
    return [
        loads,
        f"xi = V_test / V_predicted\n{_plain(summary.drop(columns=shares.columns), 2, corner='')}",
        f"Share of tests with xi below {low}, from {low} to {high}, and above\n" + _plain(shares, 1, ""),
        _NO_FACTORS,
    ]


def _plain(table: pd.DataFrame, decimals: int, corner: str = "row") -> str:
    return table.rename_axis(columns=corner).to_string(float_format=f"{{:.{decimals}f}}".format)


def _proposed(names: list[str]) -> list[str]:
    lines = [f"  {name}: {PROPOSALS[name]}" for name in dict.fromkeys(names)]
    return (
        ["\n".join(["With Lima's (2001) own proposals, which are not the standard's:", *lines])]
        if lines
        else []
    )


def _flagged(results: pd.DataFrame) -> list[str]:
    counts = results["flags"].str.split(";").explode().value_counts()
    lines = [f"{counts[flag]:5d}  {flag}: {meaning}" for flag, meaning in FLAGS.items() if flag in counts]
    return ["\n".join(["Rows flagged (all are computed)", *lines])] if lines else []


def _draw(results: pd.DataFrame, method: str, path: Path) -> None:
    # Imported only now: Matplotlib would slow down every other run.
    import matplotlib
    from matplotlib.figure import Figure

    from thesis_tools.figures import ratios
    from thesis_tools.figures._style import STYLE

    xi = pd.DataFrame({"ξ": results["xi"]})
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(12, 7))
        (scatter, boxes, bands), trends = figure.subplots(2, 3)
        ratios.plot_test_against_prediction(
            results["V_pred_kN"], results["V_test_kN"], method=method, ax=scatter
        )
        ratios.plot_boxes(xi, ax=boxes)
        ratios.plot_bands(xi, ax=bands)
        for ax, (name, label) in zip(trends, _TRENDS.items(), strict=True):
            ratios.plot_trend(results[name], results["xi"], method=method, xlabel=label, ax=ax)
        try:
            figure.savefig(path)
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None
