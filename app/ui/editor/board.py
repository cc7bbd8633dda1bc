"""Works the grid with the chosen tool. The mouse and the keyboard both move one cursor."""

from dataclasses import replace
from html import escape

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from app.layout.drafting import moving
from app.layout.drafting.drawing import Item
from app.layout.drafting.moving import Selection
from app.layout.drafting.steps import way_between
from app.layout.drafting.tools import TURNOUTS, Aim, lay_on_grid, put_down
from app.layout.ids import Node
from app.ui.editor.canvas import Canvas
from app.ui.editor.document import Document, Edit
from app.ui.editor.glyphs import PITCH
from app.ui.editor.sketch import Sketch, at
from app.ui.editor.tool_list import TOOLS
from app.ui.hardware.finish import around, box, disc, faded, grown, pen
from app.ui.hardware.marks import HAND

ARROWS: dict[int, Node] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
PRESSING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier
FOCUS = "#0b3f9c"


class Board(Canvas):
    tool_changed = Signal(str)
    aimed = Signal()
    properties_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tool, self.aim = "select", Aim((2, 4))
        self._anchor: Node | None = None  # where a drag, or a track laid click by click, began
        self._carrying = self._by_keys = False
        self._ghost: Sketch | None = None
        self.viewport().setMouseTracking(True)
        document.changed.connect(self._drop_ghost)

    def choose(self, tool: str) -> None:
        self.tool, self._anchor, self._carrying = tool, None, False
        self._drop_ghost()
        self.tool_changed.emit(tool)

    def go_to(self, node: Node) -> None:
        self._by_keys = True
        self._aim_at(replace(self.aim, node=node))
        self.bring_into_view(node)

    def _drop_ghost(self) -> None:
        self._ghost = None
        self.refresh()

    def _aim_at(self, aim: Aim) -> None:
        if aim == self.aim:
            return
        self.aim = aim
        change = None if self.tool == "erase" else self._change()
        drawing = self.document.preview(change) if change else None
        self._ghost = Sketch(drawing, lettered=False) if drawing else None
        self.aimed.emit()
        self.refresh()

    def _change(self) -> Edit | None:
        """What letting go would do now."""
        tool, aim, start, chosen = self.tool, self.aim, self._anchor, self.document.selection
        if start is None or start == aim.node:
            return (
                None if tool in ("select", "track", "erase") else lambda drawing: put_down(tool, drawing, aim)
            )
        if self._carrying:
            return lambda drawing: moving.move(
                drawing, chosen, (aim.node[0] - start[0], aim.node[1] - start[1])
            )
        if tool in ("track", *TURNOUTS):
            return lambda drawing: lay_on_grid(drawing, way_between(start, aim.node))
        if tool == "erase":
            return lambda drawing: moving.delete(drawing, moving.within(drawing, start, aim.node))
        return None

    def _erase(self, chosen: Selection) -> None:
        self.document.edit(lambda drawing: moving.delete(drawing, chosen))

    # The mouse.

    def _follow(self, event: QMouseEvent) -> QPointF:
        place, self._by_keys = self.on_grid(event.position()), False
        node = max(0, round(place.x() / PITCH)), max(0, round(place.y() / PITCH))
        self._aim_at(Aim(node, place.x() >= at(node).x(), place.y() <= at(node).y()))
        return place

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._follow(event)
        self.viewport().setToolTip(escape(self.problems.get(self.aim.node, ""), quote=False))
        if event.buttons():
            self.bring_into_view(self.aim.node)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self.choose("select")
            return
        place = self._follow(event)
        if self.tool == "select":
            self._pick(place, adding=bool(event.modifiers() & (SHIFT | CONTROL)))
        if self.tool in ("select", "erase", *TURNOUTS) or (self.tool == "track" and self._anchor is None):
            self._anchor = self.aim.node

    def _pick(self, place: QPointF, adding: bool) -> None:
        document, gear, step = self.document, self.sketch.gear_at(place), self.sketch.step_at(place)
        item = gear or (document.drawing.tiles[step] if step else None)
        held = gear in document.selection.items if gear else step in document.selection.steps
        found = moving.only(document.drawing, item) if item else Selection()
        if adding or not held:
            document.select(document.selection | found if adding else found)
        self._carrying = item is not None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.tool == "select":
            self.properties_wanted.emit()
        else:
            self.mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        place, start = self._follow(event), self._anchor
        if change := self._change():
            self.document.edit(change)
        elif self.tool == "track":
            return  # a click: the next one says where the track goes
        elif self.tool == "erase":
            gear, step = self.sketch.gear_at(place), self.sketch.step_at(place)
            self._erase(
                Selection(frozenset([step] if step and not gear else []), frozenset([gear] if gear else []))
            )
        elif start and not self._carrying and start != self.aim.node:
            self.document.select(
                self.document.selection | moving.within(self.document.drawing, start, self.aim.node)
            )
        self._anchor, self._carrying = None, False
        self._drop_ghost()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._drop_ghost()
        return super().viewportEvent(event)

    # The keyboard.

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, tool = event.key(), next((n for n, each in TOOLS.items() if ord(each.key) == event.key()), None)
        if key in ARROWS:
            self._step(ARROWS[key], event.modifiers())
        elif key in PRESSING:
            self._press()
        elif event.modifiers() & (CONTROL | Qt.KeyboardModifier.AltModifier):
            event.ignore()
        elif key == Qt.Key.Key_Escape:
            if self._anchor is None and self.tool == "select":
                self.document.select(Selection())
            self.choose(self.tool if self._anchor else "select")
        elif key == Qt.Key.Key_R:
            self._aim_at(self.aim.turned())
        elif tool:
            self.choose(tool)
        else:
            super().keyPressEvent(event)

    def _step(self, by: Node, modifiers: Qt.KeyboardModifier) -> None:
        chosen, was = self.document.selection, self.aim.node
        if modifiers & CONTROL and not self.document.edit(lambda drawing: moving.move(drawing, chosen, by)):
            return
        banding = self.tool == "select" and modifiers & SHIFT
        if self.tool == "select":
            self._anchor = (self._anchor or was) if banding else None
        self.go_to((max(0, was[0] + by[0]), max(0, was[1] + by[1])))
        if banding and self._anchor:
            self.document.select(moving.within(self.document.drawing, self._anchor, self.aim.node))

    def _here(self) -> list[Item]:
        drawing, node = self.document.drawing, self.aim.node
        owners = [drawing.tiles[step] for step in drawing.meeting(node)]
        lines = [("lines", line) for owner in owners if (line := drawing.line_of(owner))]
        return list(dict.fromkeys([*(item for item, at in drawing.gear() if at == node), *owners, *lines]))

    def _press(self) -> None:
        here, document = self._here(), self.document
        if change := self._change():
            document.edit(change)
        elif self.tool == "select" and here:  # each press takes the next of the things that are here
            document.select(
                here[(here.index(document.current) + 1) % len(here) if document.current in here else 0]
            )
        elif self.tool == "erase" and here:
            gear = frozenset(item for item, at in document.drawing.gear() if at == self.aim.node)
            self._erase(
                Selection(frozenset(() if gear else document.drawing.meeting(self.aim.node)[-1:]), gear)
            )
        self._anchor = self.aim.node if self.tool == "track" else None
        self._drop_ghost()

    def draw_hand(self, painter: QPainter) -> None:
        if self._ghost:
            painter.setOpacity(0.45)
            self._ghost.labels.clear()
            self._ghost.paint(painter)
            painter.setOpacity(1)
        here = at(self.aim.node)
        if self._anchor and self.tool in ("select", "erase") and not self._carrying:
            box(
                painter,
                grown(QRectF(at(self._anchor), here).normalized(), 9),
                3,
                faded(HAND, 0.15),
                pen(FOCUS),
            )
        elif self._anchor and not self._carrying:
            disc(painter, at(self._anchor), 5, HAND, pen(FOCUS))
        # Selecting with the mouse needs no cursor, and one would hide the name that is being clicked.
        if (self.hasFocus() or self.underMouse()) and (self._by_keys or self.tool != "select"):
            for colour, width in (("white", 3.5), (FOCUS, 1.8)):
                box(painter, around(here, 20), 4, None, pen(colour, width))
