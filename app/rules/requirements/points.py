"""Points that are cranked, tested or disconnected."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC_SINGLE, Own, Printed, Requirement

FAILED_POINT_CRANKED = Requirement(
    "failed-point-cranked",
    "delay",
    say("A point that will not move from the panel holds up every train that needs it."),
    (Own("point-failure"), Printed("SR 9.06(3)", "ner", AUTOMATIC_SINGLE)),
)
CLAMP_TAKEN_OFF = Requirement(
    "clamp-taken-off",
    "lapse",
    say("A motor that drives against a clamp is damaged, and the point fails."),
    (Own("point-failure"),),
)
CRANK_HANDLE_RETURNED = Requirement(
    "crank-handle-returned",
    "lapse",
    say("While the handle is out, its points can be moved by hand and their signals stay at on."),
    (Own("point-failure"),),
)
POINTS_TESTED_AFTER_MOVE = Requirement(
    "points-tested-after-move",
    "lapse",
    say("A move with no signal may have damaged the point without any sign on the panel."),
    (Own("point-tests"),),
)
POINTS_TESTED_BEFORE_ROUTE = Requirement(
    "points-tested-before-route",
    "lapse",
    say("The next train is the first to find out whether the point was damaged."),
    (Own("abnormal-working"),),
)
POINT_TEST_ENTERED = Requirement(
    "point-test-entered",
    "lapse",
    say("Nothing shows that the points were tested."),
    (Own("point-tests"),),
)
DISCONNECTED_ONLY_WHEN_FREE = Requirement(
    "disconnected-only-when-free",
    "unsafe",
    say("A disconnected point can move under the train that is using it."),
    (Own("disconnection"),),
)
CONTROL_TOLD_OF_DISCONNECTION = Requirement(
    "control-told-of-disconnection",
    "lapse",
    say("Control goes on planning trains over a point that is out of use."),
    (Own("disconnection"),),
)
DISCONNECTION_NOTICE_SIGNED = Requirement(
    "disconnection-notice-signed",
    "serious",
    say("The maintainer cannot begin, or hand the point back, without your signature."),
    (Own("disconnection"),),
)
DISCONNECTION_NOTICE_TRUE = Requirement(
    "disconnection-notice-true",
    "lapse",
    say("A wrong notice misleads whoever is next on duty about what is out of use."),
    (Own("disconnection"),),
)
TESTED_BEFORE_RECONNECTION = Requirement(
    "tested-before-reconnection",
    "serious",
    say("A point that is wrongly wired can show normal while it lies reversed."),
    (Own("disconnection"),),
)
RECONNECTED_BEFORE_USE = Requirement(
    "reconnected-before-use",
    "serious",
    say("Until the reconnection is signed, the point's indication proves nothing."),
    (Own("disconnection"),),
)
