"""What nbval does not check: the stored form, the links and the exercises."""

import importlib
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

each_lesson = pytest.mark.parametrize(
    "path",
    [path for path in NOTEBOOKS if path.parent.name not in ("notebooks", "your_data")],
    ids=lambda path: path.relative_to(FOLDER).as_posix(),
)


def tags(cell):
    return cell.metadata.get("tags", [])


def pictures(cell):
    return [output for output in cell.outputs if "image/png" in output.get("data", {})]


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
    assert path.stat().st_size < 800_000
    assert "widgets" not in nbformat.read(path, as_version=4).metadata
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    outputs = [output for cell in code for output in cell.outputs]
    assert outputs
    assert not [out for out in outputs if out.output_type == "error" or out.get("name") == "stderr"]


@each_notebook
def test_every_figure_has_alternative_text(path):
    for cell in cells(path, "code"):
        for picture in pictures(cell):
            assert len(cell.metadata.get("alt", "")) > 30, cell.source
            assert picture.metadata["image/png"]["alt"] == cell.metadata["alt"]


@each_lesson
def test_a_lesson_opens_with_words_and_a_sketch(path):
    everything = nbformat.read(path, as_version=4).cells
    sketches = [cell for cell in everything[: len(everything) // 3] if "sketch" in tags(cell)]
    assert sketches
    assert pictures(sketches[0])
    before = everything[: everything.index(sketches[0])]
    assert not any("$$" in cell.source for cell in before), "a formula comes before the drawing"
    assert all(cell.metadata["jupyter"]["source_hidden"] for cell in before if cell.cell_type == "code")


@each_notebook
def test_an_explorer_is_one_cell_that_needs_no_other(path):
    for cell in cells(path, "code"):
        if used := re.search(r"(\w+)\.interact\(", cell.source):
            assert re.search(rf"^from thesis_tools.* import .*\b{used[1]}\b", cell.source, flags=re.MULTILINE)
            assert len(pictures(cell)) == 1
            assert not any(f"{used[1]}.show()" in other.source for other in cells(path, "code"))


@each_lesson
def test_a_lesson_has_exercises_of_three_kinds(path):
    kinds = {tag for cell in cells(path, "markdown") for tag in tags(cell)}
    assert kinds >= {"exercise-by-hand", "exercise-why", "exercise-in-steps"}


@each_notebook
def test_links_lead_to_files_among_the_notebooks(path):
    assert [link for link in links(path) if not (link.exists() and link.is_relative_to(FOLDER))] == []


def test_the_start_page_links_to_every_notebook():
    start = FOLDER / "00_start_here.ipynb"
    assert set(NOTEBOOKS) - {start} <= set(links(start))


@each_lesson
def test_the_start_page_gives_a_lessons_own_title_and_time(path):
    opening = " ".join(cells(path, "markdown")[0].source.split())
    title = prose(path).partition("\n")[0].removeprefix("# ")
    minutes = re.search(r"(\d+) minutes", opening)[1]
    row = rf"\[{re.escape(title)}\]\({path.relative_to(FOLDER).as_posix()}\) \|[^|]*\| {minutes} \|"
    assert re.search(row, prose(FOLDER / "00_start_here.ipynb"))


def test_previous_and_next_make_one_path_through_every_notebook():
    def neighbour(path, word):
        found = re.search(rf"{word}: \[[^]]+\]\(([^)]+)\)", prose(path))
        return found and (path.parent / found[1]).resolve()

    path = [neighbour(FOLDER / "00_start_here.ipynb", "Next")]
    while following := neighbour(path[-1], "Next"):
        assert neighbour(following, "Previous") == path[-1]
        path.append(following)
    assert sorted([FOLDER / "00_start_here.ipynb", *path]) == NOTEBOOKS


@each_notebook
def test_each_worked_answer_is_marked_correct_and_a_wrong_one_is_not(path, capsys):
    code = "\n".join(cell.source for cell in cells(path, "code"))
    asked = re.findall(r'check\("([^"]+)", None\)', code)
    solutions = "\n".join(re.findall(r"<details>.*?</details>", prose(path), flags=re.DOTALL))
    answers = dict(re.findall(r'`check\("([^"]+)", (-?[\d.e-]+)\)`', solutions))
    assert sorted(answers) == sorted(asked)
    for exercise, answer in answers.items():
        (module,) = set(re.findall(r"from (\S+) import (?:\([^)]*|[^\n]*)\bcheck\b", code))
        check = importlib.import_module(module).check
        check(exercise, float(answer))
        assert f"Exercise {exercise}: correct" in capsys.readouterr().out
        check(exercise, -12345.6)
        assert f"Exercise {exercise}: not" in capsys.readouterr().out


@each_notebook
def test_the_code_in_solutions_runs(path):
    if solutions := re.findall(
        r"<details>(?:(?!</details>).)*?```python\n(.*?)```", prose(path), flags=re.DOTALL
    ):
        with matplotlib.rc_context():
            names = {}
            exec(cells(path, "code")[0].source, names)
            for solution in solutions:
                exec(solution, dict(names))
        plt.close("all")
