"""What the station itself can tell a Station Master who is filling in a form."""

from collections.abc import Mapping
from datetime import date

from app.base.text import Text, say, tr
from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.layout.station import Station
from app.layout.writing.dates import read_date, read_time
from app.layout.writing.names import HERE
from app.layout.writing.tokens import says_none, tokens_of
from app.railway.authority import way_ahead
from app.railway.paper import Paper
from app.railway.railway import Railway
from app.railway.scene import Scene
from forms.catalogue import find_form
from forms.fields import Field
from forms.form import Form

SIGNAL_KINDS = {
    "distant": say("distant"),
    "home": say("home"),
    "routing": say("routing signal"),
    "starter": say("starter"),
    "advanced": say("advanced starter"),
    "intermediate_block": say("intermediate block signal"),
    "shunt": say("shunt signal"),
    "automatic": say("automatic"),
    "modified": say("modified semi-automatic"),
    "neighbour": say("neighbour's signal"),
    "calling_on": say("calling-on"),
}


def form_heading(scene: Scene) -> dict[str, str]:
    station, now = scene.station, scene.time_at(scene.clock.now)
    heading = {
        "railway": station.railway.en,
        "railway_hi": station.railway.hi,
        "station": station.name.en,
        "station_hi": station.name.hi,
        "date": now.date().isoformat(),
        "time": f"{now:%H:%M}",
    }
    return {name: value for name, value in heading.items() if value}


def stocked_forms(station: Station) -> list[str]:
    """Those of its rule book that its system of working can call for."""
    wanted = {name for neighbour in station.yard.neighbours for name in station.working(neighbour).forms}
    return [name for name in station.book.forms if name in wanted]


def printed_speeds(form: str, station: Station) -> dict[str, str]:
    speeds = station.book.forms[form].model_dump(exclude={"night_is_poor_view", "past_last_stop_signal"})
    fields = find_form(form).fields
    return {name: f"{speed:g}" for name, speed in speeds.items() if speed and name in fields}


def in_its_spelling(form: Form, values: Mapping[str, str]) -> dict[str, str]:
    """Dates and times as the form prints them. A speed that he has not written is left to the rule book."""
    spelt, named = dict(values), form.as_written(values)
    for name, text in values.items():
        blank = next((form.fields[each] for each in form.as_written({name: text})), None)
        kind = blank.kind if blank else None
        if kind == "date" and (day := read_date(text, date.today()).one):
            spelt[name] = day.isoformat()
        elif kind == "time" and (clock := read_time(text).one):
            spelt[name] = f"{clock:%H:%M}"
        elif blank and kind in ("date", "time", "choice"):
            spelt[name] = _option_meant(blank, text)
    cleaned = form.clean(spelt)
    return {
        name: text for name, text in cleaned.items() if name in named or form.fields[name].filled_by != "book"
    }


def _option_meant(blank: Field, text: str) -> str:
    """`Up main line` is up, and a dash or "not applicable" leaves the blank empty."""
    if any(each.answers_to(text) for each in blank.options):
        return text
    if says_none(text):
        return ""
    meant = {each.meaning for each in tokens_of(text)} & {each.value for each in blank.options}
    return meant.pop() if len(meant) == 1 else text


def read_form(
    form: Form, train: str, values: Mapping[str, str], railway: Railway
) -> tuple[Paper, dict[str, str]]:
    """With its heading and printed speeds, unless he wrote others. The crew fills its own part."""
    scene, station, journey = railway.scene, railway.scene.station, railway.traffic.journeys.get(train)
    crews = {name for name, each in form.fields.items() if each.filled_by == "crew"}
    written = form_heading(scene) | printed_speeds(form.name, station)
    written |= {name: text for name, text in values.items() if text and name not in crews}
    if written.get("station_master"):
        written = {"signed_date": written["date"], "signed_time": written["time"]} | written
    written = {name: text for name, text in written.items() if name in form.fields}
    way = way_ahead(journey, station) if journey and not form.kept_at_station else []
    printed = [name for name in written if not values.get(name)]
    return Paper(form, written, station, scene.time_at(scene.clock.now), way, printed), dict(written)


def gear_concerned(station: Station, paper: Paper) -> tuple[str, ...]:
    """The section that a form is for, and all that could keep its signals at on."""
    toward = paper.place("to_station") or paper.place("other_station")
    gear: list[str | None] = [None if toward == HERE else toward]
    for signal in (each for each in station.yard.signals.values() if each in paper.signals):
        gear += gear_behind(station, signal.id, paper.line.one)
    return tuple(dict.fromkeys(filter(None, gear)))


def gear_behind(station: Station, signal: SignalId, line: str | None = None) -> list[str]:
    """All that could keep it at on: for a move to or from that line, or for any."""
    gear: list[str] = []
    for route in station.routes_from.get(signal, ()):
        lines = (each.id for each in (route.line, route.from_line) if each)
        if line in (None, *lines) or route.neighbour:
            gear += [each.id for each in route.routing]
            gear += [*route.proved_clear, *route.all_points, *(f"LX{gate}" for gate in route.gates)]
    chain = station.chain_of.get(signal)
    if chain and (stretch := chain.stretches.get(signal)):
        gates = (f"LX{gate}" for gate in stretch.gates)
        gear += [chain.neighbour, *stretch.tracks, *stretch.overlap, *stretch.sidings, *gates]
    return gear


def describe_signal(signal: Signal, station: Station) -> Text:
    direction, kind = station.direction(signal.faces), SIGNAL_KINDS[signal.kind]
    line = station.yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
    if line:
        return say("{direction} {kind}, line {line}", direction=direction, kind=kind, line=line.id)
    return say("{direction} {kind}", direction=direction, kind=kind)


def signature(station: Station) -> str:
    return tr("SM, {station}", station=station.name)
