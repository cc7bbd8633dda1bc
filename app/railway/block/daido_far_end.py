"""The neighbour at the other end of a Daido instrument."""

from collections.abc import Callable

from app.base.text import say
from app.railway.block.daido import Daido
from app.railway.block.far_end import FarEnd
from app.railway.block_view import Handle
from app.rules.bells import CANCEL, LINE_CLEAR, OUT_OF_SECTION


class DaidoFarEnd(FarEnd[Daido]):
    def _next_step(self) -> Callable[[], None] | None:
        daido, agreed = self.instrument, self.agreement
        ours, his = daido.handle, daido.far_handle
        if daido.is_closed:
            return self._offer if agreed.accepted else None
        if (ours, his) == ("tgt", "tcf"):
            if daido.buzzer:
                return self._silence_buzzer
            return self._send_closing if daido.train_arrived else None
        if (ours, his) == ("tcf", "tgt") and not daido.train_on_line:
            if daido.cancelled:
                return self._send_closing
            return daido.start_time_release if agreed.cancelling and not daido.is_cancelling else None
        if his == "closed":
            return self._send_closing if daido.direction or not agreed.accepted else self._ask_for_answer
        if ours == "closed":
            if daido.direction:
                return self._ask_for_answer
            return self._free_for_going if agreed.granted else self._ask_for_cancel
        return None

    def _works_instrument(self, code: str, releasing: bool) -> bool:
        position = self._position_asked_for(code)
        if position is None:
            if code == OUT_OF_SECTION and self.instrument.train_on_line and releasing:
                self.speak(
                    say("My handle will not turn: the instrument has not registered the train's arrival.")
                )
                return True
            return False
        daido = self.instrument
        if not releasing:
            self.speak(say("My handle is still locked. Ring again, holding PB2 with the last beat."))
        elif not daido.shunt_key_in or not daido.signals_normal():
            self.speak(say("No current comes through. Are your signals normal, and your shunt key in?"))
        else:
            daido.turn_far_handle(position)
            # With its handle turned, the first end answers and so frees the second.
            if position == "tcf" or (position == "closed" and not daido.is_closed):
                self.ring(code, answering=True)
                daido.receive_current("tgt" if position == "tcf" else "closed")
        return True

    def _position_asked_for(self, code: str) -> Handle | None:
        daido, agreed = self.instrument, self.agreement
        if code == LINE_CLEAR and daido.direction is None:
            if daido.handle == "closed" and agreed.granted:
                return "tcf"
            if daido.handle == "tcf" and agreed.accepted:
                return "tgt"
        if code == OUT_OF_SECTION and daido.train_arrived and daido.may_close:
            return "closed"
        unused = daido.direction is None and not daido.is_closed and not (agreed.granted or agreed.accepted)
        if code == CANCEL and (unused or (agreed.cancelling and daido.cancelled and daido.may_close)):
            return "closed"
        return None

    def _offer(self) -> None:
        self.ring(LINE_CLEAR)
        self.instrument.receive_current("tcf")

    def _free_for_going(self) -> None:
        if not self.instrument.has_current:
            self.ring(LINE_CLEAR, answering=True)
            self.instrument.receive_current("tgt")

    def _send_closing(self) -> None:
        daido = self.instrument
        if not daido.has_current:
            self.ring(
                OUT_OF_SECTION if daido.train_arrived else CANCEL, answering=daido.far_handle == "closed"
            )
            daido.receive_current("closed")

    def _silence_buzzer(self) -> None:
        self.instrument.buzzer = False

    def _ask_for_answer(self) -> None:
        self.speak(say("Answer my bell, holding PB2, so that I can turn my handle."))

    def _ask_for_cancel(self) -> None:
        self.speak(say("Give five beats, holding PB2, so that I can turn my handle back."))
