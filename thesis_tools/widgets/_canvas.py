"""Turns an explorer's figures into PNG, in half the time of `savefig`.

Matplotlib spends most of that time measuring labels to place the axes. From one setting of a slider to the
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

# Inches. Wider than the default, for a last tick label that a later setting may put at the very edge.
_SIDE_MARGIN = 0.12


class Canvas:
    def __init__(self) -> None:
        self._places: dict[Hashable, list[Bbox]] = {}
        self._agg = FigureCanvasAgg(Figure())

    def png(self, figure: Figure) -> bytes:
        # One renderer for every figure, since Matplotlib remembers the sizes of texts by renderer.
        self._agg.figure = figure
        figure.set_canvas(self._agg)
        figure.set_layout_engine("none")
        needs = tuple(map(_room_needed, figure.axes))
        if needs not in self._places:
            ConstrainedLayoutEngine(w_pad=_SIDE_MARGIN).execute(figure)
            self._places[needs] = [ax.get_position(original=True) for ax in figure.axes]
        for ax, place in zip(figure.axes, self._places[needs], strict=True):
            ax.set_position(place)
        self._agg.draw()  # type: ignore[no-untyped-call]
        pixels = np.asarray(self._agg.buffer_rgba())  # type: ignore[no-untyped-call]
        buffer = io.BytesIO()
        Image.fromarray(pixels).convert("RGB").save(buffer, "png", compress_level=1)
        return buffer.getvalue()


def _room_needed(ax: Axes) -> Hashable:
    """What the margins of an axes depend on."""
    legend = ax.get_legend()
    texts = [ax.get_title(), ax.get_xlabel(), ax.get_ylabel()]
    texts += [text.get_text() for text in legend.get_texts()] if legend else []
    # An axes of fixed aspect shrinks inside its place, and lends its labels the room that it leaves.
    shape = None if ax.get_aspect() == "auto" else round(10 * float(np.log(ax.get_data_ratio())))
    return tuple(map(len, texts)), _longest_tick_label(ax.xaxis), _longest_tick_label(ax.yaxis), shape


def _longest_tick_label(axis: Axis) -> int:
    return max(map(len, axis.get_major_formatter().format_ticks(list(axis.get_majorticklocs()))), default=0)
