"""Turns the numbers, names and directions that a caller gives into checked arrays."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, check_choice, common_shape
from thesis_tools._errors import InputError
from thesis_tools.frames._model import DIRECTIONS, Indices


def select(kind: str, given: ArrayLike, names: Mapping[str, int], count: int) -> Indices:
    """The numbers of the nodes or bars given by number or name, in the shape they came in."""
    numbers = np.asarray(given) if isinstance(given, np.ndarray | np.generic) else np.array(given, object)
    if numbers.dtype.kind not in "iu":
        listed = [_number(kind, item, names) for item in numbers.ravel().tolist()]
        numbers = np.array(listed, np.intp).reshape(numbers.shape)
    chosen = numbers.astype(np.intp)
    for number in chosen[(chosen < 0) | (chosen >= count)][:1]:
        raise InputError(f"there is no {kind} {number}: the frame has {count}, numbered from 0")
    return chosen


def _number(kind: str, item: object, names: Mapping[str, int]) -> int:
    if isinstance(item, str):
        if item not in names:
            raise InputError(f"there is no {kind} named {item!r}")
        return names[item]
    if isinstance(item, bool) or not isinstance(item, int | np.integer):
        raise InputError(f"{kind} = {item!r}, but it must be the number or the name of a {kind}")
    return int(item)


def new_names(
    kind: str, given: ArrayLike | None, numbers: Indices, taken: Mapping[str, int]
) -> dict[str, int]:
    if given is None:
        return {}
    listed = np.array(given, object).ravel().tolist()
    if len(listed) != numbers.size:
        raise InputError(f"{len(listed)} names were given for {numbers.size} {kind}s")
    names: dict[str, int] = {}
    for name, number in zip(listed, numbers.ravel().tolist(), strict=True):
        if not isinstance(name, str):
            raise InputError(f"{kind} name = {name!r}, but it must be text")
        if name in names or name in taken:
            raise InputError(f"duplicate name: there is already a {kind} {name!r}")
        names[name] = number
    return names


def direction_numbers(given: str | Sequence[str], allowed: Sequence[str] = DIRECTIONS) -> Indices:
    """Positions in `allowed` of directions given as "ux uy" or as ["ux", "uy"]."""
    words = given.split() if isinstance(given, str) else list(given)
    for word in words or [""]:
        check_choice("direction", word, allowed)
    return np.array([allowed.index(word) for word in words], np.intp)


def vectors(name: str, given: ArrayLike) -> Array:
    values = np.asarray(FINITE.check(name, given))
    if values.shape[-1:] != (3,):
        raise InputError(f"{name} has shape {values.shape}, but its last axis must hold X, Y and Z")
    return values


def rows_for(targets: Indices, **components: ArrayLike) -> Array:
    """A row of `components` for each target. A component may not be larger than the targets."""
    columns = []
    for name, given in components.items():
        values = FINITE.check(name, given)
        if common_shape(**{"those loaded": targets.shape, name: np.shape(values)}) != targets.shape:
            raise InputError(f"{name} has shape {np.shape(values)}, but those loaded have {targets.shape}")
        columns.append(np.broadcast_to(values, targets.shape).ravel())
    return np.column_stack(columns)
