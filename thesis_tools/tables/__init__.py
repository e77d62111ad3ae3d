"""The printed tables that ship with the workbook, and users' own."""

# The names imported `as` themselves serve the other packages, and are no promise to users.
from thesis_tools.tables._bundled import bundled
from thesis_tools.tables._checked import Checked as Checked
from thesis_tools.tables._checked import checked as checked
from thesis_tools.tables._flags import flag_cells as flag_cells
from thesis_tools.tables._inputs import LOAD_FACTOR as LOAD_FACTOR
from thesis_tools.tables._inputs import SERIES as SERIES
from thesis_tools.tables._inputs import Input as Input
from thesis_tools.tables._inputs import Inputs as Inputs
from thesis_tools.tables._inputs import Omission as Omission
from thesis_tools.tables._inputs import specimen as specimen
from thesis_tools.tables._reader.name_list import read_names as read_names
from thesis_tools.tables._reader.numbers import is_empty as is_empty
from thesis_tools.tables._reader.numbers import is_number as is_number
from thesis_tools.tables._reader.options import ReadOptions as ReadOptions
from thesis_tools.tables._reader.reading import Reading as Reading
from thesis_tools.tables._reader.reading import Refusal as Refusal
from thesis_tools.tables._reader.reading import Understanding as Understanding
from thesis_tools.tables._reader.sources import Source as Source
from thesis_tools.tables._reader.sources import loaded as loaded
from thesis_tools.tables._reader.summaries import names_a_statistic as names_a_statistic
from thesis_tools.tables._reader.table import read as read
from thesis_tools.tables._reading import read_table
from thesis_tools.tables._writing import check_suffix as check_suffix
from thesis_tools.tables._writing import csv_bytes as csv_bytes
from thesis_tools.tables._writing import write_table
from thesis_tools.tables._writing import write_whole as write_whole
from thesis_tools.tables._writing import xlsx_bytes as xlsx_bytes

__all__ = ["bundled", "read_table", "write_table"]
