"""The gear that a booked train meets, each piece with the part that it plays for that train."""

from collections.abc import Iterator

from app.layout.gear import Line, Signal
from app.layout.ids import HERE, Heading
from app.layout.route import Route
from app.layout.station import Station
from app.layout.timetables.timetable import Service

Part = tuple[str, ...]  # where on its way, and what kind of gear
BERTH: Part = ("berth",)


def heading_of(station: Station, service: Service) -> Heading:
    """As it leaves; for one that ends here, as it comes in."""
    if service.destination == HERE:
        return station.yard.neighbours[service.origin].side.opposite
    return station.yard.neighbours[service.destination].side


def _main_line(station: Station, heading: Heading) -> Line | None:
    lines = station.yard.lines.values()
    return next((each for each in lines if each.main and each.only in (None, heading)), None)


def road_of(station: Station, service: Service) -> dict[str, Part]:
    """In the order that it meets them. Empty if signals do not lead it all the way."""
    if HERE in (service.origin, service.destination):
        return {}
    heading = heading_of(station, service)
    line = station.yard.lines[service.line] if service.line else _main_line(station, heading)
    home = station.block_sections[service.origin].home
    if not (line and home):
        return {}
    inward = (each for each in station.routes_from[home.id] if each.line is line)
    way_out = station.block_sections[service.destination].way_out
    goal = way_out[0].id if way_out else service.destination
    outward = (each for each in station.routes_to[goal] if each.from_line is line)
    reception, despatch = (
        next((r for r in routes if r.kind == "main"), None) for routes in (inward, outward)
    )
    if not (reception and despatch):
        return {}
    return dict(
        [
            (service.origin, ("from",)),
            *_automatic(station, service.origin, outward=False),
            *((name, ("in", "distant")) for name, ahead in station.signal_ahead_of.items() if ahead is home),
            *_along(station, reception, "in"),
            *((track, BERTH) for track in line.tracks),
            *_along(station, despatch, "out"),
            (way_out[0].id if way_out else despatch.entry, ("out", "last stop")),
            *((each.id, ("out", each.kind)) for each in way_out[1:]),
            *_automatic(station, service.destination, outward=True),
            (service.destination, ("to",)),
            *_shunt_signals(station, heading),
        ]
    )


def _automatic(station: Station, neighbour: str, outward: bool) -> Iterator[tuple[str, Part]]:
    chain = station.chain(neighbour, outward)
    signals: list[Signal] = [each for each in chain.signals if each.is_automatic] if chain else []
    for signal in signals:
        # A gate or a siding that it protects brings duties of its own.
        yield signal.id, ("out" if outward else "in", signal.kind, *station.markers(signal))


def _shunt_signals(station: Station, heading: Heading) -> Iterator[tuple[str, Part]]:
    """Those by which its engine comes back from a throat. Of several at one end, none is sure to be used."""
    for way in Heading:
        if len(signals := {each.entry for each in station.shunt_routes(way)}) == 1:
            yield signals.pop(), ("shunt", "behind" if way is heading else "ahead")


def _along(station: Station, route: Route, way: str) -> Iterator[tuple[str, Part]]:
    yield route.entry, (way, route.signal.kind)
    if route.signal.calling_on:
        yield route.signal.calling_on, (way, "calling on")
    for section in route.sections:
        # A failed section locks its points as they lie, which matters only if they have to be moved.
        lies = set(section.points.values())
        is_outside = any(section.track in each.tracks for each in station.block_sections.values())
        yield section.track, (way, "track", "outside" if is_outside else max(lies, default="plain"))
        for point, lie in section.points.items():
            yield point, (way, "point", station.yard.points[point].kind, lie)
        for gate in section.gates:
            yield station.yard.gates[gate].gear, (way, "gate")
