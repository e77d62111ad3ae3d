import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.stats import bootstrap_interval

SAMPLE = np.random.default_rng(1).normal(1, 0.2, 200)


def test_the_interval_of_a_normal_mean_is_the_textbook_one():
    half_width = 1.96 * SAMPLE.std() / np.sqrt(SAMPLE.size)
    expected = SAMPLE.mean() - half_width, SAMPLE.mean() + half_width
    assert bootstrap_interval(SAMPLE) == pytest.approx(expected, abs=half_width / 10)


def test_copies_within_a_group_add_no_information():
    copies, groups = np.repeat(SAMPLE, 4), np.repeat(np.arange(SAMPLE.size), 4)
    assert bootstrap_interval(copies, groups=groups) == pytest.approx(bootstrap_interval(SAMPLE))
    assert np.ptp(bootstrap_interval(copies)) == pytest.approx(
        np.ptp(bootstrap_interval(SAMPLE)) / 2, rel=0.1
    )


def test_groups_must_label_every_value():
    with pytest.raises(InputError, match="a label for each of the 3 values"):
        bootstrap_interval([1, 2, 3], groups=["a", "b"])
