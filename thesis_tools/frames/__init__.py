"""Elastic space frames: first order, P-Delta and buckling. Start at `Frame` or `BuildingFrame`."""

from thesis_tools.frames._building import Building, BuildingFrame
from thesis_tools.frames._condensation import Condensed as Condensed
from thesis_tools.frames._frame import Frame
from thesis_tools.frames._model import DIRECTIONS
from thesis_tools.frames._results import Buckling, Solution
from thesis_tools.frames._section import BarSection

__all__ = ["DIRECTIONS", "BarSection", "Buckling", "Building", "BuildingFrame", "Frame", "Solution"]
