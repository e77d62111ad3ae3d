"""Marks a student's answer against one that the package computes."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import Protocol

from thesis_tools._checks import FINITE, check_choice

# For each unit that is asked for, how many of another unit make one of it.
_OTHER_UNITS: dict[str, dict[str, float]] = {
    "kN": {"N": 1e3, "MN": 1e-3},
    "kN.m": {"N.mm": 1e6, "N.m or kN.mm": 1e3, "kN.cm": 100},
    "kN.cm": {"N.mm": 1e4, "kN.m": 0.01},
    "kN/m": {"N/m": 1e3, "kN/cm": 0.01},
    "kN/m2": {"N/m2": 1e3, "MPa": 1e-3},
    "kN.m2": {"N.mm2": 1e9, "kN.cm2": 1e4, "MN.m2": 1e-3},
    "MPa": {"kN/cm2": 0.1, "kN/m2": 1e3, "GPa": 1e-3},
    "GPa": {"MPa": 1e3},
    "mm": {"cm": 0.1, "m": 1e-3},
    "cm": {"mm": 10, "m": 0.01},
    "m": {"mm": 1e3, "cm": 100},
    "mm2": {"cm2": 0.01, "m2": 1e-6},
    "cm2": {"mm2": 100, "m2": 1e-4},
    "m2": {"mm2": 1e6, "cm2": 1e4},
    "m4": {"mm4": 1e12, "cm4": 1e8},
    "1/m": {"1/mm": 1e-3, "1/cm": 0.01},
    "%": {"a plain fraction": 0.01},
    "per mille": {"a plain fraction": 1e-3, "per cent": 0.1},
    "": {"per cent": 100},
}
_SAME_UNIT = str.maketrans({"·": ".", "²": "2", "⁴": "4", "‰": "per mille"})


@dataclass(frozen=True)
class Mistake:
    """A usual wrong way: `solve` gives what it leads to, and `advice` says what went wrong."""

    solve: Callable[[], float]
    advice: str


@dataclass(frozen=True)
class Exercise:
    """`solve` gives the answer in `unit`; one within `tolerance` of it, in that unit, is right."""

    solve: Callable[[], float]
    unit: str
    tolerance: float
    hint: str
    mistakes: Sequence[Mistake] = ()


class Check(Protocol):
    def __call__(self, exercise: str, answer: float | str | None, *decimals: int) -> None: ...


def checker(*groups: Mapping[str, Exercise]) -> Check:
    """The `check` function of a study's notebooks."""
    exercises = {name: exercise for group in groups for name, exercise in group.items()}

    def check(exercise: str, answer: float | str | None, *decimals: int) -> None:
        """Print whether `answer` is right for that exercise of the notebooks.

        The answer may be written 537.2, 537,2 or "537,2". Python reads the second as two numbers,
        and the digits after the comma arrive in `decimals`.
        """
        print(mark(exercises, exercise, answer, *decimals))

    return check


def mark(exercises: Mapping[str, Exercise], name: str, answer: object, *decimals: object) -> str:
    check_choice("exercise", name, exercises)
    exercise = exercises[name]
    wanted = f"one number, in {exercise.unit}" if exercise.unit else "one number"
    if answer is None:
        return f"Exercise {name}: put your answer ({wanted}) in place of None."
    pieces = (*answer, *decimals) if isinstance(answer, tuple) else (answer, *decimals)
    value = _number(pieces, exercise.unit)
    if value is None:
        return f"Exercise {name}: the answer must be {wanted}."
    shown = f"{value:.6g} {exercise.unit}" if abs(value) >= 1e4 else f"{value:.4g} {exercise.unit}"
    right = float(exercise.solve())
    if abs(value - right) <= exercise.tolerance:
        return f"Exercise {name}: correct, {shown.rstrip()}."
    advice = _diagnosis(exercise, value, right)
    if len(pieces) == 2 and pieces[0] == 0 and right < 0:
        advice = 'Python drops the minus sign of -0,5. Write such a number with a point, or as "-0,5".'
    return f"Exercise {name}: not {shown.rstrip()}. {advice}"


def _number(pieces: Sequence[object], unit: str) -> float | None:
    if len(pieces) == 2 and all(isinstance(piece, Integral) for piece in pieces):
        return _from_text(f"{pieces[0]},{pieces[1]}", unit)
    if len(pieces) != 1:
        return None
    if isinstance(pieces[0], str):
        return _from_text(pieces[0], unit)
    try:
        value = FINITE.check("answer", pieces[0])
    except ValueError:
        return None
    return value if isinstance(value, float) else None


def _from_text(text: str, unit: str) -> float | None:
    text = text.translate(_SAME_UNIT).strip().removesuffix(unit.translate(_SAME_UNIT))
    text = re.sub(r"\s", "", text).replace("−", "-")
    if "," in text and "." in text:
        # The earlier of the two marks separates the thousands.
        text = text.replace(min(",.", key=text.index), "")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _diagnosis(exercise: Exercise, value: float, right: float) -> str:
    def near(one: float, other: float) -> bool:
        return abs(one - other) <= exercise.tolerance

    for mistake in exercise.mistakes:
        wrong = float(mistake.solve())
        if near(value, wrong) or math.isclose(value, wrong, rel_tol=0.005):
            return mistake.advice
    for other, factor in _OTHER_UNITS.get(exercise.unit.translate(_SAME_UNIT), {}).items():
        if near(value / factor, right):
            asked = f"in {exercise.unit}" if exercise.unit else "as a plain number"
            return f"Your number would be right as {other}, but the answer is asked for {asked}."
    if near(-value, right):
        return "The size is right, but the sign is not."
    return exercise.hint
