"""The explorers of Lima (2001) on punching: perimeters, studs, the calibration and the editions."""

from dataclasses import replace
from functools import cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.punching import plot_cumulative, plot_plan, plot_utilisation
from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE, RED, SKY
from thesis_tools.punching import (
    CONTOURS,
    DETAILING,
    POSITIONS,
    Connection,
    Loads,
    Opening,
    Rules,
    Studs,
    Verification,
    design_studs,
    outline,
    perimeter,
    verify,
)
from thesis_tools.punching.proposals import adopted
from thesis_tools.stats import kolmogorov_smirnov, lilliefors
from thesis_tools.studies.lima_2001.punching import (
    annex_table,
    beta_table,
    calibration,
    example,
    proposed_rules,
)
from thesis_tools.studies.lima_2001.punching._annexes import CASES
from thesis_tools.studies.lima_2001.punching._calibration import BETAS, LEVEL, samples
from thesis_tools.studies.lima_2001.punching._examples import COLUMNS, DX, DY, S0, STUD_AREA, THICKNESS
from thesis_tools.studies.lima_2001.punching._print import SIDES
from thesis_tools.units import cm, cm2, percent
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["calibration_explorer", "editions_explorer", "perimeter_explorer", "stud_designer"]

_ROUND = "interior, circular (c1)"
_HOLE = 30 * cm
_COVER = THICKNESS - (DX + DY) / 2
# The nominal areas of the bar tables, as in the examples.
_STUDS = {"6.3": STUD_AREA, "8": 0.5 * cm2, "10": 0.8 * cm2}
_METHODS = {
    "the standard": (),
    "Lima's eta factors": ("eta",),
    "Lima's root-sum-square": ("root-sum-square",),
    "Lima's constant beta": ("beta",),
    "Lima's higher tau_Rd2": ("higher-tau-rd2",),
}
_SLIP_LABELS = {
    "whole_moment": "M1 not reduced (C.9, C.11)",
    "edge_K2": "ratio as K2, edge",
    "corner_K2": "ratio as K2, corner",
    "leg_of_side_20": "a = 18 on a 20 cm side",
    "leg_of_side_125": "a = 28 on 125 x 25",
    "legs_of_C9_C11": "a off the rule (C.9, C.11)",
    "short_side_ratio": "side ratio to 2 decimals",
    "short_pi": "pi = 3.1416",
}
_SAMPLES = {f"{table} {quantity}: {CASES[table]}": (table, quantity) for table, quantity in samples()}
_FIRST_SAMPLE = next(label for label, sample in _SAMPLES.items() if sample == ("C.9", "beta_face"))
_example = cache(example)


def _draw_perimeters(
    figure: Figure,
    position: str,
    c1: float,
    c2: float,
    d: float,
    p: float,
    hole: bool,
    gap: float,
    trim: bool,
) -> str:
    circular = position == _ROUND
    beside = max(_HOLE - c2 * cm, 0) / 2 if position == "corner" else 0
    connection = Connection(
        "interior" if circular else position,
        c1 * cm,
        (c1 if circular else c2) * cm,
        d * cm,
        # Only the geometry is drawn, so any materials and any area of studs serve.
        fck=30,
        rho=0.01,
        circular=circular,
        studs=Studs(cm2, 0.75 * d * cm, p * cm) if p else None,
        openings=[Opening((c1 / 2 + gap) * cm + _HOLE / 2, beside, _HOLE, _HOLE)] if hole else [],
    )
    plot_plan(connection, trim_long_columns=trim, ax=figure.subplots())
    found = perimeter(connection, 2 * d * cm, trim_long_columns=trim)
    line = outline(connection, 2 * d * cm, trim_long_columns=trim)
    summed = (line.lengths * np.abs(line.midpoints[:, 0]))[line.in_slab & ~line.cut].sum()
    centroid = f", e* = {found.e1 / cm:.1f} cm" if connection.free_edges else ""
    return (
        f"On C′: u = {found.u / cm:.1f} cm{centroid}, Wp1 = {found.Wp1 / cm2:.0f} cm².\n"
        f"Summed along the drawn line: u = {line.lengths[line.effective].sum() / cm:.1f} cm, "
        f"Wp1 = {summed / cm2:.0f} cm²."
    )


