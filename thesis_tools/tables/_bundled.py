"""The tables under data/."""

import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools._resources import DATA

_TEXT_COLUMNS = ("specimen", "flags", "repair", "duplicate_of")


def bundled(study: str, name: str, *, as_text: bool = False) -> pd.DataFrame:
    """A printed table, such as `bundled("leite-2019", "table_4_2")`.

    `as_text` keeps every cell as written, so that 1.00 still shows how many digits were printed.
    """
    check_choice("study", study, sorted(folder.name for folder in DATA.iterdir() if folder.is_dir()))
    check_choice("name", name, sorted(file.stem for file in (DATA / study).glob("*.csv")))
    path = DATA / study / f"{name}.csv"
    if as_text:
        return pd.read_csv(path, dtype=str, keep_default_na=False)
    return pd.read_csv(path, dtype=dict.fromkeys(_TEXT_COLUMNS, str)).fillna(dict.fromkeys(_TEXT_COLUMNS, ""))
