"""The N-M interaction diagram."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools._checks import FINITE, Range, common_shape
from thesis_tools.sections._rectangular import RectangularSection, require_carried
from thesis_tools.sections._stress_block import UltimateState, position_at_force, state_along_diagram
from thesis_tools.units import per_mille

_DUCTILE_STRAIN = 5 * per_mille


@dataclass(frozen=True, eq=False)
class InteractionDiagram:
    """The pairs (`axial_force` in N, `moment` in N.mm) that crush the top face.

    The first axis runs from pure tension to uniform compression; any others are the section's.
    The curve passes through the named `points`:

    - `compression`: uniform crushing strain;
    - `decompression`: zero strain at the bottom face;
    - `balanced`: the deepest layer just yields in tension;
    - `ductile`: the deepest layer is stretched by 5 per mille;
    - `bending`: no axial force;
    - `tension`: every bar yields in tension.
    """

    axial_force: Array
    moment: Array
    points: Mapping[str, UltimateState]


def interaction_diagram(section: RectangularSection, *, samples: int = 200) -> InteractionDiagram:
    """Trace the diagram at `samples` depths of the neutral axis, plus those of the named points."""
    Range(2, 100_000).check("samples", samples)
    deepest = section.effective_depth
    crushing = section.concrete.ultimate_strain

    def stretching_deepest_by(strain: Floats) -> Floats:
        x: Floats = deepest * crushing / (crushing + strain)
        return x / (x + section.h)

    named = {
        "compression": 1.0,
        "decompression": 0.5,
        "balanced": stretching_deepest_by(section.steel.yield_strain),
        "ductile": stretching_deepest_by(_DUCTILE_STRAIN),
        "bending": position_at_force(section, 0.0),
        "tension": 0.0,
    }
    positions = [*np.linspace(0, 1, int(samples)), *named.values()]
    curve = state_along_diagram(
        section, np.sort([np.broadcast_to(p, section.shape) for p in positions], axis=0)
    )
    points = {name: state_along_diagram(section, position) for name, position in named.items()}
    return InteractionDiagram(np.asarray(curve.axial_force), np.asarray(curve.moment), points)


def resisting_moment(section: RectangularSection, axial_force: Floats) -> Floats:
    """The moment (N.mm) that crushes the top face under `axial_force` (N)."""
    axial_force = FINITE.check("axial_force", axial_force)
    common_shape(section=section.shape, axial_force=np.shape(axial_force))
    least, most = (state_along_diagram(section, end).axial_force for end in (0.0, 1.0))
    require_carried(axial_force, least, most)
    return state_along_diagram(section, position_at_force(section, axial_force)).moment
