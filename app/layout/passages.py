"""The journeys that the signals allow: from which neighbour, by which line, and to which."""

import re
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from app.layout.gear import Line, Signal
from app.layout.ids import HERE, Heading, NeighbourId, SignalId
from app.layout.route import Route
from app.layout.station import Station

Road = tuple[Route, ...]  # each begins where the last one ends


def by_name(name: str) -> tuple[tuple[int, str], ...]:
    """An order that owes nothing to the file's: S2 comes before S10."""
    return tuple((int(digits or 0), rest) for digits, rest in re.findall(r"([0-9]{0,9})([^0-9]*)", name))


@dataclass(frozen=True, eq=False)
class Passage:
    origin: NeighbourId  # HERE for a train that starts
    line: Line
    destination: NeighbourId  # HERE for one that ends
    reception: Road
    despatch: Road

    @property
    def heading(self) -> Heading:
        """As it comes in, or starts."""
        return (self.reception or self.despatch)[0].signal.faces

    @property
    def turns(self) -> bool:
        return bool(self.despatch) and self.despatch[0].signal.faces is not self.heading

    @property
    def runs_through(self) -> bool:
        return bool(self.reception and self.despatch) and not self.turns

    @property
    def is_signalled(self) -> bool:
        return all(each.kind == "main" for each in self.reception + self.despatch)


class Passages:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._neighbours = sorted(station.yard.neighbours, key=by_name)
        self._onward: dict[tuple[SignalId, NeighbourId], Road] = {}

    def _roads(self, signal: SignalId, ends: Callable[[Route], bool]) -> Iterator[Road]:
        """The shortest first, and by signals before by hand."""
        queue, seen = deque[tuple[SignalId, Road]]([(signal, ())]), {signal}
        while queue:
            signal, so_far = queue.popleft()
            for route in self._station.roads_from(signal):
                if route.kind not in ("main", "unsignalled"):
                    continue
                if ends(route):
                    yield *so_far, route
                elif route.ahead and route.ahead.id not in seen and not route.neighbour:
                    seen.add(route.ahead.id)
                    queue.append((route.ahead.id, (*so_far, route)))

    def onward(self, signal: SignalId, neighbour: NeighbourId) -> Road:
        """From this signal into his section. Empty if there is no road."""
        if (signal, neighbour) not in self._onward:
            roads = self._roads(signal, lambda route: route.neighbour == neighbour)
            self._onward[signal, neighbour] = next(roads, ())
        return self._onward[signal, neighbour]

    @cached_property
    def receptions(self) -> dict[NeighbourId, list[Road]]:
        """Every road from each neighbour on to a line."""
        homes = {name: self._station.block_sections[name].home for name in self._neighbours}
        return {
            name: list(self._roads(home.id, lambda route: route.line is not None)) if home else []
            for name, home in homes.items()
        }

    @cached_property
    def starters(self) -> dict[tuple[Line, Heading], Signal]:
        """The stop signal at each end of each line."""
        yard, found = self._station.yard, dict[tuple[Line, Heading], Signal]()
        for signal in sorted(yard.signals.values(), key=lambda each: each.at[0] * each.faces):
            line = yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
            if line and signal.is_stop_signal:
                found.setdefault((line, signal.faces), signal)
        return found

    def despatch(self, line: Line, neighbour: NeighbourId) -> Road:
        starter = self.starters.get((line, self._station.yard.neighbours[neighbour].side))
        return self.onward(starter.id, neighbour) if starter else ()

    def to_sidings(self, line: Line) -> list[Route]:
        """By which a train that has ended on this line can be signalled away to be stabled."""
        starters = filter(None, (self.starters.get((line, heading)) for heading in Heading))
        routes = (route for starter in starters for route in self._station.routes_from[starter.id])
        return sorted((each for each in routes if each.ends_at_buffers), key=lambda each: by_name(each.id))

    def leads_to(self, line: Line, neighbour: NeighbourId) -> bool:
        """By any of the lines to his station."""
        return any(self.despatch(line, each) for each in self.lines_to(neighbour))

    def lines_to(self, neighbour: NeighbourId) -> list[NeighbourId]:
        """Itself, and then the other neighbours of that name: they are further lines to one station."""
        neighbours = self._station.yard.neighbours
        place = neighbours[neighbour].name, neighbours[neighbour].side
        others = (
            each for each in self._neighbours if (neighbours[each].name, neighbours[each].side) == place
        )
        return list(dict.fromkeys((neighbour, *others)))

    @cached_property
    def possible(self) -> list[Passage]:
        found = []
        for line in sorted(self._station.yard.lines.values(), key=lambda each: by_name(each.id)):
            inward = {
                name: next((road for road in roads if road[-1].line is line), ())
                for name, roads in self.receptions.items()
            }
            outward = {name: self.despatch(line, name) for name in self._neighbours}
            found += [
                Passage(origin, line, destination, reception, despatch)
                for origin, reception in (*inward.items(), (HERE, ()))
                for destination, despatch in (*outward.items(), (HERE, ()))
                if (reception or origin == HERE) and (despatch or destination == HERE)
                if reception or despatch
            ]
        return found

    def between(self, origin: NeighbourId, destination: NeighbourId) -> list[Passage]:
        return [each for each in self.possible if (each.origin, each.destination) == (origin, destination)]

    @cached_property
    def usual(self) -> list[Passage]:
        """What is booked for a station with no timetable.

        A train turns back, and failing that starts or ends, only where no other would use that road.
        """
        signalled = [each for each in self.possible if each.is_signalled]
        whole = [each for each in signalled if each.reception and each.despatch]
        chosen = [each for each in whole if each.destination not in self.lines_to(each.origin)]
        for others in (whole, signalled):
            used = {road for each in chosen for road in (each.reception, each.despatch)} | {()}
            chosen += [each for each in others if not {each.reception, each.despatch} <= used]
        stabling = (each for each in signalled if not each.despatch and self.to_sidings(each.line))
        return chosen + [each for each in stabling if each not in chosen]

    def usual_destination(self, origin: NeighbourId) -> NeighbourId:
        """For a train that has been given none: straight on by the main line if it can, or else back."""
        best = min(
            (each for each in self.possible if each.origin == origin and each.despatch),
            key=lambda each: (each.turns, each.turns and each.destination != origin, _turnouts(each)),
            default=None,
        )
        return best.destination if best else next(iter(self._station.onward_from(origin)), origin)


def _turnouts(passage: Passage) -> int:
    return sum(lie == "R" for each in passage.reception + passage.despatch for lie in each.points.values())


@lru_cache(maxsize=16)
def passages_of(station: Station) -> Passages:
    return Passages(station)
