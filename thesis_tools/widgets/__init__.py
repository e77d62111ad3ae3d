"""Explorers for the notebooks, a module per study."""

from thesis_tools.widgets._controls import Choice as Choice
from thesis_tools.widgets._controls import Slider as Slider
from thesis_tools.widgets._controls import Span as Span
from thesis_tools.widgets._controls import Switch as Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["Explorer"]
