"""What may be amiss with a train, to be seen as it goes by.

Another danger takes its rows here, one in the examiner's `MISSED`, and its picture in the train's scene.
"""

from dataclasses import dataclass

from app.base.errors import Refused
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.railway.trains.train import Train

WHOLE_WITHIN = 5  # metres of its booked length


@dataclass(frozen=True)
class Wording:
    answer: Text  # as he chooses it
    sentence: Text  # as it is logged, with a gap for the train


@dataclass(frozen=True)
class Sighting:
    topic: Topic
    in_any_light: Wording
    by_day: Wording | None = None
    by_lamp: Wording | None = None

    def worded(self, by_lamp: bool | None) -> Wording:
        """None where the light is not known."""
        return {True: self.by_lamp, False: self.by_day, None: None}[by_lamp] or self.in_any_light

    def of(self, train: str, by_lamp: bool | None) -> Text:
        return Text(self.worded(by_lamp).sentence.template, {"train": train})


# By the word that a script gives it.
TAIL = {
    "tail-lamp": Sighting(
        Topic.TAIL_SEEN,
        Wording(say("It is there"), say("{train} has its tail lamp or board.")),
        Wording(say("Tail board seen"), say("{train} has its tail board.")),
        Wording(say("Tail lamp seen"), say("{train} has its tail lamp.")),
    ),
    "no-tail-lamp": Sighting(
        Topic.NO_TAIL_LAMP,
        Wording(say("No tail lamp or board"), say("{train} has gone by with no tail lamp or board.")),
        Wording(say("No tail board"), say("{train} has gone by with no tail board.")),
        Wording(say("No tail lamp"), say("{train} has gone by with no tail lamp.")),
    ),
}
CREW = {
    "all-right": Sighting(
        Topic.ALL_RIGHT_SEEN,
        Wording(say("They showed green"), say("All-right signals exchanged with {train}.")),
    ),
    "no-all-right": Sighting(
        Topic.NO_ALL_RIGHT,
        Wording(say("They showed nothing"), say("The crew of {train} gave no all-right signal.")),
    ),
}
SIGHTINGS = TAIL | CREW


def to_be_seen(train: Train) -> tuple[str, ...]:
    """The true report: its tail, and then its crew if they owe him the all-right signal."""
    tail = "tail-lamp" if train.has_tail_lamp else "no-tail-lamp"
    if not _owes_all_right(train):
        return (tail,)
    return tail, "all-right" if train.gives_all_right else "no-all-right"


def silence_crew(train: Train) -> None:
    if not _owes_all_right(train):
        raise Refused("{train} is not a train that runs through with a guard", train=train.number)
    train.gives_all_right = False


def _owes_all_right(train: Train) -> bool:
    working = train.working
    has_a_guard = working.type != "engine" and train.stock.length > working.stock.length - WHOLE_WITHIN
    return has_a_guard and not (working.stops or train.propelling)
