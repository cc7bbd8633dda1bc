"""Asking for line clear, and giving it."""

from app.base.text import say
from app.rules.requirements.requirement import (
    ABSOLUTE,
    AUTOMATIC,
    AUTOMATIC_DOUBLE,
    AUTOMATIC_SINGLE,
    OfCase,
    Own,
    Printed,
    Requirement,
)
from app.rules.summaries import BLOCK_MANUAL

_TO_LEAVE = (
    Printed("GR 9.03", lines=AUTOMATIC_SINGLE),
    OfCase("prolonged", AUTOMATIC_DOUBLE),
    Own("despatch"),
    Printed("GR 8.01"),
)

CONTROL_BEFORE_GIVING = Requirement(
    "control-before-giving",
    "lapse",
    say("The section may go to a train that Control meant to hold back."),
    (Own("line-clear"), Printed(BLOCK_MANUAL)),
)
CONTROL_BEFORE_ASKING = Requirement(
    "control-before-asking",
    "lapse",
    say("A train sent without Control's orders may hold up a more important one."),
    (Printed(BLOCK_MANUAL),),
)
SECTION_FREE_FOR_LINE_CLEAR = Requirement(
    "section-free-for-line-clear",
    "unsafe",
    say("Two trains that hold the same section can meet in it."),
    (
        Printed("GR 9.03", lines=AUTOMATIC_SINGLE),
        OfCase("prolonged", AUTOMATIC_DOUBLE),
        Own("line-clear"),
        Printed("GR 8.03"),
    ),
)
CLEAR_INSIDE_THE_HOME = Requirement(
    "clear-inside-the-home",
    "unsafe",
    say("A train that slides past the home signal needs an empty line beyond it."),
    (Printed("GR 9.03", lines=AUTOMATIC_SINGLE), Own("line-clear"), Printed("GR 8.03", lines=ABSOLUTE)),
)
LINE_CLEAR_ANSWERED = Requirement(
    "line-clear-answered",
    "lapse",
    say("A train stands at the other station for as long as you do not answer."),
    (Printed(BLOCK_MANUAL),),
)
TELEPHONE_BEFORE_HANDLE = Requirement(
    "telephone-before-handle",
    "serious",
    say("The handle frees his signal for a train that nobody has agreed to."),
    (Printed(BLOCK_MANUAL),),
)
ASKED_BEFORE_INSTRUMENT = Requirement(
    "asked-before-instrument",
    "unsafe",
    say("The station ahead does not know that a train is coming, and has not had its gates closed."),
    (Own("despatch"), Printed(BLOCK_MANUAL)),
)
LINE_CLEAR_BEFORE_STARTER = Requirement(
    "line-clear-before-starter",
    "serious",
    say("A loco pilot who sees the starter off expects the section to be his."),
    _TO_LEAVE,
)
LINE_CLEAR_FOR_EACH_TRAIN = Requirement(
    "line-clear-for-each-train",
    "unsafe",
    say("Without line clear, another train may be in the section or about to enter it."),
    _TO_LEAVE,
)
NOTHING_FOLLOWS_A_BREAKDOWN = Requirement(
    "nothing-follows-a-breakdown",
    "unsafe",
    say("A disabled train may be drawn back, and a train behind it shuts out its relief."),
    (Printed("SR 9.13(ii)", "ner", AUTOMATIC), OfCase("relief", AUTOMATIC), Printed("GR 8.01")),
)
DIRECTION_SET = Requirement(
    "direction-set",
    "unsafe",
    say("Nothing holds the opposing signals at on."),
    (Printed("GR 9.03"),),
)
