"""The exercises on vertical load, on the wind, and on coupled walls."""

from dataclasses import replace

from thesis_tools.masonry import (
    CoupledResponse,
    CoupledWalls,
    FlangedSection,
    GroupLoads,
    Segment,
    WallGroup,
    coupled_frame,
    flanged_section,
    isolated_group,
    opening_load,
    torsion_shares,
)
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.oliveira_2009._standard import (
    CLEAR_HEIGHT,
    STOREY_HEIGHT,
    THICKNESS,
    WALL_WEIGHT,
    analyse,
    floor_forces,
    standard_building,
)
from thesis_tools.units import kN, kNm, m

_ONLY_THE_MEAN = "That is the mean stress. The peak, next to the floors, is 3 times as large."
_STOREY_HEIGHT_USED = "Use the clear height of the wall, 2720 mm, and not the height from floor to floor."


def _group(number: int) -> WallGroup:
    return standard_building().groups[number - 1]


def _corner_stress() -> float:
    corner = WallGroup([Segment((0, 0), (3 * m, 0), load=16), Segment((0, 0), (0, 1 * m), load=6)])
    return float(isolated_group(corner, CLEAR_HEIGHT).stress.max())


def _with_a_load_on_segment_4() -> GroupLoads:
    *others, last = _group(6).segments
    return isolated_group(WallGroup([*others, replace(last, load=last.load + 5 * kN / m)]), CLEAR_HEIGHT)


def _stress_from_segment_2_alone() -> float:
    loads = _with_a_load_on_segment_4()
    return float(3 * abs(loads.top[2] - loads.base[2]) / (THICKNESS * CLEAR_HEIGHT))


def _window(kind: str = "window") -> float:
    return opening_load(1.2 * m, kind, slab_load=4, wall_weight=WALL_WEIGHT)


def _tee(window: bool = True) -> GroupLoads:
    segments = [
        Segment((0, 0), (-1.5 * m, 0), load=14, end_loads=(0, window * _window())),
        Segment((0, 0), (1 * m, 0), load=8),
        Segment((0, 0), (0, 2.5 * m), load=6),
    ]
    return isolated_group(WallGroup(segments), CLEAR_HEIGHT)


def _stress_at_ii_4(interface: str = "II-4") -> float:
    section = flanged_section(_group(6), "PX3")
    return 20 * kN * abs(section.first_moments[interface]) / (section.inertia * THICKNESS)


def _px19(flange_limit: float | None = 6) -> FlangedSection:
    return flanged_section(_group(3), "PX19", flange_limit)


def _px19_shear() -> float:
    return float(analyse(4, "x", "1").shear["PX19"][1])


def _px19_stress() -> float:
    return float(analyse(4, "x", "1").interface_stress["G3 II-3"][1])


def _portal(depth: float, opening: float, **options: bool) -> CoupledResponse:
    return coupled_frame(CoupledWalls([2 * m, 2 * m], [opening], depth, 1), [20 * kN], **options)


def _lintel_shear(depth: float, opening: float, **options: bool) -> float:
    return float(_portal(depth, opening, **options).lintel_shear[1][1] / kN)


