"""The explorers of Oliveira (2009): wall groups under gravity and wind, and the test that compares models."""

from thesis_tools.widgets.oliveira_2009._statistics import pairing_explorer
from thesis_tools.widgets.oliveira_2009._walls import (
    cutting_explorer,
    failure_explorer,
    flange_explorer,
    gravity_explorer,
    models_explorer,
)

__all__ = [
    "cutting_explorer",
    "failure_explorer",
    "flange_explorer",
    "gravity_explorer",
    "models_explorer",
    "pairing_explorer",
]
