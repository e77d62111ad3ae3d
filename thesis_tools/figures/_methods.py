"""A prediction method keeps its colour, line and marker in every figure."""

from typing import NamedTuple

from thesis_tools.figures.labels import literal
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED


class Look(NamedTuple):
    label: str
    colour: str
    line: str
    marker: str


_LOOKS = {
    "linear": Look("linear", RED, ":", "v"),
    "secant": Look("secant", ORANGE, "-.", "s"),
    "secant_half": Look("secant, 0.5 EI", PURPLE, "-.", "D"),
    "curvature": Look("curvature", BLUE, "-", "o"),
    "stiffness": Look("stiffness", GREEN, "--", "^"),
    "general": Look("general", BLACK, "-", "P"),
}


def look_of(method: str) -> Look:
    return _LOOKS.get(method, Look(literal(method), GREY, "-", "o"))
