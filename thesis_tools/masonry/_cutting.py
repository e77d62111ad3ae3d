"""The design loop: give up an interface that fails, and share the load again."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._errors import InputError
from thesis_tools.masonry._building import MasonryBuilding
from thesis_tools.masonry._cantilevers import flanged_cantilevers
from thesis_tools.masonry._response import Response
from thesis_tools.masonry._rules import InterfaceRule


@dataclass(frozen=True, eq=False)
class Redesign:
    """The building after the cuts.

    - ``cuts``: a row per cut, in order: `interface`, its `cause` ("gravity", "x" or "y")
      and its `utilisation`.
    - ``stresses``: a row per interface, at the end: `tau_V_MPa`, the largest `tau_H_MPa`
      and `utilisation`.
    """

    building: MasonryBuilding
    cuts: pd.DataFrame
    stresses: pd.DataFrame


def cut_until_safe(
    building: MasonryBuilding,
    forces: Mapping[str, ArrayLike],
    rule: InterfaceRule,
    *,
    peak_factor: float = 3,
    model: Callable[[MasonryBuilding, ArrayLike, str], Response] = flanged_cantilevers,
) -> Redesign:
    """Cut the most overstressed interface, analyse again, and repeat until all that are left pass `rule`.

    `forces` gives the floor forces for "x", "y" or both. Gravity alone is settled first; then every storey
    is checked under each direction. A cut interface carries nothing, so the loop always ends. It checks
    only the interfaces: the walls that it leaves are softer and more highly stressed.

    Oliveira (2009), section 5.1.
    """
    if not isinstance(forces, Mapping) or not forces:
        raise InputError('forces must give the floor forces by direction, such as {"x": [...], "y": [...]}')
    cuts = []
    while True:
        tau_v = building.gravity_stress(peak_factor)
        tau_h = pd.DataFrame({"gravity": 0.0}, tau_v.index)
        if np.all(rule.utilisation(tau_v, 0) <= 1):
            tau_h = pd.DataFrame(
                {axis: model(building, load, axis).interface_stress.max() for axis, load in forces.items()}
            )
        used = np.asarray(rule.utilisation(tau_v.to_numpy()[:, None], tau_h))
        if np.all(used <= 1):
            break
        # Rounded, so that the first of two equal interfaces is cut on every machine.
        row, column = np.unravel_index(used.round(9).argmax(), used.shape)
        cuts.append((tau_v.index[int(row)], tau_h.columns[int(column)], used[row, column]))
        building = building.cut(cuts[-1][0])
    return Redesign(
        building,
        pd.DataFrame(cuts, columns=["interface", "cause", "utilisation"]),
        pd.DataFrame({"tau_V_MPa": tau_v, "tau_H_MPa": tau_h.max(axis=1), "utilisation": used.max(axis=1)}),
    )
