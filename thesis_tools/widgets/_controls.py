"""Descriptions of an explorer's controls. A label carries its unit; `ends` are the extreme settings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import ipywidgets


def look(label: str) -> dict[str, Any]:
    # Two controls fit side by side on a 1366 px screen with the file browser open.
    return {"description": label, "style": {"description_width": "185px"}, "layout": {"width": "430px"}}


def _digits(step: float) -> str:
    decimals = next(n for n in range(9) if math.isclose(round(step, n), step))
    return f".{decimals}f"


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
        readout_format=_digits(control.step),
        continuous_update=False,
        **look(control.label),
    )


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
        return ipywidgets.Dropdown(
            options=[(str(option), option) for option in self.options], **look(self.label)
        )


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
