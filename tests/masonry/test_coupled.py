from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from thesis_tools import InputError
from thesis_tools.masonry import CoupledWalls, continuous_medium, coupled_frame

E, G, T, H = 2880, 2880 / 2.3, 140, 2800
UNEQUAL = CoupledWalls([3000, 2000], [1200], 500, 12)


def lumped(walls, line_load):
    return line_load * walls.storey_height * np.r_[np.ones(walls.storeys - 1), 0.5]


@pytest.mark.parametrize(("rigid_zones", "span"), [(True, 1000), (False, 3000)])
@pytest.mark.parametrize("shear", [True, False])
def test_one_storey_by_the_force_method(rigid_zones, span, shear):
    inertia, lever, force = T * 2000**3 / 12, 3000, 20e3
    gap = force / 2 * H**2 / (2 * E * inertia) * lever
    lintel = span**3 / (E * T * 600**3) + shear * 1.2 * span / (G * T * 600)
    expected = gap / (lintel + lever**2 * H / (2 * E * inertia) + 2 * H / (E * T * 2000))
    walls = CoupledWalls([2000, 2000], [1000], 600, 1)
    result = coupled_frame(walls, [force], rigid_zones=rigid_zones, shear_deformation=shear)
    assert result.lintel_shear.loc[1, 1] == pytest.approx(expected, rel=1e-4)
    assert result.axial.loc[1].tolist() == pytest.approx([-expected, expected], rel=1e-4)
    assert result.coupling == pytest.approx(expected * lever / (force * H), rel=1e-4)
    moment = (force * H - expected * lever) / 2
    stress = expected / (T * 2000) + moment / (T * 2000**2 / 6)
    assert result.normal_stress.loc[1, 1] == pytest.approx(stress, rel=1e-4)


def test_the_closed_form_solves_its_differential_equation():
    height, lever, w = 12 * H, 3700, 5.0
    inertia, areas = T * (3000**3 + 2000**3) / 12, T * np.array([3000, 2000])
    slip_per_flow = H * (1200**3 / (E * T * 500**3) + 1.2 * 1200 / (G * T * 500))

    # Compatibility at mid-span of the lintels and the bending of the walls, in kN and mm against z / H.
    def derivatives(x, y):
        tension, rate, _, slope = y
        curvature = (w * height**2 * (1 - x) ** 2 / 2 - 1e3 * tension * lever) / (E * inertia)
        stretch = 1e3 * tension * np.sum(1 / areas) / E
        second = (stretch - lever * curvature) / slip_per_flow / 1e3
        return np.array([rate, second * height**2, slope, curvature * height**2])

    mesh = np.linspace(0, 1, 200)
    exact = solve_bvp(derivatives, lambda a, b: [b[0], *a[1:]], mesh, np.zeros((4, 200)), tol=1e-6).sol
    result = continuous_medium(UNEQUAL, w)
    assert result.axial[2].to_numpy() == pytest.approx(1e3 * exact(np.arange(12) / 12)[0], rel=1e-5)
    assert result.sway.to_numpy() == pytest.approx(exact(np.arange(1, 13) / 12)[2], rel=1e-5)


@pytest.mark.parametrize("depth", [200, 500, 1000])
def test_the_frame_converges_on_the_continuous_medium(depth):
    def ratios(storeys):
        # Thinner lintels keep k alpha H the same, so that only the number of lintels changes.
        walls = replace(UNEQUAL, lintel_depth=depth * (12 / storeys) ** (2 / 3), storeys=storeys)
        frame = coupled_frame(walls, lumped(walls, 5), shear_deformation=False)
        medium = continuous_medium(walls, 5, lintel_shear=False)
        results = [
            [r.sway.iloc[-1], r.coupling, r.lintel_shear.loc[storeys // 3, 1]] for r in (frame, medium)
        ]
        return np.divide(*results)

    # The gap is a series in 1 / storeys, so three heights extrapolate to infinitely many lintels.
    extrapolated = (8 * ratios(96) - 6 * ratios(48) + ratios(24)) / 3
    assert extrapolated == pytest.approx([1, 1, 1], abs=0.001)


def test_no_lintels_leave_two_cantilevers():
    walls = replace(UNEQUAL, lintel_depth=0)
    inertia = T * (3000**3 + 2000**3) / 12
    frame = coupled_frame(walls, [0] * 11 + [1e4], shear_deformation=False)
    assert frame.sway[12] == pytest.approx(1e4 * (12 * H) ** 3 / (3 * E * inertia))
    assert frame.moment.loc[1].tolist() == pytest.approx(1e4 * 12 * H * np.array([27, 8]) / 35)
    assert frame.coupling == pytest.approx(0, abs=1e-9)
    assert continuous_medium(walls, 5).sway[12] == pytest.approx(5 * (12 * H) ** 4 / (8 * E * inertia))


def test_very_stiff_lintels_make_one_section():
    walls = CoupledWalls([2000, 2000], [200], 2800, 100)
    whole = T * (4200**3 - 200**3) / 12
    sway = continuous_medium(walls, 1, lintel_shear=False).sway[100]
    assert sway == pytest.approx((100 * H) ** 4 / (8 * E * whole), rel=1e-4)


def test_three_walls_are_in_equilibrium_in_every_storey():
    walls = CoupledWalls([1500, 3000, 1500], [900, 900], 600, 5)
    forces = np.array([1, 2, 3, 4, 5]) * 1e3
    result = coupled_frame(walls, forces)
    overturning = [forces[k:] @ (H * np.arange(1, 6 - k)) for k in range(5)]
    resisting = result.moment.sum(axis=1) + result.axial @ [750, 3900, 7050]
    assert resisting.tolist() == pytest.approx(overturning, rel=1e-6)
    assert result.lintel_shear[1].tolist() == pytest.approx(result.lintel_shear[2].tolist(), rel=1e-6)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: CoupledWalls([3, 2], [1], 500, 4), "Is it in m"),
        (lambda: CoupledWalls([3000], [], 500, 4), "two or more"),
        (lambda: CoupledWalls([3000, 2000], [900, 900], 500, 4), "1 in all"),
        (lambda: replace(UNEQUAL, lintel_depth=0.5), "Is it in m"),
        (lambda: replace(UNEQUAL, lintel_depth=3000), "lintel_depth"),
        (lambda: replace(UNEQUAL, storeys=2.5), "whole number"),
        (lambda: coupled_frame(UNEQUAL, [1e3]), "12 in all"),
        (lambda: continuous_medium(CoupledWalls([2000] * 3, [900] * 2, 500, 4), 5), "two walls"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
