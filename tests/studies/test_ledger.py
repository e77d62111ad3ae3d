import math

import pytest

from thesis_tools.studies._ledger import Allowance, Finding, compare

ROUNDED = Allowance(0.05, "rounded")
SLIP = Finding("erratum", "a slip")


@pytest.mark.parametrize(
    ("printed", "computed", "expect", "status"),
    [
        ("1.20", 1.205, None, "match"),
        ("1.20", 1.21, None, "fail"),
        ("1.2", 1.21, None, "match"),
        ("1.20", 1.20, ROUNDED, "match"),
        ("1.20", 1.24, ROUNDED, "close"),
        ("1.20", 1.26, ROUNDED, "fail"),
        ("1.20", 2.10, SLIP, "erratum"),
        ("1.20", 1.20, SLIP, "fail"),
        ("1.20", math.nan, SLIP, "fail"),
    ],
)
def test_the_status_follows_the_printed_digits_and_what_was_declared(printed, computed, expect, status):
    assert compare("Table 1", "key", printed, computed, "", expect).status == status
