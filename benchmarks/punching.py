"""CPU time to check 100,000 mixed connections, against a loop over another library's formulas.

The peer, structuralcodes, has the fib Model Code and not NBR 6118, so it sets a scale and nothing more.
"""

from importlib import util

import numpy as np
import pandas as pd
from _timing import best, print_versions

from thesis_tools.punching import (
    POSITIONS,
    Connection,
    Loads,
    Rules,
    Studs,
    design_studs,
    verify,
    verify_table,
)

COUNT = 100_000


def main() -> None:
    random, rules = np.random.default_rng(0), Rules(2023)
    position = random.choice(POSITIONS, COUNT)
    spans = {"c1_cm": (20, 60), "c2_cm": (20, 60), "d_cm": (14, 25), "fck_MPa": (20, 50), "rho_pct": (0.4, 2)}
    spans |= {"F_kN": (50, 600), "M1_kNm": (0, 100), "M2_kNm": (0, 40), "Asw_cm2": (1, 8), "p_cm": (26, 27)}
    numbers = {name: random.uniform(*span, COUNT).round(2) for name, span in spans.items()}
    table = pd.DataFrame({"position": position, **numbers, "sr_cm": 10.0, "h_cm": 28.0})
    as_read = table.astype(str)
    c1, c2, d, fck, rho, F, M1, M2, Asw, p = numbers.values()

    def build() -> tuple[Connection, Loads]:
        studs = Studs(100 * Asw, 100.0, 10 * p)
        connection = Connection(position, 10 * c1, 10 * c2, 10 * d, fck, rho / 100, h=280.0, studs=studs)
        return connection, Loads(1e3 * F, 1e6 * M1, 1e6 * M2)

    times = {
        "verify, with the input checks": best(lambda: verify(*build(), rules).ok, 5)[0],
        "verify_table, from numbers": best(lambda: verify_table(table, rules), 5)[0],
        "verify_table, from text": best(lambda: verify_table(as_read, rules), 3)[0],
        "design_studs": best(lambda: design_studs(*build(), rules, stud_area=50.0), 3)[0],
    }
    packages = ["thesis-tools", "numpy", "pandas"]
    if util.find_spec("structuralcodes"):
        from structuralcodes.codes import mc2010

        def peer() -> list[float]:
            cases = zip((10 * d).tolist(), fck.tolist(), strict=True)
            return [
                mc2010.v_rdc_punching(mc2010.k_psi(mc2010.k_dg(16), depth, 0.01), 3000, depth, strength)
                for depth, strength in cases
            ]

        packages.append("structuralcodes")
        times["structuralcodes, one resistance each"] = best(peer, 3)[0]

    print_versions(*packages)
    first = next(iter(times.values()))
    for name, seconds in times.items():
        print(f"{name:38} {seconds:6.3f} s  {seconds / first:5.1f} x verify")


if __name__ == "__main__":
    main()
