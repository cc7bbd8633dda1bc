"""Derives every route from the track plan."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from typing import Literal

from app.base.key_faults import KeyFault
from app.layout.buffers import BUFFERS, to_the_buffers
from app.layout.gear import Line, Signal, Yard
from app.layout.ids import Heading, Node, RouteId, SignalId
from app.layout.last_stops import overlap_toward_the_section, section_ahead
from app.layout.paths import Path, overruns_past, paths_from, sections_of
from app.layout.route import Positions, Route, RouteKind, Section

MOST_ROUTES = 2_000
Overlap = tuple[Literal["main", "short"] | None, tuple[Section, ...]]


def derive_routes(yard: Yard) -> dict[RouteId, Route]:
    routes: dict[RouteId, Route] = {}
    overlaps_beyond = cache(lambda starter: list(_overlaps(yard, yard.signals[starter])))
    for signal in yard.signals.values():
        if signal.kind in ("distant", "routing") or signal.fixed or signal.is_automatic:
            continue
        key = ("signals", signal.below or signal.id)
        found = islice(_routes_from(yard, signal, overlaps_beyond), MOST_ROUTES + 1 - len(routes))
        for route in sorted(found, key=lambda each: each.id):
            if route.id in routes:
                raise KeyFault(
                    key,
                    "two routes from {signal} end at the button {button}; each needs its own",
                    signal=signal.id,
                    button=route.buttons[-1],
                )
            routes[route.id] = route
        if len(routes) > MOST_ROUTES:
            raise KeyFault(key, "the layout has more than the limit of 2,000 routes")
    return routes


def derive_unsignalled(yard: Yard) -> Iterator[Route]:
    """They are in no control table: the Station Master sets them by hand (GR 5.10, 5.11)."""
    for signal in yard.signals.values():
        if signal.kind != "home" and not (signal.kind == "starter" and signal.fixed):
            continue
        from_line = yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
        for path in paths_from(yard, signal, partial(_has_a_stop_signal, yard, signal.faces)):
            last = path[-1].tile
            ahead, line = (
                yard.stop_signal(last.end(signal.faces), signal.faces),
                yard.line_of.get(last.track) if last.track else None,
            )
            against = line is not None and line.only not in (None, signal.faces)
            if ahead and (against if signal.kind == "home" else ahead.kind == "advanced"):
                name, sections = RouteId(f"{signal.id}-{ahead.id}"), sections_of(yard, path, signal.faces)
                yield Route(
                    name,
                    "unsignalled",
                    signal,
                    ahead.id,
                    (signal.id,),
                    sections,
                    line=line,
                    from_line=from_line,
                    ahead=ahead,
                )


def _has_a_stop_signal(yard: Yard, heading: Heading, node: Node) -> bool:
    return yard.stop_signal(node, heading) is not None


def _exit_signal(yard: Yard, signal: Signal, node: Node) -> Signal | None:
    """A main route runs past a shunt signal; a shunt route ends at one."""
    shunts = (
        each for each in yard.posts.get((node, signal.faces), ()) if each.kind == signal.kind == "shunt"
    )
    return yard.stop_signal(node, signal.faces) or next(shunts, None)


def _routes_from(
    yard: Yard, signal: Signal, overlaps_beyond: Callable[[SignalId], list[Overlap]]
) -> Iterator[Route]:
    kind: RouteKind = signal.kind if signal.kind in ("calling_on", "shunt") else "main"
    from_line = yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
    for path in paths_from(yard, signal, lambda node: _exit_signal(yard, signal, node) is not None):
        last = path[-1].tile
        exit_signal = _exit_signal(yard, signal, last.end(signal.faces))
        if signal.kind in ("advanced", "intermediate_block"):
            neighbour = yard.section_of.get(last) if exit_signal is None or exit_signal.is_automatic else None
        else:
            neighbour = None if exit_signal else section_ahead(yard, signal, path)
        exit_name: str | None = neighbour or (exit_signal.id if exit_signal else None)
        stub: Path = ()
        if exit_name is None and (dead_end := to_the_buffers(yard, signal, path)):
            exit_name, (path, stub) = BUFFERS, dead_end
            last = path[-1].tile
        line = yard.line_of.get(last.track) if last.track else None
        if exit_name is None or (kind != "shunt" and _is_against_a_line(yard, path, signal.faces)):
            continue
        if signal.leads_to and exit_name not in signal.leads_to:
            continue
        if exit_signal and exit_signal.is_automatic and not neighbour:
            continue  # only a last stop signal leads into an automatic section
        first, *rest = sections_of(yard, path, signal.faces)
        first = replace(first, isolation={**first.isolation, **_siding_points(yard, from_line)})
        overlaps: list[Overlap] = [(None, ())]
        if kind == "main" and exit_signal and (not line.no_overlap if line else signal.kind == "home"):
            overlaps = overlaps_beyond(exit_signal.id)
        elif kind == "main" and stub:
            overlaps = [("short", sections_of(yard, stub, signal.faces))]
        for overlap, overlap_sections in overlaps:
            button = _button(yard, signal, path, exit_name, overlap == "short", len(overlaps) == 1)
            yield Route(
                id=RouteId(f"{signal.id}-{button}"),
                kind=kind,
                signal=signal,
                exit=exit_name,
                buttons=(signal.below, "COGGN", button) if signal.below else (signal.id, button),
                sections=(first, *rest),
                overlap=overlap,
                overlap_sections=overlap_sections,
                line=line,
                from_line=from_line,
                neighbour=neighbour,
                ahead=exit_signal,
                routing=_routing_signals(yard, signal, path) if kind == "main" else (),
                overruns=overruns_past(yard, exit_signal) if exit_signal and kind != "main" else (),
            )


def _routing_signals(yard: Yard, signal: Signal, path: Path) -> tuple[Signal, ...]:
    posts = (yard.posts.get((way.tile.end(signal.faces), signal.faces), ()) for way in path[:-1])
    return tuple(each for post in posts for each in post if each.kind == "routing" and signal.kind == "home")


def _is_against_a_line(yard: Yard, path: Path, heading: Heading) -> bool:
    """Into a one-way line, or right through one that has no signal facing this way."""
    lines = (yard.line_of.get(way.tile.track) for way in path if way.tile.track)
    return any(line and line.only not in (None, heading) for line in lines)


def _siding_points(yard: Yard, line: Line | None) -> Positions:
    """Key-locked points on the line that a train leaves are under it, so they are locked too."""
    return {
        point.id: "N"
        for point in yard.points.values()
        if line and point.kind == "key_locked" and set(point.tracks) & set(line.tracks)
    }


def _overlaps(yard: Yard, starter: Signal) -> Iterator[Overlap]:
    heading = starter.faces

    def derailer(node: Node) -> Positions:
        end = yard.plan.point_ends.get(node)
        return {end.point: "N"} if end and yard.points[end.point].kind == "derailing" else {}

    paths = paths_from(yard, starter, lambda node: bool(yard.stop_signal(node, heading) or derailer(node)))
    ends = [(path, path[-1].tile.end(heading)) for path in paths]
    long = next((path for path, node in ends if yard.stop_signal(node, heading)), None)
    if long is None:  # the only way on to the main line may be over a derailing switch
        over = paths_from(yard, starter, lambda node: bool(yard.stop_signal(node, heading)))
        long = next((path for path in over if yard.stop_signal(path[-1].tile.end(heading), heading)), None)
    short = next(((path, node) for path, node in ends if node in yard.ends or derailer(node)), None)
    outward = next((path for path, _ in ends if section_ahead(yard, starter, path)), None)
    if long:
        yield "main", sections_of(yard, long, heading)
    elif outward:
        yield "main", overlap_toward_the_section(yard, starter, outward)
    if short:
        *rest, last = sections_of(yard, short[0], heading)
        yield "short", (*rest, replace(last, points={**last.points, **derailer(short[1])}))
    if not (long or outward or short):
        raise KeyFault(
            ("signals", starter.id),
            "there is no overlap beyond {signal}: no stop signal, sand hump, dead end or overrun line",
            signal=starter.id,
        )


def _button(yard: Yard, signal: Signal, path: Path, exit_name: str, short: bool, only_row: bool) -> str:
    """The last route button on the way, of the kind that chooses this overlap."""
    # A route onto a line takes a button on that line, never one that it passes in the throat.
    line = yard.line_of.get(path[-1].tile.track) if path[-1].tile.track else None
    tiles = [way.tile for way in path if line is None or way.tile.track in line.tracks]
    order = {tile.end(signal.faces): n for n, tile in enumerate(tiles)}
    on_path = [each for each in yard.buttons.values() if each.at in order]
    fitting = [each for each in on_path if each.short == short or (short and only_row)]
    if fitting:
        return max(fitting, key=lambda each: (each.short == short, order[each.at])).id
    key = ("signals", signal.below or signal.id)
    if short:
        raise KeyFault(
            key,
            "the route from {signal} to {exit} has no button for its short overlap",
            signal=signal.id,
            exit=exit_name,
        )
    raise KeyFault(key, "the route from {signal} to {exit} has no button", signal=signal.id, exit=exit_name)
