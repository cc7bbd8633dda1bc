"""Slots to and from a neighbouring cabin. Each frees one signal for one train, and can be taken back."""

from collections.abc import Callable
from typing import ClassVar

from app.base.errors import Refused
from app.base.text import say
from app.railway.block.far_end import FarEnd
from app.railway.block.instrument import KEY_POSITIONS, Direction, Instrument
from app.railway.block.neighbour import NeighbourMaster
from app.railway.block_view import Arrow, SlotView


class Slots(Instrument):
    """The direction is `coming` while he holds our slot, and `going` while we hold his."""

    BUTTONS = ("SLOT", "WITHDRAW")
    KNOBS: ClassVar = {"KEY": KEY_POSITIONS}
    COUNTS_AXLES = True

    def press(self, buttons: frozenset[str]) -> None:
        if buttons == {"SLOT"}:
            self._check_key()
            self.release("coming")
        elif buttons != {"WITHDRAW"}:
            raise Refused("these buttons do nothing together")
        elif self.direction == "coming" and not (self.train_on_line or self.is_cancelling):
            self.withdraw()  # safety never waits for a key
        else:
            raise Refused("no unused slot of ours stands")

    def ring(self) -> None:
        raise Refused("a cabin has no block bell")

    def release(self, direction: Direction) -> None:
        if not self.is_closed:
            raise Refused("a slot with {station} already stands", station=self.neighbour.name)
        if not self.line_free:
            raise Refused("the block section to {station} is not clear", station=self.neighbour.name)
        self._check_signals_normal()
        self.direction = direction

    def withdraw(self) -> None:
        """The signal goes back at once, but a train may be too near to stop."""
        self._time_release = self._scene.clock.after(self._scene.settings.block_cancellation, self.close)

    def update(self) -> None:
        super().update()
        self.buzzer = False
        if self.train_arrived and self.signals_normal():
            self.close()
            super().update()

    def view(self) -> SlotView:
        return SlotView(
            self._arrow("going"), self._arrow("coming"), self.line_free, self.signals_normal(), self.key_in
        )

    def _arrow(self, direction: Direction) -> Arrow:
        if self.direction != direction:
            return "dark"
        return "flashing" if self.is_cancelling else "red" if self.train_on_line else "green"


class Cabin(FarEnd[Slots]):
    def _next_step(self) -> Callable[[], None] | None:
        slots, agreed = self.instrument, self.agreement
        if slots.is_closed:
            return self._release if agreed.granted else self._remind if agreed.accepted else None
        is_unused = not (slots.train_on_line or slots.is_cancelling)
        return slots.withdraw if agreed.cancelling and is_unused and slots.direction == "going" else None

    def _works_instrument(self, code: str, releasing: bool) -> bool:
        return False

    def ring(self, code: str, answering: bool = False) -> None:
        """There is no bell."""

    def _release(self) -> None:
        try:
            self.instrument.release("going")
        except Refused:
            self.speak(say("My slot will not release. Are your signals at my end normal?"))

    def _remind(self) -> None:
        self.speak(say("I am waiting for your slot."))


class CabinMaster(NeighbourMaster):
    def _may_offer(self) -> bool:
        """Our slot may reach him before our words do."""
        is_early = self.agreement.asked is not None and self.instrument.gives_line_clear("coming")
        return is_early or super()._may_offer()
