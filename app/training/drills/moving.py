"""Moves a drill about its station: to the other end, to other lines, to other gear of the same kind."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from app.base.talk.topics import Topic
from app.layout.buttons import POWER
from app.layout.gear import Line
from app.layout.ids import Heading, LineId
from app.layout.station import Station
from app.layout.timetables.timetable import Service
from app.railway.faults import ways_to_fail
from app.railway.staff.requests import REQUESTS
from app.railway.trains.stock import STOCK
from app.shift import commands as c
from app.training.drills.dice import Dice
from app.training.drills.drill import Drill, Trigger
from app.training.drills.roads import BERTH, heading_of, road_of

TRIES = 8
ON_A_TRAIN = (c.Disable, c.LoseTailLamp, c.SilenceCrew, c.Part, c.Reckless)
MOVABLE = (c.Fail, c.Repair, c.Occupy, c.SetWeather, c.Request, *ON_A_TRAIN)


class _DoesNotFit(Exception):
    pass


def moved(drill: Drill, dice: Dice) -> Drill:
    """Each fault lies in the way of the same train as before, and asks the same duties of the trainee."""
    neighbours = drill.station.yard.neighbours
    go_through = all(
        {neighbours[end].side for end in (each.origin, each.destination) if end in neighbours} == set(Heading)
        for each in drill.services
    )
    if go_through and all(isinstance(each.action, MOVABLE) for each in drill.triggers):
        for _ in range(TRIES):
            try:
                return _move(drill, dice)
            except _DoesNotFit:
                continue
    return drill


def _move(drill: Drill, dice: Dice) -> Drill:
    services, orders = drill.services, []
    turned = _can_turn(drill) and dice.toss()
    if turned:
        services = tuple(replace(s, origin=s.destination, destination=s.origin) for s in services)
    if _could_be_goods(drill) and dice.toss():
        loops = [each.id for each in drill.station.yard.lines.values() if not (each.platform or each.main)]
        goods = replace(services[0], type="goods", name="")
        line = _choose(drill, dice, [goods], loops)
        services, lines = (replace(goods, line=line),), {}
        # A goods train may go on any loop, and would miss the fault unless Control named its line.
        orders = [Trigger(c.Request(Topic.PLACE, (goods.train, line)), 60)]
    else:
        lines = _like_lines(drill, dice, services, turned)
        services = tuple(replace(each, line=lines[each.line]) if each.line else each for each in services)
    places = _Counterparts(drill, services, lines, turned, dice)
    return replace(drill, services=services, triggers=(*map(places.for_trigger, drill.triggers), *orders))


def _can_turn(drill: Drill) -> bool:
    """What is done about a train in trouble depends on the block instrument at that end."""
    neighbours = drill.station.yard.neighbours.values()
    about_a_train = any(isinstance(each.action, ON_A_TRAIN) for each in drill.triggers)
    return len(neighbours) == 2 and (not about_a_train or len({n.instrument for n in neighbours}) == 1)


def _could_be_goods(drill: Drill) -> bool:
    """One passenger train calls, and the faults lie in the yard, clear of its berth."""
    if len(drill.services) != 1 or not drill.triggers:
        return False
    station, service = drill.station, drill.services[0]
    if service.type in ("goods", "engine") or service.arrive is None:
        return False
    road = road_of(station, service)
    return all(station.working(name).system == "absolute" for name in station.yard.neighbours) and all(
        isinstance(each.action, c.Fail)
        and road.get(each.action.gear, BERTH) != BERTH
        and each.action.gear not in station.yard.neighbours
        for each in drill.triggers
    )


def _like_lines(drill: Drill, dice: Dice, services: Sequence[Service], turned: bool) -> dict[str, LineId]:
    """For each line that is booked or asked for, another of its kind or itself."""
    lines, chosen = drill.station.yard.lines, dict[str, LineId]()
    requests = (each.action for each in drill.triggers if isinstance(each.action, c.Request))
    asked = [word for each in requests for gap, word in gaps_of(each) if gap == "line"]
    booked = [each.line for each in services if each.line]
    for name in dict.fromkeys([*booked, *asked]):
        was = lines[LineId(name)]
        only = was.only.opposite if was.only and turned else was.only
        alike = [
            each.id
            for each in lines.values()
            if _kind(drill.station, each) == _kind(drill.station, was)
            and (each.only == only or name not in asked)
            and each.id not in chosen.values()
        ]
        chosen[name] = _choose(drill, dice, [each for each in services if each.line == name], alike)
    return chosen


def _kind(station: Station, line: Line) -> tuple[bool, ...]:
    shunted = (any(each.line is line for each in station.shunt_routes(way)) for way in Heading)
    return line.main, bool(line.platform), all(shunted)


def gaps_of(request: c.Request) -> list[tuple[str, str]]:
    """Each of its details, with what it names."""
    return list(zip(REQUESTS[request.kind].gaps, request.details, strict=True))


def _choose(drill: Drill, dice: Dice, services: Sequence[Service], lines: Sequence[LineId]) -> LineId:
    def takes(name: LineId, service: Service) -> bool:
        line = drill.station.yard.lines[name]
        return (
            line.only in (None, heading_of(drill.station, service))
            and line.holds(STOCK[service.type].length)
            and bool(road_of(drill.station, replace(service, line=name)))
        )

    fitting = [name for name in lines if all(takes(name, each) for each in services)]
    if not fitting:
        raise _DoesNotFit
    return dice.pick(fitting)


class _Counterparts:
    """For gear on a train's road as written, gear that plays the same part on its new road."""

    def __init__(
        self, drill: Drill, services: Sequence[Service], lines: Mapping[str, LineId], turned: bool, dice: Dice
    ) -> None:
        self._station, self._lines, self._turned, self._dice = drill.station, lines, turned, dice
        self._roads = [
            (road_of(drill.station, was), road_of(drill.station, now))
            for was, now in zip(drill.services, services, strict=True)
        ]
        self._found: dict[str, str] = {POWER: POWER}

    def for_trigger(self, trigger: Trigger) -> Trigger:
        action, when = trigger.action, trigger.when
        if isinstance(action, c.Fail):
            how = action.how or ways_to_fail(self._station, action.gear)[0]
            action = c.Fail(self._of(action.gear, how), how)
        elif isinstance(action, c.Occupy):
            action = replace(action, track=self._of(action.track))
        elif isinstance(action, c.Repair):
            action = c.Repair(self._of(action.gear))
        elif isinstance(action, c.Request):
            action = replace(action, details=tuple(self._detail(*each) for each in gaps_of(action)))
        match when:
            case (signal, "clears", _):
                when = (self._of(signal), "clears", "")
            case (train, "passed", signal):
                when = (train, "passed", self._of(signal))
        return Trigger(action, trigger.after, when)

    def _detail(self, gap: str, word: str) -> str:
        if gap == "km" and self._turned:
            raise _DoesNotFit
        if gap == "line":
            return self._lines[word]
        return self._of(word) if gap in ("neighbour", "point") else word

    def _of(self, gear: str, how: str | None = None) -> str:
        """What fails is drawn by lot. What only marks a place keeps its place along the road."""
        if gear not in self._found:
            self._found[gear] = self._find(gear, how)
        if how and how not in ways_to_fail(self._station, self._found[gear]):
            raise _DoesNotFit
        return self._found[gear]

    def _find(self, gear: str, how: str | None) -> str:
        roads = [(was, now) for was, now in self._roads if gear in was]
        if not roads:
            if any(was != now for was, now in self._roads):
                raise _DoesNotFit
            return gear
        fitting = [
            name
            for name in roads[0][1]
            if all(now.get(name) == was[gear] for was, now in roads) and name not in self._found.values()
        ]
        if not fitting:
            raise _DoesNotFit
        if how:
            return self._dice.pick(fitting)
        was = roads[0][0]
        place = [name for name in was if was[name] == was[gear]].index(gear)
        return fitting[min(place, len(fitting) - 1)]
