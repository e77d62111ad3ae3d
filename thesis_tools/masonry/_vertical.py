"""Vertical load: how bonded walls even it out, and the shear that this puts on their interfaces."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice, one_number
from thesis_tools.masonry._formulas import evened_stress, mean_shear_stress, peak_shear_stress
from thesis_tools.masonry._group import WallGroup
from thesis_tools.masonry._inputs import LINE_LOAD, POSITIVE, STOREY_HEIGHT, listed
from thesis_tools.units import m

_MASONRY_LEFT = {"window": 2 / 3, "door": 1 / 3, "gap": 0.0}


@dataclass(frozen=True, eq=False)
class GroupLoads:
    """What one storey adds. `top`, `base` (N) and `line_load` (N/mm) are indexed by segment number.

    `force` (N) and `stress` (MPa) are magnitudes, indexed by interface.
    """

    top: pd.Series
    base: pd.Series
    line_load: pd.Series
    force: pd.Series
    stress: pd.Series


def opening_load(width: float, kind: str, *, slab_load: float, wall_weight: float) -> float:
    """The force, N, that an opening `width` mm wide hands to the wall on each side.

    A "window" keeps 2/3 of the masonry, a "door" 1/3 and a "gap" none. `slab_load` is the reaction over
    the opening and `wall_weight` the weight of a full storey of wall, both in N/mm.
    Oliveira (2009), section 3.4.1.
    """
    check_choice("kind", kind, _MASONRY_LEFT)
    span = one_number("width", width, Range(50, 20 * m, "mm", {"m": m}))
    weight = _MASONRY_LEFT[kind] * one_number("wall_weight", wall_weight, LINE_LOAD)
    return span / 2 * (one_number("slab_load", slab_load, LINE_LOAD) + weight)


def isolated_walls(group: WallGroup) -> pd.Series:
    """The load per storey on each wall, N/mm, if each keeps what lands on it. Oliveira (2009), 3.2.1."""
    walls = {name: [group.segments[place] for place in run] for name, run in group._runs.items()}
    return pd.Series(
        {name: sum(s.total_load for s in wall) / sum(s.length for s in wall) for name, wall in walls.items()}
    )


def isolated_group(group: WallGroup, clear_height: float, peak_factor: float = 3) -> GroupLoads:
    """Even the stress out over the group within one storey, `clear_height` mm from floor to ceiling.

    An interface carries the surplus of everything beyond it. Its stress is `peak_factor` times the mean
    over thickness by clear height; 3 belongs to a parabola that vanishes at mid-height. Parts that
    cuts have separated even out on their own. Oliveira (2009), sections 3.2.2 and 3.3.
    """
    height = one_number("clear_height", clear_height, STOREY_HEIGHT)
    peak = one_number("peak_factor", peak_factor, Range(1, 10))
    top, lengths, thickness = np.array([(s.total_load, s.length, s.thickness) for s in group.segments]).T
    areas = lengths * thickness
    bonded_to = [group._parts == part for part in group._parts]
    base = areas * [evened_stress(top[bonded], areas[bonded]) for bonded in bonded_to]
    force = np.abs(group._beyond @ (top - base))
    stress = peak_shear_stress(mean_shear_stress(force, group._interface_thickness, height), peak)
    segments = pd.RangeIndex(1, len(top) + 1, name="segment")
    interfaces = pd.Index(group.interfaces, name="interface")
    return GroupLoads(
        pd.Series(top, segments),
        pd.Series(base, segments),
        pd.Series(base / lengths, segments),
        pd.Series(force, interfaces),
        pd.Series(stress, interfaces),
    )


def interacting_groups(line_loads: ArrayLike, rate: float, *, lengths: ArrayLike | None = None) -> Array:
    """Move each group's load (N/mm) towards their mean: not at all at `rate` 0, all the way at 1.

    The usual rule takes the plain mean, which changes the total load unless the groups are equally
    long. Give their `lengths` to weight the mean and keep the total.
    Corrêa and Ramalho (1994); Oliveira (2009), Eqs. 3.3 to 3.5.
    """
    loads = listed("line_loads", line_loads, LINE_LOAD, "group")
    share = one_number("rate", rate, Range(0, 1, mistaken_units={"percent": 0.01}))
    weights = None if lengths is None else listed("lengths", lengths, POSITIVE, "group", loads.size)
    mean = float(np.average(loads, weights=weights))
    return mean + (loads - mean) * (1 - share)
