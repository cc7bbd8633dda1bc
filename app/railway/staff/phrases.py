"""What the Station Master can say, and to whom. Some of it is against the rules, as it can be in life."""

from dataclasses import dataclass
from typing import Literal

from app.base.text import Text, say
from app.layout.station import Station

Role = Literal["neighbour", "control", "gate", "pointsman", "maintainer", "pilot"]
# `number` is one of our own private numbers, `heard` one of the other party's.
Gap = Literal["train", "number", "heard", "gear", "point", "position", "signal", "track"]


@dataclass(frozen=True)
class Phrase:
    topic: str
    gaps: tuple[Gap, ...]
    words: Text

    def filled(self, details: tuple[str, ...]) -> Text:
        values: dict[str, str | Text] = dict(zip(self.gaps, details, strict=True))
        if "position" in values:
            values["position"] = POSITIONS.get(str(values["position"]), values["position"])
        return Text(self.words.template, values)


POSITIONS = {"normal": say("normal"), "reverse": say("reverse")}
_REPORT = Phrase("report", ("gear",), say("{gear} has failed."))

PHRASES: dict[Role, tuple[Phrase, ...]] = {
    "neighbour": (
        Phrase(
            "give-line-clear", ("train", "number"), say("Line is clear for {train}. Private number {number}.")
        ),
        Phrase("refuse-line-clear", ("train",), say("I cannot give line clear for {train} now.")),
        Phrase("ask-line-clear", ("train",), say("Is line clear for {train}?")),
        Phrase("repeat", ("heard",), say("I repeat your private number: {heard}.")),
        Phrase("departed", ("train",), say("{train} has left here.")),
        Phrase("arrived", ("train",), say("{train} has arrived here complete.")),
        Phrase("cancel-line-clear", ("number",), say("Cancel the line clear. Private number {number}.")),
        Phrase("reset", ("number",), say("Co-operate to reset the axle counter. Private number {number}.")),
        _REPORT,
    ),
    "control": (
        Phrase("ask", ("train",), say("What are your orders for {train}?")),
        Phrase("next", (), say("Which trains are coming?")),
        _REPORT,
    ),
    "gate": (
        Phrase("close", ("train", "number"), say("Close the gate for {train}. Private number {number}.")),
        Phrase("open", (), say("You may open the gate.")),
        Phrase("complete", ("train",), say("Has {train} passed you complete?")),
    ),
    "pointsman": (
        Phrase("clamp", ("point",), say("Come with me: we will clamp and padlock point {point}.")),
        Phrase("clamp-alone", ("point",), say("Go and clamp point {point} by yourself.")),
        Phrase("unclamp", ("point",), say("Take the clamp off point {point}.")),
        Phrase("hand-signal", ("signal",), say("Show a proceed hand signal at the foot of {signal}.")),
        Phrase("withdraw", ("signal",), say("Withdraw your hand signal at {signal}.")),
        Phrase("crank", ("point", "position"), say("Crank point {point} to {position}.")),
        Phrase("return-handle", (), say("Put the crank handle back.")),
        Phrase("look", ("track",), say("Go and see for me whether {track} is clear.")),
    ),
    "maintainer": (
        Phrase("report", ("gear",), say("Written report: {gear} has failed. Please attend.")),
        Phrase("mention", ("gear",), say("Have a look at {gear}; I will write the report later.")),
        Phrase("progress", (), say("How is the work going?")),
    ),
    "pilot": (
        Phrase("where", (), say("Where are you, and what are you waiting for?")),
        Phrase("complete", (), say("Ask your guard whether the train has arrived complete.")),
        Phrase("warn", ("signal",), say("I am putting {signal} back. Do not start.")),
        Phrase("pass", ("signal",), say("Pass {signal} at on; I will send the paper later.")),
    ),
}


def role_of(party: str, station: Station) -> Role:
    if party in station.yard.neighbours:
        return "neighbour"
    return next(role for role in PHRASES if role == party.split()[0])


def find_phrase(role: Role, topic: str) -> Phrase | None:
    return next((each for each in PHRASES[role] if each.topic == topic), None)
