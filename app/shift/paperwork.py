"""What the station itself can tell a Station Master who is filling in a form."""

from collections.abc import Mapping

from app.base.text import Text, say, tr
from app.layout.gear import Signal
from app.layout.station import Station
from app.railway.authority import station_named
from app.railway.scene import Scene
from forms.catalogue import find_form

SIGNAL_KINDS = {
    "distant": say("distant"),
    "home": say("home"),
    "starter": say("starter"),
    "advanced": say("advanced starter"),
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


def gear_concerned(station: Station, values: Mapping[str, str], signals: list[str]) -> tuple[str, ...]:
    """The section that a form is for, and all that could keep its signals at on."""
    gear: list[str | None] = [
        station_named(values.get("to_station") or values.get("other_station", ""), station)
    ]
    for signal in station.yard.signals.values():
        if signal.id.upper() not in signals:
            continue
        for route in station.routes_from[signal.id]:
            if (
                values.get("line") in (None, *(line.id for line in (route.line, route.from_line) if line))
                or route.neighbour
            ):
                gear += [*route.proved_clear, *route.all_points, *(f"LX{gate}" for gate in route.gates)]
        chain = station.chain_of.get(signal.id)
        if chain and (stretch := chain.stretches.get(signal.id)):
            gear += [
                chain.neighbour,
                *stretch.tracks,
                *stretch.overlap,
                *stretch.sidings,
                *(f"LX{gate}" for gate in stretch.gates),
            ]
    return tuple(dict.fromkeys(filter(None, gear)))


def describe_signal(signal: Signal, station: Station) -> Text:
    direction, kind = station.direction(signal.faces), SIGNAL_KINDS[signal.kind]
    line = station.yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
    if line:
        return say("{direction} {kind}, line {line}", direction=direction, kind=kind, line=line.id)
    return say("{direction} {kind}", direction=direction, kind=kind)


def signature(station: Station) -> str:
    return tr("SM, {station}", station=station.name)
