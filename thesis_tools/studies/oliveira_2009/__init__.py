"""L. M. F. de Oliveira (2009), M.Sc. dissertation, USP: shear at the vertical interfaces of masonry walls."""

from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS, appendix_a, count_failures
from thesis_tools.studies.oliveira_2009._appendix_b import appendix_b
from thesis_tools.studies.oliveira_2009._exercises import check
from thesis_tools.studies.oliveira_2009._failures import every_height as every_height
from thesis_tools.studies.oliveira_2009._failures import failure_table
from thesis_tools.studies.oliveira_2009._failures import prism_strength as prism_strength
from thesis_tools.studies.oliveira_2009._standard import HEIGHTS as HEIGHTS
from thesis_tools.studies.oliveira_2009._standard import analyse, floor_forces, standard_building

__all__ = [
    "BUILDINGS",
    "analyse",
    "appendix_a",
    "appendix_b",
    "check",
    "count_failures",
    "failure_table",
    "floor_forces",
    "standard_building",
]
