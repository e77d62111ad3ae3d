"""The exercises on the general method."""

from thesis_tools.columns import (
    general_method,
    predict,
    with_mean_laws,
)
from thesis_tools.stats import summarise
from thesis_tools.studies._exercises import Exercise
from thesis_tools.studies.leite_2019._database import database, specimen
from thesis_tools.units import kN


def _load_in_double_curvature() -> float:
    return (
        float(
            general_method(with_mean_laws(specimen("Dantas (2006)", "PFN30-3")[0]), top_eccentricity=-15).load
        )
        / kN
    )


def _general_unsafe_share() -> float:
    results = predict(database().query("slenderness > 60"), methods=["general"])
    return summarise(results["xi_general"]).unsafe_pct


EXERCISES = {
    "5.1": Exercise(_load_in_double_curvature, "kN", 3, "Opposite sides mean a negative top_eccentricity."),
    "5.2": Exercise(_general_unsafe_share, "%", 0.5, "Keep slenderness above 60, then count xi below 0.85."),
}
