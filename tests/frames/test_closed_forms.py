"""Single bars and portals against the formulas of elastic stability."""

import numpy as np
import pytest
from scipy.optimize import brentq

from thesis_tools.frames import BarSection, Frame

L, E = 4000.0, 30_000.0
SLENDER = BarSection.rectangle(200, 400, E, shear=False)
DEEP = BarSection.rectangle(900, 1200, E)
EULER = np.pi**2 * E * SLENDER.Iz / L**2


def column(section=SLENDER, pieces=1):
    frame = Frame()
    nodes = frame.add_nodes(np.linspace((0, 0, 0), (0, 0, L), pieces + 1))
    bars = frame.add_bars(nodes[:-1], nodes[1:], section)
    frame.support(nodes[0])
    frame.load_nodes("P", nodes[-1], fz=-1)
    return frame, nodes[-1], bars


def test_rectangle_has_the_tabulated_torsion_constants():
    sections = BarSection.rectangle(100, np.array([100, 200, 400]), E)
    assert pytest.approx([0.141, 0.229, 0.281], abs=5e-4) == sections.J / (sections.A * 100**2)


def test_cantilever_in_all_six_directions_with_shear_and_stiffness_factors():
    frame, tip, _ = column(DEEP.scaled(A=0.9, Iy=0.8, Iz=0.4, J=0.15))
    frame.load_nodes("W", tip, fx=1e3, fy=2e3, fz=-3e3, mz=4e6)
    EIy, EIz, GAs = 0.8 * E * 900 * 1200**3 / 12, 0.4 * E * 1200 * 900**3 / 12, E / 2.4 * 900 * 1000
    result = frame.linear("W")
    assert result.displacements[tip] == pytest.approx(
        [
            1e3 * (L**3 / (3 * EIz) + L / GAs),
            2e3 * (L**3 / (3 * EIy) + L / GAs),
            -3e3 * L / (0.9 * E * 900 * 1200),
            -2e3 * L**2 / (2 * EIy),
            1e3 * L**2 / (2 * EIz),
            4e6 * L / (0.15 * E / 2.4 * DEEP.J),
        ]
    )
    assert result.reactions[0] == pytest.approx([-1e3, -2e3, 3e3, 2e3 * L, -1e3 * L, -4e6])
    assert result.axial_forces[0] == pytest.approx([3e3, 3e3])
    assert result.global_end_forces[0, 0] == pytest.approx(result.reactions[0])


@pytest.mark.parametrize(
    ("hinged", "moments", "shears", "sag"),
    [
        (None, (1 / 12, 1 / 12), (1 / 2, 1 / 2), 1 / 384),
        ("end", (1 / 8, 0), (5 / 8, 3 / 8), 1 / 192),
        ("start", (0, 1 / 8), (3 / 8, 5 / 8), 1 / 192),
        ("both", (0, 0), (1 / 2, 1 / 2), 5 / 384),
    ],
)
def test_uniformly_loaded_beam_with_each_release(hinged, moments, shears, sag):
    frame = Frame()
    ends = frame.add_nodes([(0, 0, 0), (0.6 * L, 0.8 * L, 0)])
    beam = frame.add_bars(*ends, SLENDER)
    frame.support(ends)
    if hinged:
        frame.release(beam, hinged)
    frame.load_bars("G", beam, wz=-10)
    result = frame.linear("G")
    assert result.end_forces[beam, :, 4] * (-1, 1) / (10 * L**2) == pytest.approx(moments)
    assert result.reactions[:, 2] / (10 * L) == pytest.approx(shears)
    assert result.along_bars(0.5)[beam, 0] == pytest.approx([0, 0, -sag * 10 * L**4 / (E * SLENDER.Iy)])


@pytest.mark.parametrize("position", [0, 0.3, 1])
def test_point_load_on_a_fixed_beam(position):
    frame, top, bar = column()
    frame.support(top)
    frame.load_bars_at("Q", bar, position, fx=1e3, fz=-2e3)
    a, b = position, 1 - position
    reactions = frame.linear("Q").reactions
    assert reactions[:, 4] == pytest.approx([-1e3 * L * a * b**2, 1e3 * L * a**2 * b], abs=0.01)
    assert reactions[:, 0] == pytest.approx([-1e3 * b**2 * (1 + 2 * a), -1e3 * a**2 * (1 + 2 * b)], abs=1e-5)
    assert reactions[:, 2] == pytest.approx([2e3 * b, 2e3 * a])


