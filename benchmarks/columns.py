"""Times the general method against OpenSeesPy, and section analyses against structuralcodes.

Each peer is tried from coarse settings to fine, and its fastest one within 0.5 % counts.
Needs the `peers` extra. Run it with `python benchmarks/columns.py`.
"""

import os

# One thread for every program, set before NumPy loads, so that processor time is elapsed time.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from _timing import best, peak_megabytes, print_versions, race
from numpy.typing import NDArray

from thesis_tools.columns import (
    METHODS,
    Column,
    from_table,
    general_method,
    predict,
    ultimate_load,
    with_mean_laws,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import (
    RectangularSection,
    moment_curvature,
    rupture,
    rupture_diagram,
    state_at_curvature,
)
from thesis_tools.studies import leite_2019
from thesis_tools.units import kN

Array = NDArray[np.float64]

POINTS, FORCE = 50, 300 * kN
BAR_AREA, BARS_PER_FACE = np.pi * 10**2 / 4, 3
MANY = 100_000


class Mesh(NamedTuple):
    """Elements in half the column, fibres in the depth, steps to crushing, pieces of the concrete law."""

    elements: int
    fibres: int
    steps: int
    pieces: int


MESHES = (Mesh(8, 24, 15, 24), Mesh(9, 24, 20, 24), Mesh(9, 30, 20, 24), Mesh(12, 40, 40, 40))
FIBRE_SIZES = (0.1, 0.01, 0.005)


def opensees_job(column: Column, mesh: Mesh) -> Callable[[], float]:
    """The failure load by OpenSeesPy. Our own objects are read here, outside the timed job."""
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    section, crushing = column.section, column.section.concrete.ultimate_strain
    b, h, half, e = section.b, section.h, column.length / 2, column.eccentricity
    strains = np.linspace(crushing, 0, mesh.pieces + 1)
    stresses = (-section.concrete.stress(strains)).tolist()
    concrete = ["-strain", -1.0, *(-strains).tolist(), 1.0, "-stress", stresses[0], *stresses, 0.0]
    strain, fy = section.steel.yield_strain, section.steel.fyd
    steel = ["-strain", -1.0, -strain, strain, 1.0, "-stress", -1.0001 * fy, -fy, fy, 1.0001 * fy]
    bars = [(h / 2 - layer.depth, layer.area) for layer in section.layers]
    first_step = crushing / h * half / mesh.steps * min(1, 0.2 + 4 * e / h)

    def build() -> None:
        # Half the column, as a cantilever. Displacement elements were the fastest kind tried.
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("ElasticMultiLinear", 1, *concrete)
        ops.uniaxialMaterial("ElasticMultiLinear", 2, *steel)
        ops.section("Fiber", 1, "-noCentroid")
        ops.patch("rect", 1, mesh.fibres, 1, -h / 2, -b / 2, h / 2, b / 2)
        for height, area in bars:
            ops.fiber(height, 0, area, 2)
            if section.deduct_bars:
                ops.fiber(height, 0, -area, 1)
        for node in range(mesh.elements + 1):
            ops.node(node, half * node / mesh.elements, 0.0)
        ops.fix(0, 1, 1, 1)
        ops.geomTransf("Corotational", 1)
        ops.beamIntegration("Lobatto", 1, 1, 2)
        for node in range(mesh.elements):
            ops.element("dispBeamColumn", node + 1, node, node + 1, 1, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(mesh.elements, -1.0, 0.0, e)
        ops.constraints("Plain")
        ops.numberer("Plain")
        ops.system("BandGeneral")
        ops.test("NormDispIncr", 1e-5 * h, 30)
        ops.algorithm("Newton")
        ops.integrator("DisplacementControl", mesh.elements, 3, first_step)
        ops.analysis("Static")

    def job() -> float:
        build()
        load, top, step = 0.0, 0.0, first_step
        while step > 1e-4 * first_step:
            if ops.analyze(1):
                step /= 2
                ops.integrator("DisplacementControl", mesh.elements, 3, step)
                continue
            axial, curvature = ops.eleResponse(1, "section", 1, "deformation")[:2]
            new_load, new_top = ops.getLoadFactor(1), abs(curvature) * h / 2 - axial
            if new_top >= crushing:
                return max(load, load + (new_load - load) * (crushing - top) / (new_top - top))
            if new_load < load:
                break
            load, top = new_load, new_top
        return load

    return job


def our_section() -> RectangularSection:
    concrete, area = Concrete(40, edition=2014, long_term_factor=1), 2 * BARS_PER_FACE * BAR_AREA
    return RectangularSection.symmetric(
        b=250, h=120, d=85, steel_area=area, concrete=concrete, steel=Steel(500), deduct_bars=False
    )


def structuralcodes_section(integrator: str, mesh_size: float) -> Any:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    steel = GenericMaterial(7850, ElasticPlastic(210_000, 500, eps_su=0.010))
    geometry = RectangularGeometry(250, 120, GenericMaterial(2400, ParabolaRectangle(40)), concrete=True)
    for height in (-25, 25):
        # One bar with the area of three, which saves the peer some work.
        geometry = add_reinforcement(geometry, (0, height), 10 * np.sqrt(BARS_PER_FACE), steel)
    return BeamSection(geometry, integrator=integrator, mesh_size=mesh_size).section_calculator


def structuralcodes_diagram(integrator: str, mesh_size: float) -> tuple[Array, Array]:
    diagram = structuralcodes_section(integrator, mesh_size).calculate_nm_interaction_domain(num=POINTS)
    return -diagram.n, np.abs(diagram.m_y)


def structuralcodes_curve(integrator: str, mesh_size: float) -> tuple[Array, Array]:
    curve = structuralcodes_section(integrator, mesh_size).calculate_moment_curvature(
        n=-FORCE, num_pre_yield=POINTS // 2, num_post_yield=POINTS // 2, tol=1e-4 * FORCE
    )
    return np.abs(curve.chi_y), np.abs(curve.m_y)


def diagram_error(diagram: tuple[Array, Array]) -> float:
    """The largest difference from our moment, over the largest moment."""
    forces, moments = diagram
    ours = rupture(
        our_section(), np.clip(forces, *rupture_diagram(our_section()).axial_force[[0, -1]])
    ).moment
    return float(np.abs(moments - ours).max() / ours.max())


def curve_error(curve: tuple[Array, Array]) -> float:
    curvatures, moments = curve
    last = rupture(our_section(), FORCE).curvature
    ours = state_at_curvature(our_section(), FORCE, np.minimum(curvatures, last)).moment
    return float(np.abs(moments - ours).max() / ours.max())


def report_database() -> None:
    tests = leite_2019.database()
    seconds = best(lambda: predict(tests, methods=METHODS), 5)[0]
    print(f"\nThe four P-M methods on {len(tests)} tests, from the table: {1e3 * seconds:.0f} ms")

    # Neither side is timed reading the table.
    together = from_table(tests)

    def ours() -> Any:
        return ultimate_load(together, "general")

    def run_all(jobs: list[Callable[[], float]]) -> Array:
        return np.array([job() for job in jobs])

    print("\nThe general method on the same tests, model building included")
    columns = [with_mean_laws(from_table(test)) for _, test in tests.iterrows()]
    peers = {
        f"OpenSeesPy {mesh}": partial(run_all, [opensees_job(c, mesh) for c in columns]) for mesh in MESHES
    }
    race(ours, peers, lambda loads: np.abs(loads / ours() - 1).max(), 4)
    one = Column(our_section(), 3000, 30)
    print(f"  one column alone: {1e3 * best(lambda: general_method(one), 5)[0]:.0f} ms, ", end="")
    print(f"with its path {1e3 * best(lambda: general_method(one).path(), 5)[0]:.0f} ms")


def report_sections() -> None:
    def settings(job: Callable[[str, float], Any]) -> dict[str, Callable[[], Any]]:
        fibres = {
            f"structuralcodes fiber, mesh_size={size}": partial(job, "fiber", size) for size in FIBRE_SIZES
        }
        return fibres | {"structuralcodes marin": partial(job, "marin", 1)}

    print(f"\nA {POINTS}-point interaction diagram, section building included")
    race(
        lambda: rupture_diagram(our_section(), samples=POINTS),
        settings(structuralcodes_diagram),
        diagram_error,
        15,
    )
    print(f"\nA {POINTS}-point moment-curvature curve, section building included")
    race(
        lambda: moment_curvature(our_section(), FORCE, samples=POINTS),
        settings(structuralcodes_curve),
        curve_error,
        3,
    )


def report_many() -> None:
    tests = leite_2019.database().sample(MANY, replace=True, random_state=1)
    seconds = best(lambda: predict(tests, methods=["general"]), 1)[0]
    peak = peak_megabytes()
    print(
        f"\n{MANY} columns by the general method: {seconds:.0f} s; the whole process peaked at {peak:.0f} MB"
    )


def main() -> None:
    print_versions("numpy", "scipy", "openseespy", "structuralcodes")
    # In a process of its own, so that the peers' memory is not counted.
    print(subprocess.check_output([sys.executable, __file__, "many"], text=True), end="")
    report_database()
    report_sections()


if __name__ == "__main__":
    report_many() if sys.argv[1:] == ["many"] else main()
