"""Sections, interaction diagrams and P-M curves of one column."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from thesis_tools.columns import Column, total_moment, ultimate_load
from thesis_tools.figures.methods import look_of
from thesis_tools.figures.style import BLACK, BLUE, GREY, PALE, RED, axes_or_new, require_one
from thesis_tools.sections import RectangularSection, interaction_diagram, resisting_moment, ultimate_state
from thesis_tools.units import kN, kNm, per_mille

__all__ = ["plot_forces", "plot_interaction", "plot_load_paths", "plot_strains"]

_LETTERS = {"compression": "A", "decompression": "B", "balanced": "C", "ductile": "D", "bending": "E"}


def plot_strains(section: RectangularSection, neutral_axis: float, *, ax: Axes | None = None) -> Axes:
    """The strain plane when the top face crushes, with the neutral axis at that depth (mm)."""
    ax = _over_depth(section, ax)
    state = ultimate_state(section, neutral_axis)
    depths = np.array([0, section.h])
    strains = section.concrete.ultimate_strain * (1 - depths / neutral_axis) / per_mille
    ax.fill_betweenx(depths, strains, color=PALE)
    ax.plot(strains, depths, color=BLACK)
    for layer, strain in zip(section.layers, state.bar_strains, strict=True):
        ax.plot(strain / per_mille, layer.depth, "o", color=BLUE if strain >= 0 else RED)
        _write_beside(ax, f"{strain / per_mille:.2f}", float(strain / per_mille), float(layer.depth), dx=8)
    ax.set_xlabel("strain (‰), compression positive")
    ax.margins(x=0.2)
    return ax


def plot_forces(section: RectangularSection, neutral_axis: float, *, ax: Axes | None = None) -> Axes:
    """The resultants of the stress block and of each layer, at the depths where they act."""
    ax = _over_depth(section, ax)
    state = ultimate_state(section, neutral_axis)
    ax.axhspan(0, float(state.block_depth), color=PALE, zorder=0)
    forces = [("block", state.block_depth / 2, state.concrete_force)]
    forces += [("bars", layer.depth, f) for layer, f in zip(section.layers, state.bar_forces, strict=True)]
    for name, depth, force in forces:
        colour = GREY if name == "block" else BLUE if force >= 0 else RED
        ax.barh(depth, force / kN, height=section.h / 30, color=colour)
        _write_beside(ax, f"{name} {force / kN:.0f}", max(float(force / kN), 0), float(depth), dx=4)
    ax.set_xlabel("force (kN), compression positive")
    ax.margins(x=0.45)
    return ax


def plot_interaction(section: RectangularSection, *, letters: bool = True, ax: Axes | None = None) -> Axes:
    """The compressed half of the N-M diagram; `letters` marks its named points, A to E."""
    require_one(section.shape)
    ax = axes_or_new(ax)
    diagram = interaction_diagram(section)
    ax.fill_betweenx(diagram.axial_force / kN, diagram.moment / kNm, color=PALE, alpha=0.5, linewidth=0)
    ax.plot(diagram.moment / kNm, diagram.axial_force / kN, color=BLACK)
    for name, letter in _LETTERS.items() if letters else ():
        point = float(diagram.points[name].moment / kNm), float(diagram.points[name].axial_force / kN)
        ax.plot(*point, "o", color=BLACK, markersize=5, clip_on=False)
        offset = (-10, 7) if letter in "DE" else (9, 3)
        ax.annotate(letter, point, xytext=offset, textcoords="offset points", annotation_clip=False)
    ax.set(
        xlim=(0, 1.25 * diagram.moment.max() / kNm),
        ylim=(0, 1.08 * diagram.axial_force.max() / kN),
        xlabel="moment M (kN·m)",
        ylabel="axial load P (kN)",
    )
    return ax


def plot_load_paths(
    column: Column,
    methods: Sequence[str],
    *,
    stiffness_factor: float = 1.0,
    test_load: float | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Each method's P-M curve up to where it meets the diagram, and the `test_load` (N) if there is one."""
    require_one(column.shape)
    ax = plot_interaction(column.section, letters=False, ax=ax)
    for method in methods:
        look = look_of(method)
        failure = ultimate_load(column, method, stiffness_factor=stiffness_factor)
        loads = np.linspace(0, failure, 120)
        moments = np.array(total_moment(column, loads, method, stiffness_factor=stiffness_factor))
        # A centred load leaves the secant curve on the axis until it buckles, and then it runs level.
        moments[-1] = resisting_moment(column.section, failure)
        ax.plot(
            moments / kNm,
            loads / kN,
            color=look.colour,
            linestyle=look.line,
            marker=look.marker,
            markevery=[-1],
            label=f"{look.label}: {failure / kN:.0f} kN",
        )
    if test_load is not None:
        ax.axhline(test_load / kN, color=GREY, linewidth=1, label=f"test: {test_load / kN:.0f} kN")
    ax.legend(loc="upper right")
    return ax


def _over_depth(section: RectangularSection, ax: Axes | None) -> Axes:
    require_one(section.shape)
    ax = axes_or_new(ax)
    ax.axvline(0, color=GREY, linewidth=1)
    ax.set(ylim=(section.h, 0), ylabel="depth below the top face (mm)")
    return ax


def _write_beside(ax: Axes, text: str, x: float, y: float, dx: float) -> None:
    ax.annotate(text, (x, y), xytext=(dx, 0), textcoords="offset points", va="center", fontsize=9)
