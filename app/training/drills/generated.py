"""Drills that any station gets with no scripting: one for each piece of gear, and a surprise shift."""

from collections.abc import Iterator
from dataclasses import replace

from app.base.text import Text, say
from app.layout.buttons import POWER
from app.layout.gear import Line
from app.layout.ids import Heading, NeighbourId, SignalId
from app.layout.route import Route
from app.layout.station import Station
from app.layout.timetables.timetable import DAY, Service, TrainType
from app.railway.faults import failable_gear, ways_to_fail
from app.railway.schedule import running_time
from app.shift.commands import Fail
from app.training.drills.dice import Dice
from app.training.drills.drill import Drill, Notice, Trigger
from app.training.drills.timing import seconds_of

FIRST_NUMBER = 19001
TO_GET_READY = 240  # seconds before the first train has to set out
DWELL = 300
APART = 1500  # seconds between trains that follow each other
MINUTES = 240
SLOWEST = 10  # metres a second
SURPRISE_TRAINS = 6


def _service(
    station: Station,
    n: int,
    heading: Heading,
    kind: TrainType,
    line: Line | None,
    later: int,
    stops: bool = True,
) -> Service | None:
    ends = {each.side: each.id for each in station.yard.neighbours.values()}
    if len(ends) < 2:
        return None
    draft = Service(
        str(FIRST_NUMBER + n),
        "",
        kind,
        ends[heading.opposite],
        ends[heading],
        0 if stops else None,
        0,
        line.id if line else None,
    )
    due = (seconds_of(station.start) + TO_GET_READY + later + running_time(station, draft)) // 60 * 60 + 60
    return replace(draft, arrive=due % DAY if stops else None, depart=(due + DWELL * stops) % DAY)


def _needs(route: Route, gear: str) -> bool:
    return gear in (route.entry, *route.tracks, *route.points, *(f"LX{gate}" for gate in route.gates))


def _usual_line(station: Station, heading: Heading) -> Line | None:
    lines = [each for each in station.yard.lines.values() if each.only in (None, heading)]
    return min(lines, key=lambda each: (not each.platform, each.main), default=None)


def _way_past(station: Station, gear: str) -> tuple[Heading, Line | None]:
    """The direction and the line of a train that needs this gear."""
    for route in sorted(station.routes.values(), key=lambda each: each.signal.faces is not station.up):
        if route.kind == "main" and _needs(route, gear):
            line = route.from_line or route.line
            only_way = route.neighbour or (route.entry == gear and route.line)
            return route.signal.faces, _usual_line(station, route.signal.faces) if only_way else line
    for chain in station.chains:
        for stretch in chain.stretches.values():
            if gear in (
                stretch.signal.id,
                *stretch.tracks,
                *stretch.sidings,
                *(f"LX{gate}" for gate in stretch.gates),
            ):
                return stretch.signal.faces, _usual_line(station, stretch.signal.faces)
    signal, neighbour = (
        station.yard.signals.get(SignalId(gear)),
        station.yard.neighbours.get(NeighbourId(gear)),
    )
    heading = signal.faces if signal else neighbour.side if neighbour else station.up
    return heading, _usual_line(station, heading)


def _way_out(station: Station, gear: str) -> Route | None:
    """The despatch that needs a point or a section which a goods train could be received clear of."""
    if gear in station.yard.signals or ((line := _way_past(station, gear)[1]) and line.platform):
        return None
    routes = (each for each in station.routes.values() if each.kind == "main" and each.from_line)
    return next((each for each in routes if _needs(each, gear)), None)


def _fault(
    station: Station, gear: str, after: float, when: tuple[str, str, str] | None = None
) -> Iterator[Trigger]:
    signal = station.yard.signals.get(SignalId(gear))
    distant = signal is not None and signal.kind == "distant"
    # A distant that stays at caution is hardly noticed, so its lamp goes instead.
    yield Trigger(Fail(gear, "yellow" if distant else ways_to_fail(station, gear)[0]), after, when)
    # No booked train would show these to be defective.
    if signal and (signal.kind in ("shunt", "calling_on", "neighbour") or signal.fixed):
        yield Trigger(Notice(gear), after + 60)


