"""The class list."""

import unicodedata

from thesis_tools import InputError
from thesis_tools.tables import Input, Inputs, ReadOptions, Source, read

STUDENTS = Inputs(
    (
        Input(
            "student",
            "the student's id: a number or a name",
            aliases="student id, students, aluno, aluna, alunos, estudante",
            loose_aliases="matrícula, id",
            required=True,
        ),
    )
)


def read_students(source: Source, options: ReadOptions) -> list[str]:
    reading = read(source, STUDENTS, options)
    problems = [str(problem) for problem in reading.problems]
    rows: dict[str, object] = {}
    for row, cell in reading.table["student"].dropna().items():
        # A Mac may write the accent of José as a character of its own.
        student = unicodedata.normalize("NFC", str(cell))
        if student and rows.setdefault(student, row) != row:
            problems.append(f"row {row}: student {student!r} is also in row {rows[student]}")
    if problems or not rows:
        raise InputError(*problems or ["the file lists no student"])
    return list(rows)
