"""Writes, from the declared inputs, each command's help, the manual's tables, the templates' headers."""

import importlib
import re
import textwrap
from pathlib import Path

from thesis_tools.cli._main import COMMANDS
from thesis_tools.tables import Input, Inputs, read

ROOT = Path(__file__).resolve().parents[1]
TEMPLATES = {
    "columns": "column_tests",
    "design": "column_design",
    "punching": "slabs",
    "stability": "building",
}
MARKED = re.compile(r"(<!-- inputs: (\w+) -->\n).*?(<!-- end of inputs -->)", re.DOTALL)


def declared() -> dict[str, Inputs]:
    modules = {name: importlib.import_module(f"thesis_tools.cli._{name}") for name in COMMANDS}
    return {name: module.inputs() for name, module in modules.items() if hasattr(module, "inputs")}


def meaning(wanted: Input) -> str:
    return wanted.meaning + (f": {', '.join(wanted.words)}" if wanted.words else "")


def if_absent(wanted: Input) -> str:
    if wanted.unless:
        return f"required, unless there is {wanted.unless}" + (
            f"; then {wanted.default}" * bool(wanted.default)
        )
    return (
        "required"
        if wanted.required
        else f"optional; without it, {wanted.default}"
        if wanted.default
        else "optional"
    )


def help_text(inputs: Inputs) -> str:
    width = max(len(wanted.name) for wanted in inputs) + 4
    lines = [
        textwrap.fill(
            f"{meaning(wanted)} ({if_absent(wanted)})",
            78,
            initial_indent=f"  {wanted.name}".ljust(width),
            subsequent_indent=" " * width,
        )
        for wanted in inputs
    ]
    return "\n".join(["columns of FILE:", *lines, ""])


def manual_table(inputs: Inputs) -> str:
    rows = [f"| `{wanted.name}` | {meaning(wanted)} | {if_absent(wanted)} |\n" for wanted in inputs]
    return "".join(["| column | meaning | needed |\n| --- | --- | --- |\n", *rows])


def template(path: Path, inputs: Inputs) -> str:
    """Its rows are kept, under the declared headings."""
    header, rows = path.read_text(encoding="utf-8").split("\n", 1)
    headings = {written: inputs[name].heading for name, written in read(path, inputs).headers.items()}
    return ",".join(headings.get(cell, cell) for cell in header.split(",")) + "\n" + rows


def files() -> dict[Path, str]:
    every = declared()
    texts = {
        ROOT / f"thesis_tools/cli/inputs/{name}.txt": help_text(inputs) for name, inputs in every.items()
    }
    for page in sorted(ROOT.glob("docs/*.md")):
        if MARKED.search(text := page.read_text(encoding="utf-8")):
            texts[page] = MARKED.sub(lambda found: found[1] + manual_table(every[found[2]]) + found[3], text)
    for name, stem in TEMPLATES.items():
        path = ROOT / f"notebooks/your_data/templates/{stem}.csv"
        texts[path] = template(path, every[name])
    return texts


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
