"""Rectangular reinforced-concrete sections and their N-M resistance."""

from thesis_tools.sections._interaction import InteractionDiagram, interaction_diagram, resisting_moment
from thesis_tools.sections._rectangular import BarLayer, RectangularSection
from thesis_tools.sections._stress_block import UltimateState, ultimate_state

__all__ = [
    "BarLayer",
    "InteractionDiagram",
    "RectangularSection",
    "UltimateState",
    "interaction_diagram",
    "resisting_moment",
    "ultimate_state",
]
