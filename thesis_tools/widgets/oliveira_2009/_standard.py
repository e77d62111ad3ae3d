"""The standard building, analysed once for all the explorers."""

from functools import cache

from thesis_tools.masonry import WallGroup
from thesis_tools.studies.oliveira_2009 import analyse, floor_forces, standard_building

CUTS = ("none", "I-1", "I-2", "I-3", "II-4")

building_of, forces_on, analysed = cache(standard_building), cache(floor_forces), cache(analyse)


def group_named(name: str) -> WallGroup:
    return next(group for group in building_of(4).groups if group.name == name)
