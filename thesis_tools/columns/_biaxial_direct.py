"""A short way to the failure of a symmetric column that bends both ways: Newton's method, begun near it.

With equal ends and a section symmetric about both axes, the load rises with the deflection at mid-height to a
single peak, unless the middle section breaks first. Each iteration yields a point of that curve and its
slope, so it can correct the strains and move towards the failure at once. That takes about five iterations.

Two answers are accepted: a stable state at a pivot, and a peak that lies between a stable state and an
unstable one. Anything else, a bifurcation for one, is left to `_biaxial_path`.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg.blas import dsyr
from scipy.linalg.lapack import dposv

from thesis_tools._arrays import Array
from thesis_tools.columns._biaxial_equations import HEIGHTS, SEGMENTS, BentColumn, State

_MOST_ITERATIONS = 12
_LOAD_TOLERANCE = 1e-3
# In radii of gyration. A straighter column is near a bifurcation, where other branches lie close by.
_LEAST_ECCENTRICITY = 0.1
# Of `_Point.error`: small enough to end on, to bound the peak with, and to steer by.
_SETTLED, _FAIR, _ROUGH = 0.02, 0.06, 0.45
_LONGEST_CORRECTION = 0.3
# Steps, as shares of the deflection. Aiming a little past the peak puts it between two points.
_LONGEST_STEP, _OVERSHOOT = 0.2, 0.02
# How fast `_Point.gain` falls with the logarithm of the deflection.
_LEAST_FALL, _USUAL_FALL, _STEEP_FALL = 0.15, 0.85, 3.0
_PROP_STIFFNESS = 1e4
_MIDDLE = SEGMENTS // 2
_HALF = np.array(0.5)
_BULGE = np.sin(np.pi * HEIGHTS[: _MIDDLE + 1]) ** 1.5
_FROM_END_AND_MIDDLE = np.column_stack([0.75 * (1 - _BULGE), _BULGE])


class _Point(NamedTuple):
    """Of the curve of load against deflection. The column is stable where the `gain` is positive.

    `gain` is the share by which the load grows, over that by which the deflection does. `error` is the
    correction that leads here, as a share of the strains or of the load; the gain is about as uncertain.
    `moves` has two rows: that correction, and the change of the strains per share of the deflection.
    """

    deflection: float
    load: float
    gain: float
    error: float
    moves: Array
    stiffness: Array


def direct_failure(column: BentColumn) -> State | None:
    """The state at failure, or None where this way does not apply or leaves a doubt."""
    section, (_, ex, ey) = column.section, column.first_order[0].tolist()
    regular = column.halved and column.laws.one_curve and section.doubly_symmetric and not section.softens
    if not regular or math.hypot(ex, ey) < _LEAST_ECCENTRICITY:
        return None
    pivots = section.pivot_rows()
    points: list[_Point] = []
    strains, sound = _guess(column, ex, ey, pivots), None
    for _ in range(_MOST_ITERATIONS):
        if (here := _corrected(column, strains)) is None:
            strains = strains / 2 if sound is None else (strains + sound) / 2
            continue
        sound = strains
        if here.error > _ROUGH:
            strains = strains + here.moves[0] * (_LONGEST_CORRECTION / here.error)
            continue
        if (to_rupture := _step_to_rupture(here, strains, pivots)) is None:
            return None
        step, to_peak = _towards_the_peak(here, points)
        points.append(here)
        if breaks := to_rupture < step:
            step, found = to_rupture, _surely_breaks(here, abs(to_rupture))
        else:
            # The peak must add next to nothing, and the section must not break on the way to it.
            most_added = (abs(here.gain) + here.error / 2) * to_peak
            found = most_added < _LOAD_TOLERANCE and to_rupture > (to_peak if here.gain > 0 else 0)
            if found:
                # Where the curve is already level the peak is near, however far off the tangents meet.
                step = math.copysign(min(abs(step), abs(here.gain) / _LEAST_FALL), step)
        strains = strains + np.array((1.0, step)).dot(here.moves)
        if found and here.error < _SETTLED:
            # Towards a peak the slope falls to nothing, so only half of what the tangent adds is real.
            load = here.load * (1 + step * here.gain * (1 if breaks else 0.5))
            state = State(load, strains.reshape(-1, 3), here.stiffness, float(breaks), float(not breaks))
            return state if _as_expected(state.strains, ex, ey, pivots) else None
    return None


def _corrected(column: BentColumn, strains: Array) -> _Point | None:
    """One iteration at the same deflection, for `strains` in one row. None if they lie on no ordinary curve.

    A stiff spring props the column at mid-height. That keeps it stable past the peak but not past a
    bifurcation, and Cholesky's method fails on an unstable column.
    """
    planes = strains.reshape(-1, 3)
    (forces, stiffness), levers = column.section.response(planes), column.levers(planes)
    # The load that does the same work as the stresses.
    tried = float(forces.ravel().dot(strains)) / float(levers.ravel().dot(strains))
    x, y = column.middle_deflections.dot(strains).tolist()
    deflection = math.hypot(x, y)
    prop = np.array((x / deflection**2, y / deflection**2)).dot(column.middle_deflections)

    # The middle station stands for one and the others for two, so halving it makes the matrix symmetric. Its
    # triangle lacks only the trace of deflection from the pinned station, which the next iteration makes up.
    tangent, loads = column.tangent(tried, stiffness), np.concatenate((forces, levers, prop.reshape(-1, 3)))
    tangent[-3:] *= _HALF
    loads[_MIDDLE : -1 : _MIDDLE + 1] *= _HALF
    propped = dsyr(_PROP_STIFFNESS, prop, lower=1, a=tangent.T, overwrite_a=1)
    _, changes, unstable = dposv(propped, loads.reshape(3, -1).T, 1, 1, 1)
    by_forces, by_load, by_prop = prop.dot(changes).tolist()
    if unstable or min(by_forces, by_load) <= 0:
        return None

    load, slope = by_forces / by_load, (1 - _PROP_STIFFNESS * by_prop) / by_load
    moves = np.array(((-1.0, load, 0.0), (0.0, slope, _PROP_STIFFNESS))).dot(changes.T)
    correction = moves[0]
    error = max(math.sqrt(correction.dot(correction) / strains.dot(strains)), abs(tried / load - 1))
    return _Point(deflection, load, slope / load, error, moves, stiffness)


def _step_to_rupture(here: _Point, strains: Array, pivots: Array) -> float | None:
    """The step that would bring the middle section to its nearest pivot. None if it moves away from that."""
    ratios = pivots.dot(strains[-3:])
    nearest = ratios.argmax()
    correction, rate = here.moves[:, -3:].dot(pivots[nearest]).tolist()
    return (1 - float(ratios[nearest]) - correction) / rate if rate > 0 else None


def _surely_breaks(here: _Point, step: float) -> bool:
    """Whether `step` is too short to hold a peak, or for the yield of a bar within it to matter."""
    rises_throughout = here.gain > _STEEP_FALL * (step + here.error)
    return rises_throughout and step < _SETTLED and here.gain * step / 2 < _LOAD_TOLERANCE


def _towards_the_peak(here: _Point, earlier: list[_Point]) -> tuple[float, float]:
    """The next step; and how far the tangent must be followed to be sure to top the peak."""
    deflection, gain, fall = here.deflection, here.gain, _USUAL_FALL
    if earlier:
        # The fall since the last point counts for more, the further off and the better both are known.
        last = earlier[-1]
        apart, doubt = math.log(deflection / last.deflection), (last.error + here.error) ** 2 / 4 + 1e-30
        fall = max((apart * (last.gain - gain) + doubt * fall) / (apart**2 + doubt), _LEAST_FALL)
    step = math.copysign(min(abs(gain) / fall + _OVERSHOOT, _LONGEST_STEP), gain)
    across_the_peak = [
        point
        for point in earlier
        if point.gain * gain < 0 < (point.deflection - deflection) * gain
        and point.error < min(_FAIR, abs(point.gain) / 2)
    ]
    if not across_the_peak:
        return step, math.inf
    other = min(across_the_peak, key=lambda point: abs(point.deflection - deflection))
    gap, share = other.deflection / deflection - 1, 1.0
    if max(other.error, here.error) < _SETTLED:
        # The curve lies under both tangents, which meet at this share of the way.
        chord, slope = (other.load / here.load - 1) / gap, other.gain * other.load / here.load / (1 + gap)
        share = min(max((chord - slope) / (gain - slope), 0.05), 1)
        step = gap * share
    most = abs(gap) / 2 + other.error / 8
    return min(max(step, -most), most), abs(gap) * share + (other.error + here.error) / 2


def _as_expected(planes: Array, ex: float, ey: float, pivots: Array) -> bool:
    """No other station has broken, and the column leans the way of its load and not on a mirrored branch."""
    (_, along_x, along_y), ratios = planes[-1].tolist(), planes.dot(pivots.T).ravel()
    return min(ex * along_x, ey * along_y) >= 0 and bool(ratios[ratios.argmax()] <= 1 + _LOAD_TOLERANCE)


def _guess(column: BentColumn, ex: float, ey: float, pivots: Array) -> Array:
    """Strains near failure. Its constants, and those of the steps, are fitted to random columns for speed."""
    section = column.section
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
    return strains.ravel()
