"""The blanks that the Station Master fills in, laid out from a form's definition."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton, QVBoxLayout, QWidget

from app.base.text import tr
from app.ui.forms.editors import Editor, Suggester, make_editor
from app.ui.forms.wording import plain_label, worded
from forms.fields import Field, Section
from forms.form import Form

ROW_WIDTH = 12  # in the units of a field's `width`


class Blanks(QWidget):
    changed = Signal()

    def __init__(self, form: Form, choices: Mapping[str, Sequence[str]], signature: str) -> None:
        super().__init__()
        self._choices = choices
        self._signature = signature
        self._editors: dict[str, Editor] = {}
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(5)
        for section in form.sections:
            if any(field.filled_by != "crew" for field in section.fields):
                column.addWidget(self._card(section))
        column.addStretch()

    def values(self) -> dict[str, str]:
        return {name: editor.read() for name, editor in self._editors.items()}

    def write(self, values: Mapping[str, str]) -> None:
        for name, value in values.items():
            if name in self._editors:
                self._editors[name].write(value)

    def offer(self, name: str, choices: Sequence[str]) -> None:
        if name in self._editors and isinstance(box := self._editors[name].widget, Suggester):
            box.offer(choices)

    def _card(self, section: Section) -> QFrame:
        card = QFrame()
        card.setObjectName("card")
        column = QVBoxLayout(card)
        column.setContentsMargins(8, 4, 8, 7)
        column.setSpacing(2)
        if section.title:
            column.addWidget(plain_label(worded(section.title), "heading"))
        if section.rows > 1:
            column.addLayout(self._grid(section.grid))
        else:
            for row in _rows([field for field in section.fields if field.filled_by != "crew"]):
                column.addLayout(self._grid([row]))
        return card

    def _grid(self, rows: Sequence[Sequence[Field]]) -> QGridLayout:
        """Labels, with rows of blanks under them. A column offers the same choices all the way down."""
        grid = QGridLayout()
        grid.setHorizontalSpacing(6)
        grid.setVerticalSpacing(2)
        for across, first in enumerate(rows[0]):
            label = plain_label(worded(first.label), "faint")
            label.setAlignment(Qt.AlignmentFlag.AlignBottom)
            grid.addWidget(label, 0, 2 * across)
            grid.setColumnStretch(2 * across, first.width)
        for down, row in enumerate(rows, start=1):
            for across, field in enumerate(row):
                choices = self._choices.get(field.name, self._choices.get(rows[0][across].name))
                editor = self._editors[field.name] = make_editor(field, choices, self._changed)
                grid.addWidget(editor.widget, down, 2 * across)
                if field.kind == "signature":
                    grid.addWidget(self._sign_button(editor), down, 2 * across + 1)
        return grid

    def _changed(self) -> None:
        self.changed.emit()

    def _sign_button(self, editor: Editor) -> QPushButton:
        button = QPushButton(tr("Sign"))
        button.setObjectName("sign")
        button.setAutoDefault(False)
        button.setMinimumWidth(110)
        button.clicked.connect(partial(_sign, editor, self._signature or tr("Station Master")))
        return button


def _sign(editor: Editor, signature: str, _checked: bool = False) -> None:
    editor.write(signature)


def _rows(fields: Sequence[Field]) -> Iterator[list[Field]]:
    row: list[Field] = []
    for field in fields:
        if row and sum(each.width for each in row) + field.width > ROW_WIDTH:
            yield row
            row = []
        row.append(field)
    yield row
