"""The printed tables that ship with the workbook, and users' own."""

from thesis_tools.tables._bundled import bundled
from thesis_tools.tables._reading import read_table
from thesis_tools.tables._writing import write_table

__all__ = ["bundled", "read_table", "write_table"]
