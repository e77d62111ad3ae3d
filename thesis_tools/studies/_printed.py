"""The print as text, so that its digits can set the ledger's tolerances."""

from decimal import Decimal

from thesis_tools.tables import bundled


def rows_as_printed(study: str, name: str) -> list[dict[str, str]]:
    table = bundled(study, name, as_text=True)
    names = table.columns.tolist()
    return [dict(zip(names, cells, strict=True)) for cells in table.to_numpy()]


def last_digit(printed: str) -> float:
    """The value of one unit in the last printed place."""
    return 10.0 ** int(Decimal(printed).as_tuple().exponent)
