"""Annex A, and the steel that Table 2.1 adds to it."""

import numpy as np
import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools.columns import Column, from_table
from thesis_tools.tables import bundled
from thesis_tools.units import kN

STUDY = "leite-2019"
HOGNESTAD = "Hognestad (1951)"
_BRASILIA = ("Dantas (2006)", "Santos (2009)", "Melo (2009)")

DATA_FLAGS = {
    "duplicate": "the same physical test is in the database under another series too",
    "h_repaired": "h is printed as 65 mm; its slenderness needs 80",
    "steel_ratio_suspect": "same printed section as a specimen that carried far less",
    "e_may_include_deflection": "e seems to include the deflection at failure",
}


def annex_a() -> pd.DataFrame:
    """All 323 rows of Annex A, with `e_over_d` and what is known of the steel.

    `fy_MPa` is empty where the dissertation gives none, and `fy_origin` then says "assumed".
    """
    annex = bundled(STUDY, "annex_a")
    group_one = bundled(STUDY, "table_2_1").set_index("group").loc["I"]
    hognestad = annex["series"] == HOGNESTAD
    in_group_one = hognestad & (annex["rho_l_pct"] == annex.loc[hognestad, "rho_l_pct"].min())
    heavier_share = group_one["As_I_mm2"] / (group_one["As_I_mm2"] + group_one["As_O_mm2"])
    return annex.assign(
        e_over_d=annex["e_mm"] / annex["d_mm"],
        fy_MPa=np.where(hognestad, group_one["fy_I_MPa"], np.nan),
        fy_origin=np.where(hognestad, "Table 2.1", "assumed"),
        steel_share_at_d=np.where(in_group_one, heavier_share, 0.5),
    )


def database(*, duplicates: bool = True) -> pd.DataFrame:
    """The 319 reinforced columns that have a failure load, ready for `columns.predict`.

    With `duplicates=False`, the 17 tests that are entered twice count once.
    """
    annex = annex_a()
    usable = (annex["rho_l_pct"] > 0) & annex["P_exp_kN"].notna()
    if not duplicates:
        usable &= annex["duplicate_of"] == ""
    return annex[usable].drop(columns=["repair", "h_printed_mm"]).reset_index(drop=True)


def laboratories(tests: pd.DataFrame) -> "pd.Series[str]":
    """The series of each test, with the three from Brasília, which share specimens, counted as one.

    Use these labels to redraw or leave out whole series. The database has 15.
    """
    return (
        tests["series"].mask(tests["series"].isin(_BRASILIA), "Dantas, Santos and Melo").rename("laboratory")
    )


def specimen(series: str, name: str) -> tuple[Column, float]:
    """One test under the baseline assumptions: its column, and its failure load in N."""
    tests = database()
    check_choice("series", series, tests["series"].unique().tolist())
    tests = tests[tests["series"] == series]
    check_choice("name", name, tests["specimen"].tolist())
    test = tests[tests["specimen"] == name]
    return from_table(test.iloc[0]), float(test["P_exp_kN"].item()) * kN
