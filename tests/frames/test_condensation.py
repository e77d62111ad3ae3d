"""Static condensation against the textbook stiffness and fixed-end forces of a beam."""

import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.frames import BarSection, Frame

L, EI = 6000, 30_000 * 200 * 500**3 / 12


def beam_in_three_pieces():
    frame = Frame()
    nodes = frame.add_nodes([(x, 0, 0) for x in (0, 1000, 3000, L)])
    bars = frame.add_bars(nodes[:-1], nodes[1:], BarSection.rectangle(200, 500, E=30_000, shear=False))
    frame.support([0, 3])
    frame.load_bars("uniform", bars, wz=-20)
    frame.load_nodes("central", 2, fz=-1000)
    return frame


def test_a_beam_in_pieces_condenses_to_one_beam():
    stiffness, loads = beam_in_three_pieces().condense([0, 3])
    bending = [2, 4, 8, 10]  # uz and ry at each end
    textbook = [
        [12, -6 * L, -12, -6 * L],
        [-6 * L, 4 * L**2, 6 * L, 2 * L**2],
        [-12, 6 * L, 12, 6 * L],
        [-6 * L, 2 * L**2, 6 * L, 4 * L**2],
    ]
    assert stiffness[np.ix_(bending, bending)] == pytest.approx(EI / L**3 * np.array(textbook))
    assert loads["uniform"][bending] == pytest.approx(20 * L * np.array([-1 / 2, L / 12, -1 / 2, -L / 12]))
    assert loads["central"][bending] == pytest.approx(1000 * np.array([-1 / 2, L / 8, -1 / 2, -L / 8]))


def test_a_node_that_is_free_is_refused():
    with pytest.raises(InputError, match="node 1 must be supported"):
        beam_in_three_pieces().condense([0, 1])
