"""Fills in what follows from the track and the main signals. It changes nothing that the user has given."""

from app.layout.drafting.berths import find_buttons, find_lines
from app.layout.drafting.drawing import Drawing, Item, is_provisional
from app.layout.drafting.fitting import STOP_SIGNALS, add_neighbour, add_signal, close_end, edges, open_ends
from app.layout.drafting.naming import like, rename
from app.layout.drafting.steps import end_of, node_of
from app.layout.ids import Heading, Node

STANDING_ROOM, CALLING_ON_TRACK, BEYOND_A_SIGNAL = 720, 65, 180


def fill_in(drawing: Drawing) -> None:
    _find_neighbours(drawing)
    for node in open_ends(drawing):
        close_end(drawing, node, "dead_end")
    find_lines(drawing)
    find_buttons(drawing)
    for item in drawing.items("tracks"):
        if is_provisional(item[1]):
            name, metres = _usual(drawing, item)
            if metres and drawing.is_unmeasured(item):
                drawing.entry(item)["length"] = metres
            if name:
                rename(drawing, item, like(drawing, "tracks", name))


def _first_met(drawing: Drawing, node: Node, inward: Heading, posts: dict[tuple[Node, Heading], str]) -> str:
    """The first of these signals that faces a train coming in here, before any point."""
    for step in drawing.straight_on(node, inward):
        if name := posts.get((end_of(step, inward), inward)):
            return name
        if drawing.is_fork(end_of(step, inward)):
            break
    return ""


def _find_neighbours(drawing: Drawing) -> None:
    homes = drawing.posts("home")
    # Turned about, so that they too are met from outside.
    last_stops = {(node, way.opposite): name for (node, way), name in drawing.posts("advanced").items()}
    outermost = {node[0] for node in drawing.nodes[:1] + drawing.nodes[-1:]}
    for node, side in open_ends(drawing).items():
        signalled = _first_met(drawing, node, side.opposite, homes | last_stops)
        if signalled or (not homes and node[0] in outermost):
            neighbour = add_neighbour(drawing, node)
            if drawing.entry(neighbour)["block"] != "automatic":
                _equip_home(drawing, node, side.opposite)
    for neighbour in drawing.items("neighbours"):
        for node, side in edges(drawing, neighbour).items():
            if drawing.entry(neighbour)["block"] != "automatic":
                _add_distant(drawing, node, side.opposite)


def _equip_home(drawing: Drawing, edge: Node, inward: Heading) -> None:
    if name := _first_met(drawing, edge, inward, drawing.posts("home")):
        entry = drawing.table("signals")[name]
        if drawing.tiles[drawing.leaving(node_of(entry["at"]), inward.opposite)[0]][0] == "tracks":
            entry.setdefault("calling_on", like(drawing, "signals", "C" + name.lstrip("S")))


def _add_distant(drawing: Drawing, edge: Node, inward: Heading) -> None:
    distants = drawing.posts("distant")
    warned = (edge, inward) in distants or _first_met(drawing, edge, inward, distants)
    if not warned and _first_met(drawing, edge, inward, drawing.posts("home")):
        add_signal(drawing, edge, inward, "distant")


def _usual(drawing: Drawing, section: Item) -> tuple[str, int | None]:
    """The name that a section in this place usually has, and its usual length."""
    steps = drawing.steps_of(section)
    if line := drawing.line_of(section):
        tracks = drawing.table("lines")[line]["tracks"]
        number = str(tracks.index(section[1]) + 1) if len(tracks) > 1 else ""
        return f"L{line}T{number}", STANDING_ROOM // len(tracks)
    nodes = {node for step in steps for node in step}
    for name, point in drawing.table("points").items():
        for end in "AB":
            if end in point and node_of(point[end]) in nodes:
                return f"{name}{end if 'B' in point else ''}T", None
    posts, signals = drawing.posts(*STOP_SIGNALS), drawing.table("signals")
    for way in Heading:
        for step in steps:
            signal = signals.get(posts.get((end_of(step, way), way), ""), {})
            if signal.get("calling_on"):
                return f"{signal['calling_on']}T", CALLING_ON_TRACK
    entered = [posts.get((end_of(step, way.opposite), way)) for step in steps for way in Heading]
    if name := next(filter(None, entered), ""):
        return f"{name}T", BEYOND_A_SIGNAL
    return "", None
