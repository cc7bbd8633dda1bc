"""Sends points over, and watches their detection."""

from app.base.clock import Timer
from app.base.errors import Refused
from app.base.events import PointChanged
from app.interlocking.alarms import Alarm
from app.interlocking.field import Wiring
from app.layout.ids import PointId, Position


class PointControl:
    def __init__(self, wiring: Wiring) -> None:
        self._wiring, self._field = wiring, wiring.field
        self._points = wiring.station.yard.points
        self.sent: dict[PointId, Position] = dict.fromkeys(self._points, "N")
        self.detected: dict[PointId, Position | None] = dict(self.sent)
        self._cutouts: dict[PointId, Timer] = {}
        self.alarm = Alarm("point", wiring.emit)

    def is_running(self, point: PointId) -> bool:
        return point in self._cutouts

    def check_track_clear(self, point: PointId) -> None:
        for track in self._points[point].tracks:
            if self._field.reads_occupied(track):
                raise Refused(
                    "point {point} cannot move while {track} reads occupied", point=point, track=track
                )

    def send(self, point: PointId, position: Position) -> None:
        if self.is_running(point):
            self._cutouts[point].cancel()
        self.sent[point] = position
        cutout = self._wiring.station.settings.motor_cutout
        self._cutouts[point] = self._wiring.clock.after(cutout, lambda: self._cut_out(point))
        self._field.drive(point, position)

    def _cut_out(self, point: PointId) -> None:
        del self._cutouts[point]
        self._field.cut_motor(point)

    def update(self) -> None:
        lost, detection = [], self._field.detection()
        all_is_still = not self._cutouts and detection == self.detected == self.sent
        for point, detected in () if all_is_still else detection.items():
            if point in self._cutouts:
                if detected == self.sent[point]:
                    self._cutouts.pop(point).cancel()
            elif detected is None:
                lost.append(point)
            else:
                self.sent[point] = detected  # it may have been cranked
            if detected != self.detected[point]:
                self.detected[point] = detected
                self._wiring.emit(PointChanged(point, detected))
        self.alarm.watch(lost)
