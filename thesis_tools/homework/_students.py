"""The class list."""

import unicodedata

from thesis_tools import InputError
from thesis_tools.tables import Input, ReadOptions, Source, read_names

STUDENT = Input(
    "student",
    aliases="student id, students, aluno, aluna, alunos, estudante",
    loose_aliases="matrícula, id",
    required=True,
)


def read_students(source: Source, options: ReadOptions) -> list[str]:
    problems = []
    rows: dict[str, int] = {}
    for row, cell in read_names(source, STUDENT, options).items():
        # A Mac may write the accent of José as a character of its own.
        student = unicodedata.normalize("NFC", str(cell))
        if not student:
            problems.append(f"row {row}: the student's id is empty")
        elif rows.setdefault(student, row) != row:
            problems.append(f"row {row}: student {student!r} is also in row {rows[student]}")
    if problems or not rows:
        raise InputError(*problems or ["the file lists no student"])
    return list(rows)
