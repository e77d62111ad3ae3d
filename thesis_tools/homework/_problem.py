"""What a homework problem consists of. Its text is plain: Unicode symbols, and no TeX or HTML."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure


@dataclass(frozen=True)
class Step:
    """One question. `working` gives the formula and its numbers, for the key."""

    question: str
    answer: float | str
    unit: str
    working: str
    decimals: int = 1


@dataclass(frozen=True)
class Problem:
    title: str
    statement: Sequence[str]
    """Paragraphs."""
    given: Sequence[tuple[str, str]]
    """Each quantity, and its value with the unit."""
    draw: Callable[[Figure], object]
    """Draws the sketch on an empty figure."""
    sketch_description: str
    steps: Sequence[Step]
    lessons: str
    """The titles of the lessons that teach what is needed."""
