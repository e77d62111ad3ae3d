"""A short way to the failure of a symmetric column that bends both ways: Newton's method, begun near it.

With equal ends and a section symmetric about both axes, the load rises with the deflection at
mid-height to a single peak, unless the middle section breaks first. Each iteration yields a point of that
curve and its slope, so it can correct the strains and move towards the failure at once. That takes four or five
iterations, several times fewer than following the path from no load.

Two answers are accepted: a stable state at a pivot, and a peak that lies between a stable state and an
unstable one. Anything else, a bifurcation for one, is left to `_biaxial_path`.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dgesv, dposv

from thesis_tools._arrays import Array
from thesis_tools.columns._biaxial_equations import HEIGHTS, SEGMENTS, BentColumn, State

_MOST_ITERATIONS = 12
_LOAD_TOLERANCE = 1e-3
# Corrections, as shares of the strains: small enough to end on, to bound the peak with, and to steer by.
_SETTLED, _FAIR, _ROUGH = 0.02, 0.06, 0.45
_LONGEST_CORRECTION = 0.3
# Steps, as shares of the deflection. Aiming a little past the peak puts it between two points.
_LONGEST_STEP, _OVERSHOOT = 0.2, 0.02
# How fast `_Point.gain` falls with the logarithm of the deflection.
_LEAST_FALL, _USUAL_FALL, _STEEP_FALL = 0.15, 0.85, 3.0
_NO_STRAIN, _ROWS = np.zeros((SEGMENTS // 2 + 1, 3)), np.arange(3 * (SEGMENTS // 2 + 1))
_BULGE = np.sin(np.pi * HEIGHTS[: SEGMENTS // 2 + 1]) ** 1.5
_FROM_END_AND_MIDDLE = np.column_stack([0.75 * (1 - _BULGE), _BULGE])


class _Point(NamedTuple):
    """Of the curve of load against deflection.

    `gain` is the share by which the load grows, over that by which the deflection does. `error` is the
    correction that led here, as a share of the strains or of the load; the gain is about as uncertain.
    """

    deflection: float
    load: float
    slope: float
    gain: float
    error: float


def direct_failure(column: BentColumn) -> State | None:
    """The state at failure, or None where this way does not apply or leaves a doubt."""
    section = column.section
    if not (column.halved and column.laws.one_curve and section.doubly_symmetric) or section.softens:
        return None
    pivots = section.pivot_rows()
    if (strains := _guess(column, pivots)) is None:
        return None
    sound, points = _NO_STRAIN, list[_Point]()
    for _ in range(_MOST_ITERATIONS):
        (forces, stiffness), levers = section.response(strains), column.levers(strains)
        # The load that does the same work as the stresses.
        load = float(np.vdot(forces, strains) / np.vdot(levers, strains))
        changes, stable = _solve(column.tangent(load, stiffness), forces, levers)
        if (here := _point(column, load, strains, changes, stable)) is None:
            strains = (strains + sound) / 2
            continue
        sound = strains
        if here.error > _ROUGH:
            share = _LONGEST_CORRECTION / here.error
            strains = strains + changes.dot((-share, share * here.load)).reshape(-1, 3)
            continue

        if (to_rupture := _step_to_rupture(here, pivots, strains, changes)) is None:
            return None
        step, to_peak = _towards_the_peak(here, points)
        points.append(here)
        if breaks := to_rupture < step:
            step, found = to_rupture, _surely_breaks(here, to_rupture)
        else:
            # The peak must add next to nothing, and the section must not break on the way to it.
            most_added = (abs(here.gain) + here.error / 2) * to_peak / here.deflection
            found = most_added < _LOAD_TOLERANCE and to_rupture > (to_peak if stable else 0)
        strains = strains + changes.dot((-1.0, here.load + step * here.slope)).reshape(-1, 3)
        if found and here.error < _SETTLED:
            # Towards a peak the slope falls to nothing, so only half of what the tangent adds is real.
            load = here.load + step * here.slope * (1 if breaks else 0.5)
            state = State(load, strains, stiffness, stability=float(breaks), strength=float(not breaks))
            return state if _as_expected(column, pivots, strains) else None
    return None


def _solve(tangent: Array, forces: Array, levers: Array) -> tuple[Array, bool]:
    """Two columns of strains, and whether the state is stable.

    Newton's correction under any load is that load times the second column, less the first.
    """
    # The middle station stands for one and the others for two, so halving it makes the matrix symmetric.
    loads = np.concatenate((forces, levers)).reshape(2, -1).T
    tangent[-3:] *= 0.5
    loads[-3:] *= 0.5
    # Cholesky's method fails unless the column is stable. Its triangle lacks only the trace of deflection
    # that the pinned station adds, which the next iteration makes up.
    _, changes, failed = dposv(tangent.T, loads, 1)
    if not failed:
        return changes, True
    factors, swaps, changes, singular = dgesv(tangent, loads)
    # Just past the peak one mode is unstable and the determinant is negative. A second mode is a bifurcation.
    signs = np.count_nonzero(factors.diagonal() < 0) + np.count_nonzero(swaps != _ROWS)
    return changes if signs % 2 and not singular else changes * 0, False


def _point(column: BentColumn, tried: float, strains: Array, changes: Array, stable: bool) -> _Point | None:
    """Where the correction leads at the same deflection. None if that lies on no ordinary curve."""
    flat = strains.ravel()
    x, y = column.middle_deflections.dot(flat).tolist()
    (back_x, rate_x), (back_y, rate_y) = column.middle_deflections.dot(changes).tolist()
    back, rate = x * back_x + y * back_y, x * rate_x + y * rate_y
    if not (rate > 0 if stable else rate < 0) or (load := back / rate) <= 0:
        return None
    correction, deflection = changes.dot((-1.0, load)), math.hypot(x, y)
    error = max(math.sqrt(correction.dot(correction) / flat.dot(flat)), abs(tried / load - 1))
    return _Point(deflection, load, deflection / rate, deflection**2 / back, error)


def _step_to_rupture(here: _Point, pivots: Array, strains: Array, changes: Array) -> float | None:
    """The deflection that would bring the middle section to its nearest pivot. None if it moves away."""
    ratios = pivots.dot(strains[-1])
    nearest = ratios.argmax()
    back, rate = pivots[nearest].dot(changes[-3:]).tolist()
    if rate * here.slope <= 0:
        return None
    return float(((1 - float(ratios[nearest]) + back) / rate - here.load) / here.slope)


def _surely_breaks(here: _Point, step: float) -> bool:
    """Whether `step` is too short to hold a peak, or for the yield of a bar within it to matter."""
    share = abs(step) / here.deflection
    rises_throughout = here.gain > _STEEP_FALL * (share + here.error)
    return rises_throughout and share < _SETTLED and here.gain * share / 2 < _LOAD_TOLERANCE


def _towards_the_peak(here: _Point, earlier: list[_Point]) -> tuple[float, float]:
    """The next step in deflection; and how far the tangent must be followed to be sure to top the peak."""
    deflection, gain, fall = here.deflection, here.gain, _USUAL_FALL
    if earlier:
        # The fall since the last point counts for more, the further off and the better both are known.
        last = earlier[-1]
        apart, doubt = math.log(deflection / last.deflection), (last.error + here.error) ** 2 / 4 + 1e-30
        fall = max((apart * (last.gain - gain) + doubt * fall) / (apart**2 + doubt), _LEAST_FALL)
    step = math.copysign(deflection * min(abs(gain) / fall + _OVERSHOOT, _LONGEST_STEP), gain)
    across_the_peak = [
        point
        for point in earlier
        if point.gain * gain < 0 < (point.deflection - deflection) * gain
        and point.error < min(_FAIR, abs(point.gain) / 2)
    ]
    if not across_the_peak:
        return step, math.inf
    other = min(across_the_peak, key=lambda point: abs(point.deflection - deflection))
    gap, share = other.deflection - deflection, 1.0
    if max(other.error, here.error) < _SETTLED:
        # The curve lies under both tangents, which meet at this share of the way.
        chord = (other.load - here.load) / gap
        share = min(max((chord - other.slope) / (here.slope - other.slope), 0.05), 1)
        step = gap * share
    most = abs(gap) / 2 + deflection * other.error / 8
    return min(max(step, -most), most), abs(gap) * share + deflection * (other.error + here.error) / 2


def _as_expected(column: BentColumn, pivots: Array, strains: Array) -> bool:
    """No other station has broken, and the column leans the way of its load and not on a mirrored branch."""
    (_, ex, ey), (_, curvature_x, curvature_y) = column.first_order[0].tolist(), strains[-1].tolist()
    ratios = strains.dot(pivots.T).ravel()
    return min(ex * curvature_x, ey * curvature_y) >= 0 and bool(
        ratios[ratios.argmax()] <= 1 + _LOAD_TOLERANCE
    )


def _guess(column: BentColumn, pivots: Array) -> Array | None:
    """Strains near failure. Its constants, and those of the steps, are fitted to random columns for speed."""
    section, (_, ex, ey) = column.section, column.first_order[0].tolist()
    if not (ex or ey):
        return None
    # The deflections of a sine curve, per unit of curvature.
    along_x, along_y = (column.slenderness[0] / math.pi) ** 2, (column.slenderness[1] / math.pi) ** 2
    curvature = 1.15 * math.sqrt(math.hypot(along_x * ex, along_y * ey)) / max(along_x, along_y) ** 1.15
    curvature, x, y = min(curvature, 0.7), ex, ey
    for _ in range(3):
        per_lever = curvature / math.hypot(x, y)
        x, y = ex + along_x * per_lever * x, ey + along_y * per_lever * y
    # The longer the lever and the less the steel, the further the section cracks.
    cracking, end, lever = 1 / (1 + 4.5 * section.steel_stiffness), math.hypot(ex, ey), math.hypot(x, y)
    at_end, at_middle = max(1 - cracking * end, -0.6 * end), max(1 - cracking * lever, -0.6 * lever)
    planes = np.array(((at_end, ex, ey), (at_middle, x, y)))
    # Scaled to that curvature, but no further than rupture, or than a little past the yield of a bar.
    ratios = pivots.dot(planes[1]).tolist()
    yielded = max(ratios[: len(section.bars)]) * section.tearing / section.yielding
    strains: Array = _FROM_END_AND_MIDDLE.dot(planes / max(lever / curvature, *ratios, yielded / 1.2))
    return strains
