"""What the station itself can tell a Station Master who is filling in a form."""

from app.base.text import Text, listed, say, tr
from app.layout.gear import Signal
from app.layout.route import Route
from app.layout.station import Station
from app.railway.railway import Railway
from app.railway.scene import Scene
from app.railway.trains.journey import Journey

SIGNAL_KINDS = {
    "distant": say("distant"),
    "home": say("home"),
    "starter": say("starter"),
    "advanced": say("advanced starter"),
    "shunt": say("shunt signal"),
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
