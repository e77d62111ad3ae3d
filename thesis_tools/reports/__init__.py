"""An analysis as one self-contained HTML page."""

from thesis_tools.reports._page import write_report

__all__ = ["write_report"]
