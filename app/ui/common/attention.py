"""Which events a Station Master would look up for."""

from app.base import events as e
from app.base.talk.topics import Topic
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.layout.station import Station
from app.shift.outside import CLOSE, FITTING, VisitView

ONLY_ACKNOWLEDGES = (Topic.REMARK, Topic.LINE_CLEAR_NOTED)
FASTEST = 50  # metres a second
LEAST_WAIT = 200  # milliseconds


def needs_attention(event: e.Event) -> bool:
    match event:
        case e.Spoken(incoming=True) | e.BellRung(incoming=True) | e.AlarmChanged(sounding=True):
            return True
        case e.BlockChanged(state=state):
            return state.endswith(("on line", "arrived"))
    return isinstance(event, e.Incident | e.SignalFailedToClear | e.GearMisbehaved | e.SiteReached)


def is_noticeable(event: e.Event) -> bool:
    """A duty may come of it."""
    return needs_attention(event) or isinstance(
        event, e.SignalChanged | e.RouteChanged | e.TrainMoved | e.PointChanged | e.TrackChanged
    )


def is_worth_seeing(event: e.Event, station: Station, guarded: bool) -> bool:
    """`guarded`: the clock also stops for each duty, so for any bell or remark that needs an answer."""
    match event:
        case e.Spoken(incoming=True, topic=topic) if guarded and topic in ONLY_ACKNOWLEDGES:
            return False
        case e.BellRung() if guarded:
            return False
        case e.SignalChanged(signal, aspect):
            return aspect not in AT_ON and _is_worked(signal, station)
        case e.TrainMoved(step="stopped" | "passed", place=place):
            return _is_worked(place, station)
        case e.TrainMoved(step=step):
            return step in ("entered", "arrived")
    return needs_attention(event)


def time_to_the_sight(visit: VisitView) -> int:
    """Milliseconds that can pass before the engine is close, or the clamp begins to go on."""
    if visit.body:
        seconds = (visit.head_to_come - CLOSE) / FASTEST
    else:
        seconds = visit.seconds_to_go - FITTING * visit.clamping
    return max(LEAST_WAIT, round(1000 * seconds)) if seconds > 0 else 0


def _is_worked(signal: str, station: Station) -> bool:
    return bool(station.routes_from.get(SignalId(signal)))
