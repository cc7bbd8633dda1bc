"""Each form that he gave, beside the right one."""

from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.debrief import Debrief
from app.ui.common import theme
from app.ui.common.widgets import label, named, push_button
from app.ui.forms.preview import FormPreview
from forms.render import first_difference

MOST_FINDINGS = 3  # the rest are under What mattered; the forms need the room


class PapersPage(QWidget):
    chosen = Signal(int)

    def __init__(self, debrief: Debrief) -> None:
        super().__init__()
        self._forms = debrief.forms
        self.list = named(QComboBox(), "which_form", tr("Forms issued"))
        self.list.addItems([f"{debrief.attempt.clock(each.time)}  {each.deed}" for each in self._forms])
        self._verdict, self._findings = label(name="verdict", wrap=True), label(name="on_the_form", wrap=True)
        self._caption = label(name="heading")
        self.his, self.right = FormPreview(), FormPreview()
        for one, other in ((self.his, self.right), (self.right, self.his)):
            one.verticalScrollBar().valueChanged.connect(other.verticalScrollBar().setValue)
        top = QHBoxLayout()
        top.addWidget(self.list)
        top.addWidget(self._verdict, 1)
        top.addWidget(push_button(tr("See it in the replay"), "form_in_replay", self._go))
        pages = QGridLayout()
        pages.addWidget(label(tr("As it was written"), "heading"), 0, 0)
        pages.addWidget(self._caption, 0, 1)
        pages.addWidget(self.his, 1, 0)
        pages.addWidget(self.right, 1, 1)
        pages.setColumnStretch(0, 1)
        pages.setColumnStretch(1, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(3)
        column.addLayout(top)
        column.addWidget(self._findings)
        column.addLayout(pages, 1)
        self.list.setCurrentIndex(
            next((place for place, each in enumerate(self._forms) if each.is_faulty), 0)
        )
        self.list.currentIndexChanged.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _show(self) -> None:
        handed = self._forms[self.list.currentIndex()]
        right = handed.right
        like = right[1] if right and right[0] is handed.form else None
        self._verdict.setText(str(handed.verdict))
        self._verdict.setStyleSheet(
            f"font-weight: 600; color: {theme.ALERT if handed.is_faulty else theme.GOOD}"
        )
        self._findings.setText("\n".join(each.text for each in handed.findings[:MOST_FINDINGS]))
        self._findings.setVisible(bool(handed.findings))
        self.his.show_form(handed.form, handed.values, unlike=like)
        share = first_difference(handed.form, handed.values, like) if like else 0
        QTimer.singleShot(0, self, partial(self.his.scroll_to, share))  # once the pages have their sizes
        self.right.setVisible(right is not None)
        if right:
            self.right.show_form(*right, unlike=handed.values if like else None)
            marked = tr("{caption}. The differences are marked in yellow.", caption=handed.right_caption)
            self._caption.setText(marked if like else str(handed.right_caption))
        elif handed.is_reviewed:
            self._caption.setText("")
        else:
            self._caption.setText(tr("The release that stored this result did not keep the right form."))

    def _go(self) -> None:
        self.chosen.emit(self._forms[self.list.currentIndex()].time)
