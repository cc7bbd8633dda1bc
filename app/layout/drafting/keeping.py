"""A drawing on the disk: the user's file, the copy that outlives a crash, and the copy that is rehearsed."""

import os
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from app.base.errors import BadInput
from app.base.files import read_text, write_atomically
from app.layout.drafting.document import read_draft
from app.layout.drafting.traffic import generated_timetable, is_generated
from app.layout.reader import LAYOUT_FILE, is_shipped, parse_station
from app.layout.timetables.timetable import TIMETABLE_FILE, TIMETABLE_FILES, timetable_beside, timetable_file

STATIONS, UNSAVED, REHEARSALS = "stations", "unsaved", "rehearsals"


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BadInput("The file cannot be written: {cause}.", cause=error.strerror or str(error)).at(
            path
        ) from None


def own_stations(data: Path) -> list[Path]:
    return sorted((data / STATIONS).glob(f"*/{LAYOUT_FILE}"))


def is_rehearsal(path: Path, data: Path) -> bool:
    """Such a copy is written afresh by each rehearsal, so nothing may be saved into it."""
    return path.resolve().is_relative_to((data / REHEARSALS).resolve())


def saved_original(rehearsed: Path, data: Path) -> Path | None:
    """The user's own station of which this is a copy, if it was saved just so and only once."""
    text = _read_or_empty(rehearsed)
    found = [each for each in own_stations(data) if _read_or_empty(each) == text]
    return found[0] if len(found) == 1 else None


def _slug(name: str) -> str:
    # The ending keeps it apart from a shipped station's name, and from the names that Windows reserves.
    return "-".join([*re.findall("[a-z0-9]+", name.lower()[:40]), "panel"])


def new_home(data: Path, name: str) -> Path:
    folders = (data / STATIONS / (_slug(name) + (f"-{n}" if n > 1 else "")) for n in count(1))
    return next(each for each in folders if not each.exists()) / LAYOUT_FILE


def _bring_along(origin: Path, path: Path, text: str) -> None:
    """The timetable, the drills and the rule book of the station that this is a copy of."""
    rules = read_draft(text, path).station.rules
    wanted = list(origin.parent.glob("drills/*.toml"))
    if not any(path.with_name(each).exists() for each in TIMETABLE_FILES):
        wanted += [origin.with_name(each) for each in TIMETABLE_FILES]
    wanted = wanted if path.name == LAYOUT_FILE else []
    if Path(rules).name == rules:
        wanted.append(origin.parent / rules)
    for source in filter(os.path.isfile, wanted):
        target = path.parent / source.relative_to(origin.parent)
        with _writing(target):
            if not target.exists():
                write_atomically(target, source.read_bytes())


class LayoutOnDisk:
    """The file that was opened or last saved."""

    def __init__(self, path: Path) -> None:
        self.path, self.text = path, read_text(path)
        read_draft(self.text, path)
        self.data = path.read_bytes()

    def bytes_of(self, text: str) -> bytes:
        """Unchanged, it is saved as it came. Changed, it is UTF-8 with the line ends that it had."""
        if text == self.text:
            return self.data
        return (text.replace("\n", "\r\n") if b"\r" in self.data else text).encode()


def save(text: str, path: Path, origin: LayoutOnDisk | None) -> LayoutOnDisk:
    if is_shipped(path):
        raise BadInput("A shipped station cannot be changed. Save your copy in another folder.").at(path)
    same = origin is not None and origin.path.resolve() == path.resolve()
    with _writing(path):
        if origin and same and path.exists() and path.read_bytes() != origin.data:
            # Somebody else has changed it meanwhile.
            write_atomically(path.with_suffix(".bak"), path.read_bytes())
    write_atomically(path, origin.bytes_of(text) if origin else text.encode())
    if origin and not same:
        _bring_along(origin.path, path, text)
    with suppress(BadInput):  # half drawn, it can have no trains yet
        if path.name == LAYOUT_FILE and not _has_own_timetable(path):
            timetable = generated_timetable(parse_station(text, path))
            write_atomically(path.with_name(TIMETABLE_FILE), timetable.encode())
    return LayoutOnDisk(path)


def rehearsal(text: str, origin: Path | None, data: Path) -> tuple[Path, BadInput | None]:
    """A copy for the desk; and, if the station's own timetable does not fit it, why."""
    station = parse_station(text, origin or Path(LAYOUT_FILE))
    timetable, misfit = "", None
    try:
        timetable = timetable_beside(origin, station) if origin and _has_own_timetable(origin) else ""
    except BadInput as error:
        misfit = error
    timetable = timetable or generated_timetable(station)
    # A folder for each state of the drawing, so that a drill which was begun can be taken up again.
    drills = [_read_or_empty(each) for each in sorted(origin.parent.glob("drills/*.toml"))] if origin else []
    state = zlib.crc32("".join([text, timetable, *drills]).encode())
    path = data / REHEARSALS / f"{_slug(station.name.en)}-{state:08x}" / LAYOUT_FILE
    write_atomically(path, text.encode())
    write_atomically(path.with_name(TIMETABLE_FILE), timetable.encode())
    if origin:
        _bring_along(origin, path, text)
    return path, misfit


def _has_own_timetable(layout: Path) -> bool:
    path = timetable_file(layout)
    return path is not None and not is_generated(_read_or_empty(path))


def _read_or_empty(path: Path) -> str:
    try:
        return read_text(path)
    except BadInput:
        return ""


class Unsaved(BaseModel):
    format: Literal[1] = 1
    text: str
    origin: Path | None = None

    @classmethod
    def read(cls, path: Path) -> "Unsaved | None":
        try:
            found = cls.model_validate_json(path.read_bytes())
            read_draft(found.text, path)
        except (OSError, ValidationError, BadInput):
            return None
        return found

    def write(self, path: Path) -> None:
        write_atomically(path, self.model_dump_json().encode())
