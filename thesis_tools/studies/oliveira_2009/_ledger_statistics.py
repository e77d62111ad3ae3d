"""Appendix B, and the verdicts that chapter 6 draws from it."""

from collections.abc import Iterator, Mapping

from thesis_tools.stats import Totals, anova, t_test
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged, given
from thesis_tools.studies._printed import last_digit
from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS
from thesis_tools.studies.oliveira_2009._appendix_b import nearer_reading, results_and_ranges
from thesis_tools.studies.oliveira_2009._ledger_wind import FRAME_REASON, solved
from thesis_tools.studies.oliveira_2009._print import compare_text, printed_rows, text_figures
from thesis_tools.studies.oliveira_2009._slips import costa_do_sol_sway_sum
from thesis_tools.studies.oliveira_2009._standard import standard_building
from thesis_tools.units import kN, m

_ALPHA = 0.05
_UNITS = {"shear": "kN", "stress": "MPa", "sway": "m"}
_VERDICT_TABLE = dict(zip(BUILDINGS, ("6.3", "6.6", "6.9", "6.12"), strict=True))
_TRUNCATED = "within what the truncated sums, variances and result allow"
_MISREAD = "neither reading of this cell in the available text fits the comparison's own sums and variances"

_COPIED = Finding(
    "erratum", "F and p of PY13 repeat those of PY8 in B.3.1; the one-tailed p beside them is right"
)
_FINDINGS = {
    ("B.7.1", "PY13", "F"): _COPIED,
    ("B.7.1", "PY13", "p"): _COPIED,
    ("B.6.1", "PY", "p_one_tailed"): Finding(
        "erratum", "the one-tailed p must be half the ANOVA's, which is 0.988"
    ),
}
_TOO_STIFF = Finding(
    "erratum",
    "Model 1's sways of Costa do Sol with 8 storeys are about half of what its other three heights imply "
    "(inferred); the one rejection in Table 6.12 rests on them",
)
_WALLS_LEFT_OUT = Finding(
    "erratum",
    "B.9 to B.11 count 33 PY walls a storey where B.12 has 48, and only there do the two models' sums "
    "of shear agree, as equilibrium requires",
)


def example_rows() -> Iterator[Row]:
    given_ = {key: float(figure["printed"]) for key, figure in text_figures().items()}
    table = anova(
        Totals(int(given_["anova_n"]), given_[f"anova_sum_{k}"], given_[f"anova_variance_{k}"]) for k in "12"
    )
    total = Finding(
        "erratum", "the total sum of squares repeats the line above; it is the sum of the two lines"
    )
    yield compare_text("anova_ss_between", table.ss_between)
    yield compare_text("anova_ss_within", table.ss_within)
    yield compare_text("anova_ss_total", table.ss_between + table.ss_within, total)
    yield compare_text("anova_ms_within", table.ss_within / table.df2)
    yield compare_text("anova_F", table.F)
    yield compare_text("anova_p", table.p)
    yield compare_text("anova_F_critical", table.critical())

    n = int(given_["t_n"])
    first, second = (Totals(n, n * given_[f"t_mean_{k}"], given_[f"t_variance_{k}"]) for k in "12")
    test = t_test(first, second, "student")
    spreadsheet = Allowance(1e-7, "the spreadsheet's t distribution is good to about seven decimals")
    yield compare_text("t_pooled_variance", test.spread**2)
    yield compare_text("t_statistic", test.t, Allowance(2e-9, "the means and variances have nine decimals"))
    yield compare_text("t_p_one_tailed", test.p_greater, spreadsheet)
    yield compare_text("t_p_two_tailed", test.p, spreadsheet)
    yield compare_text("t_critical_one_tailed", test.critical(tails=1), spreadsheet)
    yield compare_text("t_critical_two_tailed", test.critical(), spreadsheet)


def comparison_rows() -> Iterator[Row]:
    comparisons = printed_rows("appendix_b")
    tallest = next(row for row in comparisons if (row["section"], row["subject"]) == ("B.12.1", "PY"))
    for row in comparisons:
        item, subject = f"Appendix {row['section']}", row["subject"]
        yield from _sums(item, row)
        if row["building"] == "jardim_portugal" and subject == "PY" and row is not tallest:
            walls = int(tallest["n"]) / int(tallest["storeys"])
            yield compare(item, "PY n", row["n"], walls * int(row["storeys"]), "", _WALLS_LEFT_OUT)
        if not row["variance_1"]:
            yield damaged(item, f"{subject} F and p", "", "the cells are shifted and the variances are lost")
        elif row["sum_1"] == row["sum_2"] and row["variance_1"] == row["variance_2"]:
            yield damaged(
                item, f"{subject} F and p", "", "Model 2's totals repeat Model 1's, though F is not zero"
            )
        else:
            yield from _results(item, row)


def _sums(item: str, row: Mapping[str, str]) -> Iterator[Row]:
    unit = _UNITS[row["quantity"]]
    for model in "12":
        key, printed = f"{row['subject']} sum of Model {model}", row[f"sum_{model}"]
        if row["building"] == "standard":
            share, reason = (
                (0.005, "the plan and the drag coefficients are inferred")
                if model == "1"
                else (0.05, FRAME_REASON)
            )
            allowance = Allowance(share * float(printed) + last_digit(printed), reason)
            yield compare(item, key, printed, _rebuilt_sum(row, model), unit, allowance)
        elif (row["section"], model) == ("B.14.3", "1"):
            yield compare(
                item, key, printed, costa_do_sol_sway_sum(8, row["subject"].lower()), unit, _TOO_STIFF
            )
        else:
            yield given(item, key, printed, unit, "the building's plan is lost")


def _rebuilt_sum(row: Mapping[str, str], model: str) -> float:
    subject = row["subject"]
    if subject == "all":
        return sum(_rebuilt_sum({**row, "subject": walls}, model) for walls in ("PX", "PY"))
    direction = "x" if "X" in subject else "y"
    response = solved(int(row["storeys"]), direction, model)
    if row["quantity"] == "sway":
        return float(response.sway.sum()) / m
    if row["quantity"] == "stress":
        return float(response.normal_stress[subject].sum())
    repeats = {
        wall: group.repeats
        for group in standard_building().groups
        for wall in group.walls
        if subject == wall or (subject in ("PX", "PY") and wall.startswith("PX") == (subject == "PX"))
    }
    sums = response.shear.abs().sum() / kN
    return float(sum(sums[wall] * (1 if wall == subject else count) for wall, count in repeats.items()))


def _results(item: str, row: Mapping[str, str]) -> Iterator[Row]:
    results, subject = results_and_ranges(row), row["subject"]
    for name, (value, low, high) in results.items():
        reading, _ = nearer_reading(row, name, low, high)
        if reading is None or name in row["misread"].split():
            yield damaged("Appendix B", f"{row['section']} {subject} {name}", "", _MISREAD)
            continue
        reach = (high - value if float(reading) > value else value - low) + last_digit(reading)
        expect = _FINDINGS.get((row["section"], subject, name), Allowance(reach, _TRUNCATED))
        yield compare(item, f"{subject} {name}", reading, value, "", expect)
    for column, name in (("anova_equal", "p"), ("t_test_equal", "p_one_tailed")):
        value, low, high = results[name]
        undecided = Allowance(int(low < _ALPHA < high), "the truncated sums allow either verdict")
        key = f"{row['storeys']} storeys {row['quantity']} {subject} {column}"
        yield compare(
            f"Table {_VERDICT_TABLE[row['building']]}", key, row[column], value > _ALPHA, "", undecided
        )
