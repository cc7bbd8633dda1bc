"""The top bar's buttons that belong to the window, not to the railway."""

from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu, QToolButton

from app.base.text import say, tr
from app.layout.reader import load_station, shipped_layouts
from app.ui.desk.duties import describe_station
from app.ui.widgets import entry, language_button, menu_button, message, submenu

if TYPE_CHECKING:
    from app.ui.desk.window import Desk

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


class WindowMenus:
    def __init__(self, desk: "Desk") -> None:
        self._desk = desk

    def buttons(self) -> list[QToolButton]:
        desk = self._desk
        stations = (
            [] if desk.watch.duty.drill else [menu_button(tr("Station") + " ▾", "station", self._stations)]
        )
        return [
            *stations,
            menu_button(tr("Shift") + " ▾", "shift", self._shift),
            menu_button(tr("Help") + " ▾", "help", self._help),
            language_button(desk.switch_language),
        ]

    def _shift(self, menu: QMenu) -> None:
        desk, preferences = self._desk, self._desk.preferences
        entry(menu, tr("Start screen"), desk.show_start)
        if desk.watch.duty.drill:
            entry(menu, tr("Begin this drill again"), desk.start_again)
        else:
            entry(menu, tr("Begin a new shift"), desk.start_again)
            submenu(menu, tr("Begin a new shift at"), self._hours)
            entry(menu, tr("Finish, and see the debrief"), desk.ask_to_finish)
        menu.addSeparator()
        entry(menu, tr("Sound"), partial(desk.toggle, "sound"), preferences.sound)
        slow = tr("Drop to 1× when someone rings")
        entry(menu, slow, partial(desk.toggle, "slow_for_calls"), preferences.slow_for_calls)
        menu.addSeparator()
        entry(menu, tr("Quit"), desk.close)

    def _hours(self, menu: QMenu) -> None:
        for hour in HOURS_OFFERED:
            start = datetime.now().replace(hour=hour, minute=0, second=0, microsecond=0)
            entry(menu, f"{start:%H:%M}", partial(self._desk.start_again, start))

    def _stations(self, menu: QMenu) -> None:
        for name in shipped_layouts():
            station = load_station(name)
            is_here = station.text == self._desk.watch.station.text
            entry(menu, describe_station(station), partial(self._desk.go_to, name), is_here)
        menu.addSeparator()
        entry(menu, tr("Open a layout file…"), self._desk.choose_layout)

    def _help(self, menu: QMenu) -> None:
        title = tr("How to work the desk")
        entry(menu, title, partial(message, self._desk, title, "\n\n".join(map(str, HELP))))
        if self._desk.watch.mode.helps:
            entry(menu, tr("Rule book"), self._desk.library.open_rule_book)
