"""Lengths, local axes and rigidities of new bars."""

from collections.abc import Callable
from dataclasses import fields

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools._errors import InputError
from thesis_tools.frames._model import Bars, Indices
from thesis_tools.frames._section import BarSection

COINCIDENT = 1e-3  # mm
VERTICAL = 1e-3  # A bar that leans less than this, in radians, takes the axes of a column.


def make_bars(
    coordinates: Array, ends: Indices, section: BarSection, y_axis: Array | None, name: Callable[[int], str]
) -> Bars:
    """`ends` has the shape of the batch plus an axis of two; `name` labels a bar by its place in it."""
    shape, ends = ends.shape[:-1], ends.reshape(-1, 2)
    x = coordinates[ends[:, 1]] - coordinates[ends[:, 0]]
    length = np.linalg.norm(x, axis=1)
    for bar in np.flatnonzero(length < COINCIDENT)[:1]:
        raise InputError(f"{name(bar)} has zero length; to join nodes at one point, tie them")
    x /= length[:, None]

    if y_axis is None:
        y = np.cross([0.0, 0.0, 1.0], x)
        y[np.linalg.norm(y, axis=1) < VERTICAL] = (1, 0, 0)
    else:
        y = np.broadcast_to(y_axis, (*shape, 3)).reshape(-1, 3)
    z = np.cross(x, y)
    z_length = np.linalg.norm(z, axis=1)
    for bar in np.flatnonzero(z_length <= 1e-6 * np.linalg.norm(y, axis=1))[:1]:
        raise InputError(f"y_axis is zero or lies along {name(bar)}; it must point across the bar")
    z /= z_length[:, None]

    def per_bar(values: Floats) -> Array:
        return np.broadcast_to(values, shape).ravel()

    shear = [0.0 if area is None else 1 / (section.G * area) for area in (section.Ay, section.Az)]
    return Bars(
        ends=ends,
        length=length,
        axes=np.stack([x, np.cross(z, x), z], axis=1),
        axial_rigidity=per_bar(section.E * section.A),
        torsional_rigidity=per_bar(section.G * section.J),
        bending_rigidity=np.column_stack([per_bar(section.E * section.Iz), per_bar(section.E * section.Iy)]),
        shear_flexibility=np.column_stack([per_bar(flexibility) for flexibility in shear]),
        released=np.zeros((len(ends), 2, 3), bool),
    )


def join(batches: list[Bars]) -> Bars:
    return Bars(*(np.concatenate([getattr(bars, field.name) for bars in batches]) for field in fields(Bars)))
