"""Small yards of parallel lines, made to order. Each end of a line has a neighbour, or else buffers.

w0 ──────╲──────── line 1 ────────────── e0
w1 ───────╲─────── line 2 ─┤
"""

import random
from dataclasses import dataclass
from pathlib import Path

from app.layout.reader import parse_station

WIDTH = 46


@dataclass(frozen=True)
class Plan:
    west: tuple[bool, ...]  # for each line, whether it has a neighbour on that side
    east: tuple[bool, ...]
    # Each: the side, the upper of its two lines, and whether a train coming in crosses down or up.
    crossovers: tuple[tuple[str, int, bool], ...] = ()
    block: str = "ufsbi"

    def text(self, mirrored=False, shuffle=None):
        tables = {name: {} for name in ("neighbours", "tracks", "lines", "points", "signals", "buttons")}
        dead_ends, legs = [], {}

        def at(side, x, y):
            return f"{WIDTH - x if (side == 'e') != mirrored else x},{y}"

        def run(side, *places):
            return " ".join(at(side, *each) for each in places[:: -1 if (side == "e") != mirrored else 1])

        for n, (side, upper, down) in enumerate(self.crossovers):
            x, (one, other) = 8 + 3 * (upper % 2) + 6 * down, (upper, upper + 1)[:: 1 if down else -1]
            toe, middle, far = (x, 1 + 2 * one), (x + 1, 2 + 2 * upper), (x + 2, 1 + 2 * other)
            legs.setdefault((side, one), []).append(run(side, toe, middle))
            legs.setdefault((side, other), []).append(run(side, middle, far))
            tables["points"][f"{51 + n}"] = f'A = "{at(side, *toe)}", B = "{at(side, *far)}", crank = "CH{n}"'
        for row in range(len(self.west)):
            y, line = 1 + 2 * row, row + 1
            tables["tracks"][f"L{line}T"] = f'tiles = "{run("w", (20, y), (26, y))}", length = 700'
            tables["lines"][f"{line}"] = f'tracks = ["L{line}T"], main = true, platform = "above"'
            tables["buttons"][f"L{line}"] = f'at = "{at("w", 23, y)}"'
            for side, has_neighbour in (("w", self.west[row]), ("e", self.east[row])):
                end, (inward, outward) = f"{side.upper()}{row}", ("up", "down")[:: 1 if side == "w" else -1]
                if not has_neighbour:
                    tables["tracks"][f"{end}X"] = f'tiles = "{run(side, (19, y), (20, y))}", length = 30'
                    dead_ends.append(f'"{at(side, 19, y)}"')
                    continue
                tables["neighbours"][f"{side}{row}"] = (
                    f'name = "{"West" if side == "w" else "East"}{("pur", "garh", "ganj")[row]}", '
                    f'km = {44 if side == "w" else 56}, block = "{self.block}", '
                    f'tiles = "{run(side, (0, y), (3, y))}", length = 900'
                )
                throat = "; ".join([run(side, (6, y), (20, y)), *legs.get((side, row), ())])
                tables["tracks"] |= {
                    f"{end}C": f'tiles = "{run(side, (3, y), (4, y))}", length = 65',
                    f"{end}T": f'tiles = "{run(side, (4, y), (6, y))}", length = 180',
                    f"{end}P": f'tiles = "{throat}", length = 280',
                }
                for name, kind, x, faces in (
                    ("H", "home", 4, inward),
                    ("A", "advanced", 6, outward),
                    ("S", "starter", 20, outward),
                ):
                    place = at(side, x, y)
                    tables["signals"][f"{name}{end}"] = f'kind = "{kind}", at = "{place}", faces = "{faces}"'
                tables["buttons"] |= {
                    f"{end}O": f'at = "{at(side, 7, y)}"',
                    f"{end}B": f'at = "{at(side, 2, y)}"',
                }
        parts = ["format = 1", "[station]", 'name = "Testpur"', "km = 50"]
        parts.append(f'up = "{"west" if mirrored else "east"}"')
        for table, entries in tables.items():
            rows = [f"{name} = {{ {entry} }}" for name, entry in entries.items()]
            if shuffle is not None:
                random.Random(shuffle).shuffle(rows)
            parts += [f"[{table}]", *rows]
        return "\n".join([*parts, "[ends]", f"dead_end = [{', '.join(dead_ends)}]", ""])

    def station(self, **how):
        return parse_station(self.text(**how), Path("testpur/layout.toml"))


# Line 1 leads to both eastern neighbours; line 2 has buffers at its west end.
JUNCTION = Plan((True, False), (True, True), (("e", 0, False),))
TERMINUS = Plan((True, True), (False, False), (("w", 0, True),))
