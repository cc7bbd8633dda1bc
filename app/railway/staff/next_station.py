"""The neighbouring Station Master, on the block telephone."""

from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.staff.person import Person


class NextStation(Person):
    def hear(self, topic: str, details: tuple[str, ...]) -> None:
        master = self._railway.neighbours[NeighbourId(self.party)]
        match topic:
            case "ask-line-clear":
                master.ask_line_clear(details[0])
            case "give-line-clear":
                master.hear_line_clear(details[0], int(details[1]))
            case "refuse-line-clear":
                master.hear_refusal(details[0])
            case "repeat":
                master.hear_repeat(int(details[0]))
            case "cancel-line-clear":
                master.hear_cancel()
            case "reset":
                master.hear_reset()
            case _:
                self._say(say("Noted at {time}.", time=self._scene.time_now()))
