"""Ids: finding a free one, changing one, and dropping one with all that refers to it."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, count

from app.base.errors import Refused
from app.layout.buttons import GROUP_BUTTONS
from app.layout.drafting.drawing import Drawing, Entry, Item
from app.layout.drafting.steps import node_of
from app.layout.yard import STAFF

ONE_NAMESPACE = ("neighbours", "tracks", "points", "signals", "buttons", "knobs")
# For each kind of thing, the tables and keys that name one.
REFERENCES = {
    "tracks": (("lines", "tracks"), ("signals", "approach"), ("conditions", "tracks")),
    "signals": (("knobs", "signal"), ("signals", "to")),
    "neighbours": (("gates", "toward"), ("halts", "toward")),
    "gates": (("conditions", "gates"),),
    "points": (("conditions", "points"),),
}


def taken(drawing: Drawing, group: str) -> set[str]:
    if group not in ONE_NAMESPACE:
        return {name.upper() for name in drawing.table(group)}
    names = [*GROUP_BUTTONS, *STAFF, *(name for each in ONE_NAMESPACE for name in drawing.table(each))]
    names += [str(each.get("calling_on", "")) for each in drawing.table("signals").values()]
    names += [str(each.get("crank", "")) for each in drawing.table("points").values()]
    return {name.upper() for name in names}


def first_free(drawing: Drawing, group: str, wishes: Iterable[str]) -> str:
    used = taken(drawing, group)
    return next(each for each in wishes if each.upper() not in used)


def numbered(drawing: Drawing, group: str, prefix: str = "", first: int = 1, step: int = 1) -> str:
    return first_free(drawing, group, (f"{prefix}{n}" for n in count(first, step)))


def like(drawing: Drawing, group: str, wish: str) -> str:
    """This id if it is free; else the same with its number counted on."""
    parts = re.fullmatch(r"(\D*)(\d*)(.*)", wish[:16])
    assert parts is not None
    others = (f"{parts[1]}{n}{parts[3]}" for n in count(int(parts[2] or 1) + 1))
    return first_free(drawing, group, chain([wish[:20]], others))


def referring(drawing: Drawing, item: Item) -> Iterator[tuple[Item, Entry, str]]:
    for group, key in REFERENCES.get(item[0], ()):
        for other in drawing.items(group):
            entry = drawing.entry(other)
            value = entry.get(key, [])
            names = value if isinstance(value, list | dict) else [value]
            if item[1].lower() in (str(each).lower() for each in names):
                yield other, entry, key


def rename(drawing: Drawing, item: Item, new: str) -> Item:
    group, old = item
    if new.upper() != old.upper() and new.upper() in taken(drawing, group):
        raise Refused("the name {name} is already in use", name=new)

    def swap(name: object) -> str:
        return new if str(name) == old else str(name)

    for _, entry, key in referring(drawing, item):
        if isinstance(entry[key], dict):
            entry[key] = {swap(name): lie for name, lie in entry[key].items()}
        else:
            entry[key] = list(map(swap, entry[key])) if isinstance(entry[key], list) else new
    if group in ("signals", "buttons"):
        rename_in_routes(drawing, old, new)
    drawing.data[group] = {swap(name): entry for name, entry in drawing.table(group).items()}
    drawing.tiles.update(dict.fromkeys(drawing.steps_of(item), (group, new)) if group != "lines" else {})
    return group, new


def rename_in_routes(drawing: Drawing, old: str, new: str) -> None:
    """A route is named after its signal and its button."""

    def swap(route: str) -> str:
        return "-".join(new if part == old else part for part in str(route).split("-"))

    for condition in drawing.data.get("conditions", []):
        condition["route"] = swap(condition["route"])
        if "conflicts" in condition:
            condition["conflicts"] = list(map(swap, condition["conflicts"]))


def drop(drawing: Drawing, item: Item) -> None:
    """No restriction is lifted unasked: a local condition, or a last `to`, is left to show as a problem."""
    group, name = item
    if group == "ends":
        for kind, places in list(drawing.table("ends").items()):
            places[:] = [each for each in places if node_of(each) != node_of(name)]
            if not places:
                del drawing.data["ends"][kind]
        return
    if group == "conditions":
        del drawing.data[group][int(name)]
        return
    for other, entry, key in list(referring(drawing, item)):
        if other[0] == "conditions" or (key == "to" and len(entry[key]) == 1):
            continue
        if isinstance(entry[key], list):
            entry[key] = [each for each in entry[key] if str(each) != name]
        if other[0] != "signals" and not (isinstance(entry[key], list) and entry[key]):
            drop(drawing, other)
    drawing.tiles = {step: owner for step, owner in drawing.tiles.items() if owner != item}
    del drawing.data[group][name]
