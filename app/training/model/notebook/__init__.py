"""What a Station Master at the desk would remember of the shift so far."""

from collections.abc import Iterable

from app.base.events import Logged, Spoken
from app.training.model.notebook.block import note_block
from app.training.model.notebook.failures import note_failures
from app.training.model.notebook.pages import Pages
from app.training.model.notebook.trains import note_trains
from app.training.model.notebook.works import note_works
from app.training.model.notebook.yard import note_yard


class Notebook(Pages):
    """A fault is known only by its effects."""

    def read(self, log: Iterable[Logged]) -> None:
        for logged in log:
            if isinstance(logged.event, Spoken):
                self.remember(logged.time, logged.event)
            for note in (note_block, note_trains, note_yard, note_failures, note_works):
                note(self, logged.time, logged.event)
