"""What is selected, and moving, mirroring, copying and deleting it."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass

from app.base.errors import Refused
from app.layout.drafting.drawing import OWNERS, PLACE_KEYS, Drawing, Item
from app.layout.drafting.fitting import close_end, joint_for
from app.layout.drafting.naming import drop, like, rename, taken
from app.layout.drafting.steps import Step, node_of, steps_through
from app.layout.drafting.track import lift, settle
from app.layout.ids import Node
from app.layout.laying import place

OTHER = {"up": "down", "down": "up", "above": "below", "below": "above"}


@dataclass(frozen=True)
class Selection:
    steps: frozenset[Step] = frozenset()
    items: frozenset[Item] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.steps or self.items)

    def __or__(self, other: "Selection") -> "Selection":
        return Selection(self.steps | other.steps, self.items | other.items)


def only(drawing: Drawing, item: Item) -> Selection:
    return Selection(frozenset(drawing.steps_of(item) if item[0] in OWNERS else ()), frozenset([item]))


def within(drawing: Drawing, one: Node, other: Node) -> Selection:
    def inside(node: Node) -> bool:
        return all(min(a, b) <= n <= max(a, b) for n, a, b in zip(node, one, other, strict=True))

    steps = frozenset(step for step in drawing.tiles if all(map(inside, step)))
    gear = (item for item, _ in drawing.gear() if all(map(inside, drawing.places(item))))
    return Selection(steps, frozenset(gear))


def _carried(drawing: Drawing, chosen: Selection) -> set[tuple[Item, Node]]:
    """The chosen gear, and whatever stands wholly on the chosen track."""
    return {
        (item, node)
        for item, node in drawing.gear()
        if item in chosen.items or ((there := drawing.meeting(node)) and chosen.steps.issuperset(there))
    }


def _whole_lines(drawing: Drawing, chosen: Selection) -> list[Item]:
    return [each for each in drawing.items("lines") if chosen.steps.issuperset(drawing.steps_of(each))]


def corners(drawing: Drawing, chosen: Selection) -> tuple[Node, Node]:
    nodes = [node for step in chosen.steps for node in step] + [at for _, at in _carried(drawing, chosen)]
    if not nodes:
        raise Refused("First select something on the grid.")
    xs, ys = zip(*nodes, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _carry(drawing: Drawing, chosen: Selection, to: Callable[[Node], Node]) -> Selection:
    if any(min(to(corner)) < 0 for corner in corners(drawing, chosen)):
        raise Refused("That would be off the grid. Select everything, and move it right or down first.")
    moved = {step: (min(map(to, step)), max(map(to, step))) for step in chosen.steps}
    if any(step in drawing.tiles and step not in moved for step in moved.values()):
        raise Refused("There is already track there.")
    carried, ends = _carried(drawing, chosen), drawing.ends
    owners = {new: drawing.tiles.pop(old) for old, new in moved.items()}
    drawing.measured = drawing.measured - moved.keys() | {moved[s] for s in drawing.measured & moved.keys()}
    drawing.tiles.update(owners)
    for item in {item for item, _ in carried if item[0] != "ends"}:
        entry = drawing.entry(item)
        keys = [key for key in PLACE_KEYS if key in entry and (item, node_of(entry[key])) in carried]
        entry.update({key: place(to(node_of(entry[key]))) for key in keys})
    for kind in set(ends.values()):
        nodes = map(node_of, drawing.data["ends"][kind])
        drawing.data["ends"][kind] = [
            place(to(n) if (("ends", place(n)), n) in carried else n) for n in nodes
        ]
    drawing.write_tiles()
    items = (("ends", place(to(node_of(name)))) if g == "ends" else (g, name) for g, name in chosen.items)
    return Selection(frozenset(owners), frozenset(items))


def move(drawing: Drawing, chosen: Selection, by: Node) -> Selection:
    signals = [] if chosen.steps else sorted(item for item in chosen.items if item[0] == "signals")
    were = [drawing.places(each)[0] for each in signals]
    moved = _carry(drawing, chosen, lambda node: (node[0] + by[0], node[1] + by[1]))
    for signal, was in zip(signals, were, strict=True):
        if drawing.entry(signal)["kind"] != "distant" and not by[1]:
            _slide_joint(drawing, was, drawing.places(signal)[0])
        joint_for(drawing, signal)
    return moved


def _slide_joint(drawing: Drawing, was: Node, now: Node) -> None:
    """A signal that is moved along its line takes its joint with it."""
    between = list(steps_through([was, now]))
    if was in drawing.standing("signals") or not all(drawing.is_plain(n) for step in between for n in step):
        return
    behind = next(step for step in drawing.meeting(was) if step not in between)
    owners = {drawing.tiles.get(step) for step in (*between, *drawing.meeting(now))}
    if len(owners) == 1 and None not in owners:
        drawing.tiles.update(dict.fromkeys(between, drawing.tiles[behind]))
        drawing.write_tiles()


def mirror(drawing: Drawing, chosen: Selection, sideways: bool) -> Selection:
    (left, top), (right, bottom) = corners(drawing, chosen)
    turned = _whole_lines(drawing, chosen) + [item for item, _ in _carried(drawing, chosen)]
    for entry in (drawing.entry(item) for item in turned if item[0] in ("lines", "signals")):
        entry.update(
            {k: OTHER[entry[k]] for k in entry.keys() & ({"faces", "only"} if sideways else {"platform"})}
        )
    if sideways:
        return _carry(drawing, chosen, lambda node: (left + right - node[0], node[1]))
    return _carry(drawing, chosen, lambda node: (node[0], top + bottom - node[1]))


def delete(drawing: Drawing, chosen: Selection) -> None:
    for item in sorted(chosen.items, key=lambda each: (len(each[1]), each), reverse=True):
        if item[0] not in ("station", "settings", *OWNERS) and drawing.has(item):
            drop(drawing, item)
    lift(drawing, chosen.steps)


def keep_only(drawing: Drawing, chosen: Selection) -> None:
    """Cuts a drawing down to what is to be copied."""
    corners(drawing, chosen)
    carried, lines = _carried(drawing, chosen), _whole_lines(drawing, chosen)
    for item, node in list(drawing.gear()):
        if (item, node) not in carried and drawing.has(item):
            drop(drawing, item)
    for item in set(drawing.items("lines")).difference(lines):
        drop(drawing, item)
    drawing.tiles = {step: owner for step, owner in drawing.tiles.items() if step in chosen.steps}
    settle(drawing, ())
    drawing.data.pop("conditions", None)
    drawing.data.pop("settings", None)


def paste(drawing: Drawing, piece: Drawing, at: Node) -> Selection:
    """With its top left corner here. Whatever would share an id with something gets the next free one."""
    everything = Selection(frozenset(piece.tiles), frozenset(item for item, _ in piece.gear()))
    (left, top), _ = corners(piece, everything)
    _carry(piece, everything, lambda node: (node[0] - left + at[0], node[1] - top + at[1]))
    if piece.tiles.keys() & drawing.tiles.keys():
        raise Refused("There is already track there.")
    added: list[Item] = []
    for group in (
        "neighbours",
        "tracks",
        "lines",
        "points",
        "signals",
        "buttons",
        "knobs",
        "gates",
        "halts",
        "labels",
    ):
        for item in piece.items(group):
            name = item[1]
            while name.upper() in taken(drawing, group) or (
                name != item[1] and name.upper() in taken(piece, group)
            ):
                name = like(piece, group, like(drawing, group, name))
            entry = deepcopy(piece.entry(rename(piece, item, name)))
            added.append(drawing.add(group, name, entry))
            for key in entry.keys() & {"calling_on", "crank"}:
                entry[key] = like(drawing, group, str(entry.pop(key)))
            if group == "signals":
                entry["faces"] = drawing.direction(piece.heading(entry["faces"]))
    drawing.tiles.update(piece.tiles)
    drawing.measured |= piece.measured
    added += [close_end(drawing, n, kind) for n, kind in piece.ends.items() if len(drawing.meeting(n)) == 1]
    settle(drawing, {node for step in piece.tiles for node in step})
    if not piece.tiles:
        for signal in (each for each in added if each[0] == "signals"):
            joint_for(drawing, signal)
    return Selection(frozenset(piece.tiles), frozenset(filter(drawing.has, added)))
