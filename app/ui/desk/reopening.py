"""Carries half-written paperwork over into windows that are made afresh in another language.

A window that has been closed stays readable until control returns to Qt.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QComboBox, QToolButton

from app.ui.common.widgets import if_open
from app.ui.desk.papers import Papers

if TYPE_CHECKING:
    from app.ui.forms.dialog import FormDialog
    from app.ui.instructor.saving import SaveDialog
    from app.ui.instructor.window import InstructorWindow


def what_is_open(papers: Papers) -> Callable[[], None]:
    """Gives what opens it all again, once it has been closed."""
    failures, book = if_open(papers.register), if_open(papers.book)
    form = papers.dialog if papers.dialog and not papers.dialog.isHidden() else None
    others = {name: window for name, window in papers.other_registers.items() if window.isVisible()}

    def reopen() -> None:
        if book:
            papers.open_book()
        if failures:
            papers.open_register().copy(failures)
        for name, window in others.items():
            papers.open_other_register(name)
            papers.other_registers[name].copy(window)
        if form:
            papers.write_form(form.form.name)
        if form and papers.dialog:
            _copy_form(form, papers.dialog)

    return reopen


def _copy_form(old: "FormDialog", new: "FormDialog") -> None:
    if train := old.findChild(QComboBox, "hand_to"):
        new.choose_train(train.currentData() or "")
    new.write(old.values())
    for was, box in zip(old.findChildren(QCheckBox), new.findChildren(QCheckBox), strict=True):
        box.setChecked(was.isChecked())


def reopen_saving(old: "SaveDialog", instructor: "InstructorWindow") -> None:
    old.hide()
    if button := instructor.findChild(QToolButton, "save_drill"):
        button.click()
    if new := instructor.saving:
        for index in (0, 1):
            new.titles[index].setText(old.titles[index].text())
            new.briefings[index].setPlainText(old.briefings[index].toPlainText())
