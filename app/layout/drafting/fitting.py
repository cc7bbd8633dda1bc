"""Standing gear on the track, each piece with a name of its own."""

from itertools import islice, takewhile

from app.base.errors import Refused
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.naming import drop, like, numbered
from app.layout.drafting.steps import Step, end_of
from app.layout.drafting.track import FIRST_POINT, cut, settle
from app.layout.ids import Heading, Node
from app.layout.laying import place

SIGNAL_PREFIXES = {"distant": "A", "shunt": "SH", "neighbour": "N"}
STOP_SIGNALS = ("home", "starter", "advanced", "automatic", "modified", "neighbour")
APPROACH_METRES, NEIGHBOUR_KM = 935, 10
NEIGHBOURS = {
    Heading.WEST: ("west", ["West station", "पश्चिमी स्टेशन"]),
    Heading.EAST: ("east", ["East station", "पूर्वी स्टेशन"]),
}
ROWS_APART = (-4, -3, -2, 2, 3, 4)  # the two lines of a double line
LABEL, HALT = ["Label", "लेबल"], ["Halt", "हॉल्ट"]


def _need_plain(drawing: Drawing, node: Node) -> None:
    if not drawing.is_plain(node) or node in drawing.standing("points"):
        raise Refused("This goes on plain track, clear of points and of the ends of the line.")


def add_signal(drawing: Drawing, node: Node, faces: Heading, kind: str) -> Item:
    """Up signals get odd numbers, and Down signals even."""
    if kind != "distant" or len(drawing.meeting(node)) != 1:
        _need_plain(drawing, node)
    if other := drawing.posts(*(STOP_SIGNALS if kind in STOP_SIGNALS else (kind,))).get((node, faces)):
        raise Refused("{other} already stands there", other=other)
    direction = drawing.direction(faces)
    prefix = SIGNAL_PREFIXES.get(kind, "S")
    if kind in ("automatic", "modified"):
        prefix = direction[0].upper()
    name = numbered(drawing, "signals", prefix, 1 if direction == "up" else 2, 2)
    item = drawing.add("signals", name, {"kind": kind, "at": place(node), "faces": direction})
    joint_for(drawing, item)
    return item


def joint_for(drawing: Drawing, signal: Item) -> None:
    entry, (node,) = drawing.entry(signal), drawing.places(signal)
    is_stop_board = entry["kind"] == "shunt" and entry.get("fixed")
    if entry["kind"] == "distant" or is_stop_board or not drawing.is_plain(node) or drawing.is_joint(node):
        return
    cut(drawing, node)
    ahead = drawing.tiles[drawing.leaving(node, drawing.heading(entry["faces"]))[0]]
    if entry["kind"] == "starter" and (line := drawing.line_of(ahead)):
        drawing.table("lines")[line]["tracks"].remove(ahead[1])  # a berth ends at its starter


def add_button(drawing: Drawing, node: Node, name: str = "", short: bool = False) -> Item:
    if other := drawing.standing("buttons").get(node):
        raise Refused("{other} already stands there", other=other[0])
    entry = {"at": place(node)} | ({"overlap": "short"} if short else {})
    return drawing.add("buttons", like(drawing, "buttons", name or "B1"), entry)


def place_button(drawing: Drawing, node: Node) -> Item:
    """A line's second button chooses its short overlap."""
    _need_plain(drawing, node)
    line = drawing.line_of(drawing.tiles[drawing.meeting(node)[0]])
    if line is None:
        return add_button(drawing, node)
    second = any(step[1] in drawing.standing("buttons") for step in drawing.steps_of(("lines", line)))
    return add_button(drawing, node, f"L{line}{'A' * second}", second)


def add_gate(drawing: Drawing, node: Node) -> Item:
    _need_plain(drawing, node)
    if other := drawing.standing("gates").get(node):
        raise Refused("{other} already stands there", other=other[0])
    return drawing.add("gates", numbered(drawing, "gates"), {"at": place(node)})


