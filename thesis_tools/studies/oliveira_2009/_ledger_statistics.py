"""Appendix B, and the verdicts that chapter 6 draws from it."""

from collections.abc import Iterator, Mapping

from thesis_tools.stats import Totals, anova, t_test
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged, given, resting_on
from thesis_tools.studies._printed import last_digit
from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS
from thesis_tools.studies.oliveira_2009._appendix_b import (
    UNEQUAL_VARIANCES,
    nearer_reading,
    p_values_of,
    results_and_ranges,
)
from thesis_tools.studies.oliveira_2009._ledger_wind import ARMS, DRAG, FRAME_REASON, solved
from thesis_tools.studies.oliveira_2009._print import (
    PLAN,
    compare_text,
    has_one_digit,
    printed_rows,
    text_figures,
)
from thesis_tools.studies.oliveira_2009._slips import costa_do_sol_sway_sum
from thesis_tools.studies.oliveira_2009._standard import standard_building
from thesis_tools.units import kN, m

_ALPHA = 0.05
_UNITS = {"shear": "kN", "stress": "MPa", "sway": "m"}
_VERDICT_TABLE = dict(zip(BUILDINGS, ("6.3", "6.6", "6.9", "6.12"), strict=True))
_TRUNCATED = (
    "within what the truncated sums, variances and result allow; of the text's two readings, the nearer"
)
_MISREAD = "the available text reads this cell twice, and the readings differ or are illegible"
_ONE_DIGIT = "it is truncated to a single digit, which a comparison could hardly contradict"
_TOO_COARSE = "the sums and variances are printed with too few digits to fix it within a tenth"
_FINDINGS = {
    ("B.7.1", "PY13", "F"): Finding(
        "erratum",
        "in B.7.1 the sum of squares (101.11) and F of PY13 repeat those of PY8 in B.3.1, and do not follow "
        "from the sums beside them. The verdict stands",
        "misprint",
    ),
    ("B.6.1", "PY", "p_one_tailed"): Finding(
        "unexplained",
        "the one-tailed p of PY in B.6.1 reads 0.220, where its sums give 0.494. Its neighbours below are "
        "near 0.22, so it may have been misplaced in the print or in our copy",
    ),
    ("B.11.2", "PX34", "p_one_tailed"): Finding(
        "unexplained",
        "the one-tailed p of PX34 in B.11.2 reads 0.207, where half the p beside it is 0.287. Our copy often "
        "takes an 8 for a 0, but here both of its readings agree",
    ),
}
_SAME_TOTALS = Finding(
    "unexplained",
    "in B.16.2 both models of PX49 have the same totals, though F is not zero. A line is repeated, in the "
    "print or in our copy",
)
_TOO_STIFF = Finding(
    "erratum",
    "Model 1's sways of Costa do Sol with 8 storeys are about half of what its printed loads and moduli "
    "give with the inertia that fits its other three heights. The work's one significant difference "
    "between the models, in Table 6.12, rests on them",
    "conclusion",
)
_WALLS_LEFT_OUT = Finding(
    "erratum",
    "B.9 to B.11 count 33 PY walls a storey where B.12 has 48 for the same plan. Only in B.12 do the two "
    "models' sums of shear agree, as equilibrium requires. The verdicts stand",
    "misprint",
)


def example_rows() -> Iterator[Row]:
    given_ = {key: float(figure["printed"]) for key, figure in text_figures().items()}
    table = anova(
        Totals(int(given_["anova_n"]), given_[f"anova_sum_{k}"], given_[f"anova_variance_{k}"]) for k in "12"
    )
    total = Finding(
        "unexplained",
        "the example's total sum of squares repeats the line above it, in the print or in our copy; it is "
        "the sum of the two lines",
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
        elif (row["section"], subject) == ("B.16.2", "PX49"):
            yield compare(item, f"{subject} F", row["F"], results_and_ranges(row)["F"][0], "", _SAME_TOTALS)
        else:
            yield from _results(item, row)
            yield from _verdicts(row)


def _sums(item: str, row: Mapping[str, str]) -> Iterator[Row]:
    unit = _UNITS[row["quantity"]]
    for model in "12":
        key, printed = f"{row['subject']} sum of Model {model}", row[f"sum_{model}"]
        if (row["section"], model) == ("B.14.3", "1"):
            implied = costa_do_sol_sway_sum(8, row["subject"].lower())
            compared = compare(item, key, printed, implied, unit, _TOO_STIFF)
            yield from resting_on("the wind's profile, taken from the standard building", [compared])
        elif row["building"] != "standard":
            yield given(item, key, printed, unit, "the building's plan is lost")
        elif has_one_digit(printed):
            yield given(item, key, printed, unit, _ONE_DIGIT)
        else:
            share, reason = (
                (0.005, "the plan and the drag coefficients are inferred")
                if model == "1"
                else (0.05, FRAME_REASON)
            )
            allowance = Allowance(share * float(printed) + last_digit(printed), reason)
            inferred = [PLAN, *[DRAG] * (row["storeys"] != "4"), *[ARMS] * (model == "2")]
            compared = compare(item, key, printed, _rebuilt_sum(row, model), unit, allowance)
            yield from resting_on("; ".join(inferred), [compared])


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
    subject = row["subject"]
    for name, (value, low, high) in results_and_ranges(row).items():
        key, (reading, _) = f"{subject} {name}", nearer_reading(row, name, low, high)
        finding = _FINDINGS.get((row["section"], subject, name))
        if reading is None or name in row["misread"].split():
            yield damaged("Appendix B", f"{row['section']} {key}", "", _MISREAD)
        elif has_one_digit(reading) or high - low > 0.2 * value:
            yield given(item, key, reading, "", _ONE_DIGIT if has_one_digit(reading) else _TOO_COARSE)
        else:
            reach = (high - value if float(reading) > value else value - low) + last_digit(reading)
            compared = compare(item, key, reading, value, "", finding or Allowance(reach, _TRUNCATED))
            yield from _with_its_test(compared, row, name)


def _verdicts(row: Mapping[str, str]) -> Iterator[Row]:
    """1 where the models are found equal. Where the truncated sums allow either verdict, F decides."""
    results = results_and_ranges(row)
    for column, name in (("anova_equal", "p"), ("t_test_equal", "p_one_tailed")):
        p, low, high = results[name]
        if low < _ALPHA < high:
            p = p_values_of(float(row["F"] or row["F_again"]), row)[name]
        key = f"{row['storeys']} storeys {row['quantity']} {row['subject']} {column}"
        compared = compare(f"Table {_VERDICT_TABLE[row['building']]}", key, row[column], p > _ALPHA)
        yield from _with_its_test(compared, row, name)


def _with_its_test(compared: Row, row: Mapping[str, str], name: str) -> Iterator[Row]:
    if name == "p_one_tailed" and row["building"] in UNEQUAL_VARIANCES:
        yield from resting_on("a t-test for unequal variances, which the text does not mention", [compared])
    else:
        yield compared
