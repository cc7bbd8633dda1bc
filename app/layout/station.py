"""A whole station, and what follows from its yard and its control table together."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import time
from functools import cached_property

from app.base.text import Name
from app.layout.buttons import COUNTED, CRANK_COUNTER, GROUP_BUTTONS, reset_button
from app.layout.conflicts import InRear, tracks_in_rear
from app.layout.gear import Signal, Yard
from app.layout.ids import Heading, LineId, NeighbourId, RouteId, SignalId, TrackId
from app.layout.plan import Tile
from app.layout.route import Route
from app.layout.settings import Settings


@dataclass(frozen=True)
class BlockSection:
    """From the neighbour's station to our own last stop signal for it."""

    tiles: tuple[Tile, ...]  # from the far end inward
    home: Signal | None
    last_stop: Signal | None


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
        if signal.kind == "advanced":
            return ("red", "green")
        lines = [route.line or route.from_line for route in self.routes_from[signal.id]]
        return (
            ("red", "yellow", "green") if any(not each or each.main for each in lines) else ("red", "yellow")
        )

    def indicator_arms(self, signal: Signal) -> dict[LineId, int]:
        """A home signal's route indicator: for each loop, 1 is the first arm to the left, -1 to the right."""
        offsets = {
            route.line.id: (signal.at[1] - route.sections[-1].tiles[-1].west[1]) * signal.faces
            for route in self.routes_from[signal.id]
            if route.kind == "main" and route.line and not route.line.main
        }
        left = sorted((line for line in offsets if offsets[line] >= 0), key=lambda line: offsets[line])
        right = sorted((line for line in offsets if offsets[line] < 0), key=lambda line: -offsets[line])
        return {line: n for n, line in enumerate(left, 1)} | {line: -n for n, line in enumerate(right, 1)}

    @cached_property
    def signal_ahead_of(self) -> dict[SignalId, Signal | None]:
        """For each distant, the stop signal that it warns of."""
        ahead = {}
        for distant in self.yard.signals.values():
            if distant.kind == "distant":
                nodes = (tile.end(distant.faces) for tile in self._plain_line(distant.ahead, distant.faces))
                found = (self.yard.stop_signal(node, distant.faces) for node in nodes)
                ahead[distant.id] = next(filter(None, found), None)
        return ahead

    @cached_property
    def block_sections(self) -> dict[NeighbourId, BlockSection]:
        sections = {}
        for neighbour in self.yard.neighbours.values():
            inward, tiles, home, last_stop = neighbour.side.opposite, [], None, None
            for tile in self._plain_line(self.yard.plan.leaving(neighbour.far_end, inward)[0], inward):
                tiles.append(tile)
                home = home or self.yard.stop_signal(tile.end(inward), inward)
                if last_stop := self.yard.stop_signal(tile.end(inward), neighbour.side):
                    break
            sections[neighbour.id] = BlockSection(tuple(tiles), home, last_stop)
        return sections

    def _plain_line(self, tile: Tile, heading: Heading) -> list[Tile]:
        tiles = [tile]
        while (ways := self.yard.plan.ways(tiles[-1], heading)) and ways[0].end is None:
            tiles.append(ways[0].tile)
        return tiles