def add_derailer(drawing: Drawing, node: Node) -> Item:
    _need_plain(drawing, node)
    entry = {"A": place(node), "kind": "derailing", "crank": numbered(drawing, "points", "CH")}
    return drawing.add("points", numbered(drawing, "points", first=FIRST_POINT), entry)


def add_label(drawing: Drawing, node: Node) -> Item:
    return drawing.add("labels", numbered(drawing, "labels"), {"text": list(LABEL), "at": place(node)})


def close_end(drawing: Drawing, node: Node, kind: str) -> Item:
    if len(drawing.meeting(node)) != 1:
        raise Refused("This goes where a track ends.")
    item = "ends", place(node)
    if drawing.ends.get(node) == kind:
        return item
    drop(drawing, item)
    drawing.data.setdefault("ends", {}).setdefault(kind, []).append(place(node))
    return item


def open_ends(drawing: Drawing) -> dict[Node, Heading]:
    """Each end that is neither closed nor leads to a neighbour, with the way that it points."""
    closed, found = drawing.ends, {}
    for node in drawing.nodes:
        steps = drawing.meeting(node)
        if len(steps) == 1 and node not in closed and drawing.tiles[steps[0]][0] == "tracks":
            found[node] = Heading.EAST if steps[0][1] == node else Heading.WEST
    return found


def edges(drawing: Drawing, neighbour: Item) -> dict[Node, Heading]:
    ends = ((end_of(step, side), side) for step in drawing.steps_of(neighbour) for side in Heading)
    return {node: side for node, side in ends if not drawing.leaving(node, side)}


def _approach(drawing: Drawing, node: Node, inward: Heading) -> list[Step]:
    """Up to one tile short of the first signal or joint; that tile stays, as a home's calling-on track."""
    plain = takewhile(lambda step: drawing.is_plain(end_of(step, inward)), drawing.straight_on(node, inward))
    steps = list(islice(plain, 8))
    joint = next((n for n, step in enumerate(steps) if drawing.is_joint(end_of(step, inward))), None)
    return steps[:2] if joint is None else steps[: max(joint, 1)]


def _is_signalled_both_ways(drawing: Drawing, edge: Node, side: Heading) -> bool:
    """Then it is a single line of its own, as at a junction."""
    nodes = (end_of(step, side.opposite) for step in drawing.straight_on(edge, side.opposite))
    homes, last_stops = drawing.posts("home"), drawing.posts("advanced")
    outside = list(takewhile(drawing.is_plain, nodes))
    return any((n, side.opposite) in homes for n in outside) and any((n, side) in last_stops for n in outside)


def add_neighbour(drawing: Drawing, node: Node) -> Item:
    """A second line on the same side, close to the first, makes the section double line."""
    if len(drawing.meeting(node)) != 1:
        raise Refused("This goes where a track ends.")
    if (item := drawing.tiles[drawing.meeting(node)[0]])[0] == "neighbours":
        return item
    side = Heading.EAST if drawing.leaving(node, Heading.WEST) else Heading.WEST
    if not (steps := _approach(drawing, node, side.opposite)):
        raise Refused("The line to a neighbour needs two tiles of plain track.")
    drop(drawing, ("ends", place(node)))
    for item in () if _is_signalled_both_ways(drawing, node, side) else drawing.items("neighbours"):
        if list(edges(drawing, item).items()) in ([((node[0], node[1] + n), side)] for n in ROWS_APART):
            if drawing.entry(item)["block"] != "automatic":
                drawing.entry(item)["block"] = "lock_and_block"
            break
    else:
        name, names = NEIGHBOURS[side]
        here = drawing.table("station")["km"]
        km = round(max(0, here + side * NEIGHBOUR_KM), 3)
        free = like(drawing, "neighbours", name)
        names = [f"{each} {free.removeprefix(name)}".strip() for each in names]  # a junction has two
        entry = {"name": names, "km": km, "block": "ufsbi", "tiles": "", "length": APPROACH_METRES}
        item = drawing.add("neighbours", free, entry)
    drawing.tiles.update(dict.fromkeys(steps, item))
    settle(drawing, ())
    return item
