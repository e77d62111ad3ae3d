"""The global geometric imperfection (desaprumo) of NBR 6118."""

import math

from thesis_tools._checks import FINITE, check_choice
from thesis_tools.stability._inputs import HEIGHT, one_number, whole_number
from thesis_tools.units import m

_EDITIONS = (2000, 2014, 2023)
_NEGLIGIBLE_SHARE = 0.3


def out_of_plumb(height: float, column_lines: int, *, edition: int, sway: bool = True) -> float:
    """The lean theta_a, in radians. Floor i then takes the horizontal force P_i theta_a.

    theta_a = theta_1 sqrt((1 + 1/n) / 2) for n `column_lines`, and theta_1 = 1 / (100 sqrt(H in m)),
    held between 1/300 and 1/200. The 2000 draft lets a non-sway frame go down to 1/400; `sway` has
    no effect in 2014 and 2023. `height` is in mm.
    """
    check_choice("edition", edition, _EDITIONS)
    lines = whole_number("column_lines", column_lines, 1)
    least = 1 / 400 if edition == 2000 and not sway else 1 / 300
    theta_1 = 1 / (100 * math.sqrt(one_number("height", height, HEIGHT) / m))
    return min(max(theta_1, least), 1 / 200) * math.sqrt((1 + 1 / lines) / 2)


def governing_action(wind_moment: float, out_of_plumb_moment: float, *, edition: int) -> str:
    """Which horizontal action to apply, from their base moments: "wind", "out_of_plumb" or "both".

    The 2000 draft keeps the larger. Later editions drop one only if it is under 30 % of the other.
    """
    check_choice("edition", edition, _EDITIONS)
    wind = abs(one_number("wind_moment", wind_moment, FINITE))
    lean = abs(one_number("out_of_plumb_moment", out_of_plumb_moment, FINITE))
    if edition != 2000 and min(wind, lean) >= _NEGLIGIBLE_SHARE * max(wind, lean):
        return "both"
    return "wind" if wind >= lean else "out_of_plumb"
