"""Trains kept standing for no reason."""

from collections.abc import Iterator

from app.base.text import say
from app.railway.trains.journey import Journey
from app.rules.requirements.trains import NO_LONG_DETENTION, NO_NEEDLESS_DETENTION
from app.training.examiner.monitor import Monitor, Owed


class Delay(Monitor):
    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        for train, journey in facts.journeys.items():
            stop = journey.standing_at
            signal = journey.driver.next_signal() if stop and stop.why == "signal" else None
            if signal is None or signal.is_automatic or not (allowed := self._seconds_allowed(journey)):
                continue
            done = say("{train} was kept standing at {signal}.", train=train, signal=signal.id)
            should = say("Nothing stood in the way of sending it on.")
            for times, requirement in ((1, NO_NEEDLESS_DETENTION), (2, NO_LONG_DETENTION)):
                key = train, signal.id, allowed, times
                yield Owed(key, times * allowed, requirement, done, should, about=("kept", train, signal.id))

    def _seconds_allowed(self, journey: Journey) -> int | None:
        """None where another train, or a failure that he cannot get round, may be the reason."""
        facts, name = self.facts, journey.bound_for
        if journey.driver.order:
            return 600  # it has its papers
        if self._is_beyond_help():
            return None
        if len(facts.journeys) == 1 and not facts.trains_offered():
            return 300 if facts.all_is_well else 1200
        one_way = not facts.station.block_sections[name].is_single_line and name not in facts.faults.present
        others = [each for each in facts.journeys.values() if each is not journey]
        return 1200 if one_way and all(each.bound_for != name for each in others) else None

    def _is_beyond_help(self) -> bool:
        faults = self.facts.faults
        no_handle = (each.id for each in self.facts.yard.points.values() if each.crank is None)
        return any(point in faults.present for point in no_handle) or any(
            faults.has(gear, "obstructed", "burst", "communication") for gear in faults.present
        )
