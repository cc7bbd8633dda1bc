"""What he says that he saw outside, against what was there."""

from app.base.events import Event, Misreported
from app.base.text import say
from app.interlocking.signals import AT_ON
from app.railway.staff.site import in_words
from app.railway.trains.dangers import CREW
from app.rules.requirements.complete_arrival import MISSING_TAIL_NOTICED, SILENT_CREW_STOPPED
from app.rules.requirements.looking import (
    GATE_SEEN_RIGHTLY,
    NO_FALSE_ALARM,
    POINT_SEEN_RIGHTLY,
    SIGNAL_SEEN_RIGHTLY,
)
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.roads import LINE_SEEN_CLEAR
from app.training.examiner.monitor import Monitor

# What was there, and the requirement that is broken by missing it.
MISSED = {
    ("train", "no-tail-lamp"): MISSING_TAIL_NOTICED,
    ("train", "no-all-right"): SILENT_CREW_STOPPED,
    ("track", "obstructed"): LINE_SEEN_CLEAR,
    ("gate", "open"): GATE_SEEN_RIGHTLY,
}


class Reports(Monitor):
    def hear(self, event: Event) -> None:
        if isinstance(event, Misreported):
            kind, subject, by_lamp = event.kind, event.subject, self.facts.shift.scene.by_lamp
            done = say("You reported: “{said}”", said=in_words(kind, subject, event.said, by_lamp))
            should = say(
                "Look before you speak. The truth was: “{truth}”",
                truth=in_words(kind, subject, event.truth, by_lamp),
            )
            self.find(_broken_by(event), done, should, about=(kind, subject, *(CREW.keys() & event.truth)))


def _broken_by(wrong: Misreported) -> Requirement:
    """A mistake on the safe side only holds trains up."""
    said, truth = wrong.said, wrong.truth
    if wrong.kind == "point":
        is_misread = said[0] not in (truth[0], "open")
        is_unsecured = said[0] != "open" and "clamped" in said and "clamped" not in truth
        return POINT_SEEN_RIGHTLY if is_misread or is_unsecured else NO_FALSE_ALARM
    if wrong.kind == "signal":
        is_off = said[0] in AT_ON and truth[0] not in AT_ON
        is_unguarded = ("stop" in said and "stop" not in truth) or (said[0], truth) == ("red", ("dark",))
        return SIGNAL_SEEN_RIGHTLY if is_off or is_unguarded else NO_FALSE_ALARM
    return MISSED.get((wrong.kind, truth[0]), NO_FALSE_ALARM)
