"""Commands that work on a station with no window."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from app.base.events import Logged, RunStopped
from app.base.text import listed, tr
from app.cli.options import Data, Lang, Layout, Out, Start, format_of, start_time, warn, write_text
from app.cli.system import require_qt
from app.layout.charts.table_sheet import COLUMNS as TABLE_COLUMNS
from app.layout.charts.table_sheet import table_json, table_rows, table_text
from app.layout.opening import open_layout
from app.layout.reader import load_station
from app.layout.timetables.sheet import unread_headings
from app.layout.timetables.timetable import (
    TIMETABLE_FILE,
    columns_of,
    parse_timetable,
    read_timetable,
    timetable_rows,
    without_their_zeros,
)
from app.office.sheets import write_sheet
from app.shift.play import play
from app.shift.script import read_script
from app.shift.shift import Shift


def run(
    layout: Layout,
    script: Annotated[Path, typer.Argument(metavar="SCRIPT")],
    start: Start = None,
    data: Annotated[Path | None, typer.Option(metavar="DIR", help="Store the shift's records here.")] = None,
    lang: Lang = None,
) -> None:
    """Run a script with no window, printing JSON lines."""
    station, timetable = open_layout(layout)
    steps, started = read_script(script, station), start_time(station, start)
    if data is None:
        services = parse_timetable(timetable, Path(TIMETABLE_FILE), station) if timetable else ()
        shift = Shift(station, services, started)
        for line in play(steps, shift):
            print(json.dumps(line))
        _give_account(shift.log)
        return
    # Slow to import, and most runs store nothing.
    from app.office.duty import Duty
    from app.office.office import Office

    with Office(data) as office:
        duty = Duty.begin(office, station, timetable, started)
        duty.listeners.append(_give_account)
        for line in play(steps, duty.shift, duty.give):
            print(json.dumps(line))
        duty.save()


def _give_account(log: list[Logged]) -> None:
    for each in log:
        if isinstance(each.event, RunStopped):
            heading = tr("The run has stopped: two trains have met. This is what led to it.")
            print(heading, *each.event.account, sep="\n", file=sys.stderr)


def table(
    layout: Layout,
    format: Annotated[str | None, typer.Option(metavar="text|json|csv|xlsx|pdf")] = None,
    out: Out = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Print or export the control table."""
    chosen, station = format_of(format, out, ("text", "json", "csv", "xlsx", "pdf")), load_station(layout)
    if chosen in ("text", "json"):
        return write_text(
            table_text(station) if chosen == "text" else json.dumps(table_json(station), indent=1), out
        )
    if chosen == "pdf":
        require_qt(screen=False)
    title = tr("Control table of {station}", station=station.name)
    note = tr("Training copy. Not a railway record.")
    headings, widths = [str(each[0]) for each in TABLE_COLUMNS], [each[1] for each in TABLE_COLUMNS]
    return warn(write_sheet(chosen, out, title, headings, table_rows(station), widths, note))


def timetable(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    layout: Annotated[str, typer.Option("--layout", metavar="LAYOUT", help="The station that it is for.")],
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Print a timetable as it was understood, as CSV."""
    services = read_timetable(file, load_station(layout))
    write_sheet("csv", None, "", columns_of(services), timetable_rows(services))
    if short := without_their_zeros(services):
        print(
            tr("Four digits, so the first zero may have been lost: {trains}.", trains=listed(short)),
            file=sys.stderr,
        )
    if unread := unread_headings(file):
        print(tr("Columns that were not read: {names}.", names=listed(unread)), file=sys.stderr)
