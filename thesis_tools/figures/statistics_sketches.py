"""Sketches for the statistics of tests: the rig, the specimens, the ratio xi, and what an ANOVA compares."""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import (
    COMPRESSED,
    CONCRETE,
    DOWN,
    LEFT,
    LOAD,
    RESPONSE,
    RIGHT,
    STRETCHED,
    UP,
    Sketch,
)
from thesis_tools.figures.style import BLACK, GREY, ORANGE, PALE
from thesis_tools.stats import ADEQUATE_BAND, as_sample
from thesis_tools.units import kN

__all__ = ["sketch_anova", "sketch_ratio", "sketch_specimens", "sketch_test_rig"]

_STEEL = "#9A9A9A"
_PEN_UP = (np.nan, np.nan)


def sketch_test_rig(
    length: float, depth: float, eccentricity: float, *, title: str = "", ax: Axes | None = None
) -> Axes:
    """A typical frame for testing a pinned column, whose sizes are in mm. Its bow is exaggerated."""
    half, plate, bow = 0.06, 0.018, 0.11
    arm = min(2 * half * eccentricity / depth, 0.2)
    sketch = Sketch(ax, (-0.72, 0.86), (-0.3, 1.22), title=title, inches=(4.2, 4.2))
    sketch.ground((-0.52, -0.24), (0.52, -0.24))
    for post in (-0.44, 0.41):
        sketch.rectangle((post, -0.24), (post + 0.03, 1.07), fill=_STEEL)
    sketch.rectangle((-0.48, 1.07), (0.48, 1.16), fill=_STEEL)

    heights = np.linspace(0, 1, 31)
    axis = np.column_stack([-bow * np.sin(np.pi * heights), heights])
    across = np.array([half, 0])
    sketch.solid(np.vstack([axis - across, (axis + across)[::-1]]))
    sketch.centre_line([(0, 0), (0, 1)])
    for end, outward in ((0, -1), (1, 1)):
        edge = end + outward * plate
        sketch.rectangle((-half - 0.02, end), (max(half, arm) + 0.02, edge), fill=_STEEL)
        seat = end + outward * 0.07
        sketch.solid([(arm, edge), (arm - 0.035, seat), (arm + 0.035, seat)], fill="white")
    sketch.rectangle((arm - 0.025, -0.07), (arm + 0.025, -0.13), fill="white")
    sketch.rectangle((arm - 0.06, -0.13), (arm + 0.06, -0.24), fill=_STEEL)
    sketch.line([(arm, 0), (arm, 1)], colour=LOAD, width=0.8, style=(0, (4, 3)))
    sketch.force((arm + 0.11, -0.07), UP, length=26)
    sketch.label((arm + 0.12, -0.15), r"$P_\mathrm{test}$", RIGHT, colour=LOAD)

    sketch.dimension((-0.27, 0), (-0.27, 1), f"$L$ = {length:.0f} mm", LEFT, offset=2)
    sketch.line([(-0.26, 0), (-half - 0.03, 0), _PEN_UP, (-0.26, 1), (-half - 0.03, 1)], width=0.6)
    # The gap is too narrow for a dimension line, so two arrows point at it from outside.
    sketch.arrows([(-0.1, 0.5), (arm + 0.1, 0.5)], [(0, 0.5), (arm, 0.5)], colour=BLACK, width=0.6)
    sketch.label((arm, 0.55), f"$e$ = {eccentricity:.0f} mm", RIGHT, gap=5, size=11)
    sketch.note((arm - 0.05, -0.19), "jack", LEFT, length=20)
    for place, text in (
        ((arm + 0.015, 1.03), "hinge"),
        ((arm, 0.78), "line of\nthe load"),
        ((-0.8 * bow, 0.3), "specimen"),
        ((0.43, 0.08), "stiff\nframe"),
    ):
        sketch.line([place, (0.5, place[1])], width=0.6)
        sketch.label((0.5, place[1]), text, RIGHT, size=11)
    return sketch.ax


