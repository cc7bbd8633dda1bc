"""Filling in a form and handing it to a loco pilot, or entering it in its book."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from app.base.text import tr
from app.ui.common.theme import ACCENT
from app.ui.common.widgets import OneLine, label
from app.ui.forms.blanks import Blanks
from app.ui.forms.editors import Picker
from app.ui.forms.preview import FormPreview
from app.ui.forms.wording import titled, worded
from forms.form import Form

Suggestions = Mapping[str, Mapping[str, str]]
BOTH_PAGES = 1200  # pixels across


class FormDialog(QDialog):
    """`trains` holds the suggested values for each train that can be handed a form.

    `choices` holds what a blank offers, under its name or an alias; a list for `NAME_hi` runs parallel to
    that for `NAME`. Values and choices for which the form has no blank are passed over.
    """

    # The train, the values, and whether a hand signal is to be shown. As `dict`, Qt would reorder the values.
    handed_over = Signal(str, object, bool)
    put_aside = Signal()

    def __init__(
        self,
        form: Form,
        trains: Suggestions,
        base: Mapping[str, str],
        parent: QWidget | None = None,
        choices: Mapping[str, Sequence[str]] | None = None,
        signature: str = "",
        filling: Literal["on_request", "at_once", "never"] = "on_request",
    ) -> None:
        super().__init__(parent)
        self.setWindowFlags(Qt.WindowType.Widget)  # it lies on the desk
        self.form = form
        self._filling = filling
        self._filled_for: str | None = None
        self._choices = dict(choices or {})
        self._trains: Suggestions = {}
        self._base = form.as_written(form.known(base))
        self._copied: dict[str, str] = {}
        self._chosen_once = False
        self._has_hand_signal = form.hand_signal and not form.kept_at_station
        self.setObjectName("form_dialog")
        self.setWindowTitle(titled(form))

        self._hand_to = Picker()
        self._hand_to.setObjectName("hand_to")
        self._hand_to.setMinimumSize(130, 28)
        self._fill = _button(tr("Fill from the panel"), "fill", self._copy_suggestions)
        self._blanks = Blanks(form, self._choices, signature)
        self._hand_signal = QCheckBox(tr("Send the pointsman to show a proceed hand signal at the signal"))
        self._hand_signal.setObjectName("hand_signal")
        self._hand_signal.setChecked(self._has_hand_signal and filling != "never")
        self._problem = label(name="problem", wrap=True)
        done = tr("Enter in the book") if form.kept_at_station else tr("Hand over")
        self._hand_over = _button(done, "hand_over", self._emit)
        self._hand_over.setStyleSheet(f"QPushButton:enabled {{ background: {ACCENT}; }}")
        self._scroller, self._preview = QScrollArea(), FormPreview()
        self._read = _button(tr("Read it as printed"), "read_form", self._turn_page)
        self._read.setCheckable(True)
        self._arrange()

        self._blanks.write(self._base)
        self._blanks.changed.connect(self._redraw)
        self._hand_to.currentIndexChanged.connect(self._train_changed)
        self.set_trains(trains)
        self._redraw()

    def values(self) -> dict[str, str]:
        """What is written, right or wrong, without the blank fields."""
        return self.form.as_written(self._blanks.values())

    def write(self, values: Mapping[str, str]) -> None:
        self._blanks.write(self.form.as_written(self.form.known(values)))

    def choose_train(self, number: str) -> None:
        """Chooses who gets the form. An unknown number chooses nobody."""
        self._hand_to.setCurrentIndex(self._hand_to.findData(number))

    def set_trains(self, trains: Suggestions) -> None:
        """If the chosen train has gone, none is chosen: the form must not reach another train unasked."""
        if self.form.concerns == "no_train":
            trains = {}
        numbers, chosen = list(trains), self._hand_to.currentData()
        listed, self._trains = list(self._trains), dict(trains)
        if numbers != listed:
            self._hand_to.clear()
            for number in numbers:
                self._hand_to.addItem(number, number)
            self.choose_train(chosen or ("" if self._chosen_once else numbers[0]))
            self._chosen_once = True
            self._blanks.offer("train", [*numbers, *self._choices.get("train", ())])
        self._hand_to.setPlaceholderText(tr("Choose a train") if numbers else tr("No train is waiting"))
        self._train_changed()

    def show_problem(self, text: str) -> None:
        """Shown until the form is next changed or handed over."""
        self._problem.setText(text)
        self._problem.setVisible(bool(text))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._turn_page()

    def _turn_page(self) -> None:
        """Side by side where both can be read, and otherwise one at a time."""
        both = self.width() >= BOTH_PAGES
        self._read.setVisible(not both)
        self._scroller.setVisible(both or not self._read.isChecked())
        self._preview.setVisible(both or self._read.isChecked())

    def _arrange(self) -> None:
        self._scroller.setWidget(self._blanks)
        self._scroller.setWidgetResizable(True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = QHBoxLayout()
        name = label(self.form.name, "mode")
        name.setToolTip(titled(self.form))
        top.addWidget(name)
        if self.form.concerns == "no_train":
            top.addWidget(OneLine(worded(self.form.title), "heading"), 1)
        else:
            top.addLayout(self._train_row(), 1)
        pages = QHBoxLayout()
        pages.addWidget(self._scroller, 6)
        pages.addWidget(self._preview, 5)
        aside = _button(tr("Put aside"), "put_aside", self.put_aside.emit)
        aside.setToolTip(tr("Shows the block instruments again. What you have written is kept."))
        buttons = QHBoxLayout()
        buttons.addWidget(self._read)
        buttons.addWidget(aside)
        buttons.addStretch()
        if self._blanks.signature:
            buttons.addWidget(_button(tr("Sign"), "sign", self._sign))
        buttons.addWidget(self._hand_over)
        buttons.addWidget(_button(tr("Cancel"), "cancel", self.reject))
        whole = QVBoxLayout(self)
        whole.setContentsMargins(2, 0, 0, 0)
        whole.setSpacing(3)
        whole.addLayout(top)
        whole.addLayout(pages, 1)
        if self._has_hand_signal:
            whole.addWidget(self._hand_signal)
        whole.addWidget(self._problem)
        whole.addLayout(buttons)
        self.setFocusProxy(self._scroller if self.form.concerns == "no_train" else self._hand_to)
        self.resize(1296, 672)

    def _sign(self) -> None:
        assert self._blanks.signature is not None
        self._blanks.sign()
        self._scroller.ensureWidgetVisible(self._blanks.signature)

    def _train_row(self) -> QHBoxLayout:
        if self.form.kept_at_station:
            caption = tr("For the train")
        elif self.form.concerns == "guard":
            caption = tr("Send to the guard of")
        else:
            caption = tr("Hand to the loco pilot of")
        row = QHBoxLayout()
        row.addWidget(QLabel(caption))
        row.addWidget(self._hand_to, 1)
        if self._filling != "never":
            row.addWidget(self._fill)
        return row

    def _train_changed(self) -> None:
        chosen = self._hand_to.currentData()
        self._hand_over.setEnabled(chosen is not None or self.form.concerns == "no_train")
        self._fill.setEnabled(bool(self._trains.get(chosen)))
        if self._filling == "at_once" and self._trains.get(chosen) and chosen != self._filled_for:
            self._filled_for = chosen
            self._copy_suggestions()

    def _copy_suggestions(self) -> None:
        suggested = self.form.as_written(self.form.known(self._trains[self._hand_to.currentData()]))
        fresh = {name: text for name, text in suggested.items() if self.form.fields[name].filled_by != "book"}
        # What was copied for another train goes, unless the Station Master has since written over it.
        written = self.values()
        stale = {
            name: self._base.get(name, "") for name, text in self._copied.items() if written.get(name) == text
        }
        self._blanks.write(stale | fresh)
        self._copied = fresh

    def _redraw(self) -> None:
        self.show_problem("")
        self._preview.show_form(self.form, self.values())

    def _emit(self) -> None:
        self.show_problem("")
        self.handed_over.emit(self._hand_to.currentData() or "", self.values(), self._hand_signal.isChecked())


def _button(text: str, name: str, action: Callable[[], None]) -> QPushButton:
    button = QPushButton(text)
    button.setObjectName(name)
    button.setAutoDefault(False)  # Enter in a field must not hand over a half-written form
    button.clicked.connect(action)
    return button