def _draw_studs(
    figure: Figure, column: str, method: str, per_ring: int, rings: int, sr: float, stud: str, load: float
) -> str:
    connection, loads = _example(column)
    loads = Loads(load * loads.F, load * loads.M1, load * loads.M2)
    studs = Studs.in_rings(per_ring=per_ring, rings=rings, stud_area=_STUDS[stud], s0=S0, sr=sr * cm)
    connection, rules = (
        replace(connection, studs=studs if per_ring else None),
        proposed_rules(*_METHODS[method]),
    )
    result = verify(connection, loads, rules)
    plan, bars = figure.subplots(1, 2, width_ratios=(3, 2))
    plot_plan(connection, ax=plan)
    plot_utilisation(result, ax=bars)

    verdict = "Every stress passes" if result.ok else f"It fails on {_failing(result)}"
    broken = "; ".join(DETAILING[flag] for flag in result.flags if flag in DETAILING) or "within the limits"
    spacing = min(sr * cm, 0.75 * float(connection.d))
    least = design_studs(connection, loads, rules, stud_area=_STUDS[stud], s0=S0, sr=spacing)
    advice = f"Enough, at sr = {spacing / cm:.3g} cm: {least.rings:.0f} rings of {least.per_ring:.0f}."
    if not least.rings:
        advice = (
            "The concrete crushes at the face: no studs can help." if least.crushes else "It needs no studs."
        )
    return f"{verdict}.{f' Detailing: {broken}.' if per_ring else ''}\n{advice}"


def _failing(result: Verification) -> str:
    return " and ".join(CONTOURS[name] for name, check in result.contours.items() if check.utilisation > 1)


def _draw_calibration(figure: Figure, sample: str, **switches: bool) -> str:
    slips = [name for name, on in switches.items() if on]
    table, quantity = _SAMPLES[sample]
    values = annex_table(table, slips)[quantity].to_numpy()
    summary = calibration(slips).to_dict("index")[table, quantity]
    histogram, curves = figure.subplots(1, 2)
    histogram.hist(values, bins=20, color=SKY)
    histogram.margins(y=0.3)
    histogram.axvline(
        summary["quantile"], ymax=0.78, color=BLACK, label=f"normal quantile {summary['quantile']:.2f}"
    )
    histogram.axvline(
        summary["adopted"], ymax=0.78, color=RED, linestyle="--", label=f"Lima adopts {summary['adopted']}"
    )
    histogram.set(xlabel=quantity, ylabel="cases", title=f"Table {table}: {CASES[table]}")
    histogram.legend(loc="upper right")
    if np.ptp(values) == 0:
        curves.set_axis_off()
        fit = "Every value is the same, so there is no distribution to test."
    else:
        plot_cumulative(values, xlabel=quantity, ax=curves)
        tests = {"Kolmogorov-Smirnov": kolmogorov_smirnov, "Lilliefors": lilliefors}
        results = {name: test(values, LEVEL) for name, test in tests.items()}
        verdicts = (
            f"{name} {'rejects' if result.rejected else 'accepts'} (limit {result.limit:.3f})"
            for name, result in results.items()
        )
        fit = f"Normality at 1 %: {', '.join(verdicts)}."
    covered = f"{summary['normal_pct']:.0f} % by the normal and {summary['counted_pct']:.0f} % by counting"
    return "\n".join([f"Her factor covers {covered}.", fit, *_table_2_10(slips)])


def _table_2_10(slips: list[str]) -> list[str]:
    rebuilt, lines = (
        beta_table(slips),
        ["Table 2.10 rebuilt, β on C / C′ / C″ (the print in brackets if it differs):"],
    )
    for position in POSITIONS:
        halves = []
        for long, (sides, label) in enumerate(zip(SIDES, ("c1 ≤ c2", "c1 > c2"), strict=True)):
            pairs = ((rebuilt[sides][position, beta], adopted(position, beta)[long]) for beta in BETAS)
            cells = (f"{new:.1f}" + (f" [{old:.1f}]" if abs(new - old) > 0.01 else "") for new, old in pairs)
            halves.append(f"{label}: {' / '.join(cells)}")
        lines.append(f"  {position}, {';  '.join(halves)}")
    return lines


