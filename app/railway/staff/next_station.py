"""The neighbouring Station Master, on the telephone."""

from app.layout.ids import NeighbourId
from app.railway.staff.person import Person


class NextStation(Person):
    def hear(self, topic: str, details: tuple[str, ...]) -> None:
        self._railway.neighbours[NeighbourId(self.party)].hear(topic, details)
