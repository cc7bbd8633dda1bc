"""The power supply."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.buttons import POWER
from app.rules.requirements.works import GENERATOR_STARTED, GENERATOR_STOPPED
from app.shift.commands import Call
from app.training.model.sight import Duties, Sight


def power_duties(sight: Sight) -> Duties:
    if sight.panel.alarms.get(POWER):
        text = say("The signals are on the battery. Have the generator started.")
        yield from sight.once(text, Call(Staff.POINTSMAN, Topic.START_GENERATOR), GENERATOR_STARTED)
    elif POWER not in sight.panel.alarms and sight.notes.generator_running:
        text = say("The supply is back. Have the generator stopped.")
        yield from sight.once(text, Call(Staff.POINTSMAN, Topic.STOP_GENERATOR), GENERATOR_STOPPED)
