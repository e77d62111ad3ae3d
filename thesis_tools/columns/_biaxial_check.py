"""The load points that each method gives a column bent both ways, held against its Mx-My contour."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._roots import rising_root
from thesis_tools.columns import nbr6118
from thesis_tools.columns._bending import Bending
from thesis_tools.columns._biaxial_equations import BentColumn, Laws
from thesis_tools.columns._biaxial_path import state_under
from thesis_tools.sections.polygon_limits import RuptureSearch

_QUARTER_TURN = np.linspace(0, np.pi / 2, 46)
ELLIPSE = "minimum envelope"


class LoadPoint(NamedTuple):
    """A pair of moments (N.mm) and the utilisation of the section under them."""

    Mx: float
    My: float
    utilisation: float


class Secant(NamedTuple):
    """MRd (N.mm) in one plane, and the secant stiffness there: EIsec (N.mm2), and that over Ac h^2 fcd."""

    resisting_moment: float
    stiffness: float
    kappa: float


@dataclass(frozen=True, eq=False)
class BiaxialCheck:
    """A column with `steel_area` (mm2), checked by one `method`. It is adequate up to a `utilisation` of 1.

    `points` maps the name of each check to its `Mx` and `My` (N.mm) and its `utilisation`. For the "minimum
    envelope" the moments are the half-axes of the ellipse, and the utilisation is that of its worst point.
    A column that buckles has infinite moments. `secants` holds, for the coupled method, the
    `resisting_moment`, secant `stiffness` and `kappa` across x and across y.
    """

    method: str
    steel_area: float
    points: Mapping[str, LoadPoint]
    secants: tuple[Secant, Secant] | None = None
    stability: float = field(default=math.inf, repr=False)

    @property
    def governing(self) -> str:
        """The name of the point that uses the section most."""
        return max(self.points, key=lambda name: self.points[name].utilisation)

    @property
    def utilisation(self) -> float:
        return self.points[self.governing].utilisation

    @property
    def margin(self) -> float:
        """Positive where the column is adequate; nearly linear in the steel, for the search."""
        if self.stability < 0:
            return self.stability
        return min(1 / max(self.utilisation, 0.1) - 1, self.stability)


def by_standard_column(
    laws: Laws, x: Bending, y: Bending, steel: float, method: str, minimum: str
) -> BiaxialCheck:
    """Each plane is amplified on its own, and the moments are then applied together (15.8.3.3.5)."""
    secants = _secants(laws, x, y, steel) if method == "coupled" else None
    kappa_x, kappa_y = (secants[0].kappa, secants[1].kappa) if secants else (0.0, 0.0)
    raised = minimum != "envelope"
    My, Mx = x.total_moment(method, kappa_x, raised=raised), y.total_moment(method, kappa_y, raised=raised)
    if minimum == "separate":
        moments = {"across x alone": (0.0, My), "across y alone": (Mx, 0.0)}
    else:
        moments = {"top": (y.top, x.top), "base": (y.base, x.base), "between the ends": (Mx, My)}
    if minimum == "envelope":
        moments[ELLIPSE] = a, b = y.total_minimum(method, kappa_y), x.total_minimum(method, kappa_x)
        if min(x.slenderness, y.slenderness) > nbr6118.LEAST_LAMBDA_1 and (x.MA or y.MA):
            # The second-order moments of the bare column, both at once, can lie outside the ellipse. End
            # moments that raise lambda_1 must not make that check vanish.
            bare = y.amplified(method, 0.0, kappa_y), x.amplified(method, 0.0, kappa_x)
            if (bare[0] > Mx or bare[1] > My) and math.hypot(bare[0] / a, bare[1] / b) > 1:
                moments["with no end moments"] = bare
    return BiaxialCheck(method, steel, _load_points(laws, x.Nd, steel, moments), secants)


def by_general_method(laws: Laws, x: Bending, y: Bending, steel: float, minimum: str) -> BiaxialCheck:
    """Both planes are solved together, for each diagram of first-order moments that the reading asks for."""
    Nd, none = x.Nd, (0.0, 0.0)
    if minimum == "envelope":
        least_x, least_y = ((plane.minimum_moment, plane.minimum_moment) for plane in (x, y))
        cases = [(ELLIPSE, least_x, none), (ELLIPSE, none, least_y)]
        cases += [("between the ends", (x.base, x.top), (y.base, y.top))] if x.MA or y.MA else []
    elif minimum == "together":
        cases = [("between the ends", *pair) for pair in product(x.diagrams(), y.diagrams())]
    else:
        cases = [("across x alone", diagram, none) for diagram in x.diagrams()]
        cases += [("across y alone", none, diagram) for diagram in y.diagrams()]

    stations: dict[str, list[Array]] = {}
    stability = math.inf
    for name, across_x, across_y in cases:
        base, top = ((My / Nd, Mx / Nd) for My, Mx in zip(across_x, across_y, strict=True))
        column = BentColumn(laws, steel, (x.le, y.le), base, top)
        state = state_under(column, Nd)
        if (shortfall := state.load * column.unit_force / Nd - 1) < -5e-4:
            return BiaxialCheck("general", steel, {name: LoadPoint(*3 * [math.inf])}, stability=shortfall)
        stability = min(stability, state.stability)
        stations.setdefault(name, []).append(Nd * column.eccentricities(state)[1][1:-1, ::-1])

    moments: dict[str, tuple[float, float] | Array] = {}
    if minimum == "separate":
        moments = {"across x alone": (0.0, x.MA), "across y alone": (y.MA, 0.0)}
    else:
        moments = {"top": (y.top, x.top), "base": (y.base, x.base)}
    for name, found in stations.items():
        moments[name] = np.vstack([*found, *([moments[name]] if name in moments else [])])
    if minimum == "envelope":
        moments[ELLIPSE] = np.abs(moments.pop(ELLIPSE)).max(axis=0)
    return BiaxialCheck("general", steel, _load_points(laws, Nd, steel, moments), stability=stability)


def _load_points(
    laws: Laws, Nd: float, steel: float, moments: Mapping[str, tuple[float, float] | Array]
) -> dict[str, LoadPoint]:
    """Where a name has several rows of (Mx, My), its point is the worst of them."""
    rows = {name: np.atleast_2d(pairs) for name, pairs in moments.items() if name != ELLIPSE}
    pairs = np.concatenate(list(rows.values()))
    finite = np.isfinite(pairs).all(axis=1)
    search = RuptureSearch(laws.resisting, np.full(len(pairs), Nd), steel)
    ratios = np.where(finite, search.utilisation(*np.where(finite, pairs.T, 0.0)), np.inf)
    points, ends = {}, np.cumsum([len(group) for group in rows.values()])
    for (name, group), shares in zip(rows.items(), np.split(ratios, ends[:-1]), strict=True):
        Mx, My = map(float, group[shares.argmax()])
        points[name] = LoadPoint(Mx, My, float(shares.max()))
    if ELLIPSE in moments:
        a, b = map(float, moments[ELLIPSE])
        points[ELLIPSE] = LoadPoint(a, b, _ellipse_utilisation(laws, Nd, steel, a, b))
    return points


def _ellipse_utilisation(laws: Laws, Nd: float, steel: float, Mx: float, My: float) -> float:
    """The factor by which the ellipse with these half-axes overlaps the contour, which is symmetric."""
    search = RuptureSearch(laws.resisting, np.full(len(_QUARTER_TURN), Nd), steel)
    if math.isinf(Mx + My) or Nd >= search.most:
        return math.inf
    MRx, MRy = search.moments(_QUARTER_TURN)
    return 1 / max(float(np.hypot(MRx / Mx, MRy / My).min()), 1e-300)


def _secants(laws: Laws, x: Bending, y: Bending, steel: float) -> tuple[Secant, Secant]:
    """The secant of the curve for deflections, under Nd / gamma_f3, at MRd / gamma_f3 (15.3.1)."""
    stiff, angles, depths = laws.bending, np.array([0, np.pi / 2]), np.array([x.h, y.h])
    search = RuptureSearch(laws.resisting, np.full(2, x.Nd), steel)
    if x.Nd >= search.most * (1 - 1e-7):
        return Secant(0.0, 0.0, 0.0), Secant(0.0, 0.0, 0.0)
    Mx, My = search.moments(angles)
    MRd, force, view = np.array([My[0], Mx[1]]), x.Nd / laws.stress_factor, stiff.view(angles)
    span, strain = search.most - search.least, np.zeros((1, 2))
    slope: float | Array = 0.5 / stiff.eps_c2

    def excess_moment(turn: Array) -> Array:
        nonlocal strain, slope
        curvature = turn / depths

        def excess_force(strain: Array) -> Array:
            return (stiff.axial_force(view, strain, curvature, steel) - force) / span

        strain, slope = rising_root(
            excess_force, -1.0, 1.0, start=strain, slope=slope, tolerance=1e-10, what="the M-N-1/r curve"
        )
        _, Mx, My = stiff.resultants(view, strain, curvature, steel)
        return np.asarray(np.array([My[0, 0], Mx[0, 1]]) * laws.stress_factor / MRd - 1)

    start = np.full(2, stiff.eps_c2)
    turn, _ = rising_root(excess_moment, 0.0, 0.25, start=start, slope=200, tolerance=1e-6, what="EIsec")
    stiffness = MRd / laws.stress_factor / (turn / depths)
    kappa = stiffness * x.nu / (x.Nd * depths**2)
    across_x, across_y = (Secant(*map(float, values)) for values in zip(MRd, stiffness, kappa, strict=True))
    return across_x, across_y
