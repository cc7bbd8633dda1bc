"""The top bar's buttons that belong to the window, not to the railway."""

from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu, QToolButton

from app.base.errors import BadInput
from app.base.text import say, tr
from app.layout.reader import load_station, shipped_layouts
from app.office.office import Office
from app.ui.common.duties import describe_station
from app.ui.common.saving import ask_for_toml
from app.ui.common.widgets import entry, language_button, menu_button, message, submenu
from app.ui.shell import backup
from app.ui.shell.shortcut import make_shortcut
from app.ui.start.own_stations import offer_own_stations
from app.version import __version__

if TYPE_CHECKING:
    from app.ui.shell.window import MainWindow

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
    say("F5 pauses; F6, F7 and F8 set the speed; F9 skips to the next event."),
    say("Ctrl+R opens the register, Ctrl+F the forms, and F10 the Shift menu. Ctrl+L changes the language."),
)


class WindowMenus:
    def __init__(self, desk: "MainWindow", office: Office) -> None:
        self._desk, self._office = desk, office

    def for_start_screen(self) -> list[QToolButton]:
        return [
            menu_button(tr("Editors") + " ▾", "editors", self._editors),
            menu_button(tr("Settings") + " ▾", "settings", self._settings),
        ]

    def _editors(self, menu: QMenu) -> None:
        """For the station of the drill that is chosen."""
        desk = self._desk
        drill = desk.start.course.drill if desk.start else None
        layout, name = (drill.layout, str(drill.station.name)) if drill else ("", "")
        desk.editors.fill(menu, layout, name, lambda _: desk.show_start())

    def buttons(self) -> list[QToolButton]:
        desk = self._desk
        stations = (
            []
            if desk.controller.duty.drill
            else [menu_button(tr("Station") + " ▾", "station", self._stations)]
        )
        return [
            *stations,
            menu_button(tr("Shift") + " ▾", "shift", self._shift),
            menu_button(tr("Help") + " ▾", "help", self._help),
            language_button(desk.switch_language),
        ]

    def _shift(self, menu: QMenu) -> None:
        desk = self._desk
        entry(menu, tr("Start screen"), desk.show_start)
        if desk.controller.duty.drill:
            entry(menu, tr("Begin this drill again"), desk.start_again)
        else:
            entry(menu, tr("Begin a new shift"), desk.start_again)
            submenu(menu, tr("Begin a new shift at"), self._hours)
            entry(menu, tr("Finish, and see the debrief"), desk.session.ask_to_finish)
        menu.addSeparator()
        self._settings(menu)

    def _settings(self, menu: QMenu) -> None:
        desk, preferences = self._desk, self._desk.preferences
        entry(menu, tr("Sound"), partial(desk.toggle, "sound"), preferences.sound)
        slow = tr("Drop to 1× when someone rings")
        entry(menu, slow, partial(desk.toggle, "slow_for_calls"), preferences.slow_for_calls)
        shapes = tr("Mark the lamps, for colour blindness")
        entry(menu, shapes, partial(desk.toggle, "shapes"), preferences.shapes)
        menu.addSeparator()
        entry(menu, tr("Back up the records…"), partial(backup.back_up, self._office, desk))
        restore = partial(backup.ask_to_restore, self._office, desk, desk.restore)
        entry(menu, tr("Restore a backup…"), restore)
        entry(menu, tr("Put an icon on the desktop"), self._make_shortcut)
        menu.addSeparator()
        entry(menu, tr("Quit"), desk.window().close)

    def _hours(self, menu: QMenu) -> None:
        for hour in HOURS_OFFERED:
            start = datetime.now().replace(hour=hour, minute=0, second=0, microsecond=0)
            entry(menu, f"{start:%H:%M}", partial(self._desk.start_again, start))

    def _stations(self, menu: QMenu) -> None:
        desk = self._desk
        for name in shipped_layouts():
            station = load_station(name)
            is_here = station.text == desk.controller.station.text
            entry(menu, describe_station(station), partial(desk.go_to, name), is_here)
        offer_own_stations(menu, self._office.path.parent, desk.go_to)
        menu.addSeparator()
        entry(menu, tr("Open a layout file…"), self._choose_layout)
        desk.editors.fill(menu, desk.session.layout, str(desk.controller.station.name), desk.go_to)

    def _choose_layout(self) -> None:
        if path := ask_for_toml(self._desk, tr("Open a layout file")):
            self._desk.go_to(path)

    def _make_shortcut(self) -> None:
        try:
            made = make_shortcut(self._office.path.parent)
            news = "\n".join(tr("Saved as {file}.", file=str(each)) for each in made)
        except BadInput as error:
            news = str(error)
        message(self._desk, tr("Put an icon on the desktop"), news)

    def _help(self, menu: QMenu) -> None:
        title = tr("How to work the desk")
        entry(menu, title, partial(message, self._desk, title, "\n\n".join(map(str, HELP))))
        title = tr("Keys")
        entry(menu, title, partial(message, self._desk, title, "\n\n".join(map(str, KEYS))))
        if self._desk.controller.mode.helps:
            entry(menu, tr("Rule book"), self._desk.side_windows.open_rule_book)
        menu.addSeparator()
        entry(menu, tr("Version {number}", number=__version__), None)
