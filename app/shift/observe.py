"""Reads the panel's lamps off the interlocking."""

from typing import Any, Literal

from app.interlocking.route_lock import RouteLock
from app.layout.ids import POSITION_WORDS, SignalId, TrackId
from app.railway.gates import LevelCrossing
from app.railway.railway import Railway
from app.shift.view import PanelView, PointView, SignalView, Strip


def panel_view(railway: Railway) -> PanelView:
    yard, interlocking, outdoors = railway.scene.station.yard, railway.interlocking, railway.outdoors
    locks = [lock for lock in interlocking.locking if lock.locked]
    lit = [section for lock in locks for section in lock.held]
    white = {section.track for section in lit}
    fused = frozenset(track for track in yard.tracks if outdoors.faults.has(track, "bulb"))

    def strip(track: TrackId) -> Strip:
        if track in fused:
            return "dark"
        return "red" if outdoors.reads_occupied(track) else "white" if track in white else "dark"

    alarms = (
        interlocking.signals.alarm,
        interlocking.points.alarm,
        railway.panel.alarm,
        outdoors.power.alarm,
    )
    return PanelView(
        key_in=railway.panel.key_in,
        signals={signal: _signal(signal, locks, railway) for signal in yard.signals},
        tracks={track: strip(track) for track in yard.tracks},
        route_tiles=frozenset(tile for section in lit for tile in section.tiles),
        points={
            point: PointView(
                sent, outdoors.detected(point) == sent, any(lock.holds_point(point) for lock in locks)
            )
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
            section.last_stop.id
            for neighbour, section in railway.scene.station.block_sections.items()
            if section.last_stop and outdoors.line_clear(neighbour)
        ),
        fused=fused,
        markers={
            name: interlocking.automatic.markers(each)
            for name, each in yard.signals.items()
            if railway.scene.station.markers(each)
        },
        gate_keys=frozenset(name for name, each in outdoors.gates.items() if each.key_at_panel),
        knobs_reversed=frozenset(interlocking.automatic.reversed),
    )


def _signal(signal: SignalId, locks: list[RouteLock], railway: Railway) -> SignalView:
    control = railway.interlocking.signals
    failed = signal in control.stuck_off or any(name == signal for name, _ in control.dead_lamps)
    lock = next((each for each in reversed(locks) if each.route.entry == signal and each.sections), None)
    if lock is None:
        return SignalView(control.aspects[signal], failed=failed)
    line = lock.route.line
    indicator = line.id if lock.off and lock.route.kind == "main" and line and not line.main else None
    timing = lock.cancellation.running or lock.calling_on_wait.running
    return SignalView(control.aspects[signal], indicator, "timing" if timing else "locked", failed)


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
