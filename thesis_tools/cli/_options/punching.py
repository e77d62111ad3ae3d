"""Arguments of `thesis-tools punching`."""

import argparse
from pathlib import Path

from thesis_tools.cli._options import FILE_HELP, add_reading_and_output

SUMMARY = "check slab-column connections for punching, or predict their test loads"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "FILE needs position (interior, edge or corner) c1_cm c2_cm d_cm fck_MPa rho_pct F_kN, with design "
        "loads, and may have M1_kNm M2_kNm h_cm Asw_cm2 (one ring) sr_cm p_cm fywd_MPa shape (rectangular, "
        "square or circular). At an edge, c1 is normal to it and M1 is positive towards the slab. With "
        "V_test_kN in place of F_kN, it predicts the failure loads without partial factors."
    )
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    parser.add_argument(
        "--edition",
        type=int,
        choices=(2000, 2023),
        default=2023,
        help="of NBR 6118; 2000 is the draft (default: 2023)",
    )
    parser.add_argument(
        "--proposal",
        action="append",
        default=[],
        metavar="NAME",
        help="apply one of Lima's (2001) own proposals; repeat for more: "
        "higher-tau-rd2, rho-cap, long-columns, eta, root-sum-square, beta, first-ring",
    )
    parser.add_argument("--design", type=float, metavar="MM", help="also design studs of this diameter")
    add_reading_and_output(parser)
