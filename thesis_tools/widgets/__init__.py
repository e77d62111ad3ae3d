"""Explorers for the notebooks, a module per study."""

from thesis_tools.widgets._explorer import Explorer

__all__ = ["Explorer"]
