"""What the Station Master can say, and to whom. Some of it is against the rules, as it can be in life."""

from dataclasses import dataclass
from typing import Literal

from app.base.text import Text, say
from app.layout.station import Station
from app.rules.telephones import MEANS
from app.rules.tokens import TOKENS

Role = Literal["neighbour", "control", "gate", "pointsman", "maintainer", "pilot"]
# `number` is one of our own private numbers, `heard` one of the other party's.
Gap = Literal[
    "train",
    "number",
    "heard",
    "gear",
    "point",
    "position",
    "signal",
    "track",
    "token",
    "line",
    "means",
    "gate",
]


@dataclass(frozen=True)
class Phrase:
    topic: str
    gaps: tuple[Gap, ...]
    words: Text
    only: Literal["absolute", "automatic"] | None = None  # the system of working that it belongs to
    seldom: bool = False  # kept out of the first menu
    shunting: bool = False  # in a menu of its own

    def filled(self, details: tuple[str, ...]) -> Text:
        values: dict[str, str | Text] = dict(zip(self.gaps, details, strict=True))
        if "position" in values:
            values["position"] = POSITIONS.get(str(values["position"]), values["position"])
        if token := TOKENS.get(str(values.get("token"))):
            values["token"] = token.label
        if "means" in values:
            values["means"] = MEANS.get(str(values["means"]), values["means"])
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
        Phrase(
            "reset",
            ("number",),
            say("Co-operate to reset the axle counter. Private number {number}."),
            "absolute",
        ),
        Phrase(
            "no-tail-lamp", ("train",), say("{train} has passed with no tail lamp."), "absolute", seldom=True
        ),
        Phrase("use", ("means",), say("{means}: can you hear me?"), "absolute", seldom=True),
        Phrase(
            "suspend-instrument",
            ("number",),
            say("Suspend block instrument working. Private number {number}."),
            "absolute",
            seldom=True,
        ),
        Phrase(
            "resume-instrument",
            ("number",),
            say("Resume block instrument working. Private number {number}."),
            "absolute",
            seldom=True,
        ),
        Phrase(
            "overdue",
            ("train",),
            say("{train} is overdue. Send a man to find out why."),
            "absolute",
            seldom=True,
        ),
        Phrase("send-engine", (), say("Send me a light engine."), seldom=True),
        Phrase(
            "suspend", ("number",), say("Suspend automatic working. Private number {number}."), "automatic"
        ),
        Phrase(
            "restore", ("number",), say("Restore automatic working. Private number {number}."), "automatic"
        ),
        Phrase(
            "defective",
            ("signal", "number"),
            say("I declare {signal} defective. Private number {number}."),
            "automatic",
        ),
        Phrase(
            "righted",
            ("signal", "number"),
            say("{signal} has been put right. Private number {number}."),
            "automatic",
        ),
        Phrase(
            "relief",
            ("train", "number"),
            say("Send relief to {train}. Private number {number}."),
            seldom=True,
        ),
        Phrase("push-back", ("train",), say("{train} cannot go on. May it push back to you?"), "automatic"),
        Phrase(
            "block-back",
            ("number",),
            say("Block the line back for shunting. Private number {number}."),
            seldom=True,
        ),
        Phrase(
            "remove-block",
            ("number",),
            say("Shunting is over; remove the block. Private number {number}."),
            seldom=True,
        ),
        _REPORT,
    ),
    "control": (
        Phrase("ask", ("train",), say("What are your orders for {train}?")),
        Phrase("next", (), say("Which trains are coming?")),
        Phrase("block", ("line", "number"), say("Line {line} is blocked. Private number {number}.")),
        Phrase(
            "unblock",
            ("line", "number"),
            say("The block on line {line} is removed. Private number {number}."),
        ),
        Phrase("disabled", ("train",), say("{train} is disabled in the section."), seldom=True),
        Phrase("overdue", ("train",), say("{train} is overdue."), "absolute", seldom=True),
        Phrase(
            "disconnected",
            ("point",),
            say("Point {point} is to be disconnected, for maintenance."),
            "absolute",
            seldom=True,
        ),
        Phrase("too-fast", ("train",), say("{train} has run too fast past a signal at on."), "automatic"),
        Phrase("restore", (), say("May automatic working be restored?"), "automatic"),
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
        Phrase(
            "cover",
            ("signal",),
            say("Cover the light of {signal}, and show a stop hand signal."),
            seldom=True,
        ),
        Phrase(
            "advise-gate",
            ("train", "gate", "number"),
            say("Take my written advice to gate {gate}: close for {train}. Private number {number}."),
            seldom=True,
        ),
        Phrase("search", ("train",), say("Go into the section, and find {train}."), "absolute", seldom=True),
        Phrase("start-generator", (), say("Start the generator."), seldom=True),
        Phrase("stop-generator", (), say("Stop the generator."), seldom=True),
        Phrase(
            "fog-signalmen", (), say("Send the fog signalmen out, with detonators."), "absolute", seldom=True
        ),
        Phrase("recall", (), say("Call the fog signalmen in."), "absolute", seldom=True),
    ),
    "maintainer": (
        Phrase("report", ("gear",), say("Written report: {gear} has failed. Please attend.")),
        Phrase("mention", ("gear",), say("Have a look at {gear}; I will write the report later.")),
        Phrase("key", (), say("Take the key of the relay room.")),
        Phrase("progress", (), say("How is the work going?")),
    ),
    "pilot": (
        Phrase("where", (), say("Where are you, and what are you waiting for?")),
        Phrase("complete", (), say("Ask your guard whether the train has arrived complete.")),
        Phrase("warn", ("signal",), say("I am putting {signal} back. Do not start.")),
        Phrase("pass", ("signal",), say("Pass {signal} at on; I will send the paper later.")),
        Phrase(
            "permit",
            ("signal", "number"),
            say("You may pass {signal}, with great caution. Private number {number}."),
            "automatic",
        ),
        Phrase("wait", ("signal",), say("Wait at {signal}."), "automatic"),
        Phrase("push-back", ("number",), say("Push back to me. Private number {number}."), "automatic"),
        Phrase("token", ("token",), say("Take the {token} shunting token."), "automatic"),
        Phrase("come-back", (), say("Your road is set. Set back on to the line."), "automatic"),
        Phrase("proceed", (), say("You are not needed. Go on as the signals allow."), seldom=True),
        Phrase("detach", (), say("Detach the engine."), "absolute", shunting=True),
        Phrase(
            "draw-out", (), say("Draw out, until you are behind the shunt signal."), "absolute", shunting=True
        ),
        Phrase(
            "set-back", (), say("Change ends, and come in on the shunt signal."), "absolute", shunting=True
        ),
        Phrase("attach", (), say("Close up, and attach."), "absolute", shunting=True),
        Phrase(
            "shunt-over", (), say("Shunting is over. Give me back your papers."), "absolute", shunting=True
        ),
    ),
}


def role_of(party: str, station: Station) -> Role:
    if party in station.yard.neighbours:
        return "neighbour"
    return next(role for role in PHRASES if role == party.split()[0])


def find_phrase(role: Role, topic: str) -> Phrase | None:
    return next((each for each in PHRASES[role] if each.topic == topic), None)
