"""Matplotlib figures, a module per subject. Each function draws on the axes it is given and returns them."""

from thesis_tools.figures.style import use_style

__all__ = ["use_style"]
