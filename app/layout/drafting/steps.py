"""Tiles as bare steps on the grid, and the runs in which a layout file writes them."""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from app.layout.ids import Heading, Node
from app.layout.laying import place

Step = tuple[Node, Node]  # a tile's west and east ends


def node_of(text: str) -> Node:
    column, row = text.split(",")
    return int(column), int(row)


def slope(step: Step) -> int:
    return step[1][1] - step[0][1]


def end_of(step: Step, heading: Heading) -> Node:
    return step[heading is Heading.EAST]


def steps_through(nodes: Iterable[Node]) -> Iterator[Step]:
    for pair in pairwise(nodes):
        (x, y), (to_x, to_y) = sorted(pair)
        rise = (to_y > y) - (to_y < y)
        for n in range(to_x - x):
            yield (x + n, y + n * rise), (x + n + 1, y + (n + 1) * rise)


def read_runs(text: str) -> list[list[Step]]:
    runs = (",".join(part.strip() for part in run.split(",")).split() for run in text.split(";"))
    return [sorted(steps_through(map(node_of, run))) for run in runs]


def way_between(start: Node, end: Node) -> list[Step]:
    """The track that a drag lays: it slants until it is on the right row, then runs level."""
    across, down = end[0] - start[0], end[1] - start[1]
    slant = min(abs(across), abs(down))
    bend = start[0] + slant * (1 if across > 0 else -1), start[1] + slant * (1 if down > 0 else -1)
    return sorted(steps_through([start, bend, (end[0], bend[1])]))


def as_runs(steps: Collection[Step], measured: Collection[Step] = ()) -> list[list[Step]]:
    """The first run is the one whose length is given: it keeps to the `measured` tiles, then to the level."""
    left, runs = set(steps), []
    while left:
        best: dict[Node, tuple[int, Step]] = {}
        for step in sorted(left):
            worth = best.get(step[0], (0,))[0] + 100 * (step in measured) + (1 if slope(step) else 3)
            best[step[1]] = max(best.get(step[1], (0, step)), (worth, step))
        node, run = max(best, key=lambda each: best[each][0]), []
        while node in best:
            run.append(best[node][1])
            node = run[-1][0]
        runs.append(run[::-1])
        left.difference_update(run)
    return runs


def write_runs(runs: Iterable[list[Step]]) -> str:
    def corners(run: list[Step]) -> list[Node]:
        bends = (one[1] for one, other in pairwise(run) if slope(one) != slope(other))
        return [run[0][0], *bends, run[-1][1]]

    return "; ".join(" ".join(map(place, corners(run))) for run in runs)
