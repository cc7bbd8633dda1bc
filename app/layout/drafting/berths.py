"""Running lines and route buttons, found from where the signals stand."""

from collections.abc import Iterator

from app.base.errors import Refused
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.fitting import STOP_SIGNALS, add_button
from app.layout.drafting.naming import numbered
from app.layout.drafting.steps import Step, end_of, node_of, slope
from app.layout.drafting.track import cut
from app.layout.ids import Heading, Node


def _stretch(drawing: Drawing, node: Node, heading: Heading) -> Iterator[Step]:
    """As far as the first point that the panel works."""
    points = [each for each in drawing.items("points") if drawing.entry(each).get("kind") != "key_locked"]
    worked = {end for each in points for end in drawing.places(each)}
    for step in drawing.straight_on(node, heading):
        yield step
        if end_of(step, heading) in worked:
            return


def add_line(drawing: Drawing, steps: list[Step], only: Heading | None = None) -> Item:
    tracks = dict.fromkeys(drawing.tiles[step][1] for step in sorted(steps))
    entry: dict[str, object] = {"tracks": list(tracks)}
    nodes = drawing.nodes
    reach = {end_of(s, way)[0] for way in Heading for s in drawing.straight_on(steps[0][0], way)}
    level = {end_of(s, way)[1] for way in Heading for s in drawing.straight_on(steps[0][0], way)}
    if reach & {nodes[0][0], nodes[-1][0]} and len(level) == 1:
        entry["main"] = True
    if only:
        entry["only"] = drawing.direction(only)
    return drawing.add("lines", numbered(drawing, "lines"), entry)


def _as_far_as_a_starter(drawing: Drawing, node: Node, heading: Heading, stretch: list[Step]) -> list[Step]:
    """Past a point only if the line runs level through it, as where a siding takes off from a loop."""
    starters, stops = drawing.posts("starter"), {at for at, _ in drawing.posts(*STOP_SIGNALS)}
    steps: list[Step] = []
    for step in drawing.straight_on(node, heading):
        is_level = not slope(step) and step[0][1] == node[1]
        if step not in stretch and (not is_level or end_of(step, heading.opposite) in stops):
            break
        if drawing.tiles[step][0] != "tracks":
            break
        steps.append(step)
        if (end_of(step, heading), heading) in starters:
            return steps
    return []


def find_lines(drawing: Drawing) -> None:
    """A berth lies between two starters. With only one, it is the section in rear, and is one-way."""
    starters = drawing.posts("starter")
    for node, faces in sorted(starters, key=lambda each: each[0][::-1]):
        back = faces.opposite
        steps = list(_stretch(drawing, node, back))
        steps = [step for step in steps if drawing.tiles[step][0] == "tracks"]
        if not steps or drawing.line_of(drawing.tiles[steps[0]]):
            continue
        if berth := _as_far_as_a_starter(drawing, node, back, steps):
            add_line(drawing, berth)
            continue
        last = steps[-1]
        whole = drawing.tiles[last] == drawing.tiles[steps[0]] and drawing.is_fork(end_of(last, back))
        if whole and len(steps) > 1 and drawing.is_plain(end_of(last, faces)):
            cut(drawing, end_of(last, faces))
        add_line(drawing, steps[:1], faces)


def add_platform(drawing: Drawing, node: Node, side: str) -> Item:
    steps = [step for step in drawing.meeting(node) if drawing.tiles[step][0] == "tracks"]
    if not steps:
        raise Refused("A platform goes beside a line. Click on the track, a little above or below it.")
    find_lines(drawing)
    line = next(filter(None, (drawing.line_of(drawing.tiles[step]) for step in steps)), None)
    item = ("lines", line) if line else add_line(drawing, steps[:1])
    drawing.entry(item)["platform"] = side
    return item


def _reached(drawing: Drawing, node: Node, heading: Heading) -> set[Node]:
    """Every place that a train can reach before it has passed another stop signal."""
    stops, seen = drawing.posts(*STOP_SIGNALS), set()
    points = drawing.table("points").values()
    sidings = {node_of(p[end]) for p in points for end in "AB" if end in p and p.get("kind") == "key_locked"}
    steps = drawing.leaving(node, heading)
    while steps:
        if (step := steps.pop()) not in seen:
            seen.add(step)
            if ((at := end_of(step, heading)), heading) not in stops:
                steps += drawing.onward(step, heading)[: 1 if at in sidings else None]
    return {end_of(step, heading) for step in seen}


def _button_among(drawing: Drawing, nodes: list[Node], name: str, short: bool = False) -> None:
    buttons = drawing.table("buttons").values()
    if any(node_of(each["at"]) in nodes and (each.get("overlap") == "short") == short for each in buttons):
        return
    busy = {node: item[0] for item, node in drawing.gear()}
    taken = drawing.standing("buttons").keys() | drawing.standing("points").keys()
    free = [(n, node) for n, node in enumerate(nodes) if drawing.is_plain(node) and node not in taken]
    middle = (len(nodes) - 1) / 2 + (1 if short else -1) * (len(nodes) > 4)
    if free:
        best = min(free, key=lambda each: (each[1] in busy, drawing.is_joint(each[1]), abs(each[0] - middle)))
        add_button(drawing, best[1], name, short)


def _up_to_a_signal(drawing: Drawing, node: Node, way: Heading, faces: Heading) -> list[Node]:
    stops, nodes = drawing.posts(*STOP_SIGNALS), []
    for step in _stretch(drawing, node, way):
        if drawing.line_of(drawing.tiles[step]) or (end_of(step, way), faces) in stops:
            break
        nodes.append(end_of(step, way))
    return nodes


def find_buttons(drawing: Drawing) -> None:
    points = drawing.table("points").values()
    traps = drawing.ends.keys() | {node_of(each["A"]) for each in points if each.get("kind") == "derailing"}
    starters = drawing.posts("starter")
    for line in drawing.items("lines"):
        steps = drawing.steps_of(line)
        if not steps:
            continue
        inside, only = [step[1] for step in steps[:-1]], drawing.entry(line).get("only")
        _button_among(drawing, inside, f"L{line[1]}")
        for node, way in ((steps[0][0], Heading.WEST), (steps[-1][1], Heading.EAST)):
            received = (node, way) in starters and only in (None, drawing.direction(way))
            beyond = _reached(drawing, node, way) if received else set()
            # With only the one overlap, the line's own button does for it.
            if beyond & traps and any((each, way) in drawing.posts(*STOP_SIGNALS) for each in beyond):
                _button_among(drawing, inside, f"L{line[1]}A", short=True)
    for node, faces in drawing.posts("advanced"):
        letter = faces.name[0]
        _button_among(drawing, [node, *_up_to_a_signal(drawing, node, faces.opposite, faces)], letter)
        _button_among(drawing, _up_to_a_signal(drawing, node, faces, faces), f"{letter}B")
    shunts = drawing.posts("shunt")
    for (node, faces), name in shunts.items():
        in_rear = drawing.leaving(node, faces.opposite)
        if not in_rear or drawing.line_of(drawing.tiles[in_rear[0]]):
            continue
        if any(way is faces and node in _reached(drawing, other, way) for other, way in shunts):
            _button_among(drawing, [node, *_up_to_a_signal(drawing, node, faces.opposite, faces)], f"{name}B")
