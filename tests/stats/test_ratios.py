import math
from dataclasses import astuple

import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.stats import summarise, summary_table


def test_a_summary_worked_by_hand_with_the_ends_of_the_band_adequate():
    std = math.sqrt(2 * (0.5**2 + 0.15**2) / 4)
    expected = (5, 0.5, 0.85, 1, 1.15, 1.5, 1, std, 100 * std, 20, 60, 20)
    assert astuple(summarise([1.5, 0.85, 1, 0.5, 1.15])) == pytest.approx(expected)


def test_quartiles_are_interpolated():
    summary = summarise([1, 2, 3, 4])
    assert (summary.q1, summary.q3) == (1.75, 3.25)


def test_a_table_leaves_empty_cells_out():
    table = summary_table(pd.DataFrame({"a": [1, 2, 3], "b": [1, None, 5]}))
    assert table[["n", "mean"]].to_numpy().tolist() == [[3, 2], [2, 3]]


@pytest.mark.parametrize(
    ("xi", "message"),
    [([1], "at least 2"), ([1, math.nan], r"xi\[1\] is missing"), ([1, -1], r"xi\[1\] = -1")],
)
def test_a_bad_sample_is_named(xi, message):
    with pytest.raises(InputError, match=message):
        summarise(xi)
