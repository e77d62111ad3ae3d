"""A drawing symbol that keeps its size on the page, whatever the scale of the drawing."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from thesis_tools._arrays import Array

Strokes = tuple[Sequence[Any], Sequence[Any]]
"""Open lines, and filled outlines; each is a list of (x, y) in points on the page."""


class Symbol(Artist):
    """Draws what `strokes` returns for the `anchors`, once these are known in points on the page.

    Matplotlib's own arrows take ten times as long, which a figure behind a slider cannot afford.
    """

    def __init__(
        self, anchors: Any, strokes: Callable[[Array], Strokes], colour: str, width: float, fill: str
    ) -> None:
        super().__init__()
        self._anchors, self._strokes = np.asarray(anchors, dtype=float).reshape(-1, 2), strokes
        self._colour, self._width, self._fill = colour, width, to_rgba(fill)
        self.set_in_layout(False)

    def draw(self, renderer: Any) -> None:
        pixels = renderer.points_to_pixels(1.0)
        lines, outlines = self._strokes(self.get_transform().transform(self._anchors) / pixels)
        gc, to_pixels = renderer.new_gc(), Affine2D().scale(pixels)
        gc.set_foreground(self._colour)
        gc.set_linewidth(self._width)
        gc.set_joinstyle("miter")
        if len(lines):
            renderer.draw_path(gc, Path.make_compound_path(*map(Path, lines)), to_pixels)
        for outline in outlines:
            renderer.draw_path(gc, Path([*outline, outline[0]], closed=True), to_pixels, self._fill)
        gc.restore()
