"""A whole station, and what follows from its yard and its control table together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import time
from functools import cached_property

from app.base.text import Name, Text, say
from app.layout.automatic import Chain, chain_from
from app.layout.buttons import COUNTED, CRANK_COUNTER, GROUP_BUTTONS, reset_button
from app.layout.chainage import chainage
from app.layout.conflicts import InRear, tracks_in_rear
from app.layout.derive import derive_unsignalled
from app.layout.gear import Signal, Yard
from app.layout.ids import Heading, LineId, NeighbourId, Node, PointId, Position, RouteId, SignalId, TrackId
from app.layout.indicators import RouteIndicator, indicator_of
from app.layout.plan import Tile
from app.layout.reach import Reach
from app.layout.route import Route
from app.layout.sections import BlockSection as BlockSection
from app.layout.sections import plain_line, section_to
from app.layout.settings import Settings
from app.rules.book import RuleBook
from app.rules.requirements.citing import Citation, cite
from app.rules.requirements.requirement import LineKind, Requirement
from app.rules.subjects import Subject
from app.rules.working import usual_working
from app.rules.working.way import WayOfWorking


@dataclass(frozen=True, eq=False)
class Station:
    id: str
    name: Name
    railway: Name
    up: Heading
    start: time
    settings: Settings
    yard: Yard
    routes: Mapping[RouteId, Route]
    text: str  # the layout file that it was read from
    book: RuleBook
    paragraphs: Mapping[Subject, str]  # of its own working rules
    aspects: int  # in automatic territory
    centre_km: float
    km_rises: Heading
    labels: tuple[tuple[Node, Name], ...] = ()  # free lettering on the panel
    known_as: tuple[str, ...] = ()  # its code and other names

    def cite(self, requirement: Requirement, line: str | None = None) -> Citation:
        """Its rule here. Name the neighbour where the rule depends on the kind of line."""
        kinds = (
            LineKind(each.system == "automatic", each.single_line)
            for name, each in self._workings.items()
            if line in (None, name)
        )
        return cite(requirement, self.book, self.paragraphs, frozenset(kinds))

    @cached_property
    def in_rear(self) -> InRear:
        return tracks_in_rear(self.routes.values())

    @cached_property
    def routes_from(self) -> dict[SignalId, list[Route]]:
        routes: dict[SignalId, list[Route]] = {signal: [] for signal in self.yard.signals}
        for route in self.routes.values():
            routes[route.entry].append(route)
        return routes

    @cached_property
    def routes_to(self) -> dict[str, list[Route]]:
        routes: dict[str, list[Route]] = {name: [] for name in (*self.yard.signals, *self.yard.neighbours)}
        for route in self.routes.values():
            routes.setdefault(route.exit, []).append(route)
        return routes

    @cached_property
    def route_of_buttons(self) -> dict[frozenset[str], Route]:
        return {frozenset(route.buttons): route for route in self.routes.values()}

    @cached_property
    def marked_signals(self) -> tuple[Signal, ...]:
        return tuple(filter(self.markers, self.yard.signals.values()))

    @cached_property
    def reset_buttons(self) -> dict[str, TrackId]:
        return {reset_button(each.id): each.id for each in self.yard.tracks.values() if each.axle_counter}

    @cached_property
    def buttons(self) -> tuple[str, ...]:
        """Every button on the panel."""
        yard = self.yard
        return (
            *GROUP_BUTTONS,
            *(signal.id for signal in yard.signals.values() if signal.has_button),
            *yard.buttons,
            *(point.id for point in yard.points.values() if point.kind != "key_locked"),
            *yard.crank_handles,
            *(gate.button for gate in yard.gates.values() if gate.button),
            *self.reset_buttons,
        )

    @cached_property
    def counters(self) -> tuple[str, ...]:
        return (*COUNTED, CRANK_COUNTER, *self.reset_buttons)

    def lamps(self, signal: Signal) -> tuple[str, ...]:
        """A colour light signal's lamps, from the foot of the post upward. Loop starters have no green."""
        if signal.kind in ("shunt", "calling_on"):
            return ()
        if signal.fixed:
            return ("yellow",) if signal.kind == "distant" else ("red",)
        if signal.kind == "distant":
            return ("yellow", "green", "second_yellow")
        sequence = ("red", "yellow", "green", "second_yellow")[: self.aspects]
        if signal.id in self.chain_of:
            return sequence
        if signal.kind in ("advanced", "intermediate_block"):
            return ("red", "green")
        routes = self.routes_past[signal.id]
        if all((line := route.line or route.from_line) and not line.main for route in routes):
            return ("red", "yellow")
        if routes and all(route.neighbour for route in routes):
            return ("red", "green")
        return sequence if any(route.exit in self.chain_of for route in routes) else sequence[:3]

    @cached_property
    def routes_past(self) -> dict[SignalId, list[Route]]:
        """Those that each signal clears for: its own, or for a routing signal, its home's."""
        routes: dict[SignalId, list[Route]] = {signal: [] for signal in self.yard.signals}
        for route in self.routes.values():
            for signal in route.signals:
                routes[signal.id].append(route)
        return routes

    @cached_property
    def indicators(self) -> dict[SignalId, RouteIndicator]:
        found = {name: indicator_of(each, self.routes_past[name]) for name, each in self.yard.signals.items()}
        return {name: each for name, each in found.items() if each}

    def indication(self, signal: SignalId, route: Route) -> str | None:
        """What its route indicator must show for this route."""
        return self.indicators[signal].shows.get(route.id) if signal in self.indicators else None

    @cached_property
    def signal_ahead_of(self) -> dict[SignalId, Signal | None]:
        """For each distant, the stop signal that it warns of."""
        ahead = {}
        for distant in self.yard.signals.values():
            if distant.kind == "distant":
                nodes = (
                    tile.end(distant.faces) for tile in plain_line(self.yard, distant.ahead, distant.faces)
                )
                found = (self.yard.stop_signal(node, distant.faces) for node in nodes)
                ahead[distant.id] = next(filter(None, found), None)
        return ahead

    @cached_property
    def inner_distants(self) -> dict[SignalId, Signal]:
        """For each distant that has another between it and its stop signal, that inner distant."""
        inner = {}
        for name, stop in self.signal_ahead_of.items():
            outer = self.yard.signals[name]
            for tile in plain_line(self.yard, outer.ahead, outer.faces) if stop else ():
                if post := self.yard.posts.get((tile.end(outer.faces), outer.faces)):
                    if stop in post:
                        break
                    if found := next((each for each in post if each.kind == "distant"), None):
                        inner[name] = found
                        break
        return inner

    def at_rest(self, signal: Signal) -> str:
        """Its most restrictive aspect. The outer of two distants never shows a single yellow (GR 3.07(6))."""
        if signal.id in self.inner_distants and not signal.fixed:
            return "double_yellow"
        return {"distant": "yellow", "shunt": "on", "calling_on": "dark"}.get(signal.kind, "red")

    @cached_property
    def block_sections(self) -> dict[NeighbourId, BlockSection]:
        return {
            name: section_to(self.yard, each, self.routes_to[name])
            for name, each in self.yard.neighbours.items()
        }

    @cached_property
    def _admits_to(self) -> dict[SignalId, NeighbourId]:
        return {signal.id: name for name, each in self.block_sections.items() for signal in each.entries}

    def section_beyond(self, signal: str, lie: Callable[[PointId], Position | None]) -> NeighbourId | None:
        """The block section that this signal admits to. Where it reads more than one way, the points say."""
        if (section := self._admits_to.get(SignalId(signal))) is None:
            return None
        routes = self.routes_from[SignalId(signal)]
        lying = (each for each in routes if all(lie(point) == way for point, way in each.points.items()))
        return next((each.neighbour for each in lying), section)

    @cached_property
    def chains(self) -> tuple[Chain, ...]:
        chains = []
        for name, section in self.block_sections.items():
            neighbour = self.yard.neighbours[name]
            inward = neighbour.side.opposite
            theirs = (self.yard.stop_signal(tile.end(inward), inward) for tile in section.tiles)
            for first in (next(filter(None, theirs), None), section.last_stop):
                if first and neighbour.has_automatic_signals:
                    chains.append(
                        chain_from(self.yard, self.settings, neighbour, first, section.is_single_line)
                    )
        return tuple(chains)

    @cached_property
    def chain_of(self) -> dict[SignalId, Chain]:
        return {signal.id: chain for chain in self.chains for signal in chain.signals}

    def working(self, neighbour: str, suspended: bool = False) -> WayOfWorking:
        """How the line to this neighbour is worked. The railway knows whether it is suspended."""
        usual = self._workings[neighbour]
        return usual.suspended if suspended else usual

    @cached_property
    def _workings(self) -> dict[str, WayOfWorking]:
        return {
            name: usual_working(each.instrument, self.book, self.block_sections[name].is_single_line)
            for name, each in self.yard.neighbours.items()
        }

    def is_passed_on_an_authority(self, signal: str) -> bool:
        """Though it is a last stop signal: it leads into no absolute block section, so it needs no ticket."""
        toward = self._admits_to.get(SignalId(signal))
        return signal in self.chain_of or (
            toward is not None and self.yard.neighbours[toward].instrument == "slot"
        )

    def is_one_station(self, one: NeighbourId | None, other: NeighbourId | None) -> bool:
        """They are the same, or sections to the same station."""
        first, second = (self.yard.neighbours.get(each) if each else None for each in (one, other))
        return one == other or bool(
            first and second and (first.name, first.side) == (second.name, second.side)
        )

    def is_within_a_walk(self, track: TrackId) -> bool:
        if any(track in each.far_out for each in self.block_sections.values()):
            return False
        toward = self.yard.section_of.get(self.yard.tracks[track].tiles[0])
        return toward is None or not self.working(toward).is_on_the_panel

    def neighbours_ahead(self, tile: Tile, heading: Heading) -> tuple[NeighbourId, ...]:
        """Those to whom the track leads from here, by the normal way first."""
        return self._reach.ahead(tile, heading)

    def onward_from(self, origin: NeighbourId) -> tuple[NeighbourId, ...]:
        """Where a train from this neighbour can go on to."""
        inward = self.yard.neighbours[origin].side.opposite
        return self.neighbours_ahead(self.block_sections[origin].tiles[0], inward)

    @cached_property
    def is_wayside(self) -> bool:
        """It has one neighbour on each side, so a train's direction says where it is going."""
        return sorted(each.side for each in self.yard.neighbours.values()) == sorted(Heading)

    @cached_property
    def _reach(self) -> Reach:
        return Reach(self.yard)

    def shunt_routes(self, heading: Heading) -> list[Route]:
        """From the throat behind a shunt signal, into a line."""
        routes = (
            each for each in self.routes.values() if each.kind == "shunt" and each.signal.faces is heading
        )
        return [
            each
            for each in routes
            if each.line and each.signal.rear and each.signal.rear.track in self.in_rear_of_a_last_stop
        ]

    @cached_property
    def in_rear_of_a_last_stop(self) -> frozenset[TrackId]:
        last_stops = (each.last_stop for each in self.block_sections.values())
        return frozenset(track for each in last_stops if each for track in self.in_rear.get(each.id, ()))

    @cached_property
    def unsignalled(self) -> tuple[Route, ...]:
        """Roads that no signal reads to: into a line against its direction, or out past a fixed signal."""
        return tuple(derive_unsignalled(self.yard))

    def roads_from(self, signal: SignalId) -> list[Route]:
        """Its own routes, and then the unsignalled roads that begin at it."""
        return [*self.routes_from[signal], *(each for each in self.unsignalled if each.entry == signal)]

    def roads_from_home(self, neighbour: NeighbourId) -> list[Route]:
        home = self.block_sections[neighbour].home
        return self.roads_from(home.id) if home else []

    @cached_property
    def has_absolute_block(self) -> bool:
        """On any of its lines. Some duties of the yard go with that."""
        return any(each.system == "absolute" for each in self._workings.values())

    def buttons_into(self, line: LineId) -> list[str]:
        """The route buttons of a line."""
        routes = (each for each in self.routes.values() if each.line and each.line.id == line)
        return list(dict.fromkeys(each.buttons[-1] for each in routes))

    def chain(self, neighbour: str, outward: bool) -> Chain | None:
        return next(
            (each for each in self.chains if (each.neighbour, each.outward) == (neighbour, outward)), None
        )

    @cached_property
    def king_routes(self) -> dict[str, tuple[Route, ...]]:
        """For each king knob, the routes from its home straight through on the main line."""
        knobs = {}
        for knob in self.yard.knobs.values():
            routes: list[Route] = []
            signal = knob.signal
            while knob.kind == "king" and signal in self.routes_from:
                straight = (r for r in self.routes_from[signal] if "R" not in r.all_points.values())
                route = next((r for r in straight if r.kind == "main" and r.overlap != "short"), None)
                if route is None:
                    break
                routes.append(route)
                signal = SignalId(route.exit)
            if knob.kind == "king":
                knobs[knob.id] = tuple(routes)
        return knobs

    @cached_property
    def king_of(self) -> dict[SignalId, str]:
        """The semi-automatic signals, each with its knob."""
        return {route.entry: knob for knob, routes in self.king_routes.items() for route in routes}

    def markers(self, signal: Signal) -> tuple[str, ...]:
        """The markers on its post, lit or not."""
        chain = self.chain_of.get(signal.id)
        if signal.is_automatic and chain and not (signal.kind == "neighbour" and chain.single_line):
            return ("A", "AG") if chain.stretches[signal.id].has_ag_marker else ("A",)
        return ("A",) if signal.id in self.king_of else ()

    def direction(self, heading: Heading) -> Text:
        return say("Up") if heading is self.up else say("Down")

    def km_at(self, tile: Tile, from_west: float = 0) -> float:
        west, east = (self.km.get(node, self.centre_km) for node in (tile.west, tile.east))
        return round(west + (east - west) * from_west / tile.length, 2)

    @cached_property
    def km(self) -> dict[Node, float]:
        return chainage(self.yard, self.centre_km, self.km_rises)
