"""Which route a row of a chart is about."""

import re
from collections.abc import Iterator

from app.base.sheet_reader import squeezed
from app.layout.charts.chart import Chart, ChartRow
from app.layout.charts.names import ChartNames, names_in
from app.layout.ids import SignalId
from app.layout.route import Route
from app.layout.station import Station


def routes_meant(station: Station, chart: Chart, names: ChartNames) -> Iterator[tuple[ChartRow, list[Route]]]:
    """By the route's name; else by its signal, with its button, its exit or its line."""
    by_name = {squeezed(name): route for name, route in station.routes.items()}
    by_buttons = {frozenset(route.buttons): route for route in station.routes.values()}
    for row in chart.rows:
        named = by_name.get(squeezed(row.text("route")))
        named = named or by_name.get(squeezed(row.text("entry") + row.text("route")))
        naming = ("exit", "buttons") if chart.numbers_its_routes else ("route", "exit", "buttons")
        entry = _entry(station, row, names, naming)
        pressed = set(names_in(row.text("buttons"), names.buttons))
        if entry and station.yard.signals[entry].below:
            pressed.add("COGGN")  # a chart may give only the signal's button and the route's
        named = named or by_buttons.get(frozenset(pressed))
        where = ", ".join(map(row.text, naming))
        yield row, [named] if named else _described(station, entry, where, names)


def _described(station: Station, entry: SignalId | None, where: str, names: ChartNames) -> list[Route]:
    routes = station.routes_from[entry] if entry else []
    runs = {squeezed(each) for each in _runs_of_words(where)}
    if not runs - {squeezed(entry or "")}:
        return routes
    buttons = {names.buttons[each] for each in runs if each in names.buttons}
    exits = {names.exits[each] for each in runs if each in names.exits}
    lines = {names.lines[each] for each in runs if each in names.lines}
    # L1 may be the line as well as one of its two buttons.
    return [
        r for r in routes if r.buttons[-1] in buttons or r.exit in exits or (r.line and r.line.id in lines)
    ]


def _runs_of_words(text: str) -> Iterator[str]:
    words = re.findall(r"[^-–>→_()\s,;+]+", text[:300])
    for at, word in enumerate(words):
        # The 1 of "S 1" is no line.
        if not (word.isdecimal() and at and words[at - 1].upper() in ("S", "SH", "C")):
            yield word
        yield from (" ".join(words[at : at + length]) for length in (2, 3))


def _entry(station: Station, row: ChartRow, names: ChartNames, naming: tuple[str, ...]) -> SignalId | None:
    for holds in ("entry", *(each for each in naming if each != "exit")):
        for words in _runs_of_words(row.text(holds)):
            if name := names.signals.get(squeezed(words)):
                signal = station.yard.signals[SignalId(name)]
                calling_on = "coggn" in squeezed(row.text("buttons"))
                calling_on |= "calling_on" in names_in(row.text("kind"), names.sorts)
                return signal.calling_on if calling_on and signal.calling_on else signal.id
    return None
