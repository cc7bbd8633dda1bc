"""The control table: the derived routes, the layout's local conditions, and the conflicts between them."""

from dataclasses import replace

from app.base.key_faults import KeyFault, KeyPath
from app.layout.automatic import tracks_beyond
from app.layout.conflicts import derive_conflicts
from app.layout.derive import derive_routes
from app.layout.gear import Yard
from app.layout.ids import GateId, PointId, RouteId
from app.layout.route import Route
from app.layout.schema import ConditionTable, LayoutFile
from app.layout.yard import known_tracks


def build_table(file: LayoutFile, yard: Yard) -> dict[RouteId, Route]:
    routes = {name: _with_overlap(route, yard, file) for name, route in derive_routes(yard).items()}
    added: list[tuple[RouteId, RouteId]] = []
    for number, condition in enumerate(file.conditions):
        key, name = ("conditions", number), RouteId(condition.route)
        for each in (condition.route, *condition.conflicts):
            if each not in routes:
                raise KeyFault(key, "there is no route {name}", name=each)
        routes[name] = _with_condition(file, yard, key, routes[name], condition)
        added += [(name, RouteId(other)) for other in condition.conflicts if other != name]
    conflicts = derive_conflicts(routes)
    for one, other in added:
        conflicts[one].add(other)
        conflicts[other].add(one)
    return {name: replace(route, conflicts=frozenset(conflicts[name])) for name, route in routes.items()}


def _with_overlap(route: Route, yard: Yard, file: LayoutFile) -> Route:
    """Before an automatic or intermediate block signal, it proves an adequate distance (GR 9.01, 9.06)."""
    ahead = route.ahead
    if ahead and ahead.kind == "intermediate_block" and route.kind == "main":
        return replace(route, also_clear=tracks_beyond(yard, ahead, file.settings.intermediate_overlap))
    toward = yard.section_of.get(ahead.ahead) if ahead else None
    if (
        not (ahead and toward and yard.neighbours[toward].has_automatic_signals)
        or route.kind != "main"
        or route.overlap
    ):
        return route
    if len(yard.neighbours[toward].edges) > 1:
        return replace(route, also_clear=tracks_beyond(yard, ahead, file.settings.automatic_overlap))
    if ahead.kind == "neighbour":
        return replace(route, also_clear=tracks_beyond(yard, ahead, file.settings.single_line_overlap))
    return route


def _with_condition(
    file: LayoutFile, yard: Yard, key: KeyPath, route: Route, condition: ConditionTable
) -> Route:
    points = {PointId(name): lie for name, lie in condition.points.items()}
    for point, lie in points.items():
        if point not in yard.points:
            raise KeyFault(key, "there is no point {name}", name=point)
        if route.all_points.get(point, lie) != lie:
            raise KeyFault(
                key,
                "{route} needs point {point} the other way; a local condition can only add to a row",
                route=route.id,
                point=point,
            )
    gates = tuple(map(GateId, condition.gates))
    for gate in gates:
        if gate not in yard.gates or not yard.gates[gate].button:
            raise KeyFault(key, "there is no interlocked gate {name} on the panel", name=gate)
    # On the last section, so that the condition holds until the whole route is released.
    *rest, last = route.sections
    last = replace(last, isolation={**last.isolation, **points}, gates=last.gates + gates)
    return replace(
        route,
        sections=(*rest, last),
        also_clear=route.also_clear + known_tracks(file, key, condition.tracks),
        reasons=(*route.reasons, condition.reason),
    )
