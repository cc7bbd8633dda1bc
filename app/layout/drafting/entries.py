"""Changing an entry's keys, and adding the entries that have no place on the grid."""

from collections.abc import Mapping

from pydantic import BaseModel

from app.base.documents import validated
from app.base.errors import Refused
from app.layout import schema
from app.layout.drafting.berths import add_line
from app.layout.drafting.document import EMPTY
from app.layout.drafting.drawing import Drawing, Item
from app.layout.drafting.fitting import HALT, LABEL, NEIGHBOURS, close_end
from app.layout.drafting.moving import OTHER
from app.layout.drafting.naming import like, numbered, rename, rename_in_routes
from app.layout.drafting.steps import node_of
from app.layout.drafting.track import add_slip
from app.layout.settings import Settings, Table

TABLES: dict[str, type[BaseModel]] = {
    "station": schema.StationTable,
    "settings": Settings,
    "neighbours": schema.NeighbourTable,
    "lines": schema.LineTable,
    "tracks": schema.TrackTable,
    "points": schema.PointTable,
    "signals": schema.SignalTable,
    "buttons": schema.ButtonTable,
    "knobs": schema.KnobTable,
    "gates": schema.GateTable,
    "halts": schema.HaltTable,
    "labels": schema.LabelTable,
    "conditions": schema.ConditionTable,
}
# The names that things have until the user gives his own.
STAND_INS = [Drawing(EMPTY).table("station")["name"], LABEL, HALT, *(name for _, name in NEIGHBOURS.values())]


class _Named(Table):
    id: schema.Id


def change(drawing: Drawing, item: Item, key: str, value: object) -> Item:
    """None, or the key's default, takes the key out of the file."""
    group, name = item
    if group == "ends":
        return close_end(drawing, node_of(name), str(value))
    if key == "id":
        return rename(drawing, item, validated(_Named, {key: value}).id)
    entry = drawing.data.setdefault(group, {}) if group == "settings" else drawing.entry(item)
    if key == "km" and group == "station" and isinstance(value, int | float):
        _carry_kilometres(drawing, value - entry[key])
    if key == "up" and value != entry.get(key, "east"):
        _swap_up_and_down(drawing)
    if key == "calling_on" and key in entry and value:
        rename_in_routes(drawing, str(entry[key]), str(value))
    if key in ("name", "text") and isinstance(value, list) and _is_stand_in(entry[key]):
        value = _without_stand_in(entry[key], value)
    if value is None or value == TABLES[group].model_fields[key].default:
        entry.pop(key, None)
    else:
        entry[key] = value
    return item


def _is_stand_in(name: str | list[str]) -> bool:
    return isinstance(name, list) and [each.rstrip(" 0123456789") for each in name] in STAND_INS


def _without_stand_in(old: list[str], new: list[str]) -> str | list[str]:
    """Named in one language, it must not stay "New station" in the other."""
    (old_english, old_hindi), (english, hindi) = old, new
    if hindi == old_hindi:
        return new if english == old_english else english
    return [hindi if english == old_english else english, hindi]


def _swap_up_and_down(drawing: Drawing) -> None:
    """The signals stand as they are drawn; only what their trains are called changes."""
    for group, key in (("signals", "faces"), ("lines", "only")):
        for entry in drawing.table(group).values():
            if key in entry:
                entry[key] = OTHER[entry[key]]


def _carry_kilometres(drawing: Drawing, by: float) -> None:
    """The neighbours keep their distance, unless that would put one before km 0."""
    entries = [
        e for group in ("neighbours", "gates", "halts") for e in drawing.table(group).values() if "km" in e
    ]
    if all(each["km"] + by >= 0 for each in entries):
        for each in entries:
            each["km"] = round(each["km"] + by, 3)


def _out_in_a_section(drawing: Drawing, group: str) -> Mapping[str, object]:
    worked = [(n, e) for n, e in drawing.table("neighbours").items() if e["block"] != "automatic"]
    if not worked:
        raise Refused("This needs a neighbour that is worked by a block instrument.")
    name, entry = worked[0]
    here, share = drawing.table("station")["km"], 0.5 + 0.1 * (len(drawing.table(group)) % 4)
    return {"toward": name, "km": round(here + (entry["km"] - here) * share, 2)}


def add_entry(drawing: Drawing, group: str, chosen: Item, route: str = "") -> Item:
    """`chosen` is the section for a new line or a slip, or the signal for a knob."""
    if group == "lines":
        if chosen[0] != "tracks" or drawing.line_of(chosen):
            raise Refused("First select a track section that is not yet part of a line.")
        return add_line(drawing, drawing.steps_of(chosen))
    if group == "points":
        return add_slip(drawing, chosen)
    if group == "knobs":
        kind = drawing.entry(chosen)["kind"] if chosen[0] == "signals" else None
        if kind not in ("home", "modified"):
            raise Refused("First select a home signal for a king knob, or a modified signal for a fog knob.")
        name, kind = ("K1", "king") if kind == "home" else ("F1", "fog")
        return drawing.add(group, like(drawing, group, name), {"kind": kind, "signal": chosen[1]})
    if group == "conditions":
        if not route:
            raise Refused("First choose its row in the control table.")
        drawing.data.setdefault(group, []).append({"route": route, "reason": "?"})
        return drawing.items(group)[-1]
    entry = dict(_out_in_a_section(drawing, group))
    if group == "halts":
        return drawing.add(group, numbered(drawing, group, "halt"), {"name": list(HALT), **entry})
    return drawing.add(group, numbered(drawing, group), entry)
