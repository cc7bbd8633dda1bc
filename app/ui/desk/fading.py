"""The guide states a goal, and keeps the click back until it is asked for or he has tried wrongly."""

from PySide6.QtCore import QObject

from app.shift.commands import Call, Command, Enter, Hold, Issue
from app.training.steps import is_the_step
from app.ui.common.controller import ShiftController


def _kind(command: Command | None) -> object:
    """One showing does for the same words to several gates, and outlasts the time written on a paper."""
    match command:
        case Call():
            return command.topic
        case Issue():
            return command.form, command.handed_to
        case Enter():
            return command.register, command.entry
    return command


class Fading(QObject):
    def __init__(self, controller: ShiftController, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._controller = controller
        self._shown: object = None
        self._has_missed = False
        self.is_off = False  # a lesson points at what it is teaching
        controller.tried.connect(self._judge)
        controller.changed.connect(self._follow)

    @property
    def shows_the_click(self) -> bool:
        return self.is_off or self._shown is not None

    def reveal(self) -> None:
        self._has_missed = True
        self._controller.look()

    def _judge(self, command: Command) -> None:
        controller = self._controller
        if controller.next_command and not isinstance(command, Hold):  # that is only the first of two buttons
            due = (each.command for each in controller.advice)
            self._has_missed = not any(is_the_step(each, command, controller.shift) for each in due)

    def _follow(self) -> None:
        kind = _kind(self._controller.next_command)
        self._shown = kind if self._has_missed or kind == self._shown else None
        self._has_missed = False
