"""Bonded masonry walls: how they share vertical and horizontal load, and the shear where they meet.

Draw a plan as `Segment`s, find its `wall_groups`, and stack them in a `MasonryBuilding`. Units are N, mm
and MPa. `Building`, `Rule` and `out_of_plumb` are other names for `MasonryBuilding`, `InterfaceRule` and
`lean_angle`.
"""

from thesis_tools.masonry._aci530 import aci530_allowable_shear, aci530_rule
from thesis_tools.masonry._bs5628 import bs5628_rule, bs5628_shear_strength
from thesis_tools.masonry._building import Building, MasonryBuilding, lean_angle, out_of_plumb
from thesis_tools.masonry._cantilevers import flanged_cantilevers, torsion_shares
from thesis_tools.masonry._continuous import continuous_medium
from thesis_tools.masonry._coupled import CoupledResponse, CoupledWalls, coupled_frame
from thesis_tools.masonry._cutting import Redesign, cut_until_safe
from thesis_tools.masonry._flanges import FlangedSection, flanged_section
from thesis_tools.masonry._group import WallGroup, wall_groups
from thesis_tools.masonry._nbr10837 import allowable_stress_rule, limit_state_rule
from thesis_tools.masonry._response import Response
from thesis_tools.masonry._rules import InterfaceRule, Rule
from thesis_tools.masonry._segment import Segment
from thesis_tools.masonry._space_frame import space_frame
from thesis_tools.masonry._specimens import characteristic_strength
from thesis_tools.masonry._vertical import (
    GroupLoads,
    interacting_groups,
    isolated_group,
    isolated_walls,
    opening_load,
)

__all__ = [
    "Building",
    "CoupledResponse",
    "CoupledWalls",
    "FlangedSection",
    "GroupLoads",
    "InterfaceRule",
    "MasonryBuilding",
    "Redesign",
    "Response",
    "Rule",
    "Segment",
    "WallGroup",
    "aci530_allowable_shear",
    "aci530_rule",
    "allowable_stress_rule",
    "bs5628_rule",
    "bs5628_shear_strength",
    "characteristic_strength",
    "continuous_medium",
    "coupled_frame",
    "cut_until_safe",
    "flanged_cantilevers",
    "flanged_section",
    "interacting_groups",
    "isolated_group",
    "isolated_walls",
    "lean_angle",
    "limit_state_rule",
    "opening_load",
    "out_of_plumb",
    "space_frame",
    "torsion_shares",
    "wall_groups",
]
