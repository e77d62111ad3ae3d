"""The columns of a table of slab-column connections."""

from functools import partial

import numpy as np

from thesis_tools._checks import Range
from thesis_tools.materials.ranges import CONCRETE_STRENGTH
from thesis_tools.punching import _connection as limits
from thesis_tools.punching._studs import REACH, RING_AREA, SPACING, STUD_STRESS
from thesis_tools.tables import LOAD_FACTOR, SERIES, Checked, Input, Inputs, Omission, specimen
from thesis_tools.units import cm, cm2, kN, kNm, m

TEST_LOAD = "V_test_kN"
_SLAB = ".*(slab|laje|plat+e).*"
_YES = "^(s|y|x|sim|yes|com|with)$"
_CHARACTERISTIC = r"[fnvpr]s?k|.*ch?aracteristic.*"
_STUD = "(stud|conector|pino|estribo|stirrup|shearreinf|cisalh|puncao)"


def in_cm(allowed: Range) -> Range:
    return Range(allowed.low / cm, allowed.high / cm, "cm", {"m": m / cm, "mm": 1 / cm})


def _moment(side: int, meaning: str) -> Input:
    return Input(
        f"M{side}_kNm",
        meaning,
        Range(-1e6, 1e6, "kN.m", {"N.mm": 1 / kNm}),
        f"MSd{side}, Md{side}, M{side}d, M{side}Sd, momento {side}, moment {side}",
        default="zero",
        usual=(1e-6, 1e9),
        looks_like=(
            r"m(sd|ed|d|k|u)?[xyz]{1,2}(sd|ed|d|k)?|m(sd|ed|d|u)?|m[123]{2}|m[12]k|mk[12]|mom\w*"
            r"|.*(moment|fletor|момент).*"
        ),
        unlike=r".*iner[ct]ia.*",
        follows_from=r"(e|ecc|exc|[a-z]*e[cx]centr\w*)[xy12]?",
        question=(
            "its header does not say along which side it acts: M1_kNm acts along c1, and M2_kNm along c2"
        ),
    )


def _rules(slabs: Checked) -> None:
    if TEST_LOAD in slabs and "F_kN" in slabs:
        slabs.objections.append(
            f"the table has both F_kN and {TEST_LOAD}; keep F_kN to check, or the other to predict "
            "(--ignore HEADER sets a column aside)"
        )
    position, shape = slabs.words("position"), slabs.words("shape")
    c1, c2, d, h = (slabs[name] for name in ("c1_cm", "c2_cm", "d_cm", "h_cm"))
    lacks_c2 = (shape == "rectangular") & slabs.empty("c2_cm")
    if "c2_cm" in slabs:
        complaint = "{} is missing, which a rectangular column needs; give it, or give the shape"
        slabs.reject(lacks_c2, "c2_cm", complaint.format)
    elif np.any(lacks_c2 & slabs.sound):
        slabs.missing.append("c2_cm")
    for kind in ("square", "circular"):
        unequal = (shape == kind) & (np.abs(c1 - c2) > 0)
        slabs.reject(unequal, "c2_cm", partial(limits.NOT_ROUND.format, kind=kind), c2, c1)
    slabs.reject(d >= h, "d_cm", limits.TOO_DEEP.replace("thickness,", "thickness h_cm =").format, d, h)
    at_edge = np.isin(position, limits.POSITIONS[1:])
    slabs.reject(at_edge & (shape == "circular"), "shape", limits.ROUND_AT_EDGE.format)
    for name, across_edge in (("M1_kNm", at_edge), ("M2_kNm", position == "corner")):
        slabs.reject(across_edge & (slabs[name] < 0), name, limits.OUTWARD.format, slabs[name])
    has_studs = slabs["Asw_cm2"] > 0
    for name, allowed in (("sr_cm", in_cm(SPACING)), ("p_cm", in_cm(REACH))):
        needed = f"{{}} is missing; studs need the {slabs.inputs[name].meaning}"
        slabs.reject(has_studs & slabs.empty(name), name, needed.format)
        slabs.reject(has_studs & (slabs[name] < allowed.low), name, allowed.complaint, slabs[name])


_OMISSIONS = (
    Omission(
        r"(?!.*(fissur|crack)).*(abertura|opening).*|furos?|holes?", "the slab is taken to have no opening"
    ),
    Omission(
        r".*(capitel|capital|droppanel|abaco).*",
        "the slab is taken to have no capital or drop panel",
        cells=rf"\d|{_YES}",
    ),
    Omission(
        r"(?!study).*(stud|conector|estribo|stirrup|shearreinf).*|arm\w*(puncao|cisalh)\w*",
        "a row with no Asw_cm2 has no studs",
        cells=rf"{_YES}|{_STUD}",
    ),
    Omission(
        "β|beta", "the load is not multiplied by it: give M1_kNm and M2_kNm", cells=r"^1[.,](15|4|5)0*$"
    ),
    Omission("rhol?y", "rho_pct must be the geometric mean of both directions", unless="rhol?x"),
    Omission("dy", "d_cm must be the mean of both directions", unless="dx"),
    Omission(
        "col(umn)?type|tipod[eo]pilar", "its codes were not taken for a shape or a position", cells=r"^\w$"
    ),
    LOAD_FACTOR,
)

