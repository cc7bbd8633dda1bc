"""Finds and reads a layout file."""

import os
import tomllib
from functools import cache
from pathlib import Path

import panel_layouts
from app.base.documents import read_document
from app.base.errors import BadInput
from app.base.files import read_text
from app.base.key_faults import KeyFault
from app.base.text import listed
from app.layout.checks.automatic import automatic_faults
from app.layout.control_table import build_table
from app.layout.ids import NeighbourId
from app.layout.line_pairs import in_pairs
from app.layout.schema import FORMAT, LayoutFile, names_in
from app.layout.settings import check_settings
from app.layout.station import Station
from app.layout.yard import build_yard, heading_of
from app.rules.book import RuleBook, read_book, shipped_book, shipped_books

SHIPPED = Path(panel_layouts.__file__).parent
LAYOUT_FILE = "layout.toml"


def is_shipped(path: Path) -> bool:
    return path.resolve().is_relative_to(SHIPPED.resolve())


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
    return (
        _kept(read_text(path), path) if path.is_relative_to(SHIPPED) else parse_station(read_text(path), path)
    )


@cache  # each of the course's drills asks for its station
def _kept(text: str, path: Path) -> Station:
    return parse_station(text, path)


def parse_station(text: str, path: Path) -> Station:
    def build(file: LayoutFile) -> Station:
        check_settings(file.settings)
        file, _ = in_pairs(file)
        station = build_station(file, text, path)
        for fault in automatic_faults(file, station):
            raise fault
        return station

    return read_document(text, path, LayoutFile, FORMAT, build)


def build_station(file: LayoutFile, text: str, path: Path) -> Station:
    yard = build_yard(file)
    name = path.resolve().parent.name if path.name == LAYOUT_FILE else path.stem
    table = file.station
    first_name, first = next(iter(file.neighbours.items()))
    side = yard.neighbours[NeighbourId(first_name.lower())].side
    return Station(
        id=name,
        name=table.name,
        known_as=names_in(table.known_as),
        railway=table.railway,
        up=heading_of(file, "up"),
        start=table.start,
        settings=file.settings,
        yard=yard,
        routes=build_table(file, yard),
        text=text,
        book=_rule_book(table.rules, path),
        paragraphs=file.working_rules,
        aspects=table.aspects,
        centre_km=table.km,
        km_rises=side if first.km > table.km else side.opposite,
        labels=tuple((each.at, each.text) for each in file.labels.values()),
    )


def _rule_book(name: str, layout: Path) -> RuleBook:
    if name.lower() in shipped_books():
        return shipped_book(name.lower())
    book = layout.parent / name
    if not name.lower().endswith(".toml") or not os.path.isfile(book):  # noqa: PTH113  (never raises)
        raise KeyFault(
            ("station", "rules"),
            "rules must be one of {names}, or a .toml file beside the layout",
            names=listed(shipped_books()),
        )
    return read_book(book)
