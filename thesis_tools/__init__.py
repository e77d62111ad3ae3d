"""Structural mechanics and statistics behind the workbook. N, mm and MPa; compression is positive."""

from thesis_tools._errors import InputError, SolverError

__all__ = ["InputError", "SolverError", "__version__"]
__version__ = "0.2.0"
