"""The stations that the user has saved from an editor, as entries of a menu."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu

from app.base.errors import BadInput
from app.layout.reader import load_station
from app.ui.common.widgets import entry


def saved_stations(data: Path) -> list[Path]:
    from app.layout.drafting.keeping import own_stations  # it brings the editor's TOML library along

    return own_stations(data)


def offer_own_stations(menu: QMenu, data: Path, chosen: Callable[[str], object]) -> None:
    for path in saved_stations(data):
        try:
            text = f"{load_station(str(path)).name} ({path.parent.name})"
        except BadInput:  # it is still being drawn; choosing it says what is wrong
            text = path.parent.name
        entry(menu, text, partial(chosen, str(path)))
