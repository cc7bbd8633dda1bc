"""A train's body: where it is, and the tiles under it."""

from collections import deque
from dataclasses import dataclass, replace

from app.base.clock import Clock
from app.layout.ids import Heading, LineId, NeighbourId
from app.layout.plan import Tile
from app.layout.timetables.timetable import TrainType
from app.railway.trains.motion import Piece
from app.railway.trains.stock import STOCK, Stock
from app.rules.authorities import REAR

HAIR = 1e-3  # metres
SLACK = 1.0  # left between two parts of a train when they are uncoupled


@dataclass(frozen=True)
class Working:
    """One run of one train. Times are the shift's milliseconds."""

    train: str
    type: TrainType
    origin: NeighbourId
    stops: bool
    name: str = ""
    destination: NeighbourId | None = None
    line: LineId | None = None
    sets_out: int = 0  # from the neighbour
    due: int | None = None
    departs: int | None = None
    waits_for_orders: bool = False  # a light engine that we have sent for
    carries: tuple[NeighbourId, str, int] | None = (
        None  # a line clear reply: its sender, train and private number
    )

    # It has only one neighbour then, who stands for both its origin and its destination.
    starts_here: bool = False
    ends_here: bool = False

    @property
    def carries_passengers(self) -> bool:
        return self.type not in ("goods", "engine")

    @property
    def stock(self) -> Stock:
        return STOCK[self.type]


class Train:
    """Places are metres along its own journey, from where it set out."""

    def __init__(
        self, working: Working, heading: Heading, first: Tile, clock: Clock, start: float = 0
    ) -> None:
        self.working, self.heading, self.stock = working, heading, working.stock
        self.number = working.train
        self.trail: deque[tuple[Tile, float]] = deque([(first, 0.0)])  # tail first: each tile and its start
        self.wrecked = False
        self.has_tail_lamp = self.has_engine = self.gives_all_right = True
        self.has_parted = self.propelling = self.is_shunting = False
        self.disabled = self.protected = False
        self.piece = Piece.standing(start)
        self._clock, self.since = clock, clock.now

    def follow(self, piece: Piece) -> None:
        self.piece, self.since = piece, self._clock.now

    def change_ends(self) -> None:
        """The tail becomes the head. The train is standing."""
        head, end = self.place_and_speed[0], self.head_leaves_tile_at
        tail = max(head - self.stock.length, self.trail[0][1])
        self.trail = deque((tile, end - start - tile.length) for tile, start in reversed(self.trail))
        self.heading, self.propelling = self.heading.opposite, not self.propelling
        self.follow(Piece.standing(min(end - tail, self.head_leaves_tile_at - HAIR)))

    def divide(self, metres: float) -> "Train":
        """Keeps so much of its front. The rest stands where it is, as a body of its own."""
        cut = self.place_and_speed[0] - metres
        working = replace(self.working, train=self.number + REAR, stops=True, departs=None)
        rear = Train(working, self.heading, self.trail[0][0], self._clock, cut - SLACK)
        rear.stock = replace(self.stock, length=self.stock.length - metres - SLACK)
        rear.trail = deque(each for each in self.trail if each[1] < cut - SLACK)
        rear.has_engine = False
        self.stock = replace(self.stock, length=metres)
        self.trail = deque(each for each in self.trail if each[1] + each[0].length > cut)
        return rear

    def take_on(self, rear: "Train") -> None:
        """It stands just behind, facing the same way."""
        tiles = [tile for tile, _ in rear.trail if all(tile is not each for each, _ in self.trail)]
        for tile in reversed(tiles):
            self.trail.appendleft((tile, self.trail[0][1] - tile.length))
        tail = rear.place_and_speed[0] - rear.stock.length - rear.trail[0][1] + self.trail[0][1]
        self.stock = replace(rear.stock, length=self.place_and_speed[0] - tail)

    @property
    def place_and_speed(self) -> tuple[float, float]:
        return self.piece.after(self._clock.seconds_since(self.since))

    @property
    def is_standing(self) -> bool:
        return self.piece.is_standing

    @property
    def is_at_hand(self) -> bool:
        """It stands near enough for a form to be carried to its loco pilot."""
        return self.is_standing and self.head_tile.drawn and not self.wrecked

    @property
    def head_tile(self) -> Tile:
        return self.trail[-1][0]

    @property
    def head_leaves_tile_at(self) -> float:
        tile, start = self.trail[-1]
        return start + tile.length

    @property
    def tail_leaves_tile_at(self) -> float:
        """The place of the head at that moment."""
        tile, start = self.trail[0]
        return start + tile.length + self.stock.length

    def span(self, tile: Tile) -> tuple[float, float]:
        start = next(start for each, start in self.trail if each is tile)
        head = self.place_and_speed[0] - start
        rear, front = max(0.0, head - self.stock.length), min(tile.length, head)
        return (rear, front) if self.heading is Heading.EAST else (tile.length - front, tile.length - rear)

    def motion(self) -> tuple[float, float]:
        return self.place_and_speed[1] * self.heading, self.piece.acceleration * self.heading
