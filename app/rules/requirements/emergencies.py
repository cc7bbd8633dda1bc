"""Operations that go round the interlocking, and so rest on the Station Master's word."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Printed, Requirement

EMERGENCY_BUTTON_ONLY_IN_NEED = Requirement(
    "emergency-button-only-in-need",
    "lapse",
    say("Each emergency operation sets aside a safeguard, and must be answered for."),
    (Own("panel"),),
)
NO_EMERGENCY_RELEASE_UNDER_TRAIN = Requirement(
    "no-emergency-release-under-train",
    "unsafe",
    say("Points that are freed under or ahead of a train can move and derail it."),
    (Own("emergency-operation"),),
)
SEEN_CLEAR_BEFORE_EMERGENCY = Requirement(
    "seen-clear-before-emergency",
    "unsafe",
    say("The emergency button frees points that the red strip may be holding for a real vehicle."),
    (Own("emergency-operation"),),
)
SEEN_CLEAR_BEFORE_RELEASE = Requirement(
    "seen-clear-before-release",
    "serious",
    say("A section that stays locked may still have a vehicle on it."),
    (Own("emergency-operation"),),
)
RED_STRIP_LOOKED_INTO = Requirement(
    "red-strip-looked-into",
    "lapse",
    say("A vehicle that has rolled on to the line may be taken for a failed track circuit."),
    (Own("track-failure"),),
)
DARK_STRIP_SEEN_CLEAR = Requirement(
    "dark-strip-seen-clear",
    "serious",
    say("A strip with a fused bulb cannot show a vehicle."),
    (Own("track-failure"),),
)
SEEN_CLEAR_BEFORE_CALLING_ON = Requirement(
    "seen-clear-before-calling-on",
    "unsafe",
    say("The train is called on to a line that nothing has proved clear."),
    (Own("calling-on"),),
)
STOPPED_BEFORE_CALLING_ON = Requirement(
    "stopped-before-calling-on",
    "serious",
    say("A train that is called on while moving may be too fast to stop short."),
    (Printed("GR 3.45"),),
)
CALLING_ON_ONLY_IN_NEED = Requirement(
    "calling-on-only-in-need",
    "lapse",
    say("The calling-on signal proves less than the home signal does."),
    (Printed("GR 3.79"),),
)
RESET_ONLY_WHEN_CLEAR = Requirement(
    "reset-only-when-clear",
    "unsafe",
    say("A reset makes the section show clear, whatever is standing in it."),
    (Own("axle-counter-failure"),),
)
COMPLETE_BEFORE_RESET = Requirement(
    "complete-before-reset",
    "serious",
    say("The axle counter may be right, and a vehicle still in the section."),
    (Own("axle-counter-failure"),),
)
AXLE_COUNTER_RESET = Requirement(
    "axle-counter-reset",
    "lapse",
    say("Until it is reset, no signal can protect a train over that section."),
    (Own("axle-counter-failure"),),
)
NO_TRAIN_OVER_DARK_STRIP = Requirement(
    "no-train-over-dark-strip",
    "unsafe",
    say("Nothing has proved the line, so the train may run into what stands on it."),
    (Own("track-failure"),),
)
SETTING_SEEN_BEFORE_CALLING_ON = Requirement(
    "setting-seen-before-calling-on",
    "serious",
    say("A look that came before the points moved says nothing of how they lie now."),
    (Own("calling-on"),),
)
