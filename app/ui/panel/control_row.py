"""The row above the track: group buttons, counters, alarms, the station's name and the key."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.base.text import Text, listed, say, tr
from app.layout.buttons import CRANK_COUNTER, GROUP_BUTTONS, POWER
from app.layout.gear import Knob
from app.layout.ids import HandleId
from app.layout.station import Station
from app.shift.view import PanelView
from app.ui.hardware.buttons import Button
from app.ui.hardware.finish import PLATE, SEAM, SMALL_PRINT, box, faded, line, mixed, pen, screw, sheen
from app.ui.hardware.keys import Counter, KeyLock
from app.ui.hardware.knob import RotaryKnob
from app.ui.hardware.lamps import Lamp, lit
from app.ui.hardware.lettering import Label
from app.ui.panel import automatic_tips, indications, tips
from app.ui.panel.lineside import both_languages
from app.ui.panel.sheet import Sheet

KEY = "key"
CAPS = {
    "WWN": "blue",
    "EWN": "blue",
    "EGGN": "red",
    "COGGN": "red",
    "OYN": "white",
    "GBN": "green",
    "GBRN": "black",
}
SEALED = ("EWN", "EUYN")
SILENCES = {"GXYN": "signal", "WXYN": "point"}
# Down from the top of the row.
CAPTION, WINDOW, BUTTONS, NAMES = 10.0, 27.0, 48.0, 66.0
PADDING = 6.0
NAME_PLATE = 190.0


@dataclass(frozen=True)
class Slot:
    """A place in the row. `fit` is given the middle of its top edge."""

    name: str
    fit: Callable[[Sheet, QPointF], None]
    counted: bool = False

    @property
    def width(self) -> float:
        return max(Label(self.name, 11, bold=True).width + 9, Counter.WIDTH + 4 if self.counted else 34)


@dataclass(frozen=True)
class Group:
    caption: str
    slots: list[Slot]

    @property
    def width(self) -> float:
        return max(sum(each.width for each in self.slots), Label(self.caption, 11).width) + 2 * PADDING


def _groups(station: Station) -> tuple[list[Group], list[Group]]:
    """Those to the left of the name plate, and those to the right."""

    def buttons(*names: str) -> list[Slot]:
        return [Slot(name, partial(_group_button, name), name in station.counters) for name in names]

    def knobs(kind: str) -> list[Slot]:
        chosen = (each for each in station.yard.knobs.values() if each.kind == kind)
        return [Slot(f"{each.id} · {each.signal}", partial(_knob, each)) for each in chosen]

    handles = [Slot(each, partial(_crank_handle, each)) for each in station.yard.crank_handles]
    if handles:
        handles.append(Slot(CRANK_COUNTER, _crank_counter, counted=True))
    resets = [Slot(name, partial(_reset_button, name), counted=True) for name in station.reset_buttons]
    held = Slot(tr("Button"), _button_and_power_lamps)
    left = [
        Group(tr("Points"), buttons("WWN", "EWN")),
        Group(tr("Signals and routes"), buttons("EGGN", "EUUYN", "EUYN", "OYN", "COGGN")),
        Group(tr("Alarms"), [*buttons(*SILENCES), held]),
    ]
    has_gates = any(each.button for each in station.yard.gates.values())
    releases = buttons("GBN", "GBRN") if has_gates or handles else []
    right = [
        Group(tr("King knobs"), knobs("king")),
        Group(tr("Fog knobs"), knobs("fog")),
        Group(tr("Gates and crank handles") if has_gates else tr("Crank handles"), releases + handles),
        Group(tr("Axle counters"), buttons("RESET") + resets if resets else []),
    ]
    return left, [each for each in right if each.slots]


def least_width(station: Station) -> float:
    left, right = _groups(station)
    return sum(each.width for each in left + right) + NAME_PLATE


def add_control_row(sheet: Sheet) -> None:
    row = sheet.grid.controls
    left, right = _groups(sheet.station)
    needs = [sum(each.width for each in side) for side in (left, right)]
    spare = row.width() - sum(needs) - NAME_PLATE
    width = NAME_PLATE + max(0, spare - abs(needs[0] - needs[1])) * 0.4
    # The key belongs at the top centre, unless one side needs more than its half.
    start = min(max(row.center().x() - width / 2, row.left() + needs[0]), row.right() - needs[1] - width)
    plate = QRectF(start, row.top(), width, row.height())
    sides = ((left, row.left(), plate.left()), (right, plate.right(), row.right()))
    for (groups, x, end), need in zip(sides, needs, strict=True):
        if not groups:
            sheet.artwork.append(partial(_draw_plate, QRectF(x, row.top(), end - x, row.height())))
            continue
        stretch = (end - x) / need
        for group in groups:
            _add_group(sheet, group, QRectF(x, row.top(), group.width * stretch, row.height()))
            x += group.width * stretch
    _add_name_plate(sheet, plate)


def _draw_plate(rect: QRectF, painter: QPainter) -> None:
    box(painter, rect, 0, sheen(rect, mixed(PLATE, "white", 0.2), PLATE), pen(mixed(SEAM, "black", 0.25)))
    line(
        painter, rect.topLeft() + QPointF(1, 1), rect.bottomLeft() + QPointF(1, -1), pen(faded("white", 0.6))
    )
    for corner in (rect.topLeft() + QPointF(6, 6), rect.topRight() + QPointF(-6, 6)):
        screw(painter, corner)


def _add_group(sheet: Sheet, group: Group, rect: QRectF) -> None:
    sheet.artwork.append(partial(_draw_plate, rect))
    caption = Label(group.caption, 11, colour=SMALL_PRINT)
    sheet.labels.append(caption.at(QPointF(rect.center().x(), rect.top() + CAPTION)))
    stretch = (rect.width() - 2 * PADDING) / sum(each.width for each in group.slots)
    x = rect.left() + PADDING
    for slot in group.slots:
        top = QPointF(x + slot.width * stretch / 2, rect.top())
        slot.fit(sheet, top)
        sheet.labels.append(Label(slot.name, 11, bold=True).at(top + QPointF(0, NAMES)))
        x += slot.width * stretch


def _add_name_plate(sheet: Sheet, rect: QRectF) -> None:
    sheet.artwork.append(partial(_draw_plate, rect))
    top = QPointF(rect.center().x(), rect.top())
    name = Label(both_languages(sheet.station.name), 21, bold=True).within(rect.width() - 26)
    sheet.labels.append(name.at(top + QPointF(0, 20)))
    at = top + QPointF(0, 54)
    sheet.labels.append(
        Label(tr("SM's key"), bold=True).within(rect.width() / 2 - 26).at(at - QPointF(22, 0), 1)
    )

    def explain(view: PanelView) -> list[Text]:
        return [say("Station Master's key"), tips.KEY[view.key_in]]

    sheet.fit(KeyLock(KEY, at), lambda view: view.key_in, explain)
    sheet.fit(Lamp(at + QPointF(30, 0)), lambda view: lit("green", view.key_in), explain)


def _group_button(name: str, sheet: Sheet, top: QPointF) -> None:
    button = Button(name, top + QPointF(0, BUTTONS), CAPS.get(name, "grey"), dot=name in SEALED)
    sheet.add_button(button, [say("Button {name}", name=name), GROUP_BUTTONS[name]])
    if name in sheet.station.counters:
        _counter(sheet, top + QPointF(0, WINDOW), name, say("Counter of button {name}", name=name))
    if name in SILENCES:
        _alarm_lamp(sheet, top + QPointF(0, WINDOW), SILENCES[name])


def _knob(knob: Knob, sheet: Sheet, top: QPointF) -> None:
    sheet.fit(
        RotaryKnob(knob.id, top + QPointF(0, BUTTONS - 4), "red" if knob.kind == "king" else "blue"),
        lambda view: knob.id in view.knobs_reversed,
        partial(automatic_tips.knob_now, sheet.station, knob),
    )
    for letter, x in (("N", -17), ("R", 17)):
        sheet.labels.append(Label(letter, 11, bold=True).at(top + QPointF(x, WINDOW - 2)))


def _counter(sheet: Sheet, at: QPointF, name: str, title: Text) -> None:
    about = [title, say("It steps on at each use and cannot be set back. Every step must be accounted for.")]
    sheet.fit(Counter(at), lambda view: view.counters.get(name, 0), lambda _: about)


def _alarm_lamp(sheet: Sheet, at: QPointF, name: str) -> None:
    sheet.fit(
        Lamp(at),
        lambda view: indications.alarm(view, name),
        lambda view: [tips.ALARMS[name], tips.alarm_now(view, name)],
    )


def _button_and_power_lamps(sheet: Sheet, top: QPointF) -> None:
    """One above the other, as the row has no width to spare."""
    _alarm_lamp(sheet, top + QPointF(0, WINDOW - 3), POWER)
    sheet.labels.append(Label(tr("Power"), 11, bold=True).at(top + QPointF(0, WINDOW + 11)))
    _alarm_lamp(sheet, top + QPointF(0, BUTTONS + 4), "button")


def _crank_handle(name: HandleId, sheet: Sheet, top: QPointF) -> None:
    points = listed(sheet.yard.crank_handles[name])
    title = say("Crank handle {name}, for points {points}", name=name, points=points)
    use = say("Press this button with GBN to release the handle, or with GBRN to take control back.")
    sheet.add_button(Button(name, top + QPointF(0, BUTTONS), "blue"), [title, use])
    sheet.fit(
        Lamp(top + QPointF(0, WINDOW)),
        lambda view: indications.CRANK_HANDLE[view.crank_handles[name]],
        lambda view: [title, tips.CRANK_HANDLES[view.crank_handles[name]]],
        ("button", name),
    )


def _crank_counter(sheet: Sheet, top: QPointF) -> None:
    _counter(sheet, top + QPointF(0, BUTTONS), CRANK_COUNTER, say("Counter of crank handle releases"))


def _reset_button(name: str, sheet: Sheet, top: QPointF) -> None:
    title = say("Axle counter reset for section {track}", track=sheet.station.reset_buttons[name])
    use = say("Press this button with RESET, once you have seen for yourself that the line is clear.")
    sheet.add_button(Button(name, top + QPointF(0, BUTTONS), "grey"), [title, use])
    _counter(sheet, top + QPointF(0, WINDOW), name, say("Counter of button {name}", name=name))
