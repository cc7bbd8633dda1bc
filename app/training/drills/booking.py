"""Chooses the journeys of generated drills from those that the station has."""

from dataclasses import replace
from functools import lru_cache

from app.layout.gear import Line
from app.layout.ids import HERE, Heading, NeighbourId, SignalId
from app.layout.passages import Passage, by_name, passages_of
from app.layout.route import Route
from app.layout.station import Station
from app.layout.timetables.timetable import DAY, LENGTHS, Service, TrainType
from app.railway.schedule import AT_THE_PLATFORM, running_time
from app.training.drills.timing import seconds_of

FIRST_NUMBER = 19001
TO_GET_READY = 240  # seconds before the first train has to set out
DWELL, TO_TURN_BACK = 300, 900


def book(station: Station, n: int, passage: Passage, kind: TrainType, later: int, stops: bool) -> Service:
    stops = stops or not passage.runs_through
    if stops:
        shorter: tuple[TrainType, ...] = ("passenger", "emu") if passage.line.platform else ()
        kinds: tuple[TrainType, ...] = (kind, *shorter, "engine")
        kind = next((each for each in kinds if passage.line.holds(LENGTHS[each])), "engine")
    ends, arrives = (passage.origin, passage.destination), stops and passage.origin != HERE
    line = passage.line.id if stops else None
    draft = Service(str(FIRST_NUMBER + n), "", kind, *ends, 0 if arrives else None, 0, line)
    lead = running_time(station, draft) or AT_THE_PLATFORM
    due = (seconds_of(station.start) + TO_GET_READY + later + lead) // 60 * 60 + 60
    dwell = (DWELL if passage.runs_through else TO_TURN_BACK) * arrives
    return replace(draft, arrive=due % DAY if arrives else None, depart=(due + dwell) % DAY)


def needs(route: Route, gear: str) -> bool:
    return gear in _needed_by(route)


def _needed_by(route: Route) -> set[str]:
    gates = (f"LX{gate}" for gate in route.gates)
    return {*(each.id for each in route.signals), *route.tracks, *route.points, *gates}


def proved_by(route: Route) -> set[str]:
    return {route.exit, route.signal.calling_on or "", *route.proved_clear, *route.all_points}


@lru_cache(maxsize=4)
def gear_met(station: Station) -> dict[Passage, tuple[set[str], set[str]]]:
    """For each usual journey: the gear that its train passes, and that which its signals only prove."""
    met = {}
    for passage in passages_of(station).usual:
        routes = passage.reception + passage.despatch
        passed = set(passage.line.tracks).union(*map(_needed_by, routes))
        if passage.destination == HERE:
            passed = passed.union(*map(_needed_by, passages_of(station).to_sidings(passage.line)))
        for name, outward in ((passage.origin, False), (passage.destination, True)):
            if name != HERE:
                passed |= _along_the_line(station, name, outward)
        passed |= {name for name, ahead in station.signal_ahead_of.items() if ahead and ahead.id in passed}
        met[passage] = passed, set[str]().union(*map(proved_by, routes))
    return met


def _along_the_line(station: Station, name: NeighbourId, outward: bool) -> set[str]:
    section, chain = station.block_sections[name], station.chain(name, outward)
    found: set[str] = {name, *(gate.gear for gate in station.yard.gates.values() if gate.toward == name)}
    found |= {tile.track for tile in (section.outward if outward else section.tiles) if tile.track}
    for stretch in chain.stretches.values() if chain else ():
        found |= {stretch.signal.id, *stretch.tracks, *stretch.sidings}
    return found


def routes_in_order(station: Station) -> list[Route]:
    """Up before Down, each as a train meets them."""

    def place(route: Route) -> tuple[object, ...]:
        line = route.from_line
        off_the_platform = line is not None and line.only is None and not line.platform
        along = {"home": 0, "starter": 1}.get(route.signal.kind, 2)
        return route.signal.faces is not station.up, along, off_the_platform, by_name(route.id)

    return sorted((each for each in station.routes.values() if each.kind == "main"), key=place)


def _wish(station: Station, gear: str) -> tuple[Heading, Line | None]:
    """The direction of a train that needs this gear, and its line if that matters."""
    for route in routes_in_order(station):
        if needs(route, gear):
            only_way = route.neighbour or (route.entry == gear and route.line)
            return route.signal.faces, None if only_way else route.from_line or route.line
    for chain in station.chains:
        for stretch in chain.stretches.values():
            if gear in (*stretch.tracks, *stretch.sidings, *(f"LX{gate}" for gate in stretch.gates)):
                return stretch.signal.faces, None
    signal = station.yard.signals.get(SignalId(gear))
    neighbour = station.yard.neighbours.get(NeighbourId(gear))
    return signal.faces if signal else neighbour.side if neighbour else station.up, None


def for_a_stop(passage: Passage) -> tuple[bool, ...]:
    """The least is the best."""
    return not passage.runs_through, not passage.line.platform, passage.line.main


def way_past(station: Station, gear: str, by: Route | None = None) -> Passage | None:
    """A journey that brings a train to this gear, if any does; by this route, if it can."""
    heading, line = (by.signal.faces, by.from_line) if by else _wish(station, gear)
    met = gear_met(station)

    def unsuitability(passage: Passage) -> tuple[bool, ...]:
        passed, proved = met[passage]
        return (
            gear not in passed and gear not in proved,
            gear not in passed,
            by is not None and by not in passage.despatch,
            not passage.runs_through,
            passage.heading is not heading,
            passage.line is not line,
            *for_a_stop(passage),
        )

    return min(met, key=unsuitability, default=None)
