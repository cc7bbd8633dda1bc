"""What both editors share: their frame, and asking before work is thrown away."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QMessageBox, QVBoxLayout, QWidget

from app.base.text import tr
from app.ui.common import theme
from app.ui.common.widgets import label, push_button

FIELDS = (
    "QDialog#editing QLineEdit, QDialog#editing QPlainTextEdit "
    f"{{ border: 1px solid {theme.EDGE}; padding: 2px; }}"
)


class EditingDialog(QDialog):
    def __init__(
        self, parent: QWidget | None, save: Callable[[], bool], is_changed: Callable[[], bool]
    ) -> None:
        super().__init__(parent)
        self._save, self._is_changed = save, is_changed
        self.setObjectName("editing")
        self.setStyleSheet(FIELDS)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.status = label(name="problem", wrap=True)
        self.buttons = QHBoxLayout()
        self.buttons.addWidget(self.status, 1)
        self.buttons.addWidget(push_button(tr("Close"), "close", self.reject))
        self.buttons.addWidget(push_button(tr("Save"), "primary", self.save_now))
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.buttons)
        size = self.fontInfo().pixelSize()
        self.resize(80 * size, 47 * size)

    def save_now(self) -> bool:
        self.setFocus()  # a cell that is being typed in takes its value
        return self._save()

    def reject(self) -> None:
        self.leave(super().reject)

    def leave(self, then: Callable[[], object]) -> None:
        self.setFocus()
        if not self._is_changed():
            then()
            return
        asking = tr("There are changes that have not been saved.")
        box = QMessageBox(QMessageBox.Icon.NoIcon, self.windowTitle(), asking, parent=self)
        role = QMessageBox.ButtonRole
        save = box.addButton(tr("Save"), role.AcceptRole)
        discard = box.addButton(tr("Do not save"), role.DestructiveRole)
        discard.setObjectName("discard")
        box.addButton(tr("Cancel"), role.RejectRole)
        save.clicked.connect(lambda: self.save_now() and then())
        discard.clicked.connect(lambda: then())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()
