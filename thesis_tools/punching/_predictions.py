"""The failure loads of a table of tests, by any list of methods."""

from collections.abc import Iterable, Sequence
from dataclasses import fields

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools.materials.ranges import YIELD_STRESS
from thesis_tools.methods import Method, choose
from thesis_tools.punching._connection import Connection
from thesis_tools.punching._methods import METHODS, nbr_method
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._specimen import AGGREGATE, SLAB_RADIUS, USUAL_AGGREGATE, Specimen
from thesis_tools.punching._table_inputs import CONNECTIONS, TEST_LOAD, in_cm
from thesis_tools.punching.model_code_2010 import flexural_load
from thesis_tools.tables import Checked, Input, Inputs
from thesis_tools.units import cm, kN, kNm

_ROTATION_METHODS = ("mc2010", "csct")

TESTS = CONNECTIONS.plus(
    Input(
        "fy_MPa",
        "yield stress of the top steel",
        YIELD_STRESS,
        "fys, fsy, fyl, fym, yield stress, tensão de escoamento",
        "fyk",
        default="mc2010 and csct leave the row out",
        changes_result=False,
        usual=(200, 1000),
    ),
    Input(
        "rs_cm",
        "radius at which the radial moment vanishes, from the centre of the column",
        in_cm(SLAB_RADIUS),
        "radius of contraflexure, contraflexure radius, raio de momento nulo",
        default="mc2010 and csct leave the row out",
        changes_result=False,
        usual=(15, 400),
    ),
    Input(
        "dg_mm",
        "largest size of aggregate, for mc2010 and csct",
        AGGREGATE,
        "dmax, aggregate size, maximum aggregate size, agregado, diâmetro máximo do agregado",
        default=f"{USUAL_AGGREGATE:g} mm",
        usual=(4, 40),
    ),
)
"""The columns of a connection, and those that only some methods read."""


def chosen_methods(names: str | Iterable[str] | None, rules: Rules) -> list[Method[Specimen]]:
    """The records that `names` asks for, with NBR 6118 as `rules` take it."""
    known = [nbr_method(rules) if method.name == "nbr" else method for method in METHODS]
    return [] if names is None else choose(known, names)


def inputs_for(methods: Sequence[Method[Specimen]]) -> Inputs:
    """A column that no chosen method reads is passed through, and cannot stop the run."""
    return TESTS if any(method.needs for method in methods) else CONNECTIONS


def as_specimens(connection: Connection, tests: Checked) -> Specimen:
    def optional(name: str) -> Array:
        declared = any(wanted.name == name for wanted in tests.inputs)
        return tests[name] if declared else np.full(len(tests), np.nan)

    e1, e2 = (np.nan_to_num(tests[name]) * kNm / (tests[TEST_LOAD] * kN) for name in ("M1_kNm", "M2_kNm"))
    return Specimen(
        **{field.name: getattr(connection, field.name) for field in fields(Connection)},
        fy=optional("fy_MPa"),
        rs=optional("rs_cm") * cm,
        dg=np.nan_to_num(optional("dg_mm"), nan=USUAL_AGGREGATE),
        e1=e1,
        e2=e2,
    )


def lacking_inputs(method: Method[Specimen], tests: Checked) -> Mask:
    """The rows that lack a column which the method needs."""
    return np.asarray(np.any([np.zeros(len(tests), bool), *map(tests.empty, method.needs)], axis=0))


def load_columns(name: str, load: Array, tests: Checked) -> dict[str, Array]:
    """`V_<name>_kN` and `xi_<name>`, for predicted loads in N."""
    return {f"V_{name}_kN": load / kN, f"xi_{name}": tests[TEST_LOAD] * kN / np.where(load > 0, load, np.nan)}


def predictions(
    slabs: Specimen, tests: Checked, methods: Sequence[Method[Specimen]]
) -> tuple[dict[str, Array], dict[str, Mask]]:
    """The columns that the methods add to the table, and the flags that they raise."""
    columns: dict[str, Array] = {}
    flags: dict[str, Mask] = {}
    for method in methods:
        load = np.where(lacking_inputs(method, tests), np.nan, method.function(slabs))
        columns |= load_columns(method.name, load, tests)
        if method.name in _ROTATION_METHODS:
            flags["dg_assumed"] = tests.empty("dg_mm") & np.isfinite(load)
            flags[f"flexure_{method.name}"] = load > flexural_load(slabs)
    return columns, flags
