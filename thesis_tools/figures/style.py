"""The look of every figure, for whatever draws one: the colours, and the settings that go with them."""

from contextlib import AbstractContextManager
from typing import Any

import matplotlib.pyplot as plt
import matplotlib.style
from cycler import cycler
from matplotlib.axes import Axes

from thesis_tools._errors import InputError

# Okabe and Ito's palette, which stays distinct under the common forms of colour blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#D55E00",
    "#CC79A7",
    "#56B4E9",
)
BLACK, GREY, PALE = "#000000", "#6E6E6E", "#E6E6E6"

STYLE: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.prop_cycle": cycler(color=[BLUE, ORANGE, GREEN, RED, PURPLE, SKY, BLACK]),
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 10,
    "figure.constrained_layout.use": True,
    "figure.dpi": 100,
    "figure.figsize": (7, 4.2),
    "font.size": 10,
    "grid.color": PALE,
    "legend.edgecolor": "none",
    "legend.fontsize": 9,
    "lines.linewidth": 1.8,
}


def use_style() -> None:
    """Give the workbook's look to every figure drawn from now on."""
    # A notebook's backend resets some settings when it loads, so it has to load first.
    plt.get_backend()
    plt.rcParams.update(STYLE)


def house_style() -> AbstractContextManager[None]:
    """The workbook's look inside a `with` block, whatever settings the reader has chosen."""
    return matplotlib.style.context(["default", STYLE])


def axes_or_new(ax: Axes | None, inches: tuple[float, float] | None = None) -> Axes:
    return plt.subplots(figsize=inches)[1] if ax is None else ax


def require_one(shape: tuple[int, ...]) -> None:
    if shape:
        raise InputError(f"a figure shows one case, but this is an array of shape {shape}")
