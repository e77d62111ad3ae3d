"""A student's own copy of the notebooks: what it lacks, what is out of date, and what they have edited."""

import hashlib
import json
import os
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from thesis_tools import InputError, __version__, _resources

# In the student's folder: the fingerprint of each file as it was copied.
_RECORD = ".thesis-tools.json"
# Release 0.1 kept no such record, so the fingerprints of its files ship with the package.
_UNRECORDED = Path(__file__).parent / "release_0_1.json"


@dataclass
class Copies:
    """Files, by their paths inside the student's folder."""

    added: list[str] = field(default_factory=list)
    refreshed: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)
    """Never edited, and there is a newer version."""
    edited: list[str] = field(default_factory=list)
    """Edited, and there is a newer version."""
    set_beside: list[str] = field(default_factory=list)
    """The newer versions of edited files, under names of their own."""


def copy_notebooks(destination: Path, *, refresh: bool = False) -> Copies:
    """Copy the files that `destination` lacks. `refresh` also replaces outdated, unedited ones."""
    try:
        return _copy(destination, refresh)
    except OSError as error:
        raise InputError(f"cannot copy the notebooks to {destination}: {error.strerror}") from None


def _copy(destination: Path, refresh: bool) -> Copies:
    copies, recorded = Copies(), _read_record(destination / _RECORD)
    origins = _read_record(_UNRECORDED) | recorded
    for name in _shipped():
        source, target = _resources.NOTEBOOKS / name, destination / name
        latest = fingerprint(source)
        if not os.path.lexists(target):
            _put(source, target)
            copies.added.append(name)
        elif (theirs := fingerprint(target)) == latest:
            pass
        elif theirs == origins.get(name) and refresh:
            _put(source, target)
            copies.refreshed.append(name)
        else:
            if theirs == origins.get(name):
                copies.outdated.append(name)
            elif origins.get(name, latest) != latest:
                beside = target.with_stem(f"{target.stem}_v{__version__}")
                if refresh and not os.path.lexists(beside):
                    _put(source, beside)
                    copies.set_beside.append(beside.relative_to(destination).as_posix())
                elif not os.path.lexists(beside):
                    copies.edited.append(name)
            continue
        origins[name] = latest
    if origins != recorded:
        (destination / _RECORD).write_text(json.dumps(origins, indent=1), encoding="utf-8")
    return copies


def fingerprint(path: Path) -> str:
    """Of what a person can type. Running a notebook and saving it is no edit, so its outputs do not count."""
    if path.is_symlink() or not path.is_file():
        return "not a plain file"
    content = path.read_bytes().replace(b"\r\n", b"\n")
    if path.suffix == ".ipynb":
        try:
            cells = [(cell["cell_type"], "".join(cell["source"])) for cell in json.loads(content)["cells"]]
        except (ValueError, KeyError, TypeError):
            return "not a notebook"
        # Shift + Enter on the last cell adds an empty one.
        content = json.dumps([cell for cell in cells if cell[1]]).encode()
    return hashlib.sha256(content).hexdigest()[:20]


def _shipped() -> list[str]:
    paths = (
        path.relative_to(_resources.NOTEBOOKS) for path in _resources.NOTEBOOKS.rglob("*") if path.is_file()
    )
    return sorted(path.as_posix() for path in paths if not any(part.startswith(".") for part in path.parts))


def _read_record(path: Path) -> dict[str, str]:
    """A lost or damaged record only makes files count as edited, which is the safe side."""
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def _put(source: Path, target: Path) -> None:
    # In two steps, so that a full disk cannot leave half a notebook in place of a whole one.
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.partial")
    shutil.copyfile(source, partial)
    partial.replace(target)
