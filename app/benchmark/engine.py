"""The engine with no window: a day at the first station, and a station ten times its size."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path

from app.base.events import TrainMoved
from app.benchmark import big_station
from app.benchmark.figures import Figure, processor_seconds
from app.layout.opening import open_layout
from app.layout.reader import LAYOUT_FILE, first_layout, parse_station
from app.layout.station import Station
from app.layout.timetables.timetable import DAY, TIMETABLE_FILE, parse_timetable
from app.shift.commands import RunTimetable
from app.training.exercise import ExaminedShift
from app.training.model.master import ModelMaster

STARTED = datetime(2026, 1, 5, 10)
LOOPS_A_SIDE, TRAINS = 20, 480
ROUNDS = 3
BIG_SPELL = 2 * 3600  # seconds


@dataclass(frozen=True)
class Spell:
    seconds: float  # of processor time
    simulated: float
    events: int
    trains: int  # that were received and sent on

    @property
    def microseconds_an_event(self) -> float:
        return self.seconds / self.events * 1e6


def work(station: Station, timetable: str, seconds: int) -> Spell:
    """The model Station Master works the timetable, and the examiner watches."""
    shift = ExaminedShift(station, parse_timetable(timetable, Path(TIMETABLE_FILE), station), STARTED)
    shift.give(RunTimetable(True))
    master = ModelMaster(shift)
    took = processor_seconds(lambda: master.work_until(seconds * 1000))
    gone = sum(isinstance(each.event, TrainMoved) and each.event.step == "left" for each in master.log)
    return Spell(took, shift.now / 1000, len(master.log), gone)


@cache
def _day() -> Spell:
    return min((work(*open_layout(first_layout()), DAY) for _ in range(ROUNDS)), key=lambda day: day.seconds)


def headless() -> list[Figure]:
    day = _day()
    return [
        Figure("simulated_seconds_a_second", day.simulated / day.seconds, "", at_least=50_000),
        Figure("day", day.seconds, "s"),
        Figure("trains_worked", day.trains, ""),
        Figure("events", day.events, ""),
    ]


def size() -> list[Figure]:
    text, read = big_station.layout(LOOPS_A_SIDE), []
    derived = processor_seconds(lambda: read.append(parse_station(text, Path(LAYOUT_FILE))))
    station = read[0]
    big = work(station, big_station.timetable(TRAINS, len(station.yard.lines)), BIG_SPELL)
    return [
        Figure("routes", len(station.routes), "", at_least=400),
        Figure("table_derived", derived, "s", at_most=1),
        Figure("trains_worked", big.trains, ""),
        Figure("event_cost", big.microseconds_an_event, "µs"),
        Figure("event_cost_at_first_station", _day().microseconds_an_event, "µs"),
        Figure("event_cost_ratio", big.microseconds_an_event / _day().microseconds_an_event, "×", at_most=2),
    ]
