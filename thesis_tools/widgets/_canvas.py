"""Turns an explorer's figures into PNG, in a third of the time of `savefig`.

Matplotlib is slow to measure labels and place the axes. From one setting of a slider to the
next they seldom need other margins, so the places are kept. That also holds the axes still.
"""

import io
from collections.abc import Hashable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.transforms import Bbox
from PIL import Image

from thesis_tools.widgets._quick import PlainAxis, Renderer, is_plain

# Inches kept free on the right, for a last tick label of so many characters that a later setting puts there.
_SIDE_MARGIN = 0.12
_FITS_IN_MARGIN = 4


class Canvas:
    def __init__(self) -> None:
        self._places: dict[Hashable, list[Bbox]] = {}
        # Kept, since Matplotlib remembers the sizes of texts by renderer.
        self._renderer: Renderer | None = None

    def png(self, figure: Figure) -> bytes:
        FigureCanvasAgg(figure)
        figure.set_layout_engine("none")
        needs = tuple(map(_room_needed, figure.axes))
        if needs not in self._places:
            room = 1 - _SIDE_MARGIN / figure.get_figwidth()
            # A lone plan has a fixed aspect, and its labels fit only if the room it leaves is squeezed out.
            lone = len(figure.axes) == 1
            ConstrainedLayoutEngine(w_pad=0.08, rect=(0, 0, room, 1), compress=lone).execute(figure)
            self._places[needs] = [ax.get_position(original=True) for ax in figure.axes]
        for ax, place in zip(figure.axes, self._places[needs], strict=True):
            ax.set_position(place)
            for axis in filter(is_plain, (ax.xaxis, ax.yaxis)):
                ax.add_artist(PlainAxis(axis))
        width, height = figure.canvas.get_width_height()
        renderer = self._renderer = self._renderer or Renderer(width, height, figure.dpi)
        renderer.clear()
        figure.draw(renderer)
        pixels = np.asarray(renderer.buffer_rgba())
        buffer = io.BytesIO()
        Image.fromarray(pixels).convert("RGB").save(buffer, "png", compress_level=1)
        return buffer.getvalue()


def _room_needed(ax: Axes) -> Hashable:
    """What the margins of an axes depend on."""
    legend = ax.get_legend()
    beside = legend.get_texts() if legend and legend.get_bbox_to_anchor() is not ax.bbox else []
    lines = [len(text.splitlines()) for text in (ax.get_title(), ax.get_xlabel(), ax.get_ylabel())]
    # An axes of fixed aspect shrinks inside its place, and lends its labels the room that it leaves.
    shape = None if ax.get_aspect() == "auto" else round(10 * float(np.log(ax.get_data_ratio())))
    ticks = max(_longest_tick_label(ax.xaxis), _FITS_IN_MARGIN), _longest_tick_label(ax.yaxis)
    return *lines, *(len(text.get_text()) for text in beside), ticks, shape


def _longest_tick_label(axis: Axis) -> int:
    ticks, (low, high) = list(axis.get_majorticklocs()), sorted(axis.get_view_interval())
    labels = zip(ticks, axis.get_major_formatter().format_ticks(ticks), strict=True)
    return max((len(label) for tick, label in labels if low <= tick <= high), default=0)
