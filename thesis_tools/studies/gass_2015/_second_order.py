"""The referee: a P-Delta analysis of the whole frame, which the dissertation leaves as future work."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from thesis_tools.studies.gass_2015._inputs import Case, design_wind
from thesis_tools.studies.gass_2015._model import AS_RUN, Modelling, build
from thesis_tools.studies.gass_2015._response import AXIS, Columns, column_results
from thesis_tools.studies.gass_2015.geometry import levels


@dataclass(frozen=True, eq=False)
class SecondOrder:
    """`amplification` is the overturning moment of the reactions over M1, which gamma-z estimates."""

    amplification: float
    columns: Columns


@lru_cache(maxsize=64)
def second_order(case: Case, modelling: Modelling = AS_RUN) -> SecondOrder:
    """Equilibrium of the displaced model, bar by bar. It uses neither gamma-z nor a storey table."""
    model, axis = build(case.storeys, case.section, modelling), AXIS[case.wind_deg]
    solution = model.frame.p_delta(case.loads)
    # Gravity has no moment about the centre of the plan until the building sways.
    arms = model.frame.coordinates - model.frame.coordinates[model.heads[0]].mean(axis=0) * [1, 1, 0]
    resisting = (np.cross(arms, solution.reactions[:, :3]) + solution.reactions[:, 3:]).sum(axis=0)
    results = column_results(
        solution.displacements[model.heads, axis], solution.global_end_forces[model.columns]
    )
    for shared in vars(results).values():
        shared.flags.writeable = False
    return SecondOrder(float(abs(resisting[1 - axis]) / (design_wind(case) @ levels(case.storeys))), results)
