"""The railway as it really is, as plain values for the outside view to draw."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from app.layout.ids import GateId, Heading, PointId, Position, SignalId
from app.layout.plan import Tile
from app.layout.timetables.timetable import TrainType
from app.railway.occupancy import Vehicle
from app.railway.railway import Railway
from app.railway.staff.outing import Outing, berth_ahead
from app.railway.staff.site import Kind, Question, Words, hand_signals, questions
from app.railway.trains.dangers import to_be_seen
from app.railway.trains.motion import Piece
from app.railway.trains.train import Train
from app.shift.view import PanelView, SignalView

NEAR = 250  # metres
CLOSE = 100  # metres, at which its engine and its loco pilot are plain to see
FITTING = 12  # seconds that the pointsman is seen to spend on a clamp and its padlock


@dataclass(frozen=True)
class Blades:
    lie: Position | None = "N"  # None: they stand open
    last_lie: Position = "N"
    clamped: bool = False
    stone: bool = False


@dataclass(frozen=True)
class Body:
    """A train, or vehicles by themselves. It stays the same value for as long as it moves in the same way."""

    train: str  # empty for a wagon that the instructor has stood
    type: TrainType
    heading: Heading
    tiles: tuple[Tile, ...]  # tail first
    length: float
    piece: Piece  # of its head, in metres from where it entered the first of those tiles
    since: int = 0
    has_engine: bool = False
    propelling: bool = False
    sightings: tuple[str, ...] = ()  # the words of `SIGHTINGS` that are true of it
    wrecked: bool = False

    def head_at(self, now: float) -> float:
        """A display runs a little ahead of the shift, and so past the end of the piece."""
        seconds = max(0, now - self.since) / 1000
        place, speed = self.piece.after(seconds)
        return place + speed * min(1, max(0, seconds - self.piece.duration))


@dataclass(frozen=True)
class YardView:
    now: int
    night: bool
    fog: bool
    signals: Mapping[SignalId, SignalView]
    markers: Mapping[SignalId, tuple[str, ...]]
    points: Mapping[PointId, Blades]
    gates: Mapping[GateId, str]  # open, closing or closed
    bodies: tuple[Body, ...] = ()
    hand_signals: Mapping[SignalId, str] = field(default_factory=dict)
    covered: frozenset[SignalId] = frozenset()
    failed: frozenset[str] = frozenset()  # for the instructor and the debrief, never for a trainee's look


@dataclass(frozen=True)
class VisitView:
    """Where the Station Master has gone, and what he is to say of it."""

    kind: Kind
    subject: str
    walked: float = 1.0  # of the way to the gear
    questions: tuple[Question, ...] = ()  # none until he has seen it
    truth: Words = ()
    said: Words = ()
    line: str = ""  # of a train, once its road is known
    tail_to_come: float = 0  # metres
    body: Body | None = None
    clamping: bool = False
    seconds_to_go: float = 0  # until there is gear to report on

    @property
    def has_seen(self) -> bool:
        return bool(self.truth)

    @property
    def train_is_passing(self) -> bool:
        body = self.body
        return body is not None and not body.piece.is_standing and self.head_to_come < NEAR

    @property
    def head_to_come(self) -> float:
        return self.tail_to_come - (self.body.length if self.body else 0)

    @property
    def clamp_is_going_on(self) -> bool:
        return self.clamping and not self.has_seen and self.seconds_to_go <= FITTING

    @property
    def is_worth_watching(self) -> bool:
        """The clock is not to be hurried."""
        return self.train_is_passing or self.clamp_is_going_on


def yard_view(railway: Railway, panel: PanelView) -> YardView:
    scene, outdoors = railway.scene, railway.outdoors
    faults = outdoors.faults
    trains = (_train(each.train) for each in railway.traffic.journeys.values())
    return YardView(
        scene.clock.now,
        scene.is_night,
        scene.weather.fog,
        panel.signals,  # the panel repeats the lamps that are really lit
        panel.markers,
        {
            name: Blades(each.lie, each.last_lie, each.clamped, faults.has(name, "obstructed"))
            for name, each in outdoors.points.items()
        },
        {name: each.state for name, each in outdoors.gates.items()},
        (*trains, *map(_wagon, outdoors.occupancy.vehicles.values())),
        hand_signals(railway),
        frozenset(outdoors.covered),
        frozenset(faults.present),
    )


def visit_view(railway: Railway, outing: Outing) -> VisitView | None:
    if (visit := outing.visit) is None:
        return None
    scene, truth = railway.scene, outing.truth
    asked = questions(scene.station.yard, visit.kind, visit.subject, scene.by_lamp)[: len(truth)]
    if visit.journey is None:
        to_go = max(0, visit.due - scene.clock.now) / 1000
        walk = (visit.due - visit.began) / 1000 - FITTING * visit.clamping
        walked = min(1.0, scene.clock.seconds_since(visit.began) / max(1, walk))
        seen = VisitView(visit.kind, visit.subject, walked, asked, truth, visit.said)
        return replace(seen, clamping=visit.clamping, seconds_to_go=to_go)
    body = _train(visit.journey.train)
    if truth:
        line, metres, body = visit.line, 0.0, replace(body, sightings=visit.tail)
    else:
        line, metres = berth_ahead(railway, visit.journey) or ("", 0.0)
    return VisitView("train", visit.subject, 1.0, asked, truth, visit.said, line, metres, body)


def _train(train: Train) -> Body:
    piece, start = train.piece, train.trail[0][1]
    return Body(
        train.number,
        train.working.type,
        train.heading,
        tuple(tile for tile, _ in train.trail),
        train.stock.length,
        Piece(piece.start - start, piece.speed, piece.acceleration, piece.end - start, piece.end_speed),
        0 if piece.is_standing else train.since,
        train.has_engine,
        train.propelling,
        to_be_seen(train),
        train.wrecked,
    )


def _wagon(vehicle: Vehicle) -> Body:
    west, east = vehicle.span(vehicle.tile)
    return Body("", "goods", Heading.EAST, (vehicle.tile,), east - west, Piece.standing(east))