WALL_EXERCISES = {
    "3.1": Exercise(
        _corner_stress,
        "MPa",
        0.001,
        "Even the load out over 4 m. What the short wall gains has to cross the interface.",
        [
            Mistake(lambda: _corner_stress() / 3, _ONLY_THE_MEAN),
            Mistake(lambda: _corner_stress() * CLEAR_HEIGHT / STOREY_HEIGHT, _STOREY_HEIGHT_USED),
        ],
    ),
    "3.2": Exercise(
        lambda: float(_with_a_load_on_segment_4().stress["I-2"]),
        "MPa",
        0.001,
        "The evened load q rises too. Segments 2 and 4 are both beyond I-2.",
        [
            Mistake(_stress_from_segment_2_alone, "Segment 4 is beyond I-2 as well. Add its surplus."),
            Mistake(lambda: float(_with_a_load_on_segment_4().stress["I-2"]) / 3, _ONLY_THE_MEAN),
        ],
    ),
    "3.4a": Exercise(
        lambda: _window() / kN,
        "kN",
        0.03,
        "Add the slab's load and 2/3 of the wall's weight, and multiply by half the width.",
        [
            Mistake(lambda: 2 * _window() / kN, "Each side of the window takes only half of its load."),
            Mistake(lambda: _window("door") / kN, "A window keeps 2/3 of the masonry; 1/3 is for a door."),
        ],
    ),
    "3.4b": Exercise(
        lambda: float(_tee().line_load[1]),
        "kN/m",
        0.03,
        "Divide all the load by all the length.",
        [Mistake(lambda: float(_tee(window=False).line_load[1]), "Include the load from the window.")],
    ),
    "3.4c": Exercise(
        lambda: float(_tee().stress.max()),
        "MPa",
        0.001,
        "Find each segment's surplus. The largest one crosses the worst interface.",
        [
            Mistake(lambda: float(_tee().stress.max()) / 3, _ONLY_THE_MEAN),
            Mistake(lambda: float(_tee().stress["I-3"]), "That is I-3. Another interface carries more."),
        ],
    ),
    "4.1": Exercise(
        _stress_at_ii_4,
        "MPa",
        0.0005,
        "Q is the flange's area times its distance from the neutral axis.",
        [Mistake(lambda: _stress_at_ii_4("I-3"), "That is the other flange, at I-3.")],
    ),
    "4.2": Exercise(
        lambda: flanged_section(_group(6), "PX3", None).inertia / m**4,
        "m4",
        0.005,
        "Find the centroid again with the new areas, and then add up the three rectangles.",
    ),
    "4.3": Exercise(
        lambda: 100 * float(torsion_shares([2, 1, 1], [0, 4 * m, 8 * m], 4 * m)[2]),
        "%",
        0.3,
        "The centre of stiffness is at 3 m, so e = 1 m.",
        [Mistake(lambda: 100 / 4, "That leaves out the twist. The centre of stiffness is not at 4 m.")],
    ),
    "4.5a": Exercise(
        lambda: float(_px19().centroid[0]) / m,
        "m",
        0.004,
        "Weight the centres of the web and of the flange by their areas.",
        [Mistake(lambda: float(_px19(None).centroid[0]) / m, "Only 6 t = 0.84 m of the cross wall counts.")],
    ),
    "4.5b": Exercise(
        lambda: _px19().inertia / m**4,
        "m4",
        0.002,
        "Add each part's own inertia, and its area times the square of its distance from the centroid.",
        [Mistake(lambda: _px19(0).inertia / m**4, "That is the web alone, about its own centre.")],
    ),
    "4.5c": Exercise(lambda: _px19_shear() / kN, "kN", 0.04, "The wall's share is its I over 3.056 m⁴."),
    "4.5d": Exercise(
        _px19_stress,
        "MPa",
        0.0002,
        "Use V Q / (I t), with the wall's own V and I.",
        [
            Mistake(
                lambda: _px19_stress() * float(floor_forces(4, "x").sum()) / _px19_shear(),
                "Use this wall's shear, from (c), and not that of the whole storey.",
            ),
            Mistake(lambda: 3 * _px19_stress(), "The peak factor of 3 belongs to gravity only."),
        ],
    ),
    "4b.1": Exercise(
        lambda: _lintel_shear(300, 1 * m),
        "kN",
        0.06,
        "Only the lintel's two terms change. Its I falls 8 times, and its area 2 times.",
        [
            Mistake(
                lambda: _lintel_shear(300, 1 * m, shear_deformation=False),
                "Include the lintel's deformation in shear.",
            )
        ],
    ),
    "4b.3a": Exercise(
        lambda: _lintel_shear(600, 2 * m),
        "kN",
        0.06,
        "L is now 4 m, which changes the gap and the walls' bending term as well as the lintel's.",
        [
            Mistake(
                lambda: _lintel_shear(600, 2 * m, rigid_zones=False),
                "The lintel bends only over the opening, a = 2 m, and not from centre to centre.",
            )
        ],
    ),
    "4b.3b": Exercise(
        lambda: 100 * _portal(600, 2 * m).coupling, "%", 0.6, "Divide the couple T L by the moment F hs."
    ),
    "4b.3c": Exercise(
        lambda: float(_portal(600, 2 * m).moment[1][1] / kNm),
        "kN.m",
        0.2,
        "Take the couple from the overturning moment, and share the rest.",
        [Mistake(lambda: float(_portal(600, 2 * m).moment.to_numpy().sum() / kNm), "Two walls share that.")],
    ),
}
