"""The columns of a table of column tests."""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools.columns._column import ECCENTRICITY, LENGTH
from thesis_tools.materials.ranges import CONCRETE_STRENGTH, YIELD_STRESS
from thesis_tools.sections.ranges import (
    BAR_DEPTH,
    SIDE,
    effective_depth_complaint,
    misplaced_effective_depth,
    steel_overflows,
)
from thesis_tools.tables import SERIES, Checked, Input, Inputs, Omission, specimen
from thesis_tools.units import kN, percent

_END = r"\d|[abxyz]|t|top|topo|sup\w*|base|inf\w*|bot\w*|max|min"


def layer_areas(tests: Checked) -> tuple[Array, Array]:
    """The steel at depth h - d and at depth d, mm2."""
    total = tests["rho_l_pct"] * percent * tests["b_mm"] * tests["d_mm"]
    share = np.nan_to_num(tests["steel_share_at_d"], nan=0.5)
    return total * (1 - share), total * share


def _rules(tests: Checked) -> None:
    b, h, d = tests["b_mm"], tests["h_mm"], tests["d_mm"]
    misplaced = misplaced_effective_depth(d, h)
    tests.reject(misplaced, "d_mm", effective_depth_complaint, d, h)
    overflows = steel_overflows(np.maximum(*layer_areas(tests)), d, b, h) & ~misplaced
    complaint = "{} = {:g} does not fit inside the section with d_mm = {:g} and h_mm = {:g}"
    tests.reject(overflows, "rho_l_pct", complaint.format, tests["rho_l_pct"], d, h)


COLUMN_TESTS = Inputs(
    (
        SERIES,
        specimen("pilar, pilares, column, ensaio, modelo, name, nome"),
        Input(
            "b_mm", "width of the section", SIDE, "bw, width, largura, base", required=True, usual=(60, 800)
        ),
        Input(
            "h_mm",
            "depth of the section in the plane of bending",
            SIDE,
            "altura da seção, section depth",
            "depth, height, altura",
            required=True,
            usual=(60, 800),
        ),
        Input(
            "d_mm",
            "effective depth",
            BAR_DEPTH,
            "effective depth, altura útil",
            required=True,
            usual=(45, 750),
        ),
        Input(
            "L_mm",
            "length between the pins",
            LENGTH,
            "Le, length, effective length, comprimento, comprimento equivalente",
            required=True,
            usual=(500, 12_000),
            rivals=r"l(e|0|ef\w*|fl\w*)|(buckling|effective)length|comprimento(de)?(flambagem|efetivo)",
            factors=r"k|l[e0]/l",
        ),
        Input(
            "e_mm",
            "eccentricity, the same at both ends",
            ECCENTRICITY,
            "e0, e1, eccentricity, excentricidade",
            required=True,
            usual=(2, 500),
            rivals=rf"(e0?|e1|ecc\w*|exc\w*)({_END})|({_END})ecc\w*",
            factors=rf"(e0?|m0?)({_END})/(e0?|m0?)({_END})",
        ),
        Input(
            "fc_MPa",
            "measured cylinder strength of the concrete",
            CONCRETE_STRENGTH,
            "fcm, f'c, fc', concrete strength, resistência do concreto, resistência à compressão",
            "fck, resistência",
            required=True,
            usual=(12, 130),
            unlike=r"f?ct\w*|ft\w*|.*(cub|tens|trac).*|fc[ud]",
        ),
        Input(
            "rho_l_pct",
            "total longitudinal steel ratio, over b d",
            Range(0, 20, "%"),
            "rol, rho long, taxa longitudinal",
            "rho, ro, taxa, taxa de armadura",
            required=True,
            usual=(0.3, 9),
            unlike=r"rho(g|w|h|v|sw)|as\w?/(a[cg]|bh)|.*(transv|estrib|stirrup|volum).*",
        ),
        Input(
            "fy_MPa",
            "yield stress of the bars",
            YIELD_STRESS,
            "fys, fsy, fyl, yield stress, tensão de escoamento",
            "fyk",
            default="the assumed one is used",
            usual=(200, 1000),
            looks_like=r"fs?y\w*|.*(yield|escoamento).*",
            unlike=r"f(y?w|yt|yh|yv|u|su|st|t)\w*|.*(stirrup|estrib|tie|hoop|transv|ultimate|ruptura).*",
            cells_like=r"^ca[- ]?(25|60)",
        ),
        Input(
            "P_exp_kN",
            "failure load in the test",
            Range(0.001, 1e6, "kN", {"N": 1 / kN}),
            "Ptest, Nexp, Fexp, test load, failure load, ultimate load, carga de ruptura, carga de "
            "ruína, carga última",
            "Pu, Nu, Fu, P, load, carga",
            default="no xi",
            changes_result=False,
            usual=(10, 30_000),
            looks_like=r"[pnf](u|ult|max|rup)?(exp|test|ens|obs|max|rup|ult)\w*|ruptura|ruina",
            unlike=(
                r"[pn](s?d|k|rd|cr|e|0)|[pnf]u?(aci|nbr|ec2|fem|mef|num)\d*"
                r"|.*(calc|teo|theor|pred|prev|design|euler).*"
            ),
        ),
        Input(
            "steel_share_at_d",
            "share of the steel that lies at depth d",
            Range(0, 1, mistaken_units={"percent": percent}),
            "steel share at d",
            default="half the steel in each face",
            looks_like=r"as'|a's|as(2|linha|comp\w*)|rhol?(2|'|comp\w*)|.*(share|parcela).*",
        ),
    ),
    _rules,
    results=r"P_\w+_kN|xi_\w+|fy_used_MPa|flags",
    filler=(
        "column, pilar, section, seção, concrete, concreto, steel, aço, initial, inicial, "
        "experimental, measured"
    ),
    measured="always",
    omissions=(
        Omission(
            r".*(vincul|apoio|extremidade|support|boundary|restraint).*|ends?(conditions?)?",
            "both ends are taken as pinned, L_mm apart",
            r"engast|fixed|clamped|cantilever|balanco",
        ),
    ),
)
