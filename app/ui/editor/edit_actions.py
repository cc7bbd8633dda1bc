"""The Edit menu's deeds."""

from pathlib import Path

from PySide6.QtGui import QGuiApplication

from app.base.errors import BadInput, Refused
from app.base.text import say
from app.layout.drafting import moving
from app.layout.drafting.document import EMPTY, read_draft, written
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.filling import fill_in
from app.layout.drafting.moving import Selection
from app.ui.editor.board import Board


class EditActions:
    def __init__(self, board: Board) -> None:
        self._board, self._document = board, board.document

    def select_all(self) -> None:
        drawing = self._document.drawing
        self._board.choose("select")
        self._document.select(
            Selection(frozenset(drawing.tiles), frozenset(item for item, _ in drawing.gear()))
        )

    def delete(self) -> None:
        def remove(drawing: Drawing) -> Selection:
            moving.delete(drawing, self._document.selection)
            return Selection()

        self._document.edit(remove)

    def mirror(self, sideways: bool) -> None:
        self._document.edit(lambda drawing: moving.mirror(drawing, self._document.selection, sideways))

    def copy(self) -> bool:
        """As a small layout file, so that it can be pasted into another station."""
        drawing = Drawing(self._document.text)
        try:
            moving.keep_only(drawing, self._document.selection)
        except Refused as refusal:
            self._document.tell(refusal.reason, True)
            return False
        QGuiApplication.clipboard().setText(written(EMPTY, drawing))
        self._document.tell(say("Copied. Point at where its top left corner is to go, and press Ctrl+V."))
        return True

    def cut(self) -> None:
        if self.copy():
            self.delete()

    def paste(self) -> None:
        text = QGuiApplication.clipboard().text()
        try:
            read_draft(text, Path())
        except BadInput:
            self._document.tell(say("Nothing has been copied from a station."), True)
            return
        if self._document.edit(lambda drawing: moving.paste(drawing, Drawing(text), self._board.aim.node)):
            self._board.choose("select")

    def fill_in(self) -> None:
        before = self._document.text
        if self._document.edit(fill_in):
            self._document.select(Selection())
            self._document.tell(
                say("There was nothing to fill in.")
                if self._document.text == before
                else say(
                    "Filled in with usual names and lengths. Change them to your station's under Properties."
                )
            )
