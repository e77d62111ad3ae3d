"""Times the frame solver against OpenSeesPy and PyNite, model building included.

Needs the `peers` extra. Run it with `python benchmarks/frames.py`.
"""

import os

# One thread for every program, set before NumPy loads, so that processor time is elapsed time.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

from functools import partial
from itertools import product

from _timing import best, print_versions

from thesis_tools.frames import BarSection, Building
from thesis_tools.units import kN, m

BAYS, STOREYS, SPAN, HEIGHT = 5, 20, 6 * m, 3 * m
COLUMN = BarSection.rectangle(600, 600, 28_000, shear=False)
BEAM = BarSection.rectangle(200, 600, 28_000, shear=False)
WEIGHT, WIND = 250 * kN, 2 * kN  # on every node above the ground
PLACES = list(product(range(STOREYS + 1), range(BAYS + 1), range(BAYS + 1)))
NUMBER = {place: number for number, place in enumerate(PLACES)}
BARS = [
    (NUMBER[start], NUMBER[k, i, j], section)
    for k, i, j in PLACES
    for start, section in (((k - 1, i, j), COLUMN), ((k, i - 1, j), BEAM), ((k, i, j - 1), BEAM))
    if k > 0 and start in NUMBER
]


def ours(second_order: bool, bowing: bool = True) -> float:
    spans = [SPAN] * BAYS
    building = Building(STOREYS, spans, spans, COLUMN, BEAM, storey_height=HEIGHT, diaphragms=False)
    building.load_nodes("P", building.grid[1:], fx=WIND, fz=-WEIGHT)
    result = building.p_delta("P", bowing=bowing) if second_order else building.linear("P")
    return float(result.displacements[-1, 0])


def opensees(second_order: bool) -> float:
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, (k, i, j) in enumerate(PLACES):
        ops.node(node, i * SPAN, j * SPAN, k * HEIGHT)
        if k:
            ops.load(node, WIND, 0, -WEIGHT, 0, 0, 0)
        else:
            ops.fix(node, 1, 1, 1, 1, 1, 1)
    theory = "PDelta" if second_order else "Linear"
    ops.geomTransf(theory, 1, 0, 1, 0)
    ops.geomTransf(theory, 2, 0, 0, 1)
    for tag, (start, end, s) in enumerate(BARS):
        ops.element("elasticBeamColumn", tag, start, end, s.A, s.E, s.G, s.J, s.Iy, s.Iz, 1 + (s is BEAM))
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-6, 50)
    ops.algorithm("ModifiedNewton" if second_order else "Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise RuntimeError("OpenSees did not converge")
    return ops.nodeDisp(len(PLACES) - 1, 1)


def pynite(second_order: bool) -> float:
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("concrete", COLUMN.E, COLUMN.G, 0.2, 0)
    for name, s in (("column", COLUMN), ("beam", BEAM)):
        # PyNite has Y upwards, and bends a beam about its z.
        model.add_section(name, s.A, s.Iz, s.Iy, s.J)
    for node, (k, i, j) in enumerate(PLACES):
        model.add_node(str(node), i * SPAN, k * HEIGHT, j * SPAN)
        if k:
            model.add_node_load(str(node), "FX", WIND)
            model.add_node_load(str(node), "FY", -WEIGHT)
        else:
            model.def_support(str(node), *[True] * 6)
    for tag, (start, end, s) in enumerate(BARS):
        model.add_member(str(tag), str(start), str(end), "concrete", "beam" if s is BEAM else "column")
    (model.analyze_PDelta if second_order else model.analyze_linear)(check_stability=False)
    return model.nodes[str(len(PLACES) - 1)].DX["Combo 1"]


def main() -> None:
    print_versions("numpy", "scipy", "openseespy", "PyNiteFEA")
    import Pynite  # noqa: F401  Loaded here so that its import is not timed.

    for second_order, title in ((False, "linear"), (True, "P-Delta")):
        print(f"\n{BAYS} x {BAYS} bays, {STOREYS} storeys, {6 * STOREYS * (BAYS + 1) ** 2} unknowns, {title}")
        jobs = {"thesis_tools": ours, "OpenSeesPy": opensees}
        if second_order:
            jobs["thesis_tools, no bowing"] = partial(ours, bowing=False)
        # In turns, so that a busy machine slows each alike.
        turns = [{name: best(partial(job, second_order), 1) for name, job in jobs.items()} for _ in range(15)]
        results = {name: min(turn[name] for turn in turns) for name in jobs}
        results["PyNite"] = best(partial(pynite, second_order), 2)
        for name, (seconds, sway) in results.items():
            ratio = seconds / results["thesis_tools"][0]
            print(f"  {name:24} {seconds:7.3f} s {ratio:7.1f} times ours   roof sway {sway:.4f} mm")


if __name__ == "__main__":
    main()
