"""The explorers of Amaral (2000): a section, a slender cantilever, her results, and today's check."""

from thesis_tools.widgets.amaral_2000._biaxial import corner_column_explorer, neutral_axis_explorer
from thesis_tools.widgets.amaral_2000._columns import construction_explorer, limit_point_explorer
from thesis_tools.widgets.amaral_2000._design import design_explorer
from thesis_tools.widgets.amaral_2000._print import example_auditor, search_explorer, table_explorer
from thesis_tools.widgets.amaral_2000._sections import chart_explorer, domain_explorer, section_explorer

__all__ = [
    "chart_explorer",
    "construction_explorer",
    "corner_column_explorer",
    "design_explorer",
    "domain_explorer",
    "example_auditor",
    "limit_point_explorer",
    "neutral_axis_explorer",
    "search_explorer",
    "section_explorer",
    "table_explorer",
]
