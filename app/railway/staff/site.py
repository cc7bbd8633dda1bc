"""What is seen by walking out to look: the truth, whatever the panel shows."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from app.base.text import Text, say
from app.layout.gear import Gate, Yard
from app.layout.ids import POSITION_WORDS, PointId, SignalId, TrackId
from app.railway.railway import Railway
from app.railway.staff.phrases import POSITIONS
from app.railway.trains.dangers import CREW, SIGHTINGS, TAIL

Kind = Literal["train", "track", "point", "signal", "gate"]
Words = tuple[str, ...]  # the answer to each question in turn, as a script spells it

# A listener tells these two findings by their words.
IS_CLEAR = say("{track} is clear.")
WILL_NOT_GO = say("Point {point} will not go over. Something is in its way.")
ASPECTS = {
    "red": say("red"),
    "yellow": say("yellow"),
    "double_yellow": say("double yellow"),
    "green": say("green"),
    "dark": say("no light"),
    "on": say("on"),
    "off": say("off"),
}
HAND_SIGNALS = {"proceed": say("Proceed"), "stop": say("Stop")}


@dataclass(frozen=True)
class Question:
    text: Text
    answers: Mapping[str, Text]


_OF_A_TRAIN = (
    (say("What is on its last vehicle?"), TAIL),
    (say("Did its crew give the all-right signal?"), CREW),
)
_TRACK = Question(
    say("Is it clear, from joint to joint?"),
    {"clear": say("It is clear"), "obstructed": say("Vehicles are on it, or foul of it")},
)
_LIE = Question(
    say("How does it lie?"),
    {"normal": say("Set normal"), "reverse": say("Set reverse"), "open": say("A gap: set neither way")},
)
_CLAMP = Question(
    say("Is it secured?"), {"clamped": say("Clamped and padlocked"), "unclamped": say("Not clamped")}
)
_HAND = Question(say("And the hand signal?"), HAND_SIGNALS)
_BOOMS = Question(
    say("Is it closed to the road?"), {"closed": say("Both booms are down"), "open": say("It is not closed")}
)
_SHOWN = {"shunt": ("on", "off", "dark"), "calling_on": ("yellow", "dark")}
_COLOUR_LIGHT = ("red", "yellow", "double_yellow", "green", "dark")


def gate_called(yard: Yard, gear: str) -> Gate | None:
    return next((each for each in yard.gates.values() if each.gear == gear), None)


def kind_of(yard: Yard, gear: str) -> Kind:
    if gear in yard.points:
        return "point"
    return "signal" if gear in yard.signals else "track" if gear in yard.tracks else "gate"


def questions(yard: Yard, kind: Kind, subject: str, by_lamp: bool | None = None) -> tuple[Question, ...]:
    """What a report may say. Only the first must be answered."""
    if kind == "train":
        return tuple(
            Question(text, {word: each.worded(by_lamp).answer for word, each in sightings.items()})
            for text, sightings in _OF_A_TRAIN
        )
    if kind == "signal":
        aspects = _SHOWN.get(yard.signals[SignalId(subject)].kind, _COLOUR_LIGHT)
        return Question(say("What does it show?"), {each: ASPECTS[each] for each in aspects}), _HAND
    return {"track": (_TRACK,), "point": (_LIE, _CLAMP), "gate": (_BOOMS,)}[kind]


def hand_signals(railway: Railway) -> dict[SignalId, str]:
    stop = dict.fromkeys(railway.outdoors.covered | railway.outdoors.manned, "stop")
    return stop | dict.fromkeys(railway.lineside.hand_signals, "proceed")


def true_report(railway: Railway, gear: str) -> Words:
    outdoors = railway.outdoors
    if machine := outdoors.points.get(PointId(gear)):
        lie = POSITION_WORDS[machine.lie] if machine.lie else "open"
        return lie, "clamped" if machine.clamped else "unclamped"
    if aspect := railway.lineside.aspects.get(SignalId(gear)):
        hand = hand_signals(railway).get(SignalId(gear))
        return (aspect, hand) if hand else (aspect,)
    if gate := gate_called(railway.scene.station.yard, gear):
        return ("closed" if outdoors.gates[gate.id].closed else "open",)
    return ("obstructed" if outdoors.occupancy.is_occupied(TrackId(gear)) else "clear",)


def in_words(kind: Kind, subject: str, report: Words, by_lamp: bool | None = None) -> Text:
    match kind, *report:
        case "train", word:
            return SIGHTINGS[word].of(subject, by_lamp)
        case "train", *words:
            tail, crew = (SIGHTINGS[word].of(subject, by_lamp) for word in words)
            return say("{done} {should}", done=tail, should=crew)
        case "point", "open", *_:
            return say("Point {point} stands open: it is set neither way.", point=subject)
        case "point", lie, "clamped":
            return say(
                "Point {point} lies {position}, clamped and padlocked.",
                point=subject,
                position=POSITIONS[lie],
            )
        case "point", lie, "unclamped":
            return say(
                "Point {point} lies {position}, and is not clamped.", point=subject, position=POSITIONS[lie]
            )
        case "point", lie:
            return say("Point {point} lies {position}.", point=subject, position=POSITIONS[lie])
        case "signal", aspect:
            return say("{signal} shows: {aspect}.", signal=subject, aspect=ASPECTS[aspect])
        case "signal", aspect, hand:
            shows = in_words(kind, subject, (aspect,))
            return say("{text} The hand signal at its foot is: {hand}.", text=shows, hand=HAND_SIGNALS[hand])
        case "gate", "closed":
            return say("{gear} is closed to the road.", gear=subject)
        case "gate", _:
            return say("{gear} is not closed to the road.", gear=subject)
        case "track", "obstructed":
            return say("There are vehicles on {track}.", track=subject)
    return Text(IS_CLEAR.template, {"track": subject})


def seen_at_site(railway: Railway, gear: str) -> Text:
    kind, report = kind_of(railway.scene.station.yard, gear), true_report(railway, gear)
    return in_words(kind, gear, report[:1] if kind == "signal" else report)
