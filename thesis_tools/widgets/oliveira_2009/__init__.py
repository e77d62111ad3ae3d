"""The explorers of Oliveira (2009): wall groups under gravity and wind, and the test that compares models."""

from thesis_tools.widgets.oliveira_2009._checks import cutting_explorer, failure_explorer
from thesis_tools.widgets.oliveira_2009._coupled import coupling_explorer
from thesis_tools.widgets.oliveira_2009._statistics import pairing_explorer
from thesis_tools.widgets.oliveira_2009._walls import (
    flange_explorer,
    gravity_explorer,
    models_explorer,
)

__all__ = [
    "coupling_explorer",
    "cutting_explorer",
    "failure_explorer",
    "flange_explorer",
    "gravity_explorer",
    "models_explorer",
    "pairing_explorer",
]
