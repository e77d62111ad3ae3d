import re
from html import unescape

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools.homework._class import SUBJECTS, file_names, problem_for
from thesis_tools.homework._sheets import written


@pytest.fixture
def homework(command, tmp_path):
    def run(lines, *options, subject="statistics", out="out"):
        (tmp_path / "class.csv").write_bytes("\r\n".join(lines).encode("cp1252"))
        code, told, err = command(
            "homework", subject, "--students", tmp_path / "class.csv", "--out", tmp_path / out, *options
        )
        return code, told + err, {path.name: path.read_text("utf-8") for path in (tmp_path / out).glob("*")}

    return run


@pytest.mark.parametrize("subject", SUBJECTS)
def test_the_sheet_asks_and_only_the_key_answers(homework, subject):
    code, told, pages = homework(["student", "2024001"], subject=subject)
    assert (code, sorted(pages)) == (0, sorted([f"key-{subject}.html", f"{subject}-2024001.html"]))
    assert "can compute the key" in told
    names = f"{subject}-2024001.html", f"key-{subject}.html"
    sheet, key = (unescape(re.sub("</?sub>", "", pages[name])) for name in names)
    assert re.search(r'<img alt="[^"]{20,}" src="data:image/png', sheet)
    for step in problem_for(subject, "2024001").steps:
        assert step.question in sheet
        assert step.working not in sheet
        assert step.working in key
        assert written(step) in key


def test_symbols_get_their_subscripts_and_an_id_that_looks_like_one_does_not(homework):
    sheet = homework(["student", "Nd"], subject="columns")[2]["columns-Nd.html"]
    assert "M<sub>d,tot</sub>" in sheet
    assert "Student: <b>Nd</b>" in sheet


def test_a_problem_follows_from_the_id_and_the_seed_alone(homework):
    first = homework(["student,n", "ana,1", "rui,2"])[2]
    later = homework(["nome;matrícula", "Eva;eva", "Rui Dias;rui"], out="later")[2]
    seeded = homework(["student", "rui"], "--seed", "second term", out="seeded")[2]
    assert first["statistics-rui.html"] == later["statistics-rui.html"] != seeded["statistics-rui.html"]
    assert problem_for("statistics", "ana").given != problem_for("statistics", "rui").given


def test_ids_are_text(homework, tmp_path):
    ids = ["007", "7", "1.50", "NA", "../../up", "<b>José", "Ana", "ANA", "Silva, Ana", "Total", "Obs Dias"]
    code, _, pages = homework(["student", *ids])
    assert (code, len(pages)) == (0, len(ids) + 1)
    assert {"statistics-007.html", "statistics-7.html", "statistics-1.50.html", "statistics-NA.html"} < set(
        pages
    )
    assert {path.name for path in tmp_path.iterdir()} == {"class.csv", "out"}
    assert not any("<b>José" in page for page in pages.values())


def test_a_workbooks_whole_numbers_gain_no_decimals(command, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Turma A"], [], ["Nº USP", "nota"], [12345678901, 7.5]):
        book.active.append(row)
    book.save(tmp_path / "class.xlsx")
    command(
        "homework",
        "statistics",
        "--students",
        tmp_path / "class.xlsx",
        "--out",
        tmp_path,
        "--column",
        "student=Nº USP",
    )
    assert (tmp_path / "statistics-12345678901.html").is_file()


@given(st.lists(st.text(min_size=1), unique=True, min_size=1, max_size=6))
def test_any_ids_give_distinct_and_harmless_file_names(ids):
    names = file_names([*ids, *(each.swapcase() for each in ids if each.swapcase() not in ids)])
    assert len({name.casefold() for name in names}) == len(names)
    assert not any(
        re.search(r'[\\/:*?"<>|\x00-\x1f]|\.\.', name) or len(name.encode()) > 200 for name in names
    )


@pytest.mark.parametrize(
    ("lines", "subject", "said"),
    [
        (["student", "ana", "rui", "ana"], "statistics", "row 4: student 'ana' is also in row 2"),
        (["student;nota", "ana;7", ";8"], "statistics", "row 3"),
        (["turma;nota", "A;7"], "statistics", "--column"),
        (["student"], "statistics", "no "),
        (["student", "ana"], "bridges", "'masonry'"),
    ],
)
def test_what_is_wrong_is_named_and_nothing_is_written(homework, lines, subject, said):
    code, told, pages = homework(lines, subject=subject)
    assert (code, pages) == (2, {})
    assert said in told
