"""The next Station Master on double line in absolute block. His two lines are worked apart."""

from app.base.talk.topics import Topic
from app.base.text import say
from app.railway.block.lock_and_block import LockAndBlock
from app.railway.block.neighbour import NeighbourMaster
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
