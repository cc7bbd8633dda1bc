"""His form with each slip put right, and all else left in his own words."""

from collections.abc import Mapping, Sequence

from app.layout.ids import SignalId
from app.layout.station import Station
from app.railway.paper import Paper
from app.shift.paperwork import describe_signal
from app.training.examiner.blanks.occasion import NIL, ROAD, Slip

TABLE = ("signal", "description", "points", "gates")
Cells = dict[str, str]  # one row, by column


def corrected(
    paper: Paper, values: Mapping[str, str], slips: Sequence[Slip], station: Station
) -> dict[str, str]:
    fields = paper.form.fields
    # These are found across the whole table, and name a column rather than a cell.
    across = [
        each
        for each in slips
        if "signal" in fields and each.part == ROAD and (each.beside or each.blank in ("signal", "points"))
    ]
    right = dict(values) | {each.blank: each.right for each in slips if each not in across}
    if across:
        rows = _rows(paper, right, across, station)
        for column in TABLE:
            cells = list(paper.cells(column))
            texts = [row.get(column, "") for row in rows]
            for place, cell in enumerate(cells):
                right[cell] = ", ".join(filter(None, texts[place : None if cell == cells[-1] else place + 1]))
    return {name: text for name, text in right.items() if text and name in fields}


def _rows(paper: Paper, values: Mapping[str, str], slips: Sequence[Slip], station: Station) -> list[Cells]:
    """One for each signal that belongs on the form, then any of his that name no signal."""
    his: dict[str, Cells] = {}
    loose = []
    for row in paper.rows:
        cells = {column: values.get(f"{column}{row.number}", "") for column in TABLE}
        if not cells["signal"]:
            loose.append(cells)
        for place, name in enumerate(row.signals.found):
            alone = len(row.signals.found) == 1
            his.setdefault(name, cells if alone else ({} if place else cells) | {"signal": name})
    listing = next((each.right for each in slips if each.blank == "signal"), None)
    names = list(his) if listing is None else [each for each in listing.split(", ") if each != NIL]
    rows = {name: his.get(name) or _new_row(name, station) for name in names}
    for slip in slips:
        if slip.beside:
            rows.setdefault(slip.beside, _new_row(slip.beside, station))[slip.blank] = slip.right
    table = [*rows.values(), *loose] or [{}]
    if points := next((each.right for each in slips if each.blank == "points"), None):
        for place, cells in enumerate(table):
            cells["points"] = "" if place else points
    return table


def _new_row(name: str, station: Station) -> Cells:
    return {
        "signal": name,
        "description": str(describe_signal(station.yard.signals[SignalId(name)], station)),
    }
