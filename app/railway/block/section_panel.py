"""The controls of an automatic section: on single line, the direction of traffic (GR 9.03)."""

from collections.abc import Callable
from typing import ClassVar

from app.base.errors import Refused
from app.base.events import BlockChanged
from app.layout.gear import Neighbour
from app.layout.ids import TrackId
from app.railway.block.instrument import Direction
from app.railway.block_view import SectionView
from app.railway.faults import Faults
from app.railway.scene import Scene


class SectionPanel:
    BUTTONS: ClassVar = ("SET", "COOP")
    KNOBS: ClassVar[dict[str, tuple[str, ...]]] = {}

    def __init__(
        self,
        neighbour: Neighbour,
        scene: Scene,
        faults: Faults,
        reads_occupied: Callable[[TrackId], bool],
        last_stop_called: Callable[[], bool],
    ) -> None:
        self.neighbour, self.section = neighbour, scene.station.block_sections[neighbour.id]
        self.direction: Direction | None = None
        self.far_co_operation = self.our_co_operation = self.far_marker_out = self.suspended = False
        self._scene, self._faults = scene, faults
        self._reads_occupied, self._last_stop_called = reads_occupied, last_stop_called
        self._tracks = self.section.tracks
        self._reported = self.state

    @property
    def has_failed(self) -> bool:
        return self._faults.has(self.neighbour.id, "direction")

    @property
    def section_clear(self) -> bool:
        """It runs between the two last stop signals, so it takes in the 180 m beyond each home."""
        return not any(map(self._reads_occupied, self._tracks))

    @property
    def state(self) -> str:
        return "suspended" if self.suspended else self.direction or "automatic"

    def gives_line_clear(self, direction: Direction) -> bool:
        return not self.section.is_single_line or (self.direction == direction and not self.has_failed)

    def establish(self, direction: Direction) -> None:
        name = self.neighbour.name
        if self.has_failed:
            raise Refused("the direction of traffic will not set")
        if direction != self.direction:
            if not self.section_clear:
                raise Refused("the block section to {station} is not clear", station=name)
            if self._last_stop_called():
                raise Refused("first put back the signals at the {station} end", station=name)
        self.direction = direction
        self.far_co_operation = self.our_co_operation = False

    def press(self, buttons: frozenset[str]) -> None:
        if not self.section.is_single_line:
            raise Refused("on double line there is no direction of traffic to set")
        if buttons == {"COOP"}:
            self.our_co_operation = True
        elif buttons != {"SET"}:
            raise Refused("these buttons do nothing together")
        elif self.far_co_operation or self.direction == "going":
            self.establish("going")
        else:
            raise Refused("{station} has not given line clear", station=self.neighbour.name)

    def turn(self, knob: str, position: str) -> None:
        raise KeyError(knob)  # no script can name one

    def update(self) -> None:
        if self.state != self._reported:
            self._reported = self.state
            self._scene.emit(BlockChanged(self.neighbour.id, self.state))

    def view(self) -> SectionView:
        direction = None if self.has_failed else self.direction
        return SectionView(
            direction,
            self.section_clear,
            self.far_co_operation,
            self.our_co_operation,
            self.has_failed,
            self.suspended,
        )
