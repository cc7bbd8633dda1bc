"""Everything that can be spoken of. A topic's word is its spelling in scripts and stored events."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import cache, cached_property
from typing import Literal

from app.base.talk.parties import Role
from app.base.text import Text, say

# `number` is one of our own private numbers, `heard` one of the other party's.
Gap = Literal[
    "train", "number", "heard", "gear", "point", "position", "signal", "track", "token", "line", "means",
    "gate", "neighbour", "km", "speed", "metres",
]  # fmt: skip


@dataclass(frozen=True)
class Phrase:
    """How the Station Master puts a topic. Some are against the rules, as they can be in life."""

    to: Role
    words: Text
    also: Role | None = None  # to whom the same words are said
    order: tuple[Gap, ...] = ()  # of the gaps in a script, where it is not that of the words
    only: Literal["absolute", "automatic", "intermediate"] | None = (
        None  # the system of working that it belongs to
    )
    menu: Literal["first", "seldom", "shunting"] = "first"

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        return self.order or tuple(re.findall(r"{(\w+)}", self.words.template))

    def is_for(self, role: Role) -> bool:
        return role in (self.to, self.also)


class Topic(Enum):
    """One with no phrase is only heard. An answer that grants what was asked has the topic of the asking."""

    _value_: str
    phrases: tuple[Phrase, ...]

    def __new__(cls, word: str, *phrases: Phrase) -> "Topic":
        topic = object.__new__(cls)
        topic._value_, topic.phrases = word, phrases
        return topic

    __hash__ = object.__hash__  # Enum's own is written in Python, and topics are looked up all the time

    def __str__(self) -> str:
        return self._value_

    def phrase_to(self, role: Role) -> Phrase:
        return next(each for each in self.phrases if each.is_for(role))

    REMARK = ""  # nothing follows from it

    # To Control
    ASK = "ask", Phrase("control", say("What are your orders for {train}?"))
    NEXT = "next", Phrase("control", say("Which trains are coming?"))
    BLOCK = "block", Phrase("control", say("Line {line} is blocked. Private number {number}."))
    UNBLOCK = (
        "unblock",
        Phrase("control", say("The block on line {line} is removed. Private number {number}.")),
    )
    DISABLED = "disabled", Phrase("control", say("{train} is disabled in the section."), menu="seldom")
    DISCONNECTED = (
        "disconnected",
        Phrase(
            "control",
            say("Point {point} is to be disconnected, for maintenance."),
            only="absolute",
            menu="seldom",
        ),
    )
    TOO_FAST = (
        "too-fast",
        Phrase("control", say("{train} has run too fast past a signal at on."), only="automatic"),
    )

    # To a neighbour
    GIVE_LINE_CLEAR = (
        "give-line-clear",
        Phrase("neighbour", say("Line is clear for {train}. Private number {number}.")),
    )
    REFUSE_LINE_CLEAR = (
        "refuse-line-clear",
        Phrase("neighbour", say("I cannot give line clear for {train} now.")),
    )
    ASK_LINE_CLEAR = "ask-line-clear", Phrase("neighbour", say("Is line clear for {train}?"))
    CONSENT = (
        "consent",
        Phrase("neighbour", say("May {train} go up to the intermediate block signal?"), only="intermediate"),
    )
    REPEAT = "repeat", Phrase("neighbour", say("I repeat your private number: {heard}."))
    DEPARTED = "departed", Phrase("neighbour", say("{train} has left here."))
    ARRIVED = "arrived", Phrase("neighbour", say("{train} has arrived here complete."))
    CANCEL_LINE_CLEAR = (
        "cancel-line-clear",
        Phrase("neighbour", say("Cancel the line clear. Private number {number}.")),
    )
    RESET = (
        "reset",
        Phrase(
            "neighbour",
            say("Co-operate to reset the axle counter. Private number {number}."),
            only="absolute",
        ),
    )
    NO_TAIL_LAMP = (
        "no-tail-lamp",
        Phrase(
            "neighbour", say("{train} has passed with no tail lamp or board."), only="absolute", menu="seldom"
        ),
    )
    NO_ALL_RIGHT = (
        "no-all-right",
        Phrase(
            "neighbour",
            say("Stop and examine {train}: its crew gave no all-right signal."),
            only="absolute",
            menu="seldom",
        ),
    )
    USE = "use", Phrase("neighbour", say("{means}: can you hear me?"), only="absolute", menu="seldom")
    SUSPEND_INSTRUMENT = (
        "suspend-instrument",
        Phrase(
            "neighbour",
            say("Suspend block instrument working. Private number {number}."),
            only="absolute",
            menu="seldom",
        ),
    )
    RESUME_INSTRUMENT = (
        "resume-instrument",
        Phrase(
            "neighbour",
            say("Resume block instrument working. Private number {number}."),
            only="absolute",
            menu="seldom",
        ),
    )
    OVERDUE = (
        "overdue",
        Phrase(
            "neighbour",
            say("{train} is overdue. Send a man to find out why."),
            only="absolute",
            menu="seldom",
        ),
        Phrase("control", say("{train} is overdue."), only="absolute", menu="seldom"),
    )
    SEND_ENGINE = "send-engine", Phrase("neighbour", say("Send me a light engine."), menu="seldom")
    SUSPEND = (
        "suspend",
        Phrase("neighbour", say("Suspend automatic working. Private number {number}."), only="automatic"),
    )
    RESTORE = (
        "restore",
        Phrase("neighbour", say("Restore automatic working. Private number {number}."), only="automatic"),
        Phrase("control", say("May automatic working be restored?"), only="automatic"),
    )
    DEFECTIVE = (
        "defective",
        Phrase("neighbour", say("I declare {signal} defective. Private number {number}."), only="automatic"),
    )
    RIGHTED = (
        "righted",
        Phrase("neighbour", say("{signal} has been put right. Private number {number}."), only="automatic"),
    )
    RELIEF = (
        "relief",
        Phrase("neighbour", say("Send relief to {train}. Private number {number}."), menu="seldom"),
    )
    PUSH_BACK = (
        "push-back",
        Phrase("neighbour", say("{train} cannot go on. May it push back to you?"), only="automatic"),
        Phrase("pilot", say("Push back to me. Private number {number}."), only="automatic"),
    )
    BLOCK_BACK = (
        "block-back",
        Phrase("neighbour", say("Block the line back for shunting. Private number {number}."), menu="seldom"),
    )
    REMOVE_BLOCK = (
        "remove-block",
        Phrase(
            "neighbour", say("Shunting is over; remove the block. Private number {number}."), menu="seldom"
        ),
    )
    REPORT = (
        "report",
        Phrase("neighbour", say("{gear} has failed."), also="control"),
        Phrase("maintainer", say("Written report: {gear} has failed. Please attend.")),
    )

    # To the maintainer
    MENTION = "mention", Phrase("maintainer", say("Have a look at {gear}; I will write the report later."))
    KEY = "key", Phrase("maintainer", say("Take the key of the relay room."))
    PROGRESS = "progress", Phrase("maintainer", say("How is the work going?"))

    # To a gateman
    CLOSE = "close", Phrase("gate", say("Close the gate for {train}. Private number {number}."))
    OPEN = "open", Phrase("gate", say("You may open the gate."))

    # To the pointsman
    CLAMP = "clamp", Phrase("pointsman", say("Come with me: we will clamp and padlock point {point}."))
    CLAMP_ALONE = "clamp-alone", Phrase("pointsman", say("Go and clamp point {point} by yourself."))
    UNCLAMP = "unclamp", Phrase("pointsman", say("Take the clamp off point {point}."))
    HAND_SIGNAL = (
        "hand-signal",
        Phrase("pointsman", say("Show a proceed hand signal at the foot of {signal}.")),
    )
    WITHDRAW = "withdraw", Phrase("pointsman", say("Withdraw your hand signal at {signal}."))
    CRANK = "crank", Phrase("pointsman", say("Crank point {point} to {position}."))
    RETURN_HANDLE = "return-handle", Phrase("pointsman", say("Put the crank handle back."))
    LOOK = "look", Phrase("pointsman", say("Go and see for me whether {track} is clear."))
    COVER = (
        "cover",
        Phrase("pointsman", say("Cover the light of {signal}, and show a stop hand signal."), menu="seldom"),
    )
    POST = (
        "post",
        Phrase(
            "pointsman", say("Post a man at the foot of {signal}, with a stop hand signal."), menu="seldom"
        ),
    )
    ADVISE_GATE = (
        "advise-gate",
        Phrase(
            "pointsman",
            say("Take my written advice to gate {gate}: close for {train}. Private number {number}."),
            order=("train", "gate", "number"),
            menu="seldom",
        ),
    )
    SEARCH = (
        "search",
        Phrase("pointsman", say("Go into the section, and find {train}."), only="absolute", menu="seldom"),
    )
    START_GENERATOR = "start-generator", Phrase("pointsman", say("Start the generator."), menu="seldom")
    STOP_GENERATOR = "stop-generator", Phrase("pointsman", say("Stop the generator."), menu="seldom")
    FOG_SIGNALMEN = (
        "fog-signalmen",
        Phrase(
            "pointsman", say("Send the fog signalmen out, with detonators."), only="absolute", menu="seldom"
        ),
    )
    RECALL = "recall", Phrase("pointsman", say("Call the fog signalmen in."), only="absolute", menu="seldom")

    # To a loco pilot
    WHERE = "where", Phrase("pilot", say("Where are you, and what are you waiting for?"))
    COMPLETE = (
        "complete",
        Phrase("gate", say("Has {train} passed you complete?")),
        Phrase("pilot", say("Ask your guard whether the train has arrived complete.")),
    )
    BACK_TO_THE_LINE = (
        "back-to-line",
        Phrase("pilot", say("You are on the wrong road. Set back on to your line."), menu="seldom"),
    )
    WARN = "warn", Phrase("pilot", say("I am putting {signal} back. Do not start."))
    PASS = "pass", Phrase("pilot", say("Pass {signal} at on; I will send the paper later."))
    PERMIT = (
        "permit",
        Phrase(
            "pilot",
            say("You may pass {signal}, with great caution. Private number {number}."),
            only="automatic",
        ),
    )
    WAIT = "wait", Phrase("pilot", say("Wait at {signal}."), only="automatic")
    PASS_INTERMEDIATE = (
        "pass-intermediate",
        Phrase(
            "pilot",
            say("Pass {signal} at on. The private number of your line clear is {heard}."),
            only="intermediate",
        ),
    )
    WAIT_FOR_LINE_CLEAR = (
        "wait-for-line-clear",
        Phrase("pilot", say("Wait at {signal} for line clear."), only="intermediate"),
    )
    TOKEN = "token", Phrase("pilot", say("Take the {token} shunting token."), only="automatic")
    COME_BACK = (
        "come-back",
        Phrase("pilot", say("Your road is set. Set back on to the line."), only="automatic"),
    )
    PROCEED = (
        "proceed",
        Phrase("pilot", say("You are not needed. Go on as the signals allow."), menu="seldom"),
    )
    DETACH = "detach", Phrase("pilot", say("Detach the engine."), only="absolute", menu="shunting")
    DRAW_OUT = (
        "draw-out",
        Phrase(
            "pilot", say("Draw out, until you are behind the shunt signal."), only="absolute", menu="shunting"
        ),
    )
    SET_BACK = (
        "set-back",
        Phrase(
            "pilot", say("Change ends, and come in on the shunt signal."), only="absolute", menu="shunting"
        ),
    )
    ATTACH = "attach", Phrase("pilot", say("Close up, and attach."), only="absolute", menu="shunting")
    SHUNT_OVER = (
        "shunt-over",
        Phrase("pilot", say("Shunting is over. Give me back your papers."), only="absolute", menu="shunting"),
    )

    # His papers, and what he goes out to see
    PAPER = "paper"
    INTACT = "intact"
    INSPECT = "inspect"
    WATCH = "watch"

    # Requests that the instructor sets going
    LINE_BLOCK = "line-block"
    RESTRICTION = "restriction"
    RESTRICTION_OVER = "restriction-over"
    RELAY_ROOM = "relay-room"
    DISCONNECTION = "disconnection"
    RUN_ROUND = "run-round"
    TRANSFER = "transfer"
    PLACE = "place"
    LONG_TRAIN = "long-train"
    HOME_DEFECTIVE = "home-defective"
    HOME_RIGHTED = "home-righted"
    HAND_OVER = "hand-over"

    # From a neighbour
    LINE_CLEAR_NOTED = "line-clear-noted"
    NO_LINE_CLEAR = "no-line-clear"
    NOT_NEEDED = "not-needed"
    NOT_ASKED = "not-asked"
    SAME_NUMBER = "same-number"
    WRONG_NUMBER = "wrong-number"
    CANCEL_FIRST = "cancel-first"
    CANCELLED = "cancelled"
    TOO_LATE = "too-late"
    ASK_ARRIVED = "ask-arrived"
    PARTED = "parted"
    NO_RESET = "no-reset"
    CO_OPERATE = "co-operate"
    NO_DIRECTION = "no-direction"
    SECTION_FAILED = "section-failed"
    NO_CHANGE = "no-change"
    ABSOLUTE_BLOCK = "absolute-block"
    NO_MEMO = "no-memo"
    NOT_YET = "not-yet"
    NOT_MINE = "not-mine"
    NO_FORM = "no-form"
    FOG = "fog"
    FOG_LIFTED = "fog-lifted"
    ENGINE = "engine"
    NO_RELIEF = "no-relief"
    NO_PUSH_BACK = "no-push-back"
    NO_BLOCK_BACK = "no-block-back"

    # From Control
    ORDERS = "orders"
    PROLONGED = "prolonged"
    BLOCKED = "blocked"
    LINE_FIT = "line-fit"
    UNBLOCKED = "unblocked"
    SHUNT_DONE = "shunt-done"

    # From the staff
    CLOSED = "closed"
    NOT_ADVISED = "not-advised"
    DEFECT = "defect"
    MEMO = "memo"
    KEY_BACK = "key-back"
    DISCONNECTING = "disconnecting"
    RECONNECT = "reconnect"
    IN_USE = "in-use"
    TAKEN_OVER = "taken-over"

    # From a loco pilot or a guard
    AUTHORITY = "authority"
    OBJECTION = "objection"
    CANNOT = "cannot"
    NO_CONSENT = "no-consent"
    ASK_PERMIT = "ask-permit"
    NEEDS_AUTHORITY = "needs-authority"
    WHISTLED = "whistled"
    RED_SIGNAL = "red-signal"
    PASSED_AT_ON = "passed-at-on"
    OBSTRUCTION = "obstruction"
    PROTECTED = "protected"
    AT_DETONATORS = "at-detonators"
    COUPLED = "coupled"
    SHUNTED = "shunted"
    ATTACHED = "attached"
    LIMIT = "limit"
    STATION_LIMIT = "station-limit"
    WRONG_ROAD = "wrong-road"
    TO_STABLE = "to-stable"

    # Seen outside
    GO_OUT = "go-out"
    MISREAD = "misread"  # a report that is not true
    ALL_RIGHT_SEEN = "all-right-seen"
    TAIL_SEEN = "tail-seen"
    CLEAR = "clear"

    # Silence
    DEAD_LINE = "dead-line"
    NO_ANSWER = "no-answer"
    OUT_OF_RANGE = "out-of-range"


@cache
def topics_for(role: Role) -> tuple[Topic, ...]:
    """All that the Station Master can say to such a party."""
    return tuple(topic for topic in Topic if any(each.is_for(role) for each in topic.phrases))
