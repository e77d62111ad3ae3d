"""One building of the survey, and the amplification of its forces by height."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools.figures._elevation import pen_up, push_floors
from thesis_tools.figures.kit import DOWN, LOAD, RESPONSE, RIGHT, UP, Sketch
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, axes_or_new
from thesis_tools.studies.building_survey import SurveyBuilding, amplifiers
from thesis_tools.units import m

FORCE_COLOURS = {
    "beam moment": PURPLE,
    "column moment": GREEN,
    "column axial force": BLUE,
    "core moment": ORANGE,
}


def sketch_survey_building(
    building: SurveyBuilding, *, tallest: float = 0.0, title: str = "", ax: Axes | None = None
) -> Axes:
    """The frame, its core and its wind, with the sway magnified. `tallest` (mm) fixes the scale."""
    levels, width = building.levels, building.bays * building.span
    sheet, gap = max(tallest, float(levels[-1])), 0.6 * building.span
    right = width + bool(building.core) * (gap + building.core)
    across = (-0.17 * sheet, right + 0.2 * sheet)
    sketch = Sketch(ax, across, (-0.12 * sheet, 1.12 * sheet), title=title, inches=(3.5, 4))
    heights, shift = (
        np.r_[0, levels],
        np.r_[0, 0.06 * levels[-1] * building.displaced / building.displaced[-1]],
    )
    lines = [np.column_stack([shift + x, heights]) for x in building.span * np.arange(building.bays + 1)]
    beams = [[(x, z), (x + width, z)] for x, z in zip(shift[1:], levels, strict=True)]
    sketch.hidden_line([(0, 0), (0, levels[-1])])
    sketch.line(np.vstack([pen_up(lines), pen_up(beams)]), colour=RESPONSE, width=1.1)
    if building.core:
        faces = [np.column_stack([shift + x, heights]) for x in (width + gap, right)]
        sketch.solid(np.vstack([faces[0], faces[1][::-1]]), edge=RESPONSE)
        ties = [[(x + width, z), (x + width + gap, z)] for x, z in zip(shift[1:], levels, strict=True)]
        sketch.line(pen_up(ties), colour=GREY, width=0.6)
        sketch.label((right - building.core / 2, 0), "core", DOWN, gap=8, size=11)
    sketch.ground((-0.03 * sheet, 0), (right + 0.03 * sheet, 0))
    sketch.label((width / 2, 0), "frame", DOWN, gap=8, size=11)
    push_floors(
        sketch, levels, -0.01 * sheet, 0.12 * sheet * building.floors.F / building.floors.F.max(), LOAD
    )
    sketch.label((-0.07 * sheet, levels[-1]), "wind", UP, colour=LOAD, size=11)
    beside = right + 0.07 * levels[-1]
    sketch.dimension((beside, 0), (beside, levels[-1]), f"{levels[-1] / m:g} m", RIGHT, offset=4)
    return sketch.ax


def plot_amplification(building: SurveyBuilding, *, ax: Axes | None = None) -> Axes:
    """P-Delta's amplification of each kind of force that counts, beside two rules."""
    ax, table = axes_or_new(ax), building.amplification
    force, counted, height, p_delta = (
        table[name].to_numpy() for name in ("force", "counted", "height", "p_delta")
    )
    for name, colour in FORCE_COLOURS.items():
        if (rows := force == name).any():
            ax.plot(np.where(counted, p_delta, np.nan)[rows], height[rows], ".-", color=colour, label=name)
    for rule, style in (("γz", "-"), ("0.95 γz", "--")):
        ax.plot([amplifiers(building)[rule][0]] * 2, [0, 1], style, color=BLACK, linewidth=1, label=rule)
    ax.set(xlabel="amplification of the wind's forces", ylabel="height / total height", ylim=(0, 1))
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax
