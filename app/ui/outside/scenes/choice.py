"""Which scene goes with a visit."""

from app.layout.ids import PointId, SignalId, TrackId
from app.layout.station import Station
from app.railway.staff.site import gate_called
from app.shift.outside import VisitView
from app.ui.outside.canvas import Scene
from app.ui.outside.scenes.gate import GateScene
from app.ui.outside.scenes.line import LineScene
from app.ui.outside.scenes.point import PointScene
from app.ui.outside.scenes.signal import SignalScene
from app.ui.outside.scenes.train import TrainScene
from app.ui.outside.scenes.walk import WalkScene


def scene_for(station: Station, visit: VisitView) -> Scene:
    yard, subject = station.yard, visit.subject
    if visit.body:
        return TrainScene(station, visit.body)
    if not (visit.has_seen or visit.clamp_is_going_on):
        return WalkScene(station)
    if visit.kind == "point":
        return PointScene(yard.points[PointId(subject)])
    if visit.kind == "signal":
        return SignalScene(station, yard.signals[SignalId(subject)])
    if gate := gate_called(yard, subject):
        return GateScene(gate)
    return LineScene(station, yard.tracks[TrackId(subject)])
