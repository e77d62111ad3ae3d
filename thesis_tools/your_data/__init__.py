"""A spreadsheet goes in as it was saved, and a finished analysis comes out.

A `source` is a path, the bytes of a file, text pasted from a spreadsheet, or a DataFrame.
"""

from thesis_tools.your_data._analysis import Analysis
from thesis_tools.your_data._building import analyse_building
from thesis_tools.your_data._columns import analyse_columns
from thesis_tools.your_data._running import ReadOptions
from thesis_tools.your_data._samples import analyse_samples
from thesis_tools.your_data._slabs import analyse_slabs

__all__ = [
    "Analysis",
    "ReadOptions",
    "analyse_building",
    "analyse_columns",
    "analyse_samples",
    "analyse_slabs",
]
