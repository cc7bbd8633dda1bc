"""Everyday working in automatic territory."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC_DOUBLE, AUTOMATIC_SINGLE, Own, Printed, Requirement

_MODIFIED = (Printed("GR 9.03(3)", lines=AUTOMATIC_SINGLE), Printed("GR 9.01(3)", lines=AUTOMATIC_DOUBLE))

MARKER_OUT_IN_FOG = Requirement(
    "marker-out-in-fog",
    "serious",
    say("With the A marker lit, a train passes a red signal in fog, toward a train that it cannot see."),
    _MODIFIED,
)
MARKER_LIT_AFTER_FOG = Requirement(
    "marker-lit-after-fog",
    "lapse",
    say("With the A marker out, the section takes fewer trains than it could."),
    _MODIFIED,
)
MAIN_LINE_KEPT_AUTOMATIC = Requirement(
    "main-line-kept-automatic",
    "lapse",
    say("Every train on the main line is stopped until you signal it by hand."),
    (Printed("SR 9.14.3", "scr"), Own("king-knobs")),
)
PANEL_LOCKED_IN_AUTOMATIC = Requirement(
    "panel-locked-in-automatic",
    "lapse",
    say("Anyone could put a signal back in the face of a train."),
    (Printed("SR 9.14.3", "scr"), Own("king-knobs")),
)
KING_KNOB_NORMAL_TO_DIVERT = Requirement(
    "king-knob-normal-to-divert",
    "delay",
    say("With the knob reversed, the signals clear for the main line by themselves."),
    (Printed("SR 9.14.4", "scr"), Own("king-knobs")),
)

# On double line he rings only from a modified signal whose A marker is out.
_TELEPHONED = (
    Printed("GR 9.03(4)", lines=AUTOMATIC_SINGLE, under=MARKER_OUT_IN_FOG),
    Printed("GR 9.07", lines=AUTOMATIC_SINGLE),
    Printed("GR 9.01(4)", lines=AUTOMATIC_DOUBLE),
)
_PAST_RED = (
    Printed("SR 9.07(v)", "ner", AUTOMATIC_SINGLE),
    Printed("SR 9.02", "ner", AUTOMATIC_DOUBLE),
    Printed("GR 9.07", lines=AUTOMATIC_SINGLE),
    Printed("GR 9.02", lines=AUTOMATIC_DOUBLE),
)

PERMITTED_ONLY_WHEN_CLEAR = Requirement(
    "permitted-only-when-clear",
    "unsafe",
    say("The loco pilot goes on your word, and may find a train beyond the signal."),
    _TELEPHONED,
)
SIGNAL_TELEPHONE_ANSWERED = Requirement(
    "signal-telephone-answered",
    "lapse",
    say("A loco pilot who gets no answer goes on without knowing what is ahead."),
    _TELEPHONED,
)
FAST_RUNNING_REPORTED = Requirement(
    "fast-running-reported",
    "serious",
    say("A loco pilot who runs fast past a red signal will one day find a train beyond it."),
    _PAST_RED,
)
ONLY_FAST_RUNNING_REPORTED = Requirement(
    "only-fast-running-reported",
    "lapse",
    say("A loco pilot who kept to the rule is blamed."),
    _PAST_RED,
)
PERMIT_NAMES_HIS_SIGNAL = Requirement(
    "permit-names-his-signal",
    "serious",
    say("Word for another signal vouches for a stretch of line that you have not looked at."),
    PERMITTED_ONLY_WHEN_CLEAR.sources,
)
