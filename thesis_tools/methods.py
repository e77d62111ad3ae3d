"""One record for each way of predicting the failure load of a test."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools._checks import Range
from thesis_tools._errors import InputError

__all__ = ["Method"]

Specimens = TypeVar("Specimens")


@dataclass(frozen=True)
class Method(Generic[Specimens]):
    """A prediction method: its `name` in options and column headers, `label` in figures, and `source`.

    `function` takes all the specimens at once, as arrays, and returns their failure loads in N, with NaN
    for a specimen outside its scope. `needs` names the optional columns of a table that it cannot do
    without. A row that lacks one of them, or gets NaN, is left out of this method's statistics.
    """

    name: str
    label: str
    source: str
    function: Callable[[Specimens], Floats]
    needs: tuple[str, ...] = ()


def choose(
    known: Sequence[Method[Specimens]], names: str | Iterable[str | Method[Specimens]]
) -> list[Method[Specimens]]:
    """The records that `names` asks for: "all", a comma-separated text or a list, in the order asked.

    A list may also hold records of the user's own, which come last.
    """
    given = list(names.split(",") if isinstance(names, str) else names)
    own = [method for method in given if isinstance(method, Method)]
    asked = [str(name).strip().casefold() for name in given if not isinstance(name, Method)]
    by_name = {method.name: method for method in known}
    choices = f"all, or one or more of {', '.join(by_name)}"
    unknown = [name for name in asked if name and name not in (*by_name, "all")]
    if unknown or not (any(asked) or own):
        raise InputError(f"methods = {', '.join(unknown)!r}, but it must be {choices}")
    chosen = list(known) if "all" in asked else [by_name[name] for name in dict.fromkeys(asked) if name]
    for method in own:
        _require_free(method.name, ["exp", "test", *(other.name for other in chosen)])
        chosen.append(method)
    return chosen


def _require_free(name: str, taken: Iterable[str]) -> None:
    if name in taken:
        raise InputError(f"own method {name!r} has a name that is taken; choose another")


def own_records(
    functions: Mapping[str, Callable[[Specimens], Floats]] | None, taken: Iterable[str]
) -> list[Method[Specimens]]:
    """A record for each of a user's named functions. No name may be among those `taken`."""
    taken = set(taken)
    for name in functions or ():
        _require_free(name, taken)
    return [Method(name, name, "your own method", function) for name, function in (functions or {}).items()]


def checked_loads(name: str, returned: object, rows: int) -> Array:
    """What a method `returned`, as a load in N for each row, or NaN."""
    try:
        loads = np.array(returned, dtype=float)
    except (TypeError, ValueError):
        raise InputError(
            f"{name} returned a {type(returned).__name__}, but it must give loads in N"
        ) from None
    if loads.shape != (rows,):
        raise InputError(
            f"{name} returned shape {loads.shape}, but it must give a load for each of {rows} rows"
        )
    Range(0, np.inf, "N").check(f"the load from {name}", np.where(np.isnan(loads), 0, loads))
    return loads
