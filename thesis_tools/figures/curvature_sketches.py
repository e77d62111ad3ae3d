"""Sketches that lead from the stresses in a section to its curvature, and from curvature to deflection."""

import math

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import require_one
from thesis_tools.materials import Concrete
from thesis_tools.sections import RectangularSection, StrainState
from thesis_tools.units import per_mille

__all__ = [
    "sketch_bent_slice",
    "sketch_compressed_zone",
    "sketch_parabola_rectangle",
    "sketch_rotating_slice",
]


def sketch_parabola_rectangle(concrete: Concrete, *, ax: Axes | None = None) -> Axes:
    """The concrete's stresses as the top face crushes, split into a rectangle and a parabola."""
    crushing, peak = float(concrete.ultimate_strain), float(concrete.peak_strain)
    plateau = 1 - peak / crushing
    sketch = Sketch(ax, (-0.45, 3.3), (-1.2, 0.2), inches=(7.5, 2.9))

    sketch.solid([(0, 0), (0.6, 0), (0, -1)], fill=COMPRESSED)
    sketch.label((0.6, 0), f"{crushing / per_mille:.1f} ‰", UP, size=11)
    sketch.label((0.6 * (1 - plateau), -plateau), f"{peak / per_mille:.1f} ‰", 330, size=11)
    sketch.dimension((0, 0), (0, -1), "$x$", LEFT, level=True)
    sketch.hidden_line([(0, -plateau), (1.5, -plateau)])
    sketch.centre_line([(0, -1), (2.9, -1)])
    sketch.label((0.2, -1), "strains", DOWN, gap=8, size=11)

    left, width = 1.5, 0.6
    depths = np.linspace(plateau, 1, 41)
    stresses = np.asarray(concrete.stress(crushing * (1 - depths)) / concrete.peak_stress)
    sketch.rectangle((left, 0), (left + width, -plateau), fill=COMPRESSED, edge=RESPONSE)
    sketch.solid(
        [(left, -plateau), *zip(left + width * stresses, -depths, strict=True)], edge=RESPONSE, fill="white"
    )
    sketch.label((left + width / 2, 0), r"$0.85\,f_{cd}$", UP, size=11)
    sketch.label((left + width / 2, -1), "stresses", DOWN, gap=8, size=11)
    for top, bottom in ((0, plateau), (plateau, 1)):
        text = f"{7 * (bottom - top):.3g}$x$/7"
        sketch.dimension((left, -top), (left, -bottom), text, LEFT, offset=8, level=True)
    centre = float(np.trapezoid(stresses * depths, depths) / np.trapezoid(stresses, depths))
    for depth, name in ((plateau / 2, "force of the rectangle"), (centre, "force of the parabola")):
        sketch.force((left + width, -depth), LEFT, name, length=26, colour=RESPONSE)
    return sketch.ax


def sketch_compressed_zone(
    section: RectangularSection, state: StrainState, *, bars_per_layer: int = 4, ax: Axes | None = None
) -> Axes:
    """The section under `state`: compressed concrete is blue, and yielding bars are red.

    The bars grow with the steel. A very wide section is drawn narrower than it is.
    """
    require_one(section.shape)
    h = float(section.h)
    width, top, bottom = min(float(section.b) / h, 0.8), float(state.top_strain), float(state.strain_at(h))
    axis = float(np.clip(top / (top - bottom), 0, 1)) if top > bottom else float(top > 0)
    sketch = Sketch(ax, (-0.22, width + 0.04), (-1.04, 0.04), inches=(2, 2.4))
    sketch.rectangle((0, 0), (width, -1), fill="white")
    sketch.rectangle((0, 0), (width, -axis), fill=COMPRESSED, edge="none")
    sketch.rectangle((0, 0), (width, -1), fill="none")
    if 0 < axis < 1:
        sketch.dimension((0, 0), (0, -axis), "$x$", LEFT, offset=7, level=True)
    places = np.linspace(0.1, width - 0.1, bars_per_layer)
    for layer in section.layers:
        yields = abs(float(state.strain_at(layer.depth))) >= section.steel.yield_strain * (1 - 1e-6)
        size = 70 * math.sqrt(layer.area / section.area)
        sketch.bars([(x, -layer.depth / h) for x in places], size=size, colour=LOAD if yields else "black")
    return sketch.ax


def sketch_bent_slice(*, title: str = "", ax: Axes | None = None) -> Axes:
    """A short length of a bar, bent to an arc: one face is shortened and the other lengthened."""
    radius, half_depth, half_angle = 1.0, 0.2, math.radians(24)
    angles = np.linspace(-half_angle, half_angle, 25)

    def arc(distance: float) -> Array:
        return np.column_stack([distance * np.sin(angles), -distance * np.cos(angles)])

    inner, middle, outer = (arc(radius + offset) for offset in (-half_depth, 0, half_depth))
    sketch = Sketch(ax, (-0.95, 0.95), (-1.42, 0.12), title=title, inches=(3.8, 3.2))
    sketch.solid([*inner, *middle[::-1]], fill=COMPRESSED, edge="none")
    sketch.solid([*middle, *outer[::-1]], fill=STRETCHED, edge="none")
    sketch.solid([*inner, *outer[::-1]], fill="none")
    sketch.centre_line(middle)
    sketch.hidden_line([inner[0], (0, 0), inner[-1]])
    sketch.bars([(0, 0)], size=4)
    sketch.arrows((0, 0), middle[8], colour="black", width=0.8)
    sketch.label(middle[8] / 2, "$r$", RIGHT)
    sketch.label(inner[15], r"$\varepsilon_{top}$", UP, gap=3)
    sketch.label(outer[12], r"$\varepsilon_{bottom}$", DOWN)
    sketch.dimension(inner[-1], outer[-1], "$h$", math.degrees(half_angle), offset=7)
    clear = 0.2 * np.array([math.cos(half_angle), math.sin(half_angle)])
    sketch.moment(middle[0] + clear * [-1, 1], 156, "$M$", clockwise=True, radius=18)
    sketch.moment(middle[-1] + clear, 24, "$M$", radius=18)
    return sketch.ax


def sketch_rotating_slice(*, title: str = "", ax: Axes | None = None) -> Axes:
    """A cantilever in which only one slice bends, so that all above it turns as a rigid bar."""
    height, sway = 0.35, 0.26
    sketch = Sketch(ax, (-0.42, 0.85), (-0.1, 1.2), title=title, inches=(4, 3.6))
    sketch.hidden_line([(0, height), (0, 1)])
    sketch.member([(0, 0), (0, height), (sway, 1)], colour=RESPONSE)
    sketch.fixed((0, 0), width=38)
    sketch.rectangle((-0.035, height - 0.025), (0.035, height + 0.025), fill=STRETCHED)
    sketch.note((0.04, height), "a slice of length $dz$\nturns by $(1/r)\\,dz$", 345, length=18)
    sketch.dimension((-0.08, 0), (-0.08, height), "$z$", LEFT, level=True)
    sketch.dimension((-0.08, height), (-0.08, 1), "$l - z$", LEFT, level=True)
    sketch.dimension((0, 1), (sway, 1), r"$(l - z)\,(1/r)\,dz$", UP, offset=8)
    return sketch.ax
