"""The panel as a widget."""

from collections.abc import Collection, Iterable

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.shift.commands import Command, Hold, Key, Turn
from app.shift.view import PanelView, TrainView
from app.ui.common.widgets import is_menu_key, reporting_errors
from app.ui.hardware.board import Board
from app.ui.hardware.face import Face
from app.ui.panel.build import build_panel
from app.ui.panel.control_row import KEY
from app.ui.panel.fingers import ButtonCombiner
from app.ui.panel.indications import at_rest
from app.ui.panel.sheet import Sheet
from app.ui.panel.train_numbers import Berths, berths_of, draw_plate, plates

USUAL_SIZE = QSize(1350, 385)
ZOOM_STEP = 1.25
CLOSEST = 5.0
WHEEL_NOTCH = 120


class PanelWidget(Board[PanelView]):
    menu_requested = Signal(str, str, QPoint)  # kind of gear, its name, where on the screen

    def __init__(self, station: Station, parent: QWidget | None = None, when_shown: bool = False) -> None:
        """With `when_shown`, it is built once its size is known, and lit once it is given a view."""
        super().__init__(at_rest(station), parent)
        self.station = station
        self.fitted = True
        self._unlit = self.view if when_shown else None
        self._fingers = ButtonCombiner(station.yard.signals)
        self._room = QSize() if when_shown else USUAL_SIZE
        self._may_drag = False
        self._grip: QPoint | None = None  # where the hand last was, while it is on bare panel
        self._panning = False
        self._showing: tuple[Face[PanelView], PanelView] | None = None
        self._berths: Berths = ()
        self._plates: tuple[object, dict[str, QRectF]] = None, {}
        self.setMinimumSize(480, 160)
        self.retranslate()

    @property
    def is_lit(self) -> bool:
        return self.view is not self._unlit

    def sizeHint(self) -> QSize:
        return USUAL_SIZE

    def build_face(self) -> Face[PanelView]:
        self.setAccessibleName(tr("Panel of {station}", station=self.station.name))
        return self.make_sheet(QSizeF(self._room)) if self._room.isValid() else self.face

    def make_sheet(self, room: QSizeF) -> Sheet:
        return build_panel(self.station, room)

    def refresh(self) -> None:
        self._fingers.slip_off(self.view.collars)
        if self.is_lit and self._showing != (self.face, self.view):
            self._showing = self.face, self.view
            super().refresh()
        else:  # its lamps follow from the view alone
            self.show_fingers()

    def show_trains(self, trains: Iterable[TrainView]) -> None:
        if (berths := berths_of(trains)) != self._berths:
            self._berths = berths
            self.viewport().update()

    @property
    def train_plates(self) -> dict[str, QRectF]:
        if self._plates[0] != (self.face, self._berths) and isinstance(self.face, Sheet):
            self._plates = (self.face, self._berths), plates(self.face, self._berths)
        return self._plates[1]

    @reporting_errors()
    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        for train, plate in self.train_plates.items():
            draw_plate(painter, train, plate)
        super().drawForeground(painter, rect)

    def held(self) -> Collection[str]:
        return {*self._fingers.held, *self.view.held}

    def note(self) -> str:
        held = self._fingers.held
        if self.typed or not held:
            return super().note()
        if len(held) == 1:
            return tr("{name} is down. Press a second button, or Esc.", name=held[0])
        return tr("Calling-on at {name}. Press a route button, or Esc.", name=held[0])

    def push(self, name: str) -> None:
        was_held = name in self._fingers.held
        if name == KEY:
            self._send([Key(not self.view.key_in)])
        elif name in self.station.yard.knobs:
            self._send([Turn(name, "normal" if name in self.view.knobs_reversed else "reverse")])
        else:
            self._send(self._fingers.push(name))
        self._may_drag = was_held or name in self._fingers.held

    def reaches(self, name: str) -> bool:
        return self._may_drag

    def lift(self, name: str, onto: str | None) -> None:
        if onto == name or not self._may_drag:
            return
        if onto is None or onto == KEY or onto in self.station.yard.knobs:
            self.let_go()
            return
        if name not in self._fingers.held:  # the drag began on a held button, which let go of it
            self.push(name)
        self.push(onto)

    def let_go(self) -> None:
        # A resumed shift may have a button down that no click on this widget put there.
        others = sorted(self.view.held.difference(self._fingers.held))
        self._send([*self._fingers.let_go(), *(Hold(each, False) for each in others)])

    def _send(self, commands: Iterable[Command]) -> None:
        for command in commands:
            self.commanded.emit(command)
        self.refresh()

    def fit(self) -> None:
        self.fitted = True
        if self.viewport().size() != self._room:
            self._room = self.viewport().size()
            self.retranslate()
        super().fit()

    def show_whereabouts(self, name: str) -> None:
        """Before the model's hand goes there."""
        if not self.fitted:
            self.fit()

    def resized(self) -> None:
        if self.is_lit and (self.fitted or self.transform().m11() <= self.fitted_scale):
            self.fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        # A window is given two or three sizes as it opens, and only the last is worth a face.
        if self.fitted and self.viewport().size() != self._room:
            self.fit()
        super().paintEvent(event)

    def zoom_in(self) -> None:
        self._zoom(ZOOM_STEP, self.viewport().rect().center())

    def zoom_out(self) -> None:
        self._zoom(1 / ZOOM_STEP, self.viewport().rect().center())

    def _zoom(self, factor: float, about: QPoint) -> None:
        scale = min(self.transform().m11() * factor, CLOSEST)
        if scale <= self.fitted_scale * 1.001:
            self.fit()
            return
        self.fitted = False
        anchor = self.mapToScene(about)
        self.set_scale(scale)
        self._pan(about - self.mapFromScene(anchor))

    def _pan(self, by: QPoint) -> None:
        for bar, step in ((self.horizontalScrollBar(), by.x()), (self.verticalScrollBar(), by.y())):
            bar.setValue(bar.value() - step)
        self.viewport().update()  # the note stays in its corner

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):
            self._pan(QPoint(turn.x(), 0))
        else:
            self._zoom(ZOOM_STEP ** (turn.y() / WHEEL_NOTCH), event.position().toPoint())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        zooming = {Qt.Key.Key_Plus: self.zoom_in, Qt.Key.Key_Minus: self.zoom_out, Qt.Key.Key_Home: self.fit}
        action = next((each for key, each in zooming.items() if key == event.key()), None)
        if action:
            action()
        elif is_menu_key(event):
            self._menu_for_selected()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton:
            self._grip, self._panning = None if self.control_at(place) else place, False
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None or self.fitted:
            super().mouseMoveEvent(event)
            return
        moved = event.position().toPoint() - self._grip
        if self._panning or moved.manhattanLength() >= QApplication.startDragDistance():
            self._grip, self._panning = self._grip + moved, True
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._pan(moved)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._ask_for_menu(event.position().toPoint())
            return
        panned, self._grip, self._panning = self._panning, None, False
        if panned:  # a held button stays down: the second one may have been out of sight
            self.viewport().unsetCursor()
        else:
            super().mouseReleaseEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self._menu_for_selected()

    def _menu_for_selected(self) -> None:
        if self.selected and (subject := self.face.spots[self.selected].subject):
            self.menu_requested.emit(*subject, self.viewport().mapToGlobal(self.place_of(self.selected)))

    def _ask_for_menu(self, place: QPoint) -> None:
        fitting = self.fitting_at(place)
        if fitting and fitting.subject:
            self.menu_requested.emit(*fitting.subject, self.viewport().mapToGlobal(place))
