"""Homework problems whose numbers follow from a student's id. A module per subject has `problem(rng)`."""

from thesis_tools.homework._class import write_homework as write_homework
from thesis_tools.homework._students import read_students as read_students
