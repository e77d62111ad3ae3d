"""Explorers for the notebooks, a module per study."""
