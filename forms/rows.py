"""The rows of a form's table as they are printed, which is not always as they were filled in."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from forms.fields import Section, Wording
from forms.spelling import bare

Row = dict[str, str]  # by the name of the column


def written_rows(section: Section, values: Mapping[str, str], least: int | None = None) -> list[Row]:
    """Several signals in one cell spread over the empty rows below. Empty rows after `least` are left off."""
    columns = [column.name for column in section.fields]
    rows = [dict(zip(columns, (values[cell.name] for cell in row), strict=True)) for row in section.grid]
    if section.fields[0].kind == "signals":
        _spread(rows, columns[0])
    while least is not None and len(rows) > least and not any(rows[-1].values()):
        rows.pop()
    return rows


def is_struck(row: Row, section: Section, values: Mapping[str, str]) -> bool:
    """An empty row is struck out once the table has an entry or the form is signed, so none can be added."""
    begun = values.get("station_master") or any(values[cell.name] for cells in section.grid for cell in cells)
    return bool(begun) and not any(row.values())


def captioned(rows: Sequence[Row], captions: Sequence[Wording]) -> list[tuple[Wording | None, Row]]:
    """Each signal on the printed row that its description names: an advanced starter is not a starter.

    If the descriptions do not settle that, the rows stay in their order and have no captions.
    """
    filled = [row for row in rows if any(row.values())]
    placed = {_caption(row["description"], captions): row for row in filled}
    if None in placed or len(placed) < len(filled):
        return [(None, row) for row in rows]
    return [(caption, placed.get(caption, dict.fromkeys(rows[0], ""))) for caption in captions]


def _caption(description: str, captions: Sequence[Wording]) -> Wording | None:
    named = {
        len(name): each for each in captions for name in (each.en, each.hi) if bare(name) in bare(description)
    }
    return named[max(named)] if named else None


def _spread(rows: list[Row], column: str) -> None:
    for above, below in pairwise(rows):
        first, *rest = _names(above[column]) or [""]
        if rest and not any(below.values()):
            above[column], below[column] = first, ", ".join(rest)


def _names(cell: str) -> list[str]:
    """A space parts `U1 U2`, but not `SH 18` or `Up home`."""
    words = cell.replace(",", " ").split()
    if all(re.fullmatch(r"[A-Za-z]+\d\w*", word) for word in words):
        return words
    return [name for part in cell.split(",") if (name := part.strip())]
