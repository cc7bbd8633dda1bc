"""After a train: clamps off, points against the occupied line, gates open to the road."""

from app.base.text import say
from app.layout.gear import Signal
from app.layout.ids import PointId
from app.shift.commands import Call, Press
from app.training.model.sight import Advice, Duties, Sight


def tidying_duties(sight: Sight, gates_wanted: bool) -> Duties:
    routes = sight.routes_set()
    for point in sorted(sight.notes.clamped):
        asked = sight.notes.said("pointsman", "unclamp", point) is not None
        if not (asked or sight.panel.points[PointId(point)].locked):
            text = say("The train has passed. Have the clamp taken off point {point}.", point=point)
            yield Advice(text, Call("pointsman", "unclamp", (point,)))
    for section in sight.station.block_sections.values():
        if section.home:
            yield from _set_points(sight, section.home)
    for name, state in sight.panel.gates.items():
        gate = sight.station.yard.gates[name]
        assert gate.track is not None and gate.button is not None
        held = any(name in route.gates and sight.notes.routes[route.id] == "called" for route in routes)
        if state == "locked" and not (held or gates_wanted) and sight.panel.tracks[gate.track] == "dark":
            text = say("Give gate {gate} its key back, so that the road can open.", gate=name)
            yield Advice(text, Press((gate.button, "GBN")))


def _set_points(sight: Sight, home: Signal) -> Duties:
    """Normal when the main line is clear; else for a line that is."""
    lying = {point: view.position for point, view in sight.panel.points.items()}
    routes = [route for route in sight.station.routes_from[home.id] if route.kind == "main" and route.line]
    now = next((r for r in routes if all(lying[p] == lie for p, lie in r.points.items())), None)
    blocked = now is not None and now.line is not None and not sight.is_clear(now.line)
    if blocked and not any(
        train.standing and now and now.line and train.on_line == now.line.id for train in sight.trains
    ):
        return
    clear = [route for route in routes if route.line and sight.is_clear(route.line)]
    best = min(clear, key=lambda route: list(route.points.values()).count("R"), default=None)
    if best is None or not (blocked or (best.line and best.line.main)):
        return
    wrong = [point for point, lie in best.points.items() if lying[point] != lie]
    others = {point for route in routes for point in route.points} - set(best.points)
    wrong += [point for point in sorted(others) if lying[point] == "R" and not blocked]
    if wrong and all(map(sight.can_throw, wrong)):
        if blocked:
            text = say("Set point {point} against the occupied line.", point=wrong[0])
        else:
            text = say("Put point {point} back to normal.", point=wrong[0])
        yield Advice(text, Press((wrong[0], "WWN")), "GR 3.38" if blocked else "SWR 6.6")
