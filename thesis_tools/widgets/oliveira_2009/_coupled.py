"""Two walls, coupled by lintels."""

from functools import lru_cache

from matplotlib.figure import Figure

from thesis_tools.figures.coupled_wall_sketches import sketch_coupled_walls
from thesis_tools.figures.masonry import plot_profiles
from thesis_tools.masonry import CoupledResponse, CoupledWalls, coupled_frame
from thesis_tools.units import kN, m
from thesis_tools.widgets import Explorer, Slider, Switch


def _walls(depth: float, opening: float, storeys: int) -> CoupledWalls:
    return CoupledWalls([2 * m, 2 * m], [opening * m], depth * m, storeys)


@lru_cache(maxsize=64)
def _solved(depth: float, opening: float, storeys: int, rigid_zones: bool) -> CoupledResponse:
    return coupled_frame(_walls(depth, opening, storeys), [5 * kN] * storeys, rigid_zones=rigid_zones)


def _draw_coupling(figure: Figure, depth: float, opening: float, storeys: int, rigid_zones: bool) -> str:
    coupled, apart = _solved(depth, opening, storeys, rigid_zones), _solved(0, 1, storeys, True)
    elevation, left, right = figure.subplots(1, 3, width_ratios=(0.6, 1, 1))
    sketch_coupled_walls(_walls(depth, opening, storeys), symbols=False, ax=elevation)
    plot_profiles(
        {"coupled": coupled.sway, "no lintels": apart.sway}, "sway (mm)", legend="lower right", ax=left
    )
    shears = coupled.lintel_shear[1] / kN
    plot_profiles({"coupled": shears}, "shear in the lintel (kN)", legend=None, ax=right).set_ylabel("")
    return (
        f"Top sway {coupled.sway.iloc[-1]:.1f} mm, against {apart.sway.iloc[-1]:.1f} mm with no lintels. "
        f"Largest lintel shear {shears.max():z.1f} kN.\n"
        f"The axial forces carry {100 * coupled.coupling:z.0f} % of the overturning moment. "
        f"Stress at the base {coupled.normal_stress.loc[1].max():.2f} MPa."
    )


coupling_explorer = Explorer(
    _draw_coupling,
    {
        "depth": Slider("lintel depth d (m)", 0, 1.2, 0.05, 0.6),
        "opening": Slider("width of opening a (m)", 0.6, 3.0, 0.1, 1.0),
        "storeys": Slider("storeys", 2, 16, 1, 8),
        "rigid_zones": Switch("rigid zones", True),
    },
    (9, 3.8),
)
