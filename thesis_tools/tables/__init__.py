"""The printed tables that ship with the workbook, and a safe writer for results."""

from thesis_tools.tables._bundled import bundled
from thesis_tools.tables._writing import write_table

__all__ = ["bundled", "write_table"]
