from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from thesis_tools import InputError
from thesis_tools.columns import (
    Column,
    column_steel,
    general_method,
    general_method_moment,
    successive_deflections,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import BarLayer, RectangularSection, moment_curvature, rupture, squash_load
from thesis_tools.units import kN

BARS = 3 * np.pi * 5**2
# The curve is tabulated at some thirty curvatures, and its chords lie a little below it.
TABULATION = 2e-3


def section(top=BARS, bottom=BARS, **concrete):
    law = Concrete(40, edition=2014, long_term_factor=1, **concrete)
    layers = [BarLayer(top, 35), BarLayer(bottom, 85)]
    return RectangularSection(250, 120, layers, law, Steel(500), deduct_bars=False)


def stands(made, load, height, base, top, support, limits=None):
    """Another method: iterate on finite-difference deflections until they settle or a section fails."""
    up, down = (moment_curvature(s, load, samples=400) for s in (made, made.flipped()))
    moments, curvatures = np.r_[-down.moment[::-1], up.moment], np.r_[-down.curvature[::-1], up.curvature]
    x, step = np.linspace(0, height, 201, retstep=True)
    first_order = moment = np.interp(x, [0, height], [base, top])
    least, most = limits or (moments.min(), moments.max())
    for _ in range(20_000):
        if moment.max() > most or moment.min() < least:
            return False
        curvature = np.interp(moment, moments, curvatures) * np.r_[0.5, np.ones(200)]
        offset = np.r_[0, np.cumsum(np.cumsum(curvature[:-1]))] * step**2
        lever = offset[-1] * (1 if support == "cantilever" else x / height) - offset
        moment, before = first_order + load * lever, moment
        if np.abs(moment - before).max() < 1e-8 * moments.max():
            return True
    raise AssertionError("the reference did not settle")


def test_the_reference_column_fails_by_instability_at_the_load_other_programs_give():
    failure = general_method(Column(section(), 3000, 30))
    assert failure.load == pytest.approx(228.1 * kN, rel=0.003)
    assert failure.mode == "instability"


@pytest.mark.parametrize("support", ["pinned", "cantilever"])
@pytest.mark.parametrize("top", [30, 12, 0, -20, 45])
@pytest.mark.parametrize("made", [section(), section(creep=2), section(top=60, bottom=600)])
def test_the_load_is_where_iterated_deflections_stop_settling(made, top, support):
    load = general_method(Column(made, 2600, 30), top_eccentricity=top, support=support).load
    height = 2600 if support == "pinned" else 1300
    for share, expected in ((0.997, True), (1.003, False)):
        force = share * load
        assert stands(made, force, height, 30 * force, top * force, support) is expected


@pytest.mark.parametrize("support", ["pinned", "cantilever"])
@pytest.mark.parametrize("ratio", [1, 0.5, 0, -0.5])
def test_so_is_the_moment_under_a_constant_force(ratio, support):
    force, height = 250 * kN, 3000 if support == "pinned" else 1500
    moment = general_method_moment(section(), force, 3000, moment_ratio=ratio, support=support)
    for share, expected in ((0.995, True), (1.005, False)):
        base = share * moment.first_order_moment
        assert stands(section(), force, height, base, ratio * base, support) is expected


def test_a_centred_column_buckles_at_the_tangent_modulus_load():
    def force(strain):
        return 40 * (1 - (1 - strain / 0.002) ** 2) * 250 * 120 + 210e3 * strain * 2 * BARS

    def euler(strain):
        stiffness = 2 * 40 / 0.002 * (1 - strain / 0.002) * 250 * 120**3 / 12 + 210e3 * 2 * BARS * 25**2
        return np.pi**2 * stiffness / 3000**2

    expected = force(brentq(lambda strain: force(strain) - euler(strain), 0, 0.002))
    assert general_method(Column(section(), 3000, 0)).load == pytest.approx(expected, rel=TABULATION)


@pytest.mark.parametrize(("e", "bars", "mode"), [(30, BARS, "crushing"), (2000, 30, "steel strain")])
def test_a_stub_reaches_the_strength_of_its_section(e, bars, mode):
    made = section(bars, bars)
    failure = general_method(Column(made, 40, e))
    assert failure.load * e == pytest.approx(rupture(made, failure.load).moment, rel=TABULATION)
    assert failure.mode == mode


def test_the_path_rises_to_the_failure_load_and_falls_after_it():
    failure = general_method(Column(section(), 3000, 30))
    path = failure.path()
    assert path.load[path.peak] == pytest.approx(failure.load) == path.load.max()
    assert path.load[0] == 0
    assert path.load[-1] < 0.95 * failure.load
    assert np.all(np.diff(path.deflection) > 0)


@pytest.mark.parametrize("support", ["pinned", "cantilever"])
def test_the_deflected_shape_is_in_equilibrium_and_fits_its_curvatures(support):
    failure = general_method(Column(section(), 3000, 30), top_eccentricity=10, support=support)
    shape = failure.deflected_shape(stations=201)
    y, step = shape.deflection, shape.height[1]
    lever, sign = (y, -1) if support == "pinned" else (y[-1] - y, 1)
    assert shape.total_moment == pytest.approx(shape.first_order_moment + shape.load * lever)
    assert sign * np.diff(y, 2) / step**2 == pytest.approx(shape.curvature[1:-1], rel=0.01)


def test_successive_deflections_settle_below_the_failure_load_and_run_away_above():
    column = Column(section(), 3000, 30)
    below, above = successive_deflections(column, np.array([0.95, 1.05]) * 228.1 * kN, cycles=100).T
    assert below[-1] == pytest.approx(below[-2])
    assert above[-1] == np.inf


def test_a_force_beyond_buckling_or_squashing_leaves_no_moment():
    failure = general_method_moment(section(), np.array([900, 5000]) * kN, 6000)
    assert failure.first_order_moment.tolist() == [0, 0]


def test_arrays_give_the_loads_of_single_columns():
    loads = general_method(Column(section(), np.array([[1000], [3000]]), np.array([10, 30, 90]))).load
    assert loads[1, 1] == pytest.approx(general_method(Column(section(), 3000, 30)).load, rel=1e-4)


def test_an_unknown_support_is_named():
    with pytest.raises(InputError, match="support = 'fixed'"):
        general_method(Column(section(), 3000, 30), support="fixed")


@st.composite
def columns(draw, symmetric):
    """Sixty at once, over the allowed ranges, since one costs nearly as much as sixty."""
    rng = np.random.default_rng(draw(st.integers(0, 2**32)))

    def spread(low, high, zeros=0.0):
        return np.exp(rng.uniform(np.log(low), np.log(high), 60)) * (rng.random(60) >= zeros)

    b, h = spread(10, 20_000), spread(10, 20_000)
    cover, top = np.maximum(2, h * spread(0.05, 0.5)), spread(1e-4, 0.09, zeros=0.1)
    bottom = top if symmetric else spread(1e-4, 0.09, zeros=0.1)
    law = draw(st.sampled_from(["parabola-rectangle", "nonlinear"]))
    concrete = Concrete(spread(5, 200), edition=2023, law=law, creep=spread(0.1, 6, zeros=0.5))
    steel = Steel(spread(150, 2000), steel_class=draw(st.sampled_from("AB")))
    layers = [BarLayer(top * b * h, cover), BarLayer(bottom * b * h, h - cover)]
    made = RectangularSection(b, h, layers, concrete, steel, deduct_bars=draw(st.booleans()))
    return Column(made, spread(30, 100_000), spread(1e-3, 50_000, zeros=0.1))


@settings(max_examples=6)
@given(columns(symmetric=False), st.sampled_from(["pinned", "cantilever"]))
def test_it_converges_over_the_whole_allowed_range(column, support):
    top = np.linspace(-1, 1, 60) * column.eccentricity
    failure = general_method(column, top_eccentricity=top, support=support)
    assert np.all((failure.load >= 0) & (failure.load <= squash_load(column.section)))
    assert np.isfinite(failure.deflected_shape(stations=5).deflection).all()


@settings(max_examples=6)
@given(columns(symmetric=True))
def test_a_symmetric_section_never_gains_from_length_or_eccentricity(column):
    length = column.length * np.array([[1], [1.05], [2], [1], [1]])
    eccentricity = column.eccentricity + column.section.h * np.array([[0], [0], [0], [0.01], [0.5]])
    loads = general_method(replace(column, length=length, eccentricity=eccentricity)).load
    assert np.all(loads <= loads[0] * (1 + 1e-4))


def design_section(b=500, h=200, fck=25, cover=40, top=1000, bottom=1000, creep=0):
    concrete, steel = Concrete(fck, edition=2023, gamma_c=1.4, creep=creep), Steel(500, gamma_s=1.15)
    layers = [BarLayer(top, cover), BarLayer(bottom, h - cover)]
    return RectangularSection(b, h, layers, concrete, steel, deduct_bars=False)


def test_an_unsymmetric_column_that_stands_only_with_a_moment_gets_its_largest_one():
    made = design_section(300, 300, 30, top=2000, bottom=400)
    force = 0.98 * general_method(Column(made, 4000, 20)).load
    moment = general_method_moment(made, force, 4000).first_order_moment
    assert moment > 20 * force
    for base, expected in ((0, False), (0.995 * moment, True), (1.005 * moment, False)):
        assert stands(made, force, 4000, base, base, "pinned") is expected


def test_a_cantilever_fails_where_it_first_stops_standing():
    # Under a far larger moment its top moment and its lateral force cancel, which is no second capacity.
    made, force, ratio = design_section(), 600 * kN, np.linspace(1.02, 1.4, 20)
    moments = general_method_moment(made, force, 6500, moment_ratio=ratio, support="cantilever")
    assert np.all(np.diff(moments.first_order_moment) < 0)


@pytest.mark.parametrize(
    ("made", "ratio", "length", "support"),
    [
        (design_section(), 1, 2000, "pinned"),
        (design_section(), 1, 6000, "pinned"),
        (design_section(), -0.8, 3000, "pinned"),
        (design_section(creep=2), 0.3, 3000, "cantilever"),
        (design_section(fck=70), 0.5, 5000, "pinned"),
        (design_section(top=300, bottom=1800), -0.6, 5000, "pinned"),
    ],
)
def test_the_deflection_curve_is_the_route_of_15_3_1_taken_literally(made, ratio, length, support):
    force, height = 900 * kN, length / (1 if support == "pinned" else 2)
    concrete = made.concrete
    stiffer = Concrete(concrete.fc, edition=2014, gamma_c=1.4, long_term_factor=1.1, creep=concrete.creep)
    short_term = replace(made, concrete=replace(concrete, creep=0))
    limits = -rupture(short_term.flipped(), force).moment / 1.1, rupture(short_term, force).moment / 1.1
    options = {"support": support, "curve": "deflection"}
    moment = general_method_moment(made, force, length, moment_ratio=ratio, **options).first_order_moment
    for share, expected in ((0.995, True), (1.005, False)):
        base = share * moment / 1.1
        column = replace(made, concrete=stiffer), force / 1.1, height, base, ratio * base, support
        assert stands(*column, limits) is expected
    e = moment / force
    load = general_method(Column(made, length, e), top_eccentricity=ratio * e, **options).load
    assert load == pytest.approx(force, rel=5e-4)


def test_the_total_moment_in_the_column_of_kimura():
    # Costaneski Neto (2026) finds 291 kN.m under the minimum moment, 201.6 kN.m, at both ends.
    made = design_section(2100, 300, 35, 39.3, 8 * np.pi * 8**2, 8 * np.pi * 8**2)
    path = general_method_moment(made, 8400 * kN, 6000, curve="deflection").path(steps=60)
    rising = slice(path.peak + 1)
    total = np.interp(201.6e6, path.first_order_moment[rising], path.total_moment[rising])
    assert total == pytest.approx(291e6, rel=0.003)


def test_the_steel_of_a_design_by_either_curve():
    # From an independent calculation, given to 0.1 cm2. The table's chords add a little steel: 34.66.
    lengths = np.array([35, 50, 70, 90]) * 200 / np.sqrt(12)
    for curve, areas in (("deflection", [9.5, 12.4, 20.0, 34.6]), ("design", [12.5, 18.0, 29.6, 46.4])):
        steel = column_steel(design_section(), 1200 * kN, 40e6, lengths, curve=curve)
        assert steel / 100 == pytest.approx(areas, abs=0.07)


def test_a_curve_that_does_not_exist_is_named():
    with pytest.raises(InputError, match="curve = 'mean'"):
        general_method(Column(section(), 3000, 30), curve="mean")
    with pytest.raises(InputError, match="parabola-rectangle"):
        general_method(Column(section(law="nonlinear"), 3000, 30), curve="deflection")


@settings(max_examples=3)
@given(columns(symmetric=False), st.sampled_from(["pinned", "cantilever"]))
def test_the_deflection_curve_converges_too(column, support):
    made = replace(column.section, concrete=replace(column.section.concrete, law="parabola-rectangle"))
    top = np.linspace(-1, 1, 60) * column.eccentricity
    failure = general_method(
        replace(column, section=made), top_eccentricity=top, support=support, curve="deflection"
    )
    assert np.all((failure.load >= 0) & (failure.load <= squash_load(made)))
    assert np.isfinite(failure.deflected_shape(stations=5).deflection).all()
