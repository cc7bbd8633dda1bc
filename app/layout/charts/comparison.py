"""Sets a station's own chart beside the table that follows from its layout."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from app.base.errors import BadInput
from app.base.sheet_reader import squeezed
from app.base.text import Text, listed, say, tr
from app.layout.charts.chart import Chart, ChartRow
from app.layout.charts.columns import NAMING, POINT_COLUMNS
from app.layout.charts.names import ChartNames, names_in, vocabulary
from app.layout.charts.routes import routes_meant
from app.layout.charts.table_sheet import HEADINGS, entries
from app.layout.ids import SignalId
from app.layout.route import Route
from app.layout.station import Station
from app.layout.writing.mentions import Kind

# With no column of its own, each of these may be written in one of those, or left out altogether.
MAY_STAND_IN = {
    "overlap_points": POINT_COLUMNS,
    "isolation": POINT_COLUMNS,
    "overlap_tracks": ("tracks",),
    "also_clear": ("tracks", "overlap_tracks"),
    "same_signal": ("conflicts",),
}
GEAR: dict[str, Kind] = {
    **dict.fromkeys(POINT_COLUMNS, "point"),
    **dict.fromkeys(("tracks", "overlap_tracks", "approach"), "track"),
    "gates": "gate",
    "cranks": "crank",
}
_TIME = re.compile(r"\b\d+ ?(?:s|secs?|seconds?|mins?|minutes?)\b", re.IGNORECASE)
Entries = dict[str, list[str]]


@dataclass(frozen=True)
class Comparison:
    differences: list[str]
    coverage: list[str]


def compare(station: Station, chart: Chart) -> Comparison:
    names = ChartNames(station)
    reader = _RowReader(station, chart, names)
    matched = _match(station, chart, names, reader.read)
    reader.learn(matched)
    rows = {row: (reader.read(row), _ours(station, route)) for row, route in matched.items()}
    folded = [part for part in MAY_STAND_IN if not chart.has(part) and _is_folded_in(part, rows.values())]
    differences = []
    for row in chart.rows:
        if route := matched.get(row):
            texts = _differences(route, *rows[row], folded)
        else:
            name = " ".join(filter(None, map(row.text, NAMING)))[:60]
            texts = [say("{route}: extra in the chart: the whole route", route=name)]
        differences += [str(BadInput(t.template, **t.values).at(chart.path, row.line)) for t in texts]
    found = {route.id for route in matched.values()}
    for name in (each for each in station.routes if each not in found):
        differences.append(
            str(BadInput("{route}: missing from the chart: the whole route", route=name).at(chart.path))
        )
    compared, ignored = (
        [c.heading for c in chart.columns if c.heading and bool(c.holds) is way] for way in (True, False)
    )
    coverage = [
        tr(
            "Chart: {found} of {all} routes, in the columns {names}.",
            found=len(found),
            all=len(station.routes),
            names=listed(compared),
        )
    ]
    if ignored:
        coverage.append(tr("Columns of the chart that were not compared: {names}.", names=listed(ignored)))
    return Comparison(differences, coverage)


def _ours(station: Station, route: Route) -> Entries:
    ours = entries(station, route)
    same: list[str] = [each.id for each in station.routes_from[route.entry] if each.id in route.conflicts]
    return ours | {"same_signal": same, "conflicts": [each for each in ours["conflicts"] if each not in same]}


class _RowReader:
    def __init__(self, station: Station, chart: Chart, names: ChartNames) -> None:
        self._station, self._chart, self._names = station, chart, names
        self._routes = vocabulary((name, []) for name in (*station.yard.signals, *station.routes))

    def learn(self, matched: dict[ChartRow, Route]) -> None:
        """Among its conflicts, a chart calls a route what its own row calls it."""
        for row, route in matched.items():
            for name in (
                row.text("route"),
                *(row.text("entry") + row.text(n) for n in NAMING if n != "entry"),
            ):
                if name and squeezed(name) not in self._names.lines:
                    self._routes.setdefault(squeezed(name), route.id)
        for row, route in matched.items():
            serials = (cell for column, cell in row.cells if column.is_serial)
            for number in (*([row.text("route")] if self._chart.numbers_its_routes else ()), *serials):
                if number:
                    self._routes.setdefault(squeezed(number), route.id)

    def read(self, row: ChartRow) -> Entries:
        names = self._names
        known = {
            **dict.fromkeys(("kind", "overlap"), names.sorts),
            "entry": names.signals,
            "exit": names.exits,
            "buttons": names.buttons,
        }
        theirs: Entries = {}
        for column, cell in row.cells:
            if column.holds == "conflicts":
                theirs.setdefault("conflicts", []).extend(self._conflicts(cell))
            elif column.holds in GEAR:
                gear = names.gear_in(_TIME.sub("", cell), GEAR[column.holds], column.lie)
                if column.holds == "approach":  # it is often told in words: "dead approach"
                    tracks = self._station.yard.tracks
                    gear = [each for each in gear if each in tracks or any(map(str.isdigit, each))]
                theirs.setdefault(column.holds, []).extend(gear)
            elif column.holds in known:
                words = known[column.holds]
                found = names_in(cell, words)
                if column.holds in NAMING:
                    # A line or a description in such a cell has only served to find the route.
                    found = [each for each in found if words.get(squeezed(each)) == each]
                theirs.setdefault(column.holds, []).extend(found)
        return theirs

    def _conflicts(self, cell: str) -> Iterable[str]:
        """`S1(L1, L2)` is two routes, and `S1` is all of that signal's."""
        spelt_out = re.sub(
            r"(\w{1,20}) ?\(([^()]*)\)",
            lambda m: listed(f"{m[1]}-{n.strip()}" for n in m[2].split(",")),
            cell,
        )
        for name in names_in(spelt_out, self._routes):
            routes = self._station.routes_from.get(SignalId(name))
            yield from (each.id for each in routes) if routes else (name,)


