"""Sketches of a rectangular reinforced section, and of the strains, stresses and forces across its depth."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY, require_one
from thesis_tools.sections import RectangularSection, ultimate_state
from thesis_tools.units import kN, per_mille

__all__ = ["sketch_section", "sketch_strain_plane", "sketch_stress_block"]

# Where the three diagrams stand beside the section, and how wide each is, in depths of the drawn section.
_STRAINS, _STRESSES, _FORCES, _DIAGRAM = 1.0, 2.05, 3.25, 0.5


def sketch_section(
    section: RectangularSection,
    *,
    bars_per_layer: int = 3,
    eccentricity: float | None = None,
    numbers: bool = True,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The section to scale, with b, h and the depth of each layer. A cross marks a load at `eccentricity`."""
    require_one(section.shape)
    b, h = float(section.b), float(section.h)
    room, load_depth = 0.2 * max(b, h), h / 2 - (eccentricity or 0)
    across = (-1.1 * room, b + (0.5 + 0.7 * len(section.layers)) * room)
    sketch = Sketch(ax, across, (-h - room, max(0, -load_depth) + 0.5 * room), title=title, inches=(4.4, 3))
    sketch.rectangle((0, 0), (b, -h))
    sketch.centre_line([(-0.1 * room, -h / 2), (b + 0.1 * room, -h / 2)])
    _draw_bars(sketch, section, 0, b, 1, bars_per_layer)

    sketch.dimension((0, -h), (b, -h), "$b$" + f" = {b:.0f} mm" * numbers, DOWN)
    sketch.dimension((0, 0), (0, -h), "$h$" + f" = {h:.0f} mm" * numbers, LEFT)
    for number, layer in enumerate(section.layers, start=1):
        name, end, offset = f"$d_{number}$", (b, -layer.depth), 22 * number - 13
        # A layer near the top leaves no room for its name between the two lines.
        cramped = number == 1 and layer.depth < 0.3 * room
        sketch.dimension((b, 0), end, "" if cramped else name, RIGHT, offset=offset, level=True)
        if cramped:
            sketch.label(end, name, 320, gap=7, size=11.5)
    if eccentricity is not None:
        # On the axis of symmetry, even over a bar: to one side it would mean bending about both axes.
        at = (b / 2, -load_depth)
        sketch.ax.plot(*at, "x", color=LOAD, markersize=9, markeredgewidth=2, clip_on=False, zorder=10)
        sketch.label(at, "$P$", RIGHT, gap=8, colour=LOAD)
        sketch.dimension((b / 2, -h / 2), at, "$e$", LEFT, offset=16, colour=LOAD, level=True)
    return sketch.ax


def sketch_stress_block(
    section: RectangularSection, neutral_axis: float, *, bars_per_layer: int = 3, ax: Axes | None = None
) -> Axes:
    """Strains, stresses and forces as the top face crushes, with the neutral axis at that depth (mm)."""
    require_one(section.shape)
    state, top = ultimate_state(section, neutral_axis), float(section.concrete.ultimate_strain)
    sketch = _section_with_strains(section, top, top / neutral_axis, bars_per_layer, ax)
    block = float(state.block_depth / section.h)
    sketch.rectangle((_STRESSES, 0), (_STRESSES + _DIAGRAM, -block), fill=COMPRESSED, edge=RESPONSE)
    sketch.label((_STRESSES + _DIAGRAM / 2, 0), f"{section.concrete.block_stress:.1f} MPa", UP, size=11)
    sketch.dimension(
        (_STRESSES + _DIAGRAM, 0), (_STRESSES + _DIAGRAM, -block), "$a$", RIGHT, level=True, offset=8
    )
    _draw_forces(sketch, section, float(state.concrete_force), block / 2, state.bar_forces)
    return sketch.ax


def sketch_strain_plane(
    section: RectangularSection,
    top_strain: float,
    curvature: float,
    *,
    bars_per_layer: int = 3,
    ax: Axes | None = None,
) -> Axes:
    """Strains, stresses and forces by the materials' own laws, for a top strain and a curvature (1/mm)."""
    require_one(section.shape)
    sketch = _section_with_strains(section, top_strain, curvature, bars_per_layer, ax)
    shares = np.linspace(0, 1, 401)
    stresses = np.asarray(section.concrete.stress(top_strain - curvature * section.h * shares))
    force, depth = float(np.trapezoid(stresses, shares) * section.area), 0.0
    if force > 0:
        depth = float(np.trapezoid(stresses * shares, shares) / np.trapezoid(stresses, shares))
        widths = _STRESSES + _DIAGRAM * stresses / section.concrete.peak_stress
        outline = [(_STRESSES, 0), *zip(widths, -shares, strict=True), (_STRESSES, -1)]
        sketch.solid(outline, fill=COMPRESSED, edge=RESPONSE)
        sketch.label((_STRESSES + _DIAGRAM / 2, 0), f"{stresses[0]:.1f} MPa", UP, size=11)
    strains = [top_strain - curvature * layer.depth for layer in section.layers]
    bar_forces = [
        layer.area * (section.steel.stress(strain) - section.deduct_bars * section.concrete.stress(strain))
        for layer, strain in zip(section.layers, strains, strict=True)
    ]
    _draw_forces(sketch, section, force, depth, bar_forces)
    return sketch.ax


