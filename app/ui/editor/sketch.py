"""A picture of a drawing as it stands. Unlike the desk's panel, it needs no station that works."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import groupby

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import Name, tr
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.fitting import edges
from app.layout.drafting.steps import Step, as_runs, slope
from app.layout.ids import Heading, Node
from app.ui.editor import glyphs
from app.ui.editor.glyphs import BAND, PITCH
from app.ui.hardware.finish import BLACK, IVORY, SMALL_PRINT, around, grown, line, pen
from app.ui.hardware.lamps import distance_from
from app.ui.hardware.lettering import Label

UNDETECTED = "#66726f"  # the line to a neighbour


def at(node: Node) -> QPointF:
    return QPointF(node[0] * PITCH, node[1] * PITCH)


def along(step: Step) -> QLineF:
    return QLineF(at(step[0]), at(step[1]))


def name_of(value: str | list[str]) -> Name:
    return Name(value) if isinstance(value, str) else Name(*value)


class Sketch:
    def __init__(self, drawing: Drawing, lettered: bool = True) -> None:
        self.drawing, self._lettered = drawing, lettered
        self.bodies: list[tuple[Item, QRectF]] = []
        self.labels: list[Label] = []
        self._beneath: list[Callable[[QPainter], None]] = []
        self._gear: list[Callable[[QPainter], None]] = []
        self._waiting: list[tuple[Item, Label, list[QPointF]]] = []
        self._joints = [node for node in drawing.nodes if drawing.is_joint(node)]
        for item, node in drawing.gear():
            self._add_gear(item, node)
        for item in drawing.items("lines"):
            self._add_line(item)
        for item in drawing.items("neighbours"):
            self._add_neighbour(item)
        if lettered:
            self._finish_lettering()
            self._name_sections()

    def _letter(self, item: Item, label: Label, middle: QPointF, *offsets: tuple[float, float]) -> None:
        self._waiting.append((item, label, [middle + QPointF(*each) for each in offsets]))

    def _finish_lettering(self) -> None:
        """Each name takes the first of its places that is free."""
        for item, label, places in self._waiting:
            near = [rect for _, rect in self.bodies if abs(rect.center().x() - places[0].x()) < 8 * PITCH]

            def crowding(each: Label, near: list[QRectF] = near) -> int:
                rect = grown(each.rect, 1.5)
                return 2 * self._is_on_track(each.rect) + sum(map(rect.intersects, near))

            self.labels.append(min((label.at(each) for each in places), key=crowding))
            self.bodies.append((item, grown(self.labels[-1].rect, 1.5)))

    def _is_on_track(self, rect: QRectF) -> bool:
        """Tried along its middle, as a slanting tile may cross only one end of a name."""
        for x in (rect.left() + 2, rect.center().x(), rect.right() - 2):
            place = QPointF(x, rect.center().y())
            near = self.drawing.meeting((round(x / PITCH), round(place.y() / PITCH)))
            if any(distance_from(along(step), place) < BAND / 2 + 4 for step in near):
                return True
        return False

    def _add_gear(self, item: Item, node: Node) -> None:
        (group, name), middle, drawing = item, at(node), self.drawing
        body, label = around(middle, 16), Label(name, 11, bold=True)
        entry = {} if group == "ends" else drawing.entry(item)
        if group == "signals":
            faces = drawing.heading(entry["faces"])
            shared = entry["kind"] == "shunt" and len(drawing.standing(group)[node]) > 1
            body = glyphs.signal_body(middle, faces, entry, raised=shared)
            self._gear.append(partial(glyphs.draw_signal, middle, faces, entry, body))
            behind = -faces * (body.width() + label.width + 8) / 2
            self._letter(item, label, body.center(), (behind, 0), (0, -faces * 14), (-behind, 0))
        elif group == "buttons":
            self._gear.append(partial(glyphs.draw_button, middle, entry.get("overlap") == "short"))
            self._letter(item, label, middle, (0, -16), (0, 16), (0, -32), (0, 32))
        elif group == "points":
            self._gear.append(partial(glyphs.draw_point, middle, entry.get("kind", "motor")))
            end = "AB"[drawing.places(item).index(node)] if "B" in entry else ""
            side = -1 if any(n[1] > node[1] for step in drawing.meeting(node) for n in step) else 1
            places = [(x, way * 16) for way in (side, -side) for x in (0, -10, 10)]
            self._letter(item, Label(name + end, 11), middle, *places, (0, side * 32), (0, -side * 32))
        elif group == "gates":
            body = around(middle, 14, 44)
            self._beneath.append(partial(glyphs.draw_road, body))
            self._letter(item, Label(f"LX{name}", 11), middle, (0, -30), (0, 30), (26, -18), (26, 18))
        elif group == "labels":
            label = Label(str(name_of(entry["text"]))).within(300).at(middle)
            body = grown(label.rect, 3)
            self.labels.append(label)
        else:
            outward = Heading.WEST if drawing.leaving(node, Heading.EAST) else Heading.EAST
            body = around(middle + QPointF(outward * 6, 0), 20)
            self._gear.append(partial(glyphs.draw_end, middle, outward, drawing.ends[node]))
        self.bodies.append((item, body))

    def _add_line(self, item: Item) -> None:
        steps, entry = self.drawing.steps_of(item), self.drawing.entry(item)
        if not steps:
            return
        run, side = as_runs(steps)[0], 1 if entry.get("platform") == "below" else -1
        middle = (at(run[0][0]) + at(run[-1][1])) / 2
        if "platform" in entry:
            slab = around(middle + QPointF(0, side * 31), max(len(run) - 2, 1) * PITCH, 11)
            self._beneath.append(partial(glyphs.draw_platform, slab))
            self.bodies.append((item, slab))
        metres = sum(self.drawing.entry(each)["length"] for each in {self.drawing.tiles[s] for s in steps})
        label = Label(
            tr("Line {line} · {length} m", line=item[1], length=round(metres)), 11, colour=SMALL_PRINT
        )
        self._letter(item, label, middle, (0, 16), (0, -16), (0, 30))

    def _add_neighbour(self, item: Item) -> None:
        found = edges(self.drawing, item)
        for node, side in found.items():
            self._gear.append(partial(glyphs.draw_arrow, at(node), side, UNDETECTED))
        for node, side in sorted(found.items())[:1]:
            label = Label(str(name_of(self.drawing.entry(item)["name"])), 13, bold=True).within(200)
            inward = -side * (label.width / 2 - 8)
            self._letter(item, label, at(node), (inward, -46), (inward, 46))

    def _name_sections(self) -> None:
        """On the track itself, along its longest level stretch that carries no button or point."""
        busy = self.drawing.standing("buttons").keys() | self.drawing.standing("points").keys()
        level = sorted((owner, s[0][1], s[0][0]) for s, owner in self.drawing.tiles.items() if not slope(s))
        for (group, name), tiles in groupby(level, key=lambda each: each[0]):
            spans: list[list[int]] = []
            for _, row, column in tiles:
                if spans and spans[-1][::2] == [row, column] and (column, row) not in busy:
                    spans[-1][2] += 1
                else:
                    spans.append([row, column, column + 1])
            row, west, east = max(spans, key=lambda each: each[2] - each[1])
            shift = 3 * (((west, row) in busy) - ((east, row) in busy))
            if group == "tracks":
                label = Label(name, 10, colour=IVORY).within((east - west) * PITCH)
                self.labels.append(label.at(QPointF((west + east) / 2 * PITCH + shift, row * PITCH)))

    def gear_at(self, place: QPointF) -> Item | None:
        hits = [
            (QLineF(rect.center(), place).length(), item)
            for item, rect in self.bodies
            if rect.contains(place)
        ]
        return min(hits)[1] if hits else None

    def step_at(self, place: QPointF) -> Step | None:
        near = self.drawing.meeting((round(place.x() / PITCH), round(place.y() / PITCH)))
        hits = [(distance_from(along(step), place), step) for step in near]
        return min(hits)[1] if hits and min(hits)[0] <= BAND else None

    def paint(self, painter: QPainter, lit: Iterable[tuple[Step, str]] = ()) -> None:
        for draw in self._beneath:
            draw(painter)
        colours = {
            step: BLACK if group == "tracks" else UNDETECTED
            for step, (group, _) in self.drawing.tiles.items()
        }
        for step, colour in colours.items():
            stretch = along(step)
            line(painter, stretch.p1(), stretch.p2(), pen(colour, BAND, flat=not slope(step)))
        for step, colour in lit:
            line(painter, at(step[0]), at(step[1]), pen(colour, BAND - 2, flat=not slope(step)))
        for node in self._joints:
            glyphs.draw_joint(at(node), slope(self.drawing.meeting(node)[0]), painter)
        for draw in self._gear:
            draw(painter)
        for label in self.labels:
            label.draw(painter)
