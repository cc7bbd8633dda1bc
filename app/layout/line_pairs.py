"""Three or more lines to one station are worked as double and single lines, each a section of its own."""

from collections.abc import Iterator
from itertools import count

from app.base.key_faults import KeyFault
from app.layout.ids import Heading, Node
from app.layout.laying import TrackLayer
from app.layout.plan import Tile, TrackPlan
from app.layout.schema import LayoutFile, NeighbourTable
from app.layout.yard import heading_of

Run = list[Node]


def in_pairs(file: LayoutFile) -> tuple[LayoutFile, dict[str, str]]:
    """The file with a neighbour for each section; and for each of those, its id in the file."""
    neighbours: dict[str, NeighbourTable] = {}
    written, halts = {}, dict(file.halts)
    for name, table in file.neighbours.items():
        most = 1 if table.block == "slot" else 2
        parts = list(_sections(file, name, table)) if len(table.tiles) > most else [table]
        taken = {each.lower() for each in (*file.neighbours, *neighbours)}
        further = (f"{name}{n}" for n in count(2) if f"{name}{n}".lower() not in taken)
        for part in parts:
            part_name = next(further) if name in neighbours else name
            neighbours[part_name], written[part_name.lower()] = part, name
            halts |= {
                f"{halt_name}/{part_name}": halt.model_copy(update={"toward": part_name})
                for halt_name, halt in file.halts.items()
                if halt.toward.lower() == name.lower() and part_name != name
            }
    return file.model_copy(update={"neighbours": neighbours, "halts": halts}), written


def _sections(file: LayoutFile, name: str, table: NeighbourTable) -> Iterator[NeighbourTable]:
    """From the top down. A line in is paired with the nearest line out; any other is a single line."""
    for number, gate in file.gates.items():
        if gate.toward and gate.toward.lower() == name.lower():
            raise KeyFault(("gates", number), "a gate in a block section cannot cross more than two lines")
    plan = TrackPlan(TrackLayer(file.model_copy(update={"neighbours": {}})).tiles)
    can_pair = table.block in ("automatic", "lock_and_block")
    groups: list[list[Run]] = []
    unpaired: list[tuple[bool, list[Run]]] = []
    for run in sorted(table.tiles, key=lambda each: each[0][1]):
        kinds = _signals_met(file, plan, run)
        comes_in = "home" in kinds
        if not can_pair or (comes_in and "advanced" in kinds):
            groups.append([run])
        elif unpaired and unpaired[-1][0] != comes_in:
            unpaired.pop()[1].append(run)
        else:
            groups.append([run])
            unpaired.append((comes_in, groups[-1]))
    for runs in groups:
        block = "ufsbi" if len(runs) == 1 and table.block == "lock_and_block" else table.block
        yield table.model_copy(update={"tiles": runs, "block": block})


def _signals_met(file: LayoutFile, plan: TrackPlan, run: Run) -> set[str]:
    """The kinds that serve this line, straight on from the edge of the panel to a running line."""
    inward, node = (
        (Heading.EAST, max(run)) if plan.leaving(max(run), Heading.EAST) else (Heading.WEST, min(run))
    )
    berths = {track for line in file.lines.values() for track in line.tracks}
    nodes = {node}
    tile: Tile | None
    while (tile := min(plan.leaving(node, inward), key=lambda each: abs(each.slope), default=None)) and (
        tile.track not in berths
    ):
        nodes.add(node := tile.end(inward))
    return {
        each.kind
        for each in file.signals.values()
        if each.at in nodes and (heading_of(file, each.faces) is inward) == (each.kind == "home")
    }
