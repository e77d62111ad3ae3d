"""The print, as text, for the ledger."""

from functools import cache, partial

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare
from thesis_tools.studies._printed import rows_as_printed
from thesis_tools.studies.leite_2019._database import STUDY

printed_rows = partial(rows_as_printed, STUDY)


@cache
def text_figure(key: str) -> dict[str, str]:
    """A number quoted in the running text."""
    return next(figure for figure in printed_rows("text_figures") if figure["key"] == key)


def compare_text(
    key: str, computed: float, expect: Allowance | Finding | None = None, *, of: str = ""
) -> Row:
    figure = text_figure(key)
    return compare(
        f"Section {figure['section']}",
        f"{of} {key}".strip(),
        figure["printed"],
        computed,
        figure["unit"],
        expect,
    )
