"""A signal as its loco pilot sees it."""

import math

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from app.layout.gear import Signal
from app.layout.station import Station
from app.shift.outside import YardView
from app.ui.outside.art import Art
from app.ui.panel.indications import ASPECT_LAMPS

CASE, LENS, POST = "#1b2023", "#39434a", "#d7dcdd"
PITCH, RADIUS = 0.52, 0.185
SHUNT_HEAD = 1.05
BOUNDS = QRectF(-2.5, -0.2, 3.7, 4.4)  # of one on a short post, with a man beside it


def colour_light(art: Art, station: Station, signal: Signal, view: YardView, post: float) -> None:
    """`post` is the height of the foot of its head."""
    lamps, shown = station.lamps(signal), view.signals[signal.id]
    top = post + PITCH * len(lamps) + 0.12
    art.box(-0.08, 0, 0.16, top, POST)
    art.box(0.03, 0, 0.05, top, "#22000000")
    art.box(-0.22, 0, 0.44, 0.3, CASE, 0.04)
    indicator = station.indicators.get(signal.id)
    if indicator and indicator.kind == "theatre":
        art.box(-0.45, top, 0.9, 0.8, CASE, 0.05)
        if shown.indicator:
            art.text(0, top + 0.4, min(0.62, 1.2 / len(shown.indicator)), shown.indicator, "#ffffff")
    for line, arm in (indicator.arms if indicator else {}).items():
        angle = math.radians(90 + 45 * max(-3, min(3, arm)))
        along = [(math.cos(angle) * 0.16 * n, top + 0.2 + math.sin(angle) * 0.16 * n) for n in range(6)]
        art.line(CASE, 0.2, (0, top), along[0], along[-1])
        for x, y in along[1:]:
            _lens(art, x, y, 0.055, "white", line == shown.indicator)
    art.box(-0.37, post - 0.03, 0.74, top - post + 0.06, POST, 0.33)
    art.box(-0.34, post, 0.68, top - post, CASE, 0.3)
    if signal.id in view.covered:
        art.shape(
            "#b99a68", ((-0.46, post - 0.1), (0.44, post - 0.16), (0.38, top + 0.06), (-0.36, top + 0.08))
        )
        for y in (post + 0.15, top - 0.3):
            art.line("#6a4b35", 0.04, (-0.43, y), (0.42, y + 0.04))
        return
    heights = {name: post + 0.06 + PITCH * (n + 0.5) for n, name in enumerate(lamps)}
    for y in heights.values():
        art.disc(0, y, RADIUS, LENS)
    for name in ASPECT_LAMPS.get(shown.aspect, ()):
        if name in heights:
            art.lamp(0, heights[name], RADIUS, name.removeprefix("second_"))


def fittings(art: Art, station: Station, signal: Signal, view: YardView, post: float) -> None:
    """Down the post from its head: the calling-on signal, the markers and the number plate."""
    y = post - 0.32
    if signal.calling_on:
        art.disc(0, y, 0.22, CASE)
        _lens(art, 0, y, 0.12, "yellow", view.signals[signal.calling_on].aspect == "yellow")
        art.disc(0.4, y, 0.17, "#ffffff")
        art.text(0.4, y, 0.25, "C", CASE)
        y -= 0.48
    for letters in station.markers(signal):
        is_lit = letters in view.markers.get(signal.id, ())
        art.disc(0, y, 0.22, CASE)
        if is_lit:
            art.glow(0, y, 0.4, "#fffbe3", 0.4)
        art.text(0, y, 0.28, letters, QColor("#fffbe3") if is_lit else LENS, 0.34)
        y -= 0.48
    art.box(-0.4, y - 0.2, 0.8, 0.38, CASE, 0.05)
    art.box(-0.38, y - 0.18, 0.76, 0.34, "#ffffff", 0.04)
    art.text(0, y - 0.01, 0.27, signal.id, CASE, 0.68)


def position_light(art: Art, aspect: str) -> None:
    """Two white lamps: level when it is on, slanting when it is off."""
    art.box(-0.06, 0, 0.12, 0.8, POST)
    art.shape(CASE, ((-0.42, 0.7), (0.42, 0.7), (0.42, 1.05), (0.05, 1.42), (-0.42, 1.42)))
    pivot, level, raised = (0.22, 0.88), (-0.22, 0.88), (-0.16, 1.24)
    lit = {"on": (pivot, level), "off": (pivot, raised)}.get(aspect, ())
    for place in (pivot, level, raised):
        _lens(art, *place, 0.1, "white", place in lit)


def _lens(art: Art, x: float, y: float, radius: float, colour: str, is_lit: bool) -> None:
    if is_lit:
        art.lamp(x, y, radius, colour)
    else:
        art.disc(x, y, radius, LENS)
