"""Write docs/errata.md from the ledger, docs/api.md from the package, and the README's picture."""

import importlib
import inspect
import pkgutil
import textwrap
from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd

import thesis_tools
from thesis_tools.columns import predict, ratios
from thesis_tools.figures import use_style
from thesis_tools.figures.ratios import plot_bands, plot_boxes
from thesis_tools.studies import STUDIES, leite_2019, reproduce
from thesis_tools.studies._causes import Cause, causes

DOCS = Path(__file__).resolve().parents[1] / "docs"
ERRATA = """# Errata

Where the print is wrong, by cause, with the evidence. These are students' works, and most slips could be
found only because the authors printed their working. We read text conversions, so a misprint may be the
conversion's.

`make docs` writes this page from the ledger. A cause shows its first rows;
`thesis-tools reproduce --out ledger.xlsx` has them all. Slips in words and symbols, which have no number to
compare, are in the notebooks and in each study's page and data README.
"""
API = """# Python API

These names are public, and stay working in later releases. Anything else, and anything that starts with an
underscore, may change. `help(name)` gives the arguments and units. `make docs` writes this page.
"""


def errata(ledger: pd.DataFrame) -> str:
    parts = [ERRATA]
    for study in STUDIES:
        rows = ledger[ledger["study"] == study]
        parts.append(f"## {study}\n")
        parts += [_erratum(cause) for cause in causes(rows, "erratum", examples=4)]
        if unexplained := list(causes(rows, "unexplained", examples=0)):
            parts.append("### Differences that remain unexplained\n")
            parts.append("".join(f"- {_sentence(cause)}\n" for cause in unexplained))
    return "\n".join(parts)


def _erratum(cause: Cause) -> str:
    lines = [_sentence(cause), "", "| place | printed | right |", "| --- | --- | --- |"]
    lines += [f"| {' | '.join(map(_escaped, example))} |" for example in cause.examples]
    return "\n".join(lines) + "\n"


def _sentence(cause: Cause) -> str:
    count = "" if cause.count_of_rows == 1 else f" ({cause.count_of_rows} values)"
    return f"**{cause.places}**{count}: {_escaped(cause.note.rstrip('.'))}."


def _escaped(text: str) -> str:
    return text.replace("*", r"\*").replace("|", r"\|")


def api() -> str:
    found = pkgutil.walk_packages(thesis_tools.__path__, "thesis_tools.")
    parts = [API]
    for name in ["thesis_tools", *(module.name for module in found if "._" not in module.name)]:
        module = importlib.import_module(name)
        if public := getattr(module, "__all__", None):
            summary = " ".join((inspect.getdoc(module) or "").split("\n\n")[0].split())
            names = textwrap.fill(", ".join(f"`{each}`" for each in public), 120)
            parts.append(f"## `{name}`\n\n{summary}\n\n{names}\n")
    return "\n".join(parts)


def draw_picture(path: Path) -> None:
    use_style()
    xi = ratios(predict(leite_2019.database()))
    figure, (left, right) = plt.subplots(1, 2, figsize=(9, 2.6))
    plot_boxes(xi, ax=left).set_title(f"{len(xi)} column tests, from Leite (2019)")
    plot_bands(xi, ax=right)
    figure.savefig(path, metadata={"Software": None})


if __name__ == "__main__":
    draw_picture(DOCS / "five-methods.png")
    (DOCS / "errata.md").write_text(errata(reproduce()), encoding="utf-8", newline="\n")
    (DOCS / "api.md").write_text(api(), encoding="utf-8", newline="\n")
