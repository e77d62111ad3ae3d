"""The columns of each analysis, and the headers that people give them in English and Portuguese."""

from thesis_tools.tables._reader.fields import Field

_SERIES = Field(
    "series",
    aliases="série, séries, campaign, campanha",
    loose_aliases="author, authors, autor, autores, reference, referência, source, fonte",
    merged=True,
)
_SPECIMEN = "corpo de prova, espécime, specimen id, specimen name"
_STRENGTH = "concrete strength, resistência do concreto, resistência à compressão"
_DEPTH = "effective depth, altura útil"
_TEST_LOAD = "test load, failure load, ultimate load, carga de ruptura, carga de ruína, carga última"

COLUMNS = (
    _SERIES,
    Field("specimen", aliases=_SPECIMEN, loose_aliases="pilar, pilares, column, ensaio, modelo, name, nome"),
    Field("b_mm", "mm", "bw, width, largura, base", required=True),
    Field("h_mm", "mm", "altura da seção, section depth", "depth, height, altura", required=True),
    Field("d_mm", "mm", _DEPTH, required=True),
    Field("L_mm", "mm", "Le, length, effective length, comprimento, comprimento equivalente", required=True),
    Field("e_mm", "mm", "e0, e1, eccentricity, excentricidade", required=True),
    Field("fc_MPa", "MPa", f"fcm, f'c, fc', {_STRENGTH}", "fck, resistência", required=True),
    Field(
        "rho_l_pct", "%", "rol, rho long, taxa longitudinal", "rho, ro, taxa, taxa de armadura", required=True
    ),
    Field(
        "fy_MPa",
        "MPa",
        "fys, fsy, fyl, yield stress, tensão de escoamento",
        "fyk",
        default="the assumed one is used",
    ),
    Field(
        "P_exp_kN", "kN", f"Ptest, Nexp, Fexp, {_TEST_LOAD}", "Pu, Nu, Fu, P, load, carga", default="no xi"
    ),
    Field("steel_share_at_d", "", "steel share at d", default="half the steel in each face"),
)

_POSITIONS = {
    "interior": "interior internal inner interno interna central centro",
    "edge": "edge borda bordo deborda lateral",
    "corner": "corner canto decanto",
}
_SHAPES = {
    "rectangular": "rectangular retangular",
    "square": "square quadrado quadrada",
    "circular": "circular round redondo redonda",
}


def _words(spellings: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, words in spellings.items() for word in words.split()}


SLABS = (
    _SERIES,
    Field("specimen", aliases=_SPECIMEN, loose_aliases="laje, slab, ensaio"),
    Field(
        "position",
        None,
        "posição, location, localização",
        "tipo, type",
        required=True,
        words=_words(_POSITIONS),
    ),
    Field(
        "shape", None, "column shape, forma, formato", "seção", default="rectangular", words=_words(_SHAPES)
    ),
    Field("c1_cm", "cm", "lado 1", required=True),
    Field("c2_cm", "cm", "lado 2"),
    Field("d_cm", "cm", _DEPTH, required=True),
    Field("fck_MPa", "MPa", _STRENGTH, "fc, fcm, f'c, fc'", required=True),
    Field("rho_pct", "%", "ro, rho l, taxa, taxa de armadura", required=True),
    Field(
        "F_kN", "kN", "FSd, Fd, VSd, Vd, design load, força de cálculo, carga de cálculo", "reação, reaction"
    ),
    Field("V_test_kN", "kN", f"Vexp, Vu, Pexp, {_TEST_LOAD}"),
    Field("M1_kNm", "kN.m", "MSd1, Md1, M1d, momento 1", default="zero"),
    Field("M2_kNm", "kN.m", "MSd2, Md2, M2d, momento 2", default="zero"),
    Field("h_cm", "cm", "thickness, espessura"),
    Field("Asw_cm2", "cm2", "stud area", default="no studs"),
    Field("sr_cm", "cm", "spacing, espaçamento"),
    Field("p_cm", "cm", "last ring, última camada"),
    Field("fywd_MPa", "MPa", "stud stress"),
)

BUILDING = (
    Field(
        "case",
        None,
        "cases, caso",
        "combination, combinação, direction, direção",
        default="one case",
        merged=True,
    ),
    Field("z_m", "m", "cota, elevation", "height, altura, h, level, nível", required=True),
    Field("P_kN", "kN", "Pd, vertical load, carga vertical, força vertical", "peso, weight", required=True),
    Field(
        "F_kN",
        "kN",
        "Fd, Fh, horizontal load, carga horizontal, força horizontal",
        "H, vento, wind",
        required=True,
    ),
    Field("u_mm", "mm", "displacement, deslocamento, desloc", "delta, sway, a, d", required=True),
)
