"""A face: what is printed on it, the parts fitted to it, and what each part is wired to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from app.base.text import Text
from app.ui.hardware.lettering import Label
from app.ui.hardware.marks import room_to_glow
from app.ui.hardware.part import Control, Part, State

View = TypeVar("View")
Subject = tuple[str, str]  # a kind of gear, and its name


@dataclass(frozen=True)
class Fitting(Generic[View]):
    part: Part[Any]
    read: Callable[[View], Any] | None
    explain: Callable[[View], Sequence[Text]]  # what it is, and then what it shows now
    subject: Subject | None


class Face(Generic[View]):
    def __init__(self, rect: QRectF) -> None:
        self.rect = rect
        self.artwork: list[Callable[[QPainter], None]] = []
        self.labels: list[Label] = []
        self.fittings: list[Fitting[View]] = []
        self.controls: dict[str, Control[Any]] = {}
        self._glows: dict[str, QPainterPath] = {}

    def fit(
        self,
        part: Part[State],
        read: Callable[[View], State] | None,
        explain: Callable[[View], Sequence[Text]],
        subject: Subject | None = None,
    ) -> None:
        self.fittings.append(Fitting(part, read, explain, subject))
        if isinstance(part, Control):
            self.controls[part.name] = part

    @cached_property
    def spots(self) -> dict[str, Fitting[View]]:
        """All that the keyboard can choose, once the face is built. A control goes by its own name.

        Gear with no control is named at its middle part. The other parts have numbers that cannot be typed.
        """
        gear: dict[str, list[Fitting[View]]] = {}
        for each in self.fittings:
            if each.subject and each.subject[1] not in self.controls:
                gear.setdefault(each.subject[1], []).append(each)
        names = {parts[len(parts) // 2].part: name for name, parts in gear.items()}
        names |= {control: name for name, control in self.controls.items()}
        return {names.get(each.part, f"#{n}"): each for n, each in enumerate(self.fittings)}

    def room_to_glow(self, name: str) -> QPainterPath:
        if name not in self._glows:
            self._glows[name] = room_to_glow(self.controls[name].body, (each.rect for each in self.labels))
        return self._glows[name]

    def show(self, view: View) -> None:
        for each in self.fittings:
            if each.read:
                each.part.set_state(each.read(view))

    def fitting_at(self, place: QPointF) -> Fitting[View] | None:
        """A control before anything else; of several, the nearest."""
        return min(
            (each for each in self.fittings if each.part.covers(place)),
            key=lambda each: (-each.part.zValue(), QLineF(each.part.centre, place).length()),
            default=None,
        )

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        for draw in self.artwork:
            painter.save()
            draw(painter)
            painter.restore()
        for label in self.labels:
            if label.rect.adjusted(-3, -3, 3, 3).intersects(exposed):
                label.draw(painter)
