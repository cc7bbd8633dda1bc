"""Perspective for one who looks straight ahead. In metres: x to his right, up from the rails, z away."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPolygonF, QTransform

from app.ui.outside.art import Art, Place


@dataclass(frozen=True)
class Eye:
    horizon: float
    height: float
    focus: float
    x: float = 0
    ahead: float = 0  # where the lines meet, across the picture

    @property
    def nearest(self) -> float:
        """The ground just below the picture's foot."""
        return 0.9 * self.height * self.focus / self.horizon

    def see(self, x: float, up: float, z: float) -> Place:
        scale = self.focus / z
        return self.ahead + (x - self.x) * scale, self.horizon + (up - self.height) * scale

    @contextmanager
    def facing(self, art: Art, x: float, z: float, lamplight: float = 0, up: float = 0) -> Iterator[None]:
        """For a figure that stands there."""
        with art.away(z, lamplight), art.at(*self.see(x, up, z), self.focus / z):
            yield

    @contextmanager
    def alongside(self, art: Art, x: float, start: float, end: float) -> Iterator[None]:
        """For a figure seen from its side, whose own x runs from z = `start` to `end`."""
        length, mapping = abs(end - start), QTransform()
        flat = [(0.0, 0.0), (length, 0.0), (length, 4.0), (0.0, 4.0)]
        seen = [self.see(x, 0, start), self.see(x, 0, end), self.see(x, 4, end), self.see(x, 4, start)]
        before, after = (QPolygonF([QPointF(*each) for each in quad]) for quad in (flat, seen))
        QTransform.quadToQuad(before, after, mapping)
        with art.at(0, 0):
            art.painter.setTransform(mapping, True)
            yield

    def patch(self, art: Art, colour: str, xs: Place, zs: Place, up: float = 0) -> None:
        (left, right), (near, far) = xs, zs
        corners = (left, near), (right, near), (right, far), (left, far)
        art.shape(colour, (self.see(x, up, z) for x, z in corners))

    def ribbon(self, art: Art, colour: str, zs: Sequence[float], *edges: Callable[[float], Place]) -> None:
        """Between two edges, each of which gives x and height for a z."""
        one, other = edges
        art.shape(colour, [self.see(*one(z), z) for z in zs] + [self.see(*other(z), z) for z in zs[::-1]])
