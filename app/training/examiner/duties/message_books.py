"""Every line clear on paper goes in its message book."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.authorities import MESSAGE_BOOKS
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_KEPT
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

OBTAINED, GIVEN = MESSAGE_BOOKS


class MessageBooks(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._to_enter: dict[tuple[str, str], str] = {}  # by book and train

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), incoming, _, Topic.GIVE_LINE_CLEAR, train):
                if facts.is_suspended(name) and not facts.faults.has(name, "communication"):
                    self._to_enter[OBTAINED if incoming else GIVEN, train] = name
            case Spoken(AtStation(name), False, _, Topic.CANCEL_LINE_CLEAR):
                self._to_enter = {key: each for key, each in self._to_enter.items() if each != name}
            case FormIssued(form, train):
                self._to_enter.pop((form, train), None)

    def owed(self) -> Iterator[Owed]:
        for (form, train), name in self._to_enter.items():
            done = say("The line clear for {train} was not entered in {form}.", train=train, form=form)
            yield Owed(
                (form, train),
                900,
                MESSAGE_BOOK_KEPT,
                done,
                say("Every line clear on paper goes in its message book."),
                name,
                about=("message book", train),
            )
