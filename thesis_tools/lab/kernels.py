"""Ends the kernels of lessons that the reader has left, so that a whole course fits Binder's 1 GB.

Jupyter's own culling goes by the time since a kernel last ran. It cannot tell a student who is working on
paper from one who has moved on, and it is too slow for one who pages through the lessons.
"""

import contextlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from traitlets import Integer, default

from thesis_tools._resources import NOTEBOOKS

_SECONDS_BETWEEN_CHECKS = 10
# Long enough to outlast a reload of the page. Checks are counted, not seconds, so that a laptop may sleep.
_CHECKS_WHILE_CLOSED = 6


@dataclass(frozen=True)
class Kernel:
    """The kernel of one of the workbook's own notebooks."""

    id: str
    megabytes: float
    last_used: float
    busy: bool
    open: bool
    holds_an_upload: bool


def to_end(kernels: Sequence[Kernel], allowed_megabytes: float) -> list[Kernel]:
    """Which kernels make way for a new one: those of closed tabs, then the oldest, until the rest fit.

    The latest stays. A page that may hold an upload goes last, since its file would be lost.
    """
    ended = [kernel for kernel in kernels if not kernel.open and not kernel.busy]
    kept = sorted((kernel for kernel in kernels if kernel not in ended), key=lambda kernel: kernel.last_used)
    held = sum(kernel.megabytes for kernel in kept)
    for kernel in sorted(kept[:-1], key=lambda kernel: kernel.holds_an_upload):
        if held > allowed_megabytes and not kernel.busy:
            ended.append(kernel)
            held -= kernel.megabytes
    return ended


class LessonKernels(AsyncMappingKernelManager):
    """A notebook that is not part of the workbook is never touched."""

    # Of 1 GB, this leaves room for the server and for the largest lesson.
    allowed_megabytes = Integer(
        460, config=True, help="What the kernels of open lessons may hold when another lesson is opened."
    )

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)  # type: ignore[no-untyped-call]
        self._notebooks: dict[str, Path] = {}
        self._ever_opened: set[str] = set()
        self._checks_closed: Counter[str] = Counter()

    @default("cull_idle_timeout")
    def _any_timeout_starts_the_checks(self) -> int:
        return _SECONDS_BETWEEN_CHECKS * _CHECKS_WHILE_CLOSED

    @default("cull_interval")
    def _interval(self) -> int:
        return _SECONDS_BETWEEN_CHECKS

    async def start_kernel(self, **arguments: Any) -> str:  # type: ignore[override]
        for kernel in to_end(self._lessons(), self.allowed_megabytes):
            await self._end(kernel.id)
        kernel_id = await super().start_kernel(**arguments)
        notebook = Path((arguments.get("env") or {}).get("JPY_SESSION_NAME", ""))
        if (NOTEBOOKS / notebook.parent.name / notebook.name).is_file() or (
            NOTEBOOKS / notebook.name
        ).is_file():
            self._notebooks[kernel_id] = notebook
        return str(kernel_id)

    def notify_connect(self, kernel_id: str) -> None:
        self._ever_opened.add(kernel_id)
        super().notify_connect(kernel_id)  # type: ignore[no-untyped-call]

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        left = any(each.id == kernel_id and not each.open and not each.busy for each in self._lessons())
        self._checks_closed[kernel_id] = self._checks_closed[kernel_id] + 1 if left else 0
        if self._checks_closed[kernel_id] >= _CHECKS_WHILE_CLOSED:
            await self._end(kernel_id)

    async def _end(self, kernel_id: str) -> None:
        if notebook := self._notebooks.pop(kernel_id, None):
            self.log.info("Freeing the kernel of %s, which the reader has left", notebook.name)
            await self.shutdown_kernel(kernel_id)  # type: ignore[no-untyped-call]

    def _lessons(self) -> list[Kernel]:
        return [self._described(kernel_id) for kernel_id in self._notebooks if kernel_id in self]

    def _described(self, kernel_id: str) -> Kernel:
        manager, model, megabytes = self.get_kernel(kernel_id), self.kernel_model(kernel_id), 0.0  # type: ignore[no-untyped-call]
        with contextlib.suppress(psutil.Error, AttributeError):
            megabytes = psutil.Process(manager.provisioner.pid).memory_info().rss / 1e6  # type: ignore[union-attr]
        return Kernel(
            kernel_id,
            megabytes,
            last_used=manager.last_activity.timestamp(),  # type: ignore[attr-defined]
            busy=model["execution_state"] == "busy",
            # A kernel that has just started is still waiting for its tab.
            open=model["connections"] > 0 or kernel_id not in self._ever_opened,
            holds_an_upload=self._notebooks[kernel_id].parent.name == "your_data",
        )
