"""Refuses automatic territory that could not work."""

from collections.abc import Iterator

from app.base.key_faults import KeyFault, KeyPath
from app.layout.automatic import Chain, tracks_beyond
from app.layout.checks.signals import too_short
from app.layout.gear import Knob, Neighbour, Signal, Yard
from app.layout.ids import NeighbourId
from app.layout.schema import LayoutFile
from app.layout.station import Station


def automatic_faults(file: LayoutFile, station: Station) -> Iterator[KeyFault]:
    yield from _check_points(station.yard)
    sections: list[KeyFault] = []
    for name in file.neighbours:
        neighbour = station.yard.neighbours[NeighbourId(name.lower())]
        if neighbour.has_automatic_signals:
            sections += _check_section(("neighbours", name), neighbour, station)
    if sections:
        yield from sections
        return  # the rest would only follow from these
    for signal in station.yard.signals.values():
        yield from _check_signal(signal, station)
    for knob in station.yard.knobs.values():
        yield from _check_knob(knob, station)
    for chain in station.chains:
        yield from _check_modified(chain, station)
        yield from _check_overlaps(chain, station)


def _check_section(key: KeyPath, neighbour: Neighbour, station: Station) -> Iterator[KeyFault]:
    inward, outward = (station.chain(neighbour.id, way) for way in (False, True))
    if inward is None or (inward.signals[0].kind, inward.signals[-1].kind) != ("neighbour", "home"):
        yield KeyFault(
            key,
            "the signals from {name} must run from one of the kind neighbour to our home",
            name=neighbour.name,
        )
    if outward is None or (outward.signals[0].kind, outward.signals[-1].kind) != ("advanced", "neighbour"):
        yield KeyFault(
            key,
            "the signals to {name} must run from our advanced starter to one of the kind neighbour",
            name=neighbour.name,
        )
    if inward is None or outward is None:
        return
    if inward.single_line != (len(neighbour.edges) == 1):
        yield KeyFault(key, "on double line, each line must be signalled for one direction only")
    for signal in inward.signals[1:-1] + outward.signals[1:-1]:
        if signal.kind not in ("automatic", "modified"):
            yield KeyFault(
                ("signals", signal.id),
                "{signal} stands between two stations, so it must be automatic or modified",
                signal=signal.id,
            )


def _check_signal(signal: Signal, station: Station) -> Iterator[KeyFault]:
    key = ("signals", signal.id)
    if signal.kind == "intermediate_block" and not _stands_as_intermediate(signal, station):
        yield KeyFault(
            key,
            "{signal} must be the one signal beyond an advanced starter, on double line under lock_and_block",
            signal=signal.id,
        )
    if signal.is_automatic and signal.id not in station.chain_of:
        yield KeyFault(key, "no train between the two stations would meet {signal}", signal=signal.id)
    if signal.is_automatic and (signal.fixed or signal.approach):
        yield KeyFault(key, "only a signal worked from the panel can be fixed or have approach tracks")


def _stands_as_intermediate(signal: Signal, station: Station) -> bool:
    return any(
        each.intermediate is signal
        and each.last_stop is not None
        and each.last_stop.kind == "advanced"
        and station.yard.neighbours[name].instrument == "lock_and_block"
        and not each.is_single_line
        for name, each in station.block_sections.items()
    )


def _check_knob(knob: Knob, station: Station) -> Iterator[KeyFault]:
    key, chain = ("knobs", knob.id), station.chain_of.get(knob.signal)
    if knob.kind == "fog":
        if chain and chain.outward:
            yield KeyFault(key, "{signal} is controlled by the station ahead of it", signal=knob.signal)
        return
    routes = station.king_routes[knob.id]
    if not routes or routes[-1].neighbour is None:
        yield KeyFault(
            key,
            "a king knob needs routes from {signal} to the next section with every point normal",
            signal=knob.signal,
        )
        return
    # Its A markers let a train pass at on, which would be to leave without line clear (SR 9.14.3).
    if any(each is None or each.single_line for each in (chain, station.chain_of.get(routes[-1].entry))):
        yield KeyFault(key, "a king knob needs automatic double line on both sides of the station")
    for route in routes:
        if station.king_of[route.entry] != knob.id:
            other = station.king_of[route.entry]
            yield KeyFault(key, "{signal} already has the knob {knob}", signal=route.entry, knob=other)
        if clashing := route.conflicts & {each.id for each in routes}:
            yield KeyFault(
                key, "its routes {route} and {other} conflict", route=route.id, other=min(clashing)
            )


def _check_modified(chain: Chain, station: Station) -> Iterator[KeyFault]:
    with_knobs = {knob.signal for knob in station.yard.knobs.values()}
    for signal in (each for each in chain.signals if each.kind == "modified"):
        key = ("signals", signal.id)
        if signal is not chain.modified:
            yield KeyFault(key, "only one signal each way in a section can be modified")
        if not chain.outward and signal.id not in with_knobs:
            yield KeyFault(key, "{signal} needs a fog knob", signal=signal.id)


def _check_points(yard: Yard) -> Iterator[KeyFault]:
    """No route would lock them."""
    for end in yard.plan.point_ends.values():
        toward = yard.section_of.get(end.toe)
        if (
            toward
            and yard.neighbours[toward].has_automatic_signals
            and yard.points[end.point].kind != "key_locked"
        ):
            yield KeyFault(("points", end.point), "a point in an automatic section must be key_locked")


def _check_overlaps(chain: Chain, station: Station) -> Iterator[KeyFault]:
    """GR 9.01(2), 9.03(2) and 9.06(3)."""
    yard, settings = station.yard, station.settings
    adequate = settings.single_line_overlap if chain.single_line else settings.automatic_overlap
    last = chain.signals[-1]
    proved = [(last, sum(yard.tracks[each].length for each in tracks_beyond(yard, last, adequate)), adequate)]
    for route in station.routes_from[last.id]:
        if route.ahead and route.overlap == "main":
            length = sum(tile.length for section in route.overlap_sections for tile in section.tiles)
            proved.append((route.ahead, length, settings.automatic_overlap))
    for signal, length, needed in proved:
        yield from too_short(signal, length, needed)
