"""All the trains that are between our neighbours."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from app.base.errors import Refused
from app.base.events import Incident, RunStopped, TrainMoved
from app.base.text import say
from app.layout.gear import Neighbour, Point
from app.layout.ids import Heading
from app.layout.plan import Tile
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside
from app.railway.trains.lookout import SHORT_OF_SIGNAL
from app.railway.trains.relief import Relief
from app.railway.trains.stock import ENGINE
from app.railway.trains.train import Train, Working
from app.rules.authorities import REAR


class Traffic:
    def __init__(
        self,
        scene: Scene,
        lineside: Lineside,
        faults: Faults,
        on_arrival: Callable[[Journey, Neighbour], None],
    ) -> None:
        self.journeys: dict[str, Journey] = {}
        self._scene, self._lineside, self._faults, self._on_arrival = scene, lineside, faults, on_arrival
        self.lengths: dict[str, float] = {}  # of trains that Control has advised to be unusually long
        self._relief = Relief(scene, self.journeys, self.remove)

    def find(self, number: str) -> Journey:
        if number not in self.journeys:
            raise Refused("there is no train {train} here", train=number)
        return self.journeys[number]

    def on(self, tiles: Iterable[Tile]) -> list[Journey]:
        trains = self._lineside.occupancy.on_any(tiles)
        return [journey for journey in self.journeys.values() if journey.train in trains]

    def relief_for(self, cripple: Journey) -> str | None:
        """A relief engine in the same section."""
        section_of = self._scene.station.yard.section_of
        for number, each in self.journeys.items():
            order, section = each.driver.order, section_of.get(each.train.head_tile)
            is_relief = order is not None and order.kind == "relief" and each is not cripple
            if is_relief and section and section == section_of.get(cripple.train.head_tile):
                return number
        return None

    def set_out(self, working: Working, wrong_line: bool = False) -> Journey:
        station = self._scene.station
        neighbour, section = station.yard.neighbours[working.origin], station.block_sections[working.origin]
        first = (section.outward if wrong_line else section.tiles)[0]
        # In automatic territory it starts from his last stop signal, which is on our panel.
        start = max(0, first.length - 1) if station.working(neighbour.id).is_on_the_panel else 0
        train = Train(working, neighbour.side.opposite, first, self._scene.clock, start)
        if working.train in self.lengths:
            train.stock = replace(train.stock, length=self.lengths.pop(working.train))
        journey = self._add(train)
        journey.expect(neighbour)
        journey.note(say("{train} left {station}.", train=train.number, station=neighbour.name))
        self._scene.emit(TrainMoved(train.number, "entered", working.origin))
        return journey

    def form(self, working: Working, tiles: Sequence[Tile], heading: Heading) -> Journey:
        """Stands a train that starts here on its line, short of the starter. The tiles run toward that."""
        head = sum(tile.length for tile in tiles) - SHORT_OF_SIGNAL
        train = Train(working, heading, tiles[0], self._scene.clock, head)
        train.stock = replace(train.stock, length=min(train.stock.length, head))
        starts = accumulate((tile.length for tile in tiles), initial=0.0)
        train.trail = deque(
            (tile, start)
            for tile, start in zip(tiles, starts, strict=False)
            if head - train.stock.length < start + tile.length and start < head
        )
        journey = self._add(train)
        journey.driver.stays_put = True
        self._scene.emit(TrainMoved(train.number, "formed", journey.line or ""))
        return journey

    def _add(self, train: Train) -> Journey:
        self.journeys[train.number] = Journey(train, self._scene, self._lineside, self._faults, self._leave)
        return self.journeys[train.number]

    def divide(self, journey: Journey, metres: float) -> Journey:
        if journey.train.number + REAR in self.journeys or journey.train.stock.length < 2 * metres:
            raise Refused("{train} has no vehicles that could be left behind", train=journey.train.number)
        return journey.divide(metres, self._add)

    def part(self, number: str) -> None:
        journey = self.find(number)
        train = journey.train
        if any(tile.drawn for tile, _ in train.trail) or train.place_and_speed[0] < train.stock.length:
            raise Refused("a train can part only when it is well out in an absolute block section")
        rear = self.divide(journey, max(ENGINE, train.stock.length / 2))
        rear.train.disabled = rear.standing.unheard = True
        rear.expected_at = journey.expected_at
        train.has_tail_lamp, train.has_parted = False, True
        rear.note(say("{train} parted.", train=number))

    def find_unheard(self, number: str) -> Journey | None:
        """Someone has reached the train, or the rear that it left behind. Its crew can now be heard."""
        for journey in map(self.journeys.get, (number, number + REAR)):
            if journey and journey.is_unheard:
                journey.standing.unheard = False
                if journey.train.is_standing:
                    journey.standing.report_disabled()
                return journey
        return None

    def remove(self, number: str) -> None:
        journey = self.find(number)
        journey.stop_dead()
        del self.journeys[number]
        # Head first: tail first would look to the interlocking like a train passing through.
        for tile, _ in reversed(journey.train.trail):
            self._lineside.occupancy.leave(tile, journey.train)
        self._scene.clock.stopped &= any(each.train.wrecked for each in self.journeys.values())

    def point_moves(self, point: Point) -> None:
        for number, journey in self.journeys.items():
            train = journey.train
            under = {tile.start(train.heading) for tile, _ in list(train.trail)[1:]}
            for end in point.ends:
                if end.at in under:
                    text = say(
                        "Point {point} has moved under {train} and derailed it.", point=end.name, train=number
                    )
                    journey.wreck(Incident("derailment", number, text))

    @property
    def has_only_rolled(self) -> bool:
        """The last thing to happen was a train running on within its sections."""
        return any(each.has_only_rolled for each in self.journeys.values())

    def update(self, is_calm: bool) -> None:
        """While it is calm no signal or point has changed, so the others have nothing new to see."""
        for journey in self.journeys.values():
            if journey.has_only_rolled or not is_calm or journey.drives_on_sight:
                journey.has_only_rolled = False
                journey.drive()
        for journey in self.journeys.values():
            journey.watch_for_contact()
            if journey.met:
                self._stop_the_run(journey, self.journeys[journey.met.number])
        self._relief.update()

    def _stop_the_run(self, one: Journey, other: Journey) -> None:
        one.met = None
        other.stop_dead()
        one.note(
            say(
                "{train} met {other} at km {km}.",
                train=one.train.number,
                other=other.train.number,
                km=one.standing.km,
            )
        )
        steps = sorted(one.history + other.history, key=lambda each: each[0])
        account = (
            say("{time}  {text}", time=f"{self._scene.time_at(at):%H:%M}", text=text) for at, text in steps
        )
        self._scene.clock.stopped = True
        self._scene.emit(RunStopped(tuple(account)))

    def _leave(self, journey: Journey, neighbour: Neighbour) -> None:
        self.remove(journey.train.number)
        self._scene.emit(TrainMoved(journey.train.number, "left", neighbour.id))
        self._on_arrival(journey, neighbour)
        self.find_unheard(journey.train.number)
