"""The faces of the block instruments."""

from dataclasses import dataclass
from typing import Literal

Arrow = Literal["dark", "green", "red", "flashing"]
Handle = Literal["closed", "tgt", "tcf"]
Dial = Literal["closed", "clear", "tol"]


@dataclass(frozen=True)
class UfsbiView:
    line_closed: bool
    going_to: Arrow
    coming_from: Arrow
    line_free: bool  # green, or else red
    snk: bool  # our signals and controls are normal
    snoek: bool  # so are the other end's
    last_stop_off: bool  # green, or else red
    acknowledge: bool  # the ACKN lamp, with the buzzer
    co_operation: bool
    cancelling: bool
    reset_co_operation: bool
    key_in: bool
    shunt_key_in: bool
    cancel_counter: int
    reset_counter: int


@dataclass(frozen=True)
class DaidoView:
    handle: Handle
    train_on_line: bool
    current: bool  # the galvanometer: the other end holds PB2, so our handle may turn
    time_release: Literal["locked", "running", "free"]
    snr: bool  # our signals are normal
    buzzer: bool
    s1_reversed: bool
    s2_reversed: bool
    s1_counter: int
    s2_counter: int
    key_in: bool
    shunt_key_in: bool


@dataclass(frozen=True)
class LockAndBlockView:
    """Double line. Each dial follows the handle of the station that receives the train."""

    coming_from: Dial  # our own handle
    going_to: Dial
    train_has_entered: bool  # the line clear given to us has been used
    handle_locked: bool
    snr: bool  # our home signal is normal
    key_in: bool


@dataclass(frozen=True)
class SectionView:
    """An automatic section. On double line there is nothing to work, and no direction."""

    direction: Literal["going", "coming"] | None
    section_clear: bool
    far_co_operation: bool  # he has given line clear, so SET will work
    our_co_operation: bool
    failed: bool  # the direction lamps flash
    suspended: bool  # the board that the Station Master hangs up


@dataclass(frozen=True)
class SlotView:
    his_slot: Arrow  # it frees our signal toward the cabin
    our_slot: Arrow
    line_free: bool
    snr: bool  # our signals at that end are normal
    key_in: bool

    @property
    def is_normal(self) -> bool:
        return self.his_slot == self.our_slot == "dark"


InstrumentView = UfsbiView | DaidoView | LockAndBlockView | SlotView
BlockView = InstrumentView | SectionView
