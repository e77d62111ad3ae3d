"""How far a model is from the print, and the slab that brings it closest."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from thesis_tools._arrays import Array
from thesis_tools._errors import SolverError
from thesis_tools.studies.gass_2015._inputs import WIND_DIRECTIONS, Case
from thesis_tools.studies.gass_2015._model import AS_RUN, CONCRETE_SLAB, Modelling
from thesis_tools.studies.gass_2015._print import printed, printed_floors
from thesis_tools.studies.gass_2015._response import columns, floors
from thesis_tools.units import GPa, kNm, percent


class Misfit(NamedTuple):
    """The largest differences: in a floor's sway, %, and in P1's first-order moments, N.mm.

    `moment` is None for the four-storey 20x20, whose moments are not printed.
    """

    sway_pct: float
    moment: float | None


def misfit(storeys: int, section: str, modelling: Modelling = AS_RUN) -> Misfit:
    """A model against the print, in both wind directions of combination 2, whose sways are the larger."""
    sways, moments = _residuals(storeys, section, modelling)
    return Misfit(float(np.abs(sways).max()), float(np.abs(moments).max()) if moments.size else None)


def fit_slab() -> Modelling:
    """The slab's modulus and Poisson's ratio that best fit the two-storey 20x20, starting from concrete.

    Least squares, in which 1 % of sway weighs as much as 1 kN.m. The other seven buildings are not used.
    """

    def trial(values: Array) -> Modelling:
        return replace(CONCRETE_SLAB, slab_modulus=float(np.exp(values[0])), slab_poisson=float(values[1]))

    def residuals(values: Array) -> Array:
        sways, moments = _residuals(2, "20x20", trial(values))
        return np.concatenate([sways, moments / kNm])

    start = [np.log(CONCRETE_SLAB.slab_modulus), CONCRETE_SLAB.slab_poisson]
    bounds = [np.log(10 * GPa), 0], [np.log(900 * GPa), 0.5]
    fit = least_squares(residuals, start, bounds=bounds, diff_step=[1e-4, 1e-4], xtol=1e-5, ftol=1e-4)
    if not fit.success:
        raise SolverError(f"the fit of the slab did not converge: {fit.message}")
    return trial(fit.x)


def _residuals(storeys: int, section: str, modelling: Modelling) -> tuple[Array, Array]:
    sways, moments = [], []
    for wind_deg in WIND_DIRECTIONS:
        case = Case(storeys, section, 2, wind_deg)
        sways.append((floors(case, modelling).u / printed_floors(case).u - 1) / percent)
        response, (place, Mx, My) = columns(case, modelling), printed_p1(case)
        moments += [response.Mx[:, 0][place] - Mx, response.My[:, 0][place] - My]
    return np.concatenate(sways), np.concatenate(moments)


@cache
def printed_p1(case: Case) -> tuple[tuple[np.ndarray, np.ndarray], Array, Array]:
    """P1's first-order moments in Tables 40 to 43: their (storey, end) indices, then Mx and My in N.mm."""
    rows = printed("column_moments", case)
    rows = rows[rows["source"].isin([f"Table {number}" for number in range(40, 44)])]
    place = rows["storey"].to_numpy() - 1, (rows["end"] == "top").to_numpy(dtype=int)
    return place, rows["Mx_first_kNm"].to_numpy() * kNm, rows["My_first_kNm"].to_numpy() * kNm
