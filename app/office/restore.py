"""Sets a shift up again from its record alone: the files that it came from may have changed or gone."""

import re
import tomllib
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import ValidationError

from app.base.errors import BadInput
from app.layout.opening import open_layout
from app.layout.reader import LAYOUT_FILE, parse_station
from app.layout.station import Station
from app.layout.timetables.timetable import TIMETABLE_FILE, parse_timetable
from app.office.records import ShiftRecord
from app.railway.faults import failable_gear
from app.rules.book import RuleBook, shipped_books
from app.training.drills.catalogue import find_drill
from app.training.drills.drill import Drill
from app.training.drills.generated import gear_drill, surprise
from app.training.drills.reader import parse_drill
from app.training.drills.variants import vary
from app.training.exercise import ExaminedShift, Exercise

_RULES = re.compile(r"""(\brules["']?[ \t]*=[ \t]*)("+[^"\n]*"+|'+[^'\n]*'+)""")


def own_book(station: Station) -> str:
    """A rule book kept beside the layout, as JSON. Empty for a shipped one."""
    name = tomllib.loads(station.text)["station"].get("rules")
    return "" if name is None or name.lower() in shipped_books() else station.book.model_dump_json()


def drawn_station(record: ShiftRecord) -> Station:
    """Enough to draw its panel: the rule book may not be its own. Raises BadInput."""
    return replace(parse_station(_layout(record), Path(LAYOUT_FILE)), id=record.station, text=record.layout)


def free_shift(record: ShiftRecord, station: Station) -> ExaminedShift:
    services = parse_timetable(record.timetable, Path(TIMETABLE_FILE), station) if record.timetable else ()
    return ExaminedShift(station, services, record.started, record.seed)


def _station(record: ShiftRecord, known: Station | None) -> Station:
    if known and (known.id, known.text, own_book(known)) == (record.station, record.layout, record.book):
        return known
    station = drawn_station(record)
    try:
        return replace(station, book=RuleBook.model_validate_json(record.book)) if record.book else station
    except ValidationError:
        raise BadInput("the stored rule book cannot be read") from None


def shift_from(record: ShiftRecord, known: Station | None = None) -> ExaminedShift:
    """As it stood before the first command, at the `known` station if that is the same. Raises BadInput."""
    station = _station(record, known)
    if not record.drill:
        return free_shift(record, station)
    drill = _drill(record, station)
    if record.variant is not None:
        drill = vary(drill, record.variant)
    return Exercise(drill, record.started.date(), instructed=True)


def present_drill(record: ShiftRecord) -> Drill:
    """For a fresh start: the drill as this release has it, or from the record if its file has gone."""
    try:
        return find_drill(record.drill)
    except BadInput:
        return _drill(record, _station(record, None))


def present_station(record: ShiftRecord) -> tuple[Station, str]:
    """With its timetable. The record comes first: a user's own station may bear a shipped one's name."""
    try:
        return free_shift(record, _station(record, None)).station, record.timetable
    except BadInput:
        return open_layout(record.station)


def _drill(record: ShiftRecord, station: Station) -> Drill:
    drill = _written(record, station) if record.drill_text else _generated(record, station)
    return replace(drill, id=record.drill, layout=record.drill_layout, seed=record.seed)


def _layout(record: ShiftRecord) -> str:
    """The reader would look for the rule book's file, so a shipped book stands in while it reads."""
    return _RULES.sub(rf'\1"{shipped_books()[0]}"', record.layout) if record.book else record.layout


def _written(record: ShiftRecord, station: Station) -> Drill:
    try:
        with TemporaryDirectory() as folder:
            layout = Path(folder) / LAYOUT_FILE
            layout.write_bytes(_layout(record).encode("utf-8"))
            drill = parse_drill(record.drill_text, Path(record.drill), record.drill, str(layout))
    except OSError as error:
        raise BadInput("The file cannot be written: {cause}.", cause=error.strerror or str(error)) from error
    return replace(drill, station=replace(station, settings=drill.station.settings))


def _generated(record: ShiftRecord, station: Station) -> Drill:
    which = record.drill.rpartition(":")[2]
    for gear in failable_gear(station):
        if which == f"fail-{gear}":
            return gear_drill(station, record.drill_layout, gear)
    if seed := re.fullmatch(r"surprise-(\d+)", which):
        return surprise(station, record.drill_layout, int(seed[1]))
    raise BadInput("there is no such drill; `drill list` shows them").at(record.drill)
