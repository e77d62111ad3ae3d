"""Wall groups under gravity and wind."""

from dataclasses import replace
from functools import cache, lru_cache

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from thesis_tools.figures.masonry import (
    plot_demands,
    plot_flanged_section,
    plot_group,
    plot_loads,
    plot_profiles,
)
from thesis_tools.masonry import (
    MasonryBuilding,
    Response,
    WallGroup,
    allowable_stress_rule,
    flanged_cantilevers,
    flanged_section,
    isolated_group,
    limit_state_rule,
    space_frame,
)
from thesis_tools.studies.oliveira_2009 import BUILDINGS, analyse, floor_forces, standard_building
from thesis_tools.studies.oliveira_2009._failures import every_height
from thesis_tools.studies.oliveira_2009._standard import CLEAR_HEIGHT, HEIGHTS
from thesis_tools.units import kN, m
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer

_building, _forces, _analysed = cache(standard_building), cache(floor_forces), cache(analyse)
_CUTS = ("none", "I-1", "I-2", "I-3", "II-4")
_TALLEST_FIRST = HEIGHTS[::-1]
_WALLS = {"PX3": ("x", "G6 II-4"), "PX15": ("x", "G7 I-3"), "PX4": ("x", "G9 I-2"), "PY8": ("y", "G7 II-3")}


def _group_6() -> WallGroup:
    return _building(4).groups[5]


def _draw_gravity(
    figure: Figure, slab_2: float, slab_4: float, length_4: float, peak_factor: float, cut: str
) -> str:
    first, second, third, fourth = _group_6().segments
    second = replace(second, load=second.load + slab_2)
    fourth = replace(fourth, load=fourth.load + slab_4, end=(fourth.start[0], length_4 * m))
    group = WallGroup([first, second, third, fourth], cuts=() if cut == "none" else (cut,))
    loads = isolated_group(group, CLEAR_HEIGHT, peak_factor)
    left, right = figure.subplots(1, 2)
    plot_group(group, loads.stress, limit=0.10, ax=left).set_title("τV (MPa); boxed above 0.10")
    plot_loads(group, loads, ax=right)
    worst = str(loads.stress.round(9).idxmax())
    return (
        f"Worst interface: {worst}, {loads.force[worst] / kN:.1f} kN and {loads.stress[worst]:.3f} MPa. "
        f"Heaviest load at the base: {loads.line_load.max():.2f} kN/m a storey."
    )


def _draw_flanges(figure: Figure, flange_limit: float, storeys: int) -> str:
    limited = flanged_cantilevers(_building(storeys), _forces(storeys, "x"), "x", flange_limit=flange_limit)
    frame = _analysed(storeys, "x", "2")
    left, right = figure.subplots(1, 2)
    plot_flanged_section(_group_6(), "PX3", flange_limit, ax=left).set_title("PX3 and its flanges")
    plot_profiles({"Model 1": limited.sway, "Model 2": frame.sway}, "sway along X (mm)", ax=right)
    inertia = flanged_section(_group_6(), "PX3", flange_limit).inertia / m**4
    stress = limited.interface_stress["G6 II-4"][1]
    return (
        f"PX3: I = {inertia:.3f} m⁴; τH at II-4 = {stress:.4f} MPa in storey 1.\n"
        f"Top sway: {limited.sway.iloc[-1]:.1f} mm by Model 1, {frame.sway.iloc[-1]:.1f} mm by Model 2."
    )


@lru_cache(maxsize=32)
def _frame(storeys: int, direction: str, shear: bool, arm_power: float) -> Response:
    forces = _forces(storeys, direction)
    return space_frame(
        _building(storeys), forces, direction, shear_deformation=shear, arm_stiffness=10.0**arm_power
    )


def _draw_models(figure: Figure, wall: str, storeys: int, shear: bool, arm_power: float) -> str:
    direction, interface = _WALLS[wall]
    models = {
        "Model 1": _analysed(storeys, direction, "1"),
        "Model 2": _frame(storeys, direction, shear, arm_power),
        "Model 1C": _analysed(storeys, direction, "1C"),
    }
    left, right = figure.subplots(1, 2, sharey=True)
    plot_profiles({name: r.shear[wall] / kN for name, r in models.items()}, f"shear in {wall} (kN)", ax=left)
    stresses = {name: r.interface_stress[interface] for name, r in models.items()}
    plot_profiles(stresses, f"τH at {interface} (MPa)", ax=right).set_ylabel("")
    shears = ", ".join(f"{name} {r.shear[wall][1] / kN:.2f}" for name, r in models.items())
    sways = ", ".join(f"{name} {r.sway.iloc[-1]:.2f}" for name, r in models.items())
    return f"Base shear (kN): {shears}.\nTop sway (mm): {sways}."


