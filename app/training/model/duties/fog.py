"""The fog signalmen."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.requirements.works import FOG_SIGNALMEN_RECALLED, FOG_SIGNALMEN_SENT
from app.shift.commands import Call
from app.training.model.sight import Duties, Sight


def fog_duties(sight: Sight) -> Duties:
    if sight.fog and sight.station.has_absolute_block and not sight.notes.fog_signalmen_out:
        text = say("Fog: send the fog signalmen out to place detonators.")
        yield from sight.once(text, Call(Staff.POINTSMAN, Topic.FOG_SIGNALMEN), FOG_SIGNALMEN_SENT)
    elif sight.notes.fog_signalmen_out and not sight.fog:
        yield from sight.once(
            say("The fog has lifted. Call the fog signalmen in."),
            Call(Staff.POINTSMAN, Topic.RECALL),
            FOG_SIGNALMEN_RECALLED,
        )
