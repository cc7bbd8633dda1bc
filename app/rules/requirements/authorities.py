"""Which written authority goes with which failure. Other requirements are cited under these."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC, OfCase, Own, Printed, Requirement

FAILED_HOME_AUTHORITY = Requirement(
    "failed-home-authority",
    "unsafe",
    say("A loco pilot who passes a home signal on the wrong paper has no proof that the road in is safe."),
    (OfCase("manual_signal", AUTOMATIC), Printed("GR 3.69")),
)
FAILED_STARTER_AUTHORITY = Requirement(
    "failed-starter-authority",
    "unsafe",
    say("A loco pilot who passes a starter on the wrong paper may go farther or faster than is safe."),
    (Printed("SR 9.14.6", "scr", AUTOMATIC), Printed("GR 3.70")),
)
FAILED_SHUNT_SIGNAL_AUTHORITY = Requirement(
    "failed-shunt-signal-authority",
    "unsafe",
    say("With no written authority, a shunt passes a signal at on over points that nobody has vouched for."),
    (Own("shunt-signal-failure"),),
)
OBSTRUCTED_LINE_AUTHORITY = Requirement(
    "obstructed-line-authority",
    "unsafe",
    say("A loco pilot who is not told that the line is occupied runs into what stands on it."),
    (Printed("GR 5.09"),),
)
UNSIGNALLED_RECEPTION_AUTHORITY = Requirement(
    "unsignalled-reception-authority",
    "unsafe",
    say("No signal proves the road into this line, so nothing protects the train."),
    (Printed("GR 5.10"),),
)
UNSIGNALLED_START_AUTHORITY = Requirement(
    "unsignalled-start-authority",
    "unsafe",
    say("With no starter and no paper, a loco pilot cannot know that the road out is his."),
    (Printed("GR 5.11"),),
)
LINE_CLEAR_TICKET_AUTHORITY = Requirement(
    "line-clear-ticket-authority",
    "unsafe",
    say("Without the ticket, a loco pilot has no proof that the block section is his alone."),
    (Own("instrument-failure"), Printed("GR 14.13")),
)
FAILED_ADVANCED_STARTER_AUTHORITY = Requirement(
    "failed-advanced-starter-authority",
    "unsafe",
    say("The loco pilot enters the block section with no proof of line clear."),
    (Own("signal-failure"), Printed("GR 3.70")),
)
BLOCK_RELIEF_AUTHORITY = Requirement(
    "block-relief-authority",
    "unsafe",
    say("On any other paper, a relief engine runs at speed toward the train that it is to help."),
    (Own("relief"), Printed("GR 6.02")),
)
BLOCK_CUT_OFF_AUTHORITY = Requirement(
    "block-cut-off-authority",
    "unsafe",
    say("With no word from the other end, a train may be coming the other way."),
    (Own("no-communication"), Printed("GR 6.02")),
)
AUTOMATIC_DEPARTURE_AUTHORITY = Requirement(
    "automatic-departure-authority",
    "unsafe",
    say("The wrong paper sends a train into automatic territory at a speed that its signals do not protect."),
    (OfCase("departure_signal"),),
)
NO_DIRECTION_AUTHORITY = Requirement(
    "no-direction-authority",
    "unsafe",
    say("With no direction of traffic set, the signals do not keep an opposing train out."),
    (OfCase("direction"),),
)
DEFECTIVE_AUTOMATIC_AUTHORITY = Requirement(
    "defective-automatic-authority",
    "unsafe",
    say("A loco pilot may pass a red signal with a train still in the section."),
    (OfCase("automatic_signal"),),
)
PROLONGED_FAILURE_AUTHORITY = Requirement(
    "prolonged-failure-authority",
    "unsafe",
    say("With the signals given up, nothing keeps two trains apart."),
    (OfCase("prolonged"),),
)
AUTOMATIC_RELIEF_AUTHORITY = Requirement(
    "automatic-relief-authority",
    "unsafe",
    say("On any other paper, a relief engine is not told where the disabled train stands."),
    (OfCase("relief"),),
)
AUTOMATIC_CUT_OFF_AUTHORITY = Requirement(
    "automatic-cut-off-authority",
    "unsafe",
    say("With no signals and no telephone, nobody knows what is in the section."),
    (OfCase("no_communication"),),
)
