"""The three checks of a connection (NBR 6118, 19.5)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Floats, Mask, unwrap
from thesis_tools._checks import common_shape, reject
from thesis_tools.punching import nbr6118
from thesis_tools.punching._connection import OUTWARD, Connection, Loads
from thesis_tools.punching._flags import scope_flags, stud_flags
from thesis_tools.punching._perimeter import Perimeter
from thesis_tools.punching._rules import Rules, require_contours
from thesis_tools.punching._stress import Stress, stress_on

CONTOURS = {"face": "C", "2d": "C′", "outer": "C″"}
"""The name of each contour in code, and its symbol."""


@dataclass(frozen=True, eq=False)
class ContourCheck:
    """One contour: its perimeter, the acting stress, and the resistance `tau_Rd` (MPa)."""

    perimeter: Perimeter
    stress: Stress
    tau_Rd: Floats

    @property
    def tau_Sd(self) -> Floats:
        """The acting stress (MPa)."""
        return self.stress.total

    @property
    def utilisation(self) -> Floats:
        """tau_Sd over tau_Rd; the contour passes up to 1."""
        return self.tau_Sd / self.tau_Rd


@dataclass(frozen=True, eq=False)
class Verification:
    """The `contours` "face", "2d" and, with studs, "outer"; `result["2d"]` is short for one of them.

    `required_steel` (mm2/mm) is the Asw/sr of vertical studs that C' needs, 0 if it needs none.
    `flags` holds the broken detailing limits and warnings that apply, each with the cases it applies to.
    """

    contours: Mapping[str, ContourCheck]
    required_steel: Floats
    flags: Mapping[str, Mask]

    def __getitem__(self, contour: str) -> ContourCheck:
        return self.contours[contour]

    @cached_property
    def _utilisations(self) -> Array:
        return np.array(np.broadcast_arrays(*(check.utilisation for check in self.contours.values())))

    @property
    def utilisation(self) -> Floats:
        """The highest of the contours. All the loads divided by it bring the connection to its limit."""
        return unwrap(self._utilisations.max(axis=0))

    @property
    def governing(self) -> str | NDArray[np.str_]:
        """The contour with the highest utilisation."""
        names = np.array(list(self.contours))[self._utilisations.argmax(axis=0)]
        return names if names.ndim else str(names)

    @property
    def ok(self) -> bool | Mask:
        """Whether every stress is within its resistance. Detailing is reported apart, in `flags`."""
        passes = np.less_equal(self.utilisation, 1 + 1e-12)
        return passes if passes.ndim else bool(passes)


def verify(connection: Connection, loads: Loads, rules: Rules) -> Verification:
    """Check crushing at the face, punching at 2d and, with studs, punching 2d beyond them."""
    require_contours(rules)
    shape = common_shape(connection=connection.shape, loads=loads.shape)
    reject((connection.free_edges > 0) & (loads.M1 < 0), "M1", OUTWARD.format, loads.M1)
    reject((connection.free_edges > 1) & (loads.M2 < 0), "M2", OUTWARD.format, loads.M2)

    d, studs = connection.d, connection.studs
    slab = (connection.fck, d, connection.rho)
    plain, concrete_term = rules.tau_Rd1(*slab), rules.tau_Rd3(*slab)
    fywd = rules.fywd(connection.h) if studs is None or studs.fywd is None else studs.fywd
    line, stress = stress_on("2d", connection, loads, rules, 2 * d)
    contours = {
        "face": ContourCheck(
            *stress_on("face", connection, loads, rules, 0.0), rules.tau_Rd2(connection.fck)
        ),
        "2d": ContourCheck(line, stress, plain),
    }
    flags = stud_flags(connection, rules)
    if studs is not None:
        present = np.greater(studs.Asw, 0)
        stud_term = nbr6118.tau_Rd3_studs(studs.Asw, fywd, studs.inclination, studs.sr, line.u, d)
        reinforced = concrete_term + stud_term
        contours["2d"] = ContourCheck(line, stress, unwrap(np.where(present, reinforced, plain)))
        # In an array, a case without studs has no outer contour, and repeats its check of C'.
        outer = stress_on("outer", connection, loads, rules, 2 * d + present * studs.p)
        contours["outer"] = ContourCheck(outer[0], _where(present, outer[1], stress), plain)
        flags["light_studs"] = present & (reinforced < plain)

    required = np.where(
        stress.total > plain, nbr6118.required_studs(stress.total, concrete_term, line.u, fywd), 0
    )
    flags |= scope_flags(connection, loads, rules)
    raised = {name: np.broadcast_to(applies, shape) for name, applies in flags.items() if np.any(applies)}
    return Verification(contours, unwrap(required), raised)


def _where(condition: Mask, chosen: Stress, otherwise: Stress) -> Stress:
    pairs = zip(vars(chosen).values(), vars(otherwise).values(), strict=True)
    return Stress(*(unwrap(np.where(condition, *pair)) for pair in pairs))
