"""`thesis-tools lab`."""

import argparse
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from thesis_tools import InputError, _resources
from thesis_tools.lab import CONFIG_FOLDER, Copies, copy_notebooks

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
    parser.add_argument(
        "--refresh",
        action="store_true",
        help="after an upgrade, replace the notebooks in DIR that you never edited",
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--port", type=int, help="port on localhost (default: 8888, or the next free one)")


def run(arguments: argparse.Namespace) -> int:
    if arguments.port is not None and not 0 < arguments.port < 2**16:
        raise InputError(f"--port = {arguments.port}, but it must be from 1 to 65535")
    if arguments.directory is None and _resources.IN_CHECKOUT:
        if arguments.refresh:
            raise InputError("--refresh needs DIR: without it, the repository's own notebooks are opened")
        root, start_page = _resources.ROOT, f"notebooks/{_START_PAGE}"
    else:
        root, start_page = (arguments.directory or Path("thesis-tools-notebooks")).resolve(), _START_PAGE
        print(*_account(copy_notebooks(root, refresh=arguments.refresh), root), sep="\n", flush=True)

    folders = filter(None, [os.environ.get("JUPYTER_CONFIG_PATH"), str(CONFIG_FOLDER)])
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(folders)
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


def _account(copies: Copies, root: Path) -> Iterator[str]:
    yield f"Copied {len(copies.added)} new file(s) to {root}."
    lists = {
        "You had not edited these, and they are now up to date:": copies.refreshed,
        "Your edited files were kept. Their newer versions are beside them:": copies.set_beside,
        "These have a newer version and no edits of yours. Add --refresh to replace them:": copies.outdated,
        "You edited these, and there is a newer version. --refresh puts it beside yours:": copies.edited,
    }
    for heading, names in lists.items():
        if names:
            yield "\n  ".join([heading, *names])
