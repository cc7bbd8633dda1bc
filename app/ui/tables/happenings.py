"""What a drill's event can do, and when: each as its line with {gaps}, and in words."""

import re
from collections.abc import Mapping
from typing import Any

from app.base.errors import BadInput
from app.base.talk.topics import Topic
from app.base.text import Text, say, tr
from app.layout.station import Station
from app.railway.faults import FAULTS, ways_to_fail
from app.railway.staff.requests import REQUESTS
from app.shift.commands import ArrangeTrain, Command
from app.shift.parser import parse_line
from app.shift.script import line_of
from app.ui.tables.choices import Choices, choices

Patterns = Mapping[str, Text | str]
_ASKED = {
    Topic.LINE_BLOCK: say("The engineers need a line"),
    Topic.RESTRICTION: say("A speed restriction is imposed"),
    Topic.RESTRICTION_OVER: say("A speed restriction is lifted"),
    Topic.RELAY_ROOM: say("The maintainer needs the relay room"),
    Topic.HAND_OVER: say("The reliever comes to take charge"),
    Topic.DISCONNECTION: say("The maintainer must disconnect a point"),
    Topic.HOME_DEFECTIVE: say("A neighbour's home signal is defective"),
    Topic.HOME_RIGHTED: say("A neighbour's home signal is put right"),
    Topic.RUN_ROUND: say("An engine must run round its train"),
    Topic.TRANSFER: say("A train must be moved to another line"),
    Topic.PLACE: say("Wagons must be placed"),
    Topic.LONG_TRAIN: say("A train is too long for the line"),
}
ACTIONS: Patterns = {
    "fail {gear} {fault}": say("Gear fails"),
    "repair {gear}": say("Gear is put right"),
    "notice {gear}": say("The pointsman reports gear"),
    "occupy {track}": say("A vehicle is stood on a section"),
    "vacate {track}": say("A vehicle is lifted off a section"),
    "fail train {train}": say("A train's engine fails"),
    "fail train {train} unheard": say("A train's engine fails, and nobody hears of it"),
    "fail train {train} parted": say("A train parts"),
    "fail train {train} tail-lamp": say("A train loses its tail lamp"),
    "fail train {train} all-right": say("A train's crew gives no all-right signal"),
    "repair train {train}": say("A train's engine is put right"),
    "reckless {train}": say("A loco pilot runs too fast"),
    "remove {train}": say("A train is taken away"),
    "arrange train {number} from {from} {running} {type}": say("An extra train sets out"),
    "arrange gate {gate} closed": say("A gate is closed"),
    "arrange gate {gate} open": say("A gate is opened"),
    "arrange line-clear {to}": say("Line clear has been obtained"),
    "weather fog": say("Fog comes down"),
    "weather clear": say("The fog lifts"),
    "weather night": say("Night falls"),
    "weather day": say("Day breaks"),
    **{
        " ".join(["request", str(kind), *(f"{{{gap}}}" for gap in asking.gaps)]): _ASKED[kind]
        for kind, asking in REQUESTS.items()
    },
    "{words}": say("Another line of the script language"),
}
AT_THE_START, AT_A_TIME = "", "{time}"
MOMENTS: Patterns = {
    AT_THE_START: say("At the start"),
    AT_A_TIME: say("At a time of day"),
    "{train} entered": say("A train enters the block section"),
    "{train} arrived": say("A train arrives"),
    "{train} left": say("A train leaves"),
    "{train} passed {signal}": say("A train passes a signal"),
    "{signal} clears": say("A signal clears"),
}
GAPS = {
    "gear": say("Gear"),
    "fault": say("Fault"),
    "track": say("Track section"),
    "train": say("Train"),
    "number": say("Train"),
    "from": say("Comes from"),
    "to": say("Goes to"),
    "neighbour": say("Station"),
    "running": say("Stop or run through"),
    "type": say("Type"),
    "gate": say("Gate"),
    "line": say("Line"),
    "point": say("Point"),
    "signal": say("Signal"),
    "km": say("km"),
    "speed": say("Speed, km/h"),
    "metres": say("Length, m"),
    "time": say("Time"),
    "words": say("Command"),
}


def gaps_of(pattern: str) -> list[str]:
    return re.findall(r"\{(\w+)\}", pattern)


def choices_for(gap: str, station: Station, values: Mapping[str, str]) -> Choices | None:
    if gap == "fault":
        return {how: str(FAULTS[how].label) for how in ways_to_fail(station, values.get("gear", ""))}
    return choices(gap, station)


def _fitted(line: str, patterns: Patterns, station: Station) -> tuple[str, dict[str, str]] | None:
    """The first pattern that it fits with values that can be picked."""
    words = line.split()
    for pattern in patterns:
        if pattern in (AT_A_TIME, "{words}") or len(parts := pattern.split()) != len(words):
            continue
        values: dict[str, str] = {}
        for part, word in zip(parts, words, strict=True):
            gap = part[1:-1] if part.startswith("{") else None
            offered = choices_for(gap, station, values) if gap else {part: part}
            spelt = next((e for e in offered or () if e.lower() == word.lower()), None)
            if spelt is None and offered is not None:
                break
            values |= {gap: spelt or word} if gap else {}
        else:
            return pattern, values
    return None


def action_of(event: Mapping[str, Any], station: Station) -> tuple[str, dict[str, str]]:
    line = typed = str(event.get("do", ""))
    try:
        if isinstance(step := parse_line(typed, station), Command):
            line = line_of(step) + " express" * (isinstance(step, ArrangeTrain) and step.type == "express")
    except BadInput:
        pass  # a notice, or a line that is to be mended
    return _fitted(line, ACTIONS, station) or ("{words}", {"words": typed})


def moment_of(event: Mapping[str, Any], station: Station) -> tuple[str, dict[str, str]]:
    if event.get("at"):
        return AT_A_TIME, {"time": str(event["at"])}
    return _fitted(str(event.get("when", "")), MOMENTS, station) or (AT_THE_START, {})


def in_words(event: Mapping[str, Any], station: Station) -> list[str]:
    """When it happens, and what."""

    def told(patterns: Patterns, pattern: str, values: dict[str, str]) -> str:
        shown = ((choices_for(gap, station, values) or {}).get(word, word) for gap, word in values.items())
        return ": ".join(filter(None, (str(patterns[pattern]), ", ".join(shown))))

    pattern, values = moment_of(event, station)
    when = told(MOMENTS, pattern, values) if pattern else str(event.get("when") or MOMENTS[pattern])
    if after := event.get("after"):
        when = tr("{moment}, and then {seconds} s", moment=when, seconds=f"{after:g}")
    return [when, told(ACTIONS, *action_of(event, station))]