CONNECTIONS = Inputs(
    (
        SERIES,
        specimen("laje, slab, ensaio"),
        Input(
            "position",
            "where the column stands",
            aliases="posição, location, localização",
            loose_aliases="tipo, type",
            required=True,
            unless=TEST_LOAD,
            default="the tests are taken as interior",
            warns=True,
            words={
                "interior": "internal, inner, interno, interna, central, centro",
                "edge": "borda, bordo, de borda, lateral",
                "corner": "canto, de canto",
            },
            question="a test is taken as interior only if nothing says otherwise",
        ),
        Input(
            "shape",
            "shape of the column",
            aliases="column shape, forma, formato",
            loose_aliases="seção",
            default="rectangular",
            words={
                "rectangular": "retangular, rectangle, retângulo",
                "square": "quadrado, quadrada",
                "circular": "circle, círculo, round, redondo, redonda, rund",
            },
            looks_like=(
                r".*(shape|circular|redondo).*|forma(to)?(d[oa].*)?|geometr.*|(column"
                r"|pilar)?diam(etro|eter)?((do|of|ofthe)?(pilar|column))?"
            ),
            unlike=_SLAB,
            cells_like=r"^([øφ⌀∅]|d ?=|diam\w* ?) ?\d{2,}",
        ),
        Input(
            "c1_cm",
            "side or diameter of the column; at an edge, the side normal to it",
            in_cm(limits.SIDE),
            "lado 1, side 1",
            required=True,
            usual=(8, 100),
            unlike=_SLAB,
        ),
        Input(
            "c2_cm",
            "other side, which only a rectangular column needs",
            in_cm(limits.SIDE),
            "lado 2, side 2",
            usual=(8, 120),
            unlike=_SLAB,
            advice="for square or circular columns give the shape instead, as in --set shape=square",
        ),
        Input(
            "d_cm",
            "effective depth of the slab",
            in_cm(limits.DEPTH),
            "effective depth, altura útil",
            required=True,
            usual=(5, 50),
        ),
        Input(
            "fck_MPa",
            "strength of the concrete; for a test, the measured cylinder strength",
            CONCRETE_STRENGTH,
            "concrete strength, resistência do concreto, resistência à compressão",
            "fc, fcm, f'c, fc'",
            required=True,
            usual=(12, 130),
            unlike=r"f?ct\w*|ft\w*|.*(cub|tens|trac).*|fc[ud]",
            rivals=r"fck?(da)?(laje|slab)|slabfck?",
        ),
        Input(
            "rho_pct",
            "flexural steel ratio over the column",
            Range(0.05, 10, "%", {"fractions of 1": 100}),
            "ro, rho l, taxa, taxa de armadura",
            required=True,
            usual=(0.2, 5),
        ),
        Input(
            "F_kN",
            "design load, for a check",
            Range(0, 1e5, "kN", {"N": 1 / kN}),
            "FSd, Fd, VSd, Vd, design load, força de cálculo, carga de cálculo",
            "reação, reaction",
            required=True,
            unless=TEST_LOAD,
            usual=(20, 10_000),
            unlike=rf"{_CHARACTERISTIC}|[fv]rd\w*",
        ),
        Input(
            TEST_LOAD,
            "failure load of a test, in place of F_kN",
            Range(0.001, 1e5, "kN", {"N": 1 / kN}),
            "Vexp, Vu, Pexp, test load, failure load, ultimate load, carga de ruptura, carga de ruína, "
            "carga última",
            usual=(20, 10_000),
            unlike=rf"{_CHARACTERISTIC}|[fv]rd\w*",
        ),
        _moment(1, "moment that acts along c1; at an edge, positive towards the slab"),
        _moment(2, "moment that acts along c2"),
        Input("h_cm", "thickness of the slab", in_cm(limits.DEPTH), "thickness, espessura", usual=(6, 60)),
        Input(
            "Asw_cm2",
            "area of the studs in one ring",
            Range(0, RING_AREA.high / cm2, "cm2"),
            "stud area",
            default="no studs",
            usual=(0.3, 60),
            looks_like=rf"as[wv].*|av|.*{_STUD}.*",
            follows_from=rf".*{_STUD}.*",
            unlike=r"a(s[xyl]?|c|g)|.*(study|estudo|flex|colaps|collaps|pilar|column|req|nec).*",
        ),
        # A row without studs may well hold zeros in the next two.
        Input("sr_cm", "spacing of the rings", Range(0, SPACING.high / cm, "cm"), "spacing, espaçamento"),
        Input(
            "p_cm",
            "distance from the face to the last ring",
            Range(0, REACH.high / cm, "cm"),
            "last ring, última camada",
        ),
        Input(
            "fywd_MPa", "design stress in the studs, if not that of the standard", STUD_STRESS, "stud stress"
        ),
    ),
    _rules,
    results=r"(tau|design|As|Asw_sr|xi)_\w+|V_\w+_kN|xi|utilisation|ok|governs|flags",
    filler="slab, laje, concrete, concreto, mean, média, médio, experimental",
    measured=TEST_LOAD,
    omissions=_OMISSIONS,
)
