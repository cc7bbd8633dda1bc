"""Railwaymen, with flags by day and lamps by night or in fog."""

import math
from dataclasses import dataclass

from app.ui.outside.art import Art
from app.ui.outside.figures.country import SHADOW

SKIN, HAIR = "#a9714b", "#23201f"
FLAGS = {"red": "#dc2f26", "green": "#17a558"}
SHOWN_AT = (0.8, 1.5)  # about the middle of a flag or lamp that is held out


@dataclass(frozen=True)
class Dress:
    shirt: str
    trousers: str
    cap: str = ""
    vest: str = ""


STATION_MASTER = Dress("#fbfbf7", "#e9eae4", cap="#ffffff")
GUARD = STATION_MASTER
POINTSMAN = Dress("#2f4d7d", "#263a5c", vest="#ff7f22")
LOCO_PILOT = Dress("#9cc7e8", "#263a5c")


def person(art: Art, dress: Dress, showing: str = "", stride: float = 0) -> None:
    """`showing` is the colour of his hand signal."""
    art.disc(0.04, 0, 0.42, SHADOW, 0.14)
    for side in (-1, 1):
        foot = side * (0.1 + 0.16 * stride)
        art.line(dress.trousers, 0.17, (side * 0.085, 0.9), (foot * 0.8 + 0.02, 0.48), (foot, 0.12))
        art.box(foot - 0.09, 0, 0.23, 0.09, HAIR, 0.04)
    art.line(SKIN, 0.085, (-0.27, 1.14), (-0.29 - 0.15 * stride, 0.88))
    art.line(dress.shirt, 0.12, (-0.2, 1.38), (-0.27, 1.14))
    from_the_waist(art, dress, showing)
    art.box(-0.18, 0.87, 0.36, 0.05, HAIR)


def from_the_waist(art: Art, dress: Dress, showing: str = "") -> None:
    hand = (0.6, 1.52) if showing else (0.3, 0.88)
    elbow = (0.42, 1.36) if showing else (0.27, 1.14)
    art.line(SKIN, 0.085, elbow, hand)
    art.line(dress.shirt, 0.12, (0.2, 1.38), elbow)
    art.box(-0.05, 1.4, 0.1, 0.14, SKIN)
    art.box(-0.2, 0.86, 0.4, 0.6, dress.shirt, 0.08)
    if dress.vest:
        for x in (-0.2, 0.04):
            art.box(x, 0.92, 0.16, 0.53, dress.vest, 0.04)
        art.box(-0.2, 1.06, 0.4, 0.05, "#f1f1e6")
    elif dress.cap:
        art.shape("#8c2f2b", ((0, 1.45), (0.035, 1.18), (0, 1.12), (-0.035, 1.18)))
    art.disc(0, 1.64, 0.122, HAIR)
    art.disc(0.012, 1.6, 0.11, SKIN)
    if dress.cap:
        art.box(-0.12, 1.66, 0.29, 0.045, HAIR, 0.02)
        art.box(-0.15, 1.7, 0.3, 0.085, dress.cap, 0.04)
    if showing:
        _hand_signal(art, showing)


def _hand_signal(art: Art, colour: str) -> None:
    if art.by_lamp:
        art.box(0.51, 1.2, 0.3, 0.32, HAIR, 0.05)
        art.lamp(0.66, 1.36, 0.12, colour)
        return
    art.line("#6a4b35", 0.03, (0.58, 1.4), (0.66, 2.02))
    ripple = [(0.07 * n, 0.03 * math.sin(n * 0.9) - 0.008 * n) for n in range(9)]
    top, foot = [(0.66 + x, 2.02 + y) for x, y in ripple], [(0.61 + x, 1.6 + y) for x, y in ripple]
    art.shape(FLAGS[colour], top + foot[::-1])
    art.mark(0.92, 1.78, 0.15, colour)
