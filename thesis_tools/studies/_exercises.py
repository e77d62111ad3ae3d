"""Marks a student's answer against one that the package computes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from thesis_tools._checks import FINITE, check_choice


@dataclass(frozen=True)
class Exercise:
    """`solve` gives the answer in `unit`; one within `tolerance` of it, in that unit, is right."""

    solve: Callable[[], float]
    unit: str
    tolerance: float
    hint: str


def mark(exercises: Mapping[str, Exercise], name: str, answer: object) -> str:
    check_choice("exercise", name, exercises)
    exercise = exercises[name]
    wanted = f"one number, in {exercise.unit}" if exercise.unit else "one number"
    if answer is None:
        return f"Exercise {name}: put your answer ({wanted}) in place of None."
    try:
        value = FINITE.check("answer", answer)
    except ValueError:
        value = None
    if not isinstance(value, float):
        return f"Exercise {name}: the answer must be {wanted}."
    shown = f"{value:.4g} {exercise.unit}".rstrip()
    if abs(value - exercise.solve()) <= exercise.tolerance:
        return f"Exercise {name}: correct, {shown}."
    return f"Exercise {name}: not {shown}. {exercise.hint}"
