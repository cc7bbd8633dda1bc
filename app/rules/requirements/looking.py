"""Saying rightly what was there, having gone out to see."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Requirement

POINT_SEEN_RIGHTLY = Requirement(
    "point-seen-rightly",
    "unsafe",
    say("A train is derailed at a gap, and goes the wrong way at a point that was misread."),
    (Own("point-failure"),),
)
SIGNAL_SEEN_RIGHTLY = Requirement(
    "signal-seen-rightly",
    "unsafe",
    say("The loco pilot acts on what is really shown to him, and you do not expect it."),
    (Own("signal-failure"),),
)
GATE_SEEN_RIGHTLY = Requirement(
    "gate-seen-rightly",
    "unsafe",
    say("Until both booms are down, road traffic can be on the line."),
    (Own("gates"),),
)
NO_FALSE_ALARM = Requirement(
    "no-false-alarm",
    "lapse",
    say("Trains are held, and staff are sent out, for something that is not so."),
    (Own("duties"),),
)
