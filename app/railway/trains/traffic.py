"""All the trains that are between our neighbours."""

from collections.abc import Callable

from app.base.errors import Refused
from app.base.events import Incident, TrainMoved
from app.base.text import say
from app.layout.gear import Neighbour, Point
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside
from app.railway.trains.train import Train, Working


class Traffic:
    def __init__(
        self, scene: Scene, lineside: Lineside, faults: Faults, on_arrival: Callable[[str, Neighbour], None]
    ) -> None:
        self.journeys: dict[str, Journey] = {}
        self._scene, self._lineside, self._faults, self._on_arrival = scene, lineside, faults, on_arrival

    def find(self, number: str) -> Journey:
        if number not in self.journeys:
            raise Refused("there is no train {train} here", train=number)
        return self.journeys[number]

    def set_out(self, working: Working) -> None:
        station = self._scene.station
        heading = station.yard.neighbours[working.origin].side.opposite
        train = Train(working, heading, station.block_sections[working.origin].tiles[0], self._scene.clock)
        self.journeys[train.number] = Journey(train, self._scene, self._lineside, self._faults, self._leave)
        self._scene.emit(TrainMoved(train.number, "entered", working.origin))

    def remove(self, number: str) -> None:
        journey = self.find(number)
        journey.stop_dead()
        del self.journeys[number]
        # Head first: tail first would look to the interlocking like a train passing through.
        for tile, _ in reversed(journey.train.trail):
            self._lineside.occupancy.leave(tile, journey.train)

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

    def update(self) -> None:
        for journey in self.journeys.values():
            journey.drive()
        for journey in self.journeys.values():
            journey.watch_for_contact()

    def _leave(self, journey: Journey, neighbour: Neighbour) -> None:
        self.remove(journey.train.number)
        self._scene.emit(TrainMoved(journey.train.number, "left", neighbour.id))
        self._on_arrival(journey.train.number, neighbour)
