"""The fog signalmen."""

from collections.abc import Iterator

from app.base.text import say
from app.rules.requirements.works import FOG_SIGNALMEN_RECALLED, FOG_SIGNALMEN_SENT
from app.training.examiner.monitor import Monitor, Owed


class FogSignalmen(Monitor):
    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        wanted = facts.shift.scene.weather.fog and facts.station.has_absolute_block
        if wanted and not facts.railway.works.fog_signalmen_out:
            done = say("There was fog, and no fog signalmen were out with detonators.")
            yield Owed("out", 600, FOG_SIGNALMEN_SENT, done, say("Send the fog signalmen out."))
        elif facts.railway.works.fog_signalmen_out and not wanted:
            done = say("The fog signalmen were left out in clear weather.")
            yield Owed("in", 900, FOG_SIGNALMEN_RECALLED, done, say("Call them in."))
