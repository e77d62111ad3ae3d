"""What is lost by designing a slender column at rupture, not at its critical point (section 5.3)."""

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, common_shape


def relative_error(critical_moment: Floats, ultimate_moment: Floats) -> Floats:
    """(M1,crit - M1,ult) / M1,ult. Amaral (2000), eq. 5.18.

    Both are first-order moments in one unit: the largest that the column carries, and the one that is left
    when its base section ruptures. The result is NaN where none is left, since the ratio then has no meaning.
    """
    critical = Range(0, np.inf).check("critical_moment", critical_moment)
    ultimate = Range(-np.inf, np.inf).check("ultimate_moment", ultimate_moment)
    common_shape(critical_moment=np.shape(critical), ultimate_moment=np.shape(ultimate))
    return unwrap((critical - ultimate) / np.where(ultimate > 0, ultimate, np.nan))
