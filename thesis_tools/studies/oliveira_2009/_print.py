"""The print, as text, for the ledger."""

from decimal import Decimal
from functools import cache

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given
from thesis_tools.studies.oliveira_2009._standard import STUDY
from thesis_tools.tables import bundled


def printed_rows(table: str) -> list[dict[str, str]]:
    records = bundled(STUDY, table, as_text=True).to_dict("records")
    return [{str(name): cell for name, cell in record.items()} for record in records]


def last_digit(printed: str) -> float:
    """The value of one unit in the last printed place."""
    return 10.0 ** int(Decimal(printed).as_tuple().exponent)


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
