"""What every block instrument does: it lets one train at a time into the section."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Literal

from app.base.clock import idle_timer
from app.base.errors import Refused
from app.base.events import BlockChanged, CounterStepped
from app.layout.gear import Neighbour
from app.layout.ids import SignalId
from app.railway.block_view import BlockView
from app.railway.faults import Faults
from app.railway.occupancy import Occupancy
from app.railway.scene import Scene

Direction = Literal["going", "coming"]
KEY_POSITIONS = ("in", "out")


class Instrument(ABC):
    BUTTONS: ClassVar[tuple[str, ...]]
    KNOBS: ClassVar[dict[str, tuple[str, ...]]]
    COUNTS_AXLES: ClassVar[bool] = False  # then trains are not rung into and out of the section

    def __init__(
        self,
        neighbour: Neighbour,
        scene: Scene,
        occupancy: Occupancy,
        faults: Faults,
        is_called: Callable[[SignalId], bool],
        last_stop_off: Callable[[], bool],
    ) -> None:
        self.neighbour, self.section = neighbour, scene.station.block_sections[neighbour.id]
        self._is_called, self._last_stop_off = is_called, last_stop_off
        self._signals = [each.id for each in (self.section.home, *self.section.entries) if each]
        self.direction: Direction | None = None  # set once both ends agree on line clear
        self.train_on_line = self.train_arrived = self.buzzer = False
        self.key_in = self.shunt_key_in = True
        self.suspended = False
        self.counters: dict[str, int] = {}
        self._scene, self._occupancy, self.faults = scene, occupancy, faults
        self._time_release = idle_timer()
        self._reported = "closed"

    def signals_normal(self) -> bool:
        return not any(map(self._is_called, self._signals))

    @property
    def section_occupied(self) -> bool:
        return self._occupancy.is_occupied(self.neighbour.id)

    @property
    def line_free(self) -> bool:
        """With no axle counter, it knows nothing of vehicles that a train has left behind."""
        if not self.section_occupied:
            return not self.faults.has(self.neighbour.id, "counter")
        return not (
            self.COUNTS_AXLES or self._occupancy.has_a_train(self.section.tiles + self.section.outward)
        )

    @property
    def has_failed(self) -> bool:
        return self.faults.has(self.neighbour.id, "instrument", "cable", "communication")

    @property
    def is_cut_off(self) -> bool:
        return self.faults.has(self.neighbour.id, "communication")

    @property
    def is_out_of_use(self) -> bool:
        return self.suspended or self.has_failed

    @property
    def is_closed(self) -> bool:
        return self.direction is None

    @property
    def is_cancelling(self) -> bool:
        return self._time_release.running

    def gives_line_clear(self, direction: Direction) -> bool:
        """One line clear, one train."""
        return (
            self.direction == direction
            and not self.train_on_line
            and not self.is_cancelling
            and not self.is_out_of_use
            and self.line_free
        )

    @property
    def state(self) -> str:
        if self.suspended:
            return "suspended"
        if self.direction is None:
            return "closed"
        return f"{self.direction}: {'cancelling' if self.is_cancelling else self._stage}"

    @property
    def _stage(self) -> str:
        return "arrived" if self.train_arrived else "on line" if self.train_on_line else "line clear"

    def arrange(self, direction: Direction) -> None:
        """As if the last train had been dealt with, and line clear then obtained, by the book."""
        name = self.neighbour.name
        self._check_in_use()
        if not self.line_free:
            raise Refused("the block section to {station} is not clear", station=name)
        if self.direction not in (None, direction) and not self.train_on_line:
            raise Refused("line clear with {station} already stands for the other direction", station=name)
        self.close()
        self.direction, self.shunt_key_in = direction, True

    def close(self) -> None:
        self.direction = None
        self.train_on_line = self.train_arrived = self.buzzer = False
        self._time_release.cancel()

    def update(self) -> None:
        if self.direction and not self.train_on_line and self.section_occupied and not self.line_free:
            self._time_release.cancel()
            self.train_on_line = self.buzzer = True
        elif self.train_on_line and not self.train_arrived and self.line_free:
            self.train_arrived = True
            self._arrival()
        if self.state != self._reported:
            self._reported = self.state
            self._scene.emit(BlockChanged(self.neighbour.id, self.state))

    def ring(self) -> None:
        self._check_key()

    def turn(self, knob: str, position: str) -> None:
        if knob == "KEY":
            self.key_in = position == "in"
            return
        self._check_key()
        if position == "out" and not self.is_closed:
            raise Refused("the shunt key comes out only at line closed")
        self.shunt_key_in = position == "in"

    @abstractmethod
    def press(self, buttons: frozenset[str]) -> None: ...

    @abstractmethod
    def view(self) -> BlockView: ...

    def _arrival(self) -> None:
        self.buzzer = True

    def _check_in_use(self) -> None:
        if self.has_failed:
            raise Refused("the block instrument is dead")
        if self.suspended:
            raise Refused("block instrument working is suspended")

    def _check_key(self) -> None:
        self._check_in_use()
        if not self.key_in:
            raise Refused("the block instrument's key is out")

    def _check_signals_normal(self) -> None:
        if not self.signals_normal():
            raise Refused("first put back the signals at the {station} end", station=self.neighbour.name)

    def _step(self, counter: str) -> None:
        self.counters[counter] = self.counters.get(counter, 0) + 1
        self._scene.emit(CounterStepped(f"{self.neighbour.id}.{counter}", self.counters[counter]))
