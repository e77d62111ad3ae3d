"""The frame that a caller builds, loads and solves."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array, Mask
from thesis_tools._checks import FINITE, check_choice, common_shape
from thesis_tools._errors import InputError
from thesis_tools.frames import _results, _second_order
from thesis_tools.frames._condensation import Condensed, condense
from thesis_tools.frames._geometry import COINCIDENT, join, make_bars
from thesis_tools.frames._model import DIRECTIONS, Bars, Indices, LoadCase, Loading, Model, combine, label
from thesis_tools.frames._results import POSITION, Buckling, Solution
from thesis_tools.frames._section import BarSection
from thesis_tools.frames._selection import direction_numbers, new_names, rows_for, select, vectors
from thesis_tools.frames._system import System
from thesis_tools.frames._threads import on_one_thread

Combination = str | Mapping[str, float]


class Frame:
    """An elastic space frame, in N, mm and MPa, with Z upwards.

    Nodes and bars are numbered from 0 as they are added, and may be named. Every method takes one
    or an array of them, by number or name, and broadcasts its other arguments against them.

    A bar's local x runs from its start to its end. By default local y is horizontal and z points
    up; in a vertical bar y is global X (and z is global Y, if the bar rises).

    >>> frame = Frame()
    >>> foot, head = frame.add_nodes([(0, 0, 0), (0, 0, 3000)])
    >>> column = frame.add_bars(foot, head, BarSection.rectangle(200, 400, E=30_000, shear=False))
    >>> frame.support(foot)
    >>> frame.load_nodes("W", head, fx=1000)
    >>> print(f"{frame.linear({'W': 1.4}).displacements[head, 0]:.3f}")
    1.575

    The first analysis factorises the stiffness. Later ones reuse it, new load cases included,
    until the structure itself is changed.
    """

    def __init__(self) -> None:
        self._coordinates = np.empty((0, 3))
        self._supported = np.empty((0, 6), bool)
        self._batches: list[Bars] = []
        self._bar_count = 0
        self._ties = np.empty((0, 2), np.intp)
        self._diaphragms = np.empty((0, 2), np.intp)
        self._node_names: dict[str, int] = {}
        self._bar_names: dict[str, int] = {}
        self._cases: dict[str, LoadCase] = {}
        self._factorised: System | None = None

    def __repr__(self) -> str:
        return f"<Frame: {len(self._coordinates)} nodes, {self._bar_count} bars, cases {list(self._cases)}>"

    def add_nodes(self, coordinates: ArrayLike, names: ArrayLike | None = None) -> Indices:
        """Add nodes at `coordinates` (..., 3), mm. Returns their numbers, in the shape (...)."""
        points = vectors("coordinates", coordinates)
        numbers = len(self._coordinates) + np.arange(points.size // 3).reshape(points.shape[:-1])
        self._node_names |= new_names("node", names, numbers, self._node_names)
        self._coordinates = np.concatenate([self._coordinates, points.reshape(-1, 3)])
        self._supported = np.concatenate([self._supported, np.zeros((numbers.size, 6), bool)])
        self._factorised = None
        return numbers

    def add_bars(
        self,
        starts: ArrayLike,
        ends: ArrayLike,
        section: BarSection,
        names: ArrayLike | None = None,
        *,
        y_axis: ArrayLike | None = None,
    ) -> Indices:
        """Join nodes `starts` to nodes `ends`. Returns the bars' numbers, in the shape of those arrays.

        `y_axis` (..., 3) turns the section: local y is the part of that vector square to the bar.
        """
        if not isinstance(section, BarSection):
            raise InputError(f"section = {section!r}, but it must be a BarSection")
        pairs = self._node_pairs(starts, ends)
        shape = pairs.shape[:-1]
        across = None if y_axis is None else vectors("y_axis", y_axis)
        turned = () if across is None else across.shape[:-1]
        if common_shape(bars=shape, section=section.shape, y_axis=turned) != shape:
            raise InputError(f"there are more sections or y axes than bars, whose shape is {shape}")
        numbers = self._bar_count + np.arange(pairs.size // 2).reshape(shape)
        named = new_names("bar", names, numbers, self._bar_names)

        def describe(place: int) -> str:
            start, end = (label("node", node, self._node_names) for node in pairs.reshape(-1, 2)[place])
            return f"{label('bar', self._bar_count + place, named)}, from {start} to {end},"

        self._batches.append(make_bars(self._coordinates, pairs, section, across, describe))
        self._bar_names |= named
        self._bar_count += numbers.size
        self._factorised = None
        return numbers

    def support(self, nodes: ArrayLike, directions: str | Sequence[str] = DIRECTIONS) -> None:
        """Hold nodes in global `directions`, such as "ux uy uz" for a pin. The default fixes all six."""
        self._supported[self.nodes(nodes).reshape(-1, 1), direction_numbers(directions)] = True
        self._factorised = None

    def release(self, bars: ArrayLike, end: str, directions: str | Sequence[str] = "ry rz") -> None:
        """Hinge bars at their "start", "end" or "both", about local "rx" (torsion), "ry" or "rz"."""
        at = {"start": [0], "end": [1], "both": [0, 1]}
        check_choice("end", end, at)
        about = direction_numbers(directions, DIRECTIONS[3:])
        released = self._bars.released.copy()
        released[self.bars(bars).reshape(-1, 1, 1), np.array(at[end])[:, None], about] = True
        self._batches = [replace(self._bars, released=released)]
        self._factorised = None

    def tie(self, nodes: ArrayLike, others: ArrayLike, directions: str | Sequence[str] = DIRECTIONS) -> None:
        """Give `nodes` the same movement as `others` in global `directions`. Ties may form chains.

        A tie has no lever arm, so it is not a rigid bar: for that, use a bar with a stiff section.
        """
        dofs = 6 * self._node_pairs(nodes, others).reshape(-1, 1, 2) + direction_numbers(directions)[:, None]
        self._ties = np.concatenate([self._ties, dofs.reshape(-1, 2)])
        self._factorised = None

    def diaphragm(self, nodes: ArrayLike, master: int | np.integer | str | None = None) -> int:
        """Make one level's nodes move as a rigid plate in ux, uy and rz. Returns the master node.

        By default the master is a new node at their centroid. It takes the floor's fx, fy and mz
        and any supports in those directions, and needs no bars.
        """
        floor = np.unique(self.nodes(nodes))
        if not floor.size:
            raise InputError("a diaphragm needs at least one node")
        if master is not None and np.ndim(master):
            raise InputError(f"master = {master!r}, but a diaphragm has one master node")
        points = self._coordinates[floor]
        leader = None if master is None else int(self.nodes(master))
        level = points[0, 2] if leader is None else self._coordinates[leader, 2]
        for node in floor[np.abs(points[:, 2] - level) > COINCIDENT][:1]:
            name, z = label("node", node, self._node_names), self._coordinates[node, 2]
            raise InputError(f"{name} is at Z = {z:g} mm, but its diaphragm is at Z = {level:g} mm")
        floor = floor[floor != leader]
        for node in np.intersect1d(floor, self._diaphragms[:, 0])[:1]:
            raise InputError(f"{label('node', node, self._node_names)} already follows a diaphragm")
        if leader is None:
            leader = int(self.add_nodes(points.mean(axis=0)))
        self._diaphragms = np.concatenate([self._diaphragms, self._node_pairs(floor, leader)])
        self._factorised = None
        return leader

    def load_nodes(
        self,
        case: str,
        nodes: ArrayLike,
        *,
        fx: ArrayLike = 0.0,
        fy: ArrayLike = 0.0,
        fz: ArrayLike = 0.0,
        mx: ArrayLike = 0.0,
        my: ArrayLike = 0.0,
        mz: ArrayLike = 0.0,
    ) -> None:
        """Add global forces (N) and moments (N mm) to load case `case`. Weight is a negative `fz`."""
        loaded = self.nodes(nodes)
        values = rows_for(loaded, fx=fx, fy=fy, fz=fz, mx=mx, my=my, mz=mz)
        self._case(case).nodal.append((loaded.ravel(), values))

    def load_bars(
        self,
        case: str,
        bars: ArrayLike,
        *,
        wx: ArrayLike = 0.0,
        wy: ArrayLike = 0.0,
        wz: ArrayLike = 0.0,
        local: bool = False,
    ) -> None:
        """Add uniform loads, in N per mm of bar (the same as kN/m), along global or `local` axes."""
        loaded = self.bars(bars)
        values = self._in_local_axes(loaded, rows_for(loaded, wx=wx, wy=wy, wz=wz), local)
        self._case(case).uniform.append((loaded.ravel(), values))

    def load_bars_at(
        self,
        case: str,
        bars: ArrayLike,
        position: ArrayLike,
        *,
        fx: ArrayLike = 0.0,
        fy: ArrayLike = 0.0,
        fz: ArrayLike = 0.0,
        local: bool = False,
    ) -> None:
        """Add point forces (N) at `position`, from 0 at a bar's start to 1 at its end."""
        loaded = self.bars(bars)
        values = rows_for(loaded, position=POSITION.check("position", position), fx=fx, fy=fy, fz=fz)
        forces = self._in_local_axes(loaded, values[:, 1:], local)
        self._case(case).point.append((loaded.ravel(), values[:, 0], forces))

    def clear_loads(self, case: str) -> None:
        """Empty a load case, so that it can be filled again."""
        self._cases[case] = LoadCase()

    @on_one_thread
    def linear(self, loads: Combination) -> Solution:
        """First-order response to a load case, or to a combination such as {"G": 1.4, "W": 0.84}."""
        system, loading = self._prepare(loads)
        return _results.solution(system, loading, system.first_order(loading), system.elastic)

    @on_one_thread
    def p_delta(self, loads: Combination, *, bowing: bool = True) -> Solution:
        """Second-order response, with the axial forces iterated to those of the displaced frame.

        Bars are exact beam-columns, so one bar a member is enough. With `bowing=False` the axial force
        acts only on the drift between a bar's ends, as in the method of fictitious lateral loads.
        Past buckling it raises SolverError, with the factor that the frame can carry.
        """
        system, loading = self._prepare(loads)
        return _results.solution(system, loading, *_second_order.p_delta(system, loading, bowing))

    @on_one_thread
    def buckling(self, loads: Combination, *, bowing: bool = True) -> Buckling:
        """Linear buckling: the lowest factor on all of `loads` that leaves the frame with no stiffness."""
        system, loading = self._prepare(loads)
        return _results.buckling(system, *_second_order.buckle(system, loading, bowing))

    @on_one_thread
    def condense(self, nodes: ArrayLike) -> Condensed:
        """The first-order `stiffness` and the equivalent `loads` of each case, at fully supported `nodes`.

        A part that repeats, such as a floor, is solved once this way and then used many times.
        """
        cases = {case: self._prepare(case)[1] for case in self._cases}
        return condense(self._system, self.nodes(nodes).ravel(), cases)

    def nodes(self, which: ArrayLike) -> Indices:
        """The numbers of nodes given by name or number."""
        return select("node", which, self._node_names, len(self._coordinates))

    def bars(self, which: ArrayLike) -> Indices:
        """The numbers of bars given by name or number."""
        return select("bar", which, self._bar_names, self._bar_count)

    @property
    def coordinates(self) -> Array:
        """(node, 3), mm."""
        return self._coordinates.copy()

    @property
    def bar_ends(self) -> Indices:
        """(bar, 2): the start and end nodes."""
        return self._bars.ends.copy()

    @property
    def supported(self) -> Mask:
        """(node, 6): which directions are held."""
        return self._supported.copy()

    @property
    def unknowns(self) -> int:
        """The number of equations left by the supports, ties and diaphragms."""
        return len(self._system.free)

    @property
    def _bars(self) -> Bars:
        if not self._batches:
            raise InputError("the frame has no bars")
        if len(self._batches) > 1:
            self._batches = [join(self._batches)]
        return self._batches[0]

    @property
    def _system(self) -> System:
        if self._factorised is None:
            links = self._ties, self._diaphragms
            names = dict(self._node_names), dict(self._bar_names)
            self._factorised = System(Model(self._coordinates, self._bars, self.supported, *links, *names))
        return self._factorised

    def _prepare(self, loads: Combination) -> tuple[System, Loading]:
        factors = {loads: 1.0} if isinstance(loads, str) else loads
        if not isinstance(factors, Mapping) or not factors or any(map(np.ndim, factors.values())):
            raise InputError(f"loads = {loads!r}, but it must be a case's name, or a factor for each name")
        system, cases = self._system, []
        for case, factor in factors.items():
            if case not in self._cases:
                raise InputError(f"there is no load case {case!r}; the frame has {list(self._cases)}")
            cases.append((self._cases[case], float(FINITE.check(f"the factor on {case}", factor))))
        return system, combine(system.model, cases)

    def _case(self, name: str) -> LoadCase:
        if not isinstance(name, str):
            raise InputError(f"case = {name!r}, but a load case is named by text, such as 'G'")
        return self._cases.setdefault(name, LoadCase())

    def _node_pairs(self, first: ArrayLike, second: ArrayLike) -> Indices:
        starts, ends = self.nodes(first), self.nodes(second)
        common_shape(**{"first nodes": starts.shape, "second nodes": ends.shape})
        return np.stack(np.broadcast_arrays(starts, ends), axis=-1)

    def _in_local_axes(self, bars: Indices, values: Array, already: bool) -> Array:
        return values if already else (self._bars.axes[bars.ravel()] @ values[:, :, None])[:, :, 0]
