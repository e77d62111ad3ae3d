"""The print, as text, for the ledger."""

from functools import cache, partial

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given
from thesis_tools.studies._printed import last_digit, rows_as_printed
from thesis_tools.studies.oliveira_2009._standard import STUDY

printed_rows = partial(rows_as_printed, STUDY)


PLAN = "the standard building's plan, fitted to Appendix A.3"


def capped(tolerance: float, reason: str, printed: str) -> Allowance:
    """`tolerance`, but never more than a tenth of the printed value beyond its rounding."""
    return Allowance(min(tolerance, 0.1 * abs(float(printed)) + last_digit(printed) / 2), reason)


def has_one_digit(printed: str) -> bool:
    return abs(float(printed)) < 9.5 * last_digit(printed)


@cache
def text_figures() -> dict[str, dict[str, str]]:
    """The numbers quoted in the running text, by key."""
    return {figure["key"]: figure for figure in printed_rows("text_figures")}


def compare_text(key: str, computed: float, expect: Allowance | Finding | None = None) -> Row:
    figure = text_figures()[key]
    return compare(figure["item"], key, figure["printed"], computed, figure["unit"], expect)


def given_text(key: str, note: str) -> Row:
    figure = text_figures()[key]
    return given(figure["item"], key, figure["printed"], figure["unit"], note)
