"""Seeded random frames, built here and in OpenSeesPy from the same numbers."""

from itertools import pairwise

import numpy as np
import pytest

from thesis_tools.frames import BarSection, Frame

ops = pytest.importorskip("openseespy.opensees")

TOLERANCE = 1e-6


class Twins:
    """A skewed frame with random sections, axes, supports and loads, in both programs."""

    def __init__(self, seed, *, shear=False, hinges=False, linked=False, theory="Linear", pieces=1):
        self.random = random = np.random.default_rng(seed)
        self.frame, self.theory, self.pieces, self.elements = Frame(), theory, pieces, 0
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)

        points = np.moveaxis(np.indices(random.integers(2, 5, 3)), 0, -1)[..., ::-1] * (5000.0, 4000, 3000)
        points += random.uniform(-500, 500, points.shape) * (1, 1, not linked)
        grid = self.frame.add_nodes(points)
        for node, point in enumerate(self.frame.coordinates):
            ops.node(node, *point)
        for node in grid[0].ravel().tolist():
            pinned = not hinges and random.random() < 0.3
            self.frame.support(node, "ux uy uz" if pinned else "ux uy uz rx ry rz")
            ops.fix(node, 1, 1, 1, *[int(not pinned)] * 3)
        floors = grid[1:]
        for starts, ends in (
            (grid[:-1], floors),
            (floors[:, :-1], floors[:, 1:]),
            (floors[..., :-1], floors[..., 1:]),
        ):
            for start, end in zip(starts.ravel().tolist(), ends.ravel().tolist(), strict=True):
                self.add_bar(start, end, shear, hinges and starts.shape != floors.shape)
        for node in floors.ravel().tolist():
            load = random.uniform(-1, 1, 6) * np.repeat([1e4, 1e7], 3) - (0, 0, 1e5, 0, 0, 0)
            self.frame.load_nodes(
                "P", node, **dict(zip(["fx", "fy", "fz", "mx", "my", "mz"], load, strict=True))
            )
            ops.load(node, *load)
        for floor in floors.reshape(len(floors), -1).tolist() if linked else ():
            self.frame.diaphragm(floor[2:], floor[2])
            ops.rigidDiaphragm(3, *floor[2:])
            self.frame.tie(floor[0], floor[1], "uy uz")
            ops.equalDOF(floor[0], floor[1], 2, 3)

    def add_bar(self, start, end, shear, hinges):
        random, ends = self.random, self.frame.coordinates[[start, end]]
        section = BarSection.rectangle(*random.uniform(250, 700, 2), random.uniform(2e4, 4e4), shear=shear)
        s = section.scaled(Iy=random.uniform(0.3, 1), Iz=random.uniform(0.3, 1), J=random.uniform(0.1, 1))
        y_axis = random.standard_normal(3)
        bar = self.frame.add_bars(start, end, s, y_axis=y_axis)
        releases = []
        for axis in "yz" if hinges else "":
            code = int(random.integers(4))
            releases += [f"-release{axis}", code]
            if code:
                self.frame.release(bar, ["start", "end", "both"][code - 1], f"r{axis}")
        uniform, point = random.uniform(-10, 10, 3), random.uniform(-2e4, 2e4, 3)
        position = random.uniform(0.1, 0.9)
        has_point_load = not (shear or hinges) and self.pieces == 1
        uniform[0] *= self.theory == "Linear"
        point[0] *= self.theory == "Linear"
        self.frame.load_bars("P", bar, wx=uniform[0], wy=uniform[1], wz=uniform[2], local=True)
        if has_point_load:
            self.frame.load_bars_at("P", bar, position, fx=point[0], fy=point[1], fz=point[2], local=True)

        inner = [1000 + self.elements + piece for piece in range(1, self.pieces)]
        for node, place in zip(inner, np.linspace(*ends, self.pieces + 1)[1:-1], strict=True):
            ops.node(node, *place)
        for nodes in pairwise([start, *inner, end]):
            tag = self.elements = self.elements + 1
            ops.geomTransf(self.theory, tag, *np.cross(ends[1] - ends[0], y_axis))
            if shear:
                ops.element(
                    "ElasticTimoshenkoBeam", tag, *nodes, s.E, s.G, s.A, s.J, s.Iy, s.Iz, s.Ay, s.Az, tag
                )
            else:
                ops.element("elasticBeamColumn", tag, *nodes, s.A, s.E, s.G, s.J, s.Iy, s.Iz, tag, *releases)
            ops.eleLoad("-ele", tag, "-type", "-beamUniform", *uniform[[1, 2, 0]])
            if has_point_load:
                ops.eleLoad("-ele", tag, "-type", "-beamPoint", point[1], point[2], position, point[0])

    def peer_displacements(self):
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-8, 50)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        return np.array([ops.nodeDisp(node) for node in range(len(self.frame.coordinates))])

    def assert_agree(self, result):
        assert_close(result.displacements, self.peer_displacements())
        assert_close(result.global_end_forces, [ops.eleForce(tag + 1) for tag in range(self.elements)])
        ops.reactions()
        feet = np.flatnonzero(self.frame.supported[:, 0]).tolist()
        assert_close(result.reactions[feet], [ops.nodeReaction(node) for node in feet])


def assert_close(ours, theirs):
    """Each of the six components, against its own largest value."""
    ours, theirs = np.reshape(ours, (-1, 6)), np.reshape(theirs, (-1, 6))
    assert np.all(np.abs(ours - theirs) <= TOLERANCE * np.abs(theirs).max(axis=0) + 1e-6 * (theirs == 0))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("feature", ["plain", "shear", "hinges", "linked"])
def test_first_order(seed, feature):
    twins = Twins(seed, **({} if feature == "plain" else {feature: True}))
    twins.assert_agree(twins.frame.linear("P"))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("feature", ["plain", "hinges", "linked"])
def test_p_delta_on_the_chords(seed, feature):
    twins = Twins(seed, theory="PDelta", **({} if feature == "plain" else {feature: True}))
    result = twins.frame.p_delta("P", bowing=False)
    twins.assert_agree(result)
    with pytest.raises(AssertionError):
        assert_close(result.displacements, twins.frame.linear("P").displacements)


@pytest.mark.parametrize("seed", range(3))
def test_one_exact_bar_is_the_limit_of_a_fine_mesh(seed):
    """The peer's error falls with the square of the pieces, so two meshes extrapolate to the limit."""
    coarse, fine = (Twins(seed, theory="PDelta", pieces=n).peer_displacements() for n in (6, 12))
    assert_close(
        Twins(seed, theory="PDelta", pieces=2).frame.p_delta("P").displacements, (4 * fine - coarse) / 3
    )
