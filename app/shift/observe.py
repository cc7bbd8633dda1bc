"""Reads the panel's lamps off the interlocking."""

from functools import cache
from typing import Any, Literal

from app.interlocking.route_lock import RouteLock
from app.interlocking.signals import SignalControl
from app.layout.ids import POSITION_WORDS, SignalId, TrackId
from app.layout.station import Station
from app.railway.gates import LevelCrossing
from app.railway.railway import Railway
from app.shift.view import PanelView, PointView, SignalView, Strip

# There are few of these, and a large panel would make hundreds at each look.
_at_rest, _point = cache(SignalView), cache(PointView)


def panel_view(railway: Railway) -> PanelView:
    yard, interlocking, outdoors = railway.scene.station.yard, railway.interlocking, railway.outdoors
    locks = [lock for lock in interlocking.locking if lock.locked]
    lit = [section for lock in locks for section in lock.held]
    white = {section.track for section in lit}
    fused = frozenset(TrackId(gear) for gear in outdoors.faults.present if outdoors.faults.has(gear, "bulb"))
    strips: dict[TrackId, Strip] = dict.fromkeys(yard.tracks, "dark")
    strips.update(dict.fromkeys(white, "white"))
    strips.update(dict.fromkeys(outdoors.reading_occupied, "red"))
    strips.update(dict.fromkeys(fused, "dark"))
    locked = {point for section in lit for point in (*section.points, *section.isolation)}

    alarms = (
        interlocking.signals.alarm,
        interlocking.points.alarm,
        railway.panel.alarm,
        outdoors.power.alarm,
    )
    return PanelView(
        key_in=railway.panel.key_in,
        signals=_signals(railway.scene.station, interlocking.signals, locks),
        tracks=strips,
        route_tiles=frozenset(tile for section in lit for tile in section.tiles),
        points={
            point: _point(sent, interlocking.points.detected[point] == sent, point in locked)
            for point, sent in interlocking.points.sent.items()
        },
        gates={
            name: _gate(each, outdoors.gate_locked(name))
            for name, each in outdoors.gates.items()
            if each.gate.drawn and each.gate.interlocked
        },
        crank_handles={
            handle: "out" if outdoors.handle_drawn(handle) else state
            for handle, state in interlocking.handles.states.items()
        },
        counters=interlocking.counters.readings,
        collars=frozenset(railway.panel.collars),
        held=frozenset(railway.panel.held),
        alarms={alarm.name: alarm.sounding for alarm in alarms if alarm.causes},
        line_clear=frozenset(
            signal.id
            for neighbour, section in railway.scene.station.block_sections.items()
            if outdoors.line_clear(neighbour)
            for signal in section.entries
        ),
        fused=fused,
        markers={
            each.id: interlocking.automatic.markers(each) for each in railway.scene.station.marked_signals
        },
        gate_keys=frozenset(name for name, each in outdoors.gates.items() if each.key_at_panel),
        knobs_reversed=frozenset(interlocking.automatic.reversed),
    )


def _signals(station: Station, control: SignalControl, locks: list[RouteLock]) -> dict[SignalId, SignalView]:
    views = {signal: _at_rest(aspect) for signal, aspect in control.aspects.items()}
    failed = control.stuck_off | {signal for signal, _ in control.dead_lamps}
    for signal in failed:
        views[signal] = SignalView(control.aspects[signal], failed=True)
    for lock in locks:
        if lock.sections:
            signal = lock.route.entry
            indicator = station.indication(signal, lock.route) if lock.off else None
            timing = lock.cancellation.running or lock.calling_on_wait.running
            views[signal] = SignalView(
                control.aspects[signal], indicator, "timing" if timing else "locked", signal in failed
            )
    for signal, lock in control.routed_by.items():
        indicator = station.indication(signal, lock.route)
        views[signal] = SignalView(control.aspects[signal], indicator, failed=signal in failed)
    return views


def _gate(crossing: LevelCrossing, locked: bool) -> Literal["open", "locked", "released"]:
    return "locked" if locked else "released" if crossing.closed else "open"


def shown(view: PanelView, line: int, now: int) -> dict[str, Any]:
    """The line that a script's `show` prints."""
    return {
        "line": line,
        "time": now / 1000,
        "signals": {name: each.aspect for name, each in view.signals.items()},
        "markers": {name: list(lit) for name, lit in view.markers.items()},
        "tracks": view.tracks,
        "points": {
            name: POSITION_WORDS[each.position] if each.detected else "flashing"
            for name, each in view.points.items()
        },
        "counters": view.counters,
    }
