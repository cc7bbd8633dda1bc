"""What each tile of the palette does when it is put down on the grid."""

from dataclasses import dataclass

from app.base.errors import Refused
from app.layout.drafting import fitting
from app.layout.drafting.berths import add_platform
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.steps import Step, way_between
from app.layout.drafting.track import cut, join, lay, settle
from app.layout.ids import Heading, Node

SIGNALS = ("distant", "home", "starter", "advanced", "shunt", "automatic")
ENDS = ("sand_hump", "dead_end", "overrun")
TURNOUTS = ("point", "key_locked", "crossover", "diamond")
LONGEST_CROSSOVER = 6  # tiles


@dataclass(frozen=True)
class Aim:
    """A place, and the corner toward which the hand leans from it."""

    node: Node
    right: bool = True
    above: bool = True

    @property
    def faces(self) -> Heading:
        """A signal stands on the left of its track."""
        return Heading.EAST if self.above else Heading.WEST

    def out(self, tiles: int) -> Node:
        return self.node[0] + (tiles if self.right else -tiles), self.node[1] + (
            -tiles if self.above else tiles
        )

    def turned(self) -> "Aim":
        """To the next corner, clockwise."""
        return Aim(self.node, right=self.above, above=not self.right)


def track_of(tool: str, drawing: Drawing, aim: Aim) -> list[Step]:
    """The tiles that one click would lay."""
    if tool not in TURNOUTS or not drawing.is_plain(aim.node):
        return []
    if tool == "diamond":
        return way_between(aim.out(-1), aim.out(1))
    met = (n for n in range(1, LONGEST_CROSSOVER + 1) if len(drawing.meeting(aim.out(n))) > 1)
    return way_between(aim.node, aim.out(next(met, 2) if tool == "crossover" else 1))


def lay_on_grid(drawing: Drawing, steps: list[Step]) -> None:
    if any(min(node) < 0 for step in steps for node in step):
        raise Refused("That would be off the grid. Select everything, and move it right or down first.")
    lay(drawing, steps)


def _turnout(tool: str, drawing: Drawing, aim: Aim) -> Item | None:
    steps = track_of(tool, drawing, aim)
    if not steps and not drawing.is_fork(aim.node):
        raise Refused("First lay the track, then click on it where the turnout is to begin.")
    lay_on_grid(drawing, steps)
    settle(drawing, [aim.node])
    points = drawing.standing("points").get(aim.node)
    if points and tool == "key_locked":
        drawing.table("points")[points[0]]["kind"] = tool
    return ("points", points[0]) if points else None


def put_down(tool: str, drawing: Drawing, aim: Aim) -> Item | None:
    """Gives the thing that was made, if it has properties."""
    node = aim.node
    if tool in TURNOUTS:
        return _turnout(tool, drawing, aim)
    if tool in SIGNALS:
        return fitting.add_signal(drawing, node, aim.faces, tool)
    if tool in ENDS:
        return fitting.close_end(drawing, node, tool)
    if tool == "platform":
        return add_platform(drawing, node, "above" if aim.above else "below")
    if tool == "joint":
        (join if drawing.is_joint(node) else cut)(drawing, node)
        return None
    return {
        "derailing": fitting.add_derailer,
        "button": fitting.place_button,
        "gate": fitting.add_gate,
        "label": fitting.add_label,
        "neighbour": fitting.add_neighbour,
    }[tool](drawing, node)
