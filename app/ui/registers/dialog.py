"""Writing a new entry, or amending or closing one. The desk stays live meanwhile."""

from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QDialog, QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from app.base.errors import BadInput
from app.base.text import Text, listed, tr
from app.layout.writing.entries import clean_entry
from app.office.records import SEPARATOR, Entry, with_items
from app.rules.registers import LONGEST_VALUE, Register, shown_time
from app.ui.common import theme
from app.ui.common.widgets import push_button
from app.ui.registers.fields import EntryContext, Field, coloured_label

Suggest = Callable[[str], Mapping[str, str]]
Write = Callable[[Entry | None, Mapping[str, str]], Text | None]
IN_ONE_COLUMN = 6  # fields; more would reach down over the telephone's log


class EntryDialog(QDialog):
    def __init__(
        self,
        register: Register,
        entry: Entry | None,
        context: EntryContext,
        write: Write,
        suggest: Suggest | None,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self.setObjectName("entry_dialog")
        self.entry = entry
        self._register, self._write, self._suggest = register, write, suggest
        self._closing = False
        self._too_long = ""
        self._fields = {each.name: Field(each, context) for each in register.columns if not each.derived}
        self._stored = dict.fromkeys(self._fields, "")
        self._offered: dict[str, str] = {}  # put in by the dialog and not by hand, so it may be replaced
        self._needed = coloured_label("needed", theme.FAINT)
        self._problem = coloured_label("entry_problem", theme.AMBER)
        self._save_button = push_button(tr("Write in the register"), "save")
        self._lay_out()
        if entry:
            self.set_closing(False)
            self.follow(entry)
        else:
            self.setWindowTitle(tr("New entry"))
            self._fields[register.begins].write_now()
            self._offered[register.begins] = self._fields[register.begins].text
        self._say_what_is_needed()

    def offer_subject(self, gear: str) -> None:
        """Unless another has already been chosen."""
        if self._register.subject and not self._fields[self._register.subject].text:
            self._fields[self._register.subject].put(gear)

    def set_closing(self, closing: bool) -> None:
        """To close an entry, the Station Master's own closing columns must all be filled."""
        self._closing = closing
        if self.entry and closing:
            self.setWindowTitle(tr("Close entry No. {serial}", serial=self.entry.serial))
            self._fields[self._register.closed_by[0]].setFocus()
        elif self.entry:
            self.setWindowTitle(tr("Amend entry No. {serial}", serial=self.entry.serial))

    def copy(self, other: "EntryDialog") -> None:
        """Takes over what is half written in another dialog for the same entry."""
        self.set_closing(other._closing)
        self._offered = dict(other._offered)
        for name, field in self._fields.items():
            field.put(other._fields[name].text)

    def follow(self, entry: Entry) -> None:
        """Shows what has been written in the register meanwhile, and keeps what has been typed here."""
        self.entry = entry
        for name, field in self._fields.items():
            before, now = self._stored[name], entry.cells[name].text
            if now == before:
                continue
            self._stored[name] = now
            if field.text == before:
                field.put(now)
            elif self._register.column(name).kind == "list" and now.startswith(before):
                field.put(with_items(field.text, now.removeprefix(before).removeprefix(SEPARATOR)))

    def _lay_out(self) -> None:
        forms = [QFormLayout() for _ in range(1 if len(self._fields) <= IN_ONE_COLUMN else 2)]
        side_by_side = QHBoxLayout()
        side_by_side.setSpacing(18)
        for form in forms:
            form.setVerticalSpacing(5)
            side_by_side.addLayout(form, 1)
        for place, (name, field) in enumerate(self._fields.items()):
            forms[place * len(forms) // len(self._fields)].addRow(
                str(self._register.column(name).heading), field
            )
            field.edit.textChanged.connect(self._say_what_is_needed)
            field.edit.textChanged.connect(self._say_what_is_too_long)
        fill, cancel = push_button(tr("Fill from the log"), "fill"), push_button(tr("Cancel"), "cancel")
        fill.setEnabled(self._suggest is not None)
        fill.setToolTip(tr("Copies what this shift's log shows for the gear. What you have typed is kept."))
        fill.clicked.connect(self._fill)
        cancel.clicked.connect(self.reject)
        self._save_button.setStyleSheet(f"background: {theme.ACCENT}")
        self._save_button.clicked.connect(self._save)
        buttons = QHBoxLayout()
        buttons.addWidget(fill)
        buttons.addStretch()
        buttons.addWidget(cancel)
        buttons.addWidget(self._save_button)
        column = QVBoxLayout(self)
        column.addLayout(side_by_side)
        column.addWidget(self._needed)
        self._problem.setMinimumHeight(2 * self.fontMetrics().height())
        column.addWidget(self._problem)
        column.addLayout(buttons)
        self.setTabOrder(self._save_button, cancel)  # or the Enter after signing would throw the entry away
        self.setMinimumWidth((54 if len(forms) == 1 else 90) * self.font().pixelSize())

    def _missing(self) -> list[str]:
        return [name for name in self._register.closed_by if not self._fields[name].text]

    def _headings(self, names: list[str]) -> str:
        return listed(self._register.column(name).heading for name in names)

    def _say_what_is_needed(self) -> None:
        if missing := self._missing():
            self._needed.setText(
                tr("The entry stays open until it has: {columns}.", columns=self._headings(missing))
            )
        else:
            self._needed.setText(tr("With these written, the entry is closed."))

    def _say_what_is_too_long(self) -> None:
        before, self._too_long = self._too_long, ""
        for name, field in self._fields.items():
            if len(field.text) > LONGEST_VALUE:
                self._too_long = tr(
                    "The column “{column}” holds at most {limit} characters.",
                    column=self._register.column(name).heading,
                    limit=LONGEST_VALUE,
                )
        if self._too_long or before:
            self._problem.setText(self._too_long)

    def _lacks_subject(self) -> bool:
        subject = self._register.subject
        if subject is None or self._fields[subject].text:
            return False
        self._ask_for([subject])
        return True

    def _ask_for(self, names: list[str]) -> None:
        self._problem.setText(tr("Fill in these first: {columns}.", columns=self._headings(names)))
        self._fields[names[0]].setFocus()

    def _fill(self) -> None:
        if self._suggest is None or self._lacks_subject():
            return
        gear = self._fields[self._register.subject].text if self._register.subject else ""
        try:
            suggestions = self._suggest(gear)
        except BadInput as error:
            self._problem.setText(str(error))
            return
        nothing = tr("The log shows nothing to copy for {gear}.", gear=gear or self._register.title)
        self._problem.setText("" if suggestions else nothing)
        for name, field in self._fields.items():
            column, text = self._register.column(name), suggestions.get(name, "")
            text = shown_time(text) if column.kind == "time" else text
            if not text and name == self._register.begins:
                continue
            if field.text in ("", self._offered.get(name)):
                field.put(text)
                self._offered[name] = text
            elif text and column.kind == "list":
                field.put(with_items(field.text, text))

    def _save(self) -> None:
        self._say_what_is_too_long()
        if self._too_long or self._lacks_subject():
            return
        own = [name for name in self._missing() if not self._register.column(name).by_maintainer]
        if self._closing and own:
            self._ask_for(own)
            return
        changed = {
            name: field.text for name, field in self._fields.items() if field.text != self._stored[name]
        }
        try:
            refusal = self._write(self.entry, clean_entry(self._register, changed)) if changed else None
        except BadInput as error:
            refusal = error.cause
        if refusal is None:
            self.accept()
        else:
            self._problem.setText(str(refusal))
