"""Values to be compared have no unit or range to go by, so their scale is judged from each other."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.your_data._comparisons import Groups

_CLOSE, _FAR, _MOST_NAMED = 2, 6, 5


def stray_values(groups: Groups) -> list[str]:
    """A warning for a lost decimal mark, a code such as -999, or a group in another unit.

    Only positive values that lie close together show a scale, so a skewed sample gets no warning.
    """
    return [*_values(groups), *_whole_groups(groups)][:_MOST_NAMED]


def _lie_close(values: Array) -> bool:
    return bool(values.size > 1 and values.min() > 0 and values.max() < _CLOSE * values.min())


def _values(groups: Groups) -> Iterator[str]:
    scattered = {
        name: values for name, values in groups.items() if values.size > 2 and not _lie_close(values)
    }
    for name, values in scattered.items() if 2 * len(scattered) <= len(groups) else ():
        usual = float(np.median(values))
        far = (values > _FAR * usual) | (values < usual / _FAR)
        if far.any() and 3 * far.sum() <= values.size and _lie_close(values[~far]):
            yield (
                f"group {name!r} has {values[far][0]:g} among values near {usual:g}, and it was used; "
                "is it on another scale, or a code for no value?"
            )


def _whole_groups(groups: Groups) -> Iterator[str]:
    sizes = {name: float(np.median(values)) for name, values in groups.items() if _lie_close(values)}
    if len(sizes) < max(len(groups), 2):
        return
    ordered = sorted(sizes, key=sizes.__getitem__)
    for below, above in pairwise(ordered):
        times = sizes[above] / sizes[below]
        if any(factor / _CLOSE < times < factor * _CLOSE for factor in (100, 1000)):
            yield f"group {above!r} is about {times:.0f} times group {below!r}; are they in the same unit?"
