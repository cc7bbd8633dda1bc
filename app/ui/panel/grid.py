"""Where the layout's columns and rows fall on the face."""

from collections.abc import Mapping
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF

from app.layout.gear import Yard
from app.layout.ids import Heading, Node
from app.layout.plan import Tile
from app.ui.hardware.finish import FRAME, grown

# The narrowest and lowest tiles that leave room for legible lettering.
COLUMN, ROW = 30.0, 33.0
WIDEST_COLUMN, TALLEST_ROW = 56.0, 42.0
CONTROL_ROW = 76.0
BESIDE, ABOVE_AND_BELOW = 12.0, 47.0
BAND = 11.0  # the width of the black line that stands for a track
LARGEST_SCALE = 2.5


@dataclass(frozen=True)
class Grid:
    whole: QRectF
    origin: QPointF  # of column 0, row 0
    column: float
    row: float
    plated: bool  # the lines end at name plates, short of the frame
    controls: QRectF
    mosaic: QRectF

    def at(self, node: Node) -> QPointF:
        return self.origin + QPointF(node[0] * self.column, node[1] * self.row)

    def along(self, tile: Tile) -> QLineF:
        return QLineF(self.at(tile.west), self.at(tile.east))

    def out_from(self, node: Node, tile: Tile) -> QLineF:
        return QLineF(self.at(node), self.at(tile.east if tile.west == node else tile.west))


def fit_grid(
    yard: Yard, room: QSizeF, controls_width: float, plates: Mapping[Heading, float], row_apart: float | None
) -> Grid:
    """The grid that fills this room: all is scaled up as far as it will go, then the tiles are stretched."""
    nodes = [node for tile in yard.plan.tiles if tile.drawn for node in (tile.west, tile.east)]
    nodes += [(x + step, y) for x, y in yard.ends for step in (-1, 1)]  # room for a sand hump
    xs, ys = [x for x, _ in nodes], [y for _, y in nodes]
    columns, rows = max(xs) - min(xs), max(ys) - min(ys)
    # Automatic sections need every column that can be had, and nothing stands at their very edge.
    beside = 0 if all(each.has_automatic_signals for each in yard.neighbours.values()) else BESIDE
    west, east = (plates[side] + 4 if side in plates else beside for side in (Heading.WEST, Heading.EAST))
    # A yard that is read by zooming can afford the tallest rows, and its lettering needs them.
    above, lowest = (CONTROL_ROW, ROW) if row_apart is None else (0, TALLEST_ROW)
    sides, ends = 2 * FRAME + west + east, 2 * (FRAME + ABOVE_AND_BELOW) + above
    least = QSizeF(
        max(sides + columns * COLUMN, controls_width + 2 * FRAME if above else 0),
        ends + max(rows, 2) * lowest,
    )
    scale = min(room.width() / least.width(), room.height() / least.height(), LARGEST_SCALE)
    size = room / scale if scale > 0 else least
    column = min(WIDEST_COLUMN, (size.width() - sides) / columns)
    row = min(TALLEST_ROW, (size.height() - ends) / max(rows, 1))
    middle = QPointF((size.width() + west - east) / 2, (size.height() + above) / 2)
    origin = middle - QPointF((min(xs) + columns / 2) * column, (min(ys) + rows / 2) * row)
    whole = QRectF(QPointF(), size)
    if row_apart is None:
        controls = QRectF(FRAME, FRAME, size.width() - 2 * FRAME, CONTROL_ROW)
    else:  # off the face, where no panning reaches
        controls = QRectF(0, -2 * CONTROL_ROW, max(controls_width, row_apart - 1), CONTROL_ROW)
    return Grid(
        whole, origin, column, row, bool(plates), controls, grown(whole, -FRAME).adjusted(0, above, 0, 0)
    )


def step_along(stretch: QLineF, distance: float, aside: float = 0) -> QPointF:
    """So far from its start, and so far to its left."""
    unit = (stretch.p2() - stretch.p1()) / stretch.length()
    return stretch.p1() + unit * distance + QPointF(unit.y(), -unit.x()) * aside
