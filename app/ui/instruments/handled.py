"""An instrument that is worked by turning a handle."""

from collections.abc import Mapping
from typing import Any, ClassVar

from PySide6.QtGui import QMouseEvent

from app.shift.commands import Turn
from app.ui.instruments.instrument import Instrument, Shown
from app.ui.instruments.parts import Commutator

HANDLE = "HANDLE"


class HandleInstrument(Instrument[Shown]):
    ANGLES: ClassVar[Mapping[Any, float]]
    _turned_to: float | None = None  # the handle's angle while it is in the hand

    def handle_of(self, view: Shown) -> str:
        raise NotImplementedError

    def angle(self, view: Shown) -> float:
        return self.ANGLES[self.handle_of(view)] if self._turned_to is None else self._turned_to

    def reaches(self, name: str) -> bool:
        return False

    def let_go(self) -> None:
        self._turned_to = None
        super().let_go()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._follow(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._follow(event)

    def _follow(self, event: QMouseEvent) -> None:
        handle = self.face.controls[self.named(HANDLE)]
        if handle.down and isinstance(handle, Commutator):
            self._turned_to = handle.angle_toward(self.mapToScene(event.position().toPoint()))
            self.refresh()

    def lift(self, name: str, onto: str | None) -> None:
        angle, self._turned_to = self._turned_to, None
        if angle is not None:
            # The handle springs back, unless the next view says that it was free to turn.
            nearest = min(self.ANGLES, key=lambda each: abs(self.ANGLES[each] - angle))
            if nearest != self.handle_of(self.view):
                self.send(Turn(name, nearest))
        super().lift(name, onto)
