"""A seeded sample of buildings, each solved by first order and by P-Delta."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np
import pandas as pd

from thesis_tools import stability
from thesis_tools._checks import Range
from thesis_tools._errors import SolverError
from thesis_tools._progress import progress
from thesis_tools.studies.building_survey._building import STOREY_HEIGHT, SurveyBuilding
from thesis_tools.units import m

# Well past the standard's 1.3. A more flexible building is drawn again.
LARGEST_GAMMA_Z = 1.5
RULES = ("0.95 γz", "γz", "Lima, on the increase", "Lima, as written", "storey by storey")


@dataclass(frozen=True, eq=False)
class Survey:
    """`buildings` has a row for each, and `forces` one for each counted storey and kind of force in each.

    `forces` repeats its building's `system` and `gamma_z`, and gives the amplifier of each of the `rules`.
    """

    buildings: pd.DataFrame
    forces: pd.DataFrame
    rules: tuple[str, ...] = RULES


def amplifiers(building: SurveyBuilding) -> dict[str, np.ndarray]:
    """What each of the `RULES` gives for each storey."""
    floors, gamma_z = building.floors, building.gamma_z
    load_above, shear = (np.cumsum(forces[::-1])[::-1] for forces in (floors.P, floors.F))
    # The same ratio as in gamma-z, but of one storey's own moments.
    added_share = load_above * floors.drifts / (shear * np.diff(floors.z, prepend=0.0))
    values = (
        np.full(building.storeys, 0.95 * gamma_z),
        np.full(building.storeys, gamma_z),
        stability.amplifiers_by_height(floors.z, gamma_z, applied_to="increase"),
        stability.amplifiers_by_height(floors.z, gamma_z, applied_to="whole"),
        1 / (1 - added_share),
    )
    return dict(zip(RULES, values, strict=True))


def survey(count: int = 1200, *, seed: int = 1) -> Survey:
    """Draw and solve that many buildings. With the same seed, a small survey starts a larger one."""
    Range(1, 1e6).check("count", count)
    rows, forces = [], []
    drawn = islice(_drawn(np.random.default_rng(seed)), int(count))
    for number, building in enumerate(progress(drawn, "Solving", "buildings", total=int(count))):
        rows.append(_described(building))
        counted = building.amplification[building.amplification["counted"]]
        storeys = counted["storey"].to_numpy() - 1
        by_rule = {rule: values[storeys] for rule, values in amplifiers(building).items()}
        own = {name: counted[name].to_numpy() for name in ("force", "storey", "height", "p_delta")}
        forces.append(pd.DataFrame({"building": number, **own, **by_rule}))
    buildings = pd.DataFrame(rows).rename_axis("building")
    joined = pd.concat(forces, ignore_index=True).join(buildings[["system", "gamma_z"]], on="building")
    return Survey(buildings, joined)


def _drawn(rng: np.random.Generator) -> Iterator[SurveyBuilding]:
    while True:
        storeys, has_core, soft = int(rng.integers(4, 41)), rng.random() < 0.5, rng.random() < 0.25
        # Only the sizes are drawn again, so that tall buildings are as common as low ones.
        while True:
            span = rng.uniform(4 * m, 8 * m)
            building = SurveyBuilding(
                storeys=storeys,
                bays=int(rng.integers(2, 7)),
                span=span,
                beam_depth=span / rng.uniform(6, 13),
                column_load=rng.uniform(0.4, 0.8),
                core=has_core * (1.5 * m + storeys * STOREY_HEIGHT / rng.uniform(12, 30)),
                ground_height=STOREY_HEIGHT * (rng.uniform(1.5, 2) if soft else 1),
            )
            if _is_stable_enough(building):
                yield building
                break


def _is_stable_enough(building: SurveyBuilding) -> bool:
    try:
        # Asking for P-Delta's sway also finds a storey that buckles by itself.
        return building.gamma_z <= LARGEST_GAMMA_Z and bool(building.displaced.any())
    except SolverError:
        return False


def _described(building: SurveyBuilding) -> dict[str, object]:
    soft = building.ground_height > STOREY_HEIGHT
    return {
        "system": ("frame and core" if building.core else "frame") + (", soft storey" if soft else ""),
        "storeys": building.storeys,
        "bays": building.bays,
        "span_m": building.span / m,
        "beam_depth_m": building.beam_depth / m,
        "column_load": building.column_load,
        "core_m": building.core / m,
        "ground_height_m": building.ground_height / m,
        "gamma_z": building.gamma_z,
        "overturning": building.overturning,
        "gamma_z_beams_0.5": replace(building, beam_factor=0.5).gamma_z,
        "gamma_z_all_0.7": replace(building, beam_factor=0.7, column_factor=0.7).gamma_z,
    }
