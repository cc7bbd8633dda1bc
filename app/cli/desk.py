"""Commands that show the desk. Qt is imported only once it is known that it can start."""

import re
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from app.base.errors import BadInput
from app.cli.options import Data, Lang, Layout, Start, start_time
from app.cli.starting import start_desk
from app.cli.system import require_qt
from app.layout.opening import open_layout

SMALLEST, LARGEST = 100, 8000


class View(StrEnum):
    PANEL = "panel"
    OUTSIDE = "outside"


def open_desk(
    layout: Annotated[
        str | None, typer.Argument(metavar="[LAYOUT]", help="The start screen, if not given.")
    ] = None,
    start: Start = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Open the desk."""
    start_desk(layout, data, lang, partial(start_time, start=start) if start else None)


def picture(
    layout: Layout,
    out: Annotated[Path, typer.Argument(metavar="OUT.png")],
    script: Annotated[Path | None, typer.Option(metavar="FILE", help="Run this first.")] = None,
    size: Annotated[str, typer.Option(metavar="WxH")] = "1366x768",
    view: Annotated[
        View, typer.Option(help="outside: what the script has gone out to see, or else the whole yard.")
    ] = View.PANEL,
    start: Start = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Save a picture of the whole desk. Needs no screen, and stores nothing."""
    from app.shift.script import read_script  # the desk is drawn before the railway is loaded

    found = re.fullmatch(r"(\d{1,5}) ?[x×] ?(\d{1,5})", size.strip().lower())
    if not found or not all(SMALLEST <= int(each) <= LARGEST for each in found.groups()):
        raise BadInput(
            "write the size as 1366x768, each side from {least} to {most}", least=SMALLEST, most=LARGEST
        ).at("--size")
    station, timetable = open_layout(layout)
    steps, started = read_script(script, station) if script else [], start_time(station, start)
    require_qt(screen=False)
    from app.ui.shell.picture import save_picture

    save_picture(
        station, timetable, started, steps, (int(found[1]), int(found[2])), out, view is View.OUTSIDE
    )
