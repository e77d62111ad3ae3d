"""The global geometric imperfection (desaprumo) of NBR 6118."""

import math

from thesis_tools._checks import FINITE, check_choice, one_number
from thesis_tools.stability._inputs import HEIGHT, whole_number
from thesis_tools.units import m

_EDITIONS = (2000, 2014, 2023)
_NEGLIGIBLE_SHARE = 0.3


def imperfection_angle(
    height: float, column_lines: int, *, edition: int, sway: bool = True, minimum: bool = True
) -> float:
    """The out-of-plumb theta_a = theta_1 sqrt((1 + 1/n) / 2) of a frame with n `column_lines`, in radians.

    NBR 6118:2014, 11.3.3.4.1; Lima (2001), 3.8.1. Floor i then takes the horizontal force P_i theta_a.
    theta_1 = 1 / (100 sqrt(H in m)) is held between 1/300 and 1/200. The 2000 draft lets a non-sway frame go
    down to 1/400; `sway` has no effect in 2014 and 2023. `height` is in mm.

    Since 2014 the lower limit applies only when the out-of-plumb acts alone. Pass `minimum=False` to compare
    it with the wind, or to add it to the wind.
    """
    check_choice("edition", edition, _EDITIONS)
    n = whole_number("column_lines", column_lines, 1)
    H = one_number("height", height, HEIGHT) / m
    least = 1 / 400 if edition == 2000 and not sway else 1 / 300
    return _column_angle(H, least if minimum else 0) * math.sqrt((1 + 1 / n) / 2)


def _column_angle(H: float, least: float) -> float:
    """theta_1 of one line of columns, in radians, with H in m (NBR 6118:2014, 11.3.3.4.1; Lima, 3.8.1)."""
    return min(max(1 / (100 * math.sqrt(H)), least), 1 / 200)


out_of_plumb = imperfection_angle


def governing_action(wind_moment: float, out_of_plumb_moment: float, *, edition: int) -> str:
    """Which horizontal action to apply, from their base moments: "wind", "out_of_plumb" or "both".

    The 2000 draft keeps the larger. Later editions drop one only if it is under 30 % of the other
    (NBR 6118:2014, 11.3.3.4.1), and take the moment from `imperfection_angle(..., minimum=False)`.
    """
    check_choice("edition", edition, _EDITIONS)
    wind = abs(one_number("wind_moment", wind_moment, FINITE))
    lean = abs(one_number("out_of_plumb_moment", out_of_plumb_moment, FINITE))
    if edition != 2000 and min(wind, lean) >= _NEGLIGIBLE_SHARE * max(wind, lean):
        return "both"
    return "wind" if wind >= lean else "out_of_plumb"
