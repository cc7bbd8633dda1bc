"""Builds the yard from a layout file: first the track, then the gear that stands on it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from app.base.key_faults import KeyFault, KeyPath
from app.layout.block_sections import BlockSections
from app.layout.buttons import GROUP_BUTTONS, POWER, reset_button
from app.layout.gear import Gate, Knob, Line, RouteButton, Signal, Track, Yard
from app.layout.ids import GateId, Heading, LineId, NeighbourId, Node, SignalId, TrackId
from app.layout.laying import TrackLayer, place
from app.layout.plan import Tile, TrackPlan
from app.layout.schema import Direction, LayoutFile, SignalTable

# Scripts call these people by name, so no neighbour may be.
STAFF = ("control", "pointsman", "maintainer", "gate", "pilot", "site", POWER)


def heading_of(file: LayoutFile, direction: Direction) -> Heading:
    return Heading.EAST if (direction == "up") == (file.station.up == "east") else Heading.WEST


def build_yard(file: LayoutFile) -> Yard:
    _check_names(file)
    layer = TrackLayer(file)
    drawn = TrackPlan(layer.tiles)
    points = layer.fit_points(drawn)
    lines = dict(_lines(file, layer.tracks))
    line_of = {track: line for line in lines.values() for track in line.tracks}
    sections = BlockSections(file, drawn, layer.approaches, line_of)
    plan = TrackPlan([*drawn.tiles, *sections.tiles])
    plan.point_ends.update(drawn.point_ends)
    plan.slips.update(drawn.slips)
    ends = {node: kind for kind, nodes in file.ends.items() for node in nodes}
    layer.check_joins(plan, set(ends))
    for node, kind in ends.items():
        if len(plan.meeting(node)) != 1:
            raise KeyFault(("ends", kind), "no track ends at {place}", place=place(node))

    signals = {
        signal.id: signal
        for name, table in file.signals.items()
        for signal in _signals(file, plan, SignalId(name), table)
    }
    buttons = {
        name: RouteButton(name, _on_plain_track(("buttons", name), plan, table.at), table.overlap == "short")
        for name, table in file.buttons.items()
    }
    gates = {
        GateId(name): sections.gates.get(GateId(name)) or _drawn_gate(file, plan, name, sections.section_of)
        for name in file.gates
    }
    for signal in signals.values():
        toward = sections.section_of.get(signal.ahead)
        if signal.is_automatic and not (toward and sections.neighbours[toward].has_automatic_signals):
            raise KeyFault(
                ("signals", signal.id), "{signal} does not stand in an automatic section", signal=signal.id
            )
    for gate in gates.values():
        if file.gates[gate.id].also and not gate.also:
            raise KeyFault(("gates", gate.id), "only a gate in an automatic section can cross a second line")
    _check_apart("buttons", buttons.values())
    _check_apart("gates", gates.values())
    return Yard(
        plan=plan,
        tracks=layer.tracks,
        lines=lines,
        points=points,
        signals=signals,
        buttons=buttons,
        knobs=dict(_knobs(file, signals)),
        gates=gates,
        neighbours=sections.neighbours,
        ends=ends,
        halts=sections.halts,
        gate_signals=sections.gate_signals,
        posts=_posts(signals.values()),
        line_of=line_of,
        section_of=sections.section_of | {tile: tile.toward for tile in sections.tiles if tile.toward},
    )


def _check_names(file: LayoutFile) -> None:
    """Scripts ignore letter case, and name gear without its kind, so every name must stand alone."""
    names: list[tuple[KeyPath, str]] = []
    for group in ("neighbours", "tracks", "points", "signals", "buttons", "knobs"):
        names += [((group, name), name) for name in getattr(file, group)]
    names += [(("signals", name), s.calling_on) for name, s in file.signals.items() if s.calling_on]
    names += [(("gates", name), f"LX{name}") for name in file.gates]
    names += [(("tracks", n), reset_button(n)) for n, track in file.tracks.items() if track.axle_counter]
    handles = {point.crank: name for name, point in file.points.items() if point.crank}
    names += [(("points", name), handle) for handle, name in handles.items()]
    taken = {name.upper() for name in (*GROUP_BUTTONS, *STAFF)}
    for key, name in names:
        if name.upper() in taken:
            raise KeyFault(key, "the name {name} is already in use", name=name)
        taken.add(name.upper())


def _check_apart(group: str, gear: Iterable[RouteButton | Gate]) -> None:
    first: dict[Node, str] = {}
    for each in gear:
        if first.setdefault(each.at, each.id) != each.id:
            raise KeyFault((group, each.id), "{other} already stands there", other=first[each.at])


def known_tracks(file: LayoutFile, key: KeyPath, names: Iterable[str]) -> tuple[TrackId, ...]:
    for name in names:
        if name not in file.tracks:
            raise KeyFault(key, "there is no track section {name}", name=name)
    return tuple(map(TrackId, names))


def _lines(file: LayoutFile, tracks: dict[TrackId, Track]) -> Iterator[tuple[LineId, Line]]:
    taken: set[TrackId] = set()
    for name, table in file.lines.items():
        berth = known_tracks(file, ("lines", name), table.tracks)
        if shared := taken.intersection(berth):
            raise KeyFault(("lines", name), "{track} is already part of another line", track=min(shared))
        taken.update(berth)
        only = heading_of(file, table.only) if table.only else None
        length = sum(tracks[each].length for each in berth)
        allowed = (table.no_overlap or file.station.no_overlap, table.both_ends or file.station.both_ends)
        yield LineId(name), Line(LineId(name), berth, length, table.main, only, table.platform, *allowed)


def _on_plain_track(key: KeyPath, plan: TrackPlan, node: Node) -> Node:
    if any(len(plan.leaving(node, heading)) != 1 for heading in Heading) or node in plan.point_ends:
        raise KeyFault(key, "{place} is not on plain track", place=place(node))
    return node


def _signals(file: LayoutFile, plan: TrackPlan, name: SignalId, table: SignalTable) -> Iterator[Signal]:
    key, faces = ("signals", name), heading_of(file, table.faces)
    at = _on_plain_track(key, plan, table.at)
    (rear,), (ahead,) = plan.leaving(at, faces.opposite), plan.leaving(at, faces)
    if (
        table.kind != "distant"
        and not (table.fixed and table.kind == "shunt")
        and ahead.track in (None, rear.track)
    ):
        raise KeyFault(key, "{signal} must stand at the joint where a track section begins", signal=name)
    below = SignalId(table.calling_on) if table.calling_on else None
    if below and (table.kind not in ("home", "starter") or rear.track is None):
        raise KeyFault(key, "a calling-on signal needs a home or starter with a track section in rear")
    approach = known_tracks(file, key, table.approach)
    for exit_name in table.to:
        if exit_name not in file.signals:
            raise KeyFault(key, "there is no signal {name}", name=exit_name)
    if table.indicator and table.kind not in ("home", "routing", "starter"):
        raise KeyFault(key, "a route indicator needs a home, a routing signal or a starter")
    if table.kind == "routing" and (table.fixed or table.to or approach):
        raise KeyFault(key, "a routing signal follows its home: it takes no fixed, to or approach")
    reads_to = tuple(table.to)
    yield Signal(
        name,
        table.kind,
        at,
        faces,
        rear,
        ahead,
        approach,
        table.fixed,
        below,
        None,
        reads_to,
        table.indicator,
    )
    if below:
        yield Signal(below, "calling_on", at, faces, rear, ahead, below=name)


def _posts(signals: Iterable[Signal]) -> dict[tuple[Node, Heading], tuple[Signal, ...]]:
    posts: dict[tuple[Node, Heading], tuple[Signal, ...]] = defaultdict(tuple)
    for signal in signals:
        for other in posts[signal.at, signal.faces]:
            if other.kind == signal.kind or (other.is_stop_signal and signal.is_stop_signal):
                raise KeyFault(("signals", signal.id), "{other} already stands there", other=other.id)
        posts[signal.at, signal.faces] += (signal,)
    return dict(posts)


def _knobs(file: LayoutFile, signals: dict[SignalId, Signal]) -> Iterator[tuple[str, Knob]]:
    worked: dict[str, str] = {}
    for name, table in file.knobs.items():
        if (other := worked.setdefault(table.signal, name)) != name:
            raise KeyFault(
                ("knobs", name), "{signal} already has the knob {knob}", signal=table.signal, knob=other
            )
        signal, wanted = signals.get(SignalId(table.signal)), "home" if table.kind == "king" else "modified"
        if signal is None or signal.kind != wanted:
            raise KeyFault(("knobs", name), "this knob needs a signal of the kind {kind}", kind=wanted)
        yield name, Knob(name, table.kind, signal.id)


def _drawn_gate(file: LayoutFile, plan: TrackPlan, name: str, section_of: dict[Tile, NeighbourId]) -> Gate:
    key, table = ("gates", name), file.gates[name]
    if table.at is None:
        raise KeyFault(key, "a gate needs either at, or toward and km")
    west, east = plan.meeting(_on_plain_track(key, plan, table.at))
    toward = section_of.get(west)
    if any(each.lower() == toward and n.block == "automatic" for each, n in file.neighbours.items()):
        also = table.also and _on_plain_track(key, plan, table.also)
        if also and (also[1] == table.at[1] or section_of.get(plan.meeting(also)[0]) != toward):
            raise KeyFault(key, "{place} is not on the other line of the same section", place=place(also))
        return Gate(GateId(name), table.at, table.interlocked, toward=toward, also=also)
    if west.track is None or west.track != east.track:
        raise KeyFault(key, "a gate on the panel must lie inside one track section")
    return Gate(GateId(name), table.at, table.interlocked, track=west.track)
