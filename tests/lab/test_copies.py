"""A folder that release 0.1 made. Its notebooks are kept as .json, out of nbval's sight."""

import json
import shutil
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import pytest

from thesis_tools import __version__, _resources
from thesis_tools.lab import copy_notebooks

FORMAT_1 = Path(__file__).parent / "format_1"
LESSON = "leite-2019/03_standard_column.ipynb"


@pytest.fixture
def old_folder(tmp_path):
    shutil.copytree(FORMAT_1, tmp_path / "mine")
    for path in list((tmp_path / "mine").rglob("*.json")):
        path.rename(path.with_suffix(".ipynb"))
    return tmp_path / "mine"


def change(path, how):
    notebook = json.loads(path.read_text(encoding="utf-8"))
    how(notebook["cells"])
    path.write_text(json.dumps(notebook), encoding="utf-8")
    return path.read_bytes()


def is_latest(folder, name):
    return (folder / name).read_bytes() == (_resources.NOTEBOOKS / name).read_bytes()


def test_outdated_notebooks_are_named_and_replaced_only_on_request(old_folder):
    assert LESSON in copy_notebooks(old_folder).outdated
    assert not is_latest(old_folder, LESSON)
    assert LESSON in copy_notebooks(old_folder, refresh=True).refreshed
    assert is_latest(old_folder, LESSON)
    assert not any(vars(copy_notebooks(old_folder)).values())


def test_running_a_notebook_is_no_edit(old_folder):
    def run(cells):
        cells[1] |= {"execution_count": 41, "outputs": []}
        cells.append({"cell_type": "code", "source": [], "outputs": []})

    change(old_folder / LESSON, run)
    assert LESSON in copy_notebooks(old_folder, refresh=True).refreshed


@pytest.mark.parametrize(
    "edit",
    [
        lambda cells: cells[1]["source"].append("\nx = 1"),
        lambda cells: cells.pop(3),
        lambda cells: cells.reverse(),
    ],
)
def test_an_edit_is_kept_and_the_new_version_is_set_beside_it(old_folder, edit):
    theirs = change(old_folder / LESSON, edit)
    assert copy_notebooks(old_folder).edited == [LESSON]
    (beside,) = copy_notebooks(old_folder, refresh=True).set_beside
    assert beside == LESSON.replace(".ipynb", f"_v{__version__}.ipynb")
    assert (old_folder / beside).read_bytes() == (_resources.NOTEBOOKS / LESSON).read_bytes()
    (old_folder / beside).write_text("edited too")
    copy_notebooks(old_folder, refresh=True)
    assert (old_folder / LESSON).read_bytes() == theirs
    assert (old_folder / beside).read_text() == "edited too"


def test_an_edit_of_the_latest_version_is_not_called_outdated(tmp_path):
    copy_notebooks(tmp_path)
    (tmp_path / LESSON).write_text("my notes")
    (tmp_path / "glossary.md").unlink()
    copies = copy_notebooks(tmp_path, refresh=True)
    assert {kind: names for kind, names in vars(copies).items() if names} == {"added": ["glossary.md"]}
    assert (tmp_path / LESSON).read_text() == "my notes"


def test_the_next_upgrade_goes_by_the_record(tmp_path, monkeypatch):
    (tmp_path / "shipped").mkdir()
    monkeypatch.setattr(_resources, "NOTEBOOKS", tmp_path / "shipped")
    for version in ("first", "second"):
        for name in ("a.md", "b.md"):
            (tmp_path / "shipped" / name).write_text(version)
        copies = copy_notebooks(tmp_path / "mine")
        (tmp_path / "mine/b.md").write_text("mine")
    assert (copies.outdated, copies.edited) == (["a.md"], ["b.md"])


def test_a_damaged_record_overwrites_nothing(tmp_path):
    (tmp_path / ".thesis-tools.json").write_text("[1, 2")
    (tmp_path / "glossary.md").write_text("mine")
    copy_notebooks(tmp_path, refresh=True)
    assert (tmp_path / "glossary.md").read_text() == "mine"


@pytest.mark.parametrize("stored", sorted(FORMAT_1.rglob("*.json")), ids=lambda path: path.stem)
def test_a_notebook_of_release_0_1_still_runs(stored, monkeypatch, capsys):
    monkeypatch.chdir(_resources.NOTEBOOKS / stored.parent.relative_to(FORMAT_1))
    monkeypatch.setattr(plt, "show", lambda: plt.close("all"))
    cells, names, printed = json.loads(stored.read_text(encoding="utf-8"))["cells"], {}, []
    with matplotlib.rc_context():
        for cell in (cell for cell in cells if cell["cell_type"] == "code"):
            exec("".join(cell["source"]), names)
            if ".show()" not in "".join(cell["source"]):
                printed += ["".join(output.get("text", "")) for output in cell["outputs"]]
    out = capsys.readouterr().out
    assert [text for text in printed if text not in out] == []
