"""JupyterLab for a class: its settings, its kernels' upkeep, and a student's copy of the notebooks."""

from pathlib import Path

from thesis_tools.lab._copies import Copies as Copies
from thesis_tools.lab._copies import copy_notebooks as copy_notebooks

CONFIG_FOLDER = Path(__file__).parent / "config"
