"""`thesis-tools lab`."""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

from thesis_tools import InputError, _resources

_START_PAGE = "00_start_here.ipynb"


SUMMARY = "open JupyterLab on the start page"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "directory",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="copy the notebooks here first, keeping files that exist "
        "(default: none in a checkout, else ./thesis-tools-notebooks)",
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--port", type=int, help="port on localhost (default: 8888, or the next free one)")


def run(arguments: argparse.Namespace) -> int:
    if arguments.port is not None and not 0 < arguments.port < 2**16:
        raise InputError(f"--port = {arguments.port}, but it must be from 1 to 65535")
    if arguments.directory is None and _resources.IN_CHECKOUT:
        root, start_page = _resources.ROOT, f"notebooks/{_START_PAGE}"
    else:
        root, start_page = (arguments.directory or Path("thesis-tools-notebooks")).resolve(), _START_PAGE
        print(
            f"Copied {copy_notebooks(root)} new file(s) to {root}; files already there were kept.", flush=True
        )

    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        "--ip=127.0.0.1",
        f"--ServerApp.root_dir={root}",
        f"--LabApp.default_url=/lab/tree/{start_page}",
    ]
    if arguments.no_browser:
        command.append("--no-browser")
    if arguments.port is not None:
        command.append(f"--port={arguments.port}")
    if os.name == "posix":
        if os.geteuid() == 0:
            # Containers often have no other user, and Jupyter would refuse to start.
            command.append("--allow-root")
        # Jupyter takes over the process, so Ctrl-C and kill reach it and leave nothing behind.
        os.execv(sys.executable, command)
    return subprocess.run(command, check=False).returncode


def copy_notebooks(destination: Path) -> int:
    """Copy the notebooks that `destination` lacks, and return how many there were."""
    copied = 0
    for source in sorted(_resources.NOTEBOOKS.rglob("*")):
        relative = source.relative_to(_resources.NOTEBOOKS)
        target = destination / relative
        if source.is_dir() or os.path.lexists(target) or any(part.startswith(".") for part in relative.parts):
            continue
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
        except OSError as error:
            raise InputError(f"cannot copy the notebooks to {destination}: {error.strerror}") from None
        copied += 1
    return copied
