"""A board to a neighbour that has no bell, and no button to hold down."""

from typing import TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.layout.gear import Neighbour
from app.shift.commands import Press
from app.ui.hardware.board import Board

V = TypeVar("V")


class BellLessBoard(Board[V]):
    sounded = Signal(str)  # never, but the desk wires every instrument alike

    def __init__(self, at_rest: V, neighbour: Neighbour, parent: QWidget | None) -> None:
        super().__init__(at_rest, parent)
        self.neighbour = neighbour

    def named(self, control: str) -> str:
        return f"{self.neighbour.id}.{control}"

    def push(self, name: str) -> None:
        self.commanded.emit(Press((name,)))

    def held(self) -> tuple[str, ...]:
        return ()

    def lift(self, name: str, onto: str | None) -> None:
        """Each button acts alone, as it goes down."""

    def let_go(self) -> None:
        """No button stays down."""

    def ring(self, code: str) -> None:
        """There is no bell."""

    def finish_beats(self) -> None:
        """There is no bell."""
