"""Homework problems whose numbers follow from a student's id. A module per subject has `problem(rng)`."""
