"""A day's trains for a station that has no timetable of its own."""

import csv
import io
import zlib
from collections import Counter

from app.layout.passages import Passage, passages_of
from app.layout.station import Station
from app.layout.timetables.sheet import FORMAT
from app.layout.timetables.timetable import COLUMNS, DAY, LENGTHS, Service, TrainType, timetable_rows

FIRST_TRAIN, HEADWAY, TO_TURN_BACK = 1200, 1800, 900  # seconds
# Each kind, its name, its series of numbers, and the seconds for which it stops.
KINDS: tuple[tuple[TrainType, str, int, int], ...] = (
    ("passenger", "Passenger", 55001, 120),
    ("express", "Express", 15001, 0),
    ("goods", "Goods", 70001, 0),
)
SHORT_KINDS: tuple[tuple[TrainType, str, int, int], ...] = (
    ("emu", "Local", 64001, 120),
    ("engine", "", 90001, 0),
)


def _services(station: Station) -> list[Service]:
    start = station.start.hour * 3600 + station.start.minute * 60
    usual, services, booked = passages_of(station).usual, [], Counter[object]()
    for n in range(DAY // HEADWAY if usual else 0):
        heading = station.up.opposite if n % 2 else station.up
        wanted = KINDS[n // 2 % len(KINDS)]
        this_way = [each for each in usual if each.heading is heading] or usual
        passage = min(this_way, key=lambda each: _rank(each, wanted[0], booked))
        booked.update(_uses(passage))
        fitting = (each for each in (wanted, *KINDS, *SHORT_KINDS) if _suits(passage, each[0]))
        kind, name, series, stop = next(fitting, SHORT_KINDS[-1])
        stop = stop if passage.runs_through else TO_TURN_BACK
        due = (start + FIRST_TRAIN + n * HEADWAY) % DAY
        arrive = due if stop and passage.reception else None
        ends, line = (passage.origin, passage.destination), passage.line.id
        services.append(Service(str(series + n), name, kind, *ends, arrive, (due + stop) % DAY, line))
    return sorted(services, key=lambda each: each.depart)


def _uses(passage: Passage) -> tuple[object, ...]:
    return passage.line, ("from", passage.origin), ("to", passage.destination), passage


def _suits(passage: Passage, kind: TrainType) -> bool:
    if passage.runs_through and kind in ("express", "goods"):
        return True
    is_for_passengers = kind not in ("goods", "engine")
    return passage.line.holds(LENGTHS[kind]) and bool(passage.line.platform or not is_for_passengers)


def _rank(passage: Passage, kind: TrainType, booked: Counter[object]) -> tuple[int, ...]:
    """Whatever has had no train yet comes first; then the line that such a train would be given."""
    unused = sum(not booked[each] for each in _uses(passage)[:-1])
    off_the_main = kind != "passenger" and passage.runs_through and not passage.line.main
    return -unused, not _suits(passage, kind), off_the_main, booked[passage]


def _title(rows: str) -> str:
    return (
        f"# Generated timetable {zlib.crc32(rows.encode()):08x} (format {FORMAT}). The trains are invented."
    )


def generated_timetable(station: Station) -> str:
    """Up and Down trains by turns, round the clock, over every line and to every neighbour."""
    rows = io.StringIO()
    csv.writer(rows, lineterminator="\n").writerows([COLUMNS, *timetable_rows(tuple(_services(station)))])
    return f"{_title(rows.getvalue())}\n{rows.getvalue()}"


def is_generated(timetable: str) -> bool:
    """And untouched since: its title carries a checksum of its rows."""
    title, _, rows = timetable.partition("\n")
    return title == _title(rows)
