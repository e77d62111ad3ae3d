"""The general method: equilibrium of the deflected column, with each section on its M-N-1/r curve."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, Names, flat, shaped_names, unwrap
from thesis_tools._checks import Range, check_choice, common_shape
from thesis_tools.columns._column import COMPRESSION, ECCENTRICITY, LENGTH, SUPPORTS, Column
from thesis_tools.columns._curves import SectionCurves
from thesis_tools.columns._loaded import INSTABILITY, LoadedColumns
from thesis_tools.columns._members import Members
from thesis_tools.columns._trials import Trials
from thesis_tools.sections import RectangularSection
from thesis_tools.units import percent

MOMENT_RATIO = Range(-10, 10, mistaken_units={"percent": percent})
_SIGNED_ECCENTRICITY = Range(-ECCENTRICITY.high, ECCENTRICITY.high, "mm")
_COUNT = Range(2, 1001)
BATCH = 512
_TEST_ELONGATION = 5 * percent


@dataclass(frozen=True, eq=False)
class DeflectedShape:
    """A column in equilibrium under `load` (N). The first axis of the rest runs from base to top.

    `height` and `deflection` are in mm, the moments in N.mm and `curvature` in 1/mm. Positive curvature
    gives positive deflection, measured from the chord of a pinned column or the base of a cantilever.
    """

    load: Floats
    height: Array
    deflection: Array
    first_order_moment: Array
    total_moment: Array
    curvature: Array


@dataclass(frozen=True, eq=False)
class EquilibriumPath:
    """States from no load, up to failure at index `peak`, and down the falling branch.

    The first axis runs along the path. `load` is in N and `first_order_moment` is that of the base, in
    N.mm. `deflection` (mm), `total_moment` (N.mm) and `curvature` (1/mm) are the largest along the
    column, with their signs. `shapes` has each state whole.

    The falling branch ends where a section reaches its strength or the load is gone. A column that does
    not fail by instability has none, and repeats its last state.
    """

    load: Array
    first_order_moment: Array
    deflection: Array
    total_moment: Array
    curvature: Array
    peak: int
    shapes: tuple[DeflectedShape, ...]


@dataclass(frozen=True, eq=False)
class _Problem:
    section: RectangularSection
    shape: tuple[int, ...]
    length: Floats
    base: Floats
    top: Floats
    cantilever: bool
    axial_force: Floats | None
    curve: str

    @cached_property
    def curves(self) -> SectionCurves:
        return SectionCurves.of(self.section, self.shape, self.curve)

    def batches(self, size: int = BATCH) -> Iterator[tuple[slice, Members]]:
        """The columns without units, so many at a time that their tables fit in memory."""
        section, shape = self.section, self.shape
        length, base, top = (flat(v, shape) for v in (self.length / section.h, self.base, self.top))
        held = None if self.axial_force is None else flat(self.axial_force / section.unit_force, shape)
        for start in range(0, max(length.size, 1), size):
            cases = slice(start, start + size)
            curves = self.curves if length.size <= size else self.curves.take(cases)
            members = Members(curves, length[cases], base[cases], top[cases], self.cantilever)
            yield cases, members if held is None else members.holding(held[cases])


@dataclass(frozen=True, eq=False)
class ColumnFailure:
    """What the general method finds for a column, or an array of them.

    `load` is in N and `first_order_moment`, at the base, in N.mm. `total_moment` (N.mm) is that of the
    section that governs. `mode` is "instability" at a limit point or a bifurcation; "crushing" or
    "steel strain" where a section reaches its strength first. A column that carries nothing has zeros.
    """

    load: Floats
    first_order_moment: Floats
    total_moment: Floats
    mode: Names
    _problem: _Problem = field(repr=False)
    _level: Array = field(repr=False)

    def deflected_shape(self, *, stations: int = 41) -> DeflectedShape:
        """The column at failure, at that many evenly spaced heights."""
        return self._shapes(stations, lambda _, level, __: (level[None], np.array([False])))[0]

    def path(self, *, steps: int = 30, stations: int = 41) -> EquilibriumPath:
        """The equilibrium path, in `steps` steps to failure and as many after it."""
        steps = int(_COUNT.check("steps", steps))
        # Near a limit point the load varies with the square of the deflection.
        fall = np.linspace(0, 1, steps + 1)[:, None] ** 2

        def levels(members: Members, level: Array, unstable: Mask) -> tuple[Array, Mask]:
            last = Trials(members, _strength_margin).last_level(np.maximum(level, members.lowest_level))
            after = level - fall[1:] * np.where(unstable, np.maximum(level - last, 0), 0)
            return np.concatenate([level * (1 - fall[::-1]), after]), np.arange(2 * steps + 1) > steps

        shapes = self._shapes(stations, levels, 2 * steps + 1)
        return EquilibriumPath(
            load=np.array([shape.load for shape in shapes]),
            first_order_moment=np.array([shape.first_order_moment[0] for shape in shapes]),
            deflection=np.array([largest(shape.deflection) for shape in shapes]),
            total_moment=np.array([largest(shape.total_moment) for shape in shapes]),
            curvature=np.array([largest(shape.curvature) for shape in shapes]),
            peak=steps,
            shapes=shapes,
        )

    def _shapes(
        self, stations: int, levels: Callable[[Members, Array, Mask], tuple[Array, Mask]], count: int = 1
    ) -> tuple[DeflectedShape, ...]:
        problem, section = self._problem, self._problem.section
        position = np.linspace(0, 1, int(_COUNT.check("stations", stations)))
        unstable = np.ravel(np.asarray(self.mode) == INSTABILITY)
        parts = []
        for cases, members in problem.batches(max(BATCH // count, 1)):
            level, falling = levels(members, self._level[cases], unstable[cases])
            states = _states(members, level, falling[:, None] & unstable[cases], position)
            parts.append(states * (self._level[cases] > 0))
        whole = np.concatenate(parts, axis=-1).reshape(5, position.size, count, *problem.shape)
        height = np.multiply.outer(position, np.broadcast_to(problem.length, problem.shape))
        held = problem.axial_force
        return tuple(
            DeflectedShape(
                load=unwrap(force[0] * section.unit_force) if held is None else self.load,
                height=height,
                deflection=deflection * section.h,
                first_order_moment=first_order * section.unit_moment,
                total_moment=total * section.unit_moment,
                curvature=curvature / section.h,
            )
            for force, deflection, first_order, total, curvature in np.moveaxis(whole, 2, 0)
        )


def general_method(
    column: Column, *, top_eccentricity: Floats | None = None, support: str = "pinned", curve: str = "design"
) -> ColumnFailure:
    """Raise the load at constant eccentricities until the column fails (NBR 6118, 15.8.3.2).

    The first-order eccentricity runs linearly from `column.eccentricity` at the base to
    `top_eccentricity` (mm, the same by default; negative for double curvature). `support` is "pinned" or
    "cantilever"; a cantilever is half as tall as `column.length`, which is the effective length.

    With `curve="design"` the section's own laws, creep and strain limits give both the deflections and the
    strength. `curve="deflection"` is the standard's route for a design (15.3.1): the column bends as if its
    concrete peaked at 1.10 fcd, under the loads over gamma_f3 = 1.1, and its moments times gamma_f3 must
    stay within MRd, which is the section's own, without creep. Loads and moments are still design values.
    No imperfection is added.
    """
    section, base = column.section, column.eccentricity
    top = (
        base if top_eccentricity is None else _SIGNED_ECCENTRICITY.check("top_eccentricity", top_eccentricity)
    )
    shape = common_shape(column=column.shape, top_eccentricity=np.shape(top))
    return _solve(
        problem_of(section, shape, column.length, base / section.h, top / section.h, support, None, curve)
    )


def general_method_moment(
    section: RectangularSection,
    axial_force: Floats,
    length: Floats,
    *,
    moment_ratio: Floats = 1.0,
    support: str = "pinned",
    curve: str = "design",
) -> ColumnFailure:
    """Hold `axial_force` (N) and raise the first-order moments until the column fails.

    `length` is the effective length (mm) and `moment_ratio` the top moment over the base moment. The
    answer is `first_order_moment`; it is 0 where the force is too much with any positive moment. Under a
    heavy force, unsymmetric steel may also need a least moment, which is not given. See `general_method`.
    """
    axial_force, length = COMPRESSION.check("axial_force", axial_force), LENGTH.check("length", length)
    ratio = MOMENT_RATIO.check("moment_ratio", moment_ratio)
    shapes = {
        "axial_force": np.shape(axial_force),
        "length": np.shape(length),
        "moment_ratio": np.shape(ratio),
    }
    shape = common_shape(section=section.shape, **shapes)
    return _solve(problem_of(section, shape, length, 1.0, ratio, support, axial_force, curve))


def general_load(column: Column) -> Array:
    """`general_method(column).load`, without the work of naming the mode."""
    section, relative = column.section, column.eccentricity / column.section.h
    problem = problem_of(section, column.shape, column.length, relative, relative, "pinned", None)
    levels = np.concatenate([Trials(members).capacity() for _, members in problem.batches()])
    return np.asarray(levels.reshape(column.shape) * section.unit_force)


def with_mean_laws(column: Column) -> Column:
    """The column with the laws for predicting a test: non-linear concrete, steel good to 5 % strain."""
    section = column.section
    concrete = replace(section.concrete, law="nonlinear")
    steel = replace(section.steel, ultimate_strain=_TEST_ELONGATION)
    return replace(column, section=replace(section, concrete=concrete, steel=steel))


def problem_of(
    section: RectangularSection,
    shape: tuple[int, ...],
    effective_length: Floats,
    base: Floats,
    top: Floats,
    support: str,
    axial_force: Floats | None,
    curve: str = "design",
) -> _Problem:
    check_choice("support", support, SUPPORTS)
    cantilever = support == "cantilever"
    length = effective_length / (2 if cantilever else 1)
    return _Problem(section, shape, length, base, top, cantilever, axial_force, curve)


def largest(values: Array) -> Array:
    """The value of largest size along the first axis, with its sign."""
    most, least = values.max(axis=0), values.min(axis=0)
    return np.asarray(np.where(most >= -least * (1 - 1e-9), most, least))


def _solve(problem: _Problem) -> ColumnFailure:
    section, shape = problem.section, problem.shape
    parts: list[tuple[Any, ...]] = []
    for _, members in problem.batches():
        trials = Trials(members)
        level = trials.capacity()
        parts.append((level, *trials.failure(level)))
    level, mode, moment = (np.concatenate(part) for part in zip(*parts, strict=True))
    if problem.axial_force is None:
        load = level.reshape(shape) * section.unit_force
    else:
        load = np.broadcast_to(problem.axial_force, shape)
        squashed = flat(load / section.unit_force, shape) > problem.curves.squash_force
        level = np.where(squashed, 0.0, level)
    return ColumnFailure(
        load=unwrap(load),
        first_order_moment=unwrap(level.reshape(shape) * problem.base * section.unit_moment),
        total_moment=unwrap(np.where(level > 0, moment, 0.0).reshape(shape) * section.unit_moment),
        mode=shaped_names(mode, shape),
        _problem=problem,
        _level=level,
    )


def _strength_margin(loaded: LoadedColumns) -> Array:
    """Zero where the shape whose peak is the strength of the section is as long as the column."""
    return np.asarray(loaded.force * ((loaded.span(loaded.table.moment[-1]) / loaded.length) ** 2 - 1))


def _states(members: Members, levels: Array, falling: Mask, position: Array) -> Array:
    """Force, deflection, both moments and curvature, by station, level and case."""
    repeated = members.take(np.tile(np.arange(levels.shape[1]), len(levels)))
    level = np.maximum(levels.ravel(), repeated.lowest_level)
    loaded = repeated.loaded(level)
    total, curvature = loaded.equilibrium(falling.ravel(), position)
    first_order = level * (repeated.base + position[:, None] * (repeated.top - repeated.base))
    lever = (total - first_order) / loaded.force
    deflection = lever[0] - lever if members.cantilever else lever
    states = np.array(np.broadcast_arrays(loaded.force, deflection, first_order, total, curvature))
    if members.held_force is None:
        states *= levels.ravel() > 0
    return states.reshape(5, position.size, *levels.shape)
