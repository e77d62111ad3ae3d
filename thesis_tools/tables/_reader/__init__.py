"""Reads a spreadsheet as it was saved: bytes, a grid, a header matched to the inputs, a checked table."""
