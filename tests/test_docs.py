"""The manual says what the package does."""

import re
import runpy
import shlex
import shutil
from itertools import pairwise
from pathlib import Path

import pytest
import yaml

from thesis_tools.studies import STUDIES, coverage, reproduce

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("data/*/*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
WRITERS = runpy.run_path(str(ROOT / "scripts/write_docs.py"))
TEMPLATES = "notebooks/your_data/templates"
SLAB_TESTS = """shape,c1_mm,d_mm,fc_MPa,rho_pct,fy_MPa,rs_mm,V_test_kN
square,250,120,32,1.0,500,900,430
circular,300,200,28,0.8,500,1200,760
"""


def text(page):
    return page.read_text(encoding="utf-8")


def links(page):
    return [
        (page.parent / target).resolve() for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", text(page))
    ]


@pytest.fixture(scope="module")
def ledger():
    return reproduce()


def test_no_ledger_row_fails_or_lacks_its_reason(ledger):
    assert ledger.query("status == 'fail' or (status != 'match' and note == '')").empty
    assert tuple(ledger["study"].unique()) == STUDIES


def test_no_close_row_has_a_tolerance_as_large_as_its_value(ledger):
    assert ledger.query("status == 'close' and not tolerance < abs(printed)").empty


def test_every_erratum_is_weighed_and_every_row_is_counted_once(ledger):
    assert ((ledger["status"] == "erratum") == ledger["weight"].isin(WRITERS["WEIGHTS"])).all()
    counts = coverage(ledger)
    assert counts[["recomputed", "only carried", "unreadable"]].sum(axis=None) == len(ledger)
    assert counts["recomputed"].sum() <= ledger["computed"].notna().sum()


def test_the_errata_page_is_in_step_with_the_ledger(ledger):
    assert text(ROOT / "docs/errata.md") == WRITERS["errata"](ledger), "run make docs"


def test_the_api_page_is_in_step_with_the_package():
    assert text(ROOT / "docs/api.md") == WRITERS["api"](), "run make docs"


@each_page
def test_links_lead_to_files(page):
    assert [link for link in links(page) if not link.exists()] == []


def test_the_readme_lists_every_page():
    assert set(ROOT.glob("docs/*.md")) <= set(links(ROOT / "README.md"))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```python" in text(page)], ids=lambda page: page.name
)
def test_the_examples_run_and_print_a_result(page, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for example in re.findall(r"```python\n(.*?)```", text(page), flags=re.DOTALL):
        exec(example, {})
        assert capsys.readouterr().out


def commands(page):
    blocks = "".join(re.findall(r"```(?:sh|console)\n(.*?)```", text(page), flags=re.DOTALL))
    return re.findall(r"^thesis-tools (.*)", blocks.replace("\\\n", ""), flags=re.MULTILINE)


# `lab` is run by the browser tests.
@pytest.mark.parametrize("line", [line for page in PAGES for line in commands(page) if line != "lab"])
def test_the_commands_run(line, command, outside, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / TEMPLATES, TEMPLATES)
    shutil.copy(f"{TEMPLATES}/slabs.csv", "floor.csv")
    Path("class.csv").write_text("student\nAna\nRui\n")
    Path("tests.csv").write_text(SLAB_TESTS)
    if "Daten_Siburg.xlsx" in line:
        shutil.copy(outside("punching-tests/Daten_Siburg.xlsx"), ".")
    arguments = shlex.split(line, comments=True)
    code, report, problems = command(*arguments)
    assert code == 0, problems
    assert report
    written = [name for option, name in pairwise(arguments) if option in ("--out", "--report")]
    assert [name for name in written if not Path(name).exists()] == []


def test_the_citation_file_names_each_work():
    references = yaml.safe_load(text(ROOT / "CITATION.cff"))["references"]
    assert sorted(
        f"{work['authors'][0]['family-names'].lower()}-{work['year']}" for work in references
    ) == list(STUDIES)
