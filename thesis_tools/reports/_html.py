"""Pieces of HTML that the page and its calculation sheets share."""

import base64
from html import escape


def urgent(html: str) -> str:
    style = "border-left: 4px solid #D55E00; background: #D55E0014; padding: 0.1em 1em; margin: 1em 0"
    return f'<div role="alert" style="{style}">{html}</div>'


def picture(caption: str, png: bytes) -> str:
    data = base64.b64encode(png).decode()
    return (
        f'<p><b>{escape(caption)}</b></p><img alt="{escape(caption)}" style="max-width: 100%" '
        f'src="data:image/png;base64,{data}">'
    )
