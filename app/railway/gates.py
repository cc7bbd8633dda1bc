"""A level crossing gate, as its gateman works it."""

from collections.abc import Callable
from typing import Literal

from app.base.clock import idle_timer
from app.base.errors import Refused
from app.base.events import GateChanged
from app.layout.gear import Gate
from app.railway.occupancy import Occupancy
from app.railway.scene import Scene

State = Literal["open", "closing", "closed"]


class LevelCrossing:
    def __init__(self, gate: Gate, scene: Scene, occupancy: Occupancy) -> None:
        self.gate = gate
        self.state: State = "open"
        self.key_at_panel = False
        self.last_train: str | None = None
        self._scene, self._occupancy = scene, occupancy
        self._work = idle_timer()
        self._once_closed: list[Callable[[], None]] = []
        self._warned = False
        self.awaited: set[str] = set()  # on double line he stays shut until each of these has passed
        self._wants_to_open = self._has_seen_train = False

    @property
    def closed(self) -> bool:
        return self.state == "closed"

    @property
    def stays_closed(self) -> bool:
        """He has not been told that he may open."""
        return self.closed and not self._wants_to_open

    @property
    def closed_and_locked(self) -> bool:
        return self.closed and (self.key_at_panel or self.gate.button is None)

    def close(self, then: Callable[[], None] | None = None) -> None:
        self._once_closed += [then] if then else []
        if self.state == "closing" and self._work.running and not self._wants_to_open:
            return
        self._work.cancel()
        self._wants_to_open = False
        wait = 0 if self.closed else self._scene.settings.gate_closing
        if not self.closed:
            self._become("closing")
        self._work = self._scene.clock.after(wait, lambda: self.arrange(closed=True))

    def open(self) -> None:
        """He opens once no train is on the crossing, or within his gate signals."""
        if self.state == "closing" and self.train_is_near:
            return  # left half closed, it would hold the train and the road alike
        self._work.cancel()
        self._wants_to_open = True

    def arrange(self, closed: bool) -> None:
        self._work.cancel()
        self._wants_to_open = self._has_seen_train = False
        self.key_at_panel = closed and self.gate.button is not None
        self._become("closed" if closed else "open")
        waiting, self._once_closed = self._once_closed, []
        for confirm in waiting if closed else ():
            confirm()

    def hear_warning(self, warned: bool) -> None:
        """In automatic territory the trains themselves warn him."""
        self._warned = warned
        if warned and (self.state == "open" or self._wants_to_open):
            self.close()

    def give_key(self) -> None:
        if not self.key_at_panel:
            raise Refused("the key of gate {gate} is already with the gateman", gate=self.gate.id)
        self.key_at_panel = False
        self.open()

    def take_key(self) -> None:
        if not self.closed:
            raise Refused("gate {gate} is open; ask the gateman to close it", gate=self.gate.id)
        self.arrange(closed=True)

    def train_passed(self, train: str) -> None:
        self.last_train = train
        self.awaited.discard(train)
        if self.gate.toward and not self.awaited:
            self._has_seen_train = True
            self.open()

    def update(self) -> None:
        if self._wants_to_open and not self._work.running and not self.train_is_near:
            self._work = self._scene.clock.after(self._scene.settings.gate_opening, self._lift)

    def _lift(self) -> None:
        if not self.train_is_near:
            self.arrange(closed=False)

    @property
    def train_is_near(self) -> bool:
        if self.gate.track:
            return self._occupancy.is_occupied(self.gate.track)
        if self.gate.drawn:
            return self._warned
        # His gate signals are off for a train anywhere in the section, so he waits until it has gone by.
        if self.gate.interlocked and self.gate.toward and not self._has_seen_train:
            return self._occupancy.is_occupied(self.gate.toward)
        return any(self._occupancy.on(tile) for tile in self._scene.station.yard.plan.meeting(self.gate.at))

    def _become(self, state: State) -> None:
        if state != self.state:
            self.state = state
            self._scene.emit(GateChanged(self.gate.id, state))
