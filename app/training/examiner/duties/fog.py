"""The fog signalmen."""

from collections.abc import Iterator

from app.base.text import say
from app.training.examiner.monitor import Monitor, Owed


class FogSignalmen(Monitor):
    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        wanted = facts.shift.scene.weather.fog and facts.station.has_absolute_block
        if wanted and not facts.railway.works.fog_signalmen_out:
            done = say("There was fog, and no detonators were placed.")
            yield Owed("out", 600, "serious", "SWR 12", done, say("Send the fog signalmen out."))
        elif facts.railway.works.fog_signalmen_out and not wanted:
            done = say("The fog signalmen were left out in clear weather.")
            yield Owed("in", 900, "lapse", "SWR 12", done, say("Call them in."))
