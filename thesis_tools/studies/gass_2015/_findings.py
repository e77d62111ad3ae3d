"""The errata and the wider tolerances of the ledger, declared in advance."""

from thesis_tools.studies._ledger import Allowance, Finding
from thesis_tools.studies.gass_2015._inputs import Case

COLUMN_FORCES = Finding(
    "erratum",
    "Appendices B to S multiply each floor's sway by the accumulated force in its columns, where the "
    "definition under Eq. 8 asks for the load applied at that floor, so a load is counted once for every "
    "storey that it passes through. Her own appendices then give at most 1.18, in place of 1.45, and the two "
    "buildings that section 4.6 sets aside as unstable are sway frames. P-Delta analyses of the rebuilt "
    "frames agree with the corrected values.",
    weight="conclusion",
)
SWAPPED_WIND = Finding(
    "erratum",
    "Appendix A exchanges the wind forces of the first floor and the roof (compare Tables 6 and 9), which "
    "raises M1 of the two-storey buildings by 22 %; the printed sways come from the right forces.",
)
NEGATIVE_P5 = Finding(
    "erratum",
    "Appendix P enters column P5 with a minus sign for wind at 0 degrees, and its total includes the sign; "
    "by symmetry P5 equals P1, which makes the author's own gamma-z 1.196 in place of 1.159.",
)
SLAB_MODULUS = Finding(
    "unexplained",
    "With the concrete slab that the text describes, the rebuilt frames sway up to 70 % more than the "
    "printed ones; the computed value is that sway. All eight buildings are met if the grillage has the "
    "elastic constants of steel, so the separate slab material of section 4.5.4 probably kept them. The "
    "dialog is not in the available text, so another difference with the same effect cannot be ruled out.",
)
EXTRA_FORCE = Finding(
    "erratum",
    "In Table 40 a factor of 0.983 on the wind cannot raise the base moment of the four-storey 80x20 from "
    "4.71 to 5.35 kN.m, since Table 42 shows that moment growing with the wind. The cause is inferred: an "
    "extra 2 kN of wind at the first floor of P1 reproduces all 16 amplified moments of that case.",
)
SIGN_IN_U = Finding(
    "unexplained",
    "Appendix U shows -0.64 for the amplified base moment of P1, where Tables 40 and 44 and the symmetric "
    "column P5 show +0.64. The sign may be a misprint, or a fault of the text conversion.",
)

# The two slips pull opposite ways, and here gamma-z is so near 1 that what is left rounds away.
RIGHT_BY_CHANCE = (
    Case(2, "20x80", 1, 90),
    Case(2, "20x80", 2, 90),
    Case(2, "80x20", 1, 0),
    Case(2, "80x20", 2, 0),
)
# The amplified My of P1, by storey and end, that the extra force moves by more than the model's tolerance.
EXTRA_FORCE_CASE = Case(4, "80x20", 1, 0)
MOVED_BY_EXTRA_FORCE = ((1, "top"), (1, "base"), (2, "top"), (2, "base"), (3, "base"))

MODEL = "the slab's modulus, that of steel, and the beams' shape and the columns' positions"
_REBUILT = "the model is rebuilt from the text, with inferred details"
SWAY_SHARE, SWAY_FLOOR = 0.003, 0.005e-3  # of the sway, or in m
AXIAL_FORCE = Allowance(0.6, f"{_REBUILT}; the print departs from symmetry by up to 0.5 kN")
MOMENT = Allowance(0.1, _REBUILT)
GAMMA_Z = Allowance(0.001, _REBUILT)


def rebuilt(tolerance: float) -> Allowance:
    return Allowance(tolerance, f"{_REBUILT}; sways are held to 0.3 % or 0.005 mm")
