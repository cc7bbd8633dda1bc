"""Every line clear on paper goes in its message book."""

from app.base.talk.parties import AtStation, NeighbourId
from app.base.talk.topics import Topic
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_KEPT
from app.training.model.duties.securing import hand_over
from app.training.model.sight import Duties, Sight


def enter_line_clear_given(sight: Sight, name: NeighbourId) -> Duties:
    notes = sight.notes
    train = sight.train(notes.given.get(name) or notes.last_in.get(name))
    on_its_way = train is not None and train.stage in ("offered", "approaching")
    if train and on_its_way and notes.said(AtStation(name), Topic.GIVE_LINE_CLEAR, train.train) is not None:
        yield from hand_over(sight, train, "T/B 1425", None, None, MESSAGE_BOOK_KEPT)
