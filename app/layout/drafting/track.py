"""Laying and lifting track. Sections and points follow from it without being asked for."""

from collections.abc import Collection, Iterable

from app.base.errors import Refused
from app.layout.drafting.drawing import OWNERS, Drawing, Item, is_provisional
from app.layout.drafting.naming import drop, numbered, referring
from app.layout.drafting.steps import Step, as_runs, end_of, node_of, read_runs, slope
from app.layout.ids import Heading, Node
from app.layout.laying import place

FIRST_POINT = 21
STUB = 3  # tiles: a spur no longer than this belongs to the section of its point


def new_section(drawing: Drawing) -> Item:
    return drawing.add("tracks", numbered(drawing, "tracks", "T"), {"tiles": "", "length": 0})


def lay(drawing: Drawing, steps: Iterable[Step]) -> None:
    fresh = [step for step in steps if step not in drawing.tiles]
    for run in as_runs(fresh):
        _lay_run(drawing, run)
    settle(drawing, {node for step in fresh for node in step})


def _lay_run(drawing: Drawing, run: list[Step]) -> None:
    """A tile at a fork or a crossing joins the section there; the rest prolongs one, or is a new one."""
    owners: dict[Step, Item] = {}
    prolonged, touched = [], []
    for n, step in enumerate(run):
        for heading in Heading:
            node = end_of(step, heading)
            if not (there := drawing.meeting(node)):
                continue
            touched.append(drawing.tiles[there[0]])
            at_the_end = n == (len(run) - 1 if heading is Heading.EAST else 0)
            if at_the_end and there == drawing.leaving(node, heading)[:1]:
                prolonged.append(touched[-1])
            else:
                owners[step] = touched[-1]
    rest = [step for step in run if step not in owners]
    if prolonged:
        owners |= dict.fromkeys(rest, min(prolonged, key=lambda each: each[0] != "tracks"))
    elif rest:
        is_stub = len(touched) == 1 and len(run) <= STUB
        owners |= dict.fromkeys(rest, touched[0] if is_stub else new_section(drawing))
    drawing.tiles.update(owners)


def settle(drawing: Drawing, nodes: Collection[Node]) -> None:
    """The track at these places has changed: what no longer fits goes, and each new fork gets a point."""
    for item, node in list(drawing.gear()):
        if node not in nodes or not drawing.has(item) or item[0] == "labels":
            continue
        if item[0] == "points" and drawing.entry(item).get("kind") != "derailing":
            if not (drawing.is_fork(node) or _is_a_slip(drawing, item, node)):
                _drop_point_end(drawing, item, node)
        elif not drawing.meeting(node) or (item[0] == "ends" and len(drawing.meeting(node)) > 1):
            drop(drawing, item)
    for node in sorted(nodes):
        if drawing.is_fork(node) and node not in drawing.standing("points"):
            _add_point(drawing, node)
    owners = set(drawing.tiles.values())
    for item in [each for group in OWNERS for each in drawing.items(group) if each not in owners]:
        drop(drawing, item)
    drawing.write_tiles()


def is_a_crossing(drawing: Drawing, node: Node) -> bool:
    west, east = ({slope(step) for step in drawing.leaving(node, heading)} for heading in Heading)
    return len(west) == 2 and west == east


def _is_a_slip(drawing: Drawing, item: Item, node: Node) -> bool:
    """It was one before this edit, too: a fork that has only now been crossed is a plain diamond."""
    return (
        is_a_crossing(drawing, node)
        and is_a_crossing(drawing.as_opened, node)
        and "B" not in drawing.entry(item)
    )


def add_slip(drawing: Drawing, section: Item) -> Item:
    nodes = sorted({node for step in drawing.steps_of(section) for node in step})
    free = (each for each in nodes if is_a_crossing(drawing, each) and each not in drawing.standing("points"))
    if (node := next(free, None)) is None:
        raise Refused("First select a track section in which two tracks cross.")
    name = numbered(drawing, "points", first=FIRST_POINT)
    return drawing.add("points", name, {"A": place(node), "crank": numbered(drawing, "points", "CH")})


