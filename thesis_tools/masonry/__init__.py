"""Bonded masonry walls: how they share vertical and horizontal load, and the shear where they meet.

Draw a plan as `Segment`s, find its `wall_groups`, and stack them in a `Building`. Units are N, mm and MPa.
"""

from thesis_tools.masonry._building import Building, out_of_plumb
from thesis_tools.masonry._cantilevers import flanged_cantilevers, torsion_shares
from thesis_tools.masonry._cutting import Redesign, cut_until_safe
from thesis_tools.masonry._flanges import FlangedSection, flanged_section
from thesis_tools.masonry._group import WallGroup, wall_groups
from thesis_tools.masonry._response import Response
from thesis_tools.masonry._rules import Rule, allowable_stress_rule, limit_state_rule
from thesis_tools.masonry._segment import Segment
from thesis_tools.masonry._space_frame import space_frame
from thesis_tools.masonry._vertical import (
    GroupLoads,
    interacting_groups,
    isolated_group,
    isolated_walls,
    opening_load,
)

__all__ = [
    "Building",
    "FlangedSection",
    "GroupLoads",
    "Redesign",
    "Response",
    "Rule",
    "Segment",
    "WallGroup",
    "allowable_stress_rule",
    "cut_until_safe",
    "flanged_cantilevers",
    "flanged_section",
    "interacting_groups",
    "isolated_group",
    "isolated_walls",
    "limit_state_rule",
    "opening_load",
    "out_of_plumb",
    "space_frame",
    "torsion_shares",
    "wall_groups",
]
