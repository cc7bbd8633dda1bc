"""The line between the edge of the panel and each neighbour, with its gates and halts."""

from itertools import pairwise, takewhile

from app.base.key_faults import KeyFault, KeyPath
from app.base.text import Name
from app.layout.gear import Gate, Line, Neighbour
from app.layout.ids import GateId, Heading, NeighbourId, Node, TrackId
from app.layout.plan import Tile, TrackPlan
from app.layout.schema import LayoutFile, names_in

GATE_SIGNAL_DISTANCE = 180.0
OFF_PANEL = 1_000_000


class BlockSections:
    def __init__(
        self,
        file: LayoutFile,
        plan: TrackPlan,
        approaches: dict[NeighbourId, list[list[Tile]]],
        line_of: dict[TrackId, Line],
    ) -> None:
        self._file, self._plan, self._line_of = file, plan, line_of
        self.tiles: list[Tile] = []
        self.neighbours: dict[NeighbourId, Neighbour] = {}
        self.gates: dict[GateId, Gate] = {}
        self.section_of: dict[Tile, NeighbourId] = {}
        self.halts: dict[Node, Name] = {}
        self.gate_signals: dict[tuple[Node, Heading], GateId] = {}
        for name in file.neighbours:
            self._add(name, approaches[NeighbourId(name.lower())])
        for group, tables in (("gates", file.gates), ("halts", file.halts)):
            for name, table in tables.items():
                if table.toward is not None and table.toward.lower() not in self.neighbours:
                    raise KeyFault((group, name), "there is no neighbour {name}", name=table.toward)

    def _add(self, name: str, approaches: list[list[Tile]]) -> None:
        toward, table = NeighbourId(name.lower()), self._file.neighbours[name]
        lines = [self._extend(name, approach) for approach in approaches]
        sides, edges, far_ends = zip(*lines, strict=True)
        if len(set(sides)) > 1:
            raise KeyFault(("neighbours", name), "both lines to a neighbour must be on the same side")
        distance = round(abs(table.km - self._file.station.km) * 1000)
        # From the top of the panel down, so that the order in the file does not matter.
        same = sorted(
            (min(run[0][1] for run in each.tiles), other)
            for other, each in self._file.neighbours.items()
            if (each.name, each.km) == (table.name, table.km)
        )
        number = [other for _, other in same].index(name) + 1 if len(same) > 1 else 0
        self.neighbours[toward] = Neighbour(
            toward,
            table.name,
            sides[0],
            table.block,
            distance,
            edges,
            far_ends,
            number,
            names_in(table.known_as),
            names_in(table.beyond),
        )

    def _extend(self, name: str, approach: list[Tile]) -> tuple[Heading, Node, Node]:
        """Lays one line on to the neighbour. Gives its side, the edge of the panel, and its far end."""
        file, toward, key = self._file, NeighbourId(name.lower()), ("neighbours", name)
        table, row = file.neighbours[name], len(self.tiles)
        outermost = {Heading.WEST: approach[0], Heading.EAST: approach[-1]}
        sides = [side for side, tile in outermost.items() if not self._plan.leaving(tile.end(side), side)]
        if len(sides) != 1:
            raise KeyFault(key, "the line to a neighbour must join the station at one end only")
        side = sides[0]
        edge = outermost[side].end(side)
        drawn = self._to_centre(outermost[side], side.opposite)
        self._mark_section(outermost[side], side.opposite, toward)
        outward = 1 if table.km > file.station.km else -1
        whole = round(abs(table.km - file.station.km) * 1000 - drawn)
        if whole < 1:
            raise KeyFault(key, "the neighbour's km puts it within the track that is drawn")

        def beyond_edge(key: KeyPath, km: float | None, margin: float = 0) -> int:
            if table.block == "automatic":
                raise KeyFault(key, "an automatic section is drawn whole, and has nothing beyond the panel")
            if km is None:
                raise KeyFault(key, "{key} is missing", key="km")
            metres = round((km - file.station.km) * outward * 1000 - drawn)
            if not margin < metres < whole - margin:
                raise KeyFault(
                    key, "km {km} is not between the edge of the panel and {name}", km=km, name=table.name
                )
            return metres

        marks = {0: edge}

        def node(metres: float) -> Node:
            return marks.setdefault(round(metres), (side * (OFF_PANEL + round(metres)), row))

        for number, gate in file.gates.items():
            if gate.toward and gate.toward.lower() == toward:
                if gate.at:
                    raise KeyFault(("gates", number), "a gate needs either at, or toward and km")
                at = beyond_edge(("gates", number), gate.km, GATE_SIGNAL_DISTANCE * gate.interlocked)
                first = self.gates.get(GateId(number))  # on the other line, if there are two
                self.gates[GateId(number)] = Gate(
                    GateId(number),
                    node(at),
                    gate.interlocked,
                    toward=toward,
                    also=first.at if first else None,
                    drawn=False,
                )
                if gate.interlocked:
                    self.gate_signals[node(at - GATE_SIGNAL_DISTANCE), side] = GateId(number)
                    self.gate_signals[node(at + GATE_SIGNAL_DISTANCE), side.opposite] = GateId(number)
        for halt_name, halt in file.halts.items():
            if halt.toward.lower() == toward:
                place = node(beyond_edge(("halts", halt_name), halt.km))
                if other := self.halts.get(place):
                    raise KeyFault(("halts", halt_name), "{other} already stands there", other=other)
                self.halts[place] = halt.name
        far_end = node(whole)
        for near, far in pairwise(sorted(marks)):
            west, east = (marks[near], marks[far])[::side]
            self.tiles.append(Tile(west, east, far - near, None, toward, drawn=False))
        return side, edge, far_end

    def _mark_section(self, tile: Tile, inward: Heading, toward: NeighbourId) -> None:
        """As far as our outermost signal; on a line that has none, to the first section with points."""
        outermost = ("home", "advanced", "intermediate_block")
        ours = {each.at for each in self._file.signals.values() if each.kind in outermost}
        tiles, throat = [tile], {end.track for end in self._plan.point_ends.values()}
        while tile.end(inward) not in ours and (ways := self._plan.ways(tile, inward)):
            if (tile := ways[0].tile).track in self._line_of:
                tiles = list(takewhile(lambda each: each.track not in throat, tiles))
                break
            tiles.append(tile)
        self.section_of.update(dict.fromkeys(tiles, toward))

    def _to_centre(self, tile: Tile, inward: Heading) -> float:
        """A station's km is that of the middle of the line that a train reaches over normal points."""
        metres = 0.0
        while True:
            if tile.track in self._line_of:
                return metres + self._line_of[tile.track].length / 2
            metres += tile.length
            ways = self._plan.ways(tile, inward)
            if not ways:
                return metres / 2
            tile = ways[0].tile
