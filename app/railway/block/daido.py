"""The Daido handle-type tokenless instrument. A handle turns only on current from the other end."""

from functools import lru_cache
from typing import ClassVar, cast

from app.base.clock import idle_timer
from app.base.errors import Refused
from app.railway.block.instrument import KEY_POSITIONS, Direction, Instrument
from app.railway.block_view import DaidoView, Handle

HOLDS_PB2 = 60.0  # seconds for which the other end keeps our handle free
SWITCH = ("normal", "reverse")

_face = lru_cache(maxsize=256)(DaidoView)  # it has few, and is looked at often


class Daido(Instrument):
    BUTTONS = ("PB1",)
    KNOBS: ClassVar = {
        "HANDLE": ("closed", "tgt", "tcf"),
        "S1": SWITCH,
        "S2": SWITCH,
        "KEY": KEY_POSITIONS,
        "SHUNT": KEY_POSITIONS,
    }

    handle: Handle = "closed"
    far_handle: Handle = "closed"
    s1_reversed = s2_reversed = False
    cancelled = False  # the time release has run out: "Free"
    _freed_for: Handle = "closed"
    _current = idle_timer()

    @property
    def is_closed(self) -> bool:
        return self.handle == self.far_handle == "closed"

    @property
    def is_cancelling(self) -> bool:
        return super().is_cancelling or self.cancelled

    @property
    def has_current(self) -> bool:
        return self._current.running

    @property
    def may_close(self) -> bool:
        return (self.train_arrived or self.cancelled) and not self.s1_reversed and not self.s2_reversed

    def receive_current(self, freeing: Handle) -> None:
        self._current.cancel()
        self._freed_for, self._current = freeing, self._scene.clock.after(HOLDS_PB2, lambda: None)

    def turn_far_handle(self, position: Handle) -> None:
        self.far_handle = position
        self._follow_handles()

    def start_time_release(self) -> None:
        def free() -> None:
            self.cancelled = True

        self._current.cancel()
        self._time_release = self._scene.clock.after(self._scene.settings.block_cancellation, free)

    def arrange(self, direction: Direction) -> None:
        super().arrange(direction)
        self.s1_reversed = self.s2_reversed = False
        self.handle, self.far_handle = ("tgt", "tcf") if direction == "going" else ("tcf", "tgt")

    def close(self) -> None:
        super().close()
        self.handle = self.far_handle = "closed"
        self.cancelled = False
        self._current.cancel()

    def ring(self) -> None:
        super().ring()
        self.buzzer = False

    def press(self, buttons: frozenset[str]) -> None:
        self.buzzer = False

    def turn(self, knob: str, position: str) -> None:
        if knob == "HANDLE":
            self._turn_handle(cast(Handle, position))
        elif knob == "S1":
            self._turn_s1(position == "reverse")
        elif knob == "S2":
            self._turn_s2(position == "reverse")
        else:
            super().turn(knob, position)

    def view(self) -> DaidoView:
        ours = self.handle == "tgt" and self.is_cancelling
        return _face(
            handle=self.handle,
            train_on_line=self.train_on_line and self.handle != "closed",
            current=self.has_current,
            time_release="locked" if not ours else "free" if self.cancelled else "running",
            snr=self.signals_normal(),
            buzzer=self.buzzer,
            s1_reversed=self.s1_reversed,
            s2_reversed=self.s2_reversed,
            s1_counter=self.counters.get("S1", 0),
            s2_counter=self.counters.get("S2", 0),
            key_in=self.key_in,
            shunt_key_in=self.shunt_key_in,
        )

    def _turn_handle(self, position: Handle) -> None:
        if position == self.handle:
            return
        self._check_key()
        if not self.shunt_key_in:
            raise Refused("the shunt key is out")
        if not (self.has_current and position == self._freed_for):
            raise Refused(
                "the handle is locked until {station} frees it for that position", station=self.neighbour.name
            )
        self._check_signals_normal()
        if self.s1_reversed or self.s2_reversed:
            raise Refused("first put the switches S1 and S2 to normal")
        self.handle = position
        self._current.cancel()
        self._follow_handles()

    def _follow_handles(self) -> None:
        if self.is_closed:
            self.close()
        elif {self.handle, self.far_handle} == {"tgt", "tcf"}:
            self.direction = "going" if self.handle == "tgt" else "coming"

    def _turn_s1(self, reverse: bool) -> None:
        if reverse and not self.s1_reversed:
            self._check_key()
            if self.handle != "tgt" or self.train_on_line or self.is_cancelling:
                raise Refused("there is no unused line clear that this switch can cancel")
            self._check_signals_normal()
            self.start_time_release()
            self._step("S1")
        elif not reverse and self.s1_reversed and self._time_release.running:
            raise Refused("S1 must stay reversed until the time release shows free")
        self.s1_reversed = reverse

    def _turn_s2(self, reverse: bool) -> None:
        if reverse and not self.s2_reversed:
            self._check_key()
            if self.handle != "tgt" or not self.train_on_line:
                raise Refused("S2 is for a train that we have sent, and that is pushing back")
            self._step("S2")
        self.s2_reversed = reverse

    def _arrival(self) -> None:
        self.buzzer |= self.direction == "coming"
