"""A face that can be worked, by mouse or keyboard. Views come in and commands go out."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QHelpEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QWidget

from app.base.text import tr
from app.ui.common.theme import ROOM
from app.ui.common.widgets import reporting_errors
from app.ui.hardware import marks
from app.ui.hardware.display import Display
from app.ui.hardware.face import View
from app.ui.hardware.finish import FRAME, faded, grown
from app.ui.hardware.part import Control
from app.ui.hardware.selector import ARROWS, named, next_toward

SLIP = 20  # a hand that moves no farther than this has clicked, not dragged
TYPING_PAUSE_MS = 2500
LONGEST_NAME = 24
PRESSING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
SHORTCUT = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


class Board(Display[View]):
    commanded = Signal(object)

    def __init__(self, view: View, parent: QWidget | None) -> None:
        super().__init__(view, parent)
        self.selected: str | None = None  # one of the face's spots; Enter presses it, if it is a control
        self.typed = ""
        self._by_keyboard = False
        self.pointed_out: frozenset[str] = frozenset()
        self._held: Collection[str] = ()
        self._under_finger: str | None = None
        self._reach: QLineF | None = None
        self._typing = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._typing.timeout.connect(self._forget_typing)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.viewport().setMouseTracking(True)

    # What each kind of board decides for itself.

    def push(self, name: str) -> None:
        """A finger comes down on a control."""
        raise NotImplementedError

    def lift(self, name: str, onto: str | None) -> None:
        """It comes up again: on the same control, on another, or on none."""
        raise NotImplementedError

    def let_go(self) -> None:
        raise NotImplementedError

    def held(self) -> Collection[str]:
        """The buttons that stay down."""
        raise NotImplementedError

    def reaches(self, name: str) -> bool:
        """Whether a drag from this control can end on a second."""
        return name in self.held()

    def note(self) -> str:
        if self.typed and self._named(self.typed) is None:
            return tr("There is no button {name}", name=self.typed)
        return self.typed

    @property
    def is_in_hand(self) -> bool:
        return self.underMouse() or self._by_keyboard or bool(self.held())

    def place_of(self, name: str) -> QPoint:
        return self.mapFromScene(self.face.spots[name].part.centre)

    def point_out(self, names: Collection[str]) -> None:
        """Rings these controls in amber. Names that belong to another board are passed over."""
        if frozenset(names) != self.pointed_out:
            self.pointed_out = frozenset(names)
            self.viewport().update()

    def refresh(self) -> None:
        super().refresh()
        self.show_fingers()

    def show_fingers(self) -> None:
        held = tuple(self.held())
        for name, control in self.face.controls.items():
            control.set_down(name in held or name == self._under_finger)
        if held != self._held:
            self._held = held
            self.viewport().update()

    def reveal(self, name: str) -> None:
        self.ensureVisible(self.face.spots[name].part.body, 30, 30)

    def draw_marks(self, painter: QPainter) -> None:
        controls = self.face.controls
        for name in self.pointed_out & controls.keys():
            marks.draw_pointer(painter, controls[name].body, self.face.room_to_glow(name))
        for name in controls.keys() & self._held:
            marks.draw_finger(painter, controls[name].body)
        if self._by_keyboard and self.selected in self.face.spots:
            marks.draw_focus(painter, self.face.spots[self.selected].part.body)
        if self._reach and self._under_finger and self.reaches(self._under_finger):
            marks.draw_reach(painter, self._reach)

    @reporting_errors()
    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        self.draw_marks(painter)
        if not self.isEnabled():  # out of reach
            painter.fillRect(rect, faded(ROOM, 0.6))
        if note := self.note():
            seen = self.mapToScene(self.viewport().rect()).boundingRect().intersected(self.face.rect)
            corner = self.viewportTransform().mapRect(seen)
            scale = max(1.0, self.fitted_scale)
            painter.save()
            painter.resetTransform()
            painter.scale(scale, scale)
            unscaled = QRectF(corner.topLeft() / scale, corner.size() / scale)
            marks.draw_note(painter, note, grown(unscaled, -FRAME - 3))
            painter.restore()

    def control_at(self, place: QPoint) -> str | None:
        fitting = self.fitting_at(place)
        return fitting.part.name if fitting and isinstance(fitting.part, Control) else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._by_keyboard = False
        self._forget_typing()
        if name := self.control_at(event.position().toPoint()):
            self.selected = self._under_finger = name
            self.push(name)
            self.refresh()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = event.position().toPoint()
        over = self.control_at(place)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if over else Qt.CursorShape.ArrowCursor)
        if self._under_finger:
            reach = QLineF(self.face.controls[self._under_finger].centre, self.scene_at(place))
            self._reach = None if over == self._under_finger else reach
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        name, place = self._under_finger, event.position().toPoint()
        self._end_drag()
        if name is None:
            self.let_go()
            return
        slipped = QLineF(self.face.controls[name].centre, self.scene_at(place)).length() <= SLIP
        self.lift(name, self.control_at(place) or (name if slipped else None))
        self.refresh()

    def _end_drag(self) -> None:
        self._under_finger = self._reach = None
        self.viewport().update()

    def event(self, event: QEvent) -> bool:
        # While a name is being typed, its letters and digits are not the window's shortcuts.
        overriding = event.type() == QEvent.Type.ShortcutOverride and self.typed
        if overriding and isinstance(event, QKeyEvent) and not event.modifiers() & SHORTCUT:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        if event.modifiers() & SHORTCUT:
            event.ignore()
        elif key == Qt.Key.Key_Escape:
            self._forget_typing()
            self._end_drag()
            self.let_go()
            event.ignore()  # the window may have other boards to let go of
        elif key in ARROWS:
            self._forget_typing()
            moving = self.selected if self._by_keyboard else None
            places = self._places(every=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
            self._select(next_toward(places, moving, ARROWS[key]) if moving else self.selected)
        elif key == Qt.Key.Key_F1 and self.selected:
            self._select(self.selected)
            place = self.place_of(self.selected)
            asking = QHelpEvent(QEvent.Type.ToolTip, place, self.viewport().mapToGlobal(place))
            QApplication.sendEvent(self.viewport(), asking)
        elif key in PRESSING_KEYS:
            if not event.isAutoRepeat():
                self._press_selected()
        elif key == Qt.Key.Key_Backspace:
            self._type(self.typed[:-1])
        elif text.isalnum() or text in ("/", "_"):
            self._type((self.typed + text.upper())[:LONGEST_NAME])
        else:
            event.ignore()

    def _places(self, every: bool) -> dict[str, QPointF]:
        """Of the controls and what is selected; or of every lamp and track as well."""
        return {
            name: each.part.centre
            for name, each in self.face.spots.items()
            if every or name in self.face.controls or name == self.selected
        }

    def _named(self, typed: str) -> str | None:
        whole = (name for name in self.face.spots if name.upper() == typed)
        return next(whole, None) or named(self.face.controls, typed) or named(self.face.spots, typed)

    def _select(self, name: str | None) -> None:
        if not self.face.controls:
            return
        self.selected = name or next(iter(self.face.controls))
        self._by_keyboard = True
        self.reveal(self.selected)
        self.viewport().update()

    def _type(self, typed: str) -> None:
        self.typed = typed
        self._typing.start()
        if typed and (name := self._named(typed)):
            self._select(name)
        elif typed:
            # Enter after a mistyped name must not press whatever its first letters chose.
            self.selected = None
        self.viewport().update()

    def _forget_typing(self) -> None:
        self.typed = ""
        self._typing.stop()
        self.viewport().update()

    def _press_selected(self) -> None:
        name, mistyped = self.selected, self.typed and not self.selected
        self._forget_typing()
        if name in self.face.controls and self._by_keyboard:
            self.push(name)
            self.lift(name, name)
            self.refresh()
        elif not mistyped:
            self._select(name)  # first show which one it would be

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._select(self.selected)
        super().focusInEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._by_keyboard = False
        self._forget_typing()
        if name := self._under_finger:  # a dialog has opened, and will swallow the mouse's release
            self._end_drag()
            self.lift(name, name)
            self.refresh()
        super().focusOutEvent(event)
