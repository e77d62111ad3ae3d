"""Reinforced-concrete sections: rectangles in one plane, any shape in two, and the steel they need."""

from thesis_tools.sections._biaxial import (
    BiaxialRupture,
    biaxial_rupture,
    biaxial_steel,
    interaction_surface,
    moment_contour,
    utilisation,
)
from thesis_tools.sections._design import required_steel
from thesis_tools.sections._interaction import InteractionDiagram, interaction_diagram, resisting_moment
from thesis_tools.sections._polygon import PolygonSection
from thesis_tools.sections._rectangular import BarLayer, RectangularSection
from thesis_tools.sections._strains import (
    MomentCurvature,
    Rupture,
    StrainState,
    moment_curvature,
    rupture,
    rupture_diagram,
    section_forces,
    squash_load,
    state_at_curvature,
)
from thesis_tools.sections._stress_block import UltimateState, ultimate_state

__all__ = [
    "BarLayer",
    "BiaxialRupture",
    "InteractionDiagram",
    "MomentCurvature",
    "PolygonSection",
    "RectangularSection",
    "Rupture",
    "StrainState",
    "UltimateState",
    "biaxial_rupture",
    "biaxial_steel",
    "interaction_diagram",
    "interaction_surface",
    "moment_contour",
    "moment_curvature",
    "required_steel",
    "resisting_moment",
    "rupture",
    "rupture_diagram",
    "section_forces",
    "squash_load",
    "state_at_curvature",
    "ultimate_state",
    "utilisation",
]
