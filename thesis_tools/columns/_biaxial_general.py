"""The general method for a pinned column of any section, bent both ways at once (NBR 6118, 15.8.3.2)."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull

from thesis_tools._arrays import Array, Floats, Names, flat
from thesis_tools._checks import Range, common_shape
from thesis_tools._errors import InputError
from thesis_tools._progress import progress
from thesis_tools.columns._biaxial_direct import direct_failure
from thesis_tools.columns._biaxial_equations import HEIGHTS, BentColumn, Laws
from thesis_tools.columns._biaxial_path import followed_to_failure
from thesis_tools.columns._column import ECCENTRICITY, LENGTH
from thesis_tools.sections import PolygonSection

_OFFSET = Range(-ECCENTRICITY.high, ECCENTRICITY.high, "mm")


@dataclass(frozen=True, eq=False)
class BiaxialFailure:
    """What the general method finds for a column bent both ways, or an array of them.

    `load` is in N. `mode` is "instability" at a limit point or a bifurcation, and "rupture" where a section
    reaches its strength first. The rest is the column at failure, and its first axis runs from base to top:
    `height` and the deflections from the chord in mm, and the total moments in N.mm. A deflection is
    positive where it adds to a positive eccentricity. A column that carries nothing has zeros.
    The load hardly changes near a limit point, so the deflections there may be several per cent off.
    """

    load: Floats
    mode: Names
    height: Array
    deflection_x: Array
    deflection_y: Array
    Mx: Array
    My: Array


def biaxial_general_method(
    section: PolygonSection,
    length: Floats,
    ex: Floats,
    ey: Floats,
    *,
    top_ex: Floats | None = None,
    top_ey: Floats | None = None,
    curve: str = "design",
) -> BiaxialFailure:
    """Raise the load at constant eccentricities until a column of `length` (mm), pinned both ways, fails.

    At the base the load acts at (`ex`, `ey`), in mm from the centroid, so that My = N ex and Mx = N ey. At
    the top it acts at (`top_ex`, `top_ey`), the same by default; opposite signs mean double curvature.

    With `curve="design"` the laws, the creep and the strain limits are those of the section. With
    `curve="deflection"` (15.3.1) the deflections come from concrete that peaks at 1.10 fcd, with its creep,
    under the loads over 1.1; the strength stays that of the design curve, without creep. The column has no
    imperfection and does not twist. SolverError is raised rather than a load that is not a limit.
    """
    require_polygon(section)
    laws = Laws.of(section, curve)
    offsets = {
        "ex": ex,
        "ey": ey,
        "top_ex": ex if top_ex is None else top_ex,
        "top_ey": ey if top_ey is None else top_ey,
    }
    given = {"length": LENGTH.check("length", length)} | {k: _OFFSET.check(k, v) for k, v in offsets.items()}
    if all(isinstance(value, float) for value in given.values()):
        return _one_column(laws, *map(float, given.values()))
    shape = common_shape(**{name: np.shape(value) for name, value in given.items()})
    cases = np.array([flat(value, shape) for value in given.values()]).T.tolist()
    failures = [_one_column(laws, *case) for case in progress(cases, "Solving", "columns")]

    def along(name: str) -> Array:
        return np.array([getattr(one, name) for one in failures]).T.reshape(len(HEIGHTS), *shape)

    return BiaxialFailure(
        np.array([one.load for one in failures]).reshape(shape),
        np.array([one.mode for one in failures], dtype=str).reshape(shape),
        *map(along, ("height", "deflection_x", "deflection_y", "Mx", "My")),
    )


def _one_column(laws: Laws, length: float, *ends: float) -> BiaxialFailure:
    section, base, top = laws.as_it_bends, (ends[0], ends[1]), (ends[2], ends[3])
    steel, height = section.steel_area, length * HEIGHTS
    if steel == 0 and not _within_concrete(section, np.array([base, top])):
        return BiaxialFailure(0.0, "rupture", height, *np.zeros((4, len(HEIGHTS))))
    column = BentColumn(laws, steel, (length, length), base, top)
    state = direct_failure(column) or followed_to_failure(column)
    load, (first_order, total) = state.load * column.unit_force, column.eccentricities(state)
    deflections, moments = (total - first_order).T, (load * total).T
    mode = "instability" if state.stability < state.strength else "rupture"
    return BiaxialFailure(load, mode, height, deflections[0], deflections[1], Mx=moments[1], My=moments[0])


def require_polygon(section: object) -> None:
    if not isinstance(section, PolygonSection):
        raise InputError(
            f"section is a {type(section).__name__}, but bending both ways needs a PolygonSection; "
            "see PolygonSection.rectangle"
        )


def _within_concrete(section: PolygonSection, points: Array) -> bool:
    """With no tension, the resultant cannot leave the convex hull of the outline."""
    faces = ConvexHull(section.outline - section.centroid).equations
    return bool(np.all(points @ faces[:, :2].T + faces[:, 2] < 0))
