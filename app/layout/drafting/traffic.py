"""A day's trains for a station that has no timetable of its own."""

import csv
import io
import zlib
from itertools import product

from app.layout.gear import Line
from app.layout.ids import Heading
from app.layout.station import Station
from app.layout.timetables.sheet import FORMAT
from app.layout.timetables.timetable import COLUMNS, DAY, Service, TrainType, timetable_rows

FIRST_TRAIN, HEADWAY = 1200, 1800  # seconds
# Each kind, its name, its series of numbers, and the seconds for which it stops.
KINDS: tuple[tuple[TrainType, str, int, int], ...] = (
    ("passenger", "Passenger", 55001, 120),
    ("express", "Express", 15001, 0),
    ("goods", "Goods", 70001, 0),
)


def _through_lines(station: Station, heading: Heading) -> list[Line]:
    routes = [
        each for each in station.routes.values() if each.kind == "main" and each.signal.faces is heading
    ]
    left = {each.from_line for each in routes}
    return list(dict.fromkeys(each.line for each in routes if each.line and each.line in left))


def _services(station: Station) -> list[Service]:
    start = station.start.hour * 3600 + station.start.minute * 60
    services = []
    for n in range(DAY // HEADWAY):
        heading = station.up.opposite if n % 2 else station.up
        sides = [
            [k for k, v in station.yard.neighbours.items() if v.side is s]
            for s in (heading.opposite, heading)
        ]
        ends, lines = list(product(*sides)), _through_lines(station, heading)
        if not ends or not lines:
            continue
        kind, name, series, stop = KINDS[n // 2 % len(KINDS)]
        line = min(lines, key=lambda each: (not each.platform, each.main) if stop else (not each.main, False))
        due = (start + FIRST_TRAIN + n * HEADWAY) % DAY
        origin, destination = ends[n // 2 % len(ends)]
        arrive = due if stop else None
        services.append(
            Service(str(series + n), name, kind, origin, destination, arrive, (due + stop) % DAY, line.id)
        )
    return sorted(services, key=lambda each: each.depart)


def _title(rows: str) -> str:
    return (
        f"# Generated timetable {zlib.crc32(rows.encode()):08x} (format {FORMAT}). The trains are invented."
    )


def generated_timetable(station: Station) -> str:
    """Up and Down trains by turns, round the clock. A terminus gets none."""
    rows = io.StringIO()
    csv.writer(rows, lineterminator="\n").writerows([COLUMNS, *timetable_rows(tuple(_services(station)))])
    return f"{_title(rows.getvalue())}\n{rows.getvalue()}"


def is_generated(timetable: str) -> bool:
    """And untouched since: its title carries a checksum of its rows."""
    title, _, rows = timetable.partition("\n")
    return title == _title(rows)
