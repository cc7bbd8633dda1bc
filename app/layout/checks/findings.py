"""What a check finds wrong with a station."""

from dataclasses import dataclass
from pathlib import Path

from app.base.errors import BadInput
from app.base.key_faults import KeyFault, KeyPath
from app.base.text import Text
from app.layout.ids import Node
from app.layout.schema import LayoutFile


@dataclass(frozen=True)
class Finding:
    text: Text
    key: KeyPath = ()  # in the layout file, such as ("signals", "S6")
    place: Node | None = None  # on the panel
    line: int | None = None

    def described(self, file: Path | str) -> str:
        return str(BadInput(self.text.template, **self.text.values).at(file, self.line))


def finding_of(fault: KeyFault, file: LayoutFile) -> Finding:
    """It is placed where the fault says, or else where its gear stands."""
    named = str(fault.cause.values.get("place", "")).split(",")
    place = (int(named[0]), int(named[1])) if len(named) == 2 else _place_of(file, fault.key)
    return Finding(fault.cause, tuple(fault.key), place)


def _place_of(file: LayoutFile, key: KeyPath) -> Node | None:
    group = getattr(file, str(key[0]), None)
    table = group.get(key[1]) if isinstance(group, dict) and len(key) > 1 else None
    if signal := getattr(table, "signal", None):
        return _place_of(file, ("signals", signal))
    if tracks := getattr(table, "tracks", None):
        return _place_of(file, ("tracks", tracks[0]))
    runs = getattr(table, "tiles", None)
    return runs[0][0] if runs else getattr(table, "at", None) or getattr(table, "A", None)