def _drop_point_end(drawing: Drawing, item: Item, node: Node) -> None:
    entry, others = drawing.entry(item), [each for each in drawing.places(item) if each != node]
    if not others:
        drop(drawing, item)
        return
    entry["A"] = place(others[0])
    del entry["B"]


def _turn(drawing: Drawing, fork: Node) -> tuple[Step, Heading]:
    facing = max(Heading, key=lambda each: len(drawing.leaving(fork, each)))
    return drawing.onward(drawing.leaving(fork, facing.opposite)[0], facing)[-1], facing


def _other_end(drawing: Drawing, fork: Node) -> Node | None:
    """The fork whose turnout runs straight into this one's: the two are a crossover."""
    step, facing = _turn(drawing, fork)
    while slope(step):
        node = end_of(step, facing)
        if drawing.is_fork(node):
            return node if _turn(drawing, node)[0] == step else None
        if not (ways := drawing.onward(step, facing)):
            break
        step = ways[0]
    return None


def _add_point(drawing: Drawing, node: Node) -> None:
    other = _other_end(drawing, node)
    for entry in drawing.table("points").values():
        if node_of(entry["A"]) == other and not entry.keys() & {"B", "kind", "normal"}:
            entry["B"] = place(node)
            return
    name = numbered(drawing, "points", first=FIRST_POINT)
    drawing.add("points", name, {"A": place(node), "crank": numbered(drawing, "points", "CH")})


def lift(drawing: Drawing, steps: Iterable[Step]) -> None:
    gone = [step for step in steps if drawing.tiles.pop(step, None)]
    settle(drawing, {node for step in gone for node in step})


def _metres_a_tile(drawing: Drawing, owner: Item) -> float:
    entry = drawing.entry(owner)
    return float(entry["length"]) / len(read_runs(entry["tiles"])[0])


def _measure(drawing: Drawing, owner: Item, a_tile: float) -> None:
    entry = drawing.entry(owner)
    entry["length"] = max(1, round(a_tile * len(read_runs(entry["tiles"])[0])))


def cut(drawing: Drawing, node: Node) -> None:
    """Puts a joint here. The greater part keeps the section's name, and they share its length."""
    if not drawing.is_plain(node):
        raise Refused("A joint needs plain track on both sides.")
    if drawing.is_joint(node):
        return
    west, east = drawing.meeting(node)
    owner = drawing.tiles[west]
    if owner[0] == "neighbours":
        raise Refused("The line to a neighbour has no track sections.")
    whole, part, edge = set(drawing.steps_of(owner)), {east}, [east]
    while edge:
        near = {each for end in edge.pop() if end != node for each in drawing.meeting(end)}
        edge += (found := (near & whole) - part)
        part |= found
    if west in part:  # a ring, which one joint alone would not part
        part = {step for step in whole if step[0][0] >= node[0]}
    a_tile, new = _metres_a_tile(drawing, owner), new_section(drawing)
    lesser = min(part, whole - part, key=len)
    drawing.tiles.update(dict.fromkeys(lesser, new))
    for _, entry, key in referring(drawing, owner):
        entry[key].append(new[1])
    drawing.write_tiles()
    for each in (owner, new):
        _measure(drawing, each, a_tile)


def join(drawing: Drawing, node: Node) -> None:
    """Takes a joint out."""
    owners = sorted({drawing.tiles[step] for step in drawing.meeting(node)})
    if any(group == "neighbours" for group, _ in owners):
        raise Refused("The line to a neighbour has no track sections.")
    kept, *others = sorted(owners, key=lambda each: (not drawing.line_of(each), is_provisional(each[1])))
    metres = {step: _metres_a_tile(drawing, each) for each in owners for step in drawing.steps_of(each)}
    for other in others:
        for item, entry, key in referring(drawing, other):
            if item[0] != "lines":
                names = (kept[1] if str(each) == other[1] else each for each in entry[key])
                entry[key] = list(dict.fromkeys(names))
    drawing.tiles.update(dict.fromkeys(metres, kept))
    settle(drawing, ())
    entry = drawing.entry(kept)
    entry["length"] = max(1, round(sum(metres[step] for step in read_runs(entry["tiles"])[0])))
