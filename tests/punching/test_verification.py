import json
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.punching import (
    POSITIONS,
    Connection,
    Loads,
    Opening,
    Rules,
    Studs,
    design_studs,
    moment_shares,
    verify,
)
from thesis_tools.units import cm, cm2, kN, kNcm, kNm

DRAFT, CURRENT = Rules(2000), Rules(2023)


def column(position="interior", c1=400, c2=400, d=150, **more):
    return Connection(position, c1, c2, d, **{"fck": 30, "rho": 0.01} | more)


def rings(**changes):
    return Studs.in_rings(**{"per_ring": 16, "rings": 4, "stud_area": 50, "s0": 70, "sr": 100} | changes)


def test_another_librarys_four_cases(outside):
    for case in json.loads(outside("nbr6118-punching/cases.json").read_text()):
        found = _outside_case(case["input"])
        assert {name: found[name] for name in case["expected"]} == pytest.approx(case["expected"], rel=1e-5)


def _outside_case(given):
    d, fck, rho = given["d"] * cm, given.get("fck", 30), given.get("rho", 0.01)
    # Where a case gives a perimeter and no column, the column is the square that has that perimeter.
    side = (given.get("u", 0) * cm - 4 * math.pi * d) / 4
    c1, c2 = (given[name] * cm if name in given else side for name in ("c1", "c2"))
    reach = (given.get("u_outer", 600) * cm - 2 * (c1 + c2)) / (2 * math.pi) - 2 * d
    studs = Studs(given["Asw"] * cm2, given["sr"] * cm, reach, fywd=given["fywd"]) if "Asw" in given else None
    connection = Connection(given.get("position", "interior"), c1, c2, d, fck, rho, studs=studs)
    result = verify(connection, Loads(given.get("FSd", 0) * kN, given.get("MSd", 0) * kNcm), CURRENT)
    line = result["2d"].perimeter
    return {
        **{f"tau_Sd_{contour}": check.tau_Sd for contour, check in result.contours.items()},
        **dict.fromkeys(("u", "u_reduced"), line.u / cm),
        **dict.fromkeys(("Wp", "Wp1"), line.Wp1 / cm2),
        "u0": result["face"].perimeter.u / cm,
        "e_reduced": line.e1 / cm,
        "MSd1": result["2d"].stress.M1,
        "K": moment_shares(connection)[0],
        "ke": CURRENT.size_factor(d),
        "tau_Rd1": CURRENT.tau_Rd1(fck, d, rho),
        "tau_Rd2": result["face"].tau_Rd,
        "tau_Rd3": result["2d"].tau_Rd,
    }


def test_2023_caps_the_size_factor_and_the_steel_and_the_draft_neither():
    assert DRAFT.tau_Rd1(fck=16, d=50, rho=0.04) == pytest.approx(0.13 * 3 * 4)
    assert CURRENT.tau_Rd1(fck=32, d=50, rho=0.04) == pytest.approx(0.13 * 2 * 4)
    assert Rules(2000, rho_cap=0.02).tau_Rd1(fck=32, d=50, rho=0.04) == pytest.approx(0.13 * 3 * 4)
    assert CURRENT.tau_Rd1(27, 800, 0.01) == DRAFT.tau_Rd1(27, 800, 0.01) == pytest.approx(0.13 * 1.5 * 3)


def test_without_partial_factors():
    bare = Rules(2023, gamma_c=1, gamma_s=1)
    assert bare.tau_Rd1(27, 200, 0.01) == pytest.approx(0.182 * 2 * 3)
    assert bare.tau_Rd3(27, 200, 0.01) == pytest.approx(0.14 * 2 * 3)
    assert bare.tau_Rd2(50) == pytest.approx(0.27 * 0.8 * 50)
    assert bare.fywd(150) == pytest.approx(345)


def test_the_stress_in_studs_follows_the_thickness():
    assert DRAFT.fywd(np.array([100, 150, 250, 350, 900])) == pytest.approx([300, 300, 367.5, 435, 435])
    assert DRAFT.fywd(None) == pytest.approx(300)


def test_collapse_steel():
    assert DRAFT.collapse_steel(500 * kN) == pytest.approx(1150)
    assert CURRENT.collapse_steel(500 * kN) == pytest.approx(1725)


def test_inclined_studs_work_by_the_sine():
    upright, leaning = (
        verify(column(studs=Studs(800, 100, 370, inclination=angle)), Loads(kN), DRAFT)["2d"].tau_Rd
        for angle in (90, 30)
    )
    assert upright - leaning == pytest.approx(1.5 * 800 * 300 / 2 / (100 * (1600 + 600 * math.pi)))


@pytest.mark.parametrize("position", ["interior", "corner"])
def test_swapping_the_directions_changes_nothing(position):
    one = verify(column(position, 300, 700, studs=rings()), Loads(200 * kN, 40 * kNm, 190 * kNm), DRAFT)
    other = verify(column(position, 700, 300, studs=rings()), Loads(200 * kN, 190 * kNm, 40 * kNm), DRAFT)
    for contour in one.contours:
        assert one[contour].tau_Sd == pytest.approx(other[contour].tau_Sd)


def test_a_corner_takes_the_worse_direction_and_never_the_sum():
    def stress(M2):
        return verify(column("corner"), Loads(100 * kN, 90 * kNm, M2), DRAFT)["2d"].tau_Sd

    assert stress(0) == stress(89 * kNm) < stress(91 * kNm)


def test_a_circular_column_feels_only_the_resultant_moment():
    found = verify(column(circular=True), Loads(0, -30 * kNm, 40 * kNm), DRAFT)["2d"].tau_Sd
    assert found == pytest.approx(0.6 * 50 * kNm / (1000**2 * 150))


