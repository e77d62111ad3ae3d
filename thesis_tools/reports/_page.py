"""The page: findings, figures, assumptions and version, with nothing to fetch."""

from html import escape
from pathlib import Path

import pandas as pd

from thesis_tools import __version__
from thesis_tools.reports._figures import pictures_of
from thesis_tools.reports._html import picture, urgent
from thesis_tools.reports._sheets import sheets_html
from thesis_tools.tables import check_suffix, write_whole
from thesis_tools.your_data import Analysis, Section

_ROWS_IN_PAGE = 2000
_CSS = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em; color: #111 }
table { border-collapse: collapse; font-size: 90%; white-space: nowrap }
th, td { padding: 2px 10px; text-align: right; border-bottom: 1px solid #ddd }
footer { margin-top: 2em; color: #555 }
"""


def write_report(analysis: Analysis, path: str | Path) -> None:
    """Write the tables, figures, assumptions and version to an .html file."""
    check_suffix(Path(path), ".html", ".htm")
    write_whole(Path(path), page(analysis, fragment(analysis)).encode())


def page(analysis: Analysis, findings: str) -> str:
    results = analysis.results
    cut = f"the first {_ROWS_IN_PAGE} of " if len(results) > _ROWS_IN_PAGE else ""
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta '
        f'charset="utf-8"><title>{escape(analysis.title)}</title>'
        f"<style>{_CSS}</style></head>\n<body><h1>{escape(analysis.title)}</h1>\n{findings}\n"
        f"<p><b>Results, {cut}{len(results)} rows</b></p>{_table(results.head(_ROWS_IN_PAGE), '.5g')}\n"
        f"{sheets_html(analysis.sheets)}<footer>thesis_tools {__version__}. "
        "For teaching and research, not for signing off a design.</footer>"
        "</body></html>\n"
    )


def fragment(analysis: Analysis) -> str:
    """The findings and figures, for a page or a notebook."""
    pictures = [picture(caption, png) for caption, png in pictures_of(analysis)]
    return "\n".join([*map(_section, analysis.outline(_ROWS_IN_PAGE)), *pictures])


def _section(section: Section) -> str:
    if section.table is None and not section.lines:
        return f"<p>{escape(section.text)}</p>"
    items = "".join(f"<li>{escape(line)}</li>" for line in section.lines)
    table = "" if section.table is None else _table(section.table, section.number_format)
    html = f"<p><b>{escape(section.text)}</b></p>{f'<ul>{items}</ul>' if items else ''}{table}"
    return urgent(html) if section.urgent else html


def _table(table: pd.DataFrame, number_format: str) -> str:
    # A missing whole number would print as <NA>.
    plain = table.astype({name: object for name, kind in table.dtypes.items() if kind == "Int64"}).fillna(
        {name: "" for name, kind in table.dtypes.items() if kind == "Int64"}
    )
    html = plain.to_html(float_format=f"{{:{number_format}}}".format, na_rep="", border=0, escape=True)
    return f'<div style="overflow-x: auto">{html}</div>'
