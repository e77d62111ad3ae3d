"""Reads a spreadsheet as it was saved: bytes, then rows of cells, then a header, then checked columns."""
