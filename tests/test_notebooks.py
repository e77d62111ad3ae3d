"""What nbval does not check: the stored form, the links and the exercises."""

import re
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import nbformat
import pytest

FOLDER = Path(__file__).resolve().parents[1] / "notebooks"
NOTEBOOKS = sorted(path for path in FOLDER.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
each_notebook = pytest.mark.parametrize(
    "path", NOTEBOOKS, ids=lambda path: path.relative_to(FOLDER).as_posix()
)


def cells(path, kind):
    return [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == kind]


def prose(path):
    return "\n".join(cell.source for cell in cells(path, "markdown"))


def links(path):
    return [
        (path.parent / target).resolve() for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", prose(path))
    ]


@each_notebook
def test_it_is_stored_small_clean_and_with_its_outputs(path):
    code = cells(path, "code")
    assert path.stat().st_size < 500_000
    assert "widgets" not in nbformat.read(path, as_version=4).metadata
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    outputs = [output for cell in code for output in cell.outputs]
    assert outputs
    assert not [out for out in outputs if out.output_type == "error" or out.get("name") == "stderr"]


@each_notebook
def test_each_widget_follows_its_static_figure(path):
    code = "\n".join(cell.source for cell in cells(path, "code"))
    for widget in re.finditer(r"(\w+)\.interact\(", code):
        assert f"{widget[1]}.show()" in code[: widget.start()]


@each_notebook
def test_links_lead_to_files_among_the_notebooks(path):
    assert [link for link in links(path) if not (link.exists() and link.is_relative_to(FOLDER))] == []


def test_the_start_page_links_to_every_notebook():
    start = FOLDER / "00_start_here.ipynb"
    assert set(NOTEBOOKS) - {start} <= set(links(start))


def test_previous_and_next_make_one_path_through_every_notebook():
    def neighbour(path, word):
        found = re.search(rf"{word}: \[[^]]+\]\(([^)]+)\)", prose(path))
        return found and (path.parent / found[1]).resolve()

    path = [FOLDER / "leite-2019/02_interaction_diagram.ipynb"]
    while following := neighbour(path[-1], "Next"):
        assert neighbour(following, "Previous") == path[-1]
        path.append(following)
    assert sorted([FOLDER / "00_start_here.ipynb", *path]) == NOTEBOOKS


@each_notebook
def test_each_solution_is_marked_correct_and_a_wrong_answer_is_not(path, capsys):
    code = [cell.source for cell in cells(path, "code")]
    asked = re.findall(r'check\("([^"]+)", None\)', "\n".join(code))
    solutions = re.findall(r"<details>.*?```python\n(.*?)```", prose(path), flags=re.DOTALL)
    assert len(solutions) == len(asked)
    with matplotlib.rc_context():
        names = {}
        exec(code[0], names)
        for exercise, solution in zip(asked, solutions, strict=True):
            capsys.readouterr()
            exec(solution, dict(names))
            assert f"Exercise {exercise}: correct" in capsys.readouterr().out
            names["check"](exercise, -12345.6)
            assert f"Exercise {exercise}: not" in capsys.readouterr().out
    plt.close("all")
