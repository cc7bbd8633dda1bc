"""Arguments that several commands share."""

import os
import sys
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Annotated

import typer

from app.base.errors import BadInput
from app.base.files import write_file
from app.base.text import LANGUAGES, listed, set_language
from app.layout.station import Station
from app.layout.timetables.timetable import seconds_of_day


def _choose_language(code: str | None) -> str | None:
    if code is not None:
        if code.lower() not in LANGUAGES:
            raise BadInput("{text} is not one of {names}", text=repr(code), names=listed(LANGUAGES)).at(
                "--lang"
            )
        set_language(code.lower())
    return code


Layout = Annotated[
    str, typer.Argument(metavar="LAYOUT", help="A shipped station's name, or a layout's path.")
]
Data = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Keep the records here, not in your data folder.")
]
Lang = Annotated[
    str | None, typer.Option(metavar="en|hi", callback=_choose_language, is_eager=True, help="Language.")
]
Out = Annotated[Path | None, typer.Option(metavar="FILE", help="Write to this file.")]
Start = Annotated[
    str | None, typer.Option(metavar="HH:MM", help="The time of day at which the shift begins.")
]


def start_time(station: Station, start: str | None) -> datetime:
    if start is None:
        return datetime.combine(date.today(), station.start)
    try:
        return datetime.combine(date.today(), time()) + timedelta(seconds=seconds_of_day(start))
    except BadInput as error:
        raise error.at("--start") from None


def format_of(chosen: str | None, out: Path | None, formats: tuple[str, ...]) -> str:
    """As chosen; else as the file's name suggests; else the first."""
    suffix = out.suffix.lower().lstrip(".") if out else ""
    name = (chosen or (suffix if suffix in formats else formats[0])).lower()
    if name not in formats:
        raise BadInput("{text} is not one of {names}", text=repr(chosen), names=listed(formats)).at(
            "--format"
        )
    return name


def warn(text: str) -> None:
    if text:
        print(text, file=sys.stderr)


def write_text(text: str, out: Path | None) -> None:
    if out is None:
        print(text)
    else:
        write_file(out, (text + "\n").replace("\n", os.linesep).encode())