@cache
def _after_cut(
    cut: str, storeys: int, direction: str
) -> tuple[MasonryBuilding, "pd.Series[float]", Response]:
    building = _building(storeys) if cut == "none" else _building(storeys).cut(f"G6 {cut}")
    response = flanged_cantilevers(building, _forces(storeys, direction), direction)
    return building, building.gravity_stress(), response


def _draw_cutting(figure: Figure, cut: str, storeys: int, direction: str, strength: float) -> str:
    building, tau_v, response = _after_cut(cut, storeys, direction)
    tau_h, rule = response.interface_stress.max(), limit_state_rule(strength)
    used = pd.Series(np.asarray(rule.utilisation(tau_v, tau_h)), tau_v.index)
    left, right = figure.subplots(1, 2)
    plot_group(building.groups[5], used, limit=1, decimals=2, ax=left).set_title("Group 6: demand over limit")
    plot_demands(tau_v, tau_h, rule, ax=right).set_title("The whole building")
    repeats, sway = building.interfaces, response.sway.iloc[-1]
    return f"{repeats[used > 1].sum()} of {repeats.sum()} interfaces fail. Top sway {sway:.2f} mm."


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
    stresses = every_height(next(key for key, name in BUILDINGS.items() if name == building))
    stresses = stresses[(stresses["storeys"] == storeys) & (stresses["direction"] == direction)]
    chosen = (
        limit_state_rule(strength, partial_factor) if rule == "draft revision" else allowable_stress_rule()
    )
    counts = []
    for (model, rows), ax in zip(stresses.groupby("model"), figure.subplots(1, 2), strict=True):
        tau_v = rows["tau_V_MPa"] * peak_factor / 3
        plot_demands(tau_v, rows["tau_H_MPa"], chosen, ax=ax).set_title(f"Model {model}")
        fails = np.asarray(chosen.utilisation(tau_v, rows["tau_H_MPa"])) > 1
        counts.append(f"{rows['repeats'][fails].sum()} of {rows['repeats'].sum()} by Model {model}")
    first, second = figure.axes
    for ax in figure.axes:
        ax.set_ylim(0, max(first.get_ylim()[1], second.get_ylim()[1]))
    return f"Interfaces that fail at least one condition: {', '.join(counts)}."


gravity_explorer = Explorer(
    _draw_gravity,
    {
        "slab_2": Slider("slab on segment 2 (kN/m)", 0, 15, 0.5, 0),
        "slab_4": Slider("slab on segment 4 (kN/m)", 0, 15, 0.5, 0),
        "length_4": Slider("length of segment 4 (m)", 0.68, 4.88, 0.15, 1.88),
        "peak_factor": Slider("peak over mean stress", 1, 3, 0.5, 3),
        "cut": Choice("cut an interface", _CUTS),
    },
    (9, 3.6),
)
flange_explorer = Explorer(
    _draw_flanges,
    {
        "flange_limit": Slider("flange limit (thicknesses)", 0, 22, 1, 6),
        "storeys": Choice("storeys", _TALLEST_FIRST),
    },
    (9, 3.4),
)
models_explorer = Explorer(
    _draw_models,
    {
        "wall": Choice("wall", tuple(_WALLS)),
        "storeys": Choice("storeys", HEIGHTS),
        "shear": Switch("Model 2 deforms in shear", True),
        "arm_power": Slider("arm stiffness (power of 10)", -4, 3, 1, 0),
    },
    (9, 3.4),
)
cutting_explorer = Explorer(
    _draw_cutting,
    {
        "cut": Choice("cut in group 6", _CUTS),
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
        "storeys": Choice("storeys", _TALLEST_FIRST),
        "direction": Choice("wind along", ("y", "x")),
        "rule": Choice("rule", ("draft revision", "NBR 10837:1989")),
        "strength": Slider("draft: strength fvk (MPa)", 0.2, 1.1, 0.05, 0.35),
        "partial_factor": Slider("draft: partial factor", 1.5, 3, 0.1, 2.5),
        "peak_factor": Slider("peak over mean stress", 1, 3, 0.5, 3),
    },
    (9, 3.8),
)
