"""Forces in a section whose top face is crushing, by the rectangular stress block."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, unwrap
from thesis_tools._checks import Range, common_shape
from thesis_tools._roots import falling_root
from thesis_tools.sections._rectangular import RectangularSection

# Keeps x / (x + h) off 0 and 1, where the strains or the neutral axis are infinite.
_END_GAP = 1e-13


@dataclass(frozen=True, eq=False)
class UltimateState:
    """One point of the interaction diagram, with its working. N, mm, MPa; compression positive.

    The `bar_` tuples have an entry per layer. A bar's force is net of the concrete it displaces,
    if the section deducts it. `moment` is taken about mid-depth.
    """

    neutral_axis: Floats
    block_depth: Floats
    concrete_force: Floats
    bar_strains: tuple[Floats, ...]
    bar_stresses: tuple[Floats, ...]
    bar_forces: tuple[Floats, ...]
    axial_force: Floats
    moment: Floats


def ultimate_state(section: RectangularSection, neutral_axis: Floats) -> UltimateState:
    """Resistance with the top face at the crushing strain and the neutral axis at that depth (mm).

    Stress block of NBR 6118, 17.2.2. The top strain is eps_cu at every depth of the neutral axis:
    the standard's other two limits (10 per mille in the steel, eps_c2 in full compression) do not apply.
    """
    neutral_axis = Range(1e-6, np.inf, "mm").check("neutral_axis", neutral_axis)
    common_shape(section=section.shape, neutral_axis=np.shape(neutral_axis))
    return _state(section, neutral_axis)


def state_along_diagram(section: RectangularSection, position: Floats) -> UltimateState:
    """The state at `position` = x / (x + h), which runs from 0 (pure tension) to 1 (uniform crushing)."""
    position = np.clip(position, _END_GAP, 1 - _END_GAP)
    return _state(section, section.h * position / (1 - position))


def position_at_force(section: RectangularSection, axial_force: Floats) -> Array:
    """The position at which the section carries `axial_force` (N), or the nearer end if it cannot."""
    return falling_root(
        lambda position: axial_force - state_along_diagram(section, position).axial_force,
        0.0,
        1.0,
        shape=common_shape(section=section.shape, axial_force=np.shape(axial_force)),
        what="the neutral axis",
    )


def _state(section: RectangularSection, x: Floats) -> UltimateState:
    concrete, steel, h = section.concrete, section.steel, section.h
    block_depth = np.minimum(concrete.block_depth_factor * x, h)
    concrete_force = concrete.block_stress * section.b * block_depth
    axial_force, moment = concrete_force, concrete_force * (h - block_depth) / 2
    strains, stresses, forces = [], [], []
    for layer in section.layers:
        strain = concrete.ultimate_strain * (1 - layer.depth / x)
        stress = steel.stress(strain)
        # The layer enters the block gradually, as a full-width strip, so the diagram has no jump.
        displaced = np.clip(layer.area / 2 + (block_depth - layer.depth) * section.b, 0, layer.area)
        force = layer.area * stress - section.deduct_bars * displaced * concrete.block_stress
        axial_force = axial_force + force
        moment = moment + force * (h / 2 - layer.depth)
        strains.append(unwrap(strain))
        stresses.append(stress)
        forces.append(unwrap(force))
    return UltimateState(
        neutral_axis=unwrap(x),
        block_depth=unwrap(block_depth),
        concrete_force=unwrap(concrete_force),
        bar_strains=tuple(strains),
        bar_stresses=tuple(stresses),
        bar_forces=tuple(forces),
        axial_force=unwrap(axial_force),
        moment=unwrap(moment),
    )
