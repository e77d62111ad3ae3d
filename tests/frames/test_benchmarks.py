"""Published frames, recorded in kip and inch with Y upwards."""

import json

import numpy as np
import pytest

from thesis_tools.frames import BarSection, Frame

KIP, INCH = 4448.2216, 25.4
KSI = KIP / INCH**2
# Per direction: what a recorded force or movement is in N and mm.
FORCE = np.repeat([KIP, KIP * INCH], 3)
MOVEMENT = np.repeat([INCH, 1], 3)
FORCES, MOVEMENTS = ["FX", "FY", "FZ", "MX", "MY", "MZ"], ["DX", "DY", "DZ", "RX", "RY", "RZ"]


@pytest.fixture(scope="module")
def cases(outside):
    return {case["id"]: case for case in json.loads(outside("frame-benchmarks/cases.json").read_text())}


def section(E, A, Iz, Iy=None, J=1.0, G=1e4):
    return BarSection(
        E * KSI, G * KSI, A * INCH**2, (Iz if Iy is None else Iy) * INCH**4, Iz * INCH**4, J * INCH**4
    )


def recorded_frame(case, y_axis=None):
    frame = Frame()
    frame.add_nodes(INCH * np.array(list(case["nodes"].values())), list(case["nodes"]))
    frame.add_bars(*np.array(case["members"]).T, section(**case["section"]), y_axis=y_axis)
    frame.support(case["fully_fixed"])
    for node, loads in case["nodal_loads"].items():
        converted = {name.lower(): value * FORCE[FORCES.index(name)] for name, value in loads.items()}
        frame.load_nodes("P", node, **converted)
    return frame


def test_logan_example_5_8(cases):
    case = cases["logan-example-5.8"]
    moved = recorded_frame(case).linear("P").displacement("1") / MOVEMENT
    last_digits = [1e-8, 1e-3, 1e-6, 1e-6, 1e-7, 1e-7]
    for name, value, digit in zip(MOVEMENTS, moved, last_digits, strict=True):
        assert value == pytest.approx(case["expected"]["1"][name], abs=digit / 2), name


def test_logan_problem_5_30(cases):
    case = cases["logan-problem-5.30"]
    along = np.diff(list(case["nodes"].values()), axis=0)
    result = recorded_frame(case, y_axis=np.cross([0, 0, 1], along)).linear("P")
    for name, value in case["expected"]["1"].items():
        index = FORCES.index(name.removeprefix("reaction_"))
        assert result.reaction("1")[index] / FORCE[index] == pytest.approx(value, abs=5e-5)
    assert result.displacement("3")[1] / INCH == pytest.approx(case["expected"]["3"]["DY"], abs=5e-7)


def test_sap2000_seven_storeys(cases):
    case, frame = cases["sap2000-seven-storey"], Frame()
    z, x = np.meshgrid(np.cumsum([0, *case["storey_heights"]]), np.cumsum([0, *case["bays"]]), indexing="ij")
    grid = frame.add_nodes(INCH * np.stack([x, 0 * x, z], axis=-1))

    def shapes(names):
        return section(case["E"], *np.array([case["sections_A_I"][name] for name in names]).T)

    for line, key in enumerate(["outer_columns", "middle_column", "outer_columns"]):
        frame.add_bars(grid[:-1, line], grid[1:, line], shapes(case[key]))
    for bay in (0, 1):
        frame.add_bars(grid[1:, bay], grid[1:, bay + 1], shapes(case["beams"]))
    frame.support(grid[0])
    frame.tie(grid[1:, 1:], grid[1:, :1], "ux")
    frame.load_nodes("W", grid[1:, 0], fx=KIP * np.array(case["floor_lateral_loads"]))
    result, expected = frame.linear("W"), case["expected"]["SAP2000"]
    assert result.displacements[grid[-1, 0], 0] / INCH == pytest.approx(expected["roof_sway"], abs=5e-6)
    assert -result.axial_forces[0, 0] / KIP == pytest.approx(expected["windward_base_axial"], abs=5e-3)
    assert -result.reactions[0, 4] / FORCE[4] == pytest.approx(expected["windward_base_moment"], abs=5e-3)


@pytest.mark.parametrize("name", ["aisc-case-2", "dg25-single-curvature"])
def test_second_order_cantilevers_with_one_bar(cases, name):
    case, frame = cases[name], Frame()
    foot, tip = frame.add_nodes([(0, 0, 0), (0, 0, case["L"] * INCH)])
    frame.add_bars(foot, tip, section(case["E"], case["A"], case["I"]))
    frame.support(foot)
    frame.load_nodes("H", tip, fx=case["H"] * KIP)
    frame.load_nodes("P", tip, fz=-KIP)
    results = [frame.p_delta({"H": 1, "P": load}) for load in case["P"]]
    found = {
        "base_moment": [-result.reactions[foot, 4] / FORCE[4] for result in results],
        "tip_deflection": [result.displacements[tip, 0] / INCH for result in results],
    }
    for key, values in found.items():
        assert values == pytest.approx(case["closed_form"][key], rel=5e-6)
        if "expected" in case:
            assert values == pytest.approx(case["expected"][key], rel=0.01)
