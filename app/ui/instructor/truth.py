"""The railway as it really is, in rows of words. A trainee sees only the panel."""

from collections.abc import Iterator
from typing import NamedTuple

from app.base.text import listed, say, tr
from app.office.results import GRADES
from app.railway.faults import FAULTS
from app.railway.trains.whereabouts import whereabouts
from app.shift.shift import Shift
from app.training.examiner.findings import Finding

LIES = {"N": say("Normal"), "R": say("Reverse"), None: say("Standing open")}
GATES = {"open": say("Open to the road"), "closing": say("Closing"), "closed": say("Closed")}


class Row(NamedTuple):
    cells: tuple[str, ...]
    amiss: bool = False


def trains(shift: Shift) -> Iterator[Row]:
    station = shift.station
    for name, journey in shift.railway.traffic.journeys.items():
        train = journey.train
        tracks = listed(dict.fromkeys(tile.track for tile, _ in train.trail if tile.track))
        section = station.yard.section_of.get(train.head_tile)
        place = f"{journey.standing.km:.2f}" if section else ""
        doing = str(whereabouts(journey, station))
        if train.disabled and not train.is_standing:
            doing = tr("{doing}. Its engine has failed.", doing=doing)
        kind = f"{shift.station.direction(train.heading)} {train.working.stock.label}"
        yield Row((name, kind, doing, place, tracks), train.disabled or train.wrecked)
    for track in sorted(shift.railway.outdoors.occupancy.vehicles):
        yield Row(("", tr("Vehicle"), tr("Standing on the line"), "", track), True)


def points(shift: Shift) -> Iterator[Row]:
    for name, machine in shift.railway.outdoors.points.items():
        notes = [tr("Clamped")] if machine.clamped else []
        notes += [] if machine.detected else [tr("Not detected")]
        yield Row((name, str(LIES[machine.lie]), listed(notes)), bool(notes))


def gates(shift: Shift) -> Iterator[Row]:
    for name, crossing in shift.railway.outdoors.gates.items():
        yield Row((name, str(GATES[crossing.state])))


def faults(shift: Shift) -> Iterator[Row]:
    for gear, ways in shift.railway.outdoors.faults.present.items():
        yield Row((gear, "; ".join(str(FAULTS[how].label) for how in ways)), True)
    works = shift.railway.works
    for line in works.line_blocks:
        yield Row((line, tr("The engineers need line {line}", line=line)), False)
    for name, site in works.restrictions.items():
        station = shift.station.yard.neighbours[name].name
        yield Row(
            (
                name,
                tr(
                    "{station}: {speed} km/h at km {km}", station=station, speed=site.speed, km=f"{site.km:g}"
                ),
            ),
            False,
        )


def finding(shift: Shift, found: Finding) -> Row:
    time = f"{shift.scene.time_at(found.time):%H:%M}"
    return Row((time, str(GRADES[found.grade]), found.rule, found.text), found.grade == "unsafe")
