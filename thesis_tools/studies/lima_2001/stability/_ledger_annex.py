"""The increases by level (Tables 3.7, 3.8 and D.5 to D.14) and the rest of Annex D."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given, resting_on
from thesis_tools.studies.lima_2001.stability._annex import FORCES, cases, increases, levels, regression
from thesis_tools.studies.lima_2001.stability._print import quoted, records
from thesis_tools.units import m, percent

_NO_MODEL = "from her space frames, which are not printed"
_PAIRS = {"column_axial_pct": FORCES[:1], "column_moment_pct": FORCES[1:3], "beam_pct": FORCES[3:]}

_HEIGHT = Finding(
    "unexplained",
    "In Table D.1 the total height is 0.15 to 0.30 m more than the sum of the printed storeys. One storey "
    "may differ from the height listed for its kind, or a number may be misprinted. No result depends on it.",
)
_HEIGHT_DIFFERS = ("Orlando Maia II", "Fontana di Trevi", "Multiplus")
_MEAN = Finding(
    "unexplained",
    "The last column of Table D.3 differs by up to 0.5 points from the mean of the forces, which Table D.4 "
    "uses. It is probably a valid mean of four terms, the fourth being the increase in top sway, which "
    "section 3.9.4 lists and no table prints: that term would be within 0.4 points of gamma-z in every case.",
)
_MEAN_AGREES = (("Vela Branca I", "X"),)
_REDUCED = Finding(
    "erratum",
    "In Table D.4 this 0.95 gamma-z is not 0.95 times the gamma-z beside it. It equals 0.95 times the "
    "amplifier of Table D.3's last column. The conclusion stands: the right value is also below P-Delta.",
    weight="misprint",
)
_REDUCED_DIFFERS = (("Fontana di Trevi", "X"), ("Fontana di Trevi", "Y"), ("Multiplus", "Y"))
_BEAM_GAP = Finding(
    "unexplained",
    "The line that gives the other two gaps of section D.3 gives 11.9 % for the beams, where the text has "
    "13 %. Its figure, and with it her equation, is lost from the available text.",
)
_OF_ROUNDED = Allowance(0.1, "a mean of two means that were each rounded to 0.1")


def annex_rows() -> Iterator[Row]:
    yield from _increases()
    yield from _buildings()
    yield from _summaries()
    yield from resting_on("which variable is on which axis of the regression", _gaps())


def _gaps() -> Iterator[Row]:
    for effect, expect in (("mean", None), ("column_axial", None), ("beam", _BEAM_GAP)):
        gap = (float(regression(effect).line(20)) / 20 - 1) / percent
        yield compare("Section D.3", f"gap at 20 %, {effect}", quoted(f"gap_{effect}"), gap, "%", expect)


def _name(column: str) -> str:
    return column.removesuffix("_pct").replace("_", " ")


def _increases() -> Iterator[Row]:
    for row in records("stability_increases"):
        for force in FORCES:
            key = f"{_name(force)}, level {row['level']}"
            yield given(f"Table {row['table']}", key, row[force], "%", _NO_MODEL)
    for row in records("stability_increase_means"):
        item, means = f"Table {row['table']}", increases(row["building"], row["direction"]).mean()
        for force in FORCES:
            yield compare(item, f"{_name(force)}, mean", row[force], means[force], "%")
        yield compare(item, "final mean", row["mean_pct"], means.mean(), "%")


def _buildings() -> Iterator[Row]:
    for row in records("table_d_1"):
        name = row["building"]
        z, expect = levels(name), _HEIGHT if name in _HEIGHT_DIFFERS else None
        yield compare("Table D.1", f"levels, {name}", row["levels"], len(z))
        yield compare("Table D.1", f"height, {name}", row["height_m"], z[-1] / m, "m", expect)


def _summaries() -> Iterator[Row]:
    tables = map(records, ("table_d_2", "table_d_3", "table_d_4"))
    for d_2, d_3, d_4, gamma_z in zip(*tables, cases()["gamma_z"], strict=True):
        case = d_2["building"], d_2["direction"]
        name, means = " ".join(case), increases(*case).mean()
        yield given("Table D.2", f"gamma-z, {name}", d_2["gamma_z"], "", _NO_MODEL)
        for column, forces in _PAIRS.items():
            expect = _OF_ROUNDED if len(forces) > 1 else None
            yield compare(
                "Table D.3", f"{_name(column)}, {name}", d_3[column], means[forces].mean(), "%", expect
            )
        slip = None if case in _MEAN_AGREES else _MEAN
        yield compare("Table D.3", f"mean, {name}", d_3["mean_pct"], means.mean(), "%", slip)
        slip = _REDUCED if case in _REDUCED_DIFFERS else None
        yield compare("Table D.4", f"0.95 gamma-z, {name}", d_4["reduced_gamma_z"], 0.95 * gamma_z, "", slip)
        yield compare("Table D.4", f"gamma-z, {name}", d_4["gamma_z"], gamma_z)
        yield compare("Table D.4", f"P-Delta, {name}", d_4["p_delta"], 1 + means.mean() * percent)
