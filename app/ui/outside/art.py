"""Flat shapes in the light of the hour. Colours are given as at noon, and y runs upward."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPainterPath, QPixmap, QPolygonF, QTransform

from app.ui.hardware.finish import LIGHTS, faded, mixed, pen, radial
from app.ui.hardware.lettering import font
from app.ui.hardware.shapes import mark_lamp

Place = tuple[float, float]
Sprites = dict[Hashable, QPixmap]

FOG = {False: "#d3d9da", True: "#39424f"}  # by whether it is night
FAR = {False: "#cfe3ea", True: "#22335a"}
SEEN_IN_FOG, SEEN_IN_CLEAR = 50, 1100  # metres at which about a third of a colour is left
WARM = "#ffd98a"
SLATE = "#1d2529"
TYPE_SIZE, SMALL = 64, 11


@lru_cache(maxsize=2048)
def _toned(colour: str, night: bool, fog: bool, haze: float, lamplight: float) -> QColor:
    tone = QColor(colour)
    opacity = tone.alpha()
    if night:
        red, green, blue = tone.red(), tone.green(), tone.blue()
        dark = QColor(round(red * 0.24 + 7), round(green * 0.29 + 11), round(blue * 0.42 + 25))
        tone = mixed(dark, QColor(red, round(green * 0.93), round(blue * 0.8)), lamplight)
    tone = mixed(tone, (FOG if fog else FAR)[night], haze)
    tone.setAlpha(opacity)
    return tone


@lru_cache(maxsize=512)
def _letters(text: str) -> tuple[QPainterPath, float]:
    """Centred on the origin, and how wide they are for a size of 1."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    path.addText(0, 0, font(TYPE_SIZE, True), text)
    ink = path.boundingRect()
    return path.translated(-ink.center().x(), TYPE_SIZE * 0.35), ink.width() / TYPE_SIZE


