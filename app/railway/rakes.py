"""The yard staff, who stable the trains that end here and make up those that start.

A rake goes into a siding by signals where a starter reads to one. Their other moves are not worked from
the panel: the rake is simply taken away, or brought in.
"""

from collections.abc import Callable

from app.base.events import Spoken, TrainMoved
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Line
from app.layout.passages import passages_of
from app.layout.route import Route
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lookout import SHORT_OF_SIGNAL
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working

TO_DETRAIN = 300  # seconds, all assumed
KEPT_FOR = 7200  # a rake waits so long on its line for the train that it will form
LOOK_AGAIN_AFTER = 30


class Rakes:
    def __init__(
        self,
        scene: Scene,
        traffic: Traffic,
        is_free: Callable[[Line], bool],
        is_wanted: Callable[[Journey], bool],
        to_come: Callable[[], list[Working]],
    ) -> None:
        self.waiting: list[Working] = []  # due to be made up, as soon as there is a line for them
        self._scene, self._traffic = scene, traffic
        self._is_free, self._is_wanted, self._to_come = is_free, is_wanted, to_come
        self._ended: set[Journey] = set()
        self._sidings: dict[Journey, Route] = {}  # for those that are sent to one, or stand in it

    def start(self, working: Working) -> None:
        if all(each.train != working.train for each in self.waiting):
            self.waiting.append(working)
            self._make_up(working)

    def update(self) -> None:
        for journey in self._traffic.journeys.values():
            if journey.train.working.ends_here and journey not in self._ended and self._is_in(journey):
                self._ended.add(journey)
                self._later(TO_DETRAIN, self._stable, journey)

    def _is_in(self, journey: Journey) -> bool:
        stop = journey.standing_at
        return bool(stop and stop.why in ("booked", "buffers") and journey.train.has_engine)

    def _later(self, seconds: float, step: Callable[[Journey], None], journey: Journey) -> None:
        def take_it() -> None:
            if self._traffic.journeys.get(journey.train.number) is journey:
                step(journey)
            else:
                self._ended.discard(journey)
                self._sidings.pop(journey, None)

        self._scene.clock.after(seconds, take_it)

    def _stable(self, journey: Journey) -> None:
        train, place = journey.train, journey.line or journey.train.head_tile.track or ""
        if self._is_wanted(journey) or not self._is_in(journey):
            return self._later(LOOK_AGAIN_AFTER, self._stable, journey)
        if journey not in self._sidings and (route := self._siding_for(journey)):
            self._send_in(journey, route)
            return self._later(LOOK_AGAIN_AFTER, self._stable, journey)
        train.has_engine = False
        self._scene.emit(TrainMoved(train.number, "stabled", place))
        text = say("The rake of {train} is stabled and secured.", train=train.number)
        self._scene.emit(Spoken(Staff.POINTSMAN, True, text))
        left = ((train.working.departs or 0) - self._scene.clock.now) / 1000
        return self._later(max(LOOK_AGAIN_AFTER, left), self._put_away, journey)

    def _siding_for(self, journey: Journey) -> Route | None:
        station = self._scene.station
        if journey.line is None or self._is_kept(journey):
            return None
        promised = {each.tracks[-1] for each in self._sidings.values()}
        for route in passages_of(station).to_sidings(station.yard.lines[journey.line]):
            siding = route.sections[-1]
            room = route.line.length if route.line else sum(tile.length for tile in siding.tiles)
            is_taken = siding.track in promised or self._traffic.on(siding.tiles)
            if room >= journey.train.stock.length + SHORT_OF_SIGNAL and not is_taken:
                return route
        return None

    def _send_in(self, journey: Journey, route: Route) -> None:
        number, self._sidings[journey] = journey.train.number, route
        if journey.train.heading is not route.signal.faces:
            journey.turn_back(route.signal)
        journey.driver.stop_is_due = False
        text = say(
            "{train} is empty. Signal it into the siding from {signal}.", train=number, signal=route.entry
        )
        self._scene.emit(Spoken(Staff.POINTSMAN, True, text, Topic.TO_STABLE, number))

    def _is_kept(self, journey: Journey) -> bool:
        """The next train that is booked on its line starts from it, and soon."""
        booked = (each for each in (*self.waiting, *self._to_come()) if each.line == journey.line)
        following, soon = next(booked, None), self._scene.clock.now + KEPT_FOR * 1000
        return bool(journey.line and following and following.starts_here and (following.departs or 0) <= soon)

    def _put_away(self, journey: Journey) -> None:
        if self._is_kept(journey):
            return self._later(LOOK_AGAIN_AFTER, self._put_away, journey)
        self._give_up(journey)
        text = say("The rake of {train} has been taken away.", train=journey.train.number)
        return self._scene.emit(Spoken(Staff.POINTSMAN, True, text))

    def _give_up(self, rake: Journey) -> None:
        self._ended.discard(rake)
        self._sidings.pop(rake, None)
        self._traffic.remove(rake.train.number)
        self._scene.emit(TrainMoved(rake.train.number, "put_away", rake.line or ""))

    def _make_up(self, working: Working) -> None:
        """On its booked line if it can be: of the rake that stands there, or else of one brought in."""
        station, journeys = self._scene.station, self._traffic.journeys
        passages, toward = passages_of(station), working.destination or working.origin
        rakes = {each.line: each for each in journeys.values() if each in self._ended}
        roads = {each.line: each.despatch for each in passages.possible if each.destination == toward}

        def is_to_be_had(line: Line) -> bool:
            rake = rakes.get(line.id)
            return not rake.train.has_engine if rake else self._is_free(line)

        def unsuitability(line: Line) -> tuple[bool, ...]:
            no_platform = working.carries_passengers and not line.platform
            return line.id != working.line, not line.holds(working.stock.length), no_platform

        least = min(map(unsuitability, roads), default=None)
        is_late = self._scene.clock.now >= (working.departs or 0)
        lines = [each for each in roads if is_to_be_had(each) and (is_late or unsuitability(each) == least)]
        if not lines or working.train in journeys:
            self._scene.clock.after(LOOK_AGAIN_AFTER, lambda: self._make_up(working))
            return
        line = min(lines, key=lambda each: (unsuitability(each), each.id not in rakes, each.main))
        starter = roads[line][0].signal
        tiles = sorted(
            (tile for track in line.tracks for tile in station.yard.tracks[track].run),
            key=lambda tile: tile.west[0] * starter.faces,
        )
        self.waiting.remove(working)
        # The new train first, or the line would read clear for a moment.
        self._traffic.form(working, tiles[: tiles.index(starter.rear or tiles[-1]) + 1], starter.faces)
        if line.id in rakes:
            self._give_up(rakes[line.id])
        text = say(
            "{train} for {station} is ready on line {line}.",
            train=working.train,
            station=station.yard.neighbours[toward].name,
            line=line.id,
        )
        self._scene.emit(Spoken(Staff.POINTSMAN, True, text))
