"""A figure behind a set of controls."""

import html
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import ipywidgets
from IPython.display import Image, display
from matplotlib.figure import Figure

from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError, SolverError
from thesis_tools.figures.style import house_style
from thesis_tools.widgets._baseline import Baseline
from thesis_tools.widgets._canvas import Canvas
from thesis_tools.widgets._controls import Control, Slider, Span, with_readout


@dataclass(frozen=True)
class Explorer:
    """A figure that a reader can change. `show` draws it once, and `interact` adds the controls."""

    _draw: Callable[..., str]
    """Takes an empty figure and the value of each control by name, draws, and returns a caption."""
    _controls: Mapping[str, Control]
    _inches: tuple[float, float] = (9, 4)
    _canvas: Canvas = field(default_factory=Canvas, init=False, repr=False, compare=False)
    _baselines: list[Baseline] = field(default_factory=list, init=False, repr=False, compare=False)

    def show(self, **settings: Any) -> None:
        """Draw the default state, or one with some controls set by name."""
        picture, caption = self._render(settings, against_start=False)
        if picture:
            display(Image(picture, alt=caption))  # type: ignore[no-untyped-call]
        print(caption)

    def interact(self) -> None:
        """Show the controls, and a figure that follows them. Faint lines keep the starting state in view."""
        picture, caption = self._render({})
        # A viewer that has no kernel, and so no controls, falls back on the picture.
        forms = self._widget(picture, caption)._repr_mimebundle_() | {"text/plain": caption}
        display(forms | {"image/png": picture}, raw=True)  # type: ignore[no-untyped-call]

    def _render(self, settings: Mapping[str, Any], *, against_start: bool = True) -> tuple[bytes, str]:
        """The PNG and its caption; for an impossible combination, no picture and the reason."""
        for name in settings:
            check_choice("control", name, self._controls)
        start = {name: control.value for name, control in self._controls.items()}
        values = start | dict(settings)
        with house_style():
            # A bare Figure is unknown to pyplot, so redrawing piles nothing up.
            figure = Figure(figsize=self._inches)
            try:
                caption = self._draw(figure, **values)
            except (InputError, SolverError) as error:
                return b"", f"Nothing to draw: {error}"
            if values == start:
                self._baselines[:] = map(Baseline.of, figure.axes)
            elif against_start and len(self._baselines) == len(figure.axes):
                for baseline, ax in zip(self._baselines, figure.axes, strict=True):
                    baseline.apply_to(ax)
            return self._canvas.png(figure), caption

    def _widget(self, picture: bytes, caption: str) -> Any:
        built = {name: control.build() for name, control in self._controls.items()}
        image = ipywidgets.Image(
            format="png", layout={"max_width": "100%", "object_fit": "contain", "margin": "0"}
        )
        text = ipywidgets.HTML()

        def put(picture: bytes, caption: str) -> None:
            # Replacing the bytes of one image, where an Output would be cleared, avoids flicker.
            image.value = picture or image.value
            image.layout.visibility = "visible" if picture else "hidden"
            look = "white-space: pre-wrap; line-height: 1.4"
            text.value = f'<div role="status" style="{look}">{html.escape(caption)}</div>'

        def redraw(_change: object) -> None:
            put(*self._render({name: control.value for name, control in built.items()}))

        for control in built.values():
            control.observe(redraw, names="value")
        put(picture, caption)
        rows = [
            with_readout(built[name], control) if isinstance(control, Slider | Span) else built[name]
            for name, control in self._controls.items()
        ]
        panel = ipywidgets.Box(rows, layout={"flex_flow": "row wrap"})
        # The caption comes last, so that the picture does not jump when the caption gains a line.
        return ipywidgets.VBox([panel, image, text], layout={"align_items": "flex-start"})
