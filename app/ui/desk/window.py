"""The main window. It outlives shifts and changes of language; its desktop does not."""

from datetime import date, datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QKeyEvent
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMenu, QMessageBox

from app.base.errors import BadInput
from app.base.events import Logged, RunStopped
from app.base.text import language, say, set_language, tr
from app.layout.opening import open_layout
from app.layout.reader import load_station, shipped_layouts
from app.layout.station import Station
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.shift.commands import RunTimetable
from app.ui.desk.desktop import Desktop
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers
from app.ui.desk.watch import Watch
from app.ui.sound import Sounds
from app.ui.widgets import entry, menu_button, submenu, tool_button

HOURS_OFFERED = range(0, 24, 2)
HELP = (
    say("Two buttons together: click one and then the other, or drag from one to the other. Esc lets go."),
    say("Calling-on: the signal's button, then COGGN, then the route button."),
    say("Rest the mouse on any button or lamp to read what it is. Right-click gear or a train for more."),
    say("Keyboard: Tab moves round the desk. On the panel, type a name or use the arrows, then Enter."),
    say("F5 pauses; F6, F7 and F8 set the speed; F9 skips to the next event."),
    say("The mouse wheel zooms the panel, and dragging moves it."),
    say("For training only. Nothing here is an authority for train working."),
)


def new_duty(office: Office, station: Station, timetable: str, started: datetime | None) -> Duty:
    started = started or datetime.combine(date.today(), station.start)
    # Each shift has private number sheets of its own.
    duty = Duty.begin(office, station, timetable, started, seed=int(datetime.now().timestamp()))
    duty.give(RunTimetable(True))
    return duty


def take_up(office: Office, station: Station, timetable: str, started: datetime | None) -> tuple[Duty, str]:
    """The station's last shift where it was left, unless a time is given for a new one; and what to tell."""
    stored = None if started else office.last_shift(station.id)
    if stored and stored.record.timetable == timetable and (resumed := Duty.resume(office, station, stored)):
        return resumed, tr("Your last shift goes on. For a fresh one, choose Shift, then Begin a new shift.")
    news = tr("The station or the program has changed, so a new shift begins. All records are kept.")
    return new_duty(office, station, timetable, started), news if stored else ""


def describe_station(station: Station) -> str:
    automatic = any(each.is_automatic for each in station.yard.neighbours.values())
    single = all(each.is_single_line for each in station.block_sections.values())
    system = tr("automatic block") if automatic else tr("absolute block")
    return f"{station.name}: {tr('single line') if single else tr('double line')}, {system}"


