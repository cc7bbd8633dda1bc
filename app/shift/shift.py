"""A turn of duty. The mouse, a script and a test all come in by this door."""

from collections.abc import Callable
from datetime import date, datetime
from functools import lru_cache

from app.base.clock import Clock, milliseconds
from app.base.errors import Refused
from app.base.events import CommandRefused, Event, Logged
from app.base.text import Text
from app.layout.ids import NeighbourId
from app.layout.station import Station
from app.layout.timetables.timetable import Service
from app.railway.block_view import BlockView
from app.railway.railway import Railway
from app.railway.scene import Scene
from app.railway.staff.telephone import Telephone
from app.shift.actions import carry_out
from app.shift.books import Books
from app.shift.commands import Command, Enter, RemoveTrain
from app.shift.observe import panel_view
from app.shift.outside import VisitView, YardView, visit_view, yard_view
from app.shift.parser import parse_line
from app.shift.script import LONGEST_SHIFT, line_of
from app.shift.train_list import train_views
from app.shift.view import PanelView, TrainView

END_OF_SHIFT = LONGEST_SHIFT * 1000


@lru_cache(maxsize=4096)  # `check` gives the same lines for every route
def _read_back(line: str, station: Station) -> Command:
    step = parse_line(line, station)
    assert isinstance(step, Command)
    return step


class Shift:
    def __init__(
        self,
        station: Station,
        services: tuple[Service, ...] = (),
        started: datetime | None = None,
        seed: int = 0,
    ) -> None:
        self.station = station
        self.log: list[Logged] = []
        self.watchers: list[Callable[[], None]] = []  # called whenever the railway has settled
        self.is_calm = False  # since the gear last followed, trains have rolled on and nothing more
        self._has_news = True
        self._panel: PanelView | None = None
        self._instruments: dict[str, BlockView] = {}
        self._clock = Clock()
        started = started or datetime.combine(date.today(), station.start)
        self.scene = Scene(station, self._clock, self._emit, started, seed)
        self.railway = Railway(self.scene, services)
        self.telephone = Telephone(self.railway)
        self.books = Books(self.railway, self.telephone.maintainer)

    @property
    def now(self) -> int:
        """Milliseconds since the shift began."""
        return self._clock.now

    @property
    def time(self) -> datetime:
        return self.scene.time_at(self.now)

    def understand(self, command: Command) -> Command:
        """The command as its script line reads, so that what is stored replays exactly. Raises BadInput."""
        return _read_back(line_of(command), self.station)

    def give(self, command: Command) -> Text | None:
        """The reason, if it is refused."""
        return self._give(self.understand(command))

    def _give(self, command: Command) -> Text | None:
        reason = None
        try:
            if self._clock.stopped and not isinstance(command, RemoveTrain | Enter):
                raise Refused("the run has stopped: two trains have met")
            carry_out(command, self.railway, self.telephone, self.books)
        except Refused as refusal:
            reason = refusal.reason
            self._emit(CommandRefused(line_of(command), reason))
        self._settle()
        # What falls due at once happens now, so it cannot matter whether a wait of no time comes next.
        self._clock.run_until(self.now, self._settle)
        return reason

    def wait(self, seconds: float) -> None:
        self.run_until(self.now + milliseconds(seconds))

    def run_until(self, moment: int, stop_at: Callable[[Event], bool] | None = None) -> None:
        """Time passes; with `stop_at`, only until the first event that it picks."""
        moment = min(moment, END_OF_SHIFT)
        while (
            stop_at
            and not self._clock.stopped
            and (due := self._clock.next_due) is not None
            and due <= moment
        ):
            seen = len(self.log)
            self._clock.run_until(due, self._settle)
            if any(stop_at(each.event) for each in self.log[seen:]):
                return
        self._clock.run_until(moment, self._settle)

    def take_log(self) -> list[Logged]:
        """The events since the last call. Taking them keeps a long shift's memory flat."""
        log, self.log = self.log, []
        return log

    def panel(self) -> PanelView:
        self._panel = self._panel or panel_view(self.railway)
        return self._panel

    def instrument(self, neighbour: str) -> BlockView:
        if neighbour not in self._instruments:
            self._instruments[neighbour] = self.railway.neighbours[NeighbourId(neighbour)].instrument.view()
        return self._instruments[neighbour]

    def trains(self) -> list[TrainView]:
        return train_views(self.railway)

    def yard(self) -> YardView:
        """The truth. A trainee is shown only the part that he has gone out to see."""
        return yard_view(self.railway, self.panel())

    def visit(self) -> VisitView | None:
        """None while the Station Master is in his office."""
        return visit_view(self.railway, self.telephone.outing)

    def _emit(self, event: Event) -> None:
        self.log.append(Logged(self._clock.now, event))
        self._has_news, self._panel = True, None

    def _settle(self) -> None:
        self.is_calm = not self._has_news and self.railway.traffic.has_only_rolled
        self._has_news = False
        self.railway.settle(self.is_calm)
        self.telephone.outing.glance()
        if not self.is_calm:
            self._panel, self._instruments = None, {}
        for watcher in self.watchers:
            watcher()
