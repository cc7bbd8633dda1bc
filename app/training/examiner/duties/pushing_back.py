"""Letting a train push back in automatic territory."""

from app.base.events import Event, Spoken
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.requirements.shunting import CLEAR_BEHIND_FOR_PUSHING_BACK
from app.training.examiner.monitor import Monitor


class PushingBack(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, Spoken) and not event.incoming and event.topic == Topic.PUSH_BACK):
            return
        journey = facts.spoken_to(event.party)
        if journey is None or journey in facts.trains_to_deal_with():
            return
        outward = journey.train.heading * facts.station.km_rises
        for other in facts.in_section(journey.bound_for, outward_only=True):
            if (journey.standing.km - other.standing.km) * outward > 0:
                done = say(
                    "You let {train} push back with {other} behind it.",
                    train=journey.train.number,
                    other=other.train.number,
                )
                self.find(CLEAR_BEHIND_FOR_PUSHING_BACK, done, say("The line behind it must be clear."))
