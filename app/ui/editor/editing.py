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


class Editing:
    def __init__(self, board: Board) -> None:
        self._board, self._piece = board, board.piece

    def select_all(self) -> None:
        drawing = self._piece.drawing
        self._board.choose("select")
        self._piece.select(Selection(frozenset(drawing.tiles), frozenset(item for item, _ in drawing.gear())))

    def delete(self) -> None:
        def remove(drawing: Drawing) -> Selection:
            moving.delete(drawing, self._piece.selection)
            return Selection()

        self._piece.edit(remove)

    def mirror(self, sideways: bool) -> None:
        self._piece.edit(lambda drawing: moving.mirror(drawing, self._piece.selection, sideways))

    def copy(self) -> bool:
        """As a small layout file, so that it can be pasted into another station."""
        drawing = Drawing(self._piece.text)
        try:
            moving.keep_only(drawing, self._piece.selection)
        except Refused as refusal:
            self._piece.tell(refusal.reason, True)
            return False
        QGuiApplication.clipboard().setText(written(EMPTY, drawing))
        self._piece.tell(say("Copied. Point at where its top left corner is to go, and press Ctrl+V."))
        return True

    def cut(self) -> None:
        if self.copy():
            self.delete()

    def paste(self) -> None:
        text = QGuiApplication.clipboard().text()
        try:
            read_draft(text, Path())
        except BadInput:
            self._piece.tell(say("Nothing has been copied from a station."), True)
            return
        if self._piece.edit(lambda drawing: moving.paste(drawing, Drawing(text), self._board.aim.node)):
            self._board.choose("select")

    def fill_in(self) -> None:
        before = self._piece.text
        if self._piece.edit(fill_in):
            self._piece.select(Selection())
            self._piece.tell(
                say("There was nothing to fill in.")
                if self._piece.text == before
                else say(
                    "Filled in with usual names and lengths. Change them to your station's under Properties."
                )
            )
