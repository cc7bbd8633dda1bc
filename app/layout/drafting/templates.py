"""Stations that already work. Each is drawn with the editor's own tools."""

from dataclasses import dataclass

from app.layout.drafting.berths import add_platform
from app.layout.drafting.document import EMPTY, written
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.filling import fill_in
from app.layout.drafting.fitting import add_neighbour, add_signal, close_end
from app.layout.drafting.naming import like, rename
from app.layout.drafting.steps import way_between
from app.layout.drafting.track import cut, lay
from app.layout.ids import Heading, Node

# The kinds of block, for single line and for double.
BLOCKS = {False: ("ufsbi", "daido", "automatic"), True: ("lock_and_block", "automatic")}
MOST_LOOPS = 4
BERTH = 8  # tiles
DOUBLE_AUTOMATIC_RULES = "scr"  # the book whose subsidiary rules for double line we have


@dataclass(frozen=True)
class Template:
    double: bool = False
    loops: int = 1
    block: str = "ufsbi"

    def text(self) -> str:
        return written(EMPTY, _Draughtsman(self).draw())


def all_templates() -> list[Template]:
    loops = range(1, MOST_LOOPS + 1)
    return [
        Template(double, n, block) for double, blocks in BLOCKS.items() for block in blocks for n in loops
    ]


class _Draughtsman:
    """Columns are counted inward from the edge of the panel, so one description serves both ends."""

    def __init__(self, template: Template) -> None:
        self.template, self.drawing = template, Drawing(EMPTY)
        self.automatic = template.block == "automatic"
        self.home, self.advanced = ((9, 10) if template.double else (11, 12)) if self.automatic else (4, 6)
        upper = 6 if template.loops > 2 else 4
        self.main = {Heading.EAST: upper, Heading.WEST: upper + 2 * template.double}
        # Each loop: the way of the main line that it serves, the row that it leaves, its own row, a column.
        self.loops = []
        for n in range(template.loops):
            way, tier = (Heading.EAST, Heading.WEST)[n % 2], n // 2
            parent = self.main[way] - 2 * tier * way
            column = self.advanced + 2 + 3 * tier + (n % 2 and not template.double)
            self.loops.append((way, parent, parent - 2 * way, column))
        self.starter = max(column for *_, column in self.loops) + 3
        self.width = 2 * self.starter + BERTH

    def at(self, side: Heading, column: int, row: int) -> Node:
        return (column if side is Heading.WEST else self.width - column), row

    def draw(self) -> Drawing:
        drawing, double = self.drawing, self.template.double
        for row in sorted(set(self.main.values())):
            lay(drawing, way_between((0, row), (self.width, row)))
        for way, parent, row, column in self.loops:
            lay(drawing, way_between((column, row), (self.width - column, row)))
            for side in Heading:
                lay(drawing, way_between(self.at(side, column, parent), self.at(side, column + 2, row)))
                kind = "dead_end" if double and side is not way else "sand_hump"
                close_end(drawing, self.at(side, column, row), kind)
        for way, row in self.main.items():
            add_signal(drawing, self.at(way.opposite, self.home, row), way, "home")
            for each in (row, *(loop[2] for loop in self.loops if loop[0] is way or not double)):
                add_signal(drawing, self.at(way, self.starter, each), way, "starter")
                cut(drawing, self.at(way.opposite, self.starter, each))
            add_signal(drawing, self.at(way, self.advanced, row), way, "advanced")
            if double:
                cut(drawing, self.at(way.opposite, self.home + (1 if self.automatic else 2), row))
        if self.automatic:
            self._automatic_sections()
        if self.automatic and double:
            drawing.table("station")["rules"] = DOUBLE_AUTOMATIC_RULES
        fill_in(drawing)
        for entry in drawing.table("neighbours").values():
            entry["block"] = self.template.block
        middle = self.width // 2
        for way, _, row, _ in self.loops[-2:]:
            add_platform(drawing, (middle, row), "above" if way is Heading.EAST else "below")
        if double and len(self.loops) == 1:
            add_platform(drawing, (middle, self.main[Heading.WEST]), "below")
        return drawing

    def _measure(self, node: Node, way: Heading, metres: int, name: str = "") -> str:
        """Of the section that begins here."""
        section = self.drawing.tiles[self.drawing.leaving(node, way)[0]]
        self.drawing.entry(section)["length"] = metres
        return rename(self.drawing, section, like(self.drawing, "tracks", name))[1] if name else section[1]

    def _automatic_sections(self) -> None:
        drawing, double = self.drawing, self.template.double
        between = ("automatic", "modified", "automatic")
        for way, row in self.main.items():
            inward = zip((1, 3, 5, 7) if double else (1, 4, 6, 8), ("neighbour", *between), strict=True)
            outward = zip((8, 6, 4, 2), (*between, "neighbour"), strict=True)
            for side, signals in ((way.opposite, inward), (way, outward)):
                for column, kind in signals:
                    _, name = add_signal(drawing, self.at(side, column, row), way, kind)
                    if kind == "modified" and side is not way:
                        drawing.add("knobs", f"F{name[0]}", {"kind": "fog", "signal": name})
        for way, row in self.main.items():
            for side in Heading:
                entry = drawing.entry(add_neighbour(drawing, self.at(side, 0, row)))
                km = drawing.table("station")["km"] + side * (5.8 if double else 6.5)
                entry.update(block="automatic", length=100, km=km)
            home = drawing.posts("home")[self.at(way.opposite, self.home, row), way]
            drawing.table("signals")[home]["calling_on"] = "C" + home[1:]
        for way, row in self.main.items():
            (self._double_line if double else self._single_line)(way, row)

    def _single_line(self, way: Heading, row: int) -> None:
        side = way.opposite
        cut(self.drawing, self.at(side, self.home - 1, row))
        for n, (column, metres) in enumerate(((1, 180), (2, 1200), (4, 1200), (6, 1200), (8, 1135))):
            self._measure(self.at(side, column, row), way, metres, f"{side.name[0]}{n}T")

    def _double_line(self, way: Heading, row: int) -> None:
        """Each signal has its overlap as a section of its own."""
        drawing, approach = self.drawing, []
        for (node, faces), name in drawing.posts("neighbour", "automatic", "modified", "advanced").items():
            if faces is not way:
                continue
            joint = node[0] + way, row
            cut(drawing, joint)
            sections = [self._measure(node, way, 120, f"{name}A")]
            if drawing.tiles[drawing.leaving(joint, way)[0]][0] == "tracks":
                sections.append(self._measure(joint, way, 880, f"{name}B"))
            if node in (self.at(way.opposite, self.home - back, row) for back in (2, 4)):
                approach += sections
        home = drawing.posts("home")[self.at(way.opposite, self.home, row), way]
        drawing.table("signals")[home]["approach"] = sorted(approach)
        drawing.add("knobs", f"K{drawing.direction(way)[0].upper()}", {"kind": "king", "signal": home})
