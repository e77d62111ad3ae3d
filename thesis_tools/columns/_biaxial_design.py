"""The design of interior, edge and corner columns of rectangular section (NBR 6118:2014 and 2023, 15.8)."""

import math
from dataclasses import KW_ONLY, dataclass
from functools import cache, cached_property

import numpy as np
from scipy.optimize import brentq

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, check_choice, one_number
from thesis_tools._errors import InputError
from thesis_tools.columns import nbr6118
from thesis_tools.columns._bending import Bending
from thesis_tools.columns._biaxial_check import BiaxialCheck, by_general_method, by_standard_column
from thesis_tools.columns._biaxial_equations import Laws
from thesis_tools.columns._biaxial_general import require_polygon
from thesis_tools.columns._column import COMPRESSION, ECCENTRICITY, LENGTH
from thesis_tools.columns.detailing import Bars, choose_bars, greatest_spacing, spacings
from thesis_tools.materials.ranges import HIGHEST_CLASS, LOWEST_CLASS
from thesis_tools.sections import PolygonSection
from thesis_tools.sections.ranges import BAR_AREA, MOST_STEEL
from thesis_tools.units import cm2

DESIGN_METHODS = ("curvature", "stiffness", "coupled", "general")
MINIMUM_READINGS = ("envelope", "together", "separate")
DESIGN_FLAGS = {
    "slenderness_above_90": "the curvature and stiffness methods are computed, but not allowed",
    "slenderness_above_140": "only the general method is allowed, with a further load factor (15.8.1) "
    "that is not applied here",
    "slenderness_above_200": "the standard does not allow so slender a column",
    "creep_missing": "above a slenderness of 90 the standard requires creep, and none was given",
    "gamma_n_not_applied": "a side is under 19 cm, and the actions were taken to include gamma_n already",
    "side_below_14_cm": "the standard does not allow the section",
    "area_below_360_cm2": "the standard does not allow the section",
    "wall_column": "one side is over five times the other; the local effects of a wall are not checked",
    "fc_below_20": "concrete weaker than the standard covers",
    "fc_above_90": "concrete stronger than the standard covers",
    "end_moments_save_steel": "the end moments raise lambda_1 so far that the column gets a smaller moment "
    "than it would with none; the envelope reading has no such cliff",
    "separate_is_unsafe": "moments act both ways, but the separate reading never applies them together",
    "bars_far_apart": "neighbouring bars are over 40 cm, or twice the smaller side, apart; add bars",
}
# Shares of the section. The first stands for plain concrete, which cannot be followed past cracking.
_TRIAL_STEEL = (1e-5, 0.004, 0.015, 0.04, 0.1, 0.25, MOST_STEEL)


