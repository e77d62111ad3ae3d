"""Sections of any shape, against published cases, structuralcodes' points, closed forms and invariants."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thesis_tools import InputError, SolverError, _roots
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import (
    BarLayer,
    PolygonSection,
    RectangularSection,
    biaxial_rupture,
    biaxial_steel,
    interaction_surface,
    moment_contour,
    required_steel,
    rupture,
    utilisation,
)
from thesis_tools.units import cm2, kN, kNm

CA50 = Steel(500, gamma_s=1.15)
SQUARE = [(0, 0), (400, 0), (400, 400), (0, 400)]
ELL = np.array([(0, 0), (500, 0), (500, 180), (220, 180), (220, 450), (0, 450)])
ELL_BARS = np.array([(40, 40, 500), (460, 40, 300), (460, 140, 300), (180, 410, 200), (40, 410, 120)])


def grade(fck):
    return Concrete(fck, edition=2023, gamma_c=1.4)


def rectangle(hx=200, hy=500, fck=30, **layout):
    layout = {"cover": 40, "ny": 4, "steel_area": 1608.5} | layout
    return PolygonSection.rectangle(hx, hy, concrete=grade(fck), steel=CA50, deduct_bars=False, **layout)


def ell(fck=30):
    return PolygonSection(ELL, ELL_BARS, grade(fck), CA50)


def test_campos_filho_5_1_hollow_square():
    hole = [(-125, -125), (125, -125), (125, 125), (-125, 125)]
    solid = rectangle(850, 850, 20, cover=50, nx=6, ny=6)
    section = PolygonSection(solid.outline, solid.bars, grade(20), CA50, [hole], deduct_bars=False)
    assert len(section.bars) == 20
    assert biaxial_steel(section, 200 * kN, 500 * kNm, 500 * kNm) / cm2 == pytest.approx(37.29, abs=0.005)


def test_campos_filho_5_2_i_section():
    right = [(475, 0), (475, 100), (425, 150), (425, 950), (700, 1100), (700, 1200)]
    outline = right + [(700 - x, y) for x, y in reversed(right)]
    rows = {50: (275, 325, 375, 425), 80: (275, 325, 375, 425), 110: (325, 375), 1150: range(50, 651, 150)}
    bars = [(x, y, 200) for y, places in rows.items() for x in places]
    section = PolygonSection(outline, bars, grade(20), CA50, deduct_bars=False)
    assert 1 / utilisation(section, 0, 1000 * kNm, 0) == pytest.approx(0.9346, abs=5e-5)


def test_the_result_of_pfoc():
    section = rectangle(403, 715, 20, cover=35, nx=3, ny=3, steel_area=1150)
    assert 1 / utilisation(section, 1150 * kN, 230 * kNm, 86.25 * kNm) == pytest.approx(1.2918, abs=5e-5)


def test_the_points_of_structuralcodes(outside):
    folder = outside("biaxial-sections")
    points = pd.read_csv(folder / "surface-points.csv")
    for name, data in json.loads((folder / "sections.json").read_text()).items():
        materials = {"concrete": grade(data["fck_MPa"]), "steel": CA50, "deduct_bars": False}
        outline = data.get("outline_mm")
        if outline is None:
            outline = PolygonSection.circle(data["diameter_mm"], cover=45, **materials).outline
        section = PolygonSection(outline, data["bars_x_y_area"], **materials)
        assert section.centroid == pytest.approx(data["centroid_mm"], abs=1e-3)
        rows = points[points["section"] == name]
        N, Mx, My = rows["N_kN"] * kN, rows["Mx_kNm"] * kNm, rows["My_kNm"] * kNm
        ours = biaxial_rupture(section, N, rows["gradient_deg"])
        assert (np.hypot(ours.Mx - Mx, ours.My - My) / np.hypot(Mx, My)).max() < 0.002
        assert list(ours.pivot == "C") == list(rows["obtained"] == "pivot C")
        assert utilisation(section, N, Mx, My) == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize("deduct", [True, False])
@pytest.mark.parametrize(
    ("concrete", "steel"),
    [
        (grade(30), CA50),
        (grade(70), CA50),
        (grade(90), CA50),
        (Concrete(25, edition=2014, gamma_c=1.4, creep=1.5), Steel(500, gamma_s=1.15, steel_class="B")),
    ],
)
def test_one_plane_agrees_with_the_rectangular_section(concrete, steel, deduct):
    layers = [BarLayer(400, 40), BarLayer(1200, 450)]
    plane = RectangularSection(300, 500, layers, concrete, steel, deduct_bars=deduct)
    bars = [(x, 500 - layer.depth, layer.area / 2) for layer in layers for x in (50, 250)]
    outline = [(0, 0), (300, 0), (300, 500), (0, 500)]
    section = PolygonSection(outline, bars, concrete, steel, deduct_bars=deduct)
    forces = section.squash_load * np.array([-0.08, 0, 0.2, 0.5, 0.8, 0.9])
    expected, ours = rupture(plane, forces), biaxial_rupture(section, forces, 90)
    assert ours.Mx == pytest.approx(expected.moment, abs=5e-4 * expected.moment.max())
    assert ours.My == pytest.approx(0, abs=1e-3)
    assert ours.curvature == pytest.approx(expected.curvature, rel=3e-3)


def test_steel_in_one_plane_agrees_with_the_rectangular_section():
    plane = RectangularSection.symmetric(
        b=200, h=500, d=460, steel_area=0, concrete=grade(30), steel=CA50, deduct_bars=False
    )
    N, M = np.array([[-300, 0, 800, 2500]]) * kN, np.array([[0], [20], [200]]) * kNm
    assert biaxial_steel(rectangle(ny=2), N, M, 0) == pytest.approx(required_steel(plane, N, M), abs=0.05)


def test_a_triangle_in_uniform_compression_by_hand():
    section = PolygonSection([(0, 0), (600, 0), (0, 300)], [(100, 50, 1000)], grade(28), CA50)
    bar = 1000 * (210_000 * 0.002 - 17)
    assert (section.area, section.centroid) == (90_000, (200, 100))
    assert section.squash_load == pytest.approx(17 * 90_000 + bar)
    squashed = biaxial_rupture(section, section.squash_load, 10)
    assert (squashed.Mx, squashed.My, squashed.curvature) == pytest.approx((-50 * bar, -100 * bar, 0))


def test_a_circle_has_the_area_of_a_circle_and_no_weak_direction():
    section = PolygonSection.circle(400, cover=45, count=48, steel_area=1600, concrete=grade(25), steel=CA50)
    assert section.area == pytest.approx(np.pi * 200**2)
    contour = moment_contour(section, 900 * kN, samples=30)
    radius = np.hypot(contour.Mx, contour.My)
    assert radius.min() / radius.max() > 0.999


def test_the_surface_runs_between_the_limits_and_holds_the_contours():
    section = ell()
    surface = interaction_surface(section, directions=9, planes=15)
    assert surface.Mx.shape == surface.pivot.shape == (9, 15)
    assert surface.axial_force[:, 0] == pytest.approx(-1420 * 500 / 1.15)
    assert surface.axial_force[:, -1] == pytest.approx(section.squash_load)
    inner = np.s_[:, 3:-3]
    again = biaxial_rupture(section, surface.axial_force[inner], surface.direction[inner])
    assert again.Mx == pytest.approx(surface.Mx[inner], abs=10)


def test_the_contour_is_closed_and_takes_an_array_of_forces():
    contour = moment_contour(rectangle(), np.array([0, 620, 2000]) * kN, samples=9)
    assert contour.Mx.shape == (9, 3)
    assert contour.direction[::2, 0] == pytest.approx([0, 90, 180, 270, 360])
    assert contour.My[-1] == pytest.approx(contour.My[0])
    assert list(contour.pivot[2]) == ["A", "B", "C"]
    assert utilisation(rectangle(), [], 1, 1).shape == (0,)


@settings(max_examples=25)
@given(st.floats(0, 360), st.floats(-1e5, 1e5), st.floats(-0.05, 0.8), st.floats(0, 360), st.booleans())
def test_turning_moving_or_relisting_a_section_changes_nothing(turn, shift, level, heading, backwards):
    def turned(points):
        cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
        return points @ np.array([[cos, sin], [-sin, cos]])

    section, offset = ell(), (shift, -shift / 3)
    outline = np.roll(turned(ELL) + offset, 2, axis=0)[:: -1 if backwards else 1]
    bars = np.column_stack([turned(ELL_BARS[:, :2]) + offset, ELL_BARS[:, 2]])
    moved, N = PolygonSection(outline, bars, grade(30), CA50), level * section.squash_load
    moments = 150 * kNm * np.array([np.cos(np.radians(heading)), np.sin(np.radians(heading))])
    expected = utilisation(section, N, *moments[::-1])
    assert utilisation(moved, N, *turned(moments)[::-1]) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("section", [rectangle(), rectangle(140, 1400, 90), ell(), ell(70)])
def test_points_of_the_contour_are_fully_used_and_need_the_steel_that_is_there(section):
    random = np.random.default_rng(1)
    points = biaxial_rupture(
        section, random.uniform(0, 0.85, 60) * section.squash_load, random.uniform(0, 360, 60)
    )
    assert utilisation(section, points.axial_force, points.Mx / 2, points.My / 2) == pytest.approx(
        0.5, rel=1e-5
    )
    steel = biaxial_steel(section, points.axial_force, points.Mx, points.My)
    assert steel == pytest.approx(section.steel_area, rel=1e-3)


@pytest.mark.parametrize(("cover", "cover_y"), [(40, 40), ((40, 70), 70)])
def test_a_rectangle_is_the_polygon_of_its_corners_and_bars(cover, cover_y):
    section, y = rectangle(cover=cover, nx=3, ny=3, steel_area=1600), 250 - cover_y
    places = [(-60, -y), (0, -y), (60, -y), (-60, 0), (60, 0), (-60, y), (0, y), (60, y)]
    assert section.bars == pytest.approx(np.array([(*place, 200) for place in places]))
    assert (section.area, section.centroid) == (100_000, pytest.approx((0, 0)))
    assert not section.bars.flags.writeable
    assert replace(section).squash_load == section.squash_load


def test_a_rectangle_has_the_contour_of_the_same_polygon():
    section = rectangle(nx=3)
    shifted = PolygonSection(
        section.outline + 70, np.add(section.bars, (70, 70, 0)), grade(30), CA50, deduct_bars=False
    )
    assert moment_contour(section, 500 * kN).Mx == pytest.approx(moment_contour(shifted, 500 * kN).Mx, abs=10)


def test_the_ends_of_the_range():
    section = rectangle()
    assert list(utilisation(section, section.squash_load, [0, kNm], 0)) == [0, np.inf]
    assert utilisation(rectangle(steel_area=0), 0, kNm, 0) == np.inf
    assert list(biaxial_steel(section, [0, 100 * kN, 1e5 * kN], 0, 0)) == [0, 0, np.inf]


@pytest.mark.parametrize(
    ("outline", "bars", "holes", "words"),
    [
        ([(0, 0), (400, 400), (400, 0), (0, 400)], [(50, 200, 100)], [], "outline crosses itself"),
        ([(0, 0), (100, 100), (300, 300)], [(50, 50, 100)], [], "encloses no area"),
        ([(0, 0), (100, 100)], [(50, 50, 100)], [], "at least 3"),
        ([(0, 0), (0.4, 0), (0, 0.4)], [(0.1, 0.1, 100)], [], "Is it in m"),
        ([(0, 0), (40, 0), (0, 40)], [(4, 4, 1000)], [], "Is the outline in mm"),
        ([(0, 0), (400, np.nan), (0, 400)], [(50, 50, 100)], [], r"outline\[1, 1\] is missing"),
        (ELL, [(50, 50, 100), (400, 400, 100)], [], r"bars\[1\] at \(400, 400\) is outside"),
        (SQUARE, [(0, 50, 100)], [], "on a face"),
        (SQUARE, [(50, 50, -1)], [], "cannot be negative"),
        (SQUARE, [(50, 50)], [], r"list of \(x, y, area\)"),
        (SQUARE, [(150, 150, 100)], [[(100, 100), (300, 100), (100, 300)]], r"is in holes\[0\]"),
        (SQUARE, [(50, 50, 100)], [[(100, 100), (500, 100), (100, 300)]], "not wholly inside"),
        (SQUARE, [(50, 50, 100)], 2 * [[(100, 100), (300, 100), (100, 300)]], "overlaps"),
    ],
)
def test_an_impossible_section_is_named(outline, bars, holes, words):
    with pytest.raises(InputError, match=words):
        PolygonSection(outline, bars, grade(30), CA50, holes)


def test_a_closed_outline_and_corners_in_line_are_accepted():
    outline = [(0, 0), (100, 0), (200, 0), (400, 0), (400, 400), (0, 400), (0, 0)]
    assert PolygonSection(outline, [(50, 50, 100)], grade(30), CA50).area == 160_000


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (
            lambda: utilisation(rectangle(), [0, 3000 * kN], 0, 0),
            r"N\[1\] = 3000000 N is past the squash load",
        ),
        (lambda: moment_contour(rectangle(), -800 * kN), "more tension than the bars carry"),
        (lambda: utilisation(ell(), 0.99 * ell().squash_load, kNm, 0), "leaves out the origin"),
        (lambda: utilisation(rectangle(), [1, 2], [1, 2, 3], 0), "shapes do not match"),
        (
            lambda: moment_contour(replace(ell(), concrete=Concrete(38, edition=2014, law="nonlinear")), 0),
            "law",
        ),
        (lambda: rectangle(cover=100), "less than half"),
        (lambda: rectangle(nx=2.5), "whole number"),
        (lambda: rectangle(hx=[200, 300]), "one number"),
        (lambda: rectangle(fck=np.array([20, 30])), "one Concrete"),
    ],
)
def test_an_impossible_request_is_named(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_search_that_fails_raises(monkeypatch):
    monkeypatch.setattr(_roots, "_MOST_STEPS", 2)
    with pytest.raises(SolverError, match="rupture plane"):
        utilisation(rectangle(), 620 * kN, 50 * kNm, 20 * kNm)
