"""Interfaces against the codes' limits."""

from functools import cache

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from thesis_tools.figures.bracing_sketches import sketch_storeys
from thesis_tools.figures.masonry import plot_demands, plot_group
from thesis_tools.masonry import (
    MasonryBuilding,
    Response,
    aci530_rule,
    allowable_stress_rule,
    bs5628_rule,
    flanged_cantilevers,
    limit_state_rule,
)
from thesis_tools.studies.oliveira_2009 import BUILDINGS, HEIGHTS, every_height, prism_strength
from thesis_tools.units import m
from thesis_tools.widgets import Choice, Explorer, Slider
from thesis_tools.widgets.oliveira_2009._standard import CUTS, building_of, forces_on

_KEYS = {name: key for key, name in BUILDINGS.items()}


@cache
def _after_cut(
    cut: str, storeys: int, direction: str
) -> tuple[MasonryBuilding, "pd.Series[float]", Response]:
    building = building_of(storeys) if cut == "none" else building_of(storeys).cut(f"G6 {cut}")
    response = flanged_cantilevers(building, forces_on(storeys, direction), direction)
    return building, building.gravity_stress(), response


def _draw_cutting(figure: Figure, cut: str, storeys: int, direction: str, strength: float) -> str:
    building, tau_v, response = _after_cut(cut, storeys, direction)
    tau_h, rule = response.interface_stress.max(), limit_state_rule(strength)
    used = pd.Series(np.asarray(rule.utilisation(tau_v, tau_h)), tau_v.index)
    left, right = figure.subplots(1, 2)
    plot_group(
        building.groups[5], used, limit=1, decimals=2, lengths=False, numbers=True, ax=left
    ).set_axis_off()
    left.set_title("Group 6: demand / limit", y=1.0)
    plot_demands(tau_v, tau_h, rule, ax=right).set_title("The whole building")
    repeats, sway = building.interfaces, response.sway.iloc[-1]
    return f"Interfaces that fail: {repeats[used > 1].sum()} of {repeats.sum()}. Top sway {sway:.2f} mm."


@cache
def _stresses(building: str, storeys: int, direction: str) -> list[tuple[object, pd.DataFrame]]:
    table = every_height(building)
    return list(table[(table["storeys"] == storeys) & (table["direction"] == direction)].groupby("model"))


def _draw_failures(
    figure: Figure,
    building: str,
    storeys: int,
    direction: str,
    rule: str,
    strength: float,
    partial_factor: float,
    peak_factor: float,
) -> str:
    chosen = {
        "draft revision": limit_state_rule(strength, partial_factor),
        "NBR 10837:1989": allowable_stress_rule(),
        "ACI 530:1999": aci530_rule(prism_strength(_KEYS[building], storeys)),
        "BS 5628:1992": bs5628_rule("block", "ii"),
    }[rule]
    elevation, *axes = figure.subplots(1, 3, width_ratios=(0.55, 1, 1))
    # The real buildings' plans and loads are lost, so the picture shows only the height.
    levels = building_of(storeys).levels
    sketch_storeys(levels, np.ones(storeys), 10 * m, tallest=building_of(16).levels[-1], ax=elevation)
    counts = []
    for (model, rows), ax in zip(_stresses(_KEYS[building], storeys, direction), axes, strict=True):
        tau_v, tau_h = rows["tau_V_MPa"].to_numpy() * peak_factor / 3, rows["tau_H_MPa"].to_numpy()
        plot_demands(tau_v, tau_h, chosen, legend=ax is axes[1], ax=ax).set_title(f"Model {model}, storey 1")
        fails = np.asarray(chosen.utilisation(tau_v, tau_h)) > 1
        counts.append(f"{rows['repeats'][fails].sum()} of {rows['repeats'].sum()} by Model {model}")
    top = max(ax.get_ylim()[1] for ax in axes)
    for ax in axes:
        ax.set_ylim(0, top)
    axes[1].set_ylabel("")
    return f"Interfaces that fail at least one condition: {', '.join(counts)}."


cutting_explorer = Explorer(
    _draw_cutting,
    {
        "cut": Choice("cut in group 6", CUTS),
        "storeys": Choice("storeys", HEIGHTS),
        "direction": Choice("wind along", ("x", "y")),
        "strength": Slider("strength fvk (MPa)", 0.2, 1.1, 0.05, 0.35),
    },
    (9, 3.8),
)
failure_explorer = Explorer(
    _draw_failures,
    {
        "building": Choice("building", tuple(BUILDINGS.values())),
        "storeys": Choice("storeys", HEIGHTS[::-1]),
        "direction": Choice("wind along", ("y", "x")),
        "rule": Choice("rule", ("draft revision", "NBR 10837:1989", "ACI 530:1999", "BS 5628:1992")),
        "strength": Slider("draft: strength fvk (MPa)", 0.2, 1.1, 0.05, 0.35),
        "partial_factor": Slider("draft: partial factor", 1.5, 3, 0.1, 2.5),
        "peak_factor": Slider("peak over mean stress", 1, 3, 0.5, 3),
    },
    (9, 3.8),
)
