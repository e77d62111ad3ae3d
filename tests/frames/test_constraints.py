"""Ties, diaphragms, load cases, and what the frame refuses."""

import doctest

import numpy as np
import pytest

from thesis_tools._errors import InputError, SolverError
from thesis_tools.frames import BarSection, Frame, _factorisation, _frame, _system

H, E = 3000.0, 30_000.0
SQUARE = BarSection.rectangle(300, 300, E, shear=False)
SWAY = 3 * E * SQUARE.Iy / H**3
EULER = np.pi**2 * E * SQUARE.Iy / (2 * H) ** 2
PLAN = np.array([(0, 0, 0), (6000, 0, 0), (6000, 4000, 0), (0, 4000, 0)], float)


@pytest.fixture(autouse=True, params=["banded", "sparse"])
def either_factorisation(request, monkeypatch):
    if request.param == "sparse":
        monkeypatch.setattr(_factorisation, "BANDED_WORK_LIMIT", -1)


def four_columns(held="ux uy uz rx ry rz"):
    frame = Frame()
    feet = frame.add_nodes(PLAN, list("abcd"))
    heads = frame.add_nodes(PLAN + np.array([0, 0, H]), list("ABCD"))
    frame.add_bars(feet, heads, SQUARE, ["P1", "P2", "P3", "P4"])
    frame.support(feet, held)
    frame.load_nodes("P", heads, fz=-1)
    return frame, heads


def test_the_example_in_the_docstring():
    assert doctest.testmod(_frame) == (0, 6)


def test_a_diaphragm_shares_force_and_torque_by_stiffness():
    frame, heads = four_columns()
    master = frame.diaphragm(heads)
    frame.load_nodes("W", "A", fx=1e4)
    twist = 1e4 * 2000 / (4 * SWAY * (3000**2 + 2000**2) + 4 * SQUARE.G * SQUARE.J / H)
    result = frame.linear("W")
    assert result.displacements[master] == pytest.approx([1e4 / (4 * SWAY), 0, 0, 0, 0, twist])
    assert result.displacement("C")[:2] == pytest.approx([1e4 / (4 * SWAY) - 2000 * twist, 3000 * twist])
    assert frame.unknowns == 4 * 3 + 3


def test_a_supported_master_takes_the_reaction_of_the_whole_floor():
    frame, heads = four_columns()
    frame.support(frame.diaphragm(heads, "B"), "ux uy rz")
    frame.load_nodes("W", "D", fx=1e4, fy=2e4)
    assert frame.linear("W").reaction("B") == pytest.approx([-1e4, -2e4, 0, 0, 0, 1e4 * 4000 + 2e4 * 6000])


def test_chained_ties_and_chained_diaphragms():
    frame, _ = four_columns()
    frame.tie(["A", "B", "C"], ["B", "C", "D"], "ux")
    frame.load_nodes("W", "A", fx=1e4, fy=1e4)
    moved = frame.linear("W").displacement(list("ABCD"))
    assert moved[:, :2] * SWAY == pytest.approx(np.array([(2500, 1e4), (2500, 0), (2500, 0), (2500, 0)]))

    whole, heads = four_columns()
    whole.diaphragm(heads)
    halves, _ = four_columns()
    halves.diaphragm([halves.diaphragm(["A", "B"]), halves.diaphragm(["C", "D"])])
    for frame in (whole, halves):
        frame.load_nodes("W", "A", fx=1e4)
    assert halves.linear("W").end_forces == pytest.approx(whole.linear("W").end_forces, abs=1e-6)


def test_a_tie_to_a_support_or_to_a_diaphragm():
    frame, _ = four_columns()
    frame.tie("A", "d", "uy")
    frame.diaphragm(["B", "C"])
    frame.tie("D", "C", "ux")
    frame.load_nodes("W", "A", fy=1e4)
    frame.load_nodes("W", "D", fx=1e4)
    result = frame.linear("W")
    assert result.reaction("d")[1] == pytest.approx(-1e4)
    assert result.displacement("D")[0] == result.displacement("C")[0] > 0
    assert result.reactions[:, 0].sum() == pytest.approx(-1e4)


def test_a_leaning_column_borrows_its_stability():
    frame, _ = four_columns()
    frame.release("P2", "both")
    frame.support("B", "rx ry uy")
    frame.tie("A", "B", "ux")
    frame.load_nodes("lean", "B", fz=-1)
    assert frame.buckling("lean").factor == pytest.approx(SWAY * H)


def test_combinations_and_new_cases_use_one_factorisation(monkeypatch):
    calls = []
    monkeypatch.setattr(_system, "factorise", lambda k: calls.append(k) or _factorisation.factorise(k))
    frame, heads = four_columns()
    gravity = frame.linear("P")
    frame.load_bars("W", ["P1", "P2"], wy=[1, 2], local=True)
    frame.load_nodes("W", heads, my=1e5)
    wind, both = frame.linear("W"), frame.linear({"P": 1.4, "W": 0.84})
    assert both.end_forces == pytest.approx(1.4 * gravity.end_forces + 0.84 * wind.end_forces, abs=1e-6)
    assert wind.end_force("P2")[0, 1] == pytest.approx(-2 * H)
    frame.clear_loads("W")
    assert not frame.linear("W").displacements.any()
    assert len(calls) == 1


def test_a_change_to_the_structure_is_seen_and_leaves_old_results_alone():
    frame, _ = four_columns()
    frame.load_nodes("W", "A", fx=1e4)
    before = frame.linear("W")
    frame.support("A", "ry")
    assert frame.linear("W").displacement("A")[0] == pytest.approx(before.displacement("A")[0] / 4)


