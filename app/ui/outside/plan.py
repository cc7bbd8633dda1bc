"""Where the layout's columns and rows fall in a picture of the yard, and the trains on them."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from app.layout.ids import Node
from app.layout.plan import Tile
from app.shift.outside import Body
from app.ui.outside.art import Place

BEYOND = 8  # columns for which a line is carried on past the panel's edge
METRES_BEYOND = 60  # to each of those
LEAST_SHOWN = 0.3  # of a tile that a standing train is on, so that one barely foul is seen to be


@dataclass(frozen=True)
class Plan:
    """Seen from the side and from above: the panel's top row is the farthest."""

    column: float
    row: float
    size: float  # units to a metre, for what stands on the ground
    origin: Place
    horizon: float
    rows: range

    def at(self, node: tuple[float, float]) -> Place:
        return self.origin[0] + node[0] * self.column, self.origin[1] - node[1] * self.row

    def along(self, tile: Tile, share: float) -> Place:
        (x, y), slope = tile.west, tile.slope
        return self.at((x + share, y + slope * share))

    def shows(self, node: Node) -> bool:
        return node[1] in self.rows

    def path(self, body: Body, now: float) -> list[Place]:
        """From its tail to its head, as far as it is in the picture."""
        starts = list(accumulate((tile.length for tile in body.tiles), initial=0.0))
        marks: list[tuple[float, Place]] = []
        for tile, start in zip(body.tiles, starts, strict=False):
            if tile.drawn:
                ends = (start, tile.start(body.heading)), (start + tile.length, tile.end(body.heading))
                marks += [(metres, self.at(node)) for metres, node in ends[bool(marks) :]]
        if not marks:
            return []
        head = body.head_at(now)
        tail = head - body.length
        if body.piece.is_standing and body.train:
            first, last = body.tiles[0], body.tiles[-1]
            head = max(head, starts[-2] + LEAST_SHOWN * last.length * last.drawn)
            tail = min(tail, starts[1] - LEAST_SHOWN * first.length * first.drawn)
        reach, step = BEYOND * METRES_BEYOND, BEYOND * self.column * body.heading
        (near, (x0, y0)), (far, (x1, y1)) = marks[0], marks[-1]
        marks = [(near - reach, (x0 - step, y0)), *marks, (far + reach, (x1 + step, y1))]
        tail = max(tail, marks[0][0])
        return [
            _between(marks, tail),
            *(at for metres, at in marks if tail < metres < head),
            _between(marks, head),
        ]


def _between(marks: Sequence[tuple[float, Place]], wanted: float) -> Place:
    index = min(max(1, bisect_right(marks, wanted, key=lambda each: each[0])), len(marks) - 1)
    (start, (x0, y0)), (end, (x1, y1)) = marks[index - 1], marks[index]
    share = (wanted - start) / (end - start or 1)
    return x0 + (x1 - x0) * share, y0 + (y1 - y0) * share


def divide(path: Sequence[Place], each: float) -> list[Place]:
    """Into equal parts of about this length, by their ends."""
    lengths = list(accumulate((math.dist(*pair) for pair in pairwise(path)), initial=0.0))
    count, marks = max(1, round(lengths[-1] / each)), list(zip(lengths, path, strict=True))
    return [_between(marks, lengths[-1] * n / count) for n in range(count + 1)]
