"""Reads a timetable, and writes it back as it was understood."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, get_args

from app.base.errors import BadInput
from app.base.files import plain_digits, read_text
from app.base.sheet_reader import squeezed
from app.base.text import listed
from app.layout.ids import HERE, LineId, NeighbourId
from app.layout.station import Station
from app.layout.timetables.days import Days, days_of, days_text, share_a_day
from app.layout.timetables.ends import HERE_WORD, OWN_STATION, settle_ends
from app.layout.timetables.sheet import (
    COLUMNS,
    DAYS,
    DIRECTION,
    FORMAT,
    Cells,
    known_as,
    rows_of_file,
    rows_of_text,
    spellings,
)
from app.layout.timetables.times import DAY, clock_face, seconds_of_day
from app.layout.writing.reader import reader_of

__all__ = ["COLUMNS", "DAY", "clock_face", "seconds_of_day"]

TIMETABLE_FILE = "timetable.csv"
TIMETABLE_FILES = (TIMETABLE_FILE, "timetable.xlsx")
OPTIONAL: dict[str, object] = {"name": "", "arrive": None, "line": None, DAYS: ()}
NO_TIME = "00:00:00"
MOST_HOURS = 120
LONG_STAND = 7200  # seconds
TrainType = Literal["passenger", "express", "goods", "emu", "engine"]
LENGTHS: dict[TrainType, float] = {"passenger": 400, "express": 540, "goods": 640, "emu": 260, "engine": 21}
TRAIN_NUMBER = re.compile(r"\w[\w/-]{0,19}", re.ASCII)
TYPES = spellings(
    {
        "passenger": "pass,pas,psgr,fast passenger,ordinary,passenger train,"
        "सवारी,सवारी गाड़ी,पैसेंजर,यात्री,यात्री गाड़ी",
        "express": "exp,mail,mail express,mail exp,mex,superfast,superfast express,sf,suf,sf exp,"
        "special,spl,intercity,rajdhani,raj,shatabdi,sht,jan shatabdi,jsh,duronto,drnt,garib rath,gbr,"
        "humsafar,hms,tejas,antyodaya,sampark kranti,suvidha,double decker,vande bharat,vb,vndb,"
        "amrit bharat,amb,"
        "एक्सप्रेस,मेल,मेल एक्सप्रेस,सुपरफास्ट,स्पेशल,राजधानी,शताब्दी,जन शताब्दी,दुरंतो,गरीब रथ,हमसफर,वंदे भारत,अमृत भारत",
        "goods": "goods train,freight,माल,मालगाड़ी,गुड्स",
        "emu": "memu,demu,dmu,suburban,sub,local,namo bharat,लोकल,उपनगरीय,ईएमयू,मेमू,डेमू",
        "engine": "light engine,इंजन,लाइट इंजन,अकेला इंजन",
    }
)
_NOTHING = "-‐‑‒–—−.… "
NO_STOP = {
    squeezed(each)
    for each in ("through", "thru", "run through", "pass", "no stop", "nil", "na", "थ्रू", "रन थ्रू", "नहीं")
}
_WHOLE = re.compile(r"^(\d+)[.,]0+$")  # a spreadsheet may write 2 as 2.0


@dataclass(frozen=True)
class Service:
    train: str
    name: str
    type: TrainType
    origin: NeighbourId  # HERE for a train that starts
    destination: NeighbourId  # HERE for one that ends
    arrive: int | None  # seconds from midnight; None for a train that runs through, or starts
    depart: int  # for a train that ends, when its rake is taken off the line
    line: LineId | None
    days: Days = ()


def timetable_file(layout: Path) -> Path | None:
    """The timetable in a layout's folder, if it has one."""
    found = [path for name in TIMETABLE_FILES if (path := layout.with_name(name)).exists()]
    if len(found) > 1:
        raise BadInput(
            "the folder holds two timetables, {names}; keep one", names=listed(TIMETABLE_FILES)
        ).at(layout.parent)
    return found[0] if found else None


def timetable_beside(layout: Path, station: Station) -> str:
    """The timetable in a layout's folder, checked, as text to be kept with a shift; empty if it has none."""
    path = timetable_file(layout)
    if path is None:
        return ""
    if path.name != TIMETABLE_FILE:
        return timetable_text(read_timetable(path, station))
    text = read_text(path)
    _services(rows_of_text(text, path), path, station)
    return text


def read_timetable(path: Path, station: Station) -> tuple[Service, ...]:
    return _services(rows_of_file(path), path, station)


def parse_timetable(text: str, path: Path, station: Station) -> tuple[Service, ...]:
    """Of text that was kept with a shift, which must open though a row of it would now be doubted."""
    rows = [(line, _unmistaken(row)) for line, row in rows_of_text(text, path)]
    return _services(rows, path, station)


def _unmistaken(row: Cells) -> Cells:
    return row | {key: "00:00" for key in ("arrive", "depart") if row.get(key) == NO_TIME}


def _services(rows: Iterable[tuple[int, Cells]], path: Path, station: Station) -> tuple[Service, ...]:
    services, days = [], dict[str, list[Days]]()
    for line, row in rows:
        try:
            service = service_from(row, station)
            if any(share_a_day(service.days, each) for each in days.setdefault(service.train, [])):
                raise BadInput("train {train} is in the timetable twice", train=service.train)
        except BadInput as error:
            raise error.at(path, line) from None
        services.append(service)
        days[service.train].append(service.days)
    return tuple(services)


def columns_of(services: Sequence[Service]) -> tuple[str, ...]:
    return (*COLUMNS, DAYS) if any(each.days for each in services) else COLUMNS


