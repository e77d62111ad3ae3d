"""Wall groups under gravity and wind."""

from dataclasses import replace
from functools import cache, lru_cache

import pandas as pd
from matplotlib.figure import Figure

from thesis_tools.figures.masonry import plot_group, plot_loads, plot_profiles
from thesis_tools.figures.masonry_sketches import sketch_flanged_section
from thesis_tools.masonry import (
    Response,
    WallGroup,
    flanged_cantilevers,
    flanged_section,
    isolated_group,
    space_frame,
)
from thesis_tools.studies.oliveira_2009 import HEIGHTS
from thesis_tools.units import kN, m
from thesis_tools.widgets import Choice, Explorer, Slider, Switch
from thesis_tools.widgets.oliveira_2009._standard import CUTS, analysed, building_of, forces_on, group_named

_WALLS = {"PX3": ("x", "G6 II-4"), "PX15": ("x", "G7 I-3"), "PX4": ("x", "G9 I-2"), "PY8": ("y", "G7 II-3")}


def _draw_gravity(
    figure: Figure, slab_2: float, slab_4: float, length_4: float, peak_factor: float, cut: str
) -> str:
    first, second, third, fourth = group_named("G6").segments
    second = replace(second, load=second.load + slab_2)
    fourth = replace(fourth, load=fourth.load + slab_4, end=(fourth.start[0], length_4 * m))
    group = WallGroup([first, second, third, fourth], cuts=() if cut == "none" else (cut,))
    loads = isolated_group(group, building_of(4).clear_height, peak_factor)
    left, right = figure.subplots(1, 2)
    plot_group(group, loads.stress, limit=0.10, lengths=False, numbers=True, ax=left).set_axis_off()
    left.set_title("τV (MPa); a box means over 0.10", y=1.0)
    left.set_ylim(-0.7, max(3.2, length_4 + 0.5))
    plot_loads(group, loads, ax=right).set_ylim(0, 26)
    worst = str(loads.stress.round(9).idxmax())
    return (
        f"Worst interface: {worst}, {loads.force[worst] / kN:.1f} kN and {loads.stress[worst]:.3f} MPa. "
        f"Heaviest load at the base: {loads.line_load.max():.2f} kN/m a storey."
    )


@cache
def _cantilevers(flange_limit: float, storeys: int) -> Response:
    return flanged_cantilevers(building_of(storeys), forces_on(storeys, "x"), "x", flange_limit=flange_limit)


def _draw_flanges(figure: Figure, flange_limit: float, storeys: int) -> str:
    limited, frame, group = (
        _cantilevers(flange_limit, storeys),
        analysed(storeys, "x", "2"),
        group_named("G6"),
    )
    left, right = figure.subplots(1, 2)
    sketch_flanged_section(
        group,
        "PX3",
        flange_limit,
        interfaces=["II-4"],
        dimensions=False,
        title="PX3 and its flanges",
        ax=left,
    )
    profiles = {"Model 1": limited.sway, "Model 2": frame.sway}
    plot_profiles(profiles, "sway along X (mm)", legend="lower right", ax=right)
    inertia = flanged_section(group, "PX3", flange_limit).inertia / m**4
    stress = limited.interface_stress["G6 II-4"][1]
    return (
        f"PX3: I = {inertia:.3f} m⁴; τH at II-4 = {stress:.4f} MPa in storey 1.\n"
        f"Top sway: {limited.sway.iloc[-1]:.1f} mm by Model 1, {frame.sway.iloc[-1]:.1f} mm by Model 2."
    )


@lru_cache(maxsize=64)
def _frame(storeys: int, direction: str, shear: bool, arm_power: float) -> Response:
    forces = forces_on(storeys, direction)
    return space_frame(
        building_of(storeys), forces, direction, shear_deformation=shear, arm_stiffness=10.0**arm_power
    )


def _draw_models(figure: Figure, wall: str, storeys: int, shear: bool, arm_power: float) -> str:
    direction, interface = _WALLS[wall]
    group, name = interface.split()
    models = {
        "Model 1": analysed(storeys, direction, "1"),
        "Model 2": _frame(storeys, direction, shear, arm_power),
        "Model 1C": analysed(storeys, direction, "1C"),
    }
    plan, left, right = figure.subplots(1, 3)
    sketch_flanged_section(
        group_named(group), wall, interfaces=[name], dimensions=False, title=f"{wall}, in {group}", ax=plan
    )
    # One size of sheet keeps the plans to one scale, and spares a new layout for each wall.
    (x, y), half = (sum(plan.get_xlim()) / 2, sum(plan.get_ylim()) / 2), 2.3
    plan.set(xlim=(x - half, x + half), ylim=(y - half, y + half))
    shears: dict[str, pd.Series] = {label: r.shear[wall] / kN for label, r in models.items()}
    plot_profiles(shears, f"shear in {wall} (kN)", legend="lower left", ax=left)
    stresses = {label: r.interface_stress[interface] for label, r in models.items()}
    plot_profiles(stresses, f"τH at {name} (MPa)", legend=None, ax=right).set_ylabel("")
    base = ", ".join(f"{label} {values[1]:.2f}" for label, values in shears.items())
    sways = ", ".join(f"{label} {r.sway.iloc[-1]:.2f}" for label, r in models.items())
    return f"Base shear (kN): {base}.\nTop sway (mm): {sways}."


gravity_explorer = Explorer(
    _draw_gravity,
    {
        "slab_2": Slider("slab on segment 2 (kN/m)", 0, 15, 0.5, 0),
        "slab_4": Slider("slab on segment 4 (kN/m)", 0, 15, 0.5, 0),
        "length_4": Slider("length of segment 4 (m)", 0.68, 4.88, 0.15, 1.88),
        "peak_factor": Slider("peak over mean stress", 1, 3, 0.5, 3),
        "cut": Choice("cut an interface", CUTS),
    },
    (9, 3.6),
)
flange_explorer = Explorer(
    _draw_flanges,
    {
        "flange_limit": Slider("flange limit (thicknesses)", 0, 22, 1, 6),
        "storeys": Choice("storeys", HEIGHTS[::-1]),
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
