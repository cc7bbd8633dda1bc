"""The ways in which a line to a neighbour can be worked. Each is one file behind `WayOfWorking`."""

from app.rules.book import RuleBook
from app.rules.working.absolute import AbsoluteBlock
from app.rules.working.automatic import AutomaticBlock
from app.rules.working.slots import SlotWorking
from app.rules.working.way import WayOfWorking


def usual_working(block: str, book: RuleBook, single_line: bool) -> WayOfWorking:
    """`block` is as a layout gives it: an instrument's name, `automatic` or `slot`."""
    kinds: dict[str, type[WayOfWorking]] = {"automatic": AutomaticBlock, "slot": SlotWorking}
    return kinds.get(block, AbsoluteBlock)(book, single_line)