def without_their_zeros(services: Iterable[Service]) -> list[str]:
    """Passenger trains have had five digits since 2010, so a spreadsheet has probably been at these."""
    carrying = (each.train for each in services if each.type not in ("goods", "engine"))
    return [train for train in dict.fromkeys(carrying) if re.fullmatch(r"[1-9]\d{3}", train)]


def timetable_rows(services: Sequence[Service]) -> Iterator[list[str]]:
    width = len(columns_of(services))
    for each in services:
        times = ["" if time is None else clock_face(time) for time in (each.arrive, each.depart)]
        ends = [HERE_WORD if end == HERE else end for end in (each.origin, each.destination)]
        yield [each.train, each.name, each.type, *ends, *times, each.line or "", days_text(each.days)][:width]


def timetable_text(services: Sequence[Service]) -> str:
    text = io.StringIO()
    text.write(f"# Timetable (format {FORMAT})\n")
    # A spreadsheet would run such a name as a formula.
    rows = ([re.sub(r"^(?=[=+@-])", "'", cell) for cell in row] for row in timetable_rows(services))
    csv.writer(text, lineterminator="\n").writerows([columns_of(services), *rows])
    return text.getvalue()


def service_from(row: Mapping[str, str], station: Station) -> Service:
    values, faults = read_cells(row, station)
    for fault in faults.values():
        raise fault
    return Service(*(values[column] for column in (*COLUMNS, DAYS)))


def read_cells(row: Mapping[str, str], station: Station) -> tuple[dict[str, Any], dict[str, BadInput]]:
    """By column: what each good cell means, and what is wrong with each of the others."""
    readers: dict[str, Callable[[str], object]] = {
        "train": _train,
        "name": str,
        "type": _type,
        "from": lambda text: _neighbour(text, station),
        "to": lambda text: _neighbour(text, station),
        "arrive": lambda text: None if squeezed(text) in NO_STOP else _time(text),
        "depart": _time,
        "line": lambda text: _line(text, station),
        DAYS: days_of,
    }
    row = {**row, **_ends_by_direction(row, station)}
    values: dict[str, Any] = {}
    faults: dict[str, BadInput] = {}
    for column, reader in readers.items():
        try:
            if (text := row.get(column, "")).strip(_NOTHING):
                values[column] = reader(text)
            elif column in OPTIONAL:
                values[column] = OPTIONAL[column]
            else:
                raise BadInput("{key} is missing", key=column)
        except BadInput as error:
            faults[column] = error
    train = values.get("train", "")
    settle_ends(row, values, faults, station)
    arrive, depart = values.get("arrive"), values.get("depart")
    stands = 0 if arrive is None or depart is None else (depart - arrive) % DAY
    if stands > LONG_STAND and (zero := [key for key in ("arrive", "depart") if row.get(key) == NO_TIME]):
        faults[zero[0]] = BadInput(
            "such lists write 00:00:00 for a train that starts or ends here; if {train} does, leave that "
            "time empty and write here under from or to, and for midnight write 00:00",
            train=train,
        )
    elif stands > DAY / 2:
        faults["depart"] = BadInput("train {train} departs before it arrives", train=train)
    return values, faults


def _ends_by_direction(row: Mapping[str, str], station: Station) -> dict[str, str]:
    """Up or Down is enough where each side has one neighbour."""
    heading = reader_of(station).direction(row.get(DIRECTION, "")).one
    if heading is None or row.get("from") or row.get("to"):
        return {}
    neighbours = station.yard.neighbours.values()
    sides = {"from": heading.opposite, "to": heading}
    ends = {key: [each.id for each in neighbours if each.side is side] for key, side in sides.items()}
    return {key: names[0] for key, names in ends.items() if len(names) == 1}


def _time(text: str) -> int:
    """A list counts the hours on from the day on which the train set out."""
    late = re.fullmatch(r"(\d{2,3})(:\d\d(?::\d\d)?)", plain_digits(text))
    return seconds_of_day(f"{int(late[1]) % 24:02}{late[2]}" if late and int(late[1]) < MOST_HOURS else text)


def _train(text: str) -> str:
    train = _WHOLE.sub(r"\1", plain_digits(text).upper())
    if not TRAIN_NUMBER.fullmatch(train):
        raise BadInput("{text} is not a train number", text=repr(train[:40]))
    return train


def _not_one_of(text: str, names: Iterable[str]) -> BadInput:
    if "??" in text:
        return BadInput("{text} has lost its letters; save the file as CSV UTF-8", text=repr(text[:40]))
    return BadInput("{text} is not one of {names}", text=repr(text[:40]), names=listed(names))


def _type(text: str) -> str:
    if kind := known_as(text, TYPES):
        return kind
    raise _not_one_of(text, get_args(TrainType))


def _line(text: str, station: Station) -> LineId:
    reading = reader_of(station).lines(_WHOLE.sub(r"\1", plain_digits(text)))
    if reading.one is None or reading.remarks or text.startswith("-"):
        raise _not_one_of(text, station.yard.lines)
    return reading.one


def _neighbour(text: str, station: Station) -> NeighbourId:
    if text.lower() in station.yard.neighbours:
        return NeighbourId(text.lower())
    named = reader_of(station).stations(text, exact=True).one
    if named is None and squeezed(text) in OWN_STATION:
        return HERE
    beyond = (
        each.id for each in station.yard.neighbours.values() if squeezed(text) in map(squeezed, each.beyond)
    )
    if named is None and (through := next(beyond, None)):
        return through
    if named is None and "??" not in text:
        raise BadInput(
            "{text} is not one of {names}; if it is a station farther on, list it under beyond "
            "for the neighbour on its side",
            text=repr(text[:40]),
            names=listed(station.yard.neighbours),
        )
    if named is None:
        raise _not_one_of(text, station.yard.neighbours)
    return named
