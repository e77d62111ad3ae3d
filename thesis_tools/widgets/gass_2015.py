"""The explorers of Gass (2015). A model is solved the first time it is asked for, then remembered."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from thesis_tools.figures.gass_sketches import sketch_elevation, sketch_plan
from thesis_tools.figures.stability import plot_column_moments, plot_pressure
from thesis_tools.figures.style import BLACK, BLUE, RED
from thesis_tools.figures.sway_sketches import sketch_swayed_building
from thesis_tools.figures.wind_sketches import sketch_floor_forces
from thesis_tools.stability import Floors, Wind, gamma_z, p_delta
from thesis_tools.studies import gass_2015
from thesis_tools.studies.gass_2015 import COLUMNS, SECTIONS, Case, Modelling
from thesis_tools.studies.gass_2015.geometry import BAY, BAYS, levels
from thesis_tools.units import GPa, kN, kNm, m, percent
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["moment_explorer", "shape_explorer", "slab_explorer", "slips_explorer", "wind_explorer"]

_LUMPING = {"q at the storey's top": "storey_top", "q at the floor's level": "floor_level"}


def _draw_wind(
    figure: Figure, v0: float, category: str, size_class: str, storeys: int, lumping: str, cut_off: bool
) -> str:
    wind, z = Wind(v0, category, size_class, cut_off=cut_off), levels(storeys)
    forces = wind.floor_forces(z, BAYS * BAY, 1.3, lumping=_LUMPING[lumping])
    left, right = figure.subplots(1, 2, width_ratios=(1, 1.2))
    sketch_floor_forces(z, forces, largest=90 * kN, top=12 * m, ax=left)
    plot_pressure(wind, z, ax=right)
    right.set_xlim(0, max(1.6, right.get_xlim()[1]))
    return (
        f"Sum of the floor forces {forces.sum() / kN:.1f} kN; overturning moment {forces @ z / kNm:.0f} kN·m."
    )


def _draw_shape(figure: Figure, storeys: int, section: str, wind_deg: int, scale: int) -> str:
    case, z = Case(storeys, section, 1, wind_deg), levels(storeys)
    sway, _ = gass_2015.wind_sway(case)
    plan, elevation, graph = figure.subplots(1, 3, width_ratios=(1.05, 1.3, 0.9))
    sketch_plan(section, winds=(wind_deg,), labels=False, ax=plan)
    sketch_elevation(case, scale=scale, ax=elevation)
    graph.plot(np.r_[0, sway], np.r_[0, z] / m, "o-", color=BLUE, markersize=4)
    graph.set(xlim=(0, 70), ylim=(0, 12.8), xlabel="sway (mm)", ylabel="height (m)")
    return f"Under the characteristic wind the roof sways {sway[-1]:.1f} mm, or H/{z[-1] / sway[-1]:.0f}."


def _draw_slab(
    figure: Figure, section: str, wind_deg: int, modulus: float, torsion: float, shear: bool
) -> str:
    modelling = Modelling(slab_modulus=modulus * GPa, torsion=torsion * percent, shear=shear)
    case = Case(2, section, 2, wind_deg)
    place, Mx, My = gass_2015.printed_p1(case)
    computed, in_print = gass_2015.columns(case, modelling).moments(wind_deg)[:, 0], np.empty((2, 2))
    in_print[place] = My if wind_deg == 0 else -Mx
    left, right = figure.subplots(1, 2)
    sketch_elevation(case, modelling, scale=200, marked="P1", ax=left)
    plot_column_moments(levels(2), {"P1, model": computed, "P1, printed": in_print}, ax=right)
    roof, printed_roof = gass_2015.floors(case, modelling).u[-1], gass_2015.printed_floors(case).u[-1]
    sway_pct, moment = gass_2015.misfit(2, section, modelling)
    return (
        f"The roof sways {roof:.2f} mm in the model and {printed_roof:.2f} mm in the print.\n"
        f"Largest misfit in either direction: sway {sway_pct:.1f} %, moment {(moment or 0) / kNm:.2f} kN·m."
    )


def _draw_slips(figure: Figure, storeys: int, section: str, wind_deg: int, **slips: bool) -> str:
    case = Case(storeys, section, 1, wind_deg)
    switched, right = gass_2015.floors_with_slips(case, **slips), gass_2015.printed_floors(case)
    left, graph = figure.subplots(1, 2)
    sketch_swayed_building(switched, labels="numbers", ax=left)
    _plot_shares(graph, switched, right)
    return (
        f"M1 = {switched.overturning_moment / kNm:.1f} kN·m, ΔM = {switched.added_moment / kNm:.1f} kN·m: "
        f"γz with these slips {gamma_z(switched).value:.3f}.\nCorrect γz {gamma_z(right).value:.3f}; "
        f"P-Delta by fictitious forces {p_delta(right).amplification:.3f}."
    )


def _plot_shares(ax: Axes, switched: Floors, right: Floors) -> None:
    floors = np.arange(1, len(right.z) + 1)
    for name, table, colour, offset in (
        ("with these slips", switched, RED, 0.17),
        ("correct", right, BLUE, -0.17),
    ):
        shares = table.P * table.u / kNm
        ax.hlines(floors + offset, 0, shares, color=colour, linewidth=13, label=name)
        for floor, share in zip(floors, shares, strict=True):
            ax.text(share, floor + offset, f" {share:.3g}", color=BLACK, va="center", size=9)
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, handlelength=1)
    ax.locator_params(axis="y", integer=True, min_n_ticks=1)
    ax.set(xlim=(0, 1.4 * (switched.P * switched.u).max() / kNm), ylim=(0.4, len(floors) + 0.6))
    ax.set(xlabel="load × sway: the floor's share of ΔM (kN·m)", ylabel="floor")


def _draw_moments(figure: Figure, section: str, wind_deg: int, column: str, amplifier: float) -> str:
    case, z = Case(4, section, 2, wind_deg), levels(4)
    gravity, first, amplified = (
        gass_2015.columns(case, amplifier=factor).moments(wind_deg)[:, COLUMNS.index(column)]
        for factor in (0, 1, amplifier)
    )
    left, right = figure.subplots(1, 2, width_ratios=(1, 1.15))
    # Magnified so that the unfactored wind moves the roof by 1.2 m on the drawing.
    scale = 1.2 * m / gass_2015.wind_sway(case)[0][-1]
    sketch_elevation(case, scale=scale, amplifier=amplifier, marked=column, ax=left)
    plot_column_moments(z, {"total": amplified, "gravity": gravity, "wind": amplified - gravity}, ax=right)
    return (
        f"{column}, ground storey, from first order to {amplifier:.2f} times the wind, in kN·m: base from "
        f"{first[0, 0] / kNm:.1f} to {amplified[0, 0] / kNm:.1f}; "
        f"top from {first[0, 1] / kNm:.1f} to {amplified[0, 1] / kNm:.1f}."
    )


_STOREYS = Choice("storeys", (4, 2))
_SECTION = Choice("columns, X by Y (cm)", SECTIONS)
_WIND = Choice("wind direction (°)", (90, 0))

wind_explorer = Explorer(
    _draw_wind,
    {
        "v0": Slider("basic speed V0 (m/s)", 30, 50, 1, 45),
        "category": Choice("terrain category", ("IV", "I", "II", "III", "V")),
        "size_class": Choice("size class", ("A", "B", "C")),
        "storeys": Slider("storeys of 3 m", 1, 15, 1, 4),
        "lumping": Choice("pressure on a storey", tuple(_LUMPING)),
        "cut_off": Switch("hold S2 near the ground"),
    },
    (8, 3.6),
)

shape_explorer = Explorer(
    _draw_shape,
    {
        "storeys": _STOREYS,
        "section": _SECTION,
        "wind_deg": _WIND,
        "scale": Slider("magnification (times)", 0, 200, 10, 40),
    },
    (9, 3.8),
)

slab_explorer = Explorer(
    _draw_slab,
    {
        "section": _SECTION,
        "wind_deg": _WIND,
        "modulus": Slider("slab modulus (GPa)", 10, 300, 10, 30),
        "torsion": Slider("torsion kept (%)", 5, 100, 5, 15),
        "shear": Switch("shear deformation", True),
    },
    (8, 3.6),
)

slips_explorer = Explorer(
    _draw_slips,
    {
        "storeys": _STOREYS,
        "section": _SECTION,
        "wind_deg": _WIND,
        "column_forces": Switch("slip: column forces", True),
        "swapped_wind": Switch("slip: swapped wind forces", True),
        "negative_p5": Switch("slip: P5 negative", True),
    },
    (8.6, 3.9),
)

moment_explorer = Explorer(
    _draw_moments,
    {
        "section": Choice("columns, X by Y (cm)", ("20x80", "20x20", "20x40", "80x20")),
        "wind_deg": Choice("wind direction (°)", (0, 90)),
        "column": Choice("column", COLUMNS),
        "amplifier": Slider("factor on the wind", 0.0, 3.0, 0.05, 1.3),
    },
    (8.6, 4),
)
