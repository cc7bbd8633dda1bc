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
from app.ui.panel import automatic_tips, indications, markers, tips
from app.ui.panel.grid import BAND
from app.ui.panel.heads import CallingOn, ColourLight, Head, PositionLight, TheatreHead
from app.ui.panel.sheet import CORNERS, Sheet, beside

# From the track. Sections are short and their names crowded in a throat, so there a signal stands well off.
NEAR, FAR = 28.0, 37.0
TALL = (68.0, 86.0)  # over the heads of the automatic signals next to it
MARKER = 28.5  # on a post that is tall enough to carry one
BUTTON = -17.5  # along the track from the top of the post
FOOT = 8.0


def add_signals(sheet: Sheet) -> None:
    # On double line nothing frees the last stop signal but the track circuits, so it has no lamp for that.
    sections = sheet.station.block_sections.values()
    last_stops = {
        each.entries[0].id
        for each in sections
        if len(each.entries) == 1 and (each.is_single_line or each.intermediate)
    }
    posts = [
        each for each in sheet.yard.signals.values() if each.kind != "calling_on" and not each.is_automatic
    ]
    for signal in sorted(posts, key=lambda each: (each.kind != "routing", not each.is_stop_signal)):
        _add_signal(sheet, signal, signal.id in last_stops)


def _below_head(signal: Signal) -> float:
    return FOOT + (CallingOn.LENGTH + 2 if signal.calling_on else 0)


def _marker(signal: Signal, offset: float) -> QPointF:
    """From the top of the post: down the post if it is tall, or else just before the head."""
    if offset in TALL:
        return QPointF(0, signal.faces * (offset - MARKER))
    return QPointF(signal.faces * (_below_head(signal) + markers.SIZE / 2 - 1), 0)


def _head(station: Station, signal: Signal, top: QPointF, offset: float) -> Head:
    marker_room = markers.SIZE + 1 if station.markers(signal) and offset not in TALL else 0
    foot = top + QPointF(signal.faces * (_below_head(signal) + marker_room), 0)
    if signal.kind == "shunt":
        return PositionLight(foot, signal.faces)
    indicator = station.indicators.get(signal.id)
    if indicator and indicator.kind == "theatre":
        return TheatreHead(foot, signal.faces, station.lamps(signal), indicator.shows.values())
    return ColourLight(foot, signal.faces, station.lamps(signal), indicator.arms if indicator else {})


def _places(sheet: Sheet, signal: Signal, offset: float) -> Iterator[QPointF]:
    """At its joint if there is room; else drawn back, as a signal may stand in rear of its joint."""
    joint = sheet.grid.at(signal.at)
    shifts = [*range(0, -49, -4), *range(4, 17, 4), *range(-52, -161, -4)]
    # A routing signal must never seem to stand in rear of its home. So it is placed first.
    for shift in shifts[:13] if signal.kind == "routing" else shifts:
        tile = signal.ahead if shift > 0 else signal.rear
        rise = (tile.slope if tile else 0) * sheet.grid.row / sheet.grid.column
        across = shift * signal.faces
        yield joint + QPointF(across, across * rise - signal.faces * offset)


def _shape(sheet: Sheet, signal: Signal, offset: float) -> list[QRectF]:
    """The room that a signal takes, round the top of its post."""
    head, post = _head(sheet.station, signal, QPointF(), offset), offset - BAND / 2 - 0.5
    shape = [*head.shape_taken, around(head.tip / 2, abs(head.tip.x()), 12), around(QPointF(), 10)]
    shape.append(around(QPointF(0, signal.faces * post / 2), 3, post))
    if signal.has_button:
        shape.append(around(QPointF(signal.faces * BUTTON, 0), 2 * RADIUS + 2))
    return [*shape, *markers.marker_bodies(sheet, signal, _marker(signal, offset)).values()]


def _offset(sheet: Sheet, signal: Signal, between_lines: bool) -> float:
    def crowding(offset: float) -> float:
        top = next(_places(sheet, signal, offset))
        return sheet.crowding(each.translated(top) for each in _shape(sheet, signal, offset))

    if between_lines:
        return NEAR
    if signal.id in sheet.station.chain_of:
        return min(TALL if sheet.station.markers(signal) else (FAR, *TALL), key=crowding)
    far = next(_places(sheet, signal, FAR))
    roomy = sheet.grid.mosaic.contains(around(far, 1, 56)) and not sheet.crowding([around(far, 20, 52)])
    return FAR if roomy else NEAR


def _add_signal(sheet: Sheet, signal: Signal, last_stop: bool) -> None:
    ahead, subject = QPointF(signal.faces, 0), ("signal", signal.id)
    between_lines = signal.rear is not None and signal.rear.track in sheet.yard.line_of
    offset = _offset(sheet, signal, between_lines)
    shape = _shape(sheet, signal, offset)
    # Between two lines, a name beyond the button would seem to belong to the other line. It goes behind.
    name = Label(signal.id, bold=True)
    name_at, align = ahead * (BUTTON - RADIUS - 5 if signal.has_button else -6), max(signal.faces, 0)
    name_at -= QPointF(0, signal.faces * 2.5)  # clear of a route button's name
    if between_lines:
        shape.append(grown(name.at(name_at, align).rect, 1))
    top = sheet.room_for(shape, _places(sheet, signal, offset))
    to_track = QPointF(0, signal.faces * (offset - BAND / 2))

    head = _head(sheet.station, signal, top, offset)
    sheet.artwork.append(partial(draw_post, [top + to_track, top, head.case.center()], BLACK))
    add_head(sheet, signal, head)
    markers.add_markers(sheet, signal, top + _marker(signal, offset))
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
        add_head(sheet, sheet.yard.signals[signal.calling_on], lamp)
        _name(sheet, Label(signal.calling_on, 11), around(lamp.centre, 19), away, (0, signal.faces))
    if last_stop:
        sides = (QPointF(0, -signal.faces * 19), ahead * 38)
        at = sheet.room_for([around(QPointF(), 12)], [head.case.center() + each for each in sides])
        _add_line_clear_lamp(sheet, signal, at)
        legend = tr("Direction") if signal.id in sheet.station.chain_of else tr("Block")
        _name(sheet, Label(legend, 11, colour=SMALL_PRINT), around(at, 10), (signal.faces, 0), away)


def draw_post(corners: list[QPointF], colour: str, painter: QPainter) -> None:
    painter.setPen(pen(colour, 2.2))
    painter.drawPolyline(corners)


def _name(sheet: Sheet, label: Label, body: QRectF, *sides: tuple[int, int]) -> None:
    # In a crowd, a corner is better than lying over the next signal.
    sheet.letter(label, beside(body, label, sides) + beside(body, label, CORNERS))


def add_head(sheet: Sheet, signal: Signal, head: Head) -> None:
    sheet.fit(
        head,
        lambda view: view.signals[signal.id],
        lambda view: [
            *tips.signal_now(signal, view.signals[signal.id]),
            *automatic_tips.signal_place(sheet.station, signal),
        ],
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
    title, states = say("Line clear lamp of signal {name}", name=signal.id), tips.LINE_CLEAR
    if signal.id in sheet.station.chain_of:
        title, states = say("Direction lamp of signal {name}", name=signal.id), automatic_tips.DIRECTION
    sheet.fit(
        Lamp(at, 4),
        lambda view: lit("white", signal.id in view.line_clear),
        lambda view: [title, states[signal.id in view.line_clear]],
        ("signal", signal.id),
    )
