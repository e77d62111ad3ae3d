"""The `thesis-tools` command."""

from thesis_tools.cli._main import main

__all__ = ["main"]