class Art:
    """The origin is the middle of the picture's foot."""

    def __init__(self, painter: QPainter, size: Place, night: bool, fog: bool, sprites: Sprites) -> None:
        self.painter, self.night, self.fog, self._sprites = painter, night, fog, sprites
        self.width, self.height = size
        self.left, self.right = -self.width / 2, self.width / 2
        self.haze = self.lamplight = 0.0
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        painter.setPen(Qt.PenStyle.NoPen)

    @property
    def by_lamp(self) -> bool:
        """Lamps take the place of flags and boards."""
        return self.night or self.fog

    def tone(self, colour: str | QColor) -> QColor:
        """A QColor is a light, and is left as it is."""
        if isinstance(colour, QColor):
            return colour
        return _toned(colour, self.night, self.fog, self.haze, self.lamplight)

    @contextmanager
    def at(self, x: float, y: float, scale: float = 1, facing: int = 1, turn: float = 0) -> Iterator[None]:
        self.painter.save()
        self.painter.translate(x, y)
        self.painter.scale(scale * facing, scale)
        self.painter.rotate(turn)
        try:
            yield
        finally:
            self.painter.restore()

    @contextmanager
    def away(self, metres: float, lamplight: float = 0) -> Iterator[None]:
        before = self.haze, self.lamplight
        self.haze = round(1 - math.exp(-metres / (SEEN_IN_FOG if self.fog else SEEN_IN_CLEAR)), 2)
        self.lamplight = lamplight
        try:
            yield
        finally:
            self.haze, self.lamplight = before

    def box(
        self, x: float, y: float, wide: float, high: float, colour: str | QColor, corner: float = 0
    ) -> None:
        self.painter.setBrush(self.tone(colour))
        if corner:
            self.painter.drawRoundedRect(QRectF(x, y, wide, high).normalized(), corner, corner)
        else:
            self.painter.drawRect(QRectF(x, y, wide, high))

    def shape(self, colour: str | QColor, corners: Iterable[Place]) -> None:
        self.painter.setBrush(self.tone(colour))
        self.painter.drawPolygon(QPolygonF([QPointF(*each) for each in corners]))

    def disc(self, x: float, y: float, radius: float, colour: str | QColor, squash: float = 1) -> None:
        self.painter.setBrush(self.tone(colour))
        self.painter.drawEllipse(QPointF(x, y), radius, radius * squash)

    def line(self, colour: str | QColor, width: float, *through: Place, flat: bool = False) -> None:
        self.painter.setPen(pen(self.tone(colour), width, flat=flat))
        self.painter.drawPolyline([QPointF(*each) for each in through])
        self.painter.setPen(Qt.PenStyle.NoPen)

    def wash(self, *stops: tuple[float, QColor]) -> None:
        """Right across the picture: each stop is a height and its colour, from the lowest."""
        low, high = stops[0][0], stops[-1][0]
        gradient = QLinearGradient(0, low, 0, high)
        for height, colour in stops:
            gradient.setColorAt((height - low) / (high - low), colour)
        self.painter.fillRect(QRectF(self.left - 1, low, self.width + 2, high - low), gradient)

    def glow(
        self, x: float, y: float, radius: float, colour: str, strength: float, squash: float = 1
    ) -> None:
        stops = ((0, faded(colour, strength)), (0.35, faded(colour, strength * 0.4)), (1, faded(colour, 0)))
        with self.at(x, y):
            self.painter.scale(1, squash)
            self.painter.setBrush(radial(QPointF(), radius, stops))
            self.painter.drawEllipse(QPointF(), radius, radius)

    def lamp(self, x: float, y: float, radius: float, colour: str) -> None:
        light = LIGHTS[colour]
        self.glow(x, y, radius * (5 if self.by_lamp else 2.6), light, 0.75)
        self.disc(x, y, radius, QColor(light))
        self.disc(x, y, radius * 0.5, mixed(light, "white", 0.55))
        self.mark(x, y, radius, colour)

    def mark(self, x: float, y: float, radius: float, colour: str) -> None:
        """The panel's bar for an eye that cannot tell the colour, if that is switched on."""
        with self._upright(x, y, radius / 10):
            mark_lamp(self.painter, QPointF(), 10, colour)

    def text(
        self, x: float, y: float, size: float, text: str, colour: str | QColor, room: float = 1e9
    ) -> None:
        path, width = _letters(text)
        with self._upright(x, y, min(size, room / max(width, 0.1)) / TYPE_SIZE):
            self.painter.fillPath(path, self.tone(colour))

    def tag(
        self, x: float, y: float, text: str, size: float = 11, fill: str = SLATE, ink: str = "#ffffff"
    ) -> None:
        """Words laid over the picture, which no darkness dims."""
        wide = tag_width(text, size)
        self.box(x - wide / 2, y - size * 0.72, wide, size * 1.44, faded(fill, 0.9), size * 0.35)
        self.text(x, y, size, text, QColor(ink))

    def stamp(self, x: float, y: float, text: str, fill: str = SLATE, ink: str = "#ffffff") -> None:
        """A small tag that is kept, for one that is drawn in every frame."""
        half, mapping = tag_width(text, SMALL) / 2 + 1, self.painter.transform()
        scale = mapping.m11()
        bounds = QRectF(0, 0, math.ceil(2 * half * scale) / scale, math.ceil(18 * scale) / scale)
        # On whole pixels, or its letters would blur.
        corner = mapping.inverted()[0].map(QPointF(mapping.map(QPointF(x - half, y - 9)).toPoint()))
        with self.at(corner.x(), corner.y()):
            self.sprite((text, fill), bounds, scale, lambda art: art.tag(half, 9, text, SMALL, fill, ink))

    def lean(self, across: float, rise: float, up: float) -> None:
        """Within `at`: a step along x goes so far across and rises so far, and uprights stay upright."""
        self.painter.setTransform(QTransform(across, rise, 0, up, 0, 0), True)

    @contextmanager
    def _upright(self, x: float, y: float, scale: float) -> Iterator[None]:
        with self.at(x, y, scale, 1 if self.painter.transform().m11() > 0 else -1):
            self.painter.scale(1, -1)
            yield

    def sprite(self, key: Hashable, bounds: QRectF, detail: float, draw: Callable[["Art"], None]) -> None:
        """Drawn once, with `detail` pixels to the unit, and stamped after that."""
        key = key, round(detail, 1), self.lamplight
        if key not in self._sprites:
            detail *= self.painter.device().devicePixelRatioF()
            picture = self._sprites[key] = QPixmap((bounds.size() * detail).toSize())
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                painter.scale(picture.width() / bounds.width(), picture.height() / bounds.height())
                painter.translate(-bounds.topLeft())
                art = Art(painter, (0, 0), self.night, self.fog, self._sprites)
                art.lamplight = self.lamplight
                draw(art)
        picture = self._sprites[key]
        self.painter.setOpacity(1 - self.haze**2 if self.fog else 1)
        self.painter.drawPixmap(bounds, picture, QRectF(picture.rect()))
        self.painter.setOpacity(1)


def tag_width(text: str, size: float) -> float:
    return (_letters(text)[1] + 0.8) * size
