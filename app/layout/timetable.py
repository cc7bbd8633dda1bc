"""Reads a timetable, and writes it back as it was understood."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, cast, get_args

from app.base.errors import BadInput
from app.base.files import plain_digits, read_text
from app.base.text import listed
from app.layout.ids import LineId, NeighbourId
from app.layout.station import Station

FORMAT = 1
TIMETABLE_FILE = "timetable.csv"
COLUMNS = ("train", "name", "type", "from", "to", "arrive", "depart", "line")
OPTIONAL = ("name", "arrive", "line")
# Not `arrive`: under a misspelt heading, every train would run through without a word said.
MAY_BE_LEFT_OUT = ("name", "line")
MOST_TRAINS = 10_000
DAY = 86_400
TrainType = Literal["passenger", "express", "goods", "emu", "engine"]
TRAIN_NUMBER = re.compile(r"\w[\w/-]{0,19}", re.ASCII)
# 0.25 is left out: it is how a spreadsheet writes 06:00.
_TIME = re.compile(r"(?!0\.)(\d{1,2})(?:[:.](\d\d)(?:[:.](\d\d))?|(\d\d)) ?(?:([ap])\.?m\.?)?")


@dataclass(frozen=True)
class Service:
    train: str
    name: str
    type: TrainType
    origin: NeighbourId
    destination: NeighbourId
    arrive: int | None  # seconds from midnight; None for a train that runs through
    depart: int
    line: LineId | None


def seconds_of_day(text: str) -> int:
    found = _TIME.fullmatch(plain_digits(text).strip().lower())
    if found:
        hour, minute, second = int(found[1]), int(found[2] or found[4]), int(found[3] or 0)
        if found[5] and 1 <= hour <= 12:
            hour = hour % 12 + 12 * (found[5] == "p")
        elif found[5]:
            hour = 99
        if minute < 60 and second < 60 and (hour < 24 or (hour, minute, second) == (24, 0, 0)):
            return (hour * 3600 + minute * 60 + second) % DAY
    raise BadInput("{text} is not a time; write it as 06:05", text=repr(text[:40]))


def clock_face(seconds: int) -> str:
    return f"{seconds // 3600 % 24:02}:{seconds // 60 % 60:02}" + (
        f":{seconds % 60:02}" if seconds % 60 else ""
    )


def timetable_beside(layout: Path, station: Station) -> str:
    """The text of the timetable in a layout's folder, checked; empty if it has none."""
    path = layout.with_name(TIMETABLE_FILE)
    if not path.exists():
        return ""
    text = read_text(path)
    parse_timetable(text, path, station)
    return text


def parse_timetable(text: str, path: Path, station: Station) -> tuple[Service, ...]:
    services: dict[str, Service] = {}
    for line, row in _rows(text, path):
        try:
            service = service_from(row, station)
            if service.train in services:
                raise BadInput("train {train} is in the timetable twice", train=service.train)
            if len(services) == MOST_TRAINS:
                raise BadInput("the timetable has more than the limit of 10,000 trains")
        except BadInput as error:
            raise error.at(path, line) from None
        services[service.train] = service
    return tuple(services.values())


def timetable_rows(services: tuple[Service, ...]) -> Iterator[list[str]]:
    for each in services:
        times = ["" if time is None else clock_face(time) for time in (each.arrive, each.depart)]
        yield [each.train, each.name, each.type, each.origin, each.destination, *times, each.line or ""]


def _cells(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield line, [cell.strip() for cell in cells]
            line = reader.line_num + 1
    except csv.Error as error:
        raise BadInput("this is not valid CSV: {why}", why=str(error)).at(path, line) from None


def _rows(text: str, path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """The rows under the heading. A title above it may name the format."""
    for delimiter in ",;\t|":
        rows = _cells(text, delimiter, path)
        titles: list[str] = []
        for line, cells in rows:
            headings = [cell.lower() for cell in cells]
            if len(set(headings) & set(COLUMNS)) >= 3:
                _check_headings(headings, " ".join(titles), path, line)
                for line, cells in rows:
                    # A cell may hold a line break, but not the rows below it.
                    if any(cell.partition("\n")[2].count(delimiter) >= 4 for cell in cells):
                        raise BadInput("a quotation mark is not closed").at(path, line)
                    if not any(cells) or cells[0].startswith("#"):
                        continue
                    if any(cells[len(headings) :]):
                        raise BadInput("the row has more cells than there are headings").at(path, line)
                    yield line, dict(zip(headings, (" ".join(cell.split()) for cell in cells), strict=False))
                return
            titles += headings
    raise BadInput("no row has the headings {names}", names=listed(COLUMNS)).at(path, 1)


def _check_headings(headings: list[str], title: str, path: Path, line: int) -> None:
    version = re.search(r"\bformat (\d{1,9})", title)
    if version and int(version[1]) != FORMAT:
        raise BadInput(
            "the file is in format {found}; this release reads format {known}", found=version[1], known=FORMAT
        ).at(path, 1)
    for column in COLUMNS:
        if column not in headings and column not in MAY_BE_LEFT_OUT:
            raise BadInput("the column {name} is missing", name=column).at(path, line)
        if headings.count(column) > 1:
            raise BadInput("the column {name} is there twice", name=column).at(path, line)


def service_from(row: dict[str, str], station: Station) -> Service:
    cells = {column: "" if not row.get(column, "").strip("-–—") else row[column] for column in COLUMNS}
    for column in COLUMNS:
        if not cells[column] and column not in OPTIONAL:
            raise BadInput("{key} is missing", key=column)
    train, kind = plain_digits(cells["train"]).upper(), cells["type"].lower()
    if not TRAIN_NUMBER.fullmatch(train):
        raise BadInput("{text} is not a train number", text=repr(train[:40]))
    if kind not in get_args(TrainType):
        raise BadInput(
            "{text} is not one of {names}", text=repr(kind[:40]), names=listed(get_args(TrainType))
        )
    line = _line(cells["line"], station) if cells["line"] else None
    origin, destination = _neighbour(cells["from"], station), _neighbour(cells["to"], station)
    if station.yard.neighbours[origin].side == station.yard.neighbours[destination].side:
        raise BadInput("train {train} must come from one side and go to the other", train=train)
    arrive, depart = (
        seconds_of_day(cells["arrive"]) if cells["arrive"] else None,
        seconds_of_day(cells["depart"]),
    )
    if arrive is not None and (depart - arrive) % DAY > DAY / 2:
        raise BadInput("train {train} departs before it arrives", train=train)
    return Service(train, cells["name"], cast(TrainType, kind), origin, destination, arrive, depart, line)


def _line(text: str, station: Station) -> LineId:
    name = plain_digits(text).lower().removesuffix(".0")  # a spreadsheet may write line 2 as 2.0
    for line in station.yard.lines:
        if line.lower() == name:
            return line
    raise BadInput("{text} is not one of {names}", text=repr(text[:40]), names=listed(station.yard.lines))


def _neighbour(text: str, station: Station) -> NeighbourId:
    for each in station.yard.neighbours.values():
        if text.lower() in (each.id, each.name.en.lower(), each.name.hi):
            return each.id
    raise BadInput(
        "{text} is not one of {names}", text=repr(text[:40]), names=listed(station.yard.neighbours)
    )
