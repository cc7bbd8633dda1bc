"""Finding a failure, reporting it and entering it."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC_SINGLE, Own, Printed, Requirement

_ON_RECORD = (Printed("SR 9.06(4)", "ner", AUTOMATIC_SINGLE), Own("failure-reports"))

ALARM_ATTENDED = Requirement(
    "alarm-attended",
    "lapse",
    say("An alarm that is left sounding hides the next failure."),
    (Own("panel"),),
)
STUCK_BUTTON_FREED = Requirement(
    "stuck-button-freed",
    "lapse",
    say("A button that is stuck down can act with the next one that you press."),
    (Own("panel"),),
)
BOBBING_SIGNAL_PUT_BACK = Requirement(
    "bobbing-signal-put-back",
    "serious",
    say("A loco pilot may act on a proceed aspect that lasts only a moment."),
    (Printed("GR 3.74"),),
)
FALSE_PROCEED_COVERED = Requirement(
    "false-proceed-covered",
    "unsafe",
    say("A signal that is stuck off invites a train on to a road that is not set."),
    (Printed("GR 3.68"),),
)
STATION_IN_REAR_WARNED = Requirement(
    "station-in-rear-warned",
    "serious",
    say("His loco pilots come up to the failed signal, and believe it."),
    (Printed("GR 3.69"),),
)
ONLY_REAL_FAILURES_REPORTED = Requirement(
    "only-real-failures-reported",
    "serious",
    say("Calling a sound signal failed is the first step to passing it at danger."),
    (Printed("GR 3.68"),),
)
MAINTAINER_TOLD = Requirement(
    "maintainer-told",
    "serious",
    say("Nobody repairs it, and every train goes on being worked by hand."),
    (*_ON_RECORD, Printed("GR 3.68")),
)
CONTROL_TOLD_OF_FAILURE = Requirement(
    "control-told-of-failure",
    "lapse",
    say("Control goes on sending trains as if nothing would delay them."),
    (Own("failure-reports"), Printed("GR 3.68")),
)
FAILURE_ENTERED = Requirement(
    "failure-entered",
    "serious",
    say("The next Station Master, and any inquiry, cannot know what happened."),
    _ON_RECORD,
)
RIGHT_GEAR_ENTERED = Requirement(
    "right-gear-entered",
    "serious",
    say("The sound gear is doubted, and the failed gear is trusted."),
    _ON_RECORD,
)
FAILURE_ENTRY_TRUE = Requirement(
    "failure-entry-true",
    "lapse",
    say("An entry with gaps or wrong times cannot show which trains ran during the failure."),
    _ON_RECORD,
)
RESTORED_ONLY_ON_MEMO = Requirement(
    "restored-only-on-memo",
    "serious",
    say("Gear that seems to work again may still be under repair."),
    _ON_RECORD,
)
FAILURE_ENTRY_CLOSED = Requirement(
    "failure-entry-closed",
    "lapse",
    say("An open entry tells the next Station Master that the gear is still failed."),
    _ON_RECORD,
)
FAILED_UNTIL_MEMO = Requirement(
    "failed-until-memo",
    "serious",
    say("Gear that seems to work again may fail under the train, or have the maintainer's hands on it."),
    (Own("failure-reports"), Printed("GR 3.68")),
)
DARK_SIGNAL_MANNED = Requirement(
    "dark-signal-manned",
    "serious",
    say("A loco pilot can miss a signal that shows no light, and run past it."),
    (Printed("GR 3.68"),),
)
MAINTAINER_WRITES_HIS_OWN = Requirement(
    "maintainer-writes-his-own",
    "serious",
    say("The register shows a repair that nobody has made."),
    _ON_RECORD,
)
