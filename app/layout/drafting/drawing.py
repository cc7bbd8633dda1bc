"""A layout opened for one edit: its tables as the file has them, and who owns each tile."""

import re
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from app.layout.drafting.steps import Step, as_runs, end_of, node_of, read_runs, slope, write_runs
from app.layout.ids import Heading, Node

Item = tuple[str, str]  # a table of the file, and an id in it. An end's id is its place
Entry = dict[str, Any]

TILE_METRES = 50
OWNERS = ("tracks", "neighbours")
PLACE_KEYS = ("at", "also", "A", "B")
PLACED = ("signals", "points", "buttons", "gates", "labels")
_PROVISIONAL = re.compile(r"T\d+")


def is_provisional(section: str) -> bool:
    """It still has the name that it got when it was laid."""
    return _PROVISIONAL.fullmatch(section) is not None


class Drawing:
    def __init__(self, text: str) -> None:
        self._text = text
        self.data: dict[str, Any] = tomllib.loads(text)
        self.tiles: dict[Step, Item] = {}
        self.measured: set[Step] = set()  # the tiles of each section's first run
        for group in OWNERS:
            for name, entry in self.table(group).items():
                runs = read_runs(entry["tiles"])
                self.tiles.update({step: (group, name) for run in runs for step in run})
                self.measured.update(runs[0])

    @cached_property
    def as_opened(self) -> "Drawing":
        return Drawing(self._text)

    def table(self, group: str) -> dict[str, Any]:
        return self.data.get(group, {})  # type: ignore[no-any-return]

    def entry(self, item: Item) -> Entry:
        group, name = item
        if group in ("station", "settings"):
            return self.table(group)
        return self.data[group][int(name) if group == "conditions" else name]  # type: ignore[no-any-return]

    def add(self, group: str, name: str, entry: Entry) -> Item:
        self.data.setdefault(group, {})[name] = entry
        return group, name

    def items(self, group: str) -> list[Item]:
        if group == "ends":
            return [(group, f"{x},{y}") for x, y in self.ends]
        if group == "conditions":
            return [(group, str(n)) for n in range(len(self.table(group)))]
        return [(group, name) for name in self.table(group)]

    def has(self, item: Item) -> bool:
        return item[0] in ("station", "settings") or item in self.items(item[0])

    @property
    def ends(self) -> dict[Node, str]:
        return {node_of(each): kind for kind, places in self.table("ends").items() for each in places}

    @property
    def nodes(self) -> list[Node]:
        return sorted({node for step in self.tiles for node in step})

    def places(self, item: Item) -> list[Node]:
        if item[0] == "ends":
            return [node_of(item[1])]
        return [node_of(value) for key, value in self.entry(item).items() if key in PLACE_KEYS]

    def gear(self) -> Iterator[tuple[Item, Node]]:
        for group in (*PLACED, "ends"):
            for item in self.items(group):
                yield from ((item, node) for node in self.places(item))

    def standing(self, group: str) -> dict[Node, list[str]]:
        found = defaultdict(list)
        for item in self.items(group):
            for node in self.places(item):
                found[node].append(item[1])
        return dict(found)

    def steps_of(self, item: Item) -> list[Step]:
        owners = {("tracks", str(t)) for t in self.entry(item)["tracks"]} if item[0] == "lines" else {item}
        return sorted(step for step, owner in self.tiles.items() if owner in owners)

    def line_of(self, owner: Item) -> str | None:
        lines = self.table("lines").items()
        return next((n for n, line in lines if owner in [("tracks", str(t)) for t in line["tracks"]]), None)

    def leaving(self, node: Node, heading: Heading) -> list[Step]:
        others = ((node[0] + heading, node[1] + rise) for rise in (0, -1, 1))
        steps = ((node, other) if heading is Heading.EAST else (other, node) for other in others)
        return [step for step in steps if step in self.tiles]

    def meeting(self, node: Node) -> list[Step]:
        return self.leaving(node, Heading.WEST) + self.leaving(node, Heading.EAST)

    def is_plain(self, node: Node) -> bool:
        return all(len(self.leaving(node, heading)) == 1 for heading in Heading)

    def is_fork(self, node: Node) -> bool:
        return sorted(len(self.leaving(node, heading)) for heading in Heading) == [1, 2]

    def is_joint(self, node: Node) -> bool:
        return len({self.tiles[step] for step in self.meeting(node)}) > 1

    def onward(self, step: Step, heading: Heading) -> list[Step]:
        """The straightest way first. A diamond crossing has no other."""
        node = end_of(step, heading)
        ways = sorted(self.leaving(node, heading), key=lambda each: abs(slope(each) - slope(step)))
        return ways[:1] if len(self.meeting(node)) > 3 else ways

    def straight_on(self, node: Node, heading: Heading) -> Iterator[Step]:
        ways = self.leaving(node, heading)
        while ways:
            yield ways[0]
            ways = self.onward(ways[0], heading)

    def heading(self, direction: str) -> Heading:
        up_is_east = self.table("station").get("up", "east") == "east"
        return Heading.EAST if (direction == "up") == up_is_east else Heading.WEST

    def direction(self, heading: Heading) -> str:
        return "up" if self.heading("up") is heading else "down"

    def posts(self, *kinds: str) -> dict[tuple[Node, Heading], str]:
        signals = self.table("signals").items()
        return {(node_of(s["at"]), self.heading(s["faces"])): n for n, s in signals if s["kind"] in kinds}

    def is_unmeasured(self, owner: Item) -> bool:
        """Nobody has given its length, which so far follows the number of its tiles."""
        entry = self.entry(owner)
        by_tiles: bool = entry["length"] == TILE_METRES * len(read_runs(entry["tiles"])[0])
        return owner[0] == "tracks" and is_provisional(owner[1]) and by_tiles

    def write_tiles(self) -> None:
        """Only what has changed is written afresh, so the rest keeps the user's spelling."""
        owned = defaultdict(set)
        for step, owner in self.tiles.items():
            owned[owner].add(step)
        for owner, steps in owned.items():
            entry = self.entry(owner)
            if steps != {step for run in read_runs(entry["tiles"]) for step in run}:
                runs = as_runs(steps, self.measured)
                if self.is_unmeasured(owner):
                    entry["length"] = TILE_METRES * len(runs[0])
                entry["tiles"] = write_runs(runs)
