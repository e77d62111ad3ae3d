"""The allowable shear stress of ACI 530:1999, as Oliveira (2009) reports it in section 2.4.3."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, check_choice, common_shape, one_number
from thesis_tools.masonry._rules import InterfaceRule
from thesis_tools.units import kPa

_MASONRY_STRENGTH = Range(0.5, 100, "MPa", {"kPa": kPa, "psi": 0.006895})
_PRECOMPRESSION = Range(0, 50, "MPa", {"kPa": kPa})


def aci530_allowable_shear(
    fm: ArrayLike, *, bond: str = "running", grouted: bool = False, precompression: ArrayLike = 0.0
) -> Floats:
    """The allowable shear stress of unreinforced masonry, MPa: the least of three limits.

    They are 0.125 sqrt(f'm), 0.83 MPa, and v + 0.45 Nv / An. `fm` is the masonry's compressive strength and
    `precompression` is Nv / An, both in MPa. In "running" bond v is 0.26 MPa, or 0.41 MPa if `grouted`.
    In "stack" bond it is 0.26 MPa if `grouted`; otherwise the third limit is a flat 0.10 MPa.

    ACI 530:1999; Oliveira (2009), section 2.4.3. The standard works on the net section.
    """
    check_choice("bond", bond, ("running", "stack"))
    strength, pressure = (
        _MASONRY_STRENGTH.check("fm", fm),
        _PRECOMPRESSION.check("precompression", precompression),
    )
    common_shape(fm=np.shape(strength), precompression=np.shape(pressure))
    if bond == "stack" and not grouted:
        sliding = np.full(np.shape(pressure), 0.10)
    else:
        v = 0.41 if bond == "running" and grouted else 0.26
        sliding = v + 0.45 * np.asarray(pressure)
    return unwrap(np.minimum(np.minimum(0.125 * np.sqrt(strength), 0.83), sliding))


def aci530_rule(fm: float, *, bond: str = "running", grouted: bool = False) -> InterfaceRule:
    """ACI 530:1999: tau_V + tau_H, under service loads, within `aci530_allowable_shear`.

    Nothing presses a vertical interface shut, so there is no precompression. Oliveira (2009) reports no
    increase for wind in this standard, and none is taken.
    """
    limit = aci530_allowable_shear(one_number("fm", fm, _MASONRY_STRENGTH), bond=bond, grouted=grouted)
    return InterfaceRule({"service loads": (1.0, 1.0, float(limit))})