@pytest.mark.parametrize("share", [-50, -1, 1e-9, 0.01, 0.5, 0.999])
def test_cantilever_beam_column_in_tension_and_compression(share):
    frame, tip, _ = column()
    frame.load_nodes("H", tip, fx=1e3)
    P = share * EULER / 4
    u = L * np.emath.sqrt(P / (E * SLENDER.Iz))
    result = frame.p_delta({"P": P, "H": 1})
    assert -result.reactions[0, 4] == pytest.approx(1e3 * L * (np.tan(u) / u).real, rel=1e-9)
    assert -result.reactions[0, 4] == pytest.approx(1e3 * L + P * result.displacements[tip, 0], rel=1e-9)


def test_without_bowing_the_sway_is_a_geometric_series():
    frame, tip, _ = column()
    frame.load_nodes("H", tip, fx=1e3)
    critical = 3 * E * SLENDER.Iz / L**2
    sway = frame.p_delta({"P": 0.6 * critical, "H": 1}, bowing=False).displacements[tip, 0]
    assert sway == pytest.approx(frame.linear("H").displacements[tip, 0] / (1 - 0.6))
    assert frame.buckling("P", bowing=False).factor == pytest.approx(critical)


@pytest.mark.parametrize("hinged", [False, True])
def test_one_bar_with_span_loads_equals_ten_with_a_node_at_the_load(hinged):
    results = []
    for pieces in (1, 10):
        frame, top, bars = column(DEEP, pieces)
        frame.support(top, "ux uy rx ry")
        if hinged:
            frame.release(bars[-1], "end")
        frame.load_bars("W", bars, wx=20, wy=-5)
        if pieces == 1:
            frame.load_bars_at("W", bars, 0.3, fx=4e4, fy=1e4)
        else:
            frame.load_nodes("W", 3, fx=4e4, fy=1e4)
        results.append(frame.p_delta({"P": 1.2e9, "W": 1}).reactions[[0, top]])
    assert results[0] == pytest.approx(results[1], rel=1e-8, abs=1e-3)
    assert abs(results[0][0, 4]) > 1.2 * abs(frame.linear("W").reactions[0, 4])


@pytest.mark.parametrize("pieces", [1, 2, 15])
@pytest.mark.parametrize(
    ("held", "hinges", "length_factor"),
    [
        ("", (), 2),
        ("rx ry", (), 1),
        ("ux uy", (), 0.699156),
        ("ux uy rx ry", (), 0.5),
        ("ux uy rx ry", ("end",), 0.699156),
        ("ux uy rx ry", ("start", "end"), 1),
    ],
)
def test_euler_loads_need_no_mesh(held, hinges, length_factor, pieces):
    frame, top, bars = column(pieces=pieces)
    if held:
        frame.support(top, held)
    for end in hinges:
        frame.release(bars[0 if end == "start" else -1], end)
    assert frame.buckling("P").factor == pytest.approx(EULER / length_factor**2, rel=2e-6)


def test_shear_lowers_the_buckling_load_as_engesser_found():
    frame, tip, _ = column(DEEP)
    euler = np.pi**2 * E * DEEP.Iz / (2 * L) ** 2
    buckling = frame.buckling("P")
    assert buckling.factor == pytest.approx(euler / (1 + euler / (DEEP.G * DEEP.Ay)))
    assert buckling.displacements[tip, :3] == pytest.approx([1, 0, 0], abs=1e-9)


def test_a_propped_bar_with_shear_buckles_alike_hinged_or_free_to_turn():
    hinged, top, bar = column(DEEP)
    hinged.support(top, "ux uy rx ry")
    hinged.release(bar, "end")
    turning, top, _ = column(DEEP)
    turning.support(top, "ux uy")
    assert hinged.buckling("P").factor == pytest.approx(turning.buckling("P").factor, rel=1e-7)
    assert (hinged.buckling("P").bar, turning.buckling("P").bar) == (0, None)


def test_a_column_buckles_under_its_own_weight_at_greenhills_load():
    frame, _, bars = column(pieces=40)
    frame.load_bars("G", bars, wz=-1)
    assert frame.buckling("G").factor == pytest.approx(7.837 * E * SLENDER.Iz / L**3, rel=5e-4)


def test_portal_sways_at_the_load_of_its_characteristic_equation():
    frame = Frame()
    nodes = frame.add_nodes([(0, 0, 0), (0, 0, L), (1.5 * L, 0, L), (1.5 * L, 0, 0)])
    section = BarSection.rectangle(300, 300, E, shear=False).scaled(A=1e6)
    frame.add_bars(nodes[:-1], nodes[1:], section)
    frame.support(nodes[[0, 3]])
    frame.support(nodes[1:3], "uy")
    frame.load_nodes("P", nodes[1:3], fz=-1)
    u = brentq(lambda u: u / np.tan(u) + 6 / 1.5, 1.6, 3.1)
    assert frame.buckling("P").factor == pytest.approx(u**2 * E * section.Iy / L**2, rel=1e-6)


def test_tension_never_buckles():
    assert column()[0].buckling({"P": -1}).factor == np.inf
