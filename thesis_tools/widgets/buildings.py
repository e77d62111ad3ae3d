"""The explorer of a regular building: four checks of its global stability."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from matplotlib.figure import Figure

from thesis_tools._errors import SolverError
from thesis_tools.figures.frames import sketch_building
from thesis_tools.figures.kit import Sketch
from thesis_tools.figures.sway import draw_gauge
from thesis_tools.stability import AMPLIFIER_LIMIT, NON_SWAY_LIMIT, Wind
from thesis_tools.studies.regular_building import Assessment, Design
from thesis_tools.units import cm, kNm, m
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer

__all__ = ["building_explorer"]

_DEFAULT = Design()
# Each entry holds a factorised frame, so only a few are kept.
_assessment = lru_cache(maxsize=8)(Assessment)


def _if_stable(value: Callable[[], float]) -> float | None:
    try:
        return value()
    except SolverError:
        return None


def _draw_building(
    figure: Figure, direction: str, picture: str, v0: float, category: str, **sizes: Any
) -> str:
    design = Design(
        storeys=sizes["storeys"],
        bays=(sizes["bays_x"], sizes["bays_y"]),
        spans=(sizes["span"] * m, sizes["span"] * m),
        ground_height=sizes["ground_height"] * m,
        column=(sizes["column_x"] * cm, sizes["column_y"] * cm),
        beam=(_DEFAULT.beam[0], sizes["beam_depth"] * cm),
        wind=Wind(v0, category, _DEFAULT.wind.size_class),
    )
    checks = _assessment(design, direction)
    gamma_z, p_delta = _if_stable(lambda: checks.gamma_z.value), _if_stable(lambda: checks.p_delta)

    left, right = figure.subplots(1, 2, width_ratios=(1, 1.4))
    shape = checks.buckling if picture == "buckling mode" or p_delta is None else checks.second_order
    sketch_building(checks.building, shape, ax=left)
    sketch = Sketch(right, (-0.5, 1.02), (-0.5, 4.3), to_scale=False)
    draw_gauge(sketch, 3.5, {"α": checks.alpha}, {"sway": checks.alpha_limit}, (0, 1.2))
    limits = {"sway": NON_SWAY_LIMIT, "very flexible": AMPLIFIER_LIMIT}
    draw_gauge(sketch, 2.1, {"γz": gamma_z, "P-Delta": p_delta}, limits, (1, 1.5))
    draw_gauge(sketch, 0.1, {"buckling factor": checks.buckling.factor}, {"design load": 1}, (0, 15))
    return _caption(checks, gamma_z is not None, p_delta is not None)


def _caption(checks: Assessment, has_gamma_z: bool, stands: bool) -> str:
    by_alpha = "sway" if checks.alpha > checks.alpha_limit else "non-sway"
    by_gamma_z = f"says {checks.gamma_z.classification}" if has_gamma_z else "does not exist"
    if checks.design.storeys < 4:
        by_gamma_z += " (it is meant for four storeys or more)"
    verdicts = f"α says {by_alpha}; γz {by_gamma_z}. Buckling mode: {checks.buckling_mode}."
    if not stands:
        return f"{verdicts}\nP-Delta finds no stable equilibrium under the design loads."
    growth, floors = checks.drift_growth, checks.floors
    return (
        f"{verdicts}\nDesign wind: M1 = {floors.overturning_moment / kNm:.0f} kN·m and the roof sways "
        f"{floors.u[-1]:.1f} mm. P-Delta adds most to the drift of storey {growth.argmax() + 1}: "
        f"× {growth.max():.3f}."
    )


building_explorer = Explorer(
    _draw_building,
    {
        "storeys": Slider("storeys", 1, 25, 1, _DEFAULT.storeys),
        "ground_height": Slider("ground storey (m)", 3.0, 9.0, 0.5, _DEFAULT.ground_height / m),
        "bays_x": Slider("bays along X", 1, 5, 1, _DEFAULT.bays[0]),
        "bays_y": Slider("bays along Y", 1, 4, 1, _DEFAULT.bays[1]),
        "span": Slider("span (m)", 3.0, 8.0, 0.5, _DEFAULT.spans[0] / m),
        "beam_depth": Slider("beam depth (cm)", 30, 90, 5, round(_DEFAULT.beam[1] / cm)),
        "column_x": Slider("column along X (cm)", 20, 120, 5, round(_DEFAULT.column[0] / cm)),
        "column_y": Slider("column along Y (cm)", 20, 120, 5, round(_DEFAULT.column[1] / cm)),
        "v0": Slider("basic wind speed (m/s)", 30, 50, 1, round(_DEFAULT.wind.v0)),
        "category": Choice("terrain category", ["IV", "I", "II", "III", "V"]),
        "direction": Choice("wind along", ["X", "Y"]),
        "picture": Choice("picture", ["deflected shape", "buckling mode"]),
    },
    (9, 3.8),
)
