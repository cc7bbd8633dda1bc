"""Lays a layout file's tiles and points, and checks that they join up."""

from collections.abc import Iterator
from itertools import pairwise

from app.base.key_faults import KeyFault, KeyPath
from app.layout.gear import Point, Track
from app.layout.ids import HandleId, Heading, NeighbourId, Node, PointId, Position, TrackId
from app.layout.plan import PointEnd, Tile, TrackPlan
from app.layout.schema import LayoutFile, PointTable

MOST_TILES = 20_000
LINES_WORKED = {"ufsbi": (1,), "daido": (1,), "lock_and_block": (2,), "automatic": (1, 2), "slot": (1,)}


def place(node: Node) -> str:
    return f"{node[0]},{node[1]}"


class TrackLayer:
    def __init__(self, file: LayoutFile) -> None:
        self._file = file
        self._owners: dict[tuple[Node, Node], KeyPath] = {}
        self.tracks: dict[TrackId, Track] = {}
        self.approaches: dict[NeighbourId, list[list[Tile]]] = {}
        for name, track in file.tracks.items():
            runs = self._lay(("tracks", name), track.tiles, track.length, TrackId(name), None)
            tiles = tuple(tile for run in runs for tile in run)
            self.tracks[TrackId(name)] = Track(
                TrackId(name), tiles, tuple(runs[0]), track.length, track.axle_counter
            )
        for name, neighbour in file.neighbours.items():
            toward, key = NeighbourId(name.lower()), ("neighbours", name)
            if len(neighbour.tiles) not in LINES_WORKED[neighbour.block]:
                raise KeyFault(
                    key,
                    "single line is one run of tiles; double line, under lock_and_block or automatic, is two",
                )
            self.approaches[toward] = self._lay(key, neighbour.tiles, neighbour.length, None, toward)

    @property
    def tiles(self) -> list[Tile]:
        groups = [
            *(track.tiles for track in self.tracks.values()),
            *(run for runs in self.approaches.values() for run in runs),
        ]
        return [tile for group in groups for tile in group]

    def _lay(
        self,
        key: KeyPath,
        runs: list[list[Node]],
        length: float,
        track: TrackId | None,
        toward: NeighbourId | None,
    ) -> list[list[Tile]]:
        steps = [sorted(self._steps(key, run)) for run in runs]
        each = length / len(steps[0])
        return [[Tile(west, east, each, track, toward) for west, east in run] for run in steps]

    def _steps(self, key: KeyPath, run: list[Node]) -> Iterator[tuple[Node, Node]]:
        for pair in pairwise(run):
            (x, y), (to_x, to_y) = sorted(pair)
            if to_x == x or abs(to_y - y) not in (0, to_x - x):
                raise KeyFault(
                    key,
                    "track from {start} to {end} must be level, or slant one row for each column",
                    start=place(pair[0]),
                    end=place(pair[1]),
                )
            if len(self._owners) + to_x - x > MOST_TILES:
                raise KeyFault(key, "the layout has more than the limit of 20,000 tiles")
            slope = (to_y - y) // (to_x - x)
            for n in range(to_x - x):
                step = (x + n, y + n * slope), (x + n + 1, y + (n + 1) * slope)
                if step in self._owners:
                    raise KeyFault(
                        key,
                        "the tile at {place} is already part of {other}",
                        place=place(step[0]),
                        other=self._owners[step][-1],
                    )
                self._owners[step] = key
                yield step

    def fit_points(self, plan: TrackPlan) -> dict[PointId, Point]:
        points = {}
        for name, table in self._file.points.items():
            places = {"A": table.A, "B": table.B} if table.B else {"": table.A}
            ends = tuple(_fit_end(plan, name, letter, at, table) for letter, at in places.items())
            crank = HandleId(table.crank) if table.crank else None
            points[PointId(name)] = Point(PointId(name), table.kind, ends, crank)
        for point in points.values():
            if len(point.ends) == 2 and _reverse_leads_to(plan, point.ends[0]) is not point.ends[1]:
                raise KeyFault(
                    ("points", point.id), "the reverse legs of its two ends do not lead to each other"
                )
        return points

    def check_joins(self, plan: TrackPlan, closed: set[Node]) -> None:
        """Every node is plain line, a point, a diamond crossing or one of the `closed` ends."""
        for node in plan.nodes:
            west, east = plan.leaving(node, Heading.WEST), plan.leaving(node, Heading.EAST)
            tiles = [tile for tile in west + east if tile.drawn]
            if not tiles or node in plan.point_ends or len(west) == len(east) == 1:
                continue
            key = self._owners[tiles[-1].west, tiles[-1].east]
            if len(tiles) == 1:
                if node not in closed:
                    raise KeyFault(key, "the track has a loose end at {place}", place=place(node))
            elif not (len(west) == 2 and {t.slope for t in west} == {t.slope for t in east}):
                raise KeyFault(key, "tracks meet at {place}, but no point is there", place=place(node))
            elif len({tile.track for tile in tiles}) > 1:
                raise KeyFault(key, "the crossing at {place} must lie in one section", place=place(node))


