"""The general method for a pinned column of any section, bent both ways at once (NBR 6118, 15.8.3.2)."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull

from thesis_tools._arrays import Array, Floats, Names, flat, shaped_names, unwrap
from thesis_tools._checks import Range, common_shape
from thesis_tools._errors import InputError
from thesis_tools._progress import progress
from thesis_tools.columns._biaxial_path import SEGMENTS, BentColumn, Laws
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
    shape = common_shape(**{name: np.shape(value) for name, value in given.items()})
    cases = np.array([flat(value, shape) for value in given.values()]).T
    loads, unstable = np.zeros(len(cases)), np.zeros(len(cases), dtype=bool)
    deflections, moments = np.zeros((2, 2, SEGMENTS + 1, len(cases)))
    for number, case in enumerate(cases if len(cases) == 1 else progress(cases, "Solving", "columns")):
        if section.steel_area == 0 and not _within_concrete(section, case[1:].reshape(2, 2)):
            continue
        column = BentColumn(laws, section.steel_area, case[[0, 0]], case[1:3], case[3:])
        state = column.failure()
        first_order, total = column.eccentricities(state)
        loads[number], unstable[number] = state.load * column.unit_force, state.stability < state.strength
        deflections[..., number], moments[..., number] = (total - first_order).T, loads[number] * total.T
    (wx, wy), (My, Mx) = (values.reshape(2, SEGMENTS + 1, *shape) for values in (deflections, moments))
    return BiaxialFailure(
        load=unwrap(loads.reshape(shape)),
        mode=shaped_names(np.where(unstable, "instability", "rupture"), shape),
        height=np.multiply.outer(np.linspace(0, 1, SEGMENTS + 1), cases[:, 0].reshape(shape)),
        deflection_x=wx,
        deflection_y=wy,
        Mx=Mx,
        My=My,
    )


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
