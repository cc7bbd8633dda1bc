"""The king knobs and the fog knobs."""

from collections.abc import Iterator

from app.base.text import say
from app.layout.gear import Knob
from app.layout.ids import Heading, NeighbourId
from app.rules.requirements.automatic_block import (
    MAIN_LINE_KEPT_AUTOMATIC,
    MARKER_LIT_AFTER_FOG,
    MARKER_OUT_IN_FOG,
    PANEL_LOCKED_IN_AUTOMATIC,
)
from app.rules.requirements.automatic_failures import SIGNALS_BY_HAND_WHILE_SUSPENDED
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import running_alone

HALF_AN_HOUR = 1_800_000


class Knobs(Monitor):
    def _has_work_by_hand(self, heading: Heading) -> bool:
        """A train is being dealt with, or the next to come will stop."""
        facts = self.facts
        if any(each.train.heading is heading for each in facts.trains_to_deal_with()):
            return True
        booked = (
            w
            for w in facts.railway.workings()
            if w.train not in facts.journeys
            and (facts.yard.neighbours[w.origin].side is heading) == w.starts_here
        )
        working = next(booked, None)
        return working is not None and working.stops and (working.due or 0) - facts.shift.now <= HALF_AN_HOUR

    def _suspended_end(self, knob: Knob) -> NeighbourId | None:
        station = self.facts.station
        chains = (station.chain_of.get(route.entry) for route in station.king_routes[knob.id])
        return next(
            (each.neighbour for each in chains if each and self.facts.is_suspended(each.neighbour)), None
        )

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        knobs, fog = facts.railway.interlocking.automatic.reversed, facts.shift.scene.weather.fog
        if not facts.yard.knobs:
            return
        ordinary = (
            facts.all_is_well
            and not facts.shift.telephone.maintainer.jobs
            and not any(facts.is_suspended(n) or running_alone(facts, n) for n in facts.yard.neighbours)
        )
        for knob in facts.yard.knobs.values():
            if knob.kind == "fog" and fog != (knob.id in knobs):
                done = say("The A marker of {signal} did not suit the weather.", signal=knob.signal)
                yield Owed(
                    knob.id,
                    300,
                    MARKER_OUT_IN_FOG if fog else MARKER_LIT_AFTER_FOG,
                    done,
                    say("It is put out in fog, and lit again after."),
                    facts.station.chain_of[knob.signal].neighbour,
                    about=("markers", fog),
                )
            elif knob.kind == "king" and knob.id in knobs and (name := self._suspended_end(knob)):
                done = say(
                    "King knob {knob} was left reversed while automatic working was suspended.", knob=knob.id
                )
                should = say("Put it to normal, so that its signals stay at on.")
                yield Owed(
                    (knob.id, name),
                    300,
                    SIGNALS_BY_HAND_WHILE_SUSPENDED,
                    done,
                    should,
                    name,
                    ("by hand", name),
                )
            elif knob.kind == "king" and knob.id not in knobs and ordinary:
                faces = facts.yard.signals[knob.signal].faces
                if not self._has_work_by_hand(faces):
                    done = say("King knob {knob} was left normal.", knob=knob.id)
                    yield Owed(
                        knob.id,
                        240,
                        MAIN_LINE_KEPT_AUTOMATIC,
                        done,
                        say("Between diversions, keep the main line automatic."),
                    )
        kings = set(facts.station.king_routes)
        works_itself = bool(kings) and kings <= knobs and ordinary and not fog
        a_train_stops = any(each.train.working.stops for each in facts.trains_to_deal_with())
        if works_itself and not a_train_stops and facts.railway.panel.key_in:
            done = say("The panel was left unlocked in automatic working.")
            yield Owed(
                "key", 120, PANEL_LOCKED_IN_AUTOMATIC, done, say("Take the key out, and keep it with you.")
            )
