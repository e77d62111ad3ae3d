"""The exercises of the two research notebooks."""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.columns import predict
from thesis_tools.materials import Concrete
from thesis_tools.stats import TTest, coefficient_of_variation, t_test
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019._database import database
from thesis_tools.units import kN

# Exercise 8.3, in mm2 and MPa.
_CONCRETE_AREA, _STEEL_AREA, _FC, _FY = 200 * 200 - 1000, 1000, 90, 500
# Exercise 9.1: three known tests, with the width and the prior weight of the notebook.
_DISTANCES, _RATIOS, _WIDTH, _PRIOR = np.array([0.25, 0.5, 1.5]), np.array([0.85, 0.90, 1.30]), 0.5, 0.1
# Exercise 9.3.
_LABORATORY_MEANS = np.array([0.90, 1.00, 1.10])


def _within_series() -> TTest:
    results = predict(database(duplicates=False), methods=["general"])
    suspect = (results["fc_MPa"] >= 75) & (results["e_over_d"] < 0.3)
    means = results.pivot_table("xi_general", "series", suspect.rename("suspect")).dropna()
    return t_test(means[True], means[False], "paired")


def _block_stress() -> float:
    return float(Concrete(_FC, edition=2014).block_stress)


def _squash_load(concrete_stress: float) -> float:
    return (concrete_stress * _CONCRETE_AREA + _FY * _STEEL_AREA) / kN


def _correction(prior: float) -> float:
    weights = np.exp(-(_DISTANCES**2) / (2 * _WIDTH**2))
    return float(np.exp(weights @ np.log(_RATIOS) / (weights.sum() + prior)))


def _means_of_the_others() -> Array:
    return np.asarray((_LABORATORY_MEANS.sum() - _LABORATORY_MEANS) / (_LABORATORY_MEANS.size - 1))


EXERCISES = {
    "8.1": Exercise(
        lambda: _within_series().interval().high,
        "",
        0.01,
        "Add 3.182 standard errors to the mean of the four differences.",
        [
            Mistake(
                lambda: _within_series().difference + 1.96 * _within_series().standard_error,
                "With only four laboratories the multiplier is 3.182, not 1.96.",
            )
        ],
    ),
    "8.3a": Exercise(
        _block_stress,
        "MPa",
        0.2,
        "Put 90 MPa into the formula of step 3.",
        [Mistake(lambda: 0.85 * _FC, "Above 50 MPa the factor 0.85 is reduced further.")],
    ),
    "8.3b": Exercise(
        lambda: _squash_load(_block_stress()),
        "kN",
        10,
        "Add the force in the concrete to the force in the steel.",
        [
            Mistake(
                lambda: _squash_load(_block_stress()) + _block_stress() * _STEEL_AREA / kN,
                "The bars take the place of 1000 mm2 of concrete, so deduct that area.",
            )
        ],
    ),
    "8.3c": Exercise(
        lambda: _squash_load(0.85 * _FC) / _squash_load(_block_stress()),
        "",
        0.01,
        "Find the load again with 0.85 fc, and divide it by the prediction.",
        [Mistake(lambda: 0.85 * _FC / _block_stress(), "The steel carries the same force in both loads.")],
    ),
    "9.1": Exercise(
        lambda: _correction(_PRIOR),
        "",
        0.003,
        "Find the three weights by equation (2), then use (3).",
        [Mistake(lambda: _correction(0), "Add 0.1 to the sum of the weights.")],
    ),
    "9.3a": Exercise(
        lambda: _means_of_the_others()[0],
        "",
        0.005,
        "Average the two laboratories that are left.",
        [
            Mistake(
                _LABORATORY_MEANS.mean, "The laboratory that is left out must not enter its own correction."
            )
        ],
    ),
    "9.3b": Exercise(
        lambda: (_LABORATORY_MEANS / _means_of_the_others())[0],
        "",
        0.005,
        "The prediction is multiplied by the correction, so xi is divided by it.",
    ),
    "9.3c": Exercise(
        lambda: 100 * coefficient_of_variation(_LABORATORY_MEANS / _means_of_the_others()),
        "%",
        0.3,
        "Correct each laboratory by the other two, and take the CV of the three results.",
    ),
}
