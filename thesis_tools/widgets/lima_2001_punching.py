"""The explorers of Lima (2001) on punching: perimeters, studs, the calibration and the editions."""

from dataclasses import replace
from functools import cache, lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.punching import plot_beta, plot_cumulative, plot_utilisation
from thesis_tools.figures.punching_sketches import sketch_cone, sketch_perimeters
from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE, RED, SKY
from thesis_tools.punching import (
    CONTOURS,
    DETAILING,
    Connection,
    Loads,
    Opening,
    Rules,
    StudDesign,
    Studs,
    Verification,
    design_studs,
    perimeter,
    verify,
)
from thesis_tools.stats import kolmogorov_smirnov, lilliefors
from thesis_tools.studies.lima_2001.punching import (
    CASES,
    COLUMNS,
    LEVEL,
    S0,
    STUD_AREA,
    annex_table,
    example,
    proposed_rules,
    rebuilt_beta,
    sample_summary,
    samples,
)
from thesis_tools.units import cm, cm2, percent
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["calibration_explorer", "editions_explorer", "perimeter_explorer", "stud_designer"]

_ROUND = "interior, circular (c1)"
_HOLE = 30 * cm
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
_QUANTITIES = {
    "eta_Wp1": "η of Wp1 on C″",
    "eta_Wp2": "η of Wp2 on C″",
    "eta_e1": "η of e* on C",
    "eta_e2": "η of e* on C″",
    **{f"beta_{name}": f"β on {symbol}" for name, symbol in CONTOURS.items()},
}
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
    plan, graph = figure.subplots(1, 2)
    sketch_perimeters(connection, dimensions=False, trim_long_columns=trim, ax=plan)
    plot_beta(connection, Rules(2000, trim_long_columns=trim), ax=graph).set_ylim(0.9, 3)
    found = perimeter(connection, 2 * d * cm, trim_long_columns=trim)
    reduced = f"u* = {found.u / cm:.1f} cm, e* = {found.e1 / cm:.1f} cm"
    length = reduced if connection.free_edges else f"u = {found.u / cm:.1f} cm"
    return f"On C′: {length}, Wp1 = {found.Wp1 / cm2:.0f} cm²."


def _draw_studs(
    figure: Figure, column: str, method: str, per_ring: int, rings: int, sr: float, stud: str, load: float
) -> str:
    connection, loads = _example(column)[0], _scaled_loads(column, load)
    studs = Studs.in_rings(per_ring=per_ring, rings=rings, stud_area=_STUDS[stud], s0=S0, sr=sr * cm)
    connection = replace(connection, studs=studs if per_ring else None)
    result = verify(connection, loads, proposed_rules(*_METHODS[method]))
    plan, bars = figure.subplots(1, 2)
    sketch_perimeters(connection, dimensions=False, ax=plan)
    plot_utilisation(result, ax=bars).set_ylim(0, 1.1 * max(1.4, float(result.utilisation)))

    verdict = "Every stress passes" if result.ok else f"It fails on {_failing(result)}"
    broken = "; ".join(DETAILING[flag] for flag in result.flags if flag in DETAILING) or "every rule is met"
    spacing = min(sr * cm, 0.75 * float(connection.d))
    least = _least_studs(column, method, load, stud, spacing)
    layout = f"{least.rings:.0f} rings of {least.per_ring:.0f} studs"
    advice = f"With sr = {spacing / cm:.3g} cm, the smallest layout that passes is {layout}."
    if not least.rings:
        advice = (
            "The concrete crushes at the face: no studs can help." if least.crushes else "It needs no studs."
        )
    return f"{verdict}.{f' Layout: {broken}.' if per_ring else ''}\n{advice}"


def _scaled_loads(column: str, factor: float) -> Loads:
    loads = _example(column)[1]
    return Loads(factor * loads.F, factor * loads.M1, factor * loads.M2)


@lru_cache(maxsize=256)
def _least_studs(column: str, method: str, load: float, stud: str, sr: float) -> StudDesign:
    connection, rules = _example(column)[0], proposed_rules(*_METHODS[method])
    return design_studs(connection, _scaled_loads(column, load), rules, stud_area=_STUDS[stud], s0=S0, sr=sr)


def _failing(result: Verification) -> str:
    return ", ".join(CONTOURS[name] for name, check in result.contours.items() if check.utilisation > 1)


