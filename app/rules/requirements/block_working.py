"""Bells, instruments, and what is said to the neighbour."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Printed, Requirement
from app.rules.summaries import BLOCK_MANUAL

ATTENTION_CALLED = Requirement(
    "attention-called",
    "lapse",
    say("The other Station Master may not be at his instrument to hear you."),
    (Printed("GR 14.05"),),
)
BELL_ACKNOWLEDGED = Requirement(
    "bell-acknowledged",
    "lapse",
    say("Until a code is repeated, he cannot know that it was understood."),
    (Printed("GR 14.05"),),
)
TRAIN_RUNG_IN = Requirement(
    "train-rung-in",
    "lapse",
    say("The station ahead does not know that the train is in the section."),
    (Printed("GR 14.05"),),
)
TRAIN_RUNG_OUT = Requirement(
    "train-rung-out",
    "lapse",
    say("The station in rear does not know that the section is free again."),
    (Printed("GR 14.05"),),
)
BUZZER_ACKNOWLEDGED = Requirement(
    "buzzer-acknowledged",
    "lapse",
    say("A buzzer that is left sounding hides the next one."),
    (Printed(BLOCK_MANUAL),),
)
INSTRUMENT_SHOWS_THE_SECTION = Requirement(
    "instrument-shows-the-section",
    "lapse",
    say("Both stations go by an instrument that does not show the section as it is."),
    (Printed(BLOCK_MANUAL),),
)
SECTION_CLOSED = Requirement(
    "section-closed",
    "lapse",
    say("No other train can have line clear until the section is closed."),
    (Printed(BLOCK_MANUAL),),
)
DEPARTURE_TOLD = Requirement(
    "departure-told",
    "lapse",
    say("The station ahead cannot tell when the train is overdue."),
    (Printed(BLOCK_MANUAL),),
)
ARRIVAL_TOLD = Requirement(
    "arrival-told",
    "lapse",
    say("The station in rear does not know which train has come, or that it is complete."),
    (Printed(BLOCK_MANUAL),),
)
PRIVATE_NUMBER_IN_ORDER = Requirement(
    "private-number-in-order",
    "serious",
    say("A number that is not the next on your sheet cannot prove afterwards that you gave it."),
    (Own("private-numbers"),),
)
PRIVATE_NUMBER_REPEATED = Requirement(
    "private-number-repeated",
    "lapse",
    say("A number that is not repeated may have been misheard."),
    (Printed(BLOCK_MANUAL),),
)
PRIVATE_NUMBER_EXACT = Requirement(
    "private-number-exact",
    "serious",
    say("A wrong number proves nothing, and may belong to another train."),
    (Printed(BLOCK_MANUAL),),
)
TRAIN_NAMED_RIGHTLY = Requirement(
    "train-named-rightly",
    "serious",
    say("A permission for the wrong train can let the wrong train move."),
    (Printed(BLOCK_MANUAL),),
)
MESSAGE_TRUE = Requirement(
    "message-true",
    "serious",
    say("He cannot see your station, and works his trains by what you tell him."),
    (Printed(BLOCK_MANUAL),),
)
SECTION_NOT_CALLED_FREE = Requirement(
    "section-not-called-free",
    "unsafe",
    say("On your word another train may be sent on to a line that is not clear."),
    (Printed(BLOCK_MANUAL),),
)
SLOT_UNDER_A_PRIVATE_NUMBER = Requirement(
    "slot-under-a-private-number",
    "serious",
    say("A slot lets the cabin signal a train toward you, whether or not you expect one."),
    (Printed(BLOCK_MANUAL),),
)