def _draw_bars(
    sketch: Sketch, section: RectangularSection, left: float, right: float, scale: float, count: int
) -> None:
    cover = min(float(min(layer.depth, section.h - layer.depth)) for layer in section.layers) * scale
    cover = min(cover, (right - left) / 4)
    places = np.linspace(left + cover, right - cover, count)
    sketch.bars([(x, -scale * layer.depth) for layer in section.layers for x in places], size=7)


def _section_with_strains(
    section: RectangularSection, top: float, curvature: float, bars_per_layer: int, ax: Axes | None
) -> Sketch:
    """On a sheet where the section is 1 deep. A very wide section is drawn narrower than it is."""
    h = float(section.h)
    width, bottom = min(float(section.b) / h, 1.1), top - curvature * h
    sketch = Sketch(ax, (-width - 0.35, _FORCES + 1.5), (-1.35, 0.22), inches=(9, 2.9))
    sketch.rectangle((-width, 0), (0, -1))
    axis = float(np.clip(top / (curvature * h), 0, 1)) if curvature else float(top > 0)
    sketch.rectangle((-width, 0), (0, -axis), fill=COMPRESSED, edge="none")
    sketch.rectangle((-width, 0), (0, -1), fill="none")
    _draw_bars(sketch, section, -width, 0, 1 / h, bars_per_layer)
    if 0 < axis < 1:
        # The line stops short where it would strike through the strain of a layer.
        near = any(abs(float(layer.depth) / h - axis) < 0.08 for layer in section.layers)
        gap = 0.55 if near else 0
        sketch.centre_line([(-width, -axis), (_STRAINS - gap, -axis)])
        sketch.centre_line([(_STRAINS + gap, -axis), (_STRESSES + _DIAGRAM, -axis)])
        sketch.dimension((-width, 0), (-width, -axis), "$x$", LEFT, offset=9, level=True)

    scale = _DIAGRAM / max(abs(top), abs(bottom), 3.5 * per_mille)

    def on_plane(share: float) -> tuple[float, float]:
        return _STRAINS + scale * (top - curvature * h * share), -share

    for start, end, fill in ((0, axis, COMPRESSED), (axis, 1, STRETCHED)):
        sketch.solid(
            [(_STRAINS, -start), on_plane(start), on_plane(end), (_STRAINS, -end)], fill=fill, edge="none"
        )
    sketch.line([(_STRAINS, 0), on_plane(0), on_plane(1), (_STRAINS, -1)])
    sketch.label(on_plane(0), f"{top / per_mille:z.2f} ‰".replace("-", "−"), UP, size=11)
    for layer in section.layers:
        at, strain = on_plane(float(layer.depth) / h), top - curvature * layer.depth
        sketch.line([(_STRAINS, at[1]), at], width=1.6)
        text = f"{strain / per_mille:z.2f} ‰".replace("-", "−")
        sketch.label((_STRAINS, at[1]), text, LEFT if strain >= 0 else RIGHT, size=11)
    for x in (_STRAINS, _STRESSES, _FORCES):
        sketch.line([(x, 0), (x, -1)])
    captions = {
        "section" + f", $x$ = {axis * h:.0f} mm" * (0 < axis < 1): -width / 2,
        "strains": _STRAINS,
        "concrete stress": _STRESSES + 0.2,
        "forces": _FORCES + 0.3,
    }
    for caption, x in captions.items():
        sketch.label((x, -1), caption, DOWN, gap=14, colour=GREY, size=11)
    return sketch


def _draw_forces(
    sketch: Sketch, section: RectangularSection, concrete: float, depth: float, bars: Sequence[Any]
) -> None:
    """Compression pushes on the face, and tension pulls on it."""
    forces = [(depth, "$F_c$", concrete, RESPONSE)] if concrete else []
    for number, (layer, force) in enumerate(zip(section.layers, bars, strict=True), start=1):
        forces.append((float(layer.depth / section.h), f"$F_{number}$", float(force), BLACK))
    label_depth = -np.inf
    for share, symbol, force, colour in sorted(forces):
        face, end = (_FORCES, -share), (_FORCES + 0.45, -share)
        sketch.arrows(*((end, face) if force > 0 else (face, end)), colour=colour, width=1.5)
        # Forces that act close together would have their labels on top of each other.
        label_depth = max(share, label_depth + 0.15)
        text = f"{symbol} = {force / kN:z.1f} kN".replace("-", "−")
        sketch.label((end[0], -label_depth), text, RIGHT, colour=colour, size=11)
