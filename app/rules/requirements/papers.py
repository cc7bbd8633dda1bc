"""Giving a written authority, and what it must say."""

from app.base.text import say
from app.rules.requirements.authorities import FAILED_STARTER_AUTHORITY
from app.rules.requirements.requirement import Printed, Requirement

AUTHORITY_ONLY_FOR_A_FAILURE = Requirement(
    "authority-only-for-a-failure",
    "unsafe",
    say("A red signal may be protecting a train, and a paper takes that protection away."),
    (Printed("GR 3.68"),),
)
AUTHORITY_IN_WRITING = Requirement(
    "authority-in-writing",
    "unsafe",
    say("A spoken word can be misheard, and leaves no record of which signal was meant."),
)
SIGNAL_TRIED_FIRST = Requirement(
    "signal-tried-first",
    "lapse",
    say("A train goes on paper, when a signal would have protected it better."),
    (Printed("GR 3.68"),),
)
SECTION_SET_BEFORE_AUTHORITY = Requirement(
    "section-set-before-authority",
    "unsafe",
    say("Until the instrument shows the line set, the other end can still send a train."),
)
LINE_CLEAR_BEFORE_AUTHORITY = Requirement(
    "line-clear-before-authority",
    "unsafe",
    say("The loco pilot takes the paper as proof that the section is clear."),
    (Printed("GR 3.70", under=FAILED_STARTER_AUTHORITY),),
)
AUTHORITY_FOR_EACH_TRAIN = Requirement(
    "authority-for-each-train",
    "serious",
    say("A loco pilot with no paper does not know that the way of working has changed."),
)
ONE_TRAIN_ON_PAPER = Requirement(
    "one-train-on-paper",
    "unsafe",
    say("A train that passes red signals on paper has nothing to warn it of the train ahead."),
)
INTERVAL_BETWEEN_TRAINS = Requirement(
    "interval-between-trains",
    "unsafe",
    say("With no signals and no telephone, time is all that keeps two trains apart."),
)
ONLY_AN_ENGINE_GOES = Requirement(
    "only-an-engine-goes",
    "unsafe",
    say(
        "This form sends its holder toward an obstruction or an opposing train, which is no place for a load."
    ),
)
EARLIER_RELIEF_NAMED = Requirement(
    "earlier-relief-named",
    "unsafe",
    say("Two relief engines that do not know of each other are making for the same spot."),
)
AUTHORITY_CAN_BE_ACTED_ON = Requirement(
    "authority-can-be-acted-on",
    "serious",
    say("A loco pilot will not move on a paper that is incomplete or is not his."),
)
PARTICULARS_TRUE = Requirement(
    "particulars-true",
    "serious",
    say("The loco pilot does what the paper says, and not what you meant."),
)
FIRST_TRAIN_MARKED = Requirement(
    "first-train-marked",
    "unsafe",
    say("The first train proves the line for the rest, and must be held to the low speed."),
)
RELIEF_STOPS_SHORT = Requirement(
    "relief-stops-short",
    "unsafe",
    say("An engine that is told to stop beyond the obstruction runs into it."),
)
ONLY_FAILED_SIGNALS_LISTED = Requirement(
    "only-failed-signals-listed",
    "unsafe",
    say("He will pass every signal on the paper, though one of them is red for a train ahead."),
)
RIGHT_LINE_NAMED = Requirement(
    "right-line-named",
    "unsafe",
    say("The line that the paper names is not the one that was set and proved for him."),
)
SPEED_WITHIN_THE_RULE = Requirement(
    "speed-within-the-rule",
    "unsafe",
    say("He runs at the speed that is written, and at that speed cannot stop for what he finds."),
)
FORM_MADE_OUT_PROPERLY = Requirement(
    "form-made-out-properly",
    "lapse",
    say("A form that is carelessly made out leaves the crew in doubt, and is no record."),
)
