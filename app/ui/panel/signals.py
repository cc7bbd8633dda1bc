"""Stands each signal on the left of the track, with its button and its small lamps.

    button  lock lamp  calling-on  head   route indicator
      (O)      o-----------[o]---(o o o)<
===============|===========================>
"""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import say, tr
from app.layout.gear import Signal
from app.layout.station import Station
from app.ui.hardware.buttons import RADIUS, Button
from app.ui.hardware.finish import BLACK, SMALL_PRINT, around, grown, pen
from app.ui.hardware.lamps import Lamp, lit
from app.ui.hardware.lettering import Label
from app.ui.panel import indications, tips
from app.ui.panel.grid import BAND
from app.ui.panel.heads import CallingOn, ColourLight, Head, PositionLight
from app.ui.panel.sheet import Sheet, beside

# From the track. Sections are short and their names crowded in a throat, so there a signal stands well off.
NEAR, FAR = 28.0, 37.0
BUTTON = -17.5  # along the track from the top of the post
FOOT = 8.0


def add_signals(sheet: Sheet) -> None:
    last_stops = {each.last_stop.id for each in sheet.station.block_sections.values() if each.last_stop}
    posts = [each for each in sheet.yard.signals.values() if each.kind != "calling_on"]
    for signal in sorted(posts, key=lambda each: not each.is_stop_signal):
        _add_signal(sheet, signal, signal.id in last_stops)


def _head(station: Station, signal: Signal, top: QPointF) -> Head:
    foot = top + QPointF(signal.faces * (FOOT + (CallingOn.LENGTH + 2 if signal.calling_on else 0)), 0)
    if signal.kind == "shunt":
        return PositionLight(foot, signal.faces)
    arms = station.indicator_arms(signal) if signal.kind == "home" else {}
    return ColourLight(foot, signal.faces, station.lamps(signal), arms)


def _places(sheet: Sheet, signal: Signal, offset: float) -> Iterator[QPointF]:
    """At its joint if there is room; else drawn back, as a signal may stand in rear of its joint."""
    joint = sheet.grid.at(signal.at)
    for shift in [*range(0, -49, -4), *range(4, 17, 4), *range(-52, -161, -4)]:
        tile = signal.ahead if shift > 0 else signal.rear
        rise = (tile.slope if tile else 0) * sheet.grid.row / sheet.grid.column
        across = shift * signal.faces
        yield joint + QPointF(across, across * rise - signal.faces * offset)


def _shape(station: Station, signal: Signal, offset: float) -> list[QRectF]:
    """The room that a signal takes, round the top of its post."""
    head, post = _head(station, signal, QPointF()), offset - BAND / 2 - 0.5
    shape = [*head.shape_taken, around(head.tip / 2, abs(head.tip.x()), 12), around(QPointF(), 10)]
    shape.append(around(QPointF(0, signal.faces * post / 2), 3, post))
    if signal.has_button:
        shape.append(around(QPointF(signal.faces * BUTTON, 0), 2 * RADIUS + 2))
    return shape


def _add_signal(sheet: Sheet, signal: Signal, last_stop: bool) -> None:
    ahead, subject = QPointF(signal.faces, 0), ("signal", signal.id)
    between_lines = signal.rear is not None and signal.rear.track in sheet.yard.line_of
    far = next(_places(sheet, signal, FAR))
    roomy = sheet.grid.mosaic.contains(around(far, 1, 56)) and not sheet.crowding([around(far, 20, 52)])
    offset = FAR if roomy and not between_lines else NEAR
    shape = _shape(sheet.station, signal, offset)
    # Between two lines, a name beyond the button would seem to belong to the other line. It goes behind.
    name = Label(signal.id, bold=True)
    name_at, align = ahead * (BUTTON - RADIUS - 5 if signal.has_button else -6), max(signal.faces, 0)
    name_at -= QPointF(0, signal.faces * 2.5)  # clear of a route button's name
    if between_lines:
        shape.append(grown(name.at(name_at, align).rect, 1))
    top = sheet.room_for(shape, _places(sheet, signal, offset))
    to_track = QPointF(0, signal.faces * (offset - BAND / 2))

    head = _head(sheet.station, signal, top)
    sheet.artwork.append(partial(_draw_post, [top + to_track, top, head.case.center()]))
    _add_head(sheet, signal, head)
    away, behind = (0, -signal.faces), (-signal.faces, 0)
    if signal.has_button:
        button = Button(signal.id, top + ahead * BUTTON, "yellow" if signal.kind == "shunt" else "red")
        sheet.add_button(button, tips.signal_button(sheet.station, signal), subject)
        _add_lock_lamp(sheet, signal, top)
    if between_lines:
        sheet.labels.append(name.at(top + name_at, align))
    else:
        named = around(top + ahead * BUTTON, 19) if signal.has_button else head.case.united(around(top, 19))
        _name(sheet, name, named, away, behind)
    if signal.calling_on:
        lamp = CallingOn(top + ahead * (FOOT - 1), signal.faces)
        _add_head(sheet, sheet.yard.signals[signal.calling_on], lamp)
        _name(sheet, Label(signal.calling_on, 11), around(lamp.centre, 19), away, (0, signal.faces))
    if last_stop:
        sides = (QPointF(0, -signal.faces * 19), ahead * 38)
        at = sheet.room_for([around(QPointF(), 12)], [head.case.center() + each for each in sides])
        _add_line_clear_lamp(sheet, signal, at)
        _name(sheet, Label(tr("Block"), 11, colour=SMALL_PRINT), around(at, 10), (signal.faces, 0), away)


def _draw_post(corners: list[QPointF], painter: QPainter) -> None:
    painter.setPen(pen(BLACK, 2.2))
    painter.drawPolyline(corners)


def _name(sheet: Sheet, label: Label, body: QRectF, *sides: tuple[int, int]) -> None:
    sheet.letter(label, beside(body, label, sides))


def _add_head(sheet: Sheet, signal: Signal, head: Head) -> None:
    sheet.fit(
        head,
        lambda view: view.signals[signal.id],
        lambda view: tips.signal_now(signal, view.signals[signal.id]),
        ("signal", signal.id),
    )


def _add_lock_lamp(sheet: Sheet, signal: Signal, at: QPointF) -> None:
    sheet.fit(
        Lamp(at, 3.1),
        lambda view: indications.LOCK[indications.route_lock(view, signal)],
        lambda view: [
            say("Route lock lamp of signal {name}", name=signal.id),
            tips.LOCKS[indications.route_lock(view, signal)],
        ],
        ("signal", signal.id),
    )


def _add_line_clear_lamp(sheet: Sheet, signal: Signal, at: QPointF) -> None:
    sheet.fit(
        Lamp(at, 4),
        lambda view: lit("white", signal.id in view.line_clear),
        lambda view: [
            say("Line clear lamp of signal {name}", name=signal.id),
            tips.LINE_CLEAR[signal.id in view.line_clear],
        ],
        ("signal", signal.id),
    )
