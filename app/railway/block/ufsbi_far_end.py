"""The neighbour at the other end of a UFSBI panel."""

from collections.abc import Callable

from app.base.errors import Refused
from app.base.text import say
from app.railway.block.far_end import FarEnd
from app.railway.block.ufsbi import Ufsbi


class UfsbiFarEnd(FarEnd[Ufsbi]):
    def _next_step(self) -> Callable[[], None] | None:
        panel, agreed = self.instrument, self.agreement
        if panel.is_closed:
            return self._take_line_clear if agreed.accepted else None
        if panel.train_on_line or panel.is_cancelling:
            return None
        if panel.direction == "coming":
            return self._co_operate if agreed.cancelling and not panel.co_operation else None
        if agreed.cancelling:
            return panel.cancel if panel.co_operation else None
        return None if agreed.granted is not None else self._protest

    def _works_instrument(self, code: str, releasing: bool) -> bool:
        return False

    def _take_line_clear(self) -> None:
        try:
            self.instrument.take_line_clear("coming")
        except Refused:
            self.speak(
                say("My panel will not take line clear. Are your signals normal, and your shunt key in?")
            )

    def _co_operate(self) -> None:
        self.instrument.co_operation = True
        self.speak(say("I am holding CO-OP. Press BELL with CANCEL."))

    def _protest(self) -> None:
        self.speak(say("You have taken line clear without asking me. Ask for it, or cancel it."))