def _fit_end(plan: TrackPlan, name: str, letter: str, at: Node, table: PointTable) -> PointEnd:
    key = ("points", name)
    west, east = plan.leaving(at, Heading.WEST), plan.leaving(at, Heading.EAST)
    facing = Heading.EAST if len(east) >= len(west) else Heading.WEST
    toes, branches = (west, east) if facing is Heading.EAST else (east, west)
    if at in plan.point_ends:
        raise KeyFault(key, "there is already a point at {place}", place=place(at))
    if len(west) == 2 and {tile.slope for tile in west} == {tile.slope for tile in east}:
        return _fit_slip(plan, name, at, table)
    if table.slip:
        raise KeyFault(key, "a slip must lie where two tracks cross")
    legs: dict[Position, Tile]
    if table.kind == "derailing":
        if table.B:
            raise KeyFault(key, "a derailing switch has only one end, A")
        if not len(toes) == len(branches) == 1:
            raise KeyFault(key, "{place} is not on plain track", place=place(at))
        legs = {"R": branches[0]}
    elif len(toes) == 1 and len(branches) == 2:
        straight, turn = sorted(branches, key=lambda leg: abs(leg.slope - toes[0].slope))
        legs = {"N": straight, "R": turn} if table.normal == "straight" else {"N": turn, "R": straight}
    else:
        raise KeyFault(key, "the track does not fork at {place}", place=place(at))
    track = toes[0].track
    if track is None or any(leg.track != track for leg in branches):
        raise KeyFault(key, "the tiles of the point at {place} must lie in one section", place=place(at))
    plan.point_ends[at] = PointEnd(PointId(name), name + letter, at, track, toes[0], legs, facing)
    return plan.point_ends[at]


def _fit_slip(plan: TrackPlan, name: str, at: Node, table: PointTable) -> PointEnd:
    """Normal, both tracks cross; reversed, a train turns from one on to the other."""
    key, tiles = ("points", name), plan.meeting(at)
    if table.B or table.kind != "motor" or table.normal != "straight":
        raise KeyFault(key, "a slip is motor-worked, has only end A, and is normal for the straight")
    track = tiles[0].track
    if track is None or any(tile.track != track for tile in tiles):
        raise KeyFault(key, "the tiles of the point at {place} must lie in one section", place=place(at))
    ends = []
    for facing in Heading:
        for toe in sorted(plan.leaving(at, facing.opposite), key=lambda tile: abs(tile.slope)):
            straight, turn = sorted(plan.leaving(at, facing), key=lambda leg: leg.slope != toe.slope)
            is_above = toe.start(facing)[1] + turn.end(facing)[1] < 2 * at[1]
            if table.slip in (None, "above" if is_above else "below"):
                ends.append(PointEnd(PointId(name), name, at, track, toe, {"N": straight, "R": turn}, facing))
    plan.slips[at], plan.point_ends[at] = tuple(ends), ends[0]
    return ends[0]


def _reverse_leads_to(plan: TrackPlan, end: PointEnd) -> PointEnd | None:
    ways = plan.ways(end.legs["R"], end.facing)
    while ways and ways[0].end is None:
        ways = plan.ways(ways[0].tile, end.facing)
    return ways[0].end if len(ways) == 1 and ways[0].position == "R" else None