def sketch_ratio(
    test_load: float, predictions: Mapping[str, float], *, title: str = "", ax: Axes | None = None
) -> Axes:
    """Each prediction (N) as an arrow beside that of the test, with the ratio xi and Leite's verdict."""
    loads = {"test": test_load, **predictions}
    top = max(loads.values())
    sketch = Sketch(ax, (-0.5, len(loads) - 0.5), (-0.3 * top, 1.12 * top), title=title, to_scale=False)
    sketch.line([(-0.4, 0), (len(loads) - 0.6, 0)])
    sketch.hidden_line([(-0.4, test_load), (len(loads) - 0.6, test_load)], colour=LOAD)
    for place, (name, load) in enumerate(loads.items()):
        colour, xi = RESPONSE if place else LOAD, test_load / load
        sketch.arrows((place, 0), (place, load), colour=colour, width=2)
        written_at = max(load, test_load) if load > 0.8 * test_load else load
        sketch.label((place, written_at), f"{load / kN:.0f} kN", UP, colour=colour, size=11)
        verdict = (
            "unsafe" if xi < ADEQUATE_BAND[0] else "conservative" if xi > ADEQUATE_BAND[1] else "adequate"
        )
        sketch.label((place, 0), f"{name}\nξ = {xi:.2f}\n{verdict}" if place else name, DOWN, size=11)
    return sketch.ax


