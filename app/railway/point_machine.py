"""A point as it really lies."""

from collections.abc import Callable

from app.base.clock import idle_timer
from app.layout.gear import Point
from app.layout.ids import Position
from app.railway.faults import Faults
from app.railway.scene import Scene


class PointMachine:
    def __init__(self, point: Point, scene: Scene, faults: Faults, on_move: Callable[[Point], None]) -> None:
        self.point = point
        self.lie: Position | None = "N"  # None: the blades stand open
        self.clamped = False
        self._scene, self._faults, self._on_move = scene, faults, on_move
        self.last_lie: Position = "N"
        self.unlocked = False  # the motor has drawn the lock, but a clamp holds the blades
        self._travel = idle_timer()

    @property
    def detected(self) -> Position | None:
        point, faults = self.point.id, self._faults
        if self.unlocked or (
            point in faults.present and faults.has(point, "detection", "burst", "disconnected")
        ):
            return None
        return self.lie

    def drive(self, position: Position) -> None:
        self._travel.cancel()
        self.unlocked = self.clamped and position != self.lie
        if self.clamped or position == self.lie:
            return
        self.lie = None
        self._on_move(self.point)
        self._travel = self._scene.clock.after(
            self._scene.settings.point_travel, lambda: self.close(position)
        )

    def cut_motor(self) -> None:
        self._travel.cancel()

    def close(self, position: Position) -> None:
        """The blades go home, by motor or by hand, unless something is in their way."""
        self._travel.cancel()
        if position == self.last_lie or not self._faults.has(self.point.id, "obstructed"):
            self.lie = self.last_lie = position
            self.unlocked = False

    def put_right(self) -> None:
        """A maintainer does not leave the blades standing open."""
        self.unlocked = False
        if self.lie is None and not self._travel.running:
            self.lie = self.last_lie
