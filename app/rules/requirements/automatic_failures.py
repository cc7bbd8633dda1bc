"""Automatic signals that fail, and giving them up."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC, OfCase, Own, Printed, Requirement

AUTOMATIC_SIGNAL_REPORTED = Requirement(
    "automatic-signal-reported",
    "serious",
    say("Nobody repairs it, and train after train has to pass it at on."),
    (Printed("SR 9.12(iii)", "ner"), Printed("GR 9.11")),
)
DEFECTIVE_ONLY_WHEN_SURE = Requirement(
    "defective-only-when-sure",
    "lapse",
    say("The signal may be red because a train is beyond it."),
    (OfCase("automatic_signal"),),
)
DEFECTIVE_SIGNAL_DECLARED = Requirement(
    "defective-signal-declared",
    "serious",
    say("The station in rear goes on sending trains close behind one another past a failed signal."),
    (OfCase("automatic_signal"),),
)
RIGHTED_ONLY_ON_MEMO = Requirement(
    "righted-only-on-memo",
    "serious",
    say("Trains follow one another again, trusting a signal that is still failed."),
    (Printed("SR 9.12(v)", "ner"), OfCase("automatic_signal")),
)
REPAIR_ADVISED = Requirement(
    "repair-advised",
    "lapse",
    say("Loco pilots go on being told to ignore a signal that works."),
    (Printed("SR 9.12(v)", "ner"), OfCase("automatic_signal")),
)
CONTROL_ORDERS_THE_CHANGE = Requirement(
    "control-orders-the-change",
    "serious",
    say("Control and the stations would be working the same trains by different systems."),
    (Printed("GR 9.12", "ner"), OfCase("prolonged")),
)
AUTOMATIC_WORKING_SUSPENDED = Requirement(
    "automatic-working-suspended",
    "serious",
    say("Train after train enters a section in which no signal keeps them apart."),
    (OfCase("prolonged"),),
)
SIGNALS_BY_HAND_WHILE_SUSPENDED = Requirement(
    "signals-by-hand-while-suspended",
    "serious",
    say("A signal left to work itself may clear for a train that should stop for its papers."),
    (OfCase("prolonged"),),
)
AUTOMATIC_WORKING_RESTORED = Requirement(
    "automatic-working-restored",
    "lapse",
    say("Trains go on running on paper when the signals could protect them."),
    (Printed("GR 9.12", "ner"), OfCase("prolonged")),
)
NEIGHBOUR_TRIED_WHEN_CUT_OFF = Requirement(
    "neighbour-tried-when-cut-off",
    "lapse",
    say("You work as if cut off, though a line to the other station may still work."),
    (Printed("GR 9.12", lines=AUTOMATIC), Own("telephones")),
)
