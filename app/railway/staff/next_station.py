"""The neighbouring Station Master, on the telephone."""

from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.layout.ids import NeighbourId
from app.railway.railway import Railway
from app.railway.staff.person import Person


class NextStation(Person):
    def __init__(self, neighbour: NeighbourId, railway: Railway) -> None:
        super().__init__(AtStation(neighbour), railway)
        self._master = railway.neighbours[neighbour]

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        self._master.hear(topic, details)
