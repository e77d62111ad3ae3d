"""The explorer of one building of the survey."""

from matplotlib.figure import Figure

from thesis_tools.figures.building_survey import plot_amplification, sketch_survey_building
from thesis_tools.studies.building_survey import SurveyBuilding
from thesis_tools.units import cm, m
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer

__all__ = ["member_explorer"]


def _draw(figure: Figure, storeys: int, core: float, ground_height: float, beam_depth: float) -> str:
    building = SurveyBuilding(
        storeys=storeys, core=core * m, ground_height=ground_height * m, beam_depth=beam_depth * cm
    )
    left, right = figure.subplots(1, 2, width_ratios=(1, 1.3))
    sketch_survey_building(building, tallest=66 * m, ax=left)
    plot_amplification(building, ax=right)
    table = building.amplification
    worst = table.iloc[int((table["p_delta"] * table["counted"]).argmax())]
    return (
        f"γz = {building.gamma_z:.3f}. "
        f"P-Delta amplifies the overturning moment by {building.overturning:.3f}, "
        f"and the {worst['force']} of storey {worst['storey']} by {worst['p_delta']:.3f}."
    )


member_explorer = Explorer(
    _draw,
    {
        "storeys": Slider("storeys", 4, 40, 1, 20),
        "core": Slider("length of the core (m)", 0.0, 10.0, 0.5, 0.0),
        "ground_height": Slider("ground storey's height (m)", 3.0, 7.0, 0.5, 3.0),
        "beam_depth": Slider("depth of the beams (cm)", 50, 100, 5, 70),
    },
    (8.8, 4.2),
)