def sketch_specimens(
    tests: pd.DataFrame,
    labels: Sequence[str],
    *,
    marked: ArrayLike = False,
    tallest: float | None = None,
    upright: bool = True,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """Columns side by side, to one scale, from their `L_mm`, `h_mm` and `e_mm`. `marked` ones are coloured.

    `tallest` (mm) fixes the scale, and `upright` writes the labels upwards.
    """
    lengths, depths, eccentricities = (tests[name].to_numpy(float) for name in ("L_mm", "h_mm", "e_mm"))
    height = tallest or lengths.max()
    step, below = (0.22 * height, 0.62 * height) if upright else (0.42 * height, 0.3 * height)
    places = step * np.arange(len(tests))
    sketch = Sketch(ax, (-step, places[-1] + step / 2), (-below, 1.12 * height), title=title, inches=(9, 4.4))
    for x, length, depth, label, chosen in zip(
        places, lengths, depths, labels, np.broadcast_to(marked, len(tests)), strict=True
    ):
        sketch.rectangle((x - depth / 2, 0), (x + depth / 2, length), fill=STRETCHED if chosen else CONCRETE)
        sketch.label(
            (x, -0.1 * height), label, DOWN, size=10.5, upright=upright, colour=LOAD if chosen else BLACK
        )
    # The loads act on end plates, which reach out where the eccentricity is beyond the face.
    lines, arrow = places + eccentricities, 0.09 * height
    for ends, outward in ((lengths, arrow), (0 * lengths, -arrow)):
        plates = [[(x, y), (line, y), _PEN_UP] for x, line, y in zip(places, lines, ends, strict=True)]
        sketch.line(np.reshape(plates, (-1, 2)), width=1.6)
        sketch.arrows(np.column_stack([lines, ends + outward]), np.column_stack([lines, ends]))
    sketch.dimension((-0.6 * step, 0), (-0.6 * step, 1000), "1 m", LEFT, offset=0)
    return sketch.ax


def sketch_anova(
    groups: Mapping[str, ArrayLike],
    distances: Literal["between", "within", "none"],
    *,
    unit: str = "",
    write: Literal["values", "means", "nothing"] = "values",
    limits: tuple[float, float] | None = None,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """Each value as a dot, with its group's mean, the overall mean, and the `distances` that are squared.

    `write` says which numbers to show: the means, or the values too. `limits` fixes the vertical scale.
    """
    samples = {name: as_sample(f"group {name}", values, at_least=1) for name, values in groups.items()}
    values = np.concatenate(list(samples.values()))
    means = np.concatenate([np.full(sample.size, sample.mean()) for sample in samples.values()])
    x = np.concatenate([k + _spread_out(sample.size) for k, sample in enumerate(samples.values())])
    low, high = limits or (values.min(), values.max())
    numbers = write != "nothing"
    room, overall = 0.16 * (high - low or 1), float(values.mean())
    right = len(samples) * (1.24 if numbers else 1) - 0.5
    sketch = Sketch(ax, (-0.5, right), (low - 2.2 * room, high + room), title=title, to_scale=False)

    for k, (name, sample) in enumerate(samples.items()):
        sketch.rectangle((k - 0.45, low - room), (k + 0.45, high + room), fill=PALE + "70", edge="none")
        mean = f"\nmean {sample.mean():.4g} {unit}" if numbers else ""
        if name or mean:
            sketch.label((k, low - room), f"{name}{mean}", DOWN, size=11)
    bars = [[(k - 0.42, s.mean()), (k + 0.42, s.mean()), _PEN_UP] for k, s in enumerate(samples.values())]
    sketch.line(np.reshape(bars, (-1, 2)), colour=RESPONSE, width=1.8)
    sketch.hidden_line([(-0.5, overall), (len(samples) - 0.5, overall)], colour=BLACK)
    if distances == "between":
        sketch.arrows(np.column_stack([x, 0 * x + overall]), np.column_stack([x, means]))
    elif distances == "within":
        sketch.arrows(np.column_stack([x, means]), np.column_stack([x, values]))
    sketch.bars(
        np.column_stack([x, values]),
        size=6.5 if values.size <= 30 else 3.5,
        colour=GREY if distances == "between" else BLACK,
    )
    if numbers:
        sketch.label((len(samples) - 0.5, overall), f"overall\nmean {overall:.4g}", RIGHT, size=11)
    if write == "values":
        for place, value, mean_value in zip(x, values, means, strict=True):
            sketch.label(
                (place, value),
                f"{value:g}",
                UP if (value - mean_value or value - overall) >= 0 else DOWN,
                gap=5,
                size=10,
            )
    return sketch.ax


def sketch_two_sways(
    sways: Mapping[str, ArrayLike], *, widest: float | None = None, title: str = "", ax: Axes | None = None
) -> Axes:
    """A building in the wind, from the sway of each floor by two models. `widest` fixes the scale."""
    shapes = {name: np.concatenate([[0], np.asarray(sway, dtype=float)]) for name, sway in sways.items()}
    scale = 0.3 / (widest or max(np.abs(shape).max() for shape in shapes.values()))
    sketch = Sketch(ax, (-0.2, 0.66), (-0.24, 1.06), title=title, inches=(3, 4))
    width = 0.26
    sketch.hidden_line([(0, 0), (0, 1), (width, 1), (width, 0)])
    for row, ((name, shape), colour) in enumerate(zip(shapes.items(), (RESPONSE, ORANGE), strict=True)):
        face = np.column_stack([scale * shape, np.linspace(0, 1, shape.size)])
        back = face + np.array([width, 0])
        if row == 0:
            sketch.solid(np.vstack([face, back[::-1]]), fill=COMPRESSED, edge=colour)
            floors = np.stack([face, back, np.full_like(face, np.nan)], axis=1)
            sketch.line(floors.reshape(-1, 2), colour=colour, width=0.6)
        else:
            sketch.line(np.vstack([face, back[::-1]]), colour=colour, width=1.4)
        sketch.label((width / 2, -0.09 - 0.08 * row), name, colour=colour, size=11.5)
    sketch.ground((-0.1, 0), (width + 0.1, 0))
    sketch.spread_load((-0.03, 0.04), (-0.03, 1), RIGHT, lengths=(12, 22), count=9, colour=BLACK)
    return sketch.ax


def _spread_out(count: int) -> Array:
    return np.linspace(-0.42, 0.42, 2 * count + 1)[1::2]
