"""The blanks that the Station Master fills in, laid out from a form's definition."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import ceil

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QVBoxLayout, QWidget

from app.base.text import tr
from app.ui.common.widgets import label
from app.ui.forms.editors import Editor, Suggester, make_editor
from app.ui.forms.wording import worded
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
        self._to_sign: list[str] = []
        self.signature: QWidget | None = None
        self._tables = [each.grid for each in form.sections if each.rows > 1 and each.abreast == 1]
        self._book_labels: dict[str, QWidget] = {}
        # Blanks such as `to_station`, which have a twin for the Hindi, and the Hindi of the names met so far.
        self._twinned = [name for name in form.fields if f"{name}_hi" in form.fields]
        self._in_hindi: dict[str, str] = {}
        for name in self._twinned:
            english, hindi = (self._offered(form.fields[each]) or () for each in (name, f"{name}_hi"))
            if len(english) == len(hindi):
                self._in_hindi.update(zip(english, hindi, strict=True))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for section in form.sections:
            if any(field.filled_by != "crew" for field in section.fields):
                column.addWidget(self._card(section))
        column.addStretch()
        self._hide_unused()
        self._show_rows()

    def values(self) -> dict[str, str]:
        return {name: editor.read() for name, editor in self._editors.items()}

    def write(self, values: Mapping[str, str]) -> None:
        for name in self._twinned:
            if values.get(name) and values.get(f"{name}_hi"):
                self._in_hindi[values[name]] = values[f"{name}_hi"]
        # The Hindi last, so that what is given stands over what would follow from the English.
        for name in sorted(values, key=lambda name: name.endswith("_hi")):
            if name in self._editors:
                self._editors[name].write(values[name])
        self._hide_unused()

    def offer(self, name: str, choices: Sequence[str]) -> None:
        if name in self._editors and isinstance(box := self._editors[name].widget, Suggester):
            box.offer(choices)

    def _card(self, section: Section) -> QFrame:
        card = QFrame()
        card.setObjectName("card")
        column = QVBoxLayout(card)
        column.setContentsMargins(8, 3, 8, 5)
        column.setSpacing(2)
        if section.title:
            column.addWidget(label(worded(section.title), "heading", wrap=True))
        if section.rows > 1:
            column.addLayout(self._grid(section.grid, section.abreast))
        else:
            for row in _rows([field for field in section.fields if field.filled_by != "crew"]):
                column.addLayout(self._grid([row]))
        return card

    def _grid(self, rows: Sequence[Sequence[Field]], abreast: int = 1) -> QGridLayout:
        """Labels, with rows of blanks under them. A column offers the same choices all the way down."""
        grid = QGridLayout()
        grid.setHorizontalSpacing(4)
        grid.setVerticalSpacing(1)
        depth = ceil(len(rows) / abreast)
        for number, row in enumerate(rows):
            fold, down = divmod(number, depth)
            for index, (field, first) in enumerate(zip(row, rows[0], strict=True)):
                across = 2 * (fold * len(row) + index)  # every other column is a gap
                if down == 0:
                    grid.addWidget(self._label(field), 0, across)
                    grid.setColumnStretch(across, field.width)
                if fold and not index:
                    grid.setColumnMinimumWidth(across - 1, 10)
                choices = self._offered(field, first) or [worded(each) for each in field.suggestions] or None
                if field.name == "train":
                    choices = choices or ()  # the dialog adds the trains as they come
                editor = make_editor(field, choices, partial(self._changed, field.name))
                self._editors[field.name] = editor
                grid.addWidget(editor.widget, down + 1, across)
                if field.kind == "signature":
                    self._to_sign.append(field.name)
                    self.signature = editor.widget
        return grid

    def _label(self, field: Field) -> QWidget:
        caption = label(worded(field.label), "faint", wrap=True)
        caption.setAlignment(Qt.AlignmentFlag.AlignBottom)
        if field.filled_by == "book":
            self._book_labels[field.name] = caption
        return caption

    def _offered(self, *fields: Field) -> Sequence[str] | None:
        names = (name for field in fields for name in (field.name, *field.aliases))
        return next((self._choices[name] for name in names if name in self._choices), None)

    def _hide_unused(self) -> None:
        """A blank that the book has left empty, and nobody can write in, would only puzzle."""
        for name, caption in self._book_labels.items():
            for widget in (caption, self._editors[name].widget):
                widget.setHidden(not self._editors[name].read())

    def _changed(self, name: str, *_now: object) -> None:
        # The Hindi follows the English, or the form could name two different stations.
        if name in self._twinned:
            english, hindi = self._editors[name].read(), self._editors[f"{name}_hi"]
            if english in self._in_hindi or hindi.read() in self._in_hindi.values():
                hindi.write(self._in_hindi.get(english, ""))
        self._show_rows()
        self.changed.emit()

    def _show_rows(self) -> None:
        """A table shows its written rows and one more, for the desk has little room."""
        for table in self._tables:
            rows = [[self._editors[each.name] for each in row if each.name in self._editors] for row in table]
            written = [number for number, row in enumerate(rows) if any(each.read() for each in row)]
            for number, row in enumerate(rows):
                for editor in row:
                    editor.widget.setHidden(number > max(written, default=-1) + 1)

    def sign(self) -> None:
        """The stamp, the date and the time go on with the signature, unless they are already written."""
        written = self.values()
        beside = {
            "stamp": "yes",
            "signed_date": written.get("date", ""),
            "signed_time": written.get("time", ""),
        }
        unwritten = {each: value for each, value in beside.items() if not written.get(each)}
        self.write(unwritten | dict.fromkeys(self._to_sign, self._signature or tr("Station Master")))


def _rows(fields: Sequence[Field]) -> Iterator[list[Field]]:
    row: list[Field] = []
    for field in fields:
        if row and sum(each.width for each in row) + field.width > ROW_WIDTH:
            yield row
            row = []
        row.append(field)
    yield row
