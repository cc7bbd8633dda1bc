"""Sky, fields, trees and buildings."""

import math
from random import Random

from PySide6.QtGui import QColor

from app.base.text import Name
from app.ui.hardware.finish import faded
from app.ui.outside.art import FOG, WARM, Art

SKY = {False: ("#f3f1de", "#b4dcee", "#6fb5e4"), True: ("#35497a", "#1a2650", "#0b1230")}
CLOUDS = ((-0.42, 0.56, 1), (0.2, 0.76, 0.7), (0.7, 0.6, 1.15))
GRASS, FAR_GRASS = "#8fae5d", "#b9c97f"
CREAM, BRICK, SHADOW = "#f3e3bd", "#b5523b", "#2a000000"


def landscape(art: Art, horizon: float, size: float = 1) -> None:
    """The same every time: the seeds are fixed."""
    _sky(art, horizon, size)
    for colour, metres, high, wave in (("#8fb0b5", 900, 34, 170), ("#7ea592", 600, 17, 95)):
        xs = range(int(art.left) - 12, int(art.right) + 24, 12)
        ridge = ((x, 1 + 0.5 * math.sin(x / wave + high) + 0.25 * math.sin(x / wave * 2.7)) for x in xs)
        with art.away(metres):
            tops = [(x, horizon + high * size * rise) for x, rise in ridge]
            art.shape(colour, [(xs[0], horizon - 1), *tops, (xs[-1], horizon - 1)])
    dice = Random(4)
    for metres, colour in ((420, "#4f8560"), (200, "#4a7f50")):
        with art.away(metres):
            x = art.left
            while x < art.right:
                radius = dice.uniform(5, 12) * size
                art.disc(x, horizon + radius * 0.3, radius, colour)
                x += radius * dice.choice((0.9, 1.1, 1.3, 1.3, 7))
    with art.away(70):
        far = art.tone(FAR_GRASS)
    art.wash((-1, art.tone(GRASS)), (horizon, far))
    with art.away(110):
        for _ in range(12):
            x, wide = dice.uniform(art.left - 100, art.right), dice.uniform(120, 300)
            top, deep = horizon - dice.choice((0, 5, 11)) * size, 5 * size
            corners = (x, top), (x + wide, top), (x + wide * 1.1, top - deep), (x - 14, top - deep)
            art.shape(dice.choice(("#e2cf58", "#d9c977", "#86ad60")), corners)


def _sky(art: Art, horizon: float, size: float) -> None:
    low, middle, high = map(QColor, (FOG[art.night],) * 3 if art.fog else SKY[art.night])
    top = max(art.height, horizon + 2)
    room, dice = top - horizon, Random(7)
    art.wash((horizon - 1, low), (horizon + room * 0.4, middle), (top, high.darker(108) if art.fog else high))
    x, y = art.left * 0.72, horizon + min(room * 0.74, room - 18 * size)
    art.glow(x, y, 80 * size, "#dfe8ff" if art.night else "#fffbe0", 0.3 if art.night else 0.8)
    if art.fog:
        return
    art.disc(x, y, 15 * size, QColor("#f1efdc" if art.night else "#fffdf0"))
    for _ in range(90 if art.night else 0):
        star = dice.uniform(art.left, art.right), horizon + room * dice.uniform(0.2, 1)
        art.disc(*star, dice.uniform(0.5, 1.2), faded("white", dice.uniform(0.3, 0.9)))
    for across, up, scale in CLOUDS if room > 120 * size and not art.night else ():
        with art.at(art.right * across, horizon + room * up, scale * size):
            white = QColor("#fbfdfd")
            art.box(-52, 0, 108, 15, white, 7.5)
            art.disc(-16, 16, 16, white)
            art.disc(12, 20, 20, white)


def mist(art: Art, horizon: float) -> None:
    """Over ground that runs away into the distance."""
    if art.fog:
        stops = (0, 0.1), (horizon * 0.6, 0.35), (horizon * 0.92, 0.92), (horizon, 0.95), (horizon + 40, 0)
        art.wash(*((height, faded(FOG[art.night], thick)) for height, thick in stops))


def tufts(art: Art, low: float, high: float) -> None:
    dice = Random(11)
    for _ in range(int(art.width / 16)):
        y = dice.uniform(low, high)
        with art.at(dice.uniform(art.left, art.right), y, 1.3 - 0.9 * (y - low) / (high - low)):
            art.shape("#739a4c", ((-5, 0), (-7, 7), (-2, 2), (0, 10), (2, 2), (7, 7), (5, 0)))