def _match(
    station: Station, chart: Chart, names: ChartNames, read: Callable[[ChartRow], Entries]
) -> dict[ChartRow, Route]:
    """Rows that could be either of two routes, as with two overlaps, take the one that they are most like."""
    choices = []
    for row, routes in routes_meant(station, chart, names):
        theirs = read(row) if len(routes) > 1 else {}
        for route in routes:
            ours = entries(station, route) if theirs else {}
            unlike = sum(len(set(theirs[each]) ^ set(ours[each])) for each in theirs if each != "conflicts")
            choices.append((len(routes) > 1, unlike, row, route))
    matched: dict[ChartRow, Route] = {}
    taken: set[Route] = set()
    for *_, row, route in sorted(choices, key=lambda each: each[:2]):
        if row not in matched and route not in taken:
            matched[row] = route
            taken.add(route)
    return matched


def _in_any(entries: Entries, columns: Iterable[str]) -> set[str]:
    return {name for column in columns for name in entries.get(column, ())}


def _is_folded_in(part: str, rows: Iterable[tuple[Entries, Entries]]) -> bool:
    """As most of the chart's rows have it."""
    votes = [
        bool(_in_any(theirs, MAY_STAND_IN[part]) & set(ours[part])) for theirs, ours in rows if ours[part]
    ]
    return 2 * sum(votes) > len(votes)


def _differences(route: Route, theirs: Entries, ours: Entries, folded: list[str]) -> list[Text]:
    texts = []
    for column, written in theirs.items():
        wanted = ours[column]
        allowed = {*wanted, *(name for part in folded if column in MAY_STAND_IN[part] for name in ours[part])}
        missing = [name for name in wanted if name not in written]
        for part in folded:
            if column == next(each for each in MAY_STAND_IN[part] if each in theirs):
                missing += [name for name in ours[part] if name not in _in_any(theirs, MAY_STAND_IN[part])]
        if column in NAMING:
            missing, allowed = [], allowed | {route.buttons[0]}
        elif column == "conflicts":
            allowed |= {route.id, *ours["same_signal"]}
        elif column == "tracks" and route.kind != "main":
            # A chart may give only what the signal proves: for calling-on, the track where the train waits.
            waits_on = (
                {route.signal.rear.track} if route.kind == "calling_on" and route.signal.rear else set()
            )
            if set(written) - waits_on == set(route.proved_clear):
                continue
        if missing:
            text = say(
                "{route}, {column}: missing from the chart: {names}",
                route=route.id,
                column=HEADINGS[column],
                names=listed(missing),
            )
            texts.append(text)
        if extra := [name for name in dict.fromkeys(written) if name not in allowed]:
            text = say(
                "{route}, {column}: extra in the chart: {names}",
                route=route.id,
                column=HEADINGS[column],
                names=listed(extra),
            )
            texts.append(text)
    return texts
