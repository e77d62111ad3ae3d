"""A prediction method keeps its colour, line and marker in every figure."""

from typing import NamedTuple

from thesis_tools.columns import known_methods
from thesis_tools.figures.labels import literal
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY


class Look(NamedTuple):
    label: str
    colour: str
    line: str
    marker: str


_BROWN = "#8C510A"

_LABELS = {method.name: method.label for method in known_methods()} | {"secant_half": "secant, 0.5 EI"}
# Like methods of different codes share a line and a marker. A method that is not here is drawn in grey.
_PENS = {
    "linear": (RED, ":", "v"),
    "secant": (ORANGE, "-.", "s"),
    "secant_half": (PURPLE, "-.", "D"),
    "curvature": (BLUE, "-", "o"),
    "stiffness": (GREEN, "--", "^"),
    "general": (BLACK, "-", "P"),
    "ec2_curvature": (SKY, "-", "o"),
    "ec2_stiffness": (PURPLE, "--", "^"),
    "aci": (_BROWN, "-.", "D"),
}


def look_of(method: str) -> Look:
    return Look(_LABELS.get(method) or literal(method), *_PENS.get(method, (GREY, "-", "o")))