def tree(art: Art) -> None:
    art.disc(0.3, 0, 2.6, SHADOW, 0.1)
    art.shape("#6a4b35", ((-0.35, 0), (0.35, 0), (0.2, 2.4), (1.2, 4), (0, 3), (-1.1, 4), (-0.2, 2.4)))
    for x, y, radius in ((-1.9, 4.4, 1.6), (1.9, 4.5, 1.7), (0, 5.2, 2.2)):
        art.disc(x, y, radius, "#3f7747")
    for x, y, radius in ((-1.8, 4.9, 1.1), (-0.4, 5.9, 1.4), (1.6, 5.2, 0.9)):
        art.disc(x, y, radius, "#5b9552")


def palm(art: Art) -> None:
    art.line("#7b6047", 0.3, (0, 0), (0.15, 4), (0.5, 8))
    for facing in (-1, 1):
        for angle, colour in ((-22, "#356c43"), (16, "#3f7d4d"), (54, "#4f8f55")):
            with art.at(0.5, 8, facing=facing, turn=angle):
                arch = [(2.7 * n / 8, math.sin(math.pi * n / 8), (n / 8) ** 2) for n in range(9)]
                over = [(x, 0.75 * bow - droop) for x, bow, droop in arch]
                art.shape(colour, over + [(x, 0.2 * bow - droop) for x, bow, droop in arch[::-1]])
    art.disc(0.5, 7.85, 0.3, "#6a4b35")


def window_colour(art: Art, by_day: str = "#35505f") -> str | QColor:
    return QColor(WARM) if art.night else by_day


def lodge(art: Art, number: str) -> None:
    art.disc(0.2, 0, 2.5, SHADOW, 0.06)
    art.box(-1.8, 0, 3.6, 2.8, CREAM)
    art.box(-1.8, 0, 3.6, 0.6, BRICK)
    art.shape(BRICK, ((-2.2, 2.7), (2.2, 2.7), (1.5, 3.6), (-1.5, 3.6)))
    art.box(-1.3, 0, 0.9, 2, "#3d6b63")
    art.box(0.3, 1, 1, 0.8, window_colour(art))
    art.box(0, 2, 1.6, 0.56, "#f6c928")
    art.text(0.8, 2.28, 0.46, number, "#15191b", 1.4)


def station_building(art: Art) -> None:
    art.box(-13, 0, 26, 4.4, CREAM)
    art.shape(BRICK, ((-14, 4.2), (14, 4.2), (12.4, 5.7), (-12.4, 5.7)))
    art.box(-3.6, 0, 7.2, 6.6, "#fbefd2")
    art.shape(BRICK, ((-4.4, 6.5), (4.4, 6.5), (0, 8.5)))
    art.disc(0, 5.2, 0.85, BRICK)
    art.disc(0, 5.2, 0.68, window_colour(art, "#ffffff"))
    art.line("#15191b", 0.12, (0, 5.7), (0, 5.2), (0.35, 5))
    for x in (-11, -8.3, -5.6, -1.6, 1.6, 5.6, 8.3, 11):
        for radius, colour in ((1.05, BRICK), (0.8, window_colour(art))):
            art.box(x - radius, 0, 2 * radius, 2.5, colour)
            art.disc(x, 2.5, radius, colour)
    art.box(-13.4, -0.1, 26.8, 0.45, "#8d4433")


def name_board(art: Art, name: Name) -> None:
    for x in (-2.1, 1.9):
        art.box(x, 0, 0.2, 3.1, "#2a2f33")
    with art.away(15, lamplight=0.7):
        art.box(-2, 1.1, 4, 1.9, "#f6c928", 0.2)
        lines = ((2.48, name.hi), (1.58, name.en.upper())) if name.hi else ((2.05, name.en.upper()),)
        for y, words in lines:
            art.text(0, y, 0.72, words, "#15191b", 3.6)


def lamp_post(art: Art) -> None:
    art.line("#59646a", 0.13, (0, 0), (0, 5.4), (0.3, 5.8), (1, 5.8))
    art.box(0.6, 5.6, 0.7, 0.2, window_colour(art, "#dfe5e6"), 0.1)
    if art.night:
        art.glow(0.95, 5.6, 2.2, WARM, 0.6)
        art.glow(0.95, 0, 4, WARM, 0.35, 0.2)
