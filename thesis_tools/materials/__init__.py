"""Stress-strain laws of concrete and reinforcing steel (NBR 6118). Compression is positive."""

from thesis_tools.materials._concrete import Concrete, effective_creep
from thesis_tools.materials._concrete import law_parameter as law_parameter
from thesis_tools.materials._steel import Steel

__all__ = ["Concrete", "Steel", "effective_creep"]
