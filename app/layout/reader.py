"""Finds and reads a layout file."""

import os
import re
import tomllib
from pathlib import Path

from pydantic import ValidationError

import panel_layouts
from app.base.errors import BadInput
from app.base.files import read_text
from app.base.text import listed
from app.layout.automatic_checks import check_automatic
from app.layout.control_table import build_table
from app.layout.errors import LayoutFault, explain, line_of
from app.layout.ids import NeighbourId
from app.layout.schema import FORMAT, LayoutFile
from app.layout.station import Station
from app.layout.yard import build_yard, heading_of
from app.rules.book import RuleBook, read_book, shipped_book, shipped_books

SHIPPED = Path(panel_layouts.__file__).parent
LAYOUT_FILE = "layout.toml"


def shipped_layouts() -> list[str]:
    return sorted(path.parent.name for path in SHIPPED.glob(f"*/{LAYOUT_FILE}"))


def first_layout() -> str:
    """The station that a new user sees."""
    return str(tomllib.loads(read_text(SHIPPED / "stations.toml"))["first"])


def find_layout(name: str) -> Path:
    """A shipped station's name, a layout file, or the folder that holds one."""
    if name.lower() in shipped_layouts():
        return SHIPPED / name.lower() / LAYOUT_FILE
    path = Path(name)
    try:
        if path.exists():
            return path / LAYOUT_FILE if path.is_dir() else path
    except OSError:
        pass  # a name too long for a file is no file
    raise BadInput(
        "there is no such file or station; the shipped stations are {names}", names=listed(shipped_layouts())
    ).at(name)


def load_station(name: str) -> Station:
    path = find_layout(name)
    return parse_station(read_text(path), path)


def parse_station(text: str, path: Path) -> Station:
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)$", str(error))
        why = str(error)[: place.start()] if place else str(error)
        line = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
        raise BadInput("this is not valid TOML: {why}", why=why).at(path, line) from None
    except (RecursionError, ValueError):
        raise BadInput("a value is nested too deeply, or is too long").at(path) from None
    try:
        file = _validated(document)
        station = _station(file, text, path)
        check_automatic(file, station)
    except LayoutFault as fault:
        raise fault.at(path, line_of(text, fault.key)) from None
    return station


def _station(file: LayoutFile, text: str, path: Path) -> Station:
    yard = build_yard(file)
    name = path.resolve().parent.name if path.name == LAYOUT_FILE else path.stem
    table = file.station
    first_name, first = next(iter(file.neighbours.items()))
    side = yard.neighbours[NeighbourId(first_name.lower())].side
    return Station(
        id=name,
        name=table.name,
        railway=table.railway,
        up=heading_of(file, "up"),
        start=table.start,
        settings=file.settings,
        yard=yard,
        routes=build_table(file, yard),
        text=text,
        book=_rule_book(table.rules, path),
        aspects=table.aspects,
        centre_km=table.km,
        km_rises=side if first.km > table.km else side.opposite,
    )


def _rule_book(name: str, layout: Path) -> RuleBook:
    if name.lower() in shipped_books():
        return shipped_book(name.lower())
    book = layout.parent / name
    if not name.lower().endswith(".toml") or not os.path.isfile(book):  # noqa: PTH113  (never raises)
        raise LayoutFault(
            ("station", "rules"),
            "rules must be one of {names}, or a .toml file beside the layout",
            names=listed(shipped_books()),
        )
    return read_book(book)


def _validated(document: dict[str, object]) -> LayoutFile:
    version = document.get("format", FORMAT)
    if isinstance(version, int) and version != FORMAT:
        raise LayoutFault(
            ["format"],
            "the file is in format {found}; this release reads format {known}",
            found=min(version, 10**9),
            known=FORMAT,
        )
    try:
        file = LayoutFile.model_validate(document)
    except ValidationError as error:
        # A misspelt key is both unknown and missing; the unknown one has the line.
        raise explain(min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")) from None
    if file.settings.motor_cutout <= file.settings.point_travel:
        given = "motor_cutout" if "motor_cutout" in file.settings.model_fields_set else "point_travel"
        raise LayoutFault(
            ["settings", given], "motor_cutout must be longer than point_travel, or no point could go over"
        )
    return file
