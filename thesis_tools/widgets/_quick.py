"""Two shortcuts through Matplotlib's drawing, for figures that are redrawn behind a slider.

Matplotlib builds five artists for every tick and shapes every text anew, which is over half of a redraw.
A test holds the result to what Matplotlib itself draws.
"""

from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.markers import TICKDOWN, TICKLEFT
from matplotlib.ticker import MaxNLocator, NullLocator, ScalarFormatter

_BORDER = 3


class Renderer(RendererAgg):
    """Draws each level or upright text once, and pastes it from then on."""

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if angle not in (0, 90):
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)  # type: ignore[no-untyped-call]
            return
        picture, _, descent = _lettering(s, prop.copy(), gc.get_rgb(), self.dpi, ismath)
        if angle == 90:
            picture = np.rot90(picture, -1)
            left, bottom = x + descent + _BORDER - picture.shape[1], self.height - y - _BORDER
        else:
            left, bottom = x - _BORDER, self.height - y - descent - _BORDER
        self.draw_image(gc, round(left), round(bottom), picture)


@lru_cache(maxsize=2048)
def _lettering(
    text: str, font: FontProperties, colour: Any, dpi: float, ismath: bool = False
) -> tuple[Any, float, int]:
    """The text on a clear ground, bottom row first; its width; and how far it hangs below its line."""
    width, height, descent = RendererAgg(1, 1, dpi).get_text_width_height_descent(text, font, ismath)
    below = int(np.ceil(descent))
    scrap = RendererAgg(int(width) + 2 * _BORDER + 1, int(height) + 2 * _BORDER + 2, dpi)
    gc = scrap.new_gc()
    gc.set_foreground(colour, isRGBA=True)
    scrap.draw_text(gc, _BORDER, scrap.height - _BORDER - below, text, font, 0, ismath)
    return np.array(scrap.buffer_rgba())[::-1].copy(), width, below


def is_plain(axis: Axis) -> bool:
    """Whether it has evenly spaced numbers, at the bottom or the left, in the style's own look."""
    formatter, settings = axis.get_major_formatter(), axis.get_tick_params()
    return (
        axis.axes.name == "rectilinear"
        and axis.axes.axison
        and axis.get_visible()
        and isinstance(axis.get_major_locator(), MaxNLocator)
        and isinstance(axis.get_minor_locator(), NullLocator)
        and isinstance(formatter, ScalarFormatter)
        and bool(formatter.format_ticks(list(axis.get_majorticklocs())))
        and not formatter.get_offset()
        and all(isinstance(setting, bool) for setting in settings.values())
        and not any(settings.get(side) for side in ("top", "right", "labeltop", "labelright"))
    )


class PlainAxis(Artist):
    """Stands in for an axis that `is_plain`: one line for the grid, one for the ticks, and pasted numbers."""

    def __init__(self, axis: Axis) -> None:
        super().__init__()
        self._axis = axis
        self.set_zorder(axis.get_zorder())
        axis.set_visible(False)

    def draw(self, renderer: Any) -> None:
        axis, ax = self._axis, self._axis.axes
        upright, settings = axis is ax.yaxis, axis.get_tick_params()
        values = axis.get_majorticklocs()
        labels = np.array(axis.get_major_formatter().format_ticks(list(values)))
        pixels = ax.transData.transform(np.column_stack([values, values]))[:, int(upright)]
        (start, end), (edge, far) = ax.bbox.get_points().T[:: -1 if upright else 1]
        seen = (pixels > start - 1e-6) & (pixels < end + 1e-6)
        pixels, labels = pixels[seen], labels[seen]

        def line(along: Any, across: Any, **look: Any) -> None:
            drawn = Line2D(*((across, along) if upright else (along, across)), **look)
            drawn.set_figure(ax.figure)
            drawn.draw(renderer)

        if settings["gridOn"]:
            look = {"color": rcParams["grid.color"], "linewidth": rcParams["grid.linewidth"]}
            line(np.repeat(pixels, 3), np.tile([edge, far, np.nan], len(pixels)), **look)
        size, marker = rcParams["xtick.major.size"], TICKLEFT if upright else TICKDOWN
        look = {"marker": marker, "markersize": size, "markeredgewidth": rcParams["xtick.major.width"]}
        line(pixels, np.full(len(pixels), edge), color="black", linestyle="none", **look)

        edge -= renderer.points_to_pixels(size)
        if settings["labelleft" if upright else "labelbottom"]:
            edge -= renderer.points_to_pixels(rcParams["xtick.major.pad"])
            edge -= _write_numbers(renderer, labels, pixels, edge, upright)
        (axis.label.set_x if upright else axis.label.set_y)(edge - renderer.points_to_pixels(axis.labelpad))
        axis.label.draw(renderer)


def _write_numbers(renderer: Any, labels: Any, pixels: Any, edge: float, upright: bool) -> float:
    """Write them outside `edge`, and return the room that they take."""
    font, gc = FontProperties(size=rcParams["xtick.labelsize"]), renderer.new_gc()
    line, widths = renderer.points_to_pixels(font.get_size()), [0.0]
    for label, at in zip(labels.tolist(), pixels, strict=True):
        widths.append(_lettering(label, font, gc.get_rgb(), renderer.dpi)[1])
        # Digits rise to about three quarters of the font's size.
        x, y = (edge - widths[-1], at - 0.38 * line) if upright else (at - widths[-1] / 2, edge - 0.76 * line)
        renderer.draw_text(gc, x, renderer.height - y, label, font, 0)
    return float(max(widths) if upright else line)
