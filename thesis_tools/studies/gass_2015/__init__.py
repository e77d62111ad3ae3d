"""Gass (2015), final project, UTFPR: gamma-z of eight small concrete frames."""

from thesis_tools.studies.gass_2015._exercises import check
from thesis_tools.studies.gass_2015._inference import fit_slab, misfit
from thesis_tools.studies.gass_2015._inference import printed_p1 as printed_p1
from thesis_tools.studies.gass_2015._inputs import CASES, WIND, Case, wind_forces
from thesis_tools.studies.gass_2015._model import AS_RUN, CONCRETE_SLAB, Model, Modelling, build
from thesis_tools.studies.gass_2015._print import printed, printed_floors
from thesis_tools.studies.gass_2015._response import Columns, columns, flexibility, floors
from thesis_tools.studies.gass_2015._response import wind_sway as wind_sway
from thesis_tools.studies.gass_2015._second_order import SecondOrder, second_order
from thesis_tools.studies.gass_2015._slips import floors_with_slips as floors_with_slips
from thesis_tools.studies.gass_2015._slips import replay
from thesis_tools.studies.gass_2015.geometry import COLUMNS, SECTIONS

__all__ = [
    "AS_RUN",
    "CASES",
    "COLUMNS",
    "CONCRETE_SLAB",
    "SECTIONS",
    "WIND",
    "Case",
    "Columns",
    "Model",
    "Modelling",
    "SecondOrder",
    "build",
    "check",
    "columns",
    "fit_slab",
    "flexibility",
    "floors",
    "misfit",
    "printed",
    "printed_floors",
    "replay",
    "second_order",
    "wind_forces",
]
