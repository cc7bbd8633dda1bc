"""What may be amiss with a train, to be seen as it goes by.

Another danger takes a row here, one in the examiner's `MISSED`, and its picture in the train's scene.
"""

from collections.abc import Callable
from dataclasses import dataclass

from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.railway.trains.train import Train


@dataclass(frozen=True)
class Sighting:
    answer: Text  # as he chooses it
    sentence: Text  # as it is logged, with a gap for the train
    topic: Topic
    is_true_of: Callable[[Train], bool]

    def of(self, train: str) -> Text:
        return Text(self.sentence.template, {"train": train})


ALL_RIGHT = "tail-lamp"
# By the word that a script gives it. The first that is true is the right report, so the gravest comes first.
SIGHTINGS = {
    "no-tail-lamp": Sighting(
        say("No tail lamp or board"),
        say("{train} has gone by with no tail lamp or board."),
        Topic.NO_TAIL_LAMP,
        lambda train: not train.has_tail_lamp,
    ),
    ALL_RIGHT: Sighting(
        say("Tail lamp or board seen"),
        say("All-right signals exchanged with {train}. Its tail lamp is there."),
        Topic.TAIL_SEEN,
        lambda _: True,
    ),
}


def to_be_seen(train: Train) -> tuple[str, ...]:
    return tuple(word for word, each in SIGHTINGS.items() if each.is_true_of(train))
