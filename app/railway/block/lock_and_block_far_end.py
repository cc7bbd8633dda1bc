"""The neighbour at the other end of a lock-and-block instrument."""

from collections.abc import Callable

from app.base.clock import idle_timer
from app.base.events import BellRung
from app.base.text import say
from app.railway.block.far_end import FarEnd
from app.railway.block.lock_and_block import LockAndBlock
from app.railway.scene import Scene
from app.rules.bells import ATTENTION, CANCEL, ENTERING, LINE_CLEAR, OUT_OF_SECTION

LULL = 21  # seconds of silence before he begins a code, so that it is not taken for an answer


class LockAndBlockFarEnd(FarEnd[LockAndBlock]):
    ANSWERS_ARE_PLAIN = True

    def __init__(self, instrument: LockAndBlock, scene: Scene) -> None:
        super().__init__(instrument, scene)
        self._to_ring: list[str] = []
        self._lull = idle_timer()

    def ring(self, code: str, answering: bool = False) -> None:
        """One bell serves both lines, so his own codes wait their turn."""
        if answering:
            self._scene.emit(BellRung(self.instrument.neighbour.id, code, incoming=True))
        elif code not in self._to_ring:
            self._to_ring.append(code)

    def update(self) -> None:
        instrument = self.instrument
        if instrument.is_out_of_use:
            self._to_ring.clear()
        elif instrument.ours_has_entered and instrument.is_free("going") and not self.agreement.left_behind:
            instrument.close_far_handle()
            instrument.update()
            self.ring(OUT_OF_SECTION)
        if self.agreement.asked is None and ATTENTION in self._to_ring:
            self._to_ring.remove(ATTENTION)
        super().update()
        self._ring_in_turn()

    def _waits_for_a_rear(self) -> bool:
        return False  # his own trains have the other line

    def _ring_in_turn(self) -> None:
        clock, ours = self._scene.clock, self.instrument.rung_at
        if not self._to_ring or self._lull.running:
            return
        wait = 0 if ours is None else LULL - clock.seconds_since(ours)
        if wait <= 0:
            super().ring(self._to_ring.pop(0))
        self._lull = clock.after(wait if wait > 0 else LULL, lambda: None)

    def _next_step(self) -> Callable[[], None] | None:
        instrument, agreed = self.instrument, self.agreement
        if instrument.handle == "closed" and agreed.accepted:
            return self._offer
        if instrument.handle != "closed" and not (instrument.train_on_line or agreed.accepted):
            return self._ask_to_close
        return None

    def _works_instrument(self, code: str, releasing: bool) -> bool:
        instrument, agreed = self.instrument, self.agreement

        if code == LINE_CLEAR and agreed.granted and instrument.far_handle == "closed":
            instrument.far_handle = "clear"
        elif code == ENTERING and instrument.ours_has_entered:
            instrument.far_handle = "tol"
        elif code == CANCEL and agreed.cancelling and not instrument.ours_has_entered:
            if not instrument.last_stop_normal():
                self.speak(say("Put your last stop signal back first."))
                return True
            instrument.close_far_handle()
            agreed.cancelling = False
        else:
            return False
        self.ring(code, answering=True)
        return True

    def _offer(self) -> None:
        self.ring(LINE_CLEAR)

    def _ask_to_close(self) -> None:
        self.speak(say("No train of mine holds line clear. Turn your handle to line closed."))
