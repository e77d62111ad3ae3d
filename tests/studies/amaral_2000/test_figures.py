"""The numbers behind the figures and captions of the notebooks."""

import re

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools import InputError
from thesis_tools.figures.cantilever_sketches import sketch_plane_of_bending
from thesis_tools.figures.curvature_sketches import sketch_compressed_zone
from thesis_tools.figures.design_charts import plot_design_chart
from thesis_tools.figures.moment_curvature import plot_domains, plot_moment_curvature, plot_standard_column
from thesis_tools.figures.section_sketches import sketch_section
from thesis_tools.figures.style import RED
from thesis_tools.sections import section_forces
from thesis_tools.studies.amaral_2000 import audit_example, example, table_section
from thesis_tools.widgets import amaral_2000 as explorers


@pytest.fixture
def ax():
    return Figure().subplots()


def line(ax, label):
    return next(line for line in ax.lines if line.get_label().startswith(label))


def test_the_chart_gives_her_reading_for_example_2(ax):
    mu, nu = plot_design_chart(table_section(0), omegas=[0.93], ax=ax).lines[0].get_data()
    assert np.interp(0.88, nu, mu) == pytest.approx(0.33, abs=0.005)


@pytest.mark.parametrize("method", ["standard", "general"])
def test_a_slender_chart_ends_at_the_tangent_modulus_load(ax, method):
    # Plain concrete: nu = 0.85 (2u - u^2) meets pi^2 Et / slenderness^2 with Et = 850 (1 - u).
    stiffness = np.pi**2 * 850 / 100**2
    u = min(np.roots([0.85, -1.7 - stiffness, stiffness]))
    plot_design_chart(table_section(0), slenderness=100, method=method, omegas=[0], ax=ax)
    assert ax.lines[0].get_ydata()[-1] == pytest.approx(stiffness * (1 - u), abs=0.85 / 31)


def test_the_yield_marker_is_the_kink_of_table_5_1(ax):
    section = table_section(1)
    plot_moment_curvature(section, 0.5 * section.unit_force, ax=ax)
    assert line(ax, "yield in compression").get_xdata() == pytest.approx([4.414], abs=0.03)


def test_the_widest_gap_stands_on_the_second_order_line(ax):
    section = table_section(1)
    plot_standard_column(section, 0.5 * section.unit_force, 100 * section.h / np.sqrt(12), ax=ax)
    (curvature, _), (second_order, _) = line(ax, "widest gap").get_data()
    assert curvature == pytest.approx(4.414, abs=0.03)
    assert second_order == pytest.approx(0.5 * 100**2 / 120 * curvature / 1000)


def test_creep_moves_pivots_b_and_c_but_not_a(ax):
    plot_domains(table_section(0.5, creep=2), ax=ax)
    pivots = [text.xy for text in ax.texts if text.get_text() in "ABC"]
    assert np.array(pivots) == pytest.approx(np.array([(-10, 0.9), (10.5, 0), (6, 3 / 7)]))


def test_an_array_of_sections_is_refused(ax):
    with pytest.raises(InputError, match="one case"):
        plot_design_chart(table_section([0.2, 0.4]), ax=ax)


@pytest.mark.parametrize(
    ("explorer", "settings", "words"),
    [
        (explorers.limit_point_explorer, {"omega": 1, "nu": 1, "slenderness": 120, "beta": 0}, "alone"),
        (explorers.construction_explorer, {"slenderness": 160}, "alone"),
        (explorers.construction_explorer, {"slenderness": 30}, "crushing"),
        (explorers.search_explorer, {"omega": 1, "nu": 0.7}, "“último” 3.684 ‰"),
        (explorers.section_explorer, {"omega": 0.1, "nu": 1}, "crushed at ν = 0.95"),
        (explorers.domain_explorer, {"omega": 0.1, "nu": -0.5}, "from -0.10 to 0.95"),
    ],
)
def test_captions_in_the_corners(explorer, settings, words):
    assert words in explorer._render(settings)[1]


@pytest.mark.parametrize(
    ("number", "axis", "creep"), [(1, "as printed", 0), (2, "strong", 1), (3, "weak", 3)]
)
def test_the_auditor_reads_from_its_curves_the_steel_that_the_audit_solves_for(number, axis, creep):
    settings = {"number": number, "axis": axis, "true_arm": True, "creep": creep}
    caption = explorers.example_auditor._draw(Figure(), **settings)
    solved = audit_example(number, axis=axis, printed_arm=False, creep=creep)["As_cm2"]
    for method, area in solved.items():
        assert float(re.search(rf"{method} (\d+)", caption)[1]) == pytest.approx(area, abs=0.7)


@pytest.mark.parametrize(("axis", "faces"), [("weak", 0), ("strong", 1)])
def test_the_bars_are_drawn_on_the_two_faces_that_resist_the_sway(ax, axis, faces):
    sketch_plane_of_bending(example(1).section(axis), ax=ax)
    (bars,) = (line for line in ax.lines if line.get_marker() == "o")
    assert len(set(bars.get_data()[faces])) == 2


def test_the_compressed_zone_ends_at_the_neutral_axis_and_only_yielding_bars_are_red(ax):
    section = table_section(0.5)
    sketch_compressed_zone(section, section_forces(section, 0.0035, 0.0035 / 210), ax=ax)
    assert ax.patches[1].get_xy()[:, 1].min() == pytest.approx(-0.7)
    assert [line.get_color() == RED for line in ax.lines] == [True, False]


@pytest.mark.parametrize("bars", [3, 4])
def test_an_eccentric_load_is_drawn_on_the_axis_of_symmetry(ax, bars):
    sketch_section(table_section(0.5), bars_per_layer=bars, eccentricity=55, ax=ax)
    (cross,) = (line for line in ax.lines if line.get_marker() == "x")
    assert cross.get_xydata().tolist() == [[800 / 2, 55 - 300 / 2]]