def test_the_integral_along_the_face_is_an_option():
    found = verify(column(), Loads(0, 50 * kNm), Rules(2000, face_modulus="integral"))["face"].tau_Sd
    assert found == pytest.approx(0.6 * 50 * kNm / (1.5 * 400**2 * 150))


def test_an_array_of_mixed_connections_equals_its_cases():
    positions, areas = np.array([*POSITIONS, "edge"]), np.array([500.0, 0, 200, 300])
    loads = Loads(250 * kN, 120 * kNm, 30 * kNm)
    together = verify(column(positions, studs=Studs(areas, 100, 370)), loads, CURRENT)
    for index, (position, area) in enumerate(zip(positions, areas, strict=True)):
        alone = verify(column(position, studs=Studs(area, 100, 370) if area else None), loads, CURRENT)
        assert together.utilisation[index] == pytest.approx(alone.utilisation)
        assert (together.ok[index], together.governing[index]) == (alone.ok, alone.governing)


@pytest.mark.parametrize(
    ("changes", "flags"),
    [
        ({}, set()),
        ({"s0": 75, "sr": 112.5}, set()),
        ({"rings": 2}, {"few_rings"}),
        ({"s0": 76}, {"first_ring_far"}),
        ({"s0": 44}, {"first_ring_near"}),
        ({"sr": 113}, {"rings_far_apart"}),
        ({"per_ring": 13}, {"studs_far_apart"}),
        ({"stud_area": 5}, {"light_studs"}),
    ],
)
def test_each_detailing_limit(changes, flags):
    result = verify(column(h=180, studs=rings(**changes)), Loads(kN), Rules(2000, least_s0=0.3))
    assert set(result.flags) == flags


def test_cases_beyond_the_scope_are_computed_and_flagged():
    result = verify(column(c1=1300, fck=15, studs=Studs(900, 100, 180)), Loads(kN, kNm), DRAFT)
    expected = {
        "long_column",
        "K_beyond_table",
        "fck_below_20",
        "fywd_assumed",
        "few_rings",
        "first_ring_far",
    }
    assert set(result.flags) == expected
    assert result.ok


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: verify(column("edge"), Loads(kN, -5), DRAFT), "M1 = -5 is an outward moment"),
        (
            lambda: verify(column("corner"), Loads(kN, 0, np.array([1, -5])), DRAFT),
            r"M2\[1\] = -5 is an outward",
        ),
        (lambda: column(h=150), "d = 150, but it must be less than the slab thickness"),
        (lambda: column("middle"), "position = 'middle'"),
        (lambda: column(np.array(["edge", "side"])), "position = 'side'"),
        (lambda: Studs(500, None, 370), "sr is missing"),
        (lambda: Studs(500, 10, 37), "sr = 10.*Is it in cm"),
        (lambda: rings(rings=2.5), "whole number"),
        (lambda: column(d=14.75), "d = 14.75.*Is it in cm"),
        (lambda: column(rho=0.86), "rho = 0.86.*percent"),
        (lambda: column("edge", circular=True), "only in the interior"),
        (lambda: column(c2=300, circular=True), "c2 = 300"),
        (lambda: Loads(-1), "F = -1"),
        (lambda: Rules(2014), "edition = 2014"),
        (lambda: verify(column(), Loads(kN), Rules(1978)), "1978 has only"),
        (lambda: verify(column(), Loads(kN), 2023), r"Rules\(2023\)"),
        (lambda: design_studs(column(), Loads(kN), DRAFT, stud_area=50, sr=120), "sr = 120.*112.5"),
    ],
)
def test_impossible_input_is_named(build, message):
    with pytest.raises(InputError, match=message):
        build()


def assert_least_that_works(connection, loads, rules, design):
    def works(**changes):
        counts = {"per_ring": design.per_ring, "rings": design.rings} | changes
        studs = Studs.in_rings(**counts, stud_area=31, s0=design.studs.s0, sr=design.studs.sr)
        result = verify(replace(connection, studs=studs), loads, rules)
        return result.ok and not {"few_rings", "studs_far_apart", "first_ring_far", "rings_far_apart"} & set(
            result.flags
        )

    assert works()
    assert not works(per_ring=design.per_ring - 1)
    assert not works(rings=design.rings - 1, per_ring=1000)


@given(
    position=st.sampled_from(POSITIONS),
    c1=st.floats(300, 600),
    d=st.floats(100, 200),
    eccentricity=st.floats(0, 600),
    overload=st.floats(1.01, 1.7),
)
def test_a_design_passes_and_one_stud_or_ring_fewer_does_not(position, c1, d, eccentricity, overload):
    connection = column(position, c1, d=d, h=d + 30)
    F = overload / verify(connection, Loads(1, eccentricity), CURRENT).utilisation
    loads = Loads(F, F * eccentricity)
    assert_least_that_works(
        connection, loads, CURRENT, design_studs(connection, loads, CURRENT, stud_area=31)
    )


def test_a_design_beside_an_opening():
    connection, loads = column(openings=[Opening(600, 100, 400, 400)]), Loads(650 * kN, 20 * kNm)
    assert_least_that_works(connection, loads, DRAFT, design_studs(connection, loads, DRAFT, stud_area=31))


def test_no_studs_where_none_are_needed_or_none_can_help():
    design = design_studs(column(), Loads(np.array([100, 600, 2000]) * kN), DRAFT, stud_area=50)
    assert list(design.crushes) == [False, False, True]
    assert list(design.rings) == [0, 3, 0]
    assert list(design.per_ring > 0) == [False, True, False]
