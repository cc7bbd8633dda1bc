"""What can be picked at a station, by the word that a file holds and the words that a user reads."""

from collections.abc import Mapping

from PySide6.QtWidgets import QComboBox

from app.base.text import tr
from app.layout.station import Station
from app.layout.timetables.ends import HERE_WORD
from app.railway.trains.stock import STOCK
from app.ui.common.gear_lists import gear_groups

Choices = Mapping[str, str]


def choices(what: str, station: Station) -> Choices | None:
    """None for what is typed."""
    yard = station.yard
    match what:
        case "type":
            return {kind: str(stock.label) for kind, stock in STOCK.items()}
        case "neighbour" | "from" | "to":
            own = {"from": {HERE_WORD: tr("Starts here")}, "to": {HERE_WORD: tr("Ends here")}}.get(what, {})
            return {**{name: str(each.name) for name, each in yard.neighbours.items()}, **own}
        case "line" | "track" | "point" | "signal" | "gate":
            return {name: name for name in getattr(yard, f"{what}s")}
        case "gear":
            groups = gear_groups(station)
            return {gear: f"{text} ({title})" for title, names in groups for gear, text in names.items()}
        case "running":
            return {"stop": tr("It stops here"), "through": tr("It runs through")}
    return None


def picker(offered: Choices, chosen: str = "") -> QComboBox:
    box = QComboBox()
    box.setMaxVisibleItems(20)
    box.setStyleSheet("combobox-popup: 0")  # a list that scrolls, not one as tall as the screen
    offer(box, offered, chosen)
    return box


def offer(box: QComboBox, offered: Choices, chosen: str = "") -> None:
    box.clear()
    for word, text in offered.items():
        box.addItem(text, word)
    box.setCurrentIndex(max(0, box.findData(chosen)))
