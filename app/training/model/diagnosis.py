"""Works out, from the desk alone, what has failed."""

from collections.abc import Iterator, Mapping

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.layout.automatic import Chain
from app.layout.ids import NeighbourId, RouteId, SignalId, TrackId
from app.layout.station import Station
from app.railway.block_view import BlockView, SectionView, UfsbiView
from app.shift.view import PanelView
from app.training.model.notebook import Notebook

TOO_LONG_RED = 60_000  # milliseconds, for a section that is too far out to walk to


def diagnose(
    station: Station,
    now: int,
    panel: PanelView,
    instruments: Mapping[NeighbourId, BlockView],
    under_trains: frozenset[TrackId],
    with_trains: set[str],
    notes: Notebook,
) -> frozenset[str]:
    failed = set(notes.failed) | (notes.cut_off & set(instruments))
    failed.update(signal for signal, view in panel.signals.items() if view.failed)
    failed.update(point for point, word in notes.disconnections.items() if word is not Topic.DISCONNECTION)
    if "point" in panel.alarms:
        failed.update(
            point
            for point, view in panel.points.items()
            if not view.detected
            and point not in notes.clamped
            and now - notes.point_changed_at.get(point, 0) >= 1000 * station.settings.motor_cutout
        )
    for track, strip in panel.tracks.items():
        if strip == "red" and track not in under_trains:
            far_out = not station.is_within_a_walk(track)
            if notes.seen_clear.get(track) or (
                far_out and now - notes.track_changed_at[track] >= TOO_LONG_RED
            ):
                failed.add(track)
    # A fused bulb shows only once a route should have lit it.
    lit = (station.routes[RouteId(name)] for name, state in notes.routes.items() if state == "locked")
    failed.update(
        track for route in lit for track in route.tracks + route.overlap_tracks if track in panel.fused
    )
    for name, state in panel.gates.items():
        gate = station.yard.gates[name]
        if state == "released" and (gate.toward or name in panel.gate_keys):
            failed.add(gate.gear)
    for neighbour, view in instruments.items():
        if isinstance(view, SectionView) and view.failed:
            failed.add(neighbour)
        elif isinstance(view, UfsbiView) and not view.line_free and neighbour not in with_trains:
            tracks = {tile.track for tile in station.block_sections[neighbour].tiles}
            if all(panel.tracks[track] != "red" for track in tracks if track):
                failed.add(neighbour)
        told = notes.has_failed(neighbour, "signals") or notes.has_failed(neighbour, "instrument")
        if told or _all_red(station, neighbour, panel):
            failed.add(neighbour)
    for chain in station.chains:
        if chain.neighbour in failed:
            failed -= {
                signal.id
                for signal in chain.signals[:-1]
                if notes.said(Staff.MAINTAINER, Topic.REPORT, signal.id) is None
            }
        else:
            failed.update(_reported(chain, failed, panel, notes))
    return frozenset(failed)


def _reported(chain: Chain, failed: set[str], panel: PanelView, notes: Notebook) -> Iterator[SignalId]:
    """Signals that a loco pilot found at on, that still are, and that no other failure explains."""
    for signal, stretch in chain.stretches.items():
        causes = {
            *stretch.tracks,
            *stretch.overlap,
            *stretch.sidings,
            *(f"LX{gate}" for gate in stretch.gates),
        }
        explained = causes & (failed | notes.repaired_ever) or (
            stretch.ahead and panel.signals[stretch.ahead.id].failed
        )
        behind_a_train = any(panel.tracks[track] == "red" for track in stretch.tracks + stretch.overlap)
        if (
            notes.red_reports[signal]
            and not (explained or behind_a_train)
            and panel.signals[signal].aspect == "red"
        ):
            yield signal


def _all_red(station: Station, neighbour: NeighbourId, panel: PanelView) -> bool:
    """On double line, where nothing else would keep every signal of a clear section at on."""
    chains = [chain for chain in station.chains if chain.neighbour == neighbour and not chain.single_line]
    if not chains:
        return False
    stretches = [
        each
        for chain in chains
        for each in chain.stretches.values()
        if each.signal.kind in ("automatic", "modified")
    ]
    free = [
        each
        for each in stretches
        if not each.gates
        and all(panel.tracks[track] != "red" for track in each.tracks + each.overlap + each.in_fog)
    ]
    return len(free) > 2 and all(panel.signals[each.signal.id].aspect == "red" for each in free)
