"""Sections under a plane of strain: forces, rupture, strain domains and the M-N-1/r curve."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Floats, Names, flat, shaped_names, unwrap
from thesis_tools._checks import FINITE, Range, common_shape, reject
from thesis_tools.sections import _planes
from thesis_tools.sections._fibres import Fibres
from thesis_tools.sections._rectangular import RectangularSection, require_carried
from thesis_tools.units import per_mille

CRUSHING, STEEL_STRAIN = "crushing", "steel strain"
_STRAIN = Range(-0.2, 0.2, mistaken_units={"per mille": per_mille})
_CURVATURE = Range(0, np.inf, "1/mm")
_SAMPLES = Range(2, 100_000)
_ROUNDING = 1e-7
_DOMAINS = np.array(["1", "2", "3", "4", "4a", "5"])


@dataclass(frozen=True, eq=False)
class StrainState:
    """A plane of strain and its resultants. Compression is positive.

    `curvature` is 1/r in 1/mm, `axial_force` is in N and `moment`, about mid-depth, in N.mm.
    """

    top_strain: Floats
    curvature: Floats
    axial_force: Floats
    moment: Floats

    def strain_at(self, depth: Floats) -> Floats:
        """Strain at `depth` (mm) below the top face."""
        return self.top_strain - self.curvature * depth


@dataclass(frozen=True, eq=False)
class Rupture(StrainState):
    """A plane on the strain limits.

    `limit` is "steel strain" or "crushing". `domain` is "1", "2", "3", "4", "4a" or "5" (NBR 6118, 17.2.2).
    """

    limit: Names
    domain: Names


@dataclass(frozen=True, eq=False)
class MomentCurvature:
    """An M-N-1/r curve: `moment` (N.mm) and `top_strain` against `curvature` (1/mm), up to `rupture`.

    The first axis runs along the curve; any others are those of the cases. Every yield point of a layer
    is a point of the curve, and each that is not reached repeats the first point.
    """

    curvature: Array
    moment: Array
    top_strain: Array
    rupture: Rupture


def squash_load(section: RectangularSection) -> Floats:
    """The largest axial force (N) under uniform strain."""
    return _shaped(Fibres.of(section, section.shape).squash_force, section.shape) * section.unit_force


def section_forces(section: RectangularSection, top_strain: Floats, curvature: Floats) -> StrainState:
    """Integrate the stresses of a plane, given by its top strain and its curvature (1/mm).

    A plane that takes the top past crushing, or a bar past its elongation limit, is refused.
    """
    top, curvature = _STRAIN.check("top_strain", top_strain), _CURVATURE.check("curvature", curvature)
    shape = common_shape(section=section.shape, top_strain=np.shape(top), curvature=np.shape(curvature))
    crushing, elongation = section.concrete.ultimate_strain, section.steel.ultimate_strain
    complaint = "{} = {:g}, but this concrete crushes at {:g}".format
    reject(top > crushing * (1 + _ROUNDING), "top_strain", complaint, top, crushing)
    for layer in section.layers:
        stretch = curvature * layer.depth - top
        complaint = "{} = {:g} per mm stretches a bar by {:g}, but its limit is {:g}".format
        reject(stretch > elongation * (1 + _ROUNDING), "curvature", complaint, curvature, stretch, elongation)
    plane = flat(top, shape), flat(curvature * section.h, shape)
    return StrainState(*_state(section, Fibres.of(section, shape), shape, *plane))


def state_at_curvature(section: RectangularSection, axial_force: Floats, curvature: Floats) -> StrainState:
    """The plane of that `curvature` (1/mm) which carries `axial_force` (N). Past rupture it is refused."""
    curvature = _CURVATURE.check("curvature", curvature)
    last = rupture(section, axial_force).curvature
    shape = common_shape(section_and_force=np.shape(last), curvature=np.shape(curvature))
    complaint = "{} = {:g} per mm, but under this axial force the section fails at {:g}".format
    reject(curvature > last * (1 + _ROUNDING), "curvature", complaint, curvature, last)
    fibres, relative = Fibres.of(section, shape), flat(np.minimum(curvature, last) * section.h, shape)
    top = _planes.top_strain(fibres, flat(np.divide(axial_force, section.unit_force), shape), relative)
    return StrainState(*_state(section, fibres, shape, top, relative))


def rupture(section: RectangularSection, axial_force: Floats) -> Rupture:
    """The plane at which the section fails under `axial_force` (N), with the top face the more compressed.

    The limits are the steel's elongation, the crushing strain at the top and, with the whole section
    compressed, eps_c2 at the standard's pivot. The non-linear law has no pivot: it fails there when
    softening no longer lets the section carry the force.
    """
    fibres, force, shape = _loaded(section, axial_force)
    return _rupture(section, fibres, shape, _planes.limit_position(fibres, force))


def rupture_diagram(section: RectangularSection, *, samples: int = 200) -> Rupture:
    """The N-M diagram by the strain domains, from uniform tension to uniform compression.

    The first axis has `samples` planes and the five boundaries of the domains. `interaction_diagram`
    is its counterpart by the rectangular stress block.
    """
    _SAMPLES.check("samples", samples)
    fibres = Fibres.of(section, section.shape)
    crushing = fibres.crushing_strain
    first_axis = fibres.deepest * crushing / (crushing + fibres.elongation)
    axes = fibres.deepest * crushing / (crushing + np.array([[1.0], [0.0]]) * fibres.yield_strain)
    # Domains 1 and 2 are short stretches of the diagram, so they get fewer planes.
    spaced = np.interp(np.linspace(0, 1, int(samples)), [0, 0.05, 0.25, 0.85, 1], range(5))
    shared = np.concatenate([spaced, [1, 2, 3]])[:, None] + 0 * crushing
    own = 2 + np.maximum(axes - first_axis, 0) / (1 - first_axis)
    return _rupture(section, fibres, section.shape, np.sort(np.concatenate([shared, own]), axis=0))


def moment_curvature(
    section: RectangularSection, axial_force: Floats, *, samples: int = 100
) -> MomentCurvature:
    """The M-N-1/r curve under `axial_force` (N): `samples` even steps to rupture, and the yield points."""
    _SAMPLES.check("samples", samples)
    fibres, force, shape = _loaded(section, axial_force)
    curve = _planes.curve(fibres, force, int(samples), graded=False)
    return MomentCurvature(
        curvature=np.asarray(_shaped(curve.curvature, shape) / section.h),
        moment=np.asarray(_shaped(curve.moment, shape) * section.unit_moment),
        top_strain=np.asarray(_shaped(curve.top, shape)),
        rupture=_rupture(section, fibres, shape, curve.position),
    )


def limit_names(position: Array) -> NDArray[np.str_]:
    return np.where(position < _planes.STEEL_LIMIT_ENDS, STEEL_STRAIN, CRUSHING)


def _shaped(values: Array, shape: tuple[int, ...]) -> Floats:
    return unwrap(values.reshape(values.shape[:-1] + shape))


def _loaded(section: RectangularSection, axial_force: Floats) -> tuple[Fibres, Array, tuple[int, ...]]:
    axial_force = FINITE.check("axial_force", axial_force)
    shape = common_shape(section=section.shape, axial_force=np.shape(axial_force))
    fibres = Fibres.of(section, shape)
    ends = fibres.force(np.array([-fibres.elongation, fibres.top_limits[0]]), 0.0)
    least, most = (_shaped(end, shape) * section.unit_force for end in ends)
    require_carried(axial_force, least, most)
    return fibres, np.clip(flat(axial_force / section.unit_force, shape), *ends), shape


def _state(
    section: RectangularSection, fibres: Fibres, shape: tuple[int, ...], top: Array, curvature: Array
) -> tuple[Floats, Floats, Floats, Floats]:
    force, moment = fibres.forces(top, curvature)
    return (
        _shaped(top, shape),
        _shaped(curvature, shape) / section.h,
        _shaped(force, shape) * section.unit_force,
        _shaped(moment, shape) * section.unit_moment,
    )


def _rupture(section: RectangularSection, fibres: Fibres, shape: tuple[int, ...], position: Array) -> Rupture:
    top, curvature = _planes.limit_plane(fibres, position)
    stretch = curvature * fibres.deepest - top
    unyielded, compressed = stretch < fibres.yield_strain - 1e-15, stretch < -1e-15
    crushed = 2 + unyielded + compressed.astype(np.intp) + (position > 3)
    domain = _DOMAINS[np.where(position < _planes.STEEL_LIMIT_ENDS, position > 1, crushed)]
    names = shaped_names(limit_names(position), shape), shaped_names(domain, shape)
    return Rupture(*_state(section, fibres, shape, top, curvature), *names)
