"""A spreadsheet goes in as it was saved, and a finished analysis comes out.

A `source` is a path, an open file, the bytes of a file, text pasted from a spreadsheet, or a DataFrame.
"""

# The names imported `as` themselves serve the reports and the studies, and are no promise to users.
from thesis_tools.tables import ReadOptions
from thesis_tools.your_data._analysis import Analysis
from thesis_tools.your_data._analysis import Section as Section
from thesis_tools.your_data._analysis import flag_sections as flag_sections
from thesis_tools.your_data._building import analyse_building
from thesis_tools.your_data._columns import analyse_columns
from thesis_tools.your_data._columns import assumed as assumed
from thesis_tools.your_data._columns import comparison_sections as comparison_sections
from thesis_tools.your_data._columns import ratio_charts as ratio_charts
from thesis_tools.your_data._design import analyse_design
from thesis_tools.your_data._ratios import band_section as band_section
from thesis_tools.your_data._samples import analyse_samples
from thesis_tools.your_data._slabs import analyse_slabs

__all__ = [
    "Analysis",
    "ReadOptions",
    "analyse_building",
    "analyse_columns",
    "analyse_design",
    "analyse_samples",
    "analyse_slabs",
]
