"""From a class list to a folder of sheets."""

import hashlib
import importlib
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from thesis_tools import InputError, __version__
from thesis_tools._checks import check_choice
from thesis_tools._progress import progress
from thesis_tools.homework._problem import Problem
from thesis_tools.homework._sheets import key, sheet

SUBJECTS = ("columns", "punching", "stability", "masonry", "statistics")
_LONGEST_ID_IN_A_NAME = 40


def problem_for(subject: str, student: str, seed: str = "") -> Problem:
    """It depends on nothing else, so a student who joins late changes nobody's sheet."""
    check_choice("subject", subject, SUBJECTS)
    digest = hashlib.sha256(repr((subject, student, seed)).encode()).digest()
    module = importlib.import_module(f"thesis_tools.homework._{subject}")
    problem: Problem = module.problem(np.random.default_rng(int.from_bytes(digest)))
    return problem


def write_homework(subject: str, students: Sequence[str], folder: Path, seed: str = "") -> Path:
    """Write a sheet for each student into `folder`, and return the path of the key."""
    problems = {student: problem_for(subject, student, seed) for student in students}
    key_path = folder / f"key-{subject}.html"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for student, name in progress(
            list(zip(students, file_names(students), strict=True)), "Drawing", "sheets", len(students)
        ):
            (folder / f"{subject}-{name}.html").write_text(
                sheet(student, problems[student]), encoding="utf-8"
            )
        key_path.write_text(key(problems, seed, __version__), encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write the sheets to {folder}: {error.strerror}") from None
    return key_path


def file_names(students: Sequence[str]) -> list[str]:
    """Each id as part of a file name that any system accepts, and that no other id shares in any case."""
    names: list[str] = []
    taken: set[str] = set()
    for student in students:
        name = re.sub(r"[^\w.-]+", "_", student).strip("._")[:_LONGEST_ID_IN_A_NAME].replace("..", "_")
        if name != student.replace(" ", "_") or name.casefold() in taken:
            name = f"{name}-{hashlib.sha256(student.encode()).hexdigest()[:8]}"
        taken.add(name.casefold())
        names.append(name)
    return names
