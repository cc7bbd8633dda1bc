"""A road that no signal protects: all that the signal would have proved, proved by hand."""

from app.base.text import say
from app.rules.requirements.authorities import FAILED_HOME_AUTHORITY, FAILED_STARTER_AUTHORITY
from app.rules.requirements.requirement import AUTOMATIC_SINGLE, Own, Printed, Requirement

_HOME_ON_SINGLE_LINE = Printed("SR 9.06(1)", "ner", AUTOMATIC_SINGLE, under=FAILED_HOME_AUTHORITY)
_AS_IF_OFF = (
    Printed("GR 3.69", under=FAILED_HOME_AUTHORITY),
    Printed("GR 3.70", under=FAILED_STARTER_AUTHORITY),
)
_BY_HAND = (
    _HOME_ON_SINGLE_LINE,
    Printed("SR 9.06(5)", "ner", AUTOMATIC_SINGLE, under=FAILED_STARTER_AUTHORITY),
    *_AS_IF_OFF,
)

POINTS_SET_FOR_AUTHORITY = Requirement(
    "points-set-for-authority",
    "unsafe",
    say("The train goes where the points lie, whatever the paper says."),
    _BY_HAND,
)
POINTS_CLAMPED = Requirement(
    "points-clamped",
    "unsafe",
    say("With the signal at on nothing locks the points, and they can move under the train."),
    _BY_HAND,
)
CLAMPING_SEEN = Requirement(
    "clamping-seen",
    "unsafe",
    say("A point can be clamped the wrong way, and you answer for it."),
    _BY_HAND,
)
CLAMPED_BEFORE_HAND_SIGNAL = Requirement(
    "clamped-before-hand-signal",
    "serious",
    say("The loco pilot moves on the hand signal, whether or not the road is ready."),
    _BY_HAND,
)
HAND_SIGNAL_SHOWN = Requirement(
    "hand-signal-shown",
    "delay",
    say("The loco pilot waits at the signal until he is waved past it."),
    _AS_IF_OFF,
)
GATES_CLOSED_FOR_AUTHORITY = Requirement(
    "gates-closed-for-authority",
    "unsafe",
    say("No signal proves the gate now, so the train may meet road traffic."),
    _AS_IF_OFF,
)
ROAD_CLEAR_FOR_AUTHORITY = Requirement(
    "road-clear-for-authority",
    "unsafe",
    say("The loco pilot expects a clear line, and may not stop short of what is on it."),
    (
        _HOME_ON_SINGLE_LINE,
        *_AS_IF_OFF,
    ),
)
LINE_SEEN_CLEAR = Requirement(
    "line-seen-clear",
    "unsafe",
    say("A train may be sent into a vehicle, which on the panel looks just like a failed track circuit."),
    (Own("track-failure"), _HOME_ON_SINGLE_LINE, *_AS_IF_OFF),
)
NO_CONFLICT_WITH_AUTHORITY = Requirement(
    "no-conflict-with-authority",
    "unsafe",
    say("The interlocking knows nothing of a paper, and will signal another train across its road."),
    _AS_IF_OFF,
)
ROAD_KEPT_UNTIL_PASSED = Requirement(
    "road-kept-until-passed",
    "unsafe",
    say("A paper cannot be put back like a signal, so the train still comes when its road is spoilt."),
    _AS_IF_OFF,
)
CLAMPS_LEFT_ON = Requirement(
    "clamps-left-on",
    "serious",
    say("The pointsman may reach the points before the train does."),
    _BY_HAND,
)
