"""Static wind of NBR 6123, from the basic speed to the force on each floor."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array, Floats, unwrap
from thesis_tools._checks import Range, check_choice, common_shape, one_number
from thesis_tools._errors import InputError
from thesis_tools.stability._inputs import HEIGHT, floor_levels, per_floor, whole_number
from thesis_tools.units import N, m

# Terrain category: gradient height in m, then (b, p) for classes A, B and C. The same in 1988 and 2023.
_TERRAIN = {
    "I": (250, {"A": (1.10, 0.06), "B": (1.11, 0.065), "C": (1.12, 0.07)}),
    "II": (300, {"A": (1.00, 0.085), "B": (1.00, 0.09), "C": (1.00, 0.10)}),
    "III": (350, {"A": (0.94, 0.10), "B": (0.94, 0.105), "C": (0.93, 0.115)}),
    "IV": (420, {"A": (0.86, 0.12), "B": (0.85, 0.125), "C": (0.84, 0.135)}),
    "V": (500, {"A": (0.74, 0.15), "B": (0.73, 0.16), "C": (0.71, 0.175)}),
}
_GUST_FACTOR = {"A": 1.00, "B": 0.98, "C": 0.95}
_S3 = {
    1988: {"essential": 1.10, "residential": 1.00, "low_occupancy": 0.95, "temporary": 0.83},
    2023: {"essential": 1.11, "residential": 1.00, "low_occupancy": 0.95, "temporary": 0.83},
}

_RANGES = {
    "v0": Range(5, 100, "m/s", {"km/h": 1 / 3.6, "mm/s": 1e-3}),
    "s1": Range(0.5, 2),
    "s3": Range(0.5, 2),
}
_DRAG = Range(0.1, 4)
_AREA = Range(0, np.inf, "mm2")


def statistical_factor(use: str, *, edition: int) -> float:
    """S3 of NBR 6123:1988 or 2023, by use, because the editions number their groups differently.

    `use` is "essential" (hospitals, fire stations), "residential" (also hotels and commerce),
    "low_occupancy" (stores, farm buildings) or "temporary".
    """
    check_choice("edition", edition, _S3)
    check_choice("use", use, _S3[edition])
    return _S3[edition][use]


@dataclass(frozen=True)
class Wind:
    """The wind at a site.

    v0: basic speed, m/s.
    category: roughness of the terrain, from "I" (open water) to "V" (city centres).
    size_class: "A", "B" or "C", for a largest frontal dimension up to 20 m, up to 50 m, or more.
    s1: topographic factor: 1 on flat ground, 0.9 in a sheltered valley, more on a hill.
    s3: statistical factor; see `statistical_factor`.
    cut_off: hold S2 constant below 5 m (10 m in category V). If False the power law runs to the ground.
    """

    v0: float
    category: str
    size_class: str
    s1: float = 1.0
    s3: float = 1.0
    cut_off: bool = True

    def __post_init__(self) -> None:
        for name, allowed in _RANGES.items():
            object.__setattr__(self, name, one_number(name, getattr(self, name), allowed))
        check_choice("category", self.category, _TERRAIN)
        check_choice("size_class", self.size_class, _GUST_FACTOR)
        check_choice("cut_off", self.cut_off, (True, False))

    @property
    def profile(self) -> tuple[float, float, float]:
        """The parameters (b, Fr, p) of S2."""
        b, p = _TERRAIN[self.category][1][self.size_class]
        return b, _GUST_FACTOR[self.size_class], p

    def s2(self, z: ArrayLike) -> Floats:
        """S2 = b Fr (z / 10 m)^p at `z` mm above the ground; constant above the gradient height.

        NBR 6123:1988, with the parameters of its Table 1; Gass (2015), Eq. 16.
        """
        b, Fr, p = self.profile
        lowest = (10 if self.category == "V" else 5) if self.cut_off else 0
        metres = np.clip(HEIGHT.check("z", z) / m, lowest, _TERRAIN[self.category][0])
        return unwrap(b * Fr * (metres / 10) ** p)

    def speed(self, z: ArrayLike) -> Floats:
        """Characteristic speed Vk = V0 S1 S2 S3, m/s. NBR 6123:1988; Gass (2015), Eq. 12."""
        return self.v0 * self.s1 * self.s2(z) * self.s3

    def pressure(self, z: ArrayLike) -> Floats:
        """Dynamic pressure q = 0.613 Vk^2, in MPa: divide by `kPa` to read it in kN/m2.

        NBR 6123:1988; Gass (2015), Eq. 11. The constant is half the density of air, in kg/m3.
        """
        return 0.613 * self.speed(z) ** 2 * N / m**2

    def drag_force(self, z: ArrayLike, area: ArrayLike, drag: float) -> Floats:
        """Fa = Ca q Ae, in N, on a frontal `area` (mm2) that takes the pressure at `z` mm; `drag` is Ca.

        NBR 6123:1988; Gass (2015), Eq. 13.
        """
        Ca, q, Ae = one_number("drag", drag, _DRAG), self.pressure(z), _AREA.check("area", area)
        common_shape(z=np.shape(q), area=np.shape(Ae))
        return Ca * q * Ae

    def floor_forces(
        self,
        z: ArrayLike,
        width: ArrayLike,
        drag: float,
        *,
        lumping: str = "floor_level",
        sheltered_storeys: int = 0,
    ) -> Array:
        """Characteristic drag force Ca q A on each floor at the levels `z` (mm), N.

        `width` (mm) is the facade's, one number or one per storey; `drag` is Ca. A floor collects half
        of the storey below it and half of the storey above. With `lumping="floor_level"` both halves
        take q at that floor; with "storey_top" each storey takes q at its own top, which gives more.
        The lowest `sheltered_storeys` (basements) catch no wind.
        """
        levels = floor_levels(z)
        check_choice("lumping", lumping, ("floor_level", "storey_top"))
        if whole_number("sheltered_storeys", sheltered_storeys, 0) >= len(levels):
            raise InputError(
                f"sheltered_storeys = {sheltered_storeys}, but it must be less than the {len(levels)} storeys"
            )
        half_areas = per_floor("width", width, HEIGHT, levels) * np.diff(levels, prepend=0.0) / 2
        half_areas[:sheltered_storeys] = 0
        pressure_above_at = levels[1:] if lumping == "storey_top" else levels[:-1]
        from_below = np.asarray(self.drag_force(levels, half_areas, drag))
        from_above = np.append(self.drag_force(pressure_above_at, half_areas[1:], drag), 0.0)
        forces: Array = from_below + from_above
        return forces