def _draw_calibration(figure: Figure, sample: str, **switches: bool) -> str:
    slips = [name for name, on in switches.items() if on]
    table, quantity = _SAMPLES[sample]
    rows, case = annex_table(table, slips), CASES[table]
    values = rows[quantity].to_numpy()
    summary = sample_summary(table, quantity, values)
    plan, histogram, curves = figure.subplots(1, 3, width_ratios=(2, 3, 3))
    c1, c2, d = (rows[name].iloc[int(values.argmax())] for name in ("c1_cm", "c2_cm", "d_cm"))
    highest = Connection(case.position, c1 * cm, c2 * cm, d * cm, fck=30, rho=0.01)
    sketch_perimeters(
        highest, dimensions=False, title=f"the highest case:\n{c1:g} × {c2:g} cm, d = {d:g} cm", ax=plan
    )

    counts, edges = np.histogram(values, bins=20)
    histogram.stairs(counts, edges, fill=True, color=SKY)
    for name, colour, dashes, height in (("quantile", BLACK, "-", 0.93), ("adopted", RED, "--", 0.83)):
        histogram.axvline(summary[name], ymax=0.78, color=colour, linestyle=dashes)
        label = f"{name} {summary[name]:.2f}"
        histogram.text(0.98, height, label, color=colour, ha="right", transform=histogram.transAxes)
    histogram.set(xlabel=_QUANTITIES[quantity], ylabel="cases", ylim=(0, 1.3 * counts.max()))

    factor = (
        f"The adopted factor is safe for {summary['counted_pct']:.0f} % of the cases; "
        f"the normal curve predicts {summary['normal_pct']:.0f} %."
    )
    if quantity.startswith("beta"):
        rebuilt = rebuilt_beta(case.position, case.long, quantity, slips)
        factor += f"\nWith these switches, Table 2.10 would have β = {rebuilt:.1f}."
    if np.ptp(values) == 0:
        curves.set_axis_off()
        return f"{factor}\nEvery value is the same, so there is no distribution to test."
    plot_cumulative(values, xlabel=_QUANTITIES[quantity], ax=curves)
    # The two tests have the same gap, and differ in its limit.
    fitted = lilliefors(values, LEVEL)
    limits = {"Kolmogorov-Smirnov": _kolmogorov_limit(values.size), "Lilliefors": fitted.limit}
    verdicts = (
        f"{name} {'rejects' if fitted.statistic > limit else 'does not reject'} it (limit {limit:.3f})"
        for name, limit in limits.items()
    )
    return f"{factor}\nNormal curve, 1 % level: {', '.join(verdicts)}."


@cache
def _kolmogorov_limit(size: int) -> float:
    """It is slow to find, and depends on the size of the sample alone."""
    return kolmogorov_smirnov(np.arange(size), LEVEL).limit


def _draw_editions(figure: Figure, fck: float, d: float, more_steel: float) -> str:
    grid = figure.add_gridspec(2, 2, height_ratios=(2, 3))
    section, curves, bars = (figure.add_subplot(place) for place in (grid[0, :], grid[1, 0], grid[1, 1]))
    depths, slabs = np.linspace(8, 40, 129), {}
    for column in COLUMNS:
        connection, loads = _example(column)
        h = d * cm + (connection.h or 0) - connection.d
        changed = replace(connection, d=d * cm, h=h, fck=fck, rho=more_steel * connection.rho)
        slabs[column] = changed, loads
    rho = slabs["P6"][0].rho
    sketch_cone(slabs["P6"][0], notes=False, ax=section).set(xlim=(-170, 170), ylim=(-52, 46))
    for edition, colour, dashes in ((1978, GREY, ":"), (2000, BLUE, "-"), (2023, ORANGE, "--")):
        limit = Rules(edition).tau_Rd1(fck, depths * cm, rho)
        curves.plot(depths, limit, color=colour, linestyle=dashes)
        shift, align = (-0.05, "top") if edition == 2023 else (0.02, "bottom")
        curves.text(8.3, np.max(limit) + shift, str(edition), color=colour, va=align)
    curves.axvline(d, color=BLACK, linewidth=0.8)
    curves.set(xlabel="effective depth d (cm)", ylabel="τRd1 of P6 (MPa)", xlim=(8, 40), ylim=(0, 2))

    lines, highest = [f"At P6, ρ = {rho / percent:.2f} %."], 1.2
    for edition, shift, colour, hatch in ((2000, -0.2, BLUE, ""), (2023, 0.2, ORANGE, "//")):
        results = {column: verify(*slab, Rules(edition)) for column, slab in slabs.items()}
        heights = [float(result.utilisation) for result in results.values()]
        places = np.arange(len(COLUMNS)) + shift
        bars.bar(places, heights, 0.4, color=colour, hatch=hatch, ec="white", label=str(edition))
        for place, height in zip(places, heights, strict=True):
            bars.text(place, max(height, 1) + 0.02, f"{height:.2f}", color=colour, ha="center", va="bottom")
        failing = [f"{name} fails on {_failing(r)}" for name, r in results.items() if not r.ok]
        lines.append(f"{edition}: {'; '.join(failing) or 'all three pass'}.")
        highest = max(highest, *heights)
    bars.axhline(1, color=RED, linewidth=1.2)
    bars.set_xticks(range(len(COLUMNS)), COLUMNS)
    bars.set(ylim=(0, 1.3 * highest), ylabel="highest τSd / τRd", xlabel="column")
    bars.legend(ncols=2, loc="upper center", borderaxespad=0)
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
        "trim": Switch("Lima's rule for long columns"),
    },
    (9, 4),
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
        "load": Slider("multiply the loads by", 0.5, 2.0, 0.05, 1.0),
    },
    (9, 4),
)

calibration_explorer = Explorer(
    _draw_calibration,
    {
        "sample": Choice("sample", tuple(dict.fromkeys([_FIRST_SAMPLE, *_SAMPLES]))),
        **{slip: Switch(label, True) for slip, label in _SLIP_LABELS.items()},
    },
    (9, 3.3),
)

editions_explorer = Explorer(
    _draw_editions,
    {
        "fck": Slider("fck (MPa)", 20, 50, 1, 30),
        "d": Slider("effective depth d (cm)", 10.0, 30.0, 0.25, 14.75),
        "more_steel": Slider("multiply ρ by", 0.5, 4.0, 0.05, 1.0),
    },
    (9, 5),
)
