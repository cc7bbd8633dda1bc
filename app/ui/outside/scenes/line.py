"""One track section, from joint to joint, with the lines on either side of it."""

from collections.abc import Iterator

from PySide6.QtGui import QColor

from app.base.text import tr
from app.layout.gear import Track
from app.layout.ids import Node
from app.layout.station import Station
from app.shift.outside import Body, YardView
from app.ui.outside.art import Art, Place
from app.ui.outside.canvas import Moment, Pointer, Scene
from app.ui.outside.figures import ground
from app.ui.outside.plan import Plan
from app.ui.outside.scenes.yard import YardScene

WIDEST, SIZE = 190, 9.5


class LineScene(YardScene):
    def __init__(self, station: Station, track: Track) -> None:
        super().__init__(station)
        self._track = track
        self._nodes = sorted({node for tile in track.tiles for node in (tile.west, tile.east)})

    def scale(self, width: int, height: int) -> float:
        return Scene.scale(self, width, height)

    def plan(self, art: Art) -> Plan:
        (west, _), (east, _) = self._nodes[0], self._nodes[-1]
        levels = [y for _, y in self._nodes]
        far, near = max(min(levels) - 2, self._rows[0]), min(max(levels) + 2, self._rows[-1])
        column, row = min(WIDEST, art.width * 0.74 / (east - west)), min(50, 190 / max(1, near - far))
        top = 150 + row * (near - far) / 2
        origin = -(west + east) / 2 * column, top + far * row
        return Plan(column, row, SIZE, origin, top + 62, range(far, near + 1))

    def joints(self) -> list[Node]:
        plan, track = self.station.yard.plan, self._track
        return [
            node
            for node in self._nodes
            if len(plan.meeting(node)) == 1 or any(tile.track != track.id for tile in plan.meeting(node))
        ]

    def backdrop(self, art: Art, moment: Moment) -> None:
        plan = self.plan(art)
        ground.surroundings(art, self.station, plan)
        ground.permanent_way(art, self.station, plan, self._track.tiles)

    def mark_points(self, art: Art, plan: Plan, view: YardView) -> None:
        """They are seen only from close by."""

    def write_on(self, art: Art, plan: Plan, view: YardView, paths: list[tuple[list[Place], Body]]) -> None:
        """Only where the section ends: the rest is for him to see."""
        for x, y in map(plan.at, self.joints()):
            art.line(QColor("#1d2529"), 6, (x, y - 3 * SIZE), (x, y + 2.2 * SIZE))
            art.line(QColor(ground.PICKED_OUT), 3, (x, y - 3 * SIZE), (x, y + 2.2 * SIZE))
            art.tag(x, y - 3.8 * SIZE, tr("End of {track}", track=self._track.id), 14)

    def pointers(self, art: Art, moment: Moment) -> Iterator[Pointer]:
        plan, tiles = self.plan(art), self._track.tiles
        for body in moment.yard.bodies:
            if under := [tile for tile in body.tiles if tile in tiles]:
                x, y = plan.along(under[len(under) // 2], 0.5)
                yield Pointer((x, y + 14), 56, tr("Vehicles are on it"), -1 if x > 0 else 1, rise=52)
                return
        x, y = plan.along(self._track.run[len(self._track.run) // 2], 0.5)
        yield Pointer((x, y), 26, tr("Nothing between the marks"), -1 if x > 0 else 1, rise=52)
