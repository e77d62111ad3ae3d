"""One record for each way of predicting the failure load of a test."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from thesis_tools._arrays import Floats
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


def choose(known: Sequence[Method[Specimens]], names: str | Iterable[str]) -> list[Method[Specimens]]:
    """The records that `names` asks for: "all", a comma-separated text or a list, in the order asked."""
    asked = [name.strip().casefold() for name in (names.split(",") if isinstance(names, str) else names)]
    by_name = {method.name: method for method in known}
    choices = f"all, or one or more of {', '.join(by_name)}"
    unknown = [name for name in asked if name and name not in (*by_name, "all")]
    if unknown or not any(asked):
        raise InputError(f"methods = {', '.join(unknown)!r}, but it must be {choices}")
    return list(known) if "all" in asked else [by_name[name] for name in dict.fromkeys(asked) if name]


def own_records(
    functions: Mapping[str, Callable[[Specimens], Floats]] | None, taken: Iterable[str]
) -> list[Method[Specimens]]:
    """A record for each of a user's named functions. No name may be among those `taken`."""
    for name in set(functions or ()).intersection(taken):
        raise InputError(f"own method {name!r} has a name that is taken; choose another")
    return [Method(name, name, "your own method", function) for name, function in (functions or {}).items()]
