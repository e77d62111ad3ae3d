"""The methods that predict the failure load of a column. Adding a record here adds a method everywhere."""

from functools import partial

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import check_choice, common_shape
from thesis_tools.columns import aci318, eurocode2
from thesis_tools.columns._capacity import load_at_diagram
from thesis_tools.columns._column import STIFFNESS_FACTOR, Column
from thesis_tools.columns._general import general_load, with_mean_laws
from thesis_tools.columns._relations import CURVATURE_CAP_NU, METHODS, relation
from thesis_tools.methods import Method

LOAD_METHODS = (*METHODS, "general")
"""The methods that are run unless others are asked for."""


def known_methods(stiffness_factor: Floats = 1.0, aci_stiffness: str = "steel") -> list[Method[Column]]:
    """Every method of the package, with these options of `Assumptions`."""
    check_choice("aci_stiffness", aci_stiffness, aci318.STIFFNESSES)

    def by_relation(name: str, source: str) -> Method[Column]:
        def load(column: Column) -> Floats:
            return load_at_diagram(column, relation(column, name, stiffness_factor), kink_nu=CURVATURE_CAP_NU)

        return Method(name, name, source, load)

    return [
        by_relation("linear", "no second-order moment; Leite (2019)"),
        by_relation("secant", "the elastic secant formula; Leite (2019)"),
        by_relation("curvature", "NBR 6118, 15.8.3.3.2, approximate curvature"),
        by_relation("stiffness", "NBR 6118, 15.8.3.3.3, approximate stiffness"),
        Method(
            "general",
            "general",
            "NBR 6118, 15.8.3.2, on Eurocode 2's curve for measured strengths",
            lambda column: general_load(with_mean_laws(column)),
        ),
        Method(
            "ec2_curvature",
            "EC2 curvature",
            "EN 1992-1-1:2004, 5.8.8, nominal curvature, with c = 10 and its own stress block",
            eurocode2.load_by_curvature,
        ),
        Method(
            "ec2_stiffness",
            "EC2 stiffness",
            "EN 1992-1-1:2004, 5.8.7, nominal stiffness, with its own stress block",
            eurocode2.load_by_stiffness,
        ),
        Method(
            "aci",
            "ACI 318",
            f"ACI 318-19, 6.6.4, with EI = {aci318.STIFFNESSES[aci_stiffness]} and its own stress block",
            partial(aci318.failure_load, stiffness=aci_stiffness),
        ),
    ]


def ultimate_load(column: Column, method: str, *, stiffness_factor: Floats = 1.0) -> Floats:
    """The smallest load (N) at which `total_moment` by that method meets the interaction diagram.

    It is zero where the column carries nothing, as plain concrete does with the load outside it.

    The method "general" has no such relation. It is the load of `general_method(with_mean_laws(column))`,
    which suits a test. For a design, call `general_method` with `curve="deflection"`. The methods
    "ec2_curvature", "ec2_stiffness" and "aci" use the relation and the stress block of their own code.
    """
    stiffness_factor = STIFFNESS_FACTOR.check("stiffness_factor", stiffness_factor)
    functions = {record.name: record.function for record in known_methods(stiffness_factor)}
    check_choice("method", method, functions)
    shape = common_shape(column=column.shape, stiffness_factor=np.shape(stiffness_factor))
    return unwrap(functions[method](column) + np.zeros(shape))
