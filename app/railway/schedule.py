"""Brings the timetable's trains to the neighbours, day after day."""

from collections.abc import Callable
from functools import partial

from app.base.clock import Timer
from app.layout.ids import HERE
from app.layout.station import Station
from app.layout.timetables.timetable import DAY, Service
from app.railway.scene import Scene
from app.railway.trains.timing import section_time
from app.railway.trains.train import Working

AT_THE_PLATFORM = 900  # seconds before it starts; assumed


def running_time(station: Station, service: Service) -> int:
    """Seconds from the neighbour to us. A train that starts here has none to run."""
    if service.origin == HERE:
        return 0
    return section_time(station, service.origin, service.type, service.arrive is not None)


class Schedule:
    def __init__(self, scene: Scene, services: tuple[Service, ...], offer: Callable[[Working], None]) -> None:
        self.services = services
        self._scene, self._offer = scene, offer
        self._coming: dict[Service, tuple[Working, Timer]] = {}
        self._in_order: list[Working] | None = None

    @property
    def running(self) -> bool:
        return bool(self._coming)

    @property
    def to_come(self) -> list[Working]:
        """Each train's next working that has not yet been offered, soonest first."""
        if self._in_order is None:
            self._in_order = sorted(
                (each for each, _ in self._coming.values()), key=lambda each: each.due or 0
            )
        return self._in_order

    def start(self) -> None:
        if self.running:
            return
        scene = self._scene
        midnight = scene.started.replace(hour=0, minute=0, second=0, microsecond=0)
        began = int((scene.started - midnight).total_seconds())
        now = -(-scene.clock.now // 1000)
        for service in self.services:
            due = service.depart if service.arrive is None else service.arrive
            lead = running_time(scene.station, service)  # a train that set out before now is not ours
            self._plan(service, now + (due - lead - began - now) % DAY + lead)

    def stop(self) -> None:
        for _, timer in self._coming.values():
            timer.cancel()
        self._coming.clear()
        self._in_order = None

    def _plan(self, service: Service, due: int) -> None:
        scene = self._scene
        while service.days and scene.time_at(due * 1000).weekday() not in service.days:
            due += DAY
        sets_out = due - running_time(scene.station, service)
        stands = 0 if service.arrive is None else (service.depart - service.arrive) % DAY
        starts, ends = service.origin == HERE, service.destination == HERE
        working = Working(
            train=service.train,
            type=service.type,
            origin=service.destination if starts else service.origin,
            stops=starts or service.arrive is not None,
            name=service.name,
            destination=service.origin if ends else service.destination,
            line=service.line,
            sets_out=sets_out * 1000,
            due=due * 1000,
            departs=(due + stands) * 1000,
            starts_here=starts,
            ends_here=ends,
        )
        wait = sets_out - (AT_THE_PLATFORM if starts else scene.settings.ask_ahead) - scene.clock.now / 1000
        self._coming[service] = working, scene.clock.after(wait, partial(self._ready, service, due))
        self._in_order = None

    def _ready(self, service: Service, due: int) -> None:
        self._offer(self._coming[service][0])
        self._plan(service, due + DAY)