@dataclass(frozen=True, eq=False)
class BiaxialColumn:
    """One braced column, pinned at both ends, under `axial_force` (N) and end moments in both planes.

    `Mx` and `My` are (top, base), in N.mm; equal signs stretch the same face. My bends across hx, over the
    effective `length` (mm), and Mx across hy, over `length_y` (the same by default). All are design values;
    `apply_gamma_n` multiplies them by the added factor for a side under 19 cm.

    The `section` is a rectangle with bars symmetric about both axes. Its creep lengthens the deflections of
    the coupled and general methods, and never changes its strength.

    `minimum` is the reading of the minimum moment (11.3.3.4.3, 15.3.2):

    - "envelope": the moments act as given, and the contour must also enclose the ellipse whose half-axes
      are the total moments of the minimum alone. End moments never need less steel than none;
    - "together": the moments are raised to the minimum in both planes, and act at once;
    - "separate": the same, one plane at a time. That is unsafe for a corner column.

    A `method` is "curvature" or "stiffness" (the approximate standard columns), "coupled" (the standard
    column on the M-N-1/r curve) or "general". The last two take their deflections by 15.3.1. Every method is
    computed at any slenderness: see `simplest_method` and `flags`.
    """

    section: PolygonSection
    axial_force: float
    length: float
    _: KW_ONLY
    Mx: tuple[float, float] = (0.0, 0.0)
    My: tuple[float, float] = (0.0, 0.0)
    length_y: float | None = None
    minimum: str = "envelope"
    apply_gamma_n: bool = False

    def __post_init__(self) -> None:
        require_polygon(self.section)
        check_choice("minimum", self.minimum, MINIMUM_READINGS)
        force = one_number("axial_force", self.axial_force, COMPRESSION)
        self.__dict__.update(axial_force=force, length=one_number("length", self.length, LENGTH))
        if self.length_y is not None:
            self.__dict__.update(length_y=one_number("length_y", self.length_y, LENGTH))
        self.__dict__.update(Mx=_end_moments("Mx", self.Mx, force), My=_end_moments("My", self.My, force))
        if len(self.section.holes) or not math.isclose(self.section.area, math.prod(self._sides)):
            raise InputError(
                "section is not a solid rectangle along x and y, as these rules need; "
                "biaxial_general_method takes any shape"
            )
        bars = np.column_stack([self._places, self.section.bars[:, 2]])
        for mirror in ((-1, 1, 1), (1, -1, 1)):
            if np.abs(bars[:, None] - bars * mirror).max(axis=2).min(axis=1).max() > 1e-3:
                raise InputError(
                    "section has asymmetric steel, but these rules need symmetry about both axes"
                )

    @property
    def gamma_n(self) -> float:
        """The added factor for the smaller side (13.2.3), whether or not it is applied."""
        return float(nbr6118.gamma_n(min(self._sides)))

    @cached_property
    def across_x(self) -> Bending:
        """For My: `slenderness`, `MA`, `MB`, `minimum_moment`, `alpha_b`, `lambda_1`, `Nd`, `nu`."""
        return self._bending(self._sides[0], self.length, self.My)

    @cached_property
    def across_y(self) -> Bending:
        """The same for Mx."""
        return self._bending(self._sides[1], self.length_y or self.length, self.Mx)

    @property
    def minimum_steel(self) -> float:
        """The least longitudinal steel, mm2 (17.3.5.3.1)."""
        return float(nbr6118.minimum_steel(self.across_x.Nd, self.section.steel.fyd, self.section.area))

    @property
    def maximum_steel(self) -> float:
        """The greatest, mm2, which counts lapped bars too (17.3.5.3.2)."""
        return nbr6118.GREATEST_STEEL_RATIO * self.section.area

    @property
    def simplest_method(self) -> str:
        """What the slenderness allows, in the words of `DesignCheck.simplest_method`."""
        if self._exceeds(nbr6118.SLENDERNESS_LIMIT) and self.across_x.nu >= 0.1:
            return "too slender"
        if self._exceeds(nbr6118.COUPLED_LIMIT):
            return "general"
        if self._exceeds(nbr6118.APPROXIMATE_LIMIT):
            return "standard column"
        ellipse_grows = self.minimum == "envelope" and self._exceeds(nbr6118.LEAST_LAMBDA_1)
        amplified = self.across_x.second_order or self.across_y.second_order
        return "approximate" if amplified or ellipse_grows else "first order"

    @property
    def flags(self) -> str:
        """What deserves a second look, joined with semicolons. docs/design.md explains each."""
        planes, concrete = (self.across_x, self.across_y), self.section.concrete
        b, h = sorted(self._sides)
        saves = any(p.total_moment("curvature", raised=True) < p.total_minimum("curvature") for p in planes)
        applies = {
            "slenderness_above_90": self._exceeds(nbr6118.APPROXIMATE_LIMIT),
            "slenderness_above_140": self._exceeds(nbr6118.COUPLED_LIMIT),
            "slenderness_above_200": self.simplest_method == "too slender",
            "creep_missing": self._exceeds(nbr6118.APPROXIMATE_LIMIT) and concrete.creep == 0,
            "gamma_n_not_applied": b < nbr6118.FULL_SIDE and not self.apply_gamma_n,
            "side_below_14_cm": b < nbr6118.LEAST_SIDE,
            "area_below_360_cm2": b * h < 360 * cm2,
            "wall_column": h > 5 * b,
            "fc_below_20": concrete.fc < LOWEST_CLASS,
            "fc_above_90": concrete.fc > HIGHEST_CLASS,
            "end_moments_save_steel": saves and self.minimum != "envelope",
            "separate_is_unsafe": self.minimum == "separate" and all(plane.MA for plane in planes),
            "bars_far_apart": spacings(self._places).max() > greatest_spacing(b) * (1 + 1e-9),
        }
        return ";".join(name for name in DESIGN_FLAGS if applies[name])

    def check(self, method: str, steel_area: float | None = None) -> BiaxialCheck:
        """The load points by that method, with `steel_area` (mm2) or else the steel of the section."""
        check_choice("method", method, DESIGN_METHODS)
        steel = (
            self.section.steel_area if steel_area is None else one_number("steel_area", steel_area, BAR_AREA)
        )
        steel = max(steel, _TRIAL_STEEL[0] * self.section.area)
        if method == "general":
            return by_general_method(self._laws, self.across_x, self.across_y, steel, self.minimum)
        return by_standard_column(self._laws, self.across_x, self.across_y, steel, method, self.minimum)

    def required_steel(self, method: str) -> float:
        """The least total steel (mm2) by that method, before the minimum; the section's own is ignored.

        It is 0 where the concrete suffices, and infinite where steel of half the section's area does not.
        """
        margin = cache(lambda steel: self.check(method, steel).margin)
        trials, place = [share * self.section.area for share in _TRIAL_STEEL], 2
        way = -1 if margin(trials[place]) > 0 else 1
        while 0 <= place + way < len(trials):
            if way * margin(trials[place + way]) >= 0:
                return float(brentq(margin, trials[place], trials[place + way], xtol=0.05, rtol=1e-4))
            place += way
        return 0.0 if way < 0 else math.inf

    def bars_for(self, steel_area: float) -> Bars | None:
        """The thinnest commercial bars that give `steel_area` (mm2), and the minimum, in this layout.

        The result has a `count`, a `diameter` and an `area`. It is None if those bars would exceed the
        greatest steel, an eighth of the smaller side, or the room between them (18.4.2).
        """
        if np.ptp(self.section.bars[:, 2]) > 1e-6:
            raise InputError("section has unequal bars, but one diameter is proposed for all of them")
        needed = steel_area if steel_area == math.inf else one_number("steel_area", steel_area, BAR_AREA)
        return choose_bars(self._places, *self._sides, max(needed, self.minimum_steel))

    @cached_property
    def _laws(self) -> Laws:
        return Laws.of(self.section, "deflection")

    @cached_property
    def _sides(self) -> tuple[float, float]:
        hx, hy = np.ptp(self.section.outline, axis=0)
        return float(hx), float(hy)

    @property
    def _places(self) -> Array:
        return self.section.bars[:, :2] - self.section.centroid

    def _exceeds(self, slenderness: float) -> bool:
        return self.across_x.exceeds(slenderness) or self.across_y.exceeds(slenderness)

    def _bending(self, h: float, le: float, moments: tuple[float, float]) -> Bending:
        factor = self.gamma_n if self.apply_gamma_n else 1.0
        Nd = factor * self.axial_force
        nu = Nd / (self.section.area * float(self.section.concrete.fcd))
        return Bending(h, le, Nd, nu, factor * moments[0], factor * moments[1])


def _end_moments(name: str, moments: object, force: float) -> tuple[float, float]:
    pair = np.asarray(FINITE.check(name, moments))
    if pair.shape != (2,):
        raise InputError(f"{name} must be a pair of moments: (top, base)")
    if (larger := np.abs(pair).max()) > ECCENTRICITY.high * force:
        raise InputError(
            f"{name} = {larger:g} N.mm puts a force of {force:g} N over 100 m off centre. Is the force in kN?"
        )
    return float(pair[0]), float(pair[1])
