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
from thesis_tools.studies import Cause, causes, coverage, leite_2019, reproduce, status_counts

DOCS = Path(__file__).resolve().parents[1] / "docs"
ERRATA = """# Errata

These are students' works, and a slip could be found in them only because their authors printed their
working so fully. We list one only where the work's own numbers prove it. A rounding, a stated choice, a
loose caption or a possible fault of our copy, which is a text conversion without the figures, is no
erratum. Where a correction rests on a guess, both readings are given.

`make docs` writes this page from the ledger. A cause shows its first rows, and `thesis-tools reproduce
--out ledger.xlsx` has them all.
"""
WEIGHTS = {
    "conclusion": ("Slips that change a conclusion", 4),
    "result": ("Slips that change a result", 3),
    "misprint": ("Small misprints, from which nothing follows", 2),
}
COVERAGE = """## How much is checked

A value is *recomputed* when the package works it out and compares it with the print. Some of those *rest on
an inferred input*: one that the work does not state, and that we inferred, fitted or had to assume. Their
agreement is weaker evidence, and the ledger's `inferred` column names the input. A value is *only carried*
when recomputing it needs something that was never printed.
"""
API = """# Python API

These names are public, and stay working in later releases. Anything else, and anything that starts with an
underscore, may change. `help(name)` gives the arguments and units. `make docs` writes this page.
"""


def errata(ledger: pd.DataFrame) -> str:
    parts = [ERRATA]
    for weight, (heading, examples) in WEIGHTS.items():
        parts.append(f"## {heading}\n")
        for study, rows in ledger[ledger["weight"] == weight].groupby("study"):
            parts += [f"### {_cited(study)}\n", *map(_erratum, causes(rows, "erratum", examples=examples))]
    parts.append(
        "## Differences that remain unexplained\n\nThese accuse nobody: the fault may well be ours.\n"
    )
    for study, rows in ledger[ledger["status"] == "unexplained"].groupby("study"):
        listed = "".join(f"- {_sentence(cause)}\n" for cause in causes(rows, "unexplained", examples=0))
        parts += [f"### {_cited(study)}\n", listed]
    return "\n".join([*parts, COVERAGE, _table(coverage(ledger)), _table(status_counts(ledger))])


def _cited(study: str) -> str:
    author, year = study.split("-")
    return f"{author.title()} ({year})"


def _table(counts: pd.DataFrame) -> str:
    rows = [["work", *counts.columns], ["---"] * (counts.shape[1] + 1)]
    rows += [[_cited(study), *(f"{count:,}" for count in row)] for study, row in counts.iterrows()]
    rows.append(["all", *(f"{count:,}" for count in counts.sum())])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _erratum(cause: Cause) -> str:
    if all(numbers == ["blank", "blank"] for _, *numbers in cause.examples):
        return _sentence(cause) + "\n"
    lines = [_sentence(cause), "", "| place | printed | recomputed |", "| --- | --- | --- |"]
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
