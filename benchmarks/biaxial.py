"""Times biaxial sections against structuralcodes, slender biaxial columns against OpenSeesPy, and `design`.

Each peer is tried from coarse settings to fine, and its fastest one within 0.5 % counts.
Needs the `peers` extra. Run it with `python benchmarks/biaxial.py [sections] [columns] [table]`.
"""

import os

# One thread for every program, set before NumPy loads, so that processor time is elapsed time.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from _timing import best, peak_megabytes, print_versions, race
from numpy.typing import NDArray

from thesis_tools.columns import biaxial_general_method
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, interaction_surface, moment_contour, utilisation
from thesis_tools.units import kN
from thesis_tools.your_data import analyse_design

Array = NDArray[np.float64]

DIRECTIONS, PLANES, FORCE, FCK = 33, 35, 700 * kN, 30
SHAPES = {
    "rectangle": (
        [(0, 0), (200, 0), (200, 500), (0, 500)],
        [(x, y, 200) for x in (40, 160) for y in (40, 180, 320, 460)],
    ),
    "L": (
        [(0, 0), (550, 0), (550, 200), (200, 200), (200, 450), (0, 450)],
        [
            (x, y, 300)
            for x, y in ((40, 40), (280, 40), (510, 40), (510, 160), (160, 160), (160, 410), (40, 410))
        ],
    ),
}
FIBRE_SIZES = (0.05, 0.01, 0.005)


class Pinned(NamedTuple):
    """In mm and mm2. Each has four bars on each side along y, 40 mm from the faces."""

    hx: float
    hy: float
    steel_area: float
    length: float
    ex: float
    ey: float


COLUMNS = (
    Pinned(200, 450, 1600, 3200, 25, 60),
    Pinned(200, 450, 1000, 5200, 30, 120),
    Pinned(300, 300, 2500, 5500, 70, 50),
    Pinned(250, 600, 2500, 6500, 60, 200),
    Pinned(220, 400, 1000, 4000, 15, 10),
)


class Mesh(NamedTuple):
    """The kind and number of elements in half the column, fibres along a side, and steps to crushing."""

    kind: str
    elements: int
    fibres: int
    steps: int


MESHES = (
    *(Mesh("disp", *sizes) for sizes in ((5, 8, 6), (6, 8, 8), (6, 10, 8), (8, 10, 10))),
    *(Mesh("force", *sizes) for sizes in ((4, 10, 8), (8, 14, 15), (16, 20, 15), (16, 20, 100))),
)


def materials() -> dict[str, Any]:
    return {"concrete": Concrete(FCK, edition=2023, gamma_c=1.4), "steel": Steel(500, gamma_s=1.15)}


def our_section(shape: str) -> PolygonSection:
    return PolygonSection(*SHAPES[shape], **materials(), deduct_bars=False)


def their_section(outline: Array, bars: Array, integrator: str, mesh_size: float) -> Any:
    from shapely import Polygon
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    steel = GenericMaterial(7850, ElasticPlastic(210_000, 500 / 1.15, eps_su=0.010))
    concrete = GenericMaterial(2400, ParabolaRectangle(0.85 * FCK / 1.4))
    geometry = SurfaceGeometry(Polygon(outline), concrete, concrete=True)
    for x, y, area in bars:
        geometry = add_reinforcement(geometry, (x, y), np.sqrt(4 * area / np.pi), steel)
    return BeamSection(geometry, integrator=integrator, mesh_size=mesh_size).section_calculator


