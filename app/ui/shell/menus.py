"""The top bar's buttons that belong to the window, not to the railway."""

from collections.abc import Callable
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from app.base.errors import BadInput
from app.base.text import say, tr
from app.layout.reader import load_station, shipped_layouts
from app.office.office import Office
from app.office.preferences import Preferences
from app.training.drills.drill import Drill
from app.ui.common.duties import describe_station
from app.ui.common.saving import ask_for_toml
from app.ui.common.widgets import entry, language_button, menu_button, message, submenu
from app.ui.desk.session import ShiftSession
from app.ui.shell import backup
from app.ui.shell.editor_launcher import EditorLauncher
from app.ui.shell.shortcut import make_shortcut
from app.ui.start.own_stations import offer_own_stations
from app.version import __version__

HOURS_OFFERED = range(0, 24, 2)
HELP = (
    say("Two buttons together: click one and then the other, or drag from one to the other. Esc lets go."),
    say("Calling-on: the signal's button, then COGGN, then the route button."),
    say("Rest the mouse on any button or lamp to read what it is. Right-click gear or a train for more."),
    say("With lamps marked, red has a level bar, yellow a slanting one and green an upright one."),
    say("The mouse wheel zooms the panel, and dragging moves it."),
    say("For training only. Nothing here is an authority for train working."),
)
KEYS = (
    say("Keyboard: Tab moves round the desk. On the panel, type a name or use the arrows, then Enter."),
    say("F2 goes to the panel, F3 to each instrument, F4 round the telephone, and Ctrl+T to the trains."),
    say("Shift with an arrow reaches lamps and tracks too. F1 explains one; Shift+F10 opens its menu."),
    say("Outside, a number key gives the answer of that number, and Esc comes in."),
    say("F5 pauses; F6, F7 and F8 set the speed; F9 skips to the next event."),
    say("Ctrl+R opens the register, Ctrl+F the forms, and F10 the Shift menu. Ctrl+L changes the language."),
)


class WindowMenus(QObject):
    start_wanted = Signal()
    again_wanted = Signal(object)  # the time at which a new free shift begins, or None
    station_chosen = Signal(str)
    setting_toggled = Signal(str)
    restore_wanted = Signal(object)  # the backup's path
    rules_wanted = Signal()
    language_wanted = Signal()

    def __init__(
        self, office: Office, preferences: Preferences, editors: EditorLauncher, window: QWidget
    ) -> None:
        super().__init__(window)
        self._office, self._preferences, self._editors, self._window = office, preferences, editors, window

    def for_start_screen(self, chosen: Callable[[], Drill | None]) -> list[QToolButton]:
        def editors(menu: QMenu) -> None:
            drill = chosen()
            layout, name = (drill.layout, str(drill.station.name)) if drill else ("", "")
            self._editors.fill(menu, layout, name, lambda _: self.start_wanted.emit())

        return [
            menu_button(tr("Editors"), "editors", editors),
            menu_button(tr("Settings"), "settings", self._settings),
        ]

    def for_desk(self, session: ShiftSession) -> list[QToolButton]:
        buttons = [
            menu_button(tr("Shift"), "shift", partial(self._shift, session)),
            menu_button(tr("Help"), "help", partial(self._help, session)),
            language_button(self.language_wanted.emit),
        ]
        if session.controller.duty.drill:
            return buttons
        return [menu_button(tr("Station"), "station", partial(self._stations, session)), *buttons]

    def _shift(self, session: ShiftSession, menu: QMenu) -> None:
        again = partial(self.again_wanted.emit, None)
        entry(menu, tr("Start screen"), self.start_wanted.emit)
        if session.controller.duty.drill:
            entry(menu, tr("Begin this drill again"), again)
        else:
            entry(menu, tr("Begin a new shift"), again)
            submenu(menu, tr("Begin a new shift at"), self._hours)
            entry(menu, tr("Finish, and see the debrief"), session.ask_to_finish)
        menu.addSeparator()
        self._settings(menu)

    def _settings(self, menu: QMenu) -> None:
        window, preferences, toggle = self._window, self._preferences, self.setting_toggled.emit
        entry(menu, tr("Sound"), partial(toggle, "sound"), preferences.sound)
        slow = tr("Drop to 1× when someone rings")
        entry(menu, slow, partial(toggle, "slow_for_calls"), preferences.slow_for_calls)
        hurry = tr("When guided, run the clock fast while nothing is due")
        entry(menu, hurry, partial(toggle, "hurry"), preferences.hurry)
        shapes = tr("Mark the lamps, for colour blindness")
        entry(menu, shapes, partial(toggle, "shapes"), preferences.shapes)
        numbers = tr("Show train numbers on the panel, except in an exam")
        entry(menu, numbers, partial(toggle, "train_numbers"), preferences.train_numbers)
        menu.addSeparator()
        entry(menu, tr("Back up the records…"), partial(backup.back_up, self._office, window))
        restore = partial(backup.ask_to_restore, self._office, window, self.restore_wanted.emit)
        entry(menu, tr("Restore a backup…"), restore)
        entry(menu, tr("Put an icon on the desktop"), self._make_shortcut)
        menu.addSeparator()
        entry(menu, tr("Quit"), window.window().close)

    def _hours(self, menu: QMenu) -> None:
        for hour in HOURS_OFFERED:
            start = datetime.now().replace(hour=hour, minute=0, second=0, microsecond=0)
            entry(menu, f"{start:%H:%M}", partial(self.again_wanted.emit, start))

    def _stations(self, session: ShiftSession, menu: QMenu) -> None:
        here, go_to = session.controller.station, self.station_chosen.emit
        for name in shipped_layouts():
            station = load_station(name)
            is_here = station.text == here.text
            entry(menu, describe_station(station), partial(go_to, name), is_here)
        offer_own_stations(menu, self._office.path.parent, go_to)
        menu.addSeparator()
        entry(menu, tr("Open a layout file…"), self._choose_layout)
        self._editors.fill(menu, session.layout, str(here.name), go_to)

    def _choose_layout(self) -> None:
        if path := ask_for_toml(self._window, tr("Open a layout file")):
            self.station_chosen.emit(path)

    def _make_shortcut(self) -> None:
        try:
            made = make_shortcut(self._office.path.parent)
            news = "\n".join(tr("Saved as {file}.", file=str(each)) for each in made)
        except BadInput as error:
            news = str(error)
        message(self._window, tr("Put an icon on the desktop"), news)

    def _help(self, session: ShiftSession, menu: QMenu) -> None:
        title = tr("How to work the desk")
        entry(menu, title, partial(message, self._window, title, "\n\n".join(map(str, HELP))))
        title = tr("Keys")
        entry(menu, title, partial(message, self._window, title, "\n\n".join(map(str, KEYS))))
        if session.controller.mode.helps:
            entry(menu, tr("Rule book"), self.rules_wanted.emit)
        menu.addSeparator()
        entry(menu, tr("Version {number}", number=__version__), None)
