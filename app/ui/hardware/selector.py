"""Choosing a control from the keyboard: by the arrow keys, or by typing its name."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import QPointF, Qt

ARROWS: dict[int, QPointF] = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}


def next_toward(places: Mapping[str, QPointF], start: str, direction: QPointF) -> str:
    """The nearest control that way, preferring one in line."""
    costs = {}
    for name, place in places.items():
        step = place - places[start]
        ahead = QPointF.dotProduct(step, direction)
        aside = (step - direction * ahead).manhattanLength()
        if ahead > 4:
            costs[name] = ahead + 1.5 * aside
    return min(costs, key=lambda name: costs[name], default=start)


def named(names: Iterable[str], typed: str) -> str | None:
    """The shortest name that begins so. An instrument's go by what follows the dot."""
    matches = [name for name in names if name.rpartition(".")[2].upper().startswith(typed.upper())]
    return min(matches, key=len, default=None)
