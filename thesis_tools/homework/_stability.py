"""A frame of four storeys, from the wind speed to the amplified moments."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools.figures.sway_sketches import sketch_swayed_building
from thesis_tools.figures.wind_sketches import sketch_wind_profile
from thesis_tools.homework._problem import Problem, Step
from thesis_tools.stability import Floors, Wind, gamma_z, p_delta, ultimate_combinations
from thesis_tools.units import kN, kNm, kPa, m

_STOREYS = 4
_WIND_FACTOR = ultimate_combinations()[0].wind


def problem(rng: np.random.Generator) -> Problem:
    while True:
        wind, width, drag, floors, stiffness = _draw(rng)
        if floors.u[-1] < floors.z[-1] / 250:
            break
    z, h = floors.z, floors.z[0]

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        sketch_wind_profile(wind, z, title="the wind", ax=left)
        sketch_swayed_building(floors, labels="symbols", title="the swayed frame", ax=right)

    b, Fr, p = wind.profile
    return Problem(
        title="Wind and γz of a four-storey frame",
        statement=[
            "A concrete frame of four equal storeys stands on level ground. Its floors are numbered from 1 "
            "up to 4, the roof. The wind blows at right angles to one face. Take S₁ = S₃ = 1, and use the "
            "formula for S₂ at every height. Give each storey the pressure at its top, and share its force "
            "equally between the floors above and below it.",
            f"Use the combination 1.4 G + 1.4 Q + {_WIND_FACTOR:g} W. N is the design force in all the "
            "columns of a storey together. The wind shear V of a storey is the sum of the wind forces on the "
            "floors above it. The cracked frame acts as a shear building: a storey drifts by d = V / k.",
        ],
        given=[
            ("height of a storey h", f"{h / m:g} m"),
            ("width of the face B", f"{width / m:g} m"),
            ("basic wind speed V₀", f"{wind.v0:g} m/s"),
            (f"b, Fr and p (category {wind.category}, class A)", f"{b:.2f}, {Fr:.2f}, {p:g}"),
            ("drag coefficient Ca", f"{drag:g}"),
            (
                "force in the columns N, from the ground storey up",
                f"{_listed(floors.axial_forces / kN, 0)} kN",
            ),
            ("stiffness of each storey k", f"{stiffness / kN:g} kN/mm"),
        ],
        draw=draw,
        sketch_description=(
            "A frame of four storeys on fixed feet. The wind's pressure on it grows with height. In a second "
            "drawing the frame has swayed, and each floor has a wind force F and a vertical load P."
        ),
        steps=[*_wind_steps(wind, width, drag, floors), *_sway_steps(floors, stiffness)],
        lessons="The wind on a building; Why sway feeds itself: P-Delta, γz and α; "
        "γz from a program's output: count each load once",
    )


def _draw(rng: np.random.Generator) -> tuple[Wind, float, float, Floors, float]:
    wind = Wind(int(rng.integers(30, 46)), str(rng.choice(["II", "III", "IV"])), "A", cut_off=False)
    h, width, drag = (
        100 * int(rng.integers(28, 35)),
        int(rng.integers(12, 20)) * m,
        int(rng.integers(11, 15)) / 10,
    )
    z = h * np.arange(1.0, _STOREYS + 1)
    forces = wind.floor_forces(z, width, drag, lumping="storey_top")
    floor_load = 50 * int(rng.integers(24, 57)) * kN
    loads = np.append(np.full(_STOREYS - 1, floor_load), round(0.65 * floor_load, -4))

    # dM / M1 is inversely proportional to the stiffness, so one trial finds a typical sway frame.
    trial = _storey_table(z, loads, forces, 1 * kN)
    ratio = trial.added_moment / trial.overturning_moment
    stiffness = round(ratio / rng.uniform(0.115, 0.19) * kN, -2)
    return wind, width, drag, _storey_table(z, loads, forces, stiffness), stiffness


def _storey_table(z: Array, loads: Array, characteristic_wind: Array, stiffness: float) -> Floors:
    upright = Floors(z, loads, _WIND_FACTOR * characteristic_wind, 0)
    return Floors(z, loads, upright.F, np.cumsum(upright.shears / stiffness))


def _wind_steps(wind: Wind, width: float, drag: float, floors: Floors) -> list[Step]:
    (b, Fr, p), top, q = wind.profile, floors.z[-1], np.asarray(wind.pressure(floors.z)) / kPa
    forces = floors.F / _WIND_FACTOR / kN
    return [
        Step(
            "Find the dynamic pressure q at the roof.",
            float(q[-1]),
            "kN/m²",
            f"S₂ = {b:.2f} × {Fr:.2f} × ({top / m:g}/10)^{p:g} = {wind.s2(top):.4f}; "
            f"Vk = {wind.speed(top):.2f} m/s; q = 0.613 Vk² / 1000",
            3,
        ),
        Step(
            "Find the characteristic wind force on floor 3, the one below the roof.",
            float(forces[2]),
            "kN",
            f"F₃ = Ca B (h/2) (q₃ + q₄) = {drag:g} × {width / m:g} × {floors.z[0] / 2 / m:g} × "
            f"({q[2]:.3f} + {q[3]:.3f})",
        ),
        Step(
            "Find the design overturning moment M₁.",
            floors.overturning_moment / kNm,
            "kN·m",
            f"From floor 1 up, q = {_listed(q, 3)} kN/m² and the characteristic F = {_listed(forces, 2)} kN; "
            f"M₁ = {_WIND_FACTOR:g} Σ F z",
            0,
        ),
    ]


def _sway_steps(floors: Floors, stiffness: float) -> list[Step]:
    result, h = gamma_z(floors), floors.z[0]
    return [
        Step(
            "Find the first-order sway of the roof under the design wind.",
            float(floors.u[-1]),
            "mm",
            f"The design shears are V = {_listed(floors.shears / kN, 1)} kN; "
            f"the drifts V / {stiffness / kN:g} are {_listed(floors.drifts, 2)} mm; add them",
        ),
        Step(
            "Find γz.",
            result.value,
            "",
            f"The floor loads are the differences of N: {_listed(floors.P / kN, 0)} kN; "
            f"u = {_listed(floors.u, 2)} mm; ΔM = Σ P u = {floors.added_moment / kNm:.1f} kN·m; "
            "γz = 1 / (1 − ΔM / M₁)",
            3,
        ),
        Step(
            "By what factor does NBR 6118 multiply the wind forces?",
            result.amplifier(),
            "",
            f"γz is between 1.1 and 1.3, so this is a sway frame; 0.95 × {result.value:.3f}",
            3,
        ),
        Step(
            "By what factor does P-Delta multiply the drift of the ground storey? "
            "Use that storey's own ratio, r₁ = N d / (V h).",
            float(p_delta(floors).sways[-1, 0] / floors.u[0]),
            "",
            f"r₁ = N d / (V h) = {floors.axial_forces[0] / kN:.0f} × {floors.u[0]:.2f} / "
            f"({floors.shears[0] / kN:.1f} × {h:g}); the factor is 1 / (1 − r₁), which is more than γz",
            3,
        ),
    ]


def _listed(values: Array, decimals: int) -> str:
    return ", ".join(f"{value:.{decimals}f}" for value in values)
