"""Lays out calculation sheets, each of which starts a page when printed."""

import re
from collections.abc import Sequence
from html import escape

from thesis_tools._progress import progress
from thesis_tools.reports._figures import png_of
from thesis_tools.reports._html import picture, urgent
from thesis_tools.your_data.sheets import Part, Sheet

_CELL = "text-align: left; padding: 3px 8px; border-bottom: 1px solid #ddd"


def sheets_html(sheets: Sequence[Sheet]) -> str:
    return "\n".join(sheet_html(sheet) for sheet in progress(sheets, "Writing", "sheets", len(sheets)))


def sheet_html(sheet: Sheet) -> str:
    parts = "\n".join(_part(number, part) for number, part in enumerate(sheet.parts(), start=1))
    title = f"<h2>Calculation sheet (<i>memorial de cálculo</i>): {escape(sheet.title)}</h2>"
    return f'<article style="break-before: page; margin-top: 3em">{title}\n{parts}</article>'


def _part(number: int, part: Part) -> str:
    text = "".join(f"<p>{_marked(sentence)}</p>" for sentence in part.text)
    html = f"<h3>{number}. {_marked(part.title)}</h3>{urgent(text) if part.urgent else text}"
    if part.rows:
        lines = [_row("th", part.headings), *(_row("td", row) for row in part.rows)]
        html += f'<table style="width: 100%; table-layout: auto">{"".join(lines)}</table>'
    if part.chart:
        html += picture(part.chart.caption, png_of(part.chart))
    return f'<section style="break-inside: avoid">{html}</section>'


def _row(tag: str, cells: Sequence[str]) -> str:
    # A short cell is a result or a clause, and should not part from its unit.
    wraps = ["nowrap" if len(cell) < 18 else "normal" for cell in cells]
    marked = (
        f'<{tag} style="{_CELL}; white-space: {wrap}">{_marked(cell)}</{tag}>'
        for cell, wrap in zip(cells, wraps, strict=True)
    )
    return f"<tr>{''.join(marked)}</tr>"


def _marked(text: str) -> str:
    lowered = re.sub(r"_\{(.*?)\}", r"<sub>\1</sub>", escape(text))
    return re.sub(r"\^\{(.*?)\}", r"<sup>\1</sup>", lowered)
