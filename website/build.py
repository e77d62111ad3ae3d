"""Build the website: the lessons from their stored outputs, the manual, and the API from the docstrings."""

import argparse
import html
import re
import shutil
import sys
import tempfile
from pathlib import Path
from urllib.parse import quote, urlsplit

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell
from sphinx.cmd.build import build_main

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
START_PAGE = "notebooks/00_start_here.ipynb"
LINK = re.compile(r"\[([^]]+)\]\(([^)#:]+)\)")
INVITATION = "Run this cell to get the controls.\n"
RUN_IT = "*The controls work in the notebook. The top of this page has a link to it.*"


def build(out: Path, repository: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        pages = Path(folder) / "pages"
        # The folders keep their places, so that every link between them still holds.
        for name in ("notebooks", "docs", "data"):
            shutil.copytree(ROOT / name, pages / name, ignore=shutil.ignore_patterns(".*"))
        for name in ("CITATION.cff", "LICENSE"):
            shutil.copy(ROOT / name, pages)
        for path in pages.glob("notebooks/**/*.ipynb"):
            nbformat.write(for_reading(path.relative_to(pages), repository), path)
        write_api(pages)
        (pages / "README.md").write_text(text(ROOT / "README.md") + navigation(pages), encoding="utf-8")
        options = ["-W", "--keep-going", "-q", "-E", "-c", str(HERE), "-D", "root_doc=README"]
        status = build_main([*options, "-d", f"{folder}/doctrees", str(pages), str(out)])
    shutil.copytree(
        ROOT / "notebooks", out / "download", dirs_exist_ok=True, ignore=shutil.ignore_patterns(".*")
    )
    shutil.copy(out / "README.html", out / "index.html")
    return status


def text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def for_reading(path: Path, repository: str) -> NotebookNode:
    """The notebook without what needs a kernel, and with the ways to get one."""
    notebook = nbformat.read(ROOT / path, as_version=4)
    title, _, opening = notebook.cells[0].source.partition("\n")
    cells = [new_markdown_cell(f"{title}\n\n{links_to_run(path, repository)}\n{opening}")]
    for cell in notebook.cells[1:]:
        if cell.cell_type == "code" and all(line.startswith("check(") for line in cell.source.splitlines()):
            continue
        cells.append(cell)
        if "alt" in cell.metadata:
            cell.metadata["mystnb"] = {"image": {"alt": cell.metadata["alt"]}}
        if any(INVITATION in output.get("text", "") for output in cell.get("outputs", [])):
            cell.metadata["tags"] = ["remove-input"]
            for output in cell.outputs:
                if "text" in output:
                    output.text = output.text.replace(INVITATION, "")
            cells.append(new_markdown_cell(RUN_IT))
    notebook.cells = cells
    return notebook


def links_to_run(path: Path, repository: str) -> str:
    download = "../" * (len(path.parts) - 1) + "/".join(("download", *path.parts[1:]))
    links = [f'<a href="{download}" download>Download the notebook</a>']
    if repository:
        links.append(f'<a href="{html.escape(binder_address(repository, path))}">Run it on Binder</a>')
    return f'<p class="lesson-links">{"".join(links)}</p>\n'


def binder_address(repository: str, path: Path) -> str:
    parts = urlsplit(repository)
    on_github = f"gh/{parts.path.strip('/').removesuffix('.git')}"
    source = on_github if parts.netloc == "github.com" else f"git/{quote(repository, safe='')}"
    return f"https://mybinder.org/v2/{source}/HEAD?labpath={quote(path.as_posix(), safe='')}"


def write_api(pages: Path) -> None:
    """A page for each module of the manual's list of public names."""
    listing = pages / "docs/api.md"
    modules = re.findall(r"^## `(.+)`$", text(listing), flags=re.MULTILINE)
    (pages / "api").mkdir()
    for module in modules:
        name = module.replace("_", r"\_")
        page = f"{name}\n{'=' * len(name)}\n\n.. automodule:: {module}\n   :members:\n   :undoc-members:\n"
        (pages / f"api/{module}.rst").write_text(page, encoding="utf-8")
    linked = re.sub(r"^## (`(.+)`)$", r"## [\1](../api/\2.rst)", text(listing), flags=re.MULTILINE)
    listing.write_text(linked + toctree("", [f"../api/{module}" for module in modules]), encoding="utf-8")


def navigation(pages: Path) -> str:
    """The side bar: the subjects of the start page in their order, and then the README's manual."""
    start = "\n".join(cell.source for cell in nbformat.read(ROOT / START_PAGE, as_version=4).cells)
    listed = [START_PAGE, "notebooks/glossary.md"]
    trees = [toctree("", listed)]

    def add(caption: str, targets: list[str]) -> None:
        if unlisted := [target for target in dict.fromkeys(targets) if target not in listed]:
            listed.extend(unlisted)
            trees.append(toctree(caption, unlisted))

    for caption, section in re.findall(r"^### (.+?)\n(.*?)(?=^#|\Z)", start, flags=re.MULTILINE | re.DOTALL):
        rows = (LINK.search(line) for line in section.splitlines() if line.startswith("|"))
        add(caption, [f"notebooks/{link[2]}" for link in rows if link])
    manual = text(ROOT / "README.md").partition("## Manual")[2]
    add("Manual", [target for _, target in LINK.findall(manual) if target.endswith(".md")])
    add("The data", sorted(path.relative_to(pages).as_posix() for path in pages.glob("data/**/*.md")))
    return "".join(trees)


def toctree(caption: str, targets: list[str]) -> str:
    options = f":caption: {caption}\n" if caption else ""
    return f"\n```{{toctree}}\n:hidden:\n{options}\n" + "\n".join(targets) + "\n```\n"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("--repository", default="", help="its public https address, for the Binder buttons")
    arguments = parser.parse_args()
    if arguments.repository and not arguments.repository.startswith("https://"):
        parser.error("--repository must be an https address")
    sys.exit(build(arguments.out, arguments.repository))
