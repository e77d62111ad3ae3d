"""What a survey says about the amplifiers, and a rule by height that is fitted to one."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from thesis_tools.stability import NON_SWAY_LIMIT
from thesis_tools.studies.building_survey._survey import Survey

_BAND = 0.05
_SHARE_OF_BUILDINGS = 0.95


def shortfalls(survey: Survey) -> pd.DataFrame:
    """For each building and rule, the most by which any counted force is too low: % of P-Delta's value."""
    forces = survey.forces
    ratios = forces[list(survey.rules)].div(forces["p_delta"], axis=0)
    return (100 * (1 - ratios)).groupby(forces["building"]).max()


def safe_ranges(survey: Survey, tolerances: Sequence[float] = (5, 10)) -> pd.DataFrame:
    """Up to which gamma-z each rule's shortfall stays within each tolerance (%).

    That is the top of the last band of 0.05 up to which every band has 19 in 20 of its buildings within
    the tolerance, or NaN if the first band fails. The mean excess is over all the counted forces.
    """
    worst, forces = shortfalls(survey), survey.forces
    band_tops = (np.ceil(survey.buildings["gamma_z"] / _BAND) * _BAND).round(2)
    columns: dict[str, pd.Series] = {}
    for tolerance in tolerances:
        holds = (worst.le(tolerance).groupby(band_tops).mean() >= _SHARE_OF_BUILDINGS).cummin()
        columns[f"within {tolerance:g} % up to"] = holds.mul(holds.index, axis=0).where(holds).max()
    columns["mean excess, %"] = 100 * (forces[list(survey.rules)].div(forces["p_delta"], axis=0).mean() - 1)
    return pd.DataFrame(columns)


def increase_ratios(survey: Survey) -> pd.DataFrame:
    """The survey's forces with `bracing`, `quarter` of the height, and c = (P-Delta - 1) / (gamma-z - 1)."""
    forces = survey.forces
    return forces.assign(
        bracing=forces["system"].str.removesuffix(", soft storey"),
        quarter=np.ceil(4 * forces["height"].round(9)).astype(int),
        c=(forces["p_delta"] - 1) / (forces["gamma_z"] - 1),
    )


def fit_by_height(survey: Survey) -> pd.DataFrame:
    """The c of the amplifier 1 + c (gamma-z - 1) that covers 19 in 20 buildings, rounded up to 0.05.

    It has a row for each bracing, and a column for each quarter of the height, from the lowest up.
    """
    largest = increase_ratios(survey).groupby(["bracing", "quarter", "building"])["c"].max()
    covering = largest.groupby(["bracing", "quarter"]).quantile(_SHARE_OF_BUILDINGS).unstack()
    return pd.DataFrame(np.ceil(covering * 20) / 20)


def with_rule(survey: Survey, name: str, c: pd.DataFrame | float) -> Survey:
    """The survey with one more rule, 1 + c (gamma-z - 1): c is a number, or a table from `fit_by_height`."""
    forces = increase_ratios(survey)
    places = pd.MultiIndex.from_frame(forces[["bracing", "quarter"]])
    factors = c.stack().reindex(places).to_numpy() if isinstance(c, pd.DataFrame) else c
    amplified = survey.forces.assign(**{name: 1 + factors * (forces["gamma_z"] - 1)})
    return replace(survey, forces=amplified, rules=(*survey.rules, name))


def stiffness_effects(survey: Survey) -> pd.DataFrame:
    """What two other choices of EI do, against 0.4 EI in the beams and 0.8 EI in the columns."""
    buildings, rows = survey.buildings, {}
    sway = buildings["gamma_z"] > NON_SWAY_LIMIT
    for label, column in (("beams 0.5 EI", "gamma_z_beams_0.5"), ("all 0.7 EI", "gamma_z_all_0.7")):
        change = 100 * ((buildings[column] - 1) / (buildings["gamma_z"] - 1) - 1)
        rows[label] = {
            "change of γz − 1, %: median": change.median(),
            "lowest": change.min(),
            "highest": change.max(),
            "sway buildings that become non-sway, %": 100
            * (buildings[column][sway] <= NON_SWAY_LIMIT).mean(),
        }
    return pd.DataFrame(rows).T
