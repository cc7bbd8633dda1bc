"""The ways in which gear can fail, and which of them are present."""

from dataclasses import dataclass

from app.base.events import FaultChanged
from app.base.text import Text, say
from app.layout.buttons import POWER
from app.layout.ids import NeighbourId, PointId, SignalId, TrackId
from app.layout.station import Station
from app.railway.scene import Scene


@dataclass(frozen=True)
class Fault:
    label: Text
    cause: Text  # as the maintainer finds it
    repair: Text
    keeps_signals_on: bool = True
    wrong_side: bool = False  # it shows a false proceed, so only the Station Master can make it safe


def _lamp(label: Text) -> Fault:
    return Fault(label, say("Lamp unit burnt out"), say("Lamp unit replaced and tested"))


FAULTS = {
    "on": Fault(
        say("Stays at on"), say("Control relay contact open"), say("Relay replaced and signal tested")
    ),
    "red": _lamp(say("Red lamp dead")),
    "yellow": _lamp(say("Yellow lamp dead")),
    "double_yellow": _lamp(say("Second yellow lamp dead")),
    "green": _lamp(say("Green lamp dead")),
    "indicator": _lamp(say("Route indicator dead")),
    "dark": Fault(
        say("All lamps dead"), say("Lamp supply fuse blown"), say("Fuse replaced and lamps tested")
    ),
    "bobbing": Fault(
        say("Bobs between on and off"),
        say("Loose cable termination"),
        say("Termination remade and signal tested"),
    ),
    "off": Fault(
        say("Sticks at off, once it has cleared"),
        say("False feed from a damaged cable"),
        say("Cable replaced and signal tested"),
        wrong_side=True,
    ),
    "button": Fault(
        say("Its panel button sticks down"),
        say("Button spring broken"),
        say("Button replaced"),
        keeps_signals_on=False,
    ),
    "sub_route": Fault(
        say("Stays locked behind a train"),
        say("Route release relay stuck"),
        say("Relay replaced and release tested"),
        keeps_signals_on=False,
    ),
    "disconnected": Fault(say("Disconnected"), say("Disconnected for maintenance"), say("Reconnected")),
    "key": Fault(
        say("Gate key cannot be sent"), say("Key transmitter defective"), say("Transmitter replaced")
    ),
    "detection": Fault(
        say("Loses detection"),
        say("Detection contacts out of adjustment"),
        say("Contacts adjusted and point tested both ways"),
    ),
    "obstructed": Fault(
        say("Obstructed: will not go over"),
        say("Ballast between tongue rail and stock rail"),
        say("Obstruction removed and point tested both ways"),
    ),
    "burst": Fault(
        say("Burst by a train"),
        say("Rodding bent by a trailing movement"),
        say("Rodding renewed and point tested both ways"),
    ),
    "occupied": Fault(say("Reads occupied"), say("Rail bond broken"), say("Bond renewed and section tested")),
    "counter": Fault(
        say("Axle counter miscounts"), say("Axle counter had miscounted"), say("Counter reset and tested")
    ),
    "telephone": Fault(
        say("Telephone dead"),
        say("Telephone cable cut"),
        say("Cable jointed and telephone tested"),
        keeps_signals_on=False,
    ),
    "barrier": Fault(
        say("Barrier will not lock"), say("Boom lock broken"), say("Lock renewed and gate tested")
    ),
    "signals": Fault(
        say("All its automatic signals stay at on"),
        say("Signalling supply lost in the section"),
        say("Supply restored and signals tested"),
    ),
    "direction": Fault(
        say("Direction of traffic cannot be set"),
        say("Direction circuit open"),
        say("Circuit repaired and tested both ways"),
    ),
    "communication": Fault(
        say("All communication lost"),
        say("Communication cable cut"),
        say("Cable jointed and circuits tested"),
    ),
    "instrument": Fault(
        say("Block instrument dead"), say("Line relay burnt out"), say("Relay replaced and instrument tested")
    ),
    "cable": Fault(
        say("Block cable cut: instrument and two telephones dead"),
        say("Block cable cut"),
        say("Cable jointed and circuits tested"),
    ),
    "supply": Fault(say("Both supplies lost"), say("Supply fuse blown"), say("Fuse replaced")),
    "bulb": Fault(say("Panel bulb fused"), say("Panel bulb fused"), say("Bulb replaced")),
}


def ways_to_fail(station: Station, gear: str) -> tuple[str, ...]:
    """The first is the default. Empty for anything that is not gear."""
    yard = station.yard
    if signal := yard.signals.get(SignalId(gear)):
        lamps = [each.replace("second_", "double_") for each in station.lamps(signal)]
        indicator = ["indicator"] if signal.id in station.indicators else []
        telephone = ["telephone"] if signal.kind in ("automatic", "modified", "intermediate_block") else []
        within_reach = signal.kind != "intermediate_block"  # of a man who could cover it
        by_hand = signal.is_stop_signal and signal.has_button and not signal.fixed and within_reach
        unsteady = (
            ["bobbing", "off"]
            if by_hand and not station.markers(signal) and gear not in station.chain_of
            else []
        )
        button = ["button"] if signal.has_button else []
        return ("on", *lamps, *indicator, *(["dark"] if lamps else []), *telephone, *unsteady, *button)
    if gate := next((each for each in yard.gates.values() if each.gear == gear), None):
        rung_up = gate.track or not gate.drawn  # in automatic territory the trains themselves warn him
        return (
            *(["barrier"] if gate.drawn and gate.interlocked else []),
            *(["key"] if gate.button else []),
            *(["telephone"] if rung_up and (gate.interlocked or not gate.drawn) else []),
        )
    if point := yard.points.get(PointId(gear)):
        return ("detection", "obstructed", *(["button"] if point.kind != "key_locked" else []))
    if track := yard.tracks.get(TrackId(gear)):
        locks_points = any(track.id in each.tracks for each in yard.points.values() if each.kind == "motor")
        return (
            "occupied",
            *(["counter"] if track.axle_counter else []),
            "bulb",
            *(["sub_route"] if locks_points else []),
        )
    if neighbour := yard.neighbours.get(NeighbourId(gear)):
        return (*(["counter"] if neighbour.instrument == "ufsbi" else []), *station.working(gear).faults)
    return ("supply",) if gear == POWER else ()


def failable_gear(station: Station) -> list[str]:
    yard = station.yard
    names = (
        *yard.signals,
        *yard.points,
        *yard.tracks,
        *(gate.gear for gate in yard.gates.values()),
        *yard.neighbours,
        POWER,
    )
    return [name for name in names if ways_to_fail(station, name)]


class Faults:
    def __init__(self, scene: Scene) -> None:
        self._emit = scene.emit
        self.present: dict[str, tuple[str, ...]] = {}

    def has(self, gear: str, *ways: str) -> bool:
        return gear in self.present and not set(ways).isdisjoint(self.present[gear])

    def keeps_signals_on(self, gear: str) -> bool:

        return any(FAULTS[how].keeps_signals_on for how in self.present.get(gear, ()))

    def add(self, gear: str, how: str) -> None:
        if not self.has(gear, how):
            self.present[gear] = (*self.present.get(gear, ()), how)
            self._emit(FaultChanged(gear, how))

    def clear(self, gear: str, only: str | None = None) -> None:
        before = self.present.get(gear, ())
        left = [how for how in before if only not in (None, how)]
        if len(left) < len(before):
            del self.present[gear]
            self._emit(FaultChanged(gear, None))
            for how in left:
                self.add(gear, how)
