"""The explorers of Gass (2015). A model is solved the first time it is asked for, then remembered."""

from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.frames import plot_frame
from thesis_tools.figures.stability import (
    plot_column_moments,
    plot_floor_forces,
    plot_gamma_z,
    plot_pressure,
    plot_sways,
)
from thesis_tools.figures.style import BLACK, BLUE, GREEN, ORANGE, SKY
from thesis_tools.stability import Wind, gamma_z
from thesis_tools.studies import gass_2015
from thesis_tools.studies.gass_2015 import COLUMNS, SECTIONS, Case, Modelling
from thesis_tools.studies.gass_2015._inference import printed_p1
from thesis_tools.studies.gass_2015._inputs import BAY, BAYS, levels
from thesis_tools.studies.gass_2015._slips import added_moments
from thesis_tools.units import GPa, kN, kNm, percent
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["moment_explorer", "shape_explorer", "slab_explorer", "slips_explorer", "wind_explorer"]

_LUMPING = {"q at the storey's top": "storey_top", "q at the floor's level": "floor_level"}
_FLOOR_LOOKS = ((BLUE, ""), (SKY, "//"), (GREEN, ".."), (ORANGE, "xx"))

# A factorised model takes about 60 MB, so only the last two are kept.
_model = lru_cache(maxsize=2)(gass_2015.build)


def _draw_wind(
    figure: Figure, v0: float, category: str, size_class: str, storeys: int, lumping: str, cut_off: bool
) -> str:
    wind, z = Wind(v0, category, size_class, cut_off=cut_off), levels(storeys)
    forces = wind.floor_forces(z, BAYS * BAY, 1.3, lumping=_LUMPING[lumping])
    left, right = figure.subplots(1, 2)
    plot_pressure(wind, z, ax=left)
    plot_floor_forces(z, forces, ax=right)
    return (
        f"Sum of the floor forces {forces.sum() / kN:.1f} kN; overturning moment {forces @ z / kNm:.0f} kN·m."
    )


def _draw_shape(figure: Figure, storeys: int, section: str, wind_deg: int, scale: int) -> str:
    model = _model(storeys, section)
    solution = model.frame.linear(f"W{wind_deg}")
    ax: Any = figure.add_subplot(projection="3d")
    plot_frame(model.frame, solution, scale=scale, faint=model.slabs, ax=ax)
    # Seen from across the wind, so that the sway is not foreshortened.
    ax.view_init(elev=12, azim=-72 if wind_deg == 0 else -22)
    ax.xaxis.labelpad = 8
    sway = np.abs(solution.displacements[model.heads[-1], :2].mean(axis=0)).max()
    return (
        f"Under the characteristic wind the roof sways {sway:.1f} mm, or H/{levels(storeys)[-1] / sway:.0f}."
    )


def _draw_slab(
    figure: Figure, section: str, wind_deg: int, modulus: float, torsion: float, shear: bool
) -> str:
    modelling = Modelling(slab_modulus=modulus * GPa, torsion=torsion * percent, shear=shear)
    case = Case(2, section, 2, wind_deg)
    left, right = figure.subplots(1, 2)
    plot_sways(
        {"model": gass_2015.floors(case, modelling), "printed": gass_2015.printed_floors(case)}, ax=left
    )
    response, (place, Mx, My) = gass_2015.columns(case, modelling), printed_p1(case)
    computed, in_print = response.moments(wind_deg)[:, 0], np.empty((2, 2))
    in_print[place] = My if wind_deg == 0 else -Mx
    plot_column_moments(levels(2), {"P1, model": computed, "P1, printed": in_print}, ax=right)
    sway_pct, moment = gass_2015.misfit(2, section, modelling)
    return (
        f"Largest misfit in either direction: sway {sway_pct:.1f} %, moment {(moment or 0) / kNm:.2f} kN·m."
    )


def _draw_slips(
    figure: Figure,
    storeys: int,
    section: str,
    wind_deg: int,
    column_forces: bool,
    swapped_wind: bool,
    negative_p5: bool,
) -> str:
    case = Case(storeys, section, 1, wind_deg)
    chosen = gass_2015.replay(
        case, column_forces=column_forces, swapped_wind=swapped_wind, negative_p5=negative_p5
    )
    shares = np.column_stack(
        [
            added_moments(case, column_forces=column_forces, negative_p5=negative_p5),
            added_moments(case, column_forces=False, negative_p5=False),
        ]
    )
    left, right = figure.subplots(1, 2, width_ratios=(2, 3))
    below = np.zeros(2)
    for floor, (share, (colour, hatch)) in enumerate(zip(shares / kNm, _FLOOR_LOOKS, strict=False), start=1):
        look = {"color": colour, "hatch": hatch, "edgecolor": BLACK, "linewidth": 0.5}
        left.bar(["as switched", "correct"], share, 0.6, below, label=f"floor {floor}", **look)
        below = below + share
    left.set(ylabel="ΔM (kN·m)", ylim=(0, 1.3 * below.max()))
    left.legend(loc="upper center", ncols=2)
    values = {
        "as switched": chosen.value,
        "correct γz": gamma_z(gass_2015.floors(case)).value,
        "P-Delta": gass_2015.second_order(case).amplification,
    }
    plot_gamma_z(list(values), {"": list(values.values())}, ax=right)
    listed = "; ".join(f"{name} {value:.3f}" for name, value in values.items())
    return (
        f"M1 = {chosen.overturning_moment / kNm:.1f} kN·m, "
        f"ΔM = {chosen.added_moment / kNm:.1f} kN·m: {listed}."
    )


def _draw_moments(figure: Figure, section: str, wind_deg: int, column: str, amplifier: float) -> str:
    case, z = Case(4, section, 2, wind_deg), levels(4)
    gravity, first, amplified = (
        gass_2015.columns(case, amplifier=factor).moments(wind_deg)[:, COLUMNS.index(column)]
        for factor in (0, 1, amplifier)
    )
    left, right = figure.subplots(1, 2, sharex=True)
    plot_column_moments(z, {"gravity": gravity, f"wind × {amplifier:.2f}": amplified - gravity}, ax=left)
    plot_column_moments(z, {"first order": first, "with the amplified wind": amplified}, ax=right)
    return (
        f"{column}, ground storey, kN·m: base from {first[0, 0] / kNm:.1f} to {amplified[0, 0] / kNm:.1f}; "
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
        "lumping": Choice("lumping rule", tuple(_LUMPING)),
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
    (7, 5.4),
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
    (8.5, 3.6),
)

moment_explorer = Explorer(
    _draw_moments,
    {
        "section": Choice("columns, X by Y (cm)", ("20x80", "20x20", "20x40", "80x20")),
        "wind_deg": Choice("wind direction (°)", (0, 90)),
        "column": Choice("column", COLUMNS),
        "amplifier": Slider("factor on the wind", 0.0, 3.0, 0.05, 1.3),
    },
    (8, 4),
)
