"""Someone at the other end of a telephone."""

from abc import ABC, abstractmethod

from app.base.events import Spoken
from app.base.talk.parties import Party
from app.base.talk.topics import Topic
from app.base.text import Text
from app.railway.railway import Railway


class Person(ABC):
    def __init__(self, party: Party, railway: Railway) -> None:
        self.party = party
        self._railway, self._scene = railway, railway.scene

    @abstractmethod
    def hear(self, topic: Topic, details: tuple[str, ...]) -> None: ...

    def _say(
        self, text: Text, topic: Topic = Topic.REMARK, subject: str = "", number: int | None = None
    ) -> None:
        self._scene.emit(Spoken(self.party, True, text, topic, subject, number))
