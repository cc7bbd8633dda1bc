"""The next Station Master on double line in absolute block. His two lines are worked apart."""

from app.base.talk.topics import Topic
from app.base.text import say
from app.railway.block.lock_and_block import LockAndBlock
from app.railway.block.neighbour import NeighbourMaster
from app.railway.trains.journey import Journey
from app.railway.trains.train import Working


class DoubleLineMaster(NeighbourMaster):
    """With the instrument suspended he works as on single line: one train between us, either way."""

    instrument: LockAndBlock

    def arrange_line_clear(self) -> None:
        self.instrument.arrange("going")
        self.agreement.granted, self.agreement.cancelling = "", False

    def arrange_train(self, working: Working) -> None:
        self.instrument.arrange("coming")
        self.agreement.asked = self.agreement.accepted = None
        self._set_out(working)

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        if topic is not Topic.CONSENT or not self.instrument.section.intermediate:
            super().hear(topic, details)
        elif self.instrument.is_out_of_use or self.agreement.obstructed or self.blocked_back:
            text = say("No. Keep it at your station until I can give line clear.")
            self.speak(text, Topic.NO_CONSENT, details[0])
        else:
            text = say("{train} may come up to the intermediate block signal.", train=details[0])
            self.consent(text, Topic.CONSENT, details[0])

    def train_arrived(self, journey: Journey) -> None:
        if signal := journey.standing.red_signal.went_unheard:
            text = say(
                "{train} could not reach you from {signal}, and passed it at on after five minutes.",
                train=journey.train.number,
                signal=signal,
            )
            self.speak(text)
        super().train_arrived(journey)

    def hear_cancel(self) -> None:
        """Our own line clear, if we hold one; else that which we gave him."""
        instrument, agreed = self.instrument, self.agreement
        if agreed.granted is not None:
            agreed.granted, agreed.cancelling = None, instrument.far_handle != "closed"
        elif agreed.accepted:
            agreed.accepted = None
            self._hold_off()
        elif instrument.section_occupied:
            self.speak(say("Too late: the train has entered the section."), Topic.TOO_LATE)
            return
        else:
            self.speak(say("There is no line clear to cancel."))
            return
        self.consent(say("Line clear is cancelled, and no train will go on it."), Topic.CANCELLED)

    def _follow_instrument(self) -> None:
        if self.instrument.ours_has_entered:
            self.agreement.granted, self.agreement.cancelling = None, False
        if self.instrument.train_on_line:
            self.agreement.accepted = None

    def _is_held(self) -> bool:
        return self.blocked_back

    def _may_offer(self) -> bool:
        instrument, agreed = self.instrument, self.agreement
        if instrument.is_out_of_use:
            return super()._may_offer()
        is_closed = instrument.handle == "closed" and instrument.is_free("coming")
        return is_closed and not (agreed.accepted or agreed.obstructed or self.blocked_back)

    def _may_accept(self) -> bool:
        instrument, agreed = self.instrument, self.agreement
        if instrument.is_out_of_use:
            return self._is_free()
        return instrument.is_free("going") and not (
            agreed.cancelling or agreed.obstructed or agreed.left_behind or self.blocked_back
        )

    def _grant(self, train: str) -> None:
        asked = self.agreement.asked
        super()._grant(train)
        self.agreement.asked = asked if self._may_offer() else None
