"""A station together with its timetable."""

from app.base.files import read_text
from app.layout.reader import find_layout, parse_station
from app.layout.station import Station
from app.layout.timetables.timetable import timetable_beside


def open_layout(name: str) -> tuple[Station, str]:
    """The station, and the text of its timetable."""
    path = find_layout(name)
    station = parse_station(read_text(path), path)
    return station, timetable_beside(path, station)
