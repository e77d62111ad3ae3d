"""A user's names as labels."""

import textwrap
from collections import Counter
from collections.abc import Iterable

_WIDTH, _LINES = 32, 2


def literal(name: object) -> str:
    """Matplotlib would read what lies between two dollar signs as a formula."""
    return str(name).replace("$", r"\$")


def distinct_labels(names: Iterable[object]) -> list[str]:
    """Literal labels of two lines at most. Names that differ give labels that differ."""
    texts = list(map(str, names))
    labels = {text: _shortened(text) for text in texts}
    shared = Counter(labels.values())
    for number, (text, label) in enumerate(labels.items(), start=1):
        labels[text] = label if shared[label] == 1 else f"{label} [{number}]"
    return [literal(labels[text]) for text in texts]


def _shortened(text: str) -> str:
    lines = textwrap.wrap(text, _WIDTH)
    # Long names most often differ at the end.
    return "\n".join(lines if len(lines) <= _LINES else [lines[0], f"…{text[1 - _WIDTH :]}"])
