"""Keeps a frame's linear algebra on one thread.

These matrices are too small to gain from more. Where cores are shared, as on Binder, BLAS threads that
wait for each other make a solve several times slower.
"""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

import scipy.linalg  # noqa: F401  Its BLAS must be loaded before the controller looks for it.
from threadpoolctl import ThreadpoolController

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_POOLS = ThreadpoolController()


def on_one_thread(solve: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(solve)
    def limited(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> _Result:
        with _POOLS.limit(limits=1, user_api="blas"):
            return solve(*arguments, **options)

    return limited
