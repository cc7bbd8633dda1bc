"""The double-line lock-and-block instrument. Only the handle of the receiving station matters."""

from typing import ClassVar, cast

from app.base.errors import Refused
from app.base.events import BlockChanged
from app.railway.block.instrument import KEY_POSITIONS, Direction, Instrument
from app.railway.block_view import Dial, LockAndBlockView


class LockAndBlock(Instrument):
    """`train_on_line` and `train_arrived` are of the line by which trains come to us."""

    BUTTONS = ()
    KNOBS: ClassVar = {"HANDLE": ("closed", "clear", "tol"), "KEY": KEY_POSITIONS}

    handle: Dial = "closed"
    far_handle: Dial = "closed"
    ours_has_entered = False
    rung_at: int | None = None
    _told = ("closed", "closed")

    def signals_normal(self) -> bool:
        return not (self.section.home and self._is_called(self.section.home.id))

    def last_stop_normal(self) -> bool:
        return not any(self._is_called(each.id) for each in self.section.entries)

    def is_free(self, direction: Direction) -> bool:
        return not self._occupancy.has_a_train(
            self.section.outward if direction == "going" else self.section.tiles
        )

    @property
    def is_closed(self) -> bool:
        return self.handle == self.far_handle == "closed"

    @property
    def handle_locked(self) -> bool:
        return self.train_on_line and not (self.train_arrived and self.signals_normal())

    def gives_line_clear(self, direction: Direction) -> bool:
        going = direction == "going"
        handle, used = (
            (self.far_handle, self.ours_has_entered) if going else (self.handle, self.train_on_line)
        )
        return handle == "clear" and not used and not self.is_out_of_use and self.is_free(direction)

    def arrange(self, direction: Direction) -> None:
        self._check_in_use()
        if not self.is_free(direction):
            raise Refused("the block section to {station} is not clear", station=self.neighbour.name)
        if direction == "going":
            self.far_handle, self.ours_has_entered = "clear", False
        else:
            self.handle, self.train_on_line, self.train_arrived = "clear", False, False

    def close(self) -> None:
        super().close()
        self.handle = "closed"
        self.close_far_handle()

    def close_far_handle(self) -> None:
        self.far_handle, self.ours_has_entered = "closed", False

    def update(self) -> None:
        self.ours_has_entered |= self.far_handle != "closed" and not self.is_free("going")
        self.train_on_line |= self.handle != "closed" and not self.is_free("coming")
        self.train_arrived |= self.train_on_line and self.is_free("coming")
        going = (
            "on line" if self.ours_has_entered else "closed" if self.far_handle == "closed" else "line clear"
        )
        coming = "closed" if self.handle == "closed" else self._stage
        states = ("suspended",) * 2 if self.suspended else (going, coming)
        for direction, before, now in zip(("going", "coming"), self._told, states, strict=True):
            if now != before:
                self._scene.emit(
                    BlockChanged(self.neighbour.id, now if self.suspended else f"{direction}: {now}")
                )
        self._told = states

    def ring(self) -> None:
        super().ring()
        self.rung_at = self._scene.clock.now

    def press(self, buttons: frozenset[str]) -> None:
        raise KeyError(buttons)  # no script can name one

    def turn(self, knob: str, position: str) -> None:
        if knob != "HANDLE":
            super().turn(knob, position)
        elif position != self.handle:
            self._turn_handle(cast(Dial, position))

    def _turn_handle(self, position: Dial) -> None:
        self._check_key()
        if position != "tol" and self.handle_locked:
            raise Refused("the handle is locked until the train is in, and the home signal is normal")
        if position == "clear" and self.handle != "closed":
            raise Refused("the handle must go back to line closed first")
        if position == "clear" and not self.signals_normal():
            raise Refused("first put back the signals at the {station} end", station=self.neighbour.name)
        self.handle = position
        if position == "closed":
            self.train_on_line = self.train_arrived = False

    def view(self) -> LockAndBlockView:
        return LockAndBlockView(
            self.handle,
            self.far_handle,
            self.ours_has_entered,
            self.handle_locked,
            self.signals_normal(),
            self.key_in,
        )