def test_a_mechanism_is_named_by_node_and_direction():
    frame, _ = four_columns()
    frame.release("P3", "start", "ry")
    with pytest.raises(SolverError, match=r"mechanism.*direction uy of node 'C' at \(6000, 4000, 3000\)"):
        frame.linear("P")
    frame, _ = four_columns()
    frame.release("P2", "end", "rx")
    with pytest.raises(SolverError, match="direction rz of node 'B'"):
        frame.buckling("P")


@pytest.mark.parametrize("seed", range(20))
def test_rounding_does_not_hide_a_mechanism(seed):
    frame = Frame()
    nodes = frame.add_nodes(np.random.default_rng(seed).uniform(0, 9000, (30, 3)))
    frame.add_bars(nodes[:-1], nodes[1:], SQUARE)
    frame.support(nodes[[0, -1]], "ux uy uz")
    frame.load_nodes("P", 5, fz=-1)
    with pytest.raises(SolverError, match="mechanism"):
        frame.linear("P")
    frame.support(0)
    assert frame.linear("P").reactions[:, 2].sum() == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize("times", [1.001, 2, 10, 40])
def test_a_load_past_buckling_names_the_factor_reached(times):
    frame, _ = four_columns()
    with pytest.raises(SolverError, match=f"buckles at {1 / times:.4g} times these loads.* of node '[A-D]'"):
        frame.p_delta({"P": times * EULER})


def test_a_strut_that_buckles_between_held_nodes_is_named():
    frame, heads = four_columns()
    frame.support(heads, "ux uy rx ry")
    frame.release("P3", "both")
    with pytest.raises(SolverError, match=r"buckles at 0\.5 times these loads, in bar 'P3'"):
        frame.p_delta({"P": 8 * EULER})


@pytest.mark.parametrize(
    ("misuse", "message"),
    [
        (lambda f: f.add_nodes((1, 2, 3), "stray"), r"node 'stray' at \(1, 2, 3\) mm is disconnected"),
        (lambda f: f.add_nodes(np.ones((9, 3))), "and 4 more nodes"),
        (lambda f: f.add_nodes((1, 2, 3), "A"), "already a node 'A'"),
        (lambda f: f.add_nodes(PLAN[:2], ["x", "x"]), "already a node 'x'"),
        (lambda f: f.add_nodes(PLAN, "x"), "1 names were given for 4 nodes"),
        (lambda f: f.add_nodes((1, 2)), "X, Y and Z"),
        (lambda f: f.add_nodes((1, np.nan, 2)), r"coordinates\[1\] is missing"),
        (lambda f: f.add_bars("A", "B", SQUARE, "P1"), "already a bar 'P1'"),
        (
            lambda f: f.add_bars("A", "A", SQUARE, "V1"),
            "bar 'V1', from node 'A' to node 'A', has zero length",
        ),
        (lambda f: f.add_bars("A", "Z", SQUARE), "no node named 'Z'"),
        (lambda f: f.add_bars(0, -1, SQUARE), "no node -1"),
        (lambda f: f.add_bars(0, 1.0, SQUARE), "number or the name"),
        (lambda f: f.add_bars([0, 1], [1, 2, 3], SQUARE), "shapes do not match"),
        (lambda f: f.add_bars("A", "B", SQUARE, y_axis=(1, 0, 0)), "lies along bar 4"),
        (lambda f: f.add_bars("A", "B", SQUARE.scaled(A=np.ones(2))), "more sections"),
        (lambda f: f.support("A", "x"), "direction = 'x'"),
        (lambda f: f.release("P1", "top"), "end = 'top'"),
        (lambda f: f.release("P1", "end", "ux"), "one of 'rx', 'ry', 'rz'"),
        (lambda f: f.diaphragm(["A", "b"]), "its diaphragm is at Z = 0"),
        (lambda f: (f.diaphragm(["A", "B"]), f.diaphragm(["B", "C"])), "'B' already follows"),
        (lambda f: (f.diaphragm("A", "B"), f.diaphragm("B", "A")), "follows itself"),
        (lambda f: (f.diaphragm(["A", "B"]), f.support("A", "ux")), "support the master instead"),
        (lambda f: (f.diaphragm(["A", "B"]), f.tie("A", "B", "uy")), "remove the tie"),
        (lambda f: f.load_nodes("P", f.diaphragm(["A", "B"]), fz=-1), "carries only fx, fy and mz"),
        (lambda f: f.load_nodes("P", "A", fz=[1, 2]), r"fz has shape \(2,\)"),
        (lambda f: f.load_bars("P", "P1", wx=np.inf), "wx = inf"),
        (lambda f: f.load_bars_at("P", "P1", 1500, fx=1), "position = 1500"),
        (lambda f: f.linear("Q"), r"no load case 'Q'; the frame has \['P'\]"),
        (lambda f: f.linear(["P"]), "a factor for each name"),
        (lambda f: f.linear({"P": np.nan}), "factor on P is missing"),
        (lambda f: Frame().linear("P"), "no bars"),
        (lambda f: BarSection.rectangle(0.2, 0.4, E), r"b = 0\.2.*Is it in m\?"),
        (lambda f: BarSection.rectangle(200, 400, 30e9), "Is it in Pa"),
        (lambda f: BarSection.rectangle(200, 400, 30), "Is it in GPa"),
        (lambda f: SQUARE.scaled(J=0), "factor on J = 0"),
    ],
)
def test_refusals_name_the_culprit(misuse, message):
    frame, _ = four_columns()
    with pytest.raises(InputError, match=message):
        (misuse(frame), frame.linear("P"))
