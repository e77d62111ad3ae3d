"""The columns of a table of braced columns to be designed."""

import numpy as np

from thesis_tools._checks import Range
from thesis_tools.columns._column import ECCENTRICITY
from thesis_tools.materials.ranges import CONCRETE_STRENGTH, CREEP, YIELD_STRESS
from thesis_tools.sections.ranges import BARS_PER_SIDE
from thesis_tools.tables import LOAD_FACTOR, Checked, Input, Inputs
from thesis_tools.units import m

END_MOMENTS = ("Mx_top_kNm", "Mx_base_kNm", "My_top_kNm", "My_base_kNm")
_RESULTS = r"slenderness_[xy]|nu|gamma_n|As_\w+_cm2|\w*method|bar_(count|mm)|governing|utilisation|flags"
_SIDE = Range(5, 500, "cm", {"m": 100})
_COVER = Range(1, 20, "cm", {"m": 100, "mm": 0.1})
_LENGTH = Range(0.3, 50, "m", {"cm": 0.01, "mm": 0.001})
_ENDS = {"top": "topo, sup, superior", "base": "bottom, inf, inferior, pé"}


def _rules(columns: Checked) -> None:
    cover, in_y = columns["cover_cm"], columns["cover_y_cm"]
    too_deep = "{} = {:g}, but it must be less than half of the side, {:g} cm. Is it in mm?"
    smaller = np.where(
        columns.empty("cover_y_cm"), np.fmin(columns["hx_cm"], columns["hy_cm"]), columns["hx_cm"]
    )
    columns.reject(2 * cover >= smaller, "cover_cm", too_deep.format, cover, smaller)
    columns.reject(2 * in_y >= columns["hy_cm"], "cover_y_cm", too_deep.format, in_y, columns["hy_cm"])
    for name in ("nx", "ny"):
        count = columns[name]
        columns.reject(count % 1 > 0, name, "{} = {:g}, but it counts bars".format, count)
    force, off_centre = columns["Nd_kN"], "{} = {:g} puts a force of {:g} kN over 100 m off centre"
    for name in END_MOMENTS:
        far = np.abs(columns[name]) * m > ECCENTRICITY.high * force
        columns.reject(far, name, off_centre.format, columns[name], force)


def _end_moment(axis: str, end: str) -> Input:
    across = "hy" if axis == "x" else "hx"
    symbols = (f"M{axis}", f"Md{axis}", f"M{axis}d", f"M1d{axis}")
    return Input(
        f"M{axis}_{end}_kNm",
        f"design moment at the {end} that bends the column across {across}"
        + ("" if end == "top" else "; with the sign of the top one, it stretches the same face"),
        Range(-1e5, 1e5, "kN.m"),
        ", ".join(f"{symbol} {word}" for symbol in symbols for word in (end, *_ENDS[end].split(", "))),
        default="0",
        usual=(1, 1000),
        looks_like=rf"(m|moment|momento)[1sdk]*({axis}\w*|[ab]{axis}?)?|.*(moment|fletor).*",
        unlike=r".*iner[ct]ia.*|max(?!.*mom)\w{3,}|m1d[xy]?min\w*",
        follows_from=r"(e1?|ecc|exc|e[cx]centr[a-z]*?)[xy]?(top|topo|base)?",
        question=f"give the design moments of both ends, as M{axis}_top_kNm and M{axis}_base_kNm",
    )


BRACED_COLUMNS = Inputs(
    (
        Input(
            "column", "a name for the row", aliases="pilar, pilares", loose_aliases="name, nome, id, label"
        ),
        Input("hx_cm", "side along x", _SIDE, "bx, lado x, side x", required=True, usual=(12, 120)),
        Input("hy_cm", "side along y", _SIDE, "by, lado y, side y", required=True, usual=(12, 150)),
        Input(
            "cover_cm",
            "from the faces to the centres of the bars",
            _COVER,
            "d', d linha, dlinha, cover x, d'x",
            "cobrimento",
            required=True,
            usual=(2.5, 9),
        ),
        Input(
            "nx",
            "bars along each side parallel to x, corners included",
            BARS_PER_SIDE,
            "barras x, bars x",
            required=True,
        ),
        Input(
            "ny",
            "bars along each side parallel to y, corners included",
            BARS_PER_SIDE,
            "barras y, bars y",
            required=True,
        ),
        Input(
            "fck_MPa",
            "characteristic strength of the concrete",
            CONCRETE_STRENGTH,
            loose_aliases="concrete, concreto",
            required=True,
            usual=(15, 90),
            unlike=r"fc[dmt]\w*",
        ),
        Input(
            "Nd_kN",
            "design axial force, compression positive",
            Range(0.001, 1e6, "kN", {"N": 1e-3}),
            "NSd, Pd, design axial force, força normal de cálculo",
            required=True,
            usual=(50, 30_000),
            unlike=r"[np]s?k\w*|.*ch?aracteristic.*",
        ),
        Input(
            "le_m",
            "effective length for bending across hx, and across hy too unless ley_m is given",
            _LENGTH,
            "lex, effective length, comprimento equivalente, comprimento de flambagem",
            "L, length, comprimento",
            required=True,
            usual=(1.5, 15),
        ),
        Input(
            "ley_m",
            "effective length for bending across hy",
            _LENGTH,
            default="le_m is used",
            usual=(1.5, 15),
            looks_like=r"l(e2|y|0y)",
        ),
        *(_end_moment(axis, end) for axis in "xy" for end in _ENDS),
        Input(
            "creep",
            "creep coefficient, for the deflections of the coupled and general methods",
            CREEP,
            "fluência, coeficiente de fluência, creep coefficient",
            default="no creep",
            looks_like=r"(phi|fi|φ|ϕ)(ef\w*|inf)?|.*(creep|fluenc).*",
        ),
        Input(
            "cover_y_cm",
            "the cover along y, where it differs from that along x",
            _COVER,
            "d'y",
            default="cover_cm is used",
        ),
        Input(
            "fyk_MPa",
            "characteristic yield stress of the bars",
            YIELD_STRESS,
            "fy",
            default="500, for CA-50",
            looks_like=r"fs?y\w*|.*(yield|escoamento).*",
            unlike=r"fy(d|w\w*)",
            cells_like=r"^ca[- ]?(25|60)",
        ),
    ),
    _rules,
    results=_RESULTS,
    filler="column, pilar, section, seção, design, cálculo",
    advice="The force and the moments are design values, already multiplied by their load factors.",
    omissions=(LOAD_FACTOR,),
)
