"""What a Station Master at the desk would remember of the shift so far."""

from collections.abc import Iterable

from app.base.events import GateChanged, Logged, Spoken, TrackChanged
from app.training.model.notebook.block import note_block
from app.training.model.notebook.failures import note_failures
from app.training.model.notebook.pages import Pages
from app.training.model.notebook.trains import note_trains
from app.training.model.notebook.works import note_works
from app.training.model.notebook.yard import note_yard

OF_ANYTHING = (note_block, note_trains, note_yard, note_failures, note_works)
OF_THE_YARD = (note_yard,)


class Notebook(Pages):
    """A fault is known only by its effects."""

    def read(self, log: Iterable[Logged]) -> None:
        for logged in log:
            time, event = logged.time, logged.event
            if isinstance(event, Spoken):
                self.remember(time, event)
            for note in OF_THE_YARD if isinstance(event, TrackChanged | GateChanged) else OF_ANYTHING:
                note(self, time, event)
