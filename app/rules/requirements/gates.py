"""Level crossings."""

from app.base.text import say
from app.rules.requirements.cautions import CAUTION_ORDERS
from app.rules.requirements.requirement import Own, Requirement

GATES_BEFORE_LINE_CLEAR = Requirement(
    "gates-before-line-clear",
    "unsafe",
    say("Once it has line clear, a train can reach a gate that is still open."),
    (Own("line-clear"),),
)
_ADVISED = (Own("line-clear", under=GATES_BEFORE_LINE_CLEAR), Own("gates"))
UNINTERLOCKED_GATE_ADVISED = Requirement(
    "uninterlocked-gate-advised",
    "unsafe",
    say("No signal protects this gate, so the train may find it open to the road."),
    _ADVISED,
)
INTERLOCKED_GATE_ADVISED = Requirement(
    "interlocked-gate-advised",
    "serious",
    say("A gateman who is not told leaves his gate open, and the train is stopped at its signal."),
    _ADVISED,
)
UNINTERLOCKED_GATE_CAUTIONED = Requirement(
    "uninterlocked-gate-cautioned",
    "unsafe",
    say("A gate that cannot be rung may be open, with nothing to warn the loco pilot."),
    CAUTION_ORDERS,
)
INTERLOCKED_GATE_CAUTIONED = Requirement(
    "interlocked-gate-cautioned",
    "serious",
    say("A gateman who cannot be rung does not know that a train is coming."),
    CAUTION_ORDERS,
)
GATE_CLOSED_FOR_TRAIN = Requirement(
    "gate-closed-for-train",
    "unsafe",
    say("The train is held at its signal, or meets road traffic on an open crossing."),
    (Own("gates"),),
)
GATE_REOPENED = Requirement(
    "gate-reopened",
    "lapse",
    say("Road users who are kept waiting for nothing begin to force the gate."),
    (Own("gates"),),
)
