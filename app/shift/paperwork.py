"""What the station itself can tell a Station Master who is filling in a form."""

from collections.abc import Mapping

from app.base.text import Text, listed, say, tr
from app.layout.gear import Signal
from app.layout.route import Route
from app.layout.station import Station
from app.railway.authority import station_named
from app.railway.railway import Railway
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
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
    automatic = any(each.is_automatic for each in station.yard.neighbours.values())
    return [name for name in station.book.forms if automatic or ("912" not in name and name != "T/B 602")]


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
            gear += [chain.neighbour, *stretch.tracks, *stretch.overlap, *stretch.sidings]
    return tuple(dict.fromkeys(filter(None, gear)))


def describe_signal(signal: Signal, scene: Scene) -> Text:
    direction, kind = scene.direction(signal.faces), SIGNAL_KINDS[signal.kind]
    line = scene.station.yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
    if line:
        return say("{direction} {kind}, line {line}", direction=direction, kind=kind, line=line.id)
    return say("{direction} {kind}", direction=direction, kind=kind)


def route_as_set(signal: Signal, railway: Railway) -> Route | None:
    """The route from this signal for which the panel shows the points lying."""
    routes = [each for each in railway.scene.station.routes_from[signal.id] if each.kind == "main"]
    sent = railway.interlocking.points.sent
    lying = [route for route in routes if all(sent[point] == lie for point, lie in route.points.items())]
    return lying[0] if lying else routes[0] if len(routes) == 1 else None


def suggested_authority(journey: Journey, railway: Railway) -> dict[str, str]:
    scene, train, signal = railway.scene, journey.train, journey.driver.next_signal()
    values = {"train": train.number, "direction": "up" if train.heading is scene.station.up else "down"}
    if signal is None:
        return values
    values |= {"signal": signal.id, "description": str(describe_signal(signal, scene))}
    values["movement"] = "reception" if signal.kind == "home" else "despatch"
    if route := route_as_set(signal, railway):
        line = route.line or route.from_line
        values |= {"points": listed(route.points), "line": line.id if line else ""}
        values["gates"] = listed(gate for section in route.sections for gate in section.gates)
    return values


def form_choices(station: Station, scene: Scene) -> dict[str, list[str]]:
    """Lists from which every cell of a signal table can be picked with the mouse."""
    signals = [each for each in station.yard.signals.values() if each.has_button]
    return {
        "signal": [each.id for each in signals],
        "description": [str(describe_signal(each, scene)) for each in signals],
        "points": sorted({listed(route.points) for route in station.routes.values() if route.points}),
        "gates": [gate.id for gate in station.yard.gates.values() if gate.button],
        "line": list(station.yard.lines),
    }


def signature(station: Station) -> str:
    return tr("SM, {station}", station=station.name)
