"""A register, or the part of it that a filter picks, as a file."""

from dataclasses import replace
from pathlib import Path

from app.base.text import tr
from app.office.office import Office
from app.office.records import EVERYTHING, Cell, Entry, Filter
from app.office.sheets import write_sheet
from app.rules.register_list import find_register


def export_register(
    office: Office, name: str, format: str, out: Path | None, wanted: Filter = EVERYTHING
) -> str:
    """Gives a warning for the user, if the file needs one."""
    register = find_register(name)
    note = tr("Training copy. Not a railway record.")
    if wanted != EVERYTHING:
        note = tr(
            "Training copy. Not a railway record. An extract of {shown} out of {total} entries.",
            shown=office.count_entries(name, wanted),
            total=office.count_entries(name),
        )
    return write_sheet(
        format,
        out,
        str(register.title),
        [str(column.heading) for column in register.columns],
        (_inked(entry, register.red_ink) for entry in office.each_entry(name, wanted)),
        [column.width for column in register.columns],
        note,
    )


def _inked(entry: Entry, red_ink: str | None) -> list[Cell]:
    red = bool(entry.values.get(red_ink or ""))
    return [replace(cell, red=True) if red else cell for cell in entry.cells.values()]
