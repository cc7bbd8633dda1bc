"""Working by telephone and ticket when the block instrument has failed."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC, OfCase, Own, Printed, Requirement

_SUSPENDED = (Own("instrument-failure"), Printed("GR 14.13"))
_TELEPHONES = (Own("telephones"), Printed("GR 14.13"))
_ON_PAPER = (OfCase("prolonged", AUTOMATIC), Printed("GR 14.13"))

FAILED_INSTRUMENT_SUSPENDED = Requirement(
    "failed-instrument-suspended",
    "lapse",
    say("The two stations may be working the same section in different ways."),
    _SUSPENDED,
)
SOUND_INSTRUMENT_KEPT = Requirement(
    "sound-instrument-kept",
    "serious",
    say("Paper has no lock to stop a second train."),
    _SUSPENDED,
)
TELEPHONES_IN_ORDER = Requirement(
    "telephones-in-order",
    "serious",
    say("The later the telephone in the order, the likelier that the wrong station answers."),
    _TELEPHONES,
)
EVERY_TELEPHONE_TRIED = Requirement(
    "every-telephone-tried",
    "serious",
    say("An engine goes without line clear when line clear could have been had."),
    (OfCase("no_communication", AUTOMATIC), *_TELEPHONES),
)
TELEPHONE_NAMED_ON_TICKET = Requirement(
    "telephone-named-on-ticket",
    "lapse",
    say("Nobody can check afterwards how line clear was obtained."),
    (Own("signal-failure"), Printed("GR 14.13")),
)
MESSAGE_BOOK_KEPT = Requirement(
    "message-book-kept",
    "lapse",
    say("With no instrument, there is no record of who holds the section."),
    _ON_PAPER,
)
MESSAGE_BOOK_TRUE = Requirement(
    "message-book-true",
    "serious",
    say("A wrong entry shows the section as given to a train that does not hold it."),
    _ON_PAPER,
)
ARRIVAL_ON_PAPER_REPORTED = Requirement(
    "arrival-on-paper-reported",
    "lapse",
    say("The station in rear cannot know that the section is free."),
    (Printed("GR 9.12", lines=AUTOMATIC), Printed("GR 14.13")),
)
SECTION_AGREED_CLEAR = Requirement(
    "section-agreed-clear",
    "lapse",
    say("Until he has your word, the other end does not know that his last train is out of the section."),
    _ON_PAPER,
)