def _draw_editions(figure: Figure, fck: float, d: float, more_steel: float) -> str:
    curves, bars = figure.subplots(1, 2)
    depths, slabs = np.linspace(8, 40, 129), {}
    for column in COLUMNS:
        connection, loads = _example(column)
        changed = replace(connection, d=d * cm, h=d * cm + _COVER, fck=fck, rho=more_steel * connection.rho)
        slabs[column] = changed, loads
    rho = slabs["P6"][0].rho
    for edition, colour, dashes in ((1978, GREY, ":"), (2000, BLUE, "-"), (2023, ORANGE, "--")):
        limit = Rules(edition).tau_Rd1(fck, depths * cm, rho)
        curves.plot(depths, limit, color=colour, linestyle=dashes, label=str(edition))
    curves.axvline(d, color=BLACK, linewidth=0.8)
    curves.set(xlabel="effective depth d (cm)", ylabel="limit without studs (MPa)", ylim=(0, None))
    curves.set_title(f"ρ = {rho / percent:.2f} %, as at P6")
    curves.legend(loc="lower right", ncols=3)

    lines, highest = [], 1.0
    for edition, shift, colour, hatch in ((2000, -0.2, BLUE, ""), (2023, 0.2, ORANGE, "//")):
        results = {column: verify(*slab, Rules(edition)) for column, slab in slabs.items()}
        heights = [float(result.utilisation) for result in results.values()]
        places = np.arange(len(COLUMNS)) + shift
        drawn = bars.bar(places, heights, 0.4, color=colour, hatch=hatch, ec="white", label=str(edition))
        bars.bar_label(
            drawn, fmt="%.2f", padding=2, bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        )
        failing = [f"{name} fails on {_failing(r)}" for name, r in results.items() if not r.ok]
        lines.append(f"{edition}: {', '.join(failing) or 'all three pass'}.")
        highest = max(highest, *heights)
    bars.axhline(1, color=RED, linewidth=1.2)
    bars.set_xticks(range(len(COLUMNS)), COLUMNS)
    bars.set(ylim=(0, 1.15 * highest), ylabel="highest τSd / τRd, with her studs")
    bars.legend(ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1))
    bars.grid(False, axis="x")
    return " ".join(lines)


perimeter_explorer = Explorer(
    _draw_perimeters,
    {
        "position": Choice("position", ("edge", "corner", "interior", _ROUND)),
        "c1": Slider("side c1 (cm)", 20, 150, 5, 40),
        "c2": Slider("side c2 (cm)", 20, 150, 5, 30),
        "d": Slider("effective depth d (cm)", 8.0, 30.0, 0.25, 14.75),
        "p": Slider("face to last ring, p (cm)", 0, 80, 1, 37),
        "hole": Switch("a 30 x 30 cm opening"),
        "gap": Slider("face to opening (cm)", 0, 150, 5, 40),
        "trim": Switch("Lima's cut for long columns"),
    },
    (7.5, 4.6),
)

stud_designer = Explorer(
    _draw_studs,
    {
        "column": Choice("column", COLUMNS),
        "method": Choice("method", tuple(_METHODS)),
        "per_ring": Slider("effective studs per ring", 0, 32, 1, 16),
        "rings": Slider("rings", 1, 9, 1, 4),
        "sr": Slider("ring spacing sr (cm)", 5.0, 15.0, 0.5, 10.0),
        "stud": Choice("stud diameter (mm)", tuple(_STUDS)),
        "load": Slider("loads / design loads", 0.5, 2.0, 0.05, 1.0),
    },
    (9.5, 4),
)

calibration_explorer = Explorer(
    _draw_calibration,
    {
        "sample": Choice("sample", tuple(dict.fromkeys([_FIRST_SAMPLE, *_SAMPLES]))),
        **{slip: Switch(label, True) for slip, label in _SLIP_LABELS.items()},
    },
    (9, 3.6),
)

editions_explorer = Explorer(
    _draw_editions,
    {
        "fck": Slider("fck (MPa)", 20, 50, 1, 30),
        "d": Slider("effective depth d (cm)", 10.0, 30.0, 0.25, 14.75),
        "more_steel": Slider("ρ / ρ of the example", 0.5, 4.0, 0.05, 1.0),
    },
    (9, 3.8),
)
