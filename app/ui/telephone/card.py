"""The telephone: who can be called, and all that has been said."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QChildEvent, QEvent, QObject, QPoint, Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QMenu, QSizePolicy, QTextBrowser, QToolButton

from app.base.events import BellRung, Incident, Logged, Spoken
from app.base.talk.parties import AtStation, Party, Staff
from app.base.text import tr
from app.shift.commands import Call
from app.ui.common.controller import TALK_KEPT, ShiftController
from app.ui.common.widgets import Card, WrappedButton, entry, label, menu_button, set_flag, submenu
from app.ui.telephone.parties import button_for, log_line, party_name
from app.ui.telephone.sentences import Sentences

COLUMNS = 4
IN_FRONT = 2  # of the neighbours' buttons, when there are more than fill a row
LONGEST_NAME = 14  # in digits' widths: a long name must not widen the window
NUMBERS_SHOWN = 4  # on each side of the next


class TelephoneCard(Card):
    def __init__(self, controller: ShiftController) -> None:
        super().__init__()
        self._controller = controller
        self.sentences = Sentences(controller)
        self._advised: Call | None = None
        self._guided = False
        self.log = QTextBrowser()
        self.log.setObjectName("talk")
        self.log.setAccessibleName(tr("Telephone"))
        self.log.setMinimumHeight(60)
        self.log.document().setMaximumBlockCount(TALK_KEPT)
        self.log.setPlaceholderText(tr("Nobody has rung yet."))
        self._follows = True
        bar = self.log.verticalScrollBar()
        bar.rangeChanged.connect(self._follow)
        bar.valueChanged.connect(lambda value: setattr(self, "_follows", value == bar.maximum()))
        self._sheet = menu_button("", "private_numbers", self._fill_sheet)
        self._sheet.setToolTip(tr("Your private number sheet. Numbers are used in their printed order."))
        self._buttons: dict[str, QToolButton] = {}
        neighbours = [str(each) for each in controller.station.yard.neighbours]
        self._folding = neighbours if len(neighbours) > COLUMNS else []
        self._in_front = self._folding[:IN_FRONT]  # the last to have spoken comes first
        self._say = WrappedButton("say_advised", self._say_advised)

        top = QHBoxLayout()
        top.addWidget(label(tr("Telephone"), "heading"), 1)
        top.addWidget(self._sheet)
        self.column.addLayout(top)
        self.column.addWidget(self.log, 1)
        self.column.addWidget(self._say)
        self.column.addLayout(self._keys())
        self._say.hide()
        self.note(list(controller.talk))

    def note(self, log: list[Logged]) -> None:
        for each in log:
            if isinstance(each.event, Spoken | BellRung | Incident):
                self.log.append(log_line(each, self._controller.shift.scene))
            if isinstance(each.event, Spoken):
                self.bring_forward(button_for(each.event.party))

    def bring_forward(self, role: str) -> None:
        if role in self._folding:
            self._in_front = [role, *(each for each in self._in_front if each != role)][:IN_FRONT]
            for each in sorted(self._folding, key=lambda each: each in self._in_front):
                self._buttons[each].setVisible(each in self._in_front)

    def refresh(self, advised: Call | None, guided: bool = False) -> None:
        self._advised, self._guided = advised, guided
        self._say.setVisible(advised is not None)
        if advised:
            self.bring_forward(button_for(advised.party))
            party = party_name(advised.party, self._controller.station)
            words = self.sentences.words_of(advised)
            self._say.set_words(tr("Say to {party}: “{words}”", party=party, words=words))
        self._sheet.setText(tr("Private number: {number}", number=self.sentences.number))
        for role, button in self._buttons.items():
            # While there is a guide, amber means "click this now", and nothing else.
            is_asking = not guided and role in self._controller.notes.asking
            wanted = button_for(advised.party) == role if advised else is_asking
            set_flag(button, "wanted", wanted)
        if self._folding:
            behind = (self._buttons[each] for each in self._folding if each not in self._in_front)
            set_flag(self._stations, "wanted", any(each.property("wanted") for each in behind))

    def _say_advised(self) -> None:
        if self._advised:
            self.sentences.say(self._advised)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """What can be said opens above the card, clear of the numbers in the log and of the guide's task."""
        if isinstance(event, QChildEvent) and event.polished() and isinstance(event.child(), QMenu):
            event.child().installEventFilter(self)
        elif event.type() == QEvent.Type.Show and isinstance(watched, QMenu):
            above = self.mapToGlobal(QPoint()).y() - watched.height()
            watched.move(watched.x(), max(self.screen().availableGeometry().top(), min(watched.y(), above)))
        return False

    def _follow(self, _least: int, most: int) -> None:
        if self._follows:
            self.log.verticalScrollBar().setValue(most)

    def _keys(self) -> QGridLayout:
        station, grid = self._controller.station, QGridLayout()
        grid.setSpacing(4)
        first: list[Party] = [*map(AtStation, station.yard.neighbours), Staff.CONTROL]
        names = {button_for(party): party_name(party, station) for party in first}
        names |= {"gate": tr("Gates")} if station.yard.gates else {}
        names |= {
            button_for(party): party_name(party, station) for party in (Staff.POINTSMAN, Staff.MAINTAINER)
        }
        names["pilot"] = tr("Loco pilot")
        for role, name in names.items():
            self._buttons[role] = self._key(name, f"call_{role}", partial(self._fill_party, role))
        if self._folding:
            row = QHBoxLayout()
            grid.addLayout(row, 0, 0, 1, COLUMNS)
            for role in self._folding:
                row.addWidget(self._buttons[role])
                self._buttons[role].setHidden(role not in self._in_front)
            self._stations = self._key(tr("All stations"), "all_stations", self._fill_stations)
            row.addWidget(self._stations)
        fixed = (button for role, button in self._buttons.items() if role not in self._folding)
        for index, button in enumerate(fixed, COLUMNS if self._folding else 0):
            grid.addWidget(button, *divmod(index, COLUMNS))
        return grid

    def _key(self, text: str, name: str, fill: Callable[[QMenu], None]) -> QToolButton:
        metrics = self.fontMetrics()
        widest = LONGEST_NAME * metrics.horizontalAdvance("0")
        button = menu_button(
            metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, widest), name, fill, False
        )
        button.setParent(self)
        button.setAccessibleName(text)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.menu().installEventFilter(self)
        return button

    def _fill_stations(self, menu: QMenu) -> None:
        for role in self._folding:
            button = self._buttons[role]
            name = button.accessibleName()
            text = tr("{name} (waiting)", name=name) if button.property("wanted") else name
            submenu(menu, text, partial(self._fill_party, role))

    def _fill_party(self, role: str, menu: QMenu) -> None:
        station = self._controller.station
        if self._advised and button_for(self._advised.party) == role:
            self.sentences.offer_whole(menu, self._advised)
            first = menu.actions()[0]
            first.setText(f"{party_name(self._advised.party, station)}: {first.text()}")
            menu.setDefaultAction(first)
            menu.addSeparator()
        parties = [party for party in self._controller.shift.telephone.parties if button_for(party) == role]
        if role not in ("gate", "pilot"):
            self.sentences.fill(parties[0], menu)
            return
        for party in parties:
            submenu(menu, party_name(party, station), partial(self.sentences.fill, party))
        if not parties:
            entry(menu, tr("No train is within call"), None)

    def _fill_sheet(self, menu: QMenu) -> None:
        sheet = self._controller.shift.telephone.sheet
        for index in range(max(0, sheet.used - NUMBERS_SHOWN), sheet.used + NUMBERS_SHOWN):
            number = sheet.number(index)
            chosen = (
                number == self.sentences.chosen_number
                if self.sentences.chosen_number
                else index == sheet.used
            )
            action = entry(
                menu, str(number), partial(self._choose, None if index == sheet.used else number), chosen
            )
            font = action.font()
            font.setStrikeOut(index < sheet.used)
            action.setFont(font)

    def _choose(self, number: int | None) -> None:
        self.sentences.chosen_number = number
        self.refresh(self._advised, self._guided)
