"""Beginning a free shift, or taking one up where it was left."""

from datetime import date, datetime
from typing import NamedTuple

from app.base.text import Name, tr
from app.layout.station import Station
from app.office.duty import Duty
from app.office.office import Office
from app.office.records import StoredShift
from app.shift.commands import RunTimetable


class TakenUp(NamedTuple):
    duty: Duty
    news: str = ""
    left_behind: StoredShift | None = None  # the last shift, if this release runs it differently


def new_duty(
    office: Office, station: Station, timetable: str, started: datetime | None, trainee: int | None
) -> Duty:
    started = started or datetime.combine(date.today(), station.start)
    # Each shift has private number sheets of its own.
    duty = Duty.begin(office, station, timetable, started, int(datetime.now().timestamp()), trainee)
    duty.give(RunTimetable(True))
    return duty


def take_up(
    office: Office, station: Station, timetable: str, started: datetime | None, trainee: int | None
) -> TakenUp:
    """The station's last shift where it was left, unless a time is given for a new one."""
    stored = None if started else office.last_shift(station.id)
    if stored is None or stored.finished or stored.record.trainee != trainee:
        return TakenUp(new_duty(office, station, timetable, started, trainee))
    unchanged = (stored.record.layout, stored.record.timetable) == (station.text, timetable)
    if unchanged and (resumed := Duty.resume(office, stored, station)):
        news = tr("Your last shift goes on. For a fresh one, choose Shift, then Begin a new shift.")
        return TakenUp(resumed, news)
    news = tr("The station or the program has changed, so a new shift begins. All records are kept.")
    return TakenUp(
        new_duty(office, station, timetable, started, trainee), news, stored if unchanged else None
    )


def describe_station(station: Station) -> str:
    automatic = any(station.working(name).system == "automatic" for name in station.yard.neighbours)
    single = all(each.is_single_line for each in station.block_sections.values())
    system = tr("automatic block") if automatic else tr("absolute block")
    words = f"{station.name}: {tr('single line') if single else tr('double line')}, {system}"
    return f"{words} ({Name(*station.book.note)})" if automatic and station.book.note else words
