"""Drills that any station gets with no scripting: one for each piece of gear, and a surprise shift."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from app.base.text import Text, say
from app.layout.buttons import POWER
from app.layout.ids import Heading, NeighbourId, SignalId
from app.layout.passages import Passage, by_name, passages_of
from app.layout.route import Route
from app.layout.station import Station
from app.layout.timetables.timetable import Service, TrainType
from app.railway.faults import failable_gear, ways_to_fail
from app.shift.commands import Fail
from app.training.drills.booking import book, for_a_stop, needs, routes_in_order, way_past
from app.training.drills.dice import Dice
from app.training.drills.drill import Drill, Notice, Trigger

APART = 1500  # seconds between trains that follow each other
MINUTES = 240
SLOWEST = 10  # metres a second
SURPRISE_TRAINS = 6


def _way_out(station: Station, gear: str) -> Route | None:
    """The despatch that needs a point or a section which a goods train could be received clear of."""
    if gear in station.yard.signals or ((passage := way_past(station, gear)) and passage.line.platform):
        return None
    return next((each for each in routes_in_order(station) if each.from_line and needs(each, gear)), None)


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
    """Seconds that a slow train could take over the sections in and out."""
    longest = sorted((each.distance for each in station.yard.neighbours.values()), reverse=True)
    return round(sum((longest * 2)[:2]) / SLOWEST)


def gear_drill(station: Station, layout: str, gear: str) -> Drill:
    way_out = _way_out(station, gear)
    passage = way_past(station, gear, way_out)
    kind: TrainType = "passenger" if passage and passage.line.platform else "goods"
    signal = station.yard.signals.get(SignalId(gear))
    automatic = signal is not None and signal.is_automatic
    count = 1 + (station.book.cases.automatic_signal.reports if automatic else 0)
    trains = tuple(book(station, n, passage, kind, n * APART, True) for n in range(count)) if passage else ()
    # The maintainer must not have it right before the trains have met it.
    longest = max(each.distance for each in station.yard.neighbours.values()) / SLOWEST
    travel = max(station.settings.maintainer_travel, longest + count * APART)
    if passage:
        once_in = way_out in passage.despatch and passage.reception
        triggers = tuple(_fault(station, gear, 20, (trains[0].train, "arrived", "") if once_in else None))
    else:  # no train can be booked at all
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


def _least_used(station: Station, heading: Heading, stops: bool, used: Counter[object]) -> Passage | None:
    """Away from a wayside station, the trains are spread over its neighbours and lines."""

    def unsuitability(each: Passage) -> tuple[object, ...]:
        worn = 0 if station.is_wayside else used[each.origin] + used[each.destination] + used[each.line]
        is_the_other_way = each.heading is not heading
        return is_the_other_way, stops and not each.line.platform, worn, *for_a_stop(each)

    best = min(passages_of(station).usual, key=unsuitability, default=None)
    used.update((best.origin, best.destination, best.line) if best else ())
    return best


def surprise(station: Station, layout: str, seed: int) -> Drill:
    """The same seed gives the same shift."""
    pick = Dice(f"surprise {seed}").below
    kinds: tuple[TrainType, ...] = ("passenger", "express", "goods")
    services: list[Service] = []
    later, used = 0, Counter[object]()
    # A wayside station keeps the draw of release 0.1.0, which went by the panel and the file.
    headings = tuple(Heading) if station.is_wayside else (station.up, station.up.opposite)
    for n in range(SURPRISE_TRAINS):
        heading, kind = headings[pick(2)], kinds[pick(3)]
        if passage := _least_used(station, heading, kind == "passenger", used):
            kind = kind if passage.runs_through or passage.line.platform else "goods"
            services.append(book(station, n, passage, kind, later, kind == "passenger"))
        later += 900 + 60 * pick(15)
    gear = [each for each in failable_gear(station) if each not in (*station.yard.neighbours, POWER)]
    gear = gear if station.is_wayside else sorted(gear, key=by_name)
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
        services=tuple(services),
        triggers=tuple(triggers),
        seed=seed,
        is_surprise=True,
    )


def generated_drills(station: Station, layout: str) -> list[Drill]:
    return [
        *(gear_drill(station, layout, gear) for gear in failable_gear(station)),
        surprise(station, layout, 1),
    ]
