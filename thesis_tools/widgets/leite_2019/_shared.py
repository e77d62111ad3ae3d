"""What the explorers of Leite (2019) have in common."""

from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import GPa
from thesis_tools.widgets._controls import Slider


def symmetric_section(b: float, h: float, cover: float, steel_area: float, fc: float) -> RectangularSection:
    concrete, steel = Concrete(fc, edition=2014), Steel(500, Es=200 * GPa)
    return RectangularSection.symmetric(
        b=b, h=h, d=h - cover, steel_area=steel_area, concrete=concrete, steel=steel
    )


STIFFNESS = Slider("secant: EI / gross EI", 0.2, 1.0, 0.05, 1.0)
