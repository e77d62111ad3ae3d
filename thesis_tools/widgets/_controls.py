"""Descriptions of an explorer's controls. A label carries its unit; `ends` are the extreme settings."""

import contextlib
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import ipywidgets

# Two controls fit side by side on a 1366 px screen with the file browser open.
_ROW_PX, _LABEL_PX = 430, 185


def look(label: str, width: int = _ROW_PX) -> dict[str, Any]:
    style = {"description_width": f"{_LABEL_PX}px"}
    return {"description": label, "style": style, "layout": {"width": f"{width}px"}}


@dataclass(frozen=True)
class Slider:
    label: str
    low: float
    high: float
    step: float
    value: float

    @property
    def ends(self) -> Sequence[Any]:
        return self.low, self.high

    def build(self) -> Any:
        whole = all(isinstance(number, int) for number in (self.low, self.high, self.step, self.value))
        return _slider(ipywidgets.IntSlider if whole else ipywidgets.FloatSlider, self)


@dataclass(frozen=True)
class Span:
    """A slider with two handles, which starts fully open."""

    label: str
    low: float
    high: float
    step: float

    @property
    def value(self) -> tuple[float, float]:
        return self.low, self.high

    @property
    def ends(self) -> Sequence[Any]:
        return (self.low, self.low), (self.high, self.high)

    def build(self) -> Any:
        return _slider(ipywidgets.FloatRangeSlider, self)


def _slider(kind: Any, control: Slider | Span) -> Any:
    return kind(
        value=control.value,
        min=control.low,
        max=control.high,
        step=control.step,
        readout=False,
        continuous_update=True,
        **look(control.label, _ROW_PX - _READOUT_PX[type(control)] - 4),
    )


_READOUT_PX = {Slider: 66, Span: 104}


def with_readout(slider: Any, control: Slider | Span) -> Any:
    """The slider beside a box that shows and takes its value. Its own readout would take 0,75 for 0."""
    readout = ipywidgets.Text(continuous_update=False, layout={"width": f"{_READOUT_PX[type(control)]}px"})
    decimals = next(n for n in range(9) if math.isclose(round(control.step, n), control.step))

    def written() -> str:
        numbers = slider.value if isinstance(control, Span) else [slider.value]
        return " to ".join(f"{number:z.{decimals}f}" for number in numbers)

    def write(_change: object = None) -> None:
        readout.value = written()

    def read(_change: object) -> None:
        if readout.value != written():
            with contextlib.suppress(ValueError):
                slider.value = _typed(readout.value, control)
            write()

    write()
    slider.observe(write, names="value")
    readout.observe(read, names="value")
    return ipywidgets.HBox([slider, readout])


def _typed(text: str, control: Slider | Span) -> float | tuple[float, float]:
    """The nearest setting to what the reader typed, with a decimal comma or a point."""
    numbers = [float(part.replace(",", ".").replace("−", "-")) for part in re.split("to|;", text)]
    within = [min(max(number, control.low), control.high) for number in numbers]
    settings = [
        round(control.low + round((n - control.low) / control.step) * control.step, 9) for n in within
    ]
    if isinstance(control, Span):
        low, high = sorted(settings)
        return low, high
    (setting,) = settings
    return setting


@dataclass(frozen=True)
class Choice:
    """One of `options`; the first is the default."""

    label: str
    options: Sequence[Any]

    @property
    def value(self) -> Any:
        return self.options[0]

    @property
    def ends(self) -> Sequence[Any]:
        return self.options

    def build(self) -> Any:
        options = [(str(option), option) for option in self.options]
        return ipywidgets.Dropdown(options=options, **look(self.label))


@dataclass(frozen=True)
class Switch:
    label: str
    value: bool = False

    @property
    def ends(self) -> Sequence[Any]:
        return False, True

    def build(self) -> Any:
        return ipywidgets.Checkbox(value=self.value, **look(self.label))


Control: TypeAlias = Slider | Span | Choice | Switch
