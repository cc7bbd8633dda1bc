"""The power supply."""

from collections.abc import Iterator

from app.base.text import say
from app.rules.requirements.works import GENERATOR_STARTED, GENERATOR_STOPPED
from app.training.examiner.monitor import Monitor, Owed


class Power(Monitor):
    def owed(self) -> Iterator[Owed]:
        power = self.facts.outdoors.power
        if power.mains_lost and not power.generator_running:
            done = say("The signals were left on the battery.")
            yield Owed("start", 420, GENERATOR_STARTED, done, say("Have the generator started at once."))
        elif power.generator_running and not power.mains_lost:
            done = say("The generator was left running.")
            yield Owed("stop", 900, GENERATOR_STOPPED, done, say("Have it stopped when the supply is back."))
