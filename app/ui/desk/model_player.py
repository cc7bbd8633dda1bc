"""The model Station Master at the trainee's desk: one step to show how, or until he is relieved."""

from PySide6.QtCore import QObject, QTimer, Signal

from app.base.text import Text, say
from app.shift.commands import ComeIn, Command, Enter, Issue, Press, Saw, in_person
from app.shift.script import line_of
from app.training.model.master import TO_ACT, TRIES_AGAIN_AFTER, with_number
from app.training.model.sight import Advice
from app.ui.common.controller import ShiftController
from app.ui.desk.guide import places_for
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers

BEAT = 700  # milliseconds for a movement of his hand
TO_READ = 5  # beats for which a form or the register stays open
WORKING_SPEED = 5


class ModelPlayer(QObject):
    """Time stands while he shows a step, so that it is still the right one when he takes it."""

    changed = Signal()
    reached = Signal(str, int)  # his hand sets out for this place, and has this many milliseconds
    acted = Signal(object)

    def __init__(
        self, controller: ShiftController, pace: Pace, papers: Papers, parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._controller, self._pace, self._papers = controller, pace, papers
        self.has_the_desk = False
        self.showing: Advice | None = None
        self.pressed: tuple[str, ...] = ()
        self._places: list[str] = []
        self._stage = "reach"
        self._tried: dict[str, int] = {}
        self._giving = False
        self._began = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._go_on)
        pace.ticked.connect(self._work)
        controller.commanded.connect(self._interrupt)

    @property
    def news(self) -> Text | None:
        if self.has_the_desk:
            return say("The model Station Master has the desk. Take it back whenever you like.")
        return say("Watch the amber pointer.") if self.showing else None

    def show_me(self) -> None:
        if self.showing or self.has_the_desk:
            return
        self._controller.note_help("show")
        self._controller.look()
        if not self._begin():
            self._controller.skip()  # his next step is to wait

    def skip(self) -> None:
        """To the next event; but while he has the desk, never past a step of his."""
        if not (
            self.has_the_desk and (self.showing or any(map(self._is_worth_trying, self._controller.advice)))
        ):
            self._controller.skip()

    def take_over(self, on: bool) -> None:
        self.has_the_desk = self._pace.unattended = on
        if on:
            self._controller.note_help("model")
            self._pace.set_speed(max(self._pace.speed, WORKING_SPEED))
        else:
            self._pace.set_speed(min(self._pace.speed, 1))
            self._end()
        self.changed.emit()

    def _work(self) -> None:
        if self.has_the_desk and not self.showing and self._pace.speed:
            self._controller.look()
            self._begin()

    def _is_worth_trying(self, advice: Advice) -> bool:
        if advice.command is None:
            return False
        tried = self._tried.get(line_of(advice.command))
        return tried is None or self._controller.shift.now - tried >= TRIES_AGAIN_AFTER

    def _begin(self) -> bool:
        self.showing = next(filter(self._is_worth_trying, self._controller.advice), None)
        if self.showing is None:
            return False
        self._pace.held, self._began = True, self._controller.shift.now
        self._places, self._stage = list(places_for(self.showing.command, self._controller.station)), "reach"
        self._go_on()
        return True

    def _go_on(self) -> None:
        command = self.showing.command if self.showing else None
        if command is None or self._stage == "done" or self._controller.shift.now != self._began:
            self._end()
            return
        beat = max(1, BEAT // 3 if self._pace.speed > WORKING_SPEED else BEAT)
        if self._stage == "press":
            self.pressed, self._stage = (*self.pressed, self._places.pop(0)), "reach"
            wait = beat // 2
        elif self._places:
            self.reached.emit(self._places[0], beat)
            self._stage, wait = "press", beat
        elif isinstance(command, Issue) and self._stage == "reach":
            self._papers.display_form(command)
            self._stage, wait = "read", TO_READ * beat
        else:
            self._give(command)
            self._stage, wait = "done", beat * (TO_READ if isinstance(command, Enter) else 1)
        self._timer.start(wait)
        self.changed.emit()

    def _give(self, command: Command) -> None:
        controller = self._controller
        self._papers.end_display()
        self._giving, self.pressed = True, ()
        refused = controller.give(with_number(in_person(command), controller.shift), by_the_model=True)
        self._giving = False
        if refused or not isinstance(command, Press | Saw | ComeIn):
            self._tried[line_of(command)] = controller.shift.now
        if isinstance(command, Enter):
            self._papers.display_register(command.register)
        self.acted.emit(command)
        controller.pass_time(TO_ACT)

    def _interrupt(self) -> None:
        """A trainee who touches the desk has taken it back."""
        if self._giving:
            return
        if self.has_the_desk:
            self.take_over(False)
        elif self.showing:
            self._end()

    def _end(self) -> None:
        self._timer.stop()
        self.showing, self.pressed, self._pace.held = None, (), False
        self._papers.end_display()
        self._controller.look()