def report_section(shape: str) -> None:
    section = our_section(shape)
    centred = section.outline - section.centroid, section.bars - (*section.centroid, 0)

    def contour(*setting: Any) -> Array:
        calculator = their_section(*centred, *setting)
        return calculator.calculate_mm_interaction_domain(n=-FORCE, num_theta=DIRECTIONS).forces

    def surface(*setting: Any) -> Array:
        calculator = their_section(*centred, *setting)
        return calculator.calculate_nmm_interaction_domain(num_theta=DIRECTIONS, num=PLANES).forces

    def settings(job: Callable[..., Array], sizes: tuple[float, ...]) -> dict[str, Callable[[], Array]]:
        fibres = {f"structuralcodes fiber, mesh_size={size}": partial(job, "fiber", size) for size in sizes}
        return fibres | {"structuralcodes marin": partial(job, "marin", 1)}

    def contour_error(forces: Array) -> float:
        return float(np.abs(utilisation(section, FORCE, -forces[:, 1], forces[:, 2]) - 1).max())

    exact = surface("marin", 1)

    def surface_error(forces: Array) -> float:
        """Against its own exact integrator, on the same planes, over the largest of each resultant."""
        return float((np.abs(forces - exact).max(axis=0) / np.abs(exact).max(axis=0)).max())

    print(f"\nThe contour of the {shape} in {DIRECTIONS} directions, section building included")
    race(
        lambda: moment_contour(our_section(shape), FORCE, samples=DIRECTIONS),
        settings(contour, FIBRE_SIZES),
        contour_error,
        5,
    )
    # Its surface takes no notice of mesh_size.
    print(f"\nThe surface of the {shape}, {len(exact)} points, section building included")
    race(
        lambda: interaction_surface(our_section(shape), directions=DIRECTIONS, planes=PLANES),
        settings(surface, (0.01,)),
        surface_error,
        3,
    )


def column_section(column: Pinned) -> PolygonSection:
    layout = {"cover": 40, "ny": 4, "steel_area": column.steel_area, "deduct_bars": False}
    return PolygonSection.rectangle(column.hx, column.hy, **layout, **materials())


