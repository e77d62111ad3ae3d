"""Input checks that name the argument, its value, what is allowed and the likely unit mistake."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, unwrap
from thesis_tools._errors import InputError


@dataclass(frozen=True)
class Range:
    """The possible values of a quantity, ends included.

    `mistaken_units` maps a unit that people use by mistake to its size in `unit`.
    """

    low: float
    high: float
    unit: str = ""
    mistaken_units: Mapping[str, float] = field(default_factory=dict)

    def excludes(self, values: Array) -> Mask:
        return ~(np.isfinite(values) & (values >= self.low) & (values <= self.high))

    def complaint(self, name: str, value: float) -> str:
        allowed = f"from {self.low:g} to {self.high:g} {self.unit}".rstrip()
        if np.isinf(self.high):
            allowed = (
                "finite" if np.isinf(self.low) else f"finite and at least {self.low:g} {self.unit}".rstrip()
            )
        if np.isnan(value):
            return f"{name} is missing; it must be {allowed}"
        suspects = [
            unit for unit, size in self.mistaken_units.items() if self.low <= value * size <= self.high
        ]
        hint = f". Is it in {' or '.join(suspects)}?" if suspects else ""
        return f"{name} = {value:g}, but it must be {allowed}{hint}"

    def check(self, name: str, value: object) -> Floats:
        """Return `value` as a float or a read-only array of floats, or raise InputError."""
        # Building one section checks some twenty plain numbers, which NumPy does ten times more slowly.
        if isinstance(value, (float, int)) and self.low <= value <= self.high and abs(value) < math.inf:
            return float(value)
        try:
            values = np.array(value, dtype=float)
        except (TypeError, ValueError):
            raise InputError(f"{name} = {value!r}, but it must be a number or an array of numbers") from None
        reject(self.excludes(values), name, self.complaint, values)
        values.flags.writeable = False
        return unwrap(values)


FINITE = Range(-np.inf, np.inf)
PARTIAL_FACTOR = Range(1, 3)


def reject(bad: Mask | np.bool_ | bool, name: str, complaint: Callable[..., str], *values: Floats) -> None:
    """Raise InputError with `complaint(name, *values)` for the first case where `bad` holds."""
    if not np.count_nonzero(bad):
        return
    index = tuple(np.argwhere(np.asarray(bad))[0])
    label = f"{name}[{', '.join(map(str, index))}]" if index else name
    raise InputError(complaint(label, *(float(np.broadcast_to(v, np.shape(bad))[index]) for v in values)))


def check_fields(frozen: object, **ranges: Range) -> None:
    """Check the named fields of a frozen dataclass, and store them as floats or arrays."""
    for name, allowed in ranges.items():
        object.__setattr__(frozen, name, allowed.check(name, getattr(frozen, name)))


def check_choice(name: str, value: object, choices: Collection[object]) -> None:
    if value not in tuple(choices):
        raise InputError(f"{name} = {value!r}, but it must be one of {', '.join(map(repr, choices))}")


def common_shape(**shapes: tuple[int, ...]) -> tuple[int, ...]:
    """Return the shape that the named shapes broadcast to, or raise InputError."""
    if not any(shapes.values()):
        return ()
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise InputError(f"array shapes do not match: {listed}") from None


def shape_of_fields(frozen: object, *names: str) -> tuple[int, ...]:
    """The same for the named fields of a dataclass, once `check_fields` has stored them."""
    fields = vars(frozen)
    arrays = {name: fields[name].shape for name in names if not isinstance(fields[name], float)}
    return common_shape(**arrays) if arrays else ()


def one_number(name: str, value: object, allowed: Range) -> float:
    """As `allowed.check`, where an array makes no sense."""
    number = allowed.check(name, value)
    if not isinstance(number, float):
        raise InputError(f"{name} must be one number, not an array")
    return number


def whole_number(name: str, value: object, allowed: Range) -> int:
    number = one_number(name, value, allowed)
    if number % 1:
        raise InputError(f"{name} = {number:g}, but it must be a whole number")
    return int(number)
