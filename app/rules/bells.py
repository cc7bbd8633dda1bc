"""The bell codes of GR 14.05. Each is acknowledged by repeating it."""

from app.base.text import say

ATTENTION, LINE_CLEAR, ENTERING, OUT_OF_SECTION, CANCEL, DANGER = "1", "2", "3", "4", "5", "6"

STOP_AND_EXAMINE, NO_TAIL_LAMP = "6-1", "6-2"

BELL_CODES = {
    ATTENTION: say("Call attention"),
    LINE_CLEAR: say("Is line clear"),
    ENTERING: say("Train entering section"),
    OUT_OF_SECTION: say("Train out of section, or obstruction removed"),
    CANCEL: say("Cancel, or signal given in error"),
    DANGER: say("Obstruction danger"),
    STOP_AND_EXAMINE: say("Stop and examine train"),
    NO_TAIL_LAMP: say("Train passed without tail lamp or board"),
    "6-3": say("Train divided"),
    "6-4": say("Vehicles running away"),
    "16": say("Testing"),
}
