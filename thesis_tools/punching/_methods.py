"""The methods that predict the failure load of a punching test, a record each."""

from dataclasses import replace

from thesis_tools._arrays import Floats
from thesis_tools.methods import Method
from thesis_tools.punching import aci318, critical_shear_crack, eurocode2, model_code_2010
from thesis_tools.punching._connection import Loads
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._specimen import Specimen
from thesis_tools.punching._verification import verify

_ROTATION_INPUTS = ("fy_MPa", "rs_cm")


def nbr_method(rules: Rules) -> Method[Specimen]:
    """NBR 6118 by `rules`, with the partial factors at 1."""
    unfactored = replace(rules, gamma_c=1.0, gamma_s=1.0)

    def failure_load(slab: Specimen) -> Floats:
        # Every stress is proportional to the load, so the utilisation under 1 N gives the limit.
        return 1 / verify(slab, Loads(1.0, slab.e1, slab.e2), unfactored).utilisation

    return Method("nbr", "NBR 6118", f"NBR 6118:{rules.edition}", failure_load)


METHODS: tuple[Method[Specimen], ...] = (
    nbr_method(Rules(2023)),
    Method("ec2", "Eurocode 2", "EN 1992-1-1:2004, 6.4", eurocode2.failure_load),
    Method("aci", "ACI 318", "ACI 318-19, 22.6.5.2", aci318.failure_load),
    Method(
        "mc2010",
        "Model Code 2010",
        "fib Model Code 2010, 7.3.5, level II",
        model_code_2010.failure_load,
        _ROTATION_INPUTS,
    ),
    Method(
        "csct",
        "critical shear crack",
        "Muttoni (2008), with the rotation of the Model Code 2010",
        critical_shear_crack.failure_load,
        _ROTATION_INPUTS,
    ),
)
"""The methods that predict a test. Each `function` takes a `Specimen` and returns its load in N."""
