"""Line blocks, the power supply and fog signalmen."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Printed, Requirement

_BLOCKING = (Own("line-blocks"), Printed("GR 5.19"))
FOG_SIGNALLING = (Own("fog"), Printed("GR 3.61"))

LINE_CLEAR_BEFORE_BLOCK = Requirement(
    "line-clear-before-block",
    "unsafe",
    say("Men go to work on a line that a train is using."),
    _BLOCKING,
)
NO_TRAIN_INTO_BLOCKED_LINE = Requirement(
    "no-train-into-blocked-line",
    "unsafe",
    say("The train runs into men at work, or on to broken track."),
    _BLOCKING,
)
LINE_BLOCK_GIVEN = Requirement(
    "line-block-given",
    "serious",
    say("Work that the track needs is left undone."),
    _BLOCKING,
)
COLLARS_ON_BLOCKED_LINE = Requirement(
    "collars-on-blocked-line",
    "serious",
    say("The panel shows a blocked line as clear, and nothing reminds you."),
    _BLOCKING,
)
POINTS_AGAINST_BLOCKED_LINE = Requirement(
    "points-against-blocked-line",
    "lapse",
    say("A train that overruns the home signal is led on to the men at work."),
    (Printed("GR 3.38"),),
)
LINE_BLOCK_REMOVED = Requirement(
    "line-block-removed",
    "lapse",
    say("A line that is fit for trains stays out of use."),
    _BLOCKING,
)
GENERATOR_STARTED = Requirement(
    "generator-started",
    "serious",
    say("When the battery runs down, every signal goes dark."),
    (Own("power"),),
)
GENERATOR_STOPPED = Requirement(
    "generator-stopped",
    "lapse",
    say("It burns the fuel that the next failure will need."),
    (Own("power"),),
)
FOG_SIGNALMEN_SENT = Requirement(
    "fog-signalmen-sent",
    "serious",
    say("In fog, nothing tells a loco pilot that a stop signal is near."),
    FOG_SIGNALLING,
)
FOG_SIGNALMEN_RECALLED = Requirement(
    "fog-signalmen-recalled",
    "lapse",
    say("Detonators in clear weather teach loco pilots to ignore them."),
    FOG_SIGNALLING,
)