class Desk(QMainWindow):
    def __init__(self, office: Office, duty: Duty, timetable: str, preferences: Preferences) -> None:
        super().__init__()
        self._office, self._timetable, self._preferences = office, timetable, preferences
        self.sounds = Sounds(self)
        self.sounds.muted = not preferences.sound
        self.sounds.unavailable.connect(
            lambda: self.desktop.tell(
                tr("No sound can be played here. Every bell and buzzer also shows on the desk.")
            )
        )
        self._take_over(duty)

    def _take_over(self, duty: Duty) -> None:
        self.watch = Watch(duty, self)
        self.pace = Pace(self.watch, self._preferences, self)
        self.papers = Papers(self.watch, self._office, self)
        self.watch.store_failed.connect(self._cannot_store)
        self.watch.happened.connect(self._hear)
        self._build()

    def _build(self) -> None:
        other = "हिन्दी" if language() == "en" else "English"
        menus = [
            menu_button(tr("Station") + " ▾", "station", self._fill_station_menu),
            menu_button(tr("Shift") + " ▾", "shift", self._fill_shift_menu),
            tool_button(tr("Help"), "help", self._help),
            tool_button(other, "language", self._switch_language),
        ]
        self.desktop = Desktop(self.watch, self.pace, self.papers, self.sounds, self._preferences, menus)
        self.setCentralWidget(self.desktop)
        self.setWindowTitle(tr("Station Master: {station}", station=self.watch.station.name))
        self.desktop.panel.setFocus()

    def _fill_shift_menu(self, menu: QMenu) -> None:
        def hours(menu: QMenu) -> None:
            for hour in HOURS_OFFERED:
                start = datetime.now().replace(hour=hour, minute=0, second=0, microsecond=0)
                entry(menu, f"{start:%H:%M}", partial(self.start_again, start))

        preferences = self._preferences
        entry(menu, tr("Begin a new shift"), self.start_again)
        submenu(menu, tr("Begin a new shift at"), hours)
        menu.addSeparator()
        entry(menu, tr("Sound"), partial(self._toggle, "sound"), preferences.sound)
        slow = tr("Drop to 1× when someone rings")
        entry(menu, slow, partial(self._toggle, "slow_for_calls"), preferences.slow_for_calls)
        menu.addSeparator()
        entry(menu, tr("Quit"), self.close)

    def _fill_station_menu(self, menu: QMenu) -> None:
        for name in shipped_layouts():
            station = load_station(name)
            entry(
                menu,
                describe_station(station),
                partial(self.go_to, name),
                station.text == self.watch.station.text,
            )
        menu.addSeparator()
        entry(menu, tr("Open a layout file…"), self._choose_layout)

    def _choose_layout(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a layout file"), "", "TOML (*.toml)")
        if path:
            self.go_to(path)

    def go_to(self, layout: str) -> None:
        try:
            station, timetable = open_layout(layout)
            self.watch.duty.save()
            duty, news = take_up(self._office, station, timetable, None)
        except BadInput as error:
            self._message(tr("The station cannot be opened"), str(error))
            return
        self._timetable, self._preferences.layout = timetable, layout
        self._preferences.save()
        self._change_to(duty)
        self.desktop.tell(news)

    def start_again(self, started: datetime | None = None) -> None:
        try:
            self._change_to(new_duty(self._office, self.watch.station, self._timetable, started))
        except BadInput as error:
            self._cannot_store(str(error))

    def _hear(self, log: list[Logged]) -> None:
        for logged in log:
            if isinstance(logged.event, RunStopped):
                what_next = tr("Begin a new shift, or have the instructor remove both trains.")
                self._message(
                    tr("Two trains have met"), "\n".join([*map(str, logged.event.account), "", what_next])
                )

    def _change_to(self, duty: Duty) -> None:
        self._hand_over()
        for each in (self.watch, self.pace, self.papers):
            each.deleteLater()
        self._take_over(duty)
        self.pace.set_speed(1)

    def _hand_over(self) -> None:
        self.pace.pause()
        self.papers.close()
        try:
            self.watch.duty.save()
        except BadInput as error:
            self._cannot_store(str(error))

    def _toggle(self, name: str) -> None:
        setattr(self._preferences, name, not getattr(self._preferences, name))
        self.sounds.muted = not self._preferences.sound
        self._preferences.save()

    def _switch_language(self) -> None:
        self._preferences.language = "hi" if language() == "en" else "en"
        self._preferences.save()
        set_language(self._preferences.language)
        self.desktop.panel.let_go()
        self.papers.close()
        self._build()

    def _help(self) -> None:
        self._message(tr("How to work the desk"), "\n\n".join(map(str, HELP)))

    def _cannot_store(self, why: str) -> None:
        self._message(tr("The records cannot be written"), why)

    def _message(self, title: str, text: str) -> None:
        box = QMessageBox(QMessageBox.Icon.NoIcon, title, text, parent=self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.addButton(tr("Close"), QMessageBox.ButtonRole.AcceptRole)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            for board in (self.desktop.panel, *self.desktop.instruments.values()):
                board.let_go()
        else:
            super().keyPressEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._hand_over()
        self._preferences.save()
        self.sounds.muted = True
        super().closeEvent(event)
