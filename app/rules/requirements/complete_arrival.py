"""Knowing that the whole train has come."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC, Own, Printed, Requirement

_COMPLETE = (Own("complete-arrival"), Printed("GR 4.17"))

WHOLE_TRAIN_IN = Requirement(
    "whole-train-in",
    "unsafe",
    say("The next train is let into a section that is still occupied."),
    _COMPLETE,
)
COMPLETE_ARRIVAL_PROVED = Requirement(
    "complete-arrival-proved",
    "unsafe",
    say("With no axle counter, a vehicle left behind in the section goes unnoticed."),
    _COMPLETE,
)
MISSING_TAIL_NOTICED = Requirement(
    "missing-tail-noticed",
    "unsafe",
    say("Vehicles that a train has left behind in the section go unnoticed."),
    _COMPLETE,
)
GUARD_CERTIFIES_IN_WRITING = Requirement(
    "guard-certifies-in-writing",
    "lapse",
    say("A word that is not signed for cannot be relied on."),
    _COMPLETE,
)
ALL_RIGHT_EXCHANGED = Requirement(
    "all-right-exchanged",
    "lapse",
    say("Nobody sees a hot axle, a hanging part or a missing tail lamp."),
    (Own("all-right-signals"),),
)
SILENT_CREW_STOPPED = Requirement(
    "silent-crew-stopped",
    "serious",
    say("A train runs on with a crew that may be asleep, ill or in trouble."),
    (Own("all-right-signals"),),
)
MISSING_TAIL_REPORTED = Requirement(
    "missing-tail-reported",
    "serious",
    say("The other stations go on sending trains toward vehicles that may be on the line."),
    _COMPLETE,
)
OVERDUE_TRAIN_SOUGHT = Requirement(
    "overdue-train-sought",
    "serious",
    say("A train that has met with an accident waits for help, and none comes."),
    (Printed("GR 6.04"),),
)
DISABLED_TRAIN_REPORTED = Requirement(
    "disabled-train-reported",
    "lapse",
    say("Control cannot arrange relief for a train that it has not heard of."),
    (Printed("GR 9.10", lines=AUTOMATIC), Own("abnormal-working")),
)
