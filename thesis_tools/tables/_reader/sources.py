"""From a path, an open file, bytes, pasted text or a DataFrame to grids. The content decides the format."""

import io
import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import IO, Any, TypeAlias

import numpy as np
import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid, Rows, shown
from thesis_tools.tables._reader.ods import ods_grids
from thesis_tools.tables._reader.text import text_grids

Source: TypeAlias = str | os.PathLike[str] | bytes | IO[Any] | pd.DataFrame

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def loaded(source: Source) -> Path | str | bytes | pd.DataFrame:
    """A source that can be read more than once: a Path, text with a line end in it, bytes or a DataFrame."""
    if isinstance(source, pd.DataFrame):
        return source
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    if isinstance(source, str) and ("\n" in source or "\r" in source):
        return source
    if isinstance(source, str | os.PathLike):
        return Path(source)
    if not hasattr(source, "read"):
        raise InputError(
            f"a {type(source).__name__} cannot be read; give a path, an open file, bytes, text or a DataFrame"
        )
    try:
        content = source.read(limits.BYTES + 1)
    except UnicodeError:
        raise InputError("the file was opened as text that it is not; open it with mode 'rb'") from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the file: {error}") from None
    return f"{content}\n" if isinstance(content, str) else bytes(content)


def grids_of(source: Source, encoding: str | None) -> list[Grid]:
    content = loaded(source)
    if isinstance(content, pd.DataFrame):
        named = ", ".join(repr(name) for name in content.index.names if name is not None)
        index = f" (whose index, {named}, is read only after reset_index())" if named else ""
        return [Grid(f"a DataFrame{index}", partial(_frame_rows, content))]
    if isinstance(content, str):
        content, encoding = content.encode(errors="replace"), None
    if isinstance(content, Path):
        content = _content(content)
    limits.refuse_above(len(content), limits.BYTES, "bytes")
    if not content.startswith((_ZIP, _OLE)):
        return text_grids(content, encoding)
    with _damage_explained():
        grids = _workbook(content)
    if not grids:
        raise InputError("the workbook has no sheet of cells")
    return [replace(g, rows=partial(_guarded_rows, g), merges=_damage_explained()(g.merges)) for g in grids]


def _content(path: Path) -> bytes:
    try:
        limits.refuse_above(path.stat().st_size, limits.BYTES, "bytes")
        with path.open("rb") as file:
            # A pipe or a device has no size to check beforehand.
            return file.read(limits.BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}") from None


def _workbook(content: bytes) -> list[Grid]:
    # Imported only for a workbook, since their libraries are slow to load.
    if content.startswith(_OLE):
        from thesis_tools.tables._reader.xls import xls_grids

        return xls_grids(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.refuse_above(unpacked, limits.UNPACKED_BYTES, "bytes when unpacked")
    if "content.xml" in archive.namelist():
        return ods_grids(archive)
    from thesis_tools.tables._reader.xlsx import xlsx_grids

    return xlsx_grids(archive)


def _guarded_rows(grid: Grid) -> Rows:
    with _damage_explained():
        yield from grid.rows()


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        # A damaged workbook can raise almost any type.
        raise InputError(
            "the file is damaged, has a password, or is not an .xlsx, .xls or .ods workbook; save it again"
        ) from error


def _frame_rows(frame: pd.DataFrame) -> Rows:
    """The names are row 1, so the row at position n is row n + 2."""
    levels = (name if isinstance(name, tuple) else (name,) for name in frame.columns)
    yield (
        1,
        [" ".join(str(part) for part in name if not str(part).startswith("Unnamed: ")) for name in levels],
    )
    cells = frame.astype(object).where(frame.notna(), "")
    for number, row in enumerate(cells.itertuples(index=False, name=None), start=2):
        yield number, [shown(cell.item() if isinstance(cell, np.number) else cell) for cell in row]
