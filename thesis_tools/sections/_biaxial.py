"""A polygonal section at rupture under an axial force and two moments (NBR 6118, 17.2.2)."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, Names, flat, shaped_names, unwrap
from thesis_tools._checks import FINITE, Range, common_shape, reject, whole_number
from thesis_tools._errors import InputError
from thesis_tools._roots import rising_root
from thesis_tools.sections._polygon import PolygonSection
from thesis_tools.sections.polygon_limits import NO_MOMENT, RuptureSearch, in_batches, limit_plane, true_angle
from thesis_tools.sections.polygon_stresses import Stresses, View
from thesis_tools.sections.ranges import MOST_STEEL

_SAMPLES = Range(4, 10_000)
_PIVOTS = np.array(["A", "B", "C"])


@dataclass(frozen=True, eq=False)
class BiaxialRupture:
    """Planes on the strain limits, and their resultants: `axial_force` in N, `Mx` and `My` in N.mm.

    `direction` is that in which the compressive strain grows, in degrees counterclockwise from x. The
    neutral axis lies square to it; the moment seldom does. `top_strain` is that of the most compressed
    corner, and `curvature` (1/mm) the rate at which it falls from there.

    `pivot` names the limit that is reached: "A", the elongation of the farthest bar; "B", crushing at the
    top; "C", eps_c2 inside a section that is wholly compressed.
    """

    axial_force: Floats
    Mx: Floats
    My: Floats
    direction: Floats
    top_strain: Floats
    curvature: Floats
    pivot: Names


def biaxial_rupture(section: PolygonSection, axial_force: Floats, direction: Floats) -> BiaxialRupture:
    """The plane at which the section fails under `axial_force` (N), for a given strain gradient.

    `direction` (degrees counterclockwise from x) points from the neutral axis to the compressed side.
    """
    stresses, direction = _stresses(section), FINITE.check("direction", direction)
    force = _carried(stresses, section, axial_force)
    shape = common_shape(axial_force=np.shape(force), direction=np.shape(direction))
    return _rupture(stresses, section, flat(force, shape), flat(direction, shape), shape)


def moment_contour(section: PolygonSection, axial_force: Floats, *, samples: int = 73) -> BiaxialRupture:
    """The Mx-My contour: the pairs of moments that break the section under `axial_force` (N).

    The first axis runs once round it, and the last of the `samples` repeats the first. The directions
    are spaced to suit the proportions of the section. Any other axes are those of the force.
    """
    stresses = _stresses(section)
    force = _carried(stresses, section, axial_force)
    directions = _full_turn(stresses, whole_number("samples", samples, _SAMPLES))
    shape = (len(directions), *np.shape(force))
    return _rupture(stresses, section, flat(force, shape), np.repeat(directions, np.size(force)), shape)


def interaction_surface(section: PolygonSection, *, directions: int = 73, planes: int = 40) -> BiaxialRupture:
    """The N-Mx-My surface, with the axes (`directions`, `planes`).

    Along the first the gradient makes a full turn, as in `moment_contour`. Along the second the plane goes
    from uniform tension to uniform compression.
    """
    stresses = _stresses(section)
    turn = _full_turn(stresses, whole_number("directions", directions, _SAMPLES))
    planes = whole_number("planes", planes, _SAMPLES)
    # Little happens about A until the top is compressed, so B gets most of the planes.
    leaves_a, reaches_c = max(planes // 4, 1), planes - 1 - max(planes // 5, 1)
    steps = np.interp(np.arange(planes), [0, leaves_a, reaches_c, planes - 1], [0, 1, 2, 3])[:, None]
    positions = np.where(steps < 1, np.cbrt(steps), steps)

    def meridians(direction: Array) -> Array:
        view = stresses.view(np.radians(direction))
        return _state(stresses, view, *limit_plane(stresses, view, positions), positions, section.steel_area)

    states = in_batches(stresses, meridians, turn, planes=planes).transpose(0, 2, 1)
    return _result(states.reshape(len(states), -1), np.repeat(turn, planes), (len(turn), planes))


def utilisation(section: PolygonSection, N: Floats, Mx: Floats, My: Floats) -> Floats:
    """The acting moment over the resisting one, on the same ray of the Mx-My plane and at the same N.

    `N` is in newtons and the moments in N.mm. The section is adequate up to 1. A force that it cannot
    carry is refused. So is one that unsymmetric steel can carry only with a moment, near either end of the
    range: the contour then leaves out the origin, and a ratio along a ray has no meaning.
    """
    stresses = _stresses(section)
    N = _carried(stresses, section, N, "N")
    shape, cases = _load_cases(N, Mx, My)

    def batch(force: Array, Mx: Array, My: Array) -> Array:
        return RuptureSearch(stresses, force, section.steel_area).utilisation(Mx, My)

    ratio = in_batches(stresses, batch, *cases).reshape(shape)
    complaint = (
        "{} = {:g} N is so near the limit of this unsymmetric section that it is carried only with a "
        "moment. The contour leaves out the origin, so there is no utilisation; see moment_contour"
    )
    reject(np.isnan(ratio), "N", complaint.format, N)
    return unwrap(ratio)


def biaxial_steel(section: PolygonSection, N: Floats, Mx: Floats, My: Floats) -> Floats:
    """The least total steel (mm2) with which `section` resists `N` (newtons), `Mx` and `My` (N.mm).

    The section gives the places of the bars and their shares of the steel; its own area is ignored. The
    result is 0 where the concrete suffices, and infinite where steel of half the section's area does not.
    No minimum or maximum of a standard is applied.
    """
    stresses = _stresses(section)
    shape, cases = _load_cases(N, Mx, My)
    return unwrap(in_batches(stresses, lambda *loads: _least_steel(stresses, *loads), *cases).reshape(shape))


def _least_steel(stresses: Stresses, force: Array, Mx: Array, My: Array) -> Array:
    # With unsymmetric bars more steel can do harm, so the first area that suffices is bracketed by a scan.
    ratios = MOST_STEEL * np.array([0, 0.005, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64, 1])
    scan = RuptureSearch(stresses, np.tile(force, len(ratios)), np.repeat(ratios, len(force)) * stresses.area)
    margins = scan.margin(np.tile(Mx, len(ratios)), np.tile(My, len(ratios))).reshape(len(ratios), -1)
    enough = margins >= -NO_MOMENT
    first = enough.argmax(axis=0)
    steel, cases = np.where(enough[0], 0.0, np.inf), np.flatnonzero(first > 0)
    if cases.size:
        low, high = ratios[first[cases] - 1], ratios[first[cases]]
        short, spare = margins[first[cases] - 1, cases], margins[first[cases], cases]
        slope, search = (spare - short) / (high - low), RuptureSearch(stresses, force[cases], 0.0)

        def margin(ratio: Array) -> Array:
            search.set_steel(ratio * stresses.area)
            return search.margin(Mx[cases], My[cases])

        start = low - short / slope
        ratio, _ = rising_root(margin, low, high, start=start, slope=slope, tolerance=1e-8, what="the steel")
        steel[cases] = ratio * stresses.area
    return steel


def _stresses(section: PolygonSection) -> Stresses:
    if not isinstance(section, PolygonSection):
        raise InputError(
            f"section is a {type(section).__name__}, but two moments need a PolygonSection; "
            "see PolygonSection.rectangle"
        )
    if section.concrete.law != "parabola-rectangle":
        raise InputError(
            f"law = {section.concrete.law!r}, but the three pivots give the strength only with the "
            "parabola-rectangle. columns.biaxial_general_method takes either law"
        )
    return Stresses(section)


def _carried(stresses: Stresses, section: PolygonSection, force: Floats, name: str = "axial_force") -> Floats:
    force, (least, most) = FINITE.check(name, force), stresses.force_limits(section.steel_area)
    rounding = NO_MOMENT * stresses.concrete_force
    squashed = "{} = {:.7g} N is past the squash load of the section, {:.7g} N"
    reject(force > most + rounding, name, squashed.format, force, most)
    torn = "{} = {:.7g} N is more tension than the bars carry, {:.7g} N. Compression is positive"
    reject(force < least - rounding, name, torn.format, force, least)
    return force


def _load_cases(N: Floats, Mx: Floats, My: Floats) -> tuple[tuple[int, ...], list[Array]]:
    loads = {name: FINITE.check(name, load) for name, load in {"N": N, "Mx": Mx, "My": My}.items()}
    shape = common_shape(**{name: np.shape(load) for name, load in loads.items()})
    return shape, [flat(load, shape) for load in loads.values()]


def _full_turn(stresses: Stresses, samples: int) -> Array:
    scaled = np.linspace(0, 2 * np.pi, samples)
    # The two angles always share a quadrant.
    return np.degrees(scaled + (true_angle(stresses, scaled) - scaled + np.pi) % (2 * np.pi) - np.pi)


def _rupture(
    stresses: Stresses, section: PolygonSection, force: Array, direction: Array, shape: tuple[int, ...]
) -> BiaxialRupture:
    def batch(force: Array, direction: Array) -> Array:
        search, view = (
            RuptureSearch(stresses, force, section.steel_area),
            stresses.view(np.radians(direction)),
        )
        strain, curvature = search.planes(view)
        return _state(stresses, view, strain, curvature, search.position, section.steel_area)[:, 0]

    return _result(in_batches(stresses, batch, force, direction), direction, shape)


def _state(
    stresses: Stresses, view: View, strain: Array, curvature: Array, position: Array, steel: float
) -> Array:
    resultants = stresses.resultants(view, strain, curvature, steel)
    return np.array([*resultants, strain + curvature * view.top, curvature, position + 0 * strain])


def _result(states: Array, direction: Array, shape: tuple[int, ...]) -> BiaxialRupture:
    force, Mx, My, top, curvature = (unwrap(values.reshape(shape)) for values in states[:5])
    pivot = shaped_names(_PIVOTS[(states[5] >= 1).astype(int) + (states[5] > 2)], shape)
    return BiaxialRupture(force, Mx, My, unwrap(direction.reshape(shape)), top, curvature, pivot)
