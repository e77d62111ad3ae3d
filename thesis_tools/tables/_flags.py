"""The `flags` column of a table of results."""

from collections.abc import Collection, Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from thesis_tools._arrays import Mask


def flag_cells(
    table: pd.DataFrame, flags: Mapping[str, Mask], computed: Collection[str]
) -> NDArray[np.object_]:
    """The table's own flags, then `flags`, joined by semicolons.

    `computed` names every flag that an earlier run may have left. Those are dropped, since the row may
    have been edited since.
    """
    cells = np.full(len(table), "", dtype=object)
    if "flags" in table:
        own = (str(cell).split(";") for cell in table["flags"].fillna(""))
        cells[:] = [";".join(flag for flag in cell if flag and flag not in computed) for cell in own]
    for name, applies in flags.items():
        cells[applies] = [f"{cell};{name}" if cell else name for cell in cells[applies]]
    return cells
