"""A figure behind a set of controls."""

import html
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import ipywidgets
import matplotlib
from IPython.display import Image, display
from matplotlib.figure import Figure

from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError, SolverError
from thesis_tools.figures._style import STYLE
from thesis_tools.widgets._canvas import Canvas
from thesis_tools.widgets._controls import Control


@dataclass(frozen=True)
class Explorer:
    """A figure that a reader can change. `show` draws it once, and `interact` adds the controls."""

    _draw: Callable[..., str]
    """Takes an empty figure and the value of each control by name, draws, and returns a caption."""
    _controls: Mapping[str, Control]
    _inches: tuple[float, float] = (9, 4)
    _canvas: Canvas = field(default_factory=Canvas, init=False, repr=False, compare=False)

    def show(self, **settings: Any) -> None:
        """Draw the default state, or one with some controls set by name."""
        picture, caption = self._render(settings)
        if picture:
            display(Image(picture))  # type: ignore[no-untyped-call]
        print(caption)

    def interact(self) -> None:
        """Show the controls, and a figure that follows them."""
        display(self._widget())  # type: ignore[no-untyped-call]

    def _render(self, settings: Mapping[str, Any]) -> tuple[bytes, str]:
        """The PNG and its caption; for an impossible combination, no picture and the reason."""
        for name in settings:
            check_choice("control", name, self._controls)
        values = {name: control.value for name, control in self._controls.items()} | dict(settings)
        with matplotlib.rc_context(STYLE):
            # A bare Figure is unknown to pyplot, so redrawing piles nothing up.
            figure = Figure(figsize=self._inches)
            try:
                caption = self._draw(figure, **values)
            except (InputError, SolverError) as error:
                return b"", f"Nothing to draw: {error}"
            return self._canvas.png(figure), caption

    def _widget(self) -> Any:
        controls = {name: control.build() for name, control in self._controls.items()}
        image = ipywidgets.Image(
            format="png", layout={"max_width": "100%", "object_fit": "contain", "margin": "0"}
        )
        text = ipywidgets.HTML()

        def redraw(_change: object = None) -> None:
            picture, caption = self._render({name: control.value for name, control in controls.items()})
            # Replacing the bytes of one image, where an Output would be cleared, avoids flicker.
            image.value = picture or image.value
            image.layout.visibility = "visible" if picture else "hidden"
            text.value = f'<div style="white-space: pre-wrap; line-height: 1.4">{html.escape(caption)}</div>'

        for control in controls.values():
            control.observe(redraw, names="value")
        redraw()
        panel = ipywidgets.Box(list(controls.values()), layout={"flex_flow": "row wrap"})
        return ipywidgets.VBox([panel, text, image], layout={"align_items": "flex-start"})
