"""Flags on columns that can be computed but deserve a second look."""

import numpy as np

from thesis_tools._arrays import Floats, Mask
from thesis_tools.columns._column import Column
from thesis_tools.materials.ranges import HIGHEST_CLASS, LOWEST_CLASS
from thesis_tools.units import percent

FLAGS = {
    "fc_below_20": "concrete weaker than the standard covers",
    "fc_above_90": "concrete stronger than the standard covers",
    "slenderness_above_90": "too slender for the two standard-column methods",
    "asymmetric_steel": "the two standard-column methods assume symmetric steel",
    "weak_axis": "b < h: it may buckle about the other axis, which is not checked",
    "plain_concrete": "no longitudinal steel",
    "low_steel": "steel below 0.4 % of the section; is rho_l_pct a fraction, not a percentage?",
    "small_section": "a side below 50 mm; are the lengths in cm?",
    "fy_assumed": "no yield stress was given, so the assumed one is used",
    "no_capacity": "a method predicts no load at all, so its xi is left empty",
    "odd_test_load": "P_exp_kN is over 5 times or under a fifth of every prediction; is it in kN?",
}


def scope_flags(column: Column) -> dict[str, Mask]:
    """Where each flag that depends on the column alone applies, for a section of two layers."""
    section = column.section
    top, bottom = section.layers
    steel_ratio: Floats = section.steel_area / section.area
    conditions = {
        "fc_below_20": section.concrete.fc < LOWEST_CLASS,
        "fc_above_90": section.concrete.fc > HIGHEST_CLASS,
        "slenderness_above_90": column.slenderness > 90,
        "asymmetric_steel": ~np.isclose(top.area, bottom.area),
        "weak_axis": section.b < section.h,
        "plain_concrete": steel_ratio == 0,
        "low_steel": (steel_ratio > 0) & (steel_ratio < 0.4 * percent),
        "small_section": np.minimum(section.b, section.h) < 50,
    }
    return {name: np.asarray(applies) for name, applies in conditions.items()}
