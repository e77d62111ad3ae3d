"""Chapter 6: the counts of failing interfaces."""

from functools import cache

import numpy as np
import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools.masonry import InterfaceRule, allowable_stress_rule, limit_state_rule
from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS, appendix_a, count_failures
from thesis_tools.studies.oliveira_2009._standard import STUDY, analyse, standard_building
from thesis_tools.tables import bundled

PROPOSED_STRENGTH = 0.70
EFFICIENCY = 0.8
TABLE_OF = dict(zip(BUILDINGS, ("6.2", "6.5", "6.8", "6.11"), strict=True))


def conditions(strength: float = 0.35) -> dict[str, tuple[InterfaceRule, str]]:
    """The three rows of the printed tables, by their names in the data: a rule and one of its conditions."""
    draft = limit_state_rule(strength)
    return {
        "allowable": (allowable_stress_rule(), "with wind"),
        "combination_1": (draft, "combination 1"),
        "combination_2": (draft, "combination 2"),
    }


def failure_table(building: str) -> pd.DataFrame:
    """Table 6.2, 6.5, 6.8 or 6.11, with each printed row above the one counted from Appendix A.

    Appendix A leaves out the standard building with 4 storeys, so those counts come from the rebuilt one.
    """
    check_choice("building", building, BUILDINGS)
    failures = bundled(STUDY, "failures", as_text=True)
    printed = failures[(failures["table"] == TABLE_OF[building]) & (failures["load"] != "vertical")]
    rows = {}
    for name, (rule, condition) in conditions().items():
        counted = count_failures(every_height(building), rule, condition)
        for model in "12":
            cells = printed[(printed["condition"] == name) & (printed["model"] == model)].astype(
                {"storeys": int}
            )
            rows[name, model, "printed"] = cells.set_index(["storeys", "load"])["count"].astype(int)
            rows[name, model, "counted"] = counted.xs(model, level="model")
    return (
        pd.DataFrame(rows).rename_axis(index=["storeys", "wind"], columns=["condition", "model", "origin"]).T
    )


@cache
def prism_strength(building: str, storeys: int) -> float:
    """Of the masonry in storey 1, MPa: its blocks' strength times the efficiency of section 4.5.1.1."""
    blocks = bundled(STUDY, "moduli").set_index(["building", "storeys", "storey"])["fbk_MPa"]
    return EFFICIENCY * float(blocks[building, storeys, 1])


@cache
def every_height(building: str) -> pd.DataFrame:
    """`appendix_a`, completed for the standard building by its rebuilt 4 storeys."""
    stresses = appendix_a(building)
    if building != "standard":
        return stresses
    low = standard_building(4)
    common = pd.DataFrame({"repeats": low.interfaces, "tau_V_MPa": low.gravity_stress()}).reset_index()
    rebuilt = [
        common.assign(
            storeys=4,
            direction=direction,
            model=model,
            tau_H_MPa=np.asarray(analyse(4, direction, model).interface_stress.iloc[0]),
            origin="rebuilt",
        )
        for direction in "xy"
        for model in "12"
    ]
    return pd.concat([*rebuilt, stresses], ignore_index=True)
