"""An analysis as one self-contained HTML page."""

# The names imported `as` themselves serve the upload form, and are no promise to users.
from thesis_tools.reports._figures import pictures_of as pictures_of
from thesis_tools.reports._html import urgent as urgent
from thesis_tools.reports._page import fragment as fragment
from thesis_tools.reports._page import page as page
from thesis_tools.reports._page import write_report
from thesis_tools.reports._sheets import sheet_html as sheet_html

__all__ = ["write_report"]