def opensees_job(column: Pinned, mesh: Mesh) -> Callable[[], float]:
    """The failure load by OpenSeesPy. Our own objects are read here, outside the timed job."""
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    section, half, (hx, hy) = column_section(column), column.length / 2, column[:2]
    strains = np.linspace(0.002, 0, 25)
    stresses = (-section.concrete.stress(strains)).tolist()
    concrete = ["-strain", -1.0, *(-strains).tolist(), 1.0, "-stress", stresses[0], *stresses, 0.0]
    strain, fy = section.steel.yield_strain, section.steel.fyd
    steel = ["-strain", -1.0, -strain, strain, 1.0, "-stress", -1.0001 * fy, -fy, fy, 1.0001 * fy]
    bars = section.bars.tolist()
    first_step = 0.0035 / hx * half / mesh.steps * min(1, 0.2 + 4 * column.ex / hx)

    def build() -> None:
        # Half the column, as a cantilever along X, with our x along Y and our y along Z.
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.uniaxialMaterial("ElasticMultiLinear", 1, *concrete)
        ops.uniaxialMaterial("ElasticMultiLinear", 2, *steel)
        ops.section("Fiber", 1, "-GJ", 1e16, "-noCentroid")
        ops.patch("rect", 1, mesh.fibres, mesh.fibres, -hx / 2, -hy / 2, hx / 2, hy / 2)
        for x, y, area in bars:
            ops.fiber(x, y, area, 2)
        for node in range(mesh.elements + 1):
            ops.node(node, half * node / mesh.elements, 0.0, 0.0)
        ops.fix(0, 1, 1, 1, 1, 1, 1)
        # With P-Delta geometry it stalls 3 % short of one limit point, unless the tolerance is tighter.
        ops.geomTransf("Corotational", 1, 0.0, 0.0, 1.0)
        ops.beamIntegration("Lobatto", 1, 1, 2 if mesh.kind == "disp" else 3)
        for node in range(mesh.elements):
            ops.element(f"{mesh.kind}BeamColumn", node + 1, node, node + 1, 1, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(mesh.elements, -1.0, 0.0, 0.0, 0.0, -column.ey, column.ex)
        ops.constraints("Plain")
        ops.numberer("Plain")
        ops.system("BandGeneral")
        ops.test("NormDispIncr", 1e-4 * hx, 30)
        ops.algorithm("Newton")
        ops.integrator("DisplacementControl", mesh.elements, 6, first_step)
        ops.analysis("Static")

    def job() -> float:
        build()
        load, most, used, step = 0.0, 0.0, 0.0, first_step
        while step > 1e-4 * first_step:
            if ops.analyze(1):
                step /= 2
                ops.integrator("DisplacementControl", mesh.elements, 6, step)
                continue
            axial, across_x, across_y = ops.eleResponse(1, "section", 1, "deformation")[:3]
            # None of these columns reaches pivot A or C first.
            new_used = (abs(across_x) * hx / 2 + abs(across_y) * hy / 2 - axial) / 0.0035
            new_load = ops.getLoadFactor(1)
            if new_used >= 1:
                return max(most, load + (new_load - load) * (1 - used) / (new_used - used))
            # The loads are a little noisy, so a slight fall is not yet the limit point.
            if new_load < 0.997 * most:
                break
            load, used, most = new_load, new_used, max(most, new_load)
        return most

    return job


def random_columns(count: int) -> list[Pinned]:
    """Seeded, with a slenderness from 35 to 110 across the thin side, and 0.8 to 4 % of steel."""
    random, columns = np.random.default_rng(1), []
    for _ in range(count):
        hx = random.uniform(190, 350)
        hy = hx * random.uniform(1, 2.5)
        steel, length = hx * hy * random.uniform(0.008, 0.04), random.uniform(35, 110) * hx / 12**0.5
        columns.append(Pinned(hx, hy, steel, length, *(h * random.uniform(0.05, 0.4) for h in (hx, hy))))
    return columns


def race_columns(columns: Sequence[Pinned], meshes: Sequence[Mesh], rounds: int, top: float = 1) -> None:
    """`top` is the eccentricity ex at the top over that at the base."""

    def ours() -> Array:
        return np.array(
            [biaxial_general_method(column_section(c), *c[3:], top_ex=top * c.ex).load for c in columns]
        )

    def run_all(jobs: list[Callable[[], float]]) -> Array:
        return np.array([job() for job in jobs])

    peers = {
        f"OpenSeesPy {mesh}": partial(run_all, [opensees_job(c, mesh) for c in columns]) for mesh in meshes
    }
    race(ours, peers, lambda loads: np.abs(loads / ours() - 1).max(), rounds)


def report_columns() -> None:
    print(f"\n{len(COLUMNS)} slender biaxial columns, one at a time, model building included")
    race_columns(COLUMNS, MESHES, 15)
    print("\nThe same, with ends that differ by a trace, so that we follow the path of the whole column")
    race_columns(COLUMNS, MESHES[:4], 5, top=1 + 1e-9)
    print("\n40 random columns")
    race_columns(random_columns(40), MESHES[:6], 3)


def corner_columns(count: int) -> pd.DataFrame:
    """Seeded, with a slenderness from 35 to 120 across the thin side, and moments in both planes."""
    random = np.random.default_rng(1)
    hx, fck = random.choice([19, 20, 25, 30], count), random.choice([25, 30, 40, 50], count)
    hy = hx + random.choice([0, 10, 20, 40], count)
    Nd = random.uniform(0.3, 0.9, count) * hx * hy * fck / 14
    table = {"hx_cm": hx, "hy_cm": hy, "cover_cm": 4, "nx": 2, "ny": 4, "fck_MPa": fck, "Nd_kN": Nd}
    table |= {"le_m": random.uniform(35, 120, count) * hx / 346.4, "creep": random.choice([0, 2], count)}
    for axis, side in (("x", hy), ("y", hx)):
        top = random.uniform(0.03, 0.25, count) * Nd * side / 100
        table |= {f"M{axis}_top_kNm": top, f"M{axis}_base_kNm": top * random.uniform(-1, 1, count)}
    return pd.DataFrame(table)


def report_table() -> None:
    seconds = best(lambda: analyse_design(corner_columns(100)), 1)[0]
    print(f"\n100 corner columns by four methods: {seconds:.0f} s, and at most {peak_megabytes():.0f} MB")


def main(parts: list[str]) -> None:
    print_versions("numpy", "scipy", "openseespy", "structuralcodes")
    # First, so that the peers' memory is not counted.
    if "table" in parts:
        report_table()
    if "sections" in parts:
        for shape in SHAPES:
            report_section(shape)
    if "columns" in parts:
        report_columns()


if __name__ == "__main__":
    main(sys.argv[1:] or ["table", "sections", "columns"])
