"""Finds where the segments of a plan meet, and redraws them from junction to junction."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.masonry._segment import TOUCHING, Segment, are_parallel, describe

Ends: TypeAlias = tuple[int, int]
"""The node numbers at a segment's start and end."""


def as_segments(segments: Iterable[Segment]) -> list[Segment]:
    found = list(segments) if isinstance(segments, Iterable) else [segments]
    if not found:
        raise InputError("the plan has no segments")
    for segment in found:
        if not isinstance(segment, Segment):
            raise InputError(f"the plan holds {segment!r}, but it must be a list of Segment")
    return found


def components(links: Sequence[Ends] | NDArray[np.intp], size: int) -> NDArray[np.intp]:
    """A label for each of `size` things, shared by those that are linked, in order of first appearance."""
    rows, columns = np.reshape(links, (-1, 2)).astype(np.int32).T
    graph = coo_array((np.ones(rows.size), (rows, columns)), shape=(size, size))
    return connected_components(graph, directed=False)[1].astype(np.intp)


def connected_sets(segments: list[Segment]) -> list[list[Segment]]:
    """The segments as drawn, sorted into sets that touch."""
    nodes, paths = _nodes_along(segments)
    label = components([link for path in paths for link in pairwise(path)], len(nodes))
    set_of = [int(label[path[0]]) for path in paths]
    _reject_near_misses(segments, set_of)
    sets = defaultdict(list)
    for segment, number in zip(segments, set_of, strict=True):
        sets[number].append(segment)
    return list(sets.values())


def redraw(segments: list[Segment]) -> tuple[list[Segment], list[Ends]]:
    """Split where walls meet and join what merely continues, keeping the order. The plan must be one tree."""
    nodes, paths = _nodes_along(segments)
    pieces = [
        piece for whole, path in zip(segments, paths, strict=True) for piece in _split(whole, nodes[path])
    ]
    ends = [link for path in paths for link in pairwise(path)]
    _require_one_tree(pieces, ends, len(nodes))
    for node in range(len(nodes)):
        meeting = [number for number, pair in enumerate(ends) if node in pair]
        if len(meeting) == 2:
            first, second = meeting
            if pieces[first].thickness == pieces[second].thickness and are_parallel(
                pieces[first], pieces[second]
            ):
                pieces[first], ends[first] = _join(
                    pieces[first], ends[first], pieces[second], ends[second], node
                )
                del pieces[second], ends[second]
    return pieces, ends


def _local(segments: list[Segment], points: Array) -> tuple[Array, Array, Array]:
    """How far each point is along each segment and beside it, as (segment, point), and the lengths."""
    offsets = points - np.array([segment.start for segment in segments])[:, None]
    dx, dy = np.array([segment.direction for segment in segments]).T[:, :, None]
    lengths = np.array([[segment.length] for segment in segments])
    return offsets[..., 0] * dx + offsets[..., 1] * dy, offsets[..., 1] * dx - offsets[..., 0] * dy, lengths


def _tips(segments: list[Segment]) -> Array:
    return np.array([point for segment in segments for point in (segment.start, segment.end)])


def _nodes_along(segments: list[Segment]) -> tuple[Array, list[list[int]]]:
    """Every end and crossing, and for each segment those on it, from start to end."""
    tips = _tips(segments)
    beside = _local(segments, tips)[1]
    from_start, from_end = beside[:, 0::2], beside[:, 1::2]
    straddles = (from_start * from_end < 0) & (np.minimum(abs(from_start), abs(from_end)) > TOUCHING)
    line, crossing = np.nonzero(np.triu(straddles & straddles.T))
    share = from_start[line, crossing] / (from_start - from_end)[line, crossing]
    points = np.vstack([tips, tips[2 * crossing] + share[:, None] * (tips[1::2] - tips[0::2])[crossing]])

    node_of = components(KDTree(points).query_pairs(TOUCHING, output_type="ndarray"), len(points))
    nodes = points[np.unique(node_of, return_index=True)[1]]
    along, beside, lengths = _local(segments, nodes)
    paths = []
    for number, on_it in enumerate((abs(beside) <= TOUCHING) & (along > 0) & (along < lengths)):
        first, last = node_of[2 * number : 2 * number + 2].tolist()
        inner = sorted(set(np.flatnonzero(on_it).tolist()) - {first, last}, key=along[number].__getitem__)
        paths.append([first, *inner, last])
    return nodes, paths


def _reject_near_misses(segments: list[Segment], set_of: list[int]) -> None:
    """A wall drawn up to another's face would silently count as unbonded."""
    along, beside, lengths = _local(segments, _tips(segments))
    reach = np.array([[segment.thickness / 2 + TOUCHING] for segment in segments])
    for wall, tip in np.argwhere((abs(beside) <= reach) & (along >= -reach) & (along <= lengths + reach)):
        other = tip // 2
        if set_of[wall] != set_of[other] and not are_parallel(segments[wall], segments[other]):
            raise InputError(
                f"{describe(segments[other])} reaches {describe(segments[wall])} but not its centre line; "
                "draw walls until their centre lines meet, and cut the interface if they are not bonded"
            )


def _split(whole: Segment, points: Array) -> list[Segment]:
    last = len(points) - 2
    return [
        replace(
            whole,
            start=tuple(start),
            end=tuple(end),
            end_loads=(whole.end_loads[0] * (number == 0), whole.end_loads[1] * (number == last)),
        )
        for number, (start, end) in enumerate(pairwise(points))
    ]


def _join(
    first: Segment, first_ends: Ends, second: Segment, second_ends: Ends, node: int
) -> tuple[Segment, Ends]:
    """One segment that runs the way `first` does and carries the load of both."""
    shared, far = first_ends.index(node), 1 - second_ends.index(node)
    points, loads, ends = [first.start, first.end], list(first.end_loads), list(first_ends)
    points[shared], loads[shared], ends[shared] = (
        (second.start, second.end)[far],
        second.end_loads[far],
        second_ends[far],
    )
    spread = first.load * first.length + second.load * second.length
    spread += first.end_loads[shared] + second.end_loads[1 - far]
    joined = Segment(
        points[0], points[1], first.thickness, 0, (loads[0], loads[1]), first.name or second.name
    )
    return replace(joined, load=spread / joined.length), (ends[0], ends[1])


def _require_one_tree(pieces: list[Segment], ends: list[Ends], node_count: int) -> None:
    drawn = Counter(map(frozenset, ends))
    for piece, pair in zip(pieces, ends, strict=True):
        if drawn[frozenset(pair)] > 1:
            raise InputError(f"two walls overlap along {describe(piece)}")
    if components(ends, node_count).any():
        raise InputError("the segments do not all touch; wall_groups sorts a plan into its groups")
    if len(ends) >= node_count:
        closing = next(
            k for k, (a, b) in enumerate(ends) if len(set(components(ends[:k], node_count)[[a, b]])) == 1
        )
        raise InputError(
            f"{describe(pieces[closing])} closes a loop of walls, in which equilibrium alone cannot give "
            "the interface forces; open the loop at a door or a window"
        )
