"""What lets a loco pilot go on where the signals would not."""

from dataclasses import dataclass
from typing import Literal

from app.layout.ids import GateId, NeighbourId, SignalId
from app.rules.authorities import STOP_SHORT


@dataclass(frozen=True)
class Permit:
    """To pass one signal at on. It holds as far as the next stop signal."""

    speed: float | None  # km/h; None for no limit but that over the points
    on_sight: bool = True  # ready to stop short of any obstruction
    keep: float = STOP_SHORT  # metres short of it
    from_a_stand: bool = True
    needs_hand_signal: bool = False
    stops_at_gate: bool = False
    points_speed: float | None = None
    gates: tuple[GateId, ...] = ()  # he waits for their hand signals, which come once they are closed


@dataclass(frozen=True)
class Order:
    """Holds for a whole movement."""

    kind: Literal["proceed", "relief", "open_communication", "shunt", "shunting", "set_back", "assisted"]
    speed: float | None = None
    poor_view_speed: float | None = None
    night_is_poor_view: bool = False
    on_sight: bool = False
    stop_km: float | None = None  # a relief engine stops here, until the guard calls it on
    clear_to: NeighbourId | None = None  # where it is to take the train; None for our own station
    limit: SignalId | None = None  # a shunt move stops short of this signal, which faces the other way
    waiting_train: str = ""
    stops_outside_home: bool = False  # of the station ahead, whatever it shows
    passes: frozenset[SignalId] = frozenset()  # last stop signals that a shunting order names
    blocked_back: bool = False  # so that a shunt may go outside the home signal


Move = Literal["stand", "draw_out", "run_in", "attach"]  # what he was last told, under a shunting order
