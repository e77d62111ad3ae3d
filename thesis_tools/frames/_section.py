"""The elastic properties of a bar."""

from dataclasses import dataclass, replace

import numpy as np

from thesis_tools._arrays import Floats
from thesis_tools._checks import Range, check_fields, common_shape

MODULUS = Range(50, 2e6, "MPa", {"Pa": 1e-6, "kPa": 1e-3, "GPa": 1e3})
AREA = Range(1, np.inf, "mm2", {"m2": 1e6})
INERTIA = Range(1, np.inf, "mm4", {"m4": 1e12})
SIDE = Range(5, 1e5, "mm", {"m": 1e3})
POISSON = Range(0, 0.5)
STIFFNESS_FACTOR = Range(1e-9, 1e9)


@dataclass(frozen=True, eq=False)
class BarSection:
    """Moduli (MPa), areas (mm2) and inertias (mm4) in a bar's own axes; each may hold a value per bar.

    `Iy` resists bending about local y, that is deflection along z: a beam's vertical bending.
    `Ay` and `Az` are the shear areas along y and z. Left out, the bar has no shear deformation.
    """

    E: Floats
    G: Floats
    A: Floats
    Iy: Floats
    Iz: Floats
    J: Floats
    Ay: Floats | None = None
    Az: Floats | None = None

    def __post_init__(self) -> None:
        shear_areas = {name: AREA for name in ("Ay", "Az") if getattr(self, name) is not None}
        check_fields(self, E=MODULUS, G=MODULUS, A=AREA, Iy=INERTIA, Iz=INERTIA, J=INERTIA, **shear_areas)
        _ = self.shape

    @property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of sections; () for one."""
        return common_shape(**{name: np.shape(value) for name, value in vars(self).items()})

    @classmethod
    def rectangle(
        cls, b: Floats, h: Floats, E: Floats, *, nu: Floats = 0.2, shear: bool = True
    ) -> "BarSection":
        """A solid rectangle, `b` (mm) along local y by `h` along local z, with shear areas of 5/6 b h.

        With the default axes a beam is `b` wide and `h` deep, and a column is `b` along X by `h` along Y.
        """
        b, h, E, nu = SIDE.check("b", b), SIDE.check("h", h), MODULUS.check("E", E), POISSON.check("nu", nu)
        common_shape(b=np.shape(b), h=np.shape(h), E=np.shape(E), nu=np.shape(nu))
        long, short = np.maximum(b, h), np.minimum(b, h)
        torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
        shear_area = 5 / 6 * b * h if shear else None
        return cls(E, E / (2 + 2 * nu), b * h, b * h**3 / 12, h * b**3 / 12, torsion, shear_area, shear_area)

    def scaled(self, *, A: Floats = 1.0, Iy: Floats = 1.0, Iz: Floats = 1.0, J: Floats = 1.0) -> "BarSection":
        """The section with stiffness factors on the named properties. Shear areas stay as they are."""
        scaled = {}
        for name, given in {"A": A, "Iy": Iy, "Iz": Iz, "J": J}.items():
            factor = STIFFNESS_FACTOR.check(f"the factor on {name}", given)
            common_shape(section=self.shape, factor=np.shape(factor))
            scaled[name] = getattr(self, name) * factor
        return replace(self, **scaled)
