"""The UFSBI block panel with axle counter proving. The sending end alone takes line clear."""

from functools import lru_cache
from typing import ClassVar

from app.base.errors import Refused
from app.railway.block.instrument import KEY_POSITIONS, Direction, Instrument
from app.railway.block_view import Arrow, UfsbiView

_face = lru_cache(maxsize=256)(UfsbiView)  # it has few, and is looked at often


class Ufsbi(Instrument):
    BUTTONS = ("BELL", "TGT", "ACKN", "CANCEL", "COOP", "RESET")
    KNOBS: ClassVar = {"KEY": KEY_POSITIONS, "SHUNT": KEY_POSITIONS}
    COUNTS_AXLES = True

    co_operation = False  # the sending end holds CANCEL CO-OP
    reset_co_operation = False

    def press(self, buttons: frozenset[str]) -> None:
        if buttons == {"ACKN"}:
            self.buzzer = False
            return
        self._check_key()
        if buttons == {"BELL", "TGT"}:
            self.take_line_clear("going")
        elif buttons == {"BELL", "CANCEL"}:
            self._check_can_cancel("coming")
            if not self.co_operation:
                raise Refused("{station} is not co-operating in a cancellation", station=self.neighbour.name)
            self.cancel()
            self._step("CANCEL")
        elif buttons == {"COOP"}:
            self._check_can_cancel("going")
            self.co_operation = True
        elif buttons == {"RESET"}:
            self._reset()
        else:
            raise Refused("these buttons do nothing together")

    def take_line_clear(self, direction: Direction) -> None:
        if not self.is_closed:
            raise Refused("the block panel does not show line closed")
        if not self.line_free:
            raise Refused("the block section to {station} is not clear", station=self.neighbour.name)
        if not self.shunt_key_in:
            raise Refused("the shunt key is out")
        self._check_signals_normal()
        self.direction = direction

    def cancel(self) -> None:
        self.co_operation = False
        self._time_release = self._scene.clock.after(self._scene.settings.block_cancellation, self.close)

    def close(self) -> None:
        super().close()
        self.co_operation = False

    def view(self) -> UfsbiView:
        return _face(
            line_closed=self.is_closed,
            going_to=self._arrow("going"),
            coming_from=self._arrow("coming"),
            line_free=self.line_free,
            snk=self.signals_normal(),
            snoek=not (self.gives_line_clear("coming") and not self.co_operation),
            last_stop_off=self._last_stop_off(),
            acknowledge=self.buzzer,
            co_operation=self.co_operation,
            cancelling=self.is_cancelling,
            reset_co_operation=self.reset_co_operation,
            key_in=self.key_in,
            shunt_key_in=self.shunt_key_in,
            cancel_counter=self.counters.get("CANCEL", 0),
            reset_counter=self.counters.get("RESET", 0),
        )

    def _arrow(self, direction: Direction) -> Arrow:
        if self.direction != direction:
            return "dark"
        return (
            "flashing"
            if self.train_arrived or self.is_cancelling
            else "red"
            if self.train_on_line
            else "green"
        )

    def _check_can_cancel(self, direction: Direction) -> None:
        if self.direction != direction or self.train_on_line or self.is_cancelling:
            raise Refused("there is no unused line clear that this button can cancel")
        self._check_signals_normal()

    def _reset(self) -> None:
        if not self.reset_co_operation:
            raise Refused("{station} is not co-operating in a reset", station=self.neighbour.name)
        self.reset_co_operation = False
        self.faults.clear(self.neighbour.id, only="counter")
        self._step("RESET")

    def update(self) -> None:
        # Clearing our last stop signal lets go of CO-OP, or he could cancel in the face of the train.
        if self.train_on_line or (self.direction == "going" and not self.signals_normal()):
            self.co_operation = False
        if self.reset_co_operation and self.line_free:
            self.reset_co_operation = False
        if self.train_arrived and not self.buzzer and self.signals_normal():
            self.close()
        super().update()