def _title(station: Station, gear: str) -> Text:
    if gear == POWER:
        return say("The power fails")
    if gear in station.yard.tracks:
        return say("Track circuit {gear} fails", gear=gear)
    if gear in station.yard.points:
        return say("Point {gear} fails", gear=gear)
    if gear in station.yard.signals:
        return say("Signal {gear} fails", gear=gear)
    if neighbour := station.yard.neighbours.get(NeighbourId(gear)):
        return say("The {station} section fails", station=neighbour.name)
    return say("Gate {gear} fails", gear=gear.removeprefix("LX"))


def _time_for_one_train(station: Station) -> int:
    """Seconds that a slow train could take over both sections."""
    return round(sum(each.distance for each in station.yard.neighbours.values()) / SLOWEST)


def gear_drill(station: Station, layout: str, gear: str) -> Drill:
    way_out = _way_out(station, gear)
    heading, line = (way_out.signal.faces, way_out.from_line) if way_out else _way_past(station, gear)
    kind: TrainType = "passenger" if line and line.platform else "goods"
    signal = station.yard.signals.get(SignalId(gear))
    automatic = signal is not None and signal.is_automatic
    count = 1 + (station.book.cases.automatic_signal.reports if automatic else 0)
    services = (_service(station, n, heading, kind, line, n * APART) for n in range(count))
    # The maintainer must not have it right before the trains have met it.
    longest = max(each.distance for each in station.yard.neighbours.values()) / SLOWEST
    travel = max(station.settings.maintainer_travel, longest + count * APART)
    trains = tuple(filter(None, services))
    if trains:
        triggers = tuple(_fault(station, gear, 20, (trains[0].train, "arrived", "") if way_out else None))
    else:  # a terminus, through which no train can be booked
        triggers = (next(_fault(station, gear, 20)), Trigger(Notice(gear), 80))
    return Drill(
        id=f"{layout}:fail-{gear}",
        layout=layout,
        station=replace(station, settings=station.settings.model_copy(update={"maintainer_travel": travel})),
        title=_title(station, gear),
        briefing=say(
            "Something is about to fail. Keep the trains moving by the book, and see the failure through."
        ),
        start=station.start,
        minutes=max(MINUTES, (round(travel) + 2 * _time_for_one_train(station)) // 60 + 90),
        services=trains,
        triggers=triggers,
    )


def surprise(station: Station, layout: str, seed: int) -> Drill:
    """The same seed gives the same shift."""
    pick = Dice(f"surprise {seed}").below
    kinds: tuple[TrainType, ...] = ("passenger", "express", "goods")
    services, later = [], 0
    for n in range(SURPRISE_TRAINS):
        heading, kind = tuple(Heading)[pick(2)], kinds[pick(3)]
        stops = kind == "passenger"
        services.append(
            _service(
                station, n, heading, kind, _usual_line(station, heading) if stops else None, later, stops
            )
        )
        later += 900 + 60 * pick(15)
    gear = [each for each in failable_gear(station) if each not in (*station.yard.neighbours, POWER)]
    triggers = _fault(station, gear[pick(len(gear))], 60 * pick(later // 120)) if gear else ()
    return Drill(
        id=f"{layout}:surprise-{seed}",
        layout=layout,
        station=station,
        title=say("Surprise shift {seed}", seed=seed),
        briefing=say(
            "An ordinary turn of duty, until it is not. Work the trains, and deal with whatever comes."
        ),
        start=station.start,
        minutes=max(2 * MINUTES, SURPRISE_TRAINS * _time_for_one_train(station) // 60 + 90),
        services=tuple(filter(None, services)),
        triggers=tuple(triggers),
        seed=seed,
        is_surprise=True,
    )


def generated_drills(station: Station, layout: str) -> list[Drill]:
    return [
        *(gear_drill(station, layout, gear) for gear in failable_gear(station)),
        surprise(station, layout, 1),
    ]
