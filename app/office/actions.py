"""What he did and what was said in a stored shift, in plain words."""

from collections import defaultdict, deque
from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from app.base.errors import BadInput
from app.base.talk.parties import AtStation
from app.base.text import Value, say
from app.layout.station import Station
from app.office.parties import speaker, stored_party
from app.office.records import StoredShift
from app.office.results import unpacked
from app.office.sentences import sentence, unread
from app.rules.bells import BELL_CODES
from app.shift.commands import Call, Command
from app.shift.parser import parse_line


@dataclass(frozen=True)
class Action:
    time: int
    text: Value
    refused: bool = False
    command: Command | None = None  # None if this release cannot read its line
    by_model: bool = False  # at his desk, under Show me or Take over
    is_faulted: bool = False  # it drew a finding


@dataclass(frozen=True)
class Said:
    """A line of the telephone's log."""

    time: int
    who: Value
    words: Value
    kind: Literal["ours", "heard", "bell", "incident"]


def actions_of(
    stored: StoredShift, station: Station | None, faulted: Container[int] = ()
) -> Iterator[Action]:
    spoken, refusals = defaultdict[object, deque[Any]](deque), defaultdict[object, deque[Any]](deque)
    for time, event in stored.events:
        if event["event"] == "Spoken" and not event["incoming"]:
            spoken[time, event["party"], event.get("topic")].append(event["text"])
        elif event["event"] == "CommandRefused":
            refusals[time, event["command"]].append(event["reason"])
    for place, (time, line) in enumerate(stored.commands):
        command, text = _read(line, station), unread(line)
        reasons = refusals.get((time, line))
        if command and station:
            key = (time, str(command.party), str(command.topic)) if isinstance(command, Call) else None
            words = spoken.get(key)
            text = sentence(command, station, unpacked(words.popleft()) if words and not reasons else None)
        refused = bool(reasons)
        if reasons:  # the reason is told even after an exam: the debrief is for learning
            text = say("{deed} Refused: {reason}", deed=text, reason=unpacked(reasons.popleft()))
        yield Action(time, text, refused, command, place in stored.by_model, place in faulted)


def talk_of(stored: StoredShift, station: Station | None) -> Iterator[Said]:
    return filter(None, (said_in(time, event, station) for time, event in stored.events))


def said_in(time: int, event: Mapping[str, Any], station: Station | None) -> Said | None:
    match event:
        case {"event": "Spoken", "party": party, "incoming": incoming, "text": text}:
            who = speaker(stored_party(party), incoming, station)
            return Said(time, who, unpacked(text), "heard" if incoming else "ours")
        case {"event": "BellRung", "neighbour": neighbour, "incoming": incoming, "code": code}:
            words = say("bell {code}: {meaning}", code=code, meaning=BELL_CODES.get(code, "?"))
            return Said(
                time, speaker(AtStation(neighbour), incoming, station), words, "bell" if incoming else "ours"
            )
        case {"event": "Incident", "text": text}:
            return Said(time, say("Incident"), unpacked(text), "incident")
    return None


def _read(line: str, station: Station | None) -> Command | None:
    with suppress(BadInput):
        if station and isinstance(step := parse_line(line, station), Command):
            return step
    return None
