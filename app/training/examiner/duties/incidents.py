"""Accidents, and a signal mistaken for another."""

from app.base.events import CommandRefused, Event, Incident
from app.base.text import say
from app.rules.requirements.gates import GATE_CLOSED_FOR_TRAIN
from app.rules.requirements.trains import (
    RIGHT_SIGNAL_PRESSED,
    ROAD_SAFE_FOR_TRAIN,
    SIGNAL_NOT_PUT_BACK_IN_FACE,
)
from app.shift.commands import Command, Press
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor

TO_STOP = 120_000  # milliseconds
BROKEN_BY = {"passed_at_on": SIGNAL_NOT_PUT_BACK_IN_FACE, "open_gate": GATE_CLOSED_FOR_TRAIN}


class Incidents(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._put_back_at: int | None = None

    def see(self, command: Command) -> None:
        if isinstance(command, Press) and "EGGN" in command.buttons:
            self._put_back_at = self.facts.shift.now

    def hear(self, event: Event) -> None:
        if not isinstance(event, Incident):
            return
        overrun, now = event.kind == "passed_at_on", self.facts.shift.now
        his_doing = self._put_back_at is not None and now - self._put_back_at <= TO_STOP
        if overrun and not his_doing and not self.facts.all_is_well:
            return  # a fault can put a signal back in a train's face
        if any(each.grade == "unsafe" for each in self.facts.ledger.lately(now)):
            return  # it is what came of that act, and the log tells of it
        should = say("Make sure of the whole road before a train moves, and keep it so.")
        self.find(BROKEN_BY.get(event.kind, ROAD_SAFE_FOR_TRAIN), event.text, should)


class WrongSignal(Monitor):
    """The panel refuses it, but he has still mistaken one signal for another."""

    def hear(self, event: Event) -> None:
        if not isinstance(event, CommandRefused):
            return
        routes = self.facts.station.routes.values()
        match event.command.split():
            case ["press", signal, button] if signal in self.facts.yard.signals:
                entries = [each.buttons[0] for each in routes if each.buttons[-1] == button]
                if entries and signal not in entries:
                    done = say(
                        "You pressed {signal} with {button}, to which it does not lead.",
                        signal=signal,
                        button=button,
                    )
                    self.find(RIGHT_SIGNAL_PRESSED, done, say("Make sure of the signal before you press."))
