"""The neighbour's hands on his own block instrument."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from app.base.clock import idle_timer
from app.base.events import BellRung, Spoken
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.railway.block.instrument import Instrument
from app.railway.scene import Scene
from app.railway.trains.train import Working
from app.rules.bells import BELL_CODES, CANCEL, DANGER, LINE_CLEAR, OUT_OF_SECTION

Kind = TypeVar("Kind", bound=Instrument, covariant=True)


@dataclass
class Agreement:
    """What the two Station Masters have said to each other."""

    asked: Working | None = None  # he has asked line clear, and waits for our answer
    accepted: Working | None = None  # we have given it
    granted: str | None = None  # he has given it, for this train
    cancelling: bool = False
    obstructed: bool = False  # we have rung obstruction danger
    left_behind: str | None = None  # the rear of a train that reached him parted, while it is in the section


class FarEnd(ABC, Generic[Kind]):
    ANSWERS_ARE_PLAIN = False  # an acknowledgement never works his instrument

    def __init__(self, instrument: Kind, scene: Scene) -> None:
        self.instrument, self.agreement = instrument, Agreement()
        self._scene = scene
        self._unanswered: str | None = None
        self._rang_at = 0
        self._next_try = idle_timer()
        self._trying: object = None

    def speak(
        self, text: Text, topic: Topic = Topic.REMARK, subject: str = "", number: int | None = None
    ) -> None:
        self._scene.emit(Spoken(AtStation(self.instrument.neighbour.id), True, text, topic, subject, number))

    def ring(self, code: str, answering: bool = False) -> None:
        self._unanswered, self._rang_at = None if answering else code, self._scene.clock.now
        self._scene.emit(BellRung(self.instrument.neighbour.id, code, incoming=True))

    def hear_bell(self, code: str, releasing: bool) -> None:
        if self.instrument.is_out_of_use:
            return
        # The same code long afterwards is a signal of our own, which he must acknowledge.
        in_time = self._scene.clock.seconds_since(self._rang_at) <= self._scene.settings.reminder
        is_answer, self._unanswered = in_time and code == self._unanswered, None
        if code not in BELL_CODES:
            self.speak(say("I do not know the bell code {code}. Ring again.", code=code))
        elif code == OUT_OF_SECTION and self.agreement.obstructed:
            self.agreement.obstructed = False
            self.ring(code, answering=True)
        elif is_answer and self.ANSWERS_ARE_PLAIN:
            return
        elif not self._works_instrument(code, releasing) and not is_answer:
            self._acknowledge(code)

    def _acknowledge(self, code: str) -> None:
        if code == LINE_CLEAR and self.agreement.granted is None:
            self.speak(say("Ask me for line clear on the telephone first."))
        elif code == CANCEL and not self.agreement.cancelling and not self.instrument.is_closed:
            self.speak(say("Get my consent on the telephone before you cancel."))
        else:
            self.agreement.obstructed |= code == DANGER
            self.ring(code, answering=True)

    def update(self) -> None:
        """He takes his next step after a moment, and repeats it until it has had its effect."""
        step = self._next_step()
        if step and (self.instrument.is_out_of_use or self._waits_for_a_rear()):
            step = None
        if step != self._trying:
            self._trying = step
            self._next_try.cancel()
            if step:
                self._try_after(2 * self._scene.settings.reply, step)

    def _waits_for_a_rear(self) -> bool:
        return self.agreement.left_behind is not None

    def _try_after(self, seconds: float, step: Callable[[], None]) -> None:
        def attempt() -> None:
            self._try_after(self._scene.settings.reminder, step)
            step()

        self._next_try = self._scene.clock.after(seconds, attempt)

    @abstractmethod
    def _next_step(self) -> Callable[[], None] | None: ...

    @abstractmethod
    def _works_instrument(self, code: str, releasing: bool) -> bool:
        """True if this bell was part of working the instrument, and has been dealt with."""
