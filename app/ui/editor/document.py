"""The station on the drawing board. Its text is the only state that is undone; all else follows from it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.base.errors import BadInput, Refused
from app.base.text import Name, Text, say
from app.layout.checks.drawing import Review
from app.layout.drafting.document import EMPTY, written
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.keeping import LayoutOnDisk
from app.layout.drafting.moving import Selection, only
from app.layout.drafting.problems import review_draft
from app.layout.reader import LAYOUT_FILE
from app.layout.station import Station

STATION: Item = ("station", "")
PAUSE_MS = 150  # a held arrow key moves the selection many times before it is worth a review
Edit = Callable[[Drawing], Item | Selection | None]


class _Change(QUndoCommand):
    def __init__(self, show: Callable[[str], None], before: str, after: str) -> None:
        super().__init__()
        self._show, self._before, self._after = show, before, after

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)


class Document(QObject):
    opened = Signal()
    changed = Signal()
    reviewed = Signal()
    selected = Signal()
    told = Signal(object, bool)  # a text, and whether it is a refusal

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.origin: LayoutOnDisk | None = None
        self.text = self._kept = EMPTY
        self.drawing = Drawing(EMPTY)
        self.selection = Selection()
        self._review: Review | None = None
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._pause.timeout.connect(self.reviewed)

    @property
    def path(self) -> Path:
        return self.origin.path if self.origin else Path(LAYOUT_FILE)

    @property
    def name(self) -> Name:
        name = self.drawing.table("station")["name"]
        return Name(name) if isinstance(name, str) else Name(*name)

    @property
    def is_modified(self) -> bool:
        return self.text != self._kept

    @property
    def review(self) -> Review:
        self._review = self._review or review_draft(self.text, self.path)
        return self._review

    @property
    def current(self) -> Item:
        """What the property pane shows."""
        return next(iter(self.selection.items)) if len(self.selection.items) == 1 else STATION

    def station(self) -> Station | None:
        """If there is none, the user is told."""
        if self.review.station is None:
            self.told.emit(
                say("The station does not work yet. First mend what is listed under Problems."), True
            )
        return self.review.station

    def open(self, text: str, origin: LayoutOnDisk | None, kept: str | None = None) -> None:
        """`kept` is the text that could be left without loss, if it is not this one."""
        self.history.clear()
        self.origin, self._kept, self.selection = origin, text if kept is None else kept, Selection()
        self._show(text)
        self.opened.emit()
        self.reviewed.emit()

    def saved_as(self, origin: LayoutOnDisk) -> None:
        self.origin, self._kept = origin, self.text
        self._show(self.text)

    def edit(self, change: Edit) -> bool:
        """It is made on a copy, so one that is refused leaves nothing behind."""
        drawing = Drawing(self.text)
        try:
            made = change(drawing)
            text = written(self.text, drawing)
        except (Refused, BadInput) as error:
            self.told.emit(error.reason if isinstance(error, Refused) else error.cause, True)
            return False
        self.tell("")
        if made is not None:
            self.selection = made if isinstance(made, Selection) else only(drawing, made)
        if text != self.text:
            self.history.push(_Change(self._show, self.text, text))
        self.selected.emit()
        return True

    def preview(self, change: Edit) -> Drawing | None:
        drawing = Drawing(self.text)
        try:
            change(drawing)
        except Refused:
            return None
        return drawing

    def select(self, chosen: Selection | Item) -> None:
        self.selection = chosen if isinstance(chosen, Selection) else only(self.drawing, chosen)
        self.selected.emit()

    def tell(self, text: Text | str, refusal: bool = False) -> None:
        self.told.emit(text, refusal)

    def _show(self, text: str) -> None:
        self.text, self.drawing, self._review = text, Drawing(text), None
        steps, items = self.selection.steps, self.selection.items
        self.selection = Selection(
            steps.intersection(self.drawing.tiles), frozenset(filter(self.drawing.has, items))
        )
        self.changed.emit()
        self._pause.start()
