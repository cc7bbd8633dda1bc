"""Where a form lies while it is filled in: on the desk, so that it covers nothing that must be copied."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from app.base.text import tr
from app.ui.common.widgets import tool_button

if TYPE_CHECKING:  # it is slow to import, and the panel is drawn first
    from app.ui.forms.dialog import FormDialog

LINES_HIGH = 18
SHARE = 88  # of the desk's width, against the telephone's and the trains'


class FormPad(QWidget):
    """Shows the last form laid on it that is still open."""

    spread = Signal(bool)  # whether it needs the room of the block instruments

    def __init__(self) -> None:
        super().__init__()
        self.is_spread = False
        self._forms: dict[QWidget, QWidget] = {}  # each with a holder, which can be hidden without closing it
        self._is_aside = False
        self._tab = tool_button(tr("Form"), "take_up_form", self._take_up, tr("Go on with the form"))
        self._tab.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.addWidget(self._tab)
        self.hide()

    def lay(self, form: "FormDialog") -> None:
        if form not in self._forms:
            holder = self._forms[form] = QWidget()
            holder.setMinimumHeight(LINES_HIGH * self.fontMetrics().height())
            inside = QHBoxLayout(holder)
            inside.setContentsMargins(0, 0, 0, 0)
            inside.addWidget(form)
            self._row.addWidget(holder)
            form.installEventFilter(self)
            form.put_aside.connect(self.put_aside)
        form.show()
        self._take_up()

    def put_aside(self) -> None:
        self._is_aside = True
        self._arrange()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.HideToParent and isinstance(watched, QWidget):
            watched.removeEventFilter(self)
            holder = self._forms.pop(watched)
            holder.hide()
            watched.destroyed.connect(holder.deleteLater)
            self._arrange()
        return False

    def _take_up(self) -> None:
        self._is_aside = False
        self._arrange()
        next(reversed(self._forms)).setFocus()

    def _arrange(self) -> None:
        self.is_spread = bool(self._forms) and not self._is_aside
        for place, holder in enumerate(reversed(self._forms.values())):
            holder.setVisible(self.is_spread and not place)
        self._tab.setVisible(not self.is_spread)
        policy = self.sizePolicy()
        policy.setHorizontalStretch(SHARE if self.is_spread else 0)
        self.setSizePolicy(policy)
        self.spread.emit(self.is_spread)
        self.setVisible(bool(self._forms))
