"""Draws the figure of docs/general-method.md, by integrating M'' = -N (1/r) step by step."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

from thesis_tools.columns import with_mean_laws
from thesis_tools.figures import use_style
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PALE, RED
from thesis_tools.sections import moment_curvature
from thesis_tools.studies.leite_2019 import specimen
from thesis_tools.units import kN, kNm, m

Array = NDArray[np.float64]

FORCE = 180 * kN
PEAKS = {6.2 * kNm: ORANGE, 7.9 * kNm: GREEN, 10.8 * kNm: BLUE, 15 * kNm: RED}

column = with_mean_laws(specimen("Dantas (2006)", "PFN30-3")[0])
curve = moment_curvature(column.section, FORCE, samples=400)
moments, curvatures = (values[: curve.moment.argmax()] for values in (curve.moment, curve.curvature))
end_moment = FORCE * column.eccentricity


def half_shape(peak: float) -> tuple[Array, Array]:
    """Distances from the peak, and the moments there, down to the end moment."""

    def slopes(_: float, state: Array) -> list[float]:
        return [state[1], -FORCE * np.interp(state[0], moments, curvatures)]

    def at_end(_: float, state: Array) -> float:
        return state[0] - end_moment

    at_end.terminal = True
    solution = solve_ivp(slopes, (0, 10 * m), [peak, 0], events=at_end, max_step=20)
    return solution.t, solution.y[0]


use_style()
figure, (left, middle, right) = plt.subplots(1, 3, figsize=(10, 3.3))
left.plot(curvatures * m, moments / kNm, color=BLACK)
left.fill_betweenx(moments / kNm, curvatures * m, where=moments <= 10.8 * kNm, color=PALE)
left.text(0.002, 9, "U(Mp)")
left.set(
    title="(a) the section under N", xlabel="curvature 1/r (per m)", ylabel="moment (kN·m)", xlim=0, ylim=0
)

peaks = np.linspace(end_moment * 1.002, moments[-1], 80)
right.plot(peaks / kNm, [2 * half_shape(peak)[0][-1] / m for peak in peaks], color=BLACK)
for peak, colour in PEAKS.items():
    z, moment = half_shape(peak)
    middle.plot(np.r_[-z[::-1], z] / m, np.r_[moment[::-1], moment] / kNm, color=colour)
    right.plot(peak / kNm, 2 * z[-1] / m, "o", color=colour)
middle.axhline(end_moment / kNm, color=GREY, linestyle="--", linewidth=1)
middle.text(0, 4.4, "end moment N e", ha="center", color=GREY)
middle.set(title="(b) shapes that fit the ends", xlabel="distance from the peak (m)", ylim=left.get_ylim())
right.axhline(column.length / m, color=GREY, linestyle="--", linewidth=1)
right.text(10.8, 2.75, "the column's length", ha="center", color=GREY)
right.set(title="(c) their spans", xlabel="peak moment Mp (kN·m)", ylabel="span (m)", ylim=(0, 3.6))
figure.savefig(Path(__file__).resolve().parents[1] / "docs/general-method.png", dpi=100)
