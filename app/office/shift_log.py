"""What was done, said and seen in a stored shift, read from its record with no engine."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from app.base.errors import BadInput
from app.base.text import Text, Value, say
from app.office.actions import Action, actions_of
from app.office.records import StoredShift
from app.office.restore import drawn_station
from app.office.results import unpacked

_MOVES = {
    "entered": say("{train} entered the section."),
    "stopped": say("{train} stopped."),
    "started": say("{train} started."),
    "passed": say("{train} passed {place}."),
    "arrived": say("{train} arrived."),
    "left": say("{train} cleared the section ahead."),
    "formed": say("{train} was made ready on line {place}."),
    "stabled": say("{train} was stabled."),
    "put_away": say("The rake of {train} was given up."),
}


def log_of(stored: StoredShift) -> list[Action]:
    station = None
    with suppress(BadInput):
        station = drawn_station(stored.record)
    seen = (Action(time, text) for time, event in stored.events if (text := _told(event)))
    return sorted([*actions_of(stored, station), *seen], key=lambda each: each.time)


def _told(event: Mapping[str, Any]) -> Value | None:
    match event:
        case {"event": "Spoken", "incoming": True, "text": text}:
            return say("Heard: “{words}”", words=unpacked(text))
        case {"event": "BellRung", "incoming": True, "code": code}:
            return say("Bell received: {code}", code=code)
        case {"event": "TrainMoved", "train": train, "step": step, "place": place} if step in _MOVES:
            return Text(_MOVES[step].template, {"train": train, "place": place})
        case {"event": "SignalFailedToClear", "signal": signal}:
            return say("{signal} did not clear.", signal=signal)
        case {"event": "MemoGiven", "gear": gear}:
            return say("The maintainer gave his memo for {gear}.", gear=gear)
        case {"event": "Incident", "text": text}:
            return unpacked(text)
    return None
