"""Engines, coaches and wagons: from the side, facing right from the origin, and from the end."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from app.railway.trains.stock import ENGINE, STOCK
from app.shift.outside import Body
from app.ui.outside.art import Art, Place
from app.ui.outside.figures.country import window_colour

Build = Literal["engine", "coach", "wagon", "van"]
LENGTHS: dict[Build, float] = {"engine": ENGINE, "coach": 22, "wagon": 14, "van": 10}
IRON, STEEL, ROOF, GLASS, YELLOW = "#24282b", "#596166", "#a9b0b3", "#27404e", "#f6c928"
HALF_WIDTH = 1.6
TAIL_AT = (0.95, 1.75)  # the bracket for the tail lamp or board, on the end
# The body and its band, by the type of train or the build.
PAINT = {
    "passenger": ("#27559b", "#8fd0ea"),
    "express": ("#c5372f", "#d9dcdc"),
    "emu": ("#eef0ee", "#7a3f98"),
    "engine": ("#d9622b", "#f6e7c1"),
    "wagon": ("#8e4a32", "#753a27"),
    "van": ("#6f4a3a", "#d8c9a8"),
}


@dataclass(frozen=True)
class Vehicle:
    build: Build
    paint: tuple[str, str]
    facing: int = 1  # -1 if it runs backwards


def has_a_guard(body: Body) -> bool:
    """His van is the last vehicle of a whole train."""
    return body.type != "engine" and not body.propelling and body.length > STOCK[body.type].length - 5


def make_up(body: Body, count: int = 0) -> list[Vehicle]:
    """From head to tail: as many as it really has, unless a count is given."""
    build: Build = "wagon" if body.type == "goods" else "coach"
    count = count or max(1, round(body.length / LENGTHS[build]))
    vehicles = [Vehicle(build, PAINT.get(body.type, PAINT["wagon"]))] * count
    if build == "wagon" and has_a_guard(body):
        vehicles[-1] = Vehicle("van", PAINT["van"])
    if body.has_engine and body.type != "emu":
        vehicles[-body.propelling] = Vehicle("engine", PAINT["engine"], -1 if body.propelling else 1)
    return vehicles


def side(art: Art, vehicle: Vehicle, length: float, detail: float, heights: Place = (0, 4.4)) -> None:
    """As much of it as lies between those heights."""

    def draw(art: Art) -> None:
        with art.at(length * (vehicle.facing < 0), 0, facing=vehicle.facing):
            _running_gear(art, length)
            _SIDES[vehicle.build](art, length, *vehicle.paint)

    art.sprite(
        (vehicle, length, heights), QRectF(0, heights[0], length, heights[1] - heights[0]), detail, draw
    )


def _running_gear(art: Art, length: float) -> None:
    art.box(0, 0.98, length, 0.18, IRON)
    art.box(length * 0.38, 0.45, length * 0.24, 0.6, "#363c40", 0.1)
    for middle in (length * 0.19, length * 0.81):
        for x in (middle - 0.9, middle + 0.9):
            art.disc(x, 0.48, 0.48, IRON)
            art.disc(x, 0.48, 0.3, STEEL)
        art.box(middle - 1.3, 0.44, 2.6, 0.26, "#363c40", 0.1)
        art.box(middle - 0.4, 0.5, 0.8, 0.55, IRON)


def _coach(art: Art, length: float, body: str, band: str) -> None:
    art.box(0, 1.3, length, 2.2, IRON)
    art.box(0.3, 3, length - 0.6, 1.05, ROOF, 0.5)
    art.box(0.3, 1.1, length - 0.6, 2.45, body)
    art.box(0.3, 2.05, length - 0.6, 1.1, band)
    for x in (0.7, length - 1.6):
        art.box(x, 1.15, 0.9, 2.15, "#40000000", 0.1)
        art.box(x + 0.2, 2.25, 0.5, 0.7, window_colour(art, GLASS), 0.1)
        art.box(x, 0.7, 0.9, 0.08, IRON)
    windows = int((length - 4) / 1.55)
    for n in range(windows):
        x = 2 + (length - 4) * (n + 0.5) / windows
        art.box(x - 0.52, 2.25, 1.04, 0.7, window_colour(art, GLASS), 0.14)
        art.box(x - 0.2, 4, 0.4, 0.12, STEEL)


def _wagon(art: Art, length: float, body: str, rib: str) -> None:
    art.box(0.4, 3, length - 0.8, 0.95, "#7d7671", 0.45)
    art.box(0.4, 1.1, length - 0.8, 2.45, body)
    ribs = int(length / 1.3)
    for n in range(ribs + 1):
        art.box(0.4 + (length - 0.94) * n / ribs, 1.1, 0.14, 2.45, rib)
    art.box(length / 2 - 1.1, 1.2, 2.2, 2.2, "#a45a3d")
    art.line(rib, 0.1, (length / 2 - 1, 1.3), (length / 2 + 1, 3.3))
    art.line(rib, 0.1, (length / 2 + 1, 1.3), (length / 2 - 1, 3.3))


def _van(art: Art, length: float, body: str, rail: str) -> None:
    art.box(0.4, 1.1, length - 0.8, 0.2, body)
    art.box(length * 0.27, 1.1, length * 0.46, 2.5, body)
    art.box(0.3, 3.5, length - 0.6, 0.35, "#7d7671", 0.17)
    for x in (0.5, length * 0.73):
        art.box(x, 2.05, length * 0.27 - 0.5, 0.08, rail)
    for x in (0.5, length - 0.6):
        art.box(x, 1.2, 0.1, 2.3, rail)
    for x in (0.34, 0.55):
        art.box(length * x, 2.3, length * 0.11, 0.7, window_colour(art, GLASS), 0.1)


def cab_window(length: float) -> float:
    return length * 0.8


def _engine(art: Art, length: float, body: str, band: str) -> None:
    cab = cab_window(length)
    art.box(length * 0.4, 3.6, 0.9, 0.5, IRON)
    art.box(0.9, 1.3, cab - 1, 2.5, body, 0.35)
    art.box(cab, 1.3, length - cab - 0.7, 1.85, body, 0.45)
    art.box(cab - 1.5, 1.3, 3, 2.75, body, 0.2)
    art.box(cab - 1.65, 3.9, 3.3, 0.25, band, 0.12)
    art.box(0.9, 1.85, length - 1.6, 0.42, band)
    art.box(cab - 1.05, 2.6, 2.1, 1.05, window_colour(art, GLASS), 0.15)
    for n in range(int((cab - 3) / 1.5)):
        art.box(1.5 + 1.5 * n, 2.6, 1.15, 0.85, "#38000000", 0.08)
    art.box(0.3, 1.05, length - 0.6, 0.3, IRON)
    art.line(band, 0.06, (0.5, 1.35), (0.5, 2.45), (cab - 1.6, 2.45))
    art.shape(IRON, ((length - 1.1, 1.1), (length - 0.4, 1.1), (length - 0.05, 0.2), (length - 1.1, 0.2)))


_SIDES = {"engine": _engine, "coach": _coach, "wagon": _wagon, "van": _van}


def end(art: Art, vehicle: Vehicle, is_cab: bool = False) -> None:
    body, band = vehicle.paint
    for x in (-0.95, 0.75):
        art.box(x, 0, 0.2, 0.95, IRON, 0.05)
    art.box(-0.9, 0.38, 1.8, 0.5, "#363c40")
    art.box(-HALF_WIDTH, 2.6, 2 * HALF_WIDTH, 1.48, band if vehicle.build == "engine" else ROOF, 0.75)
    art.box(-HALF_WIDTH, 1.1, 2 * HALF_WIDTH, 2.35, body)
    if vehicle.build == "engine" or is_cab:
        art.box(-HALF_WIDTH, 1.85, 2 * HALF_WIDTH, 0.42, band)
        for x in (-1.35, 0.15):
            art.box(x, 2.55, 1.2, 0.75, GLASS, 0.14)
        art.shape(IRON, ((-1.5, 0.9), (1.5, 0.9), (1.1, 0.2), (-1.1, 0.2)))
    elif vehicle.build == "coach":
        art.box(-0.58, 1.15, 1.16, 2.25, IRON, 0.16)
        art.box(-0.42, 1.25, 0.84, 2, STEEL, 0.08)
        for x in (-0.9, 0.9):  # painted on, so it says nothing of whether the train is whole
            art.line(YELLOW, 0.13, (x * 1.4, 3.25), (-x * 0.55, 1.3), flat=True)
    else:
        for x in (-1.6, -0.56, 0.44, 1.48):
            art.box(x, 1.1, 0.12, 2.35, "#30000000")
        if vehicle.build == "van":
            art.box(-0.38, 1.2, 0.76, 2, "#3c2a22")
            art.box(-0.24, 2.4, 0.48, 0.55, GLASS, 0.06)
            art.box(-HALF_WIDTH, 2.2, 2 * HALF_WIDTH, 0.07, band)
    art.box(-HALF_WIDTH, 0.86, 2 * HALF_WIDTH, 0.3, IRON)
    for x in (-0.98, 0.98):
        art.disc(x, 1, 0.23, "#7b8488")
    art.box(-0.13, 0.72, 0.26, 0.36, STEEL, 0.05)


def headlight(art: Art) -> None:
    art.disc(0, 3.65, 0.27, IRON)
    art.lamp(0, 3.65, 0.2, "white")
    if art.by_lamp:
        art.glow(0, 3.65, 4.5, "#fff3c4", 0.55)


def tail_sign(art: Art, is_there: bool) -> None:
    x, y = TAIL_AT
    art.box(x - 0.05, y - 0.25, 0.1, 0.5, IRON)
    art.box(x - 0.14, y - 0.28, 0.28, 0.07, IRON)
    if is_there and art.by_lamp:
        art.box(x - 0.26, y - 0.28, 0.52, 0.56, IRON, 0.1)
        art.lamp(x, y, 0.2, "red")
    elif is_there:
        art.disc(x, y, 0.46, IRON)
        art.disc(x, y, 0.41, YELLOW)
        art.text(x, y, 0.5, "LV", QColor(IRON))
