"""Sizes beyond which a file is refused, far above any real database of tests. Empty cells do not count."""

from thesis_tools._errors import InputError

MEGABYTE = 10**6
ROWS = 1_000_000
CELLS = 30_000_000
BYTES = 200 * MEGABYTE
UNPACKED_BYTES = 1000 * MEGABYTE
ROWS_ABOVE_HEADER = 100
SHEET_COLUMNS = 16_384


def refuse_above(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(f"the file has more than {limit:,} {what}, which is the limit; split it")
