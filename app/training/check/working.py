"""Whether the station can be worked: its timetable's journeys, its gear, and its drills."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from app.base.errors import BadInput
from app.base.text import Name, Text, listed, say, tr
from app.layout.buttons import POWER
from app.layout.ids import HERE, NeighbourId
from app.layout.passages import by_name, passages_of
from app.layout.reader import is_shipped
from app.layout.station import Station
from app.layout.timetables.timetable import LENGTHS, Service, read_timetable, timetable_file
from app.railway.faults import failable_gear
from app.training.check.helpers import shared_out
from app.training.drills.booking import gear_met, proved_by
from app.training.drills.drill import Drill
from app.training.drills.generated import generated_drills
from app.training.drills.reader import read_drill
from app.training.grading import demonstrate

MOST_DRILLS = 150  # of those generated; a larger station gets an even sample
SAMPLE = 6
DRILLS_FOR_A_CORE = 4


@dataclass
class WorkingReport:
    findings: list[str] = field(default_factory=list)
    coverage: list[str] = field(default_factory=list)
    complete: bool = True


def check_journeys(station: Station, layout: Path | None) -> WorkingReport:
    """What can be told with no train run. `layout` is the station's file, if it has been saved."""
    report, services = WorkingReport(), tuple[Service, ...]()
    try:
        if path := layout and timetable_file(layout):
            services = read_timetable(path, station)
            report.findings += (f"{path}: {each}" for each in journeys_with_no_road(station, services))
    except BadInput as error:
        report.findings.append(str(error))
    if not passages_of(station).usual:
        report.findings.append(tr("No train can be booked: no signalled road joins a neighbour and a line."))
    elif gear := gear_out_of_reach(station):
        report.findings.append(tr("No drill can bring a train to {gear}.", gear=listed(gear)))
    report.coverage.append(
        tr(
            "Journeys: a road for each booked train ({trains}), and a train for all gear.",
            trains=len(services),
        )
    )
    return report


def check_drills(
    station: Station,
    layout: Path | None,
    cancelled: Callable[[], bool] = lambda: False,
    cores: int = 1,
    every: bool = False,
) -> WorkingReport:
    """A shipped station gets a sample, since all its drills are worked before a release."""
    report, written = WorkingReport(), []
    for path in sorted((layout.parent / "drills").glob("*.toml")) if layout else ():
        try:
            written.append(read_drill(path, f":{path.name}", str(layout)))
            faults = journeys_with_no_road(written[-1].station, written[-1].services)
            report.findings += (f"{path}: {each}" for each in faults)
        except BadInput as error:
            report.findings.append(str(error))
    generated = generated_drills(station, station.id)
    drills = [*written, *generated]
    if not every:
        drills = _sample(drills) if layout and is_shipped(layout) else [*written, *to_be_tried(generated)]
    helpers = min(cores - 1, len(drills) // DRILLS_FOR_A_CORE)
    reasons = shared_out(partial(_why_one_fails, drills), len(drills), helpers, cancelled)
    report.findings += map(str, filter(None, reasons))
    tried, report.complete = len(reasons), len(reasons) == len(drills)
    total = len(written) + len(generated)
    report.coverage.append(
        tr("Drills worked by the model Station Master: {done} of {all}.", done=tried, all=total)
    )
    return report


def journeys_with_no_road(station: Station, services: Iterable[Service]) -> Iterator[Text]:
    """Trains that are booked alike make one finding."""
    alike: dict[tuple[object, ...], list[Service]] = {}
    for each in services:
        key = each.origin, each.destination, each.line, each.type, each.arrive is None
        alike.setdefault(key, []).append(each)
    faults: dict[str, tuple[Text, list[str]]] = {}
    for trains in alike.values():
        if fault := _fault_of(station, trains[0]):
            faults.setdefault(str(fault), (fault, []))[1].extend(each.train for each in trains)
    for fault, numbers in faults.values():
        yield say("{trains}: {fault}", trains=listed(dict.fromkeys(numbers)), fault=fault)


def _fault_of(station: Station, service: Service) -> Text | None:
    def named(end: NeighbourId) -> Name:
        return station.name if end == HERE else station.yard.neighbours[end].name

    ends = {"origin": named(service.origin), "destination": named(service.destination)}
    possible = passages_of(station).between(service.origin, service.destination)
    if not possible:
        return say("no road leads from {origin} to {destination}.", **ends)
    if service.line and all(each.line.id != service.line for each in possible):
        return say("no road leads from {origin} to {destination} by line {line}.", line=service.line, **ends)
    lines = [each.line for each in possible if service.line in (None, each.line.id)]
    if not possible[0].runs_through and not any(each.holds(LENGTHS[service.type]) for each in lines):
        return say("the train is too long to turn back, start or end on line {line}.", line=lines[0].id)
    return None


def gear_out_of_reach(station: Station) -> list[str]:
    """No train that can be booked passes it or has it proved, and no shunt or written authority uses it.

    A section that is on no route at all is a siding worked by hand, and its drill needs no train.
    """
    passages, reached = passages_of(station), {POWER}
    for passed, proved in gear_met(station).values():
        reached |= passed | proved
    routes = [*station.routes.values(), *station.unsignalled]
    entries = {route.entry for each in passages.possible for route in each.reception + each.despatch}
    for route in routes:
        if route.kind == "shunt" or route.buttons[0] in entries | reached:
            reached |= {each.id for each in route.routing}
            reached |= {route.entry, *route.tracks, *(f"LX{gate}" for gate in route.gates), *proved_by(route)}
    yard = station.yard
    on_routes = {name for route in routes for name in (*route.tracks, *route.all_points)}
    reached |= {name for name in (*yard.tracks, *yard.points) if name not in on_routes}
    reached |= {gate.gear for gate in yard.gates.values() if gate.track and gate.track in reached}
    reached |= {each.id for each in yard.signals.values() if each.fixed or each.kind == "shunt"}
    return sorted((each for each in failable_gear(station) if each not in reached), key=by_name)


def to_be_tried(generated: list[Drill]) -> list[Drill]:
    return generated if len(generated) <= MOST_DRILLS else _sample(generated)


def _sample(drills: list[Drill]) -> list[Drill]:
    in_order = sorted(drills, key=lambda each: by_name(each.id))
    return [in_order[n * (len(in_order) - 1) // (SAMPLE - 1)] for n in range(SAMPLE)]


def _why_one_fails(drills: list[Drill], job: int) -> Text | None:
    return why_it_fails(drills[job])


def why_it_fails(drill: Drill) -> Text | None:
    """The model Station Master works it. If he cannot pass, it would be unfair to set it."""
    result = demonstrate(drill).result
    if result.passed:
        return None
    return say(
        "The model Station Master does not pass the drill {drill}: {why}",
        drill=drill.id.rpartition(":")[2],
        why=result.findings[0].text,
    )
