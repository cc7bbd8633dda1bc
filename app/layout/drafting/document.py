"""The editor's one document is the text of the layout file. An edit changes only the lines that it must."""
# ruff: noqa: RUF012  (pydantic copies each default)

import re
import tomllib
from collections.abc import Mapping, MutableMapping
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from app.base.documents import read_document, validated
from app.base.key_faults import line_of
from app.layout.drafting.drawing import Drawing
from app.layout.laying import TrackLayer
from app.layout.schema import FORMAT, Id, LayoutFile, NeighbourTable, TrackTable

EMPTY = f"""format = {FORMAT}

[station]
name = ["New station", "नया स्टेशन"]
km = 100
start = "10:00"
"""


class DraftFile(LayoutFile):
    """A half-drawn station may have no track yet."""

    neighbours: dict[Id, NeighbourTable] = {}
    tracks: dict[Id, TrackTable] = {}


def _can_be_drawn(file: DraftFile) -> DraftFile:
    """Each tile is well formed and has one owner. How many lines a neighbour may have is left for later."""
    runs = {
        f"{name} {n}": TrackTable.model_construct(tiles=[run], length=each.length)
        for name, each in file.neighbours.items()
        for n, run in enumerate(each.tiles)
    }
    TrackLayer(file.model_copy(update={"tracks": file.tracks | runs, "neighbours": {}}))
    return file


def read_draft(text: str, path: Path) -> DraftFile:
    return read_document(text, path, DraftFile, FORMAT, _can_be_drawn)


def written(text: str, drawing: Drawing) -> str:
    """`text`, brought into line with a drawing that was made from it."""
    drawing.write_tiles()
    old, new = tomllib.loads(text), drawing.data
    for emptied in [key for key, table in new.items() if table == [] and table != old.get(key)]:
        del new[emptied]
    if old == new:
        return text
    _can_be_drawn(validated(DraftFile, new))
    try:
        text = _with_new_ids(text, old, new)
        document = tomlkit.parse(text)
        _update(document, tomllib.loads(text), new, 0)
        if tomllib.loads(result := tomlkit.dumps(document)) == new:
            return result
    except (TOMLKitError, tomllib.TOMLDecodeError):
        pass
    # Tables in so odd an order that they cannot be patched: start afresh, and keep every comment at the top.
    document = tomlkit.document()
    _update(document, {}, new, 0)
    comments = re.findall(r"""(?m)^(?:[^#"'\n]|"[^"\n]*"|'[^'\n]*')*+(#.*)$""", text)
    return "".join(f"{each}\n" for each in comments) + tomlkit.dumps(document)


def _with_new_ids(text: str, old: Mapping[str, Any], new: Mapping[str, Any]) -> str:
    """An entry that is only renamed keeps its place in the file, and its comment."""
    lines = text.split("\n")
    for group, table in new.items():
        before = old.get(group)
        if group in ("station", "settings", "ends", "working_rules") or not isinstance(before, dict):
            continue
        for was, now in zip(before, table, strict=False):
            if was not in table and now not in before:
                n = line_of(text, (group, was)) - 1
                key = rf"""^(\s*(?:\[\s*{group}\s*\.\s*)?)(["']?){re.escape(was)}\2(?=\s*[=\]])"""
                lines[n] = re.sub(key, r"\g<1>" + tomlkit.key(now).as_string(), lines[n])
    return "\n".join(lines)


def _update(
    into: MutableMapping[str, Any], old: Mapping[str, Any], new: Mapping[str, Any], depth: int
) -> None:
    for key in old.keys() - new.keys():
        del into[key]
    for key, value in new.items():
        before = old.get(key)
        if value == before:
            continue
        if (
            isinstance(value, dict)
            and isinstance(before, dict)
            and (depth != 1 or not _reshaped(into[key], value))
        ):
            _update(into[key], before, value, depth + 1)
        elif key == "conditions" and depth == 0 and before:
            _update_conditions(into[key], before, value)
        else:
            into[key] = _item(value, depth)


def _reshaped(item: Any, value: Mapping[str, Any]) -> bool:
    """An entry on one line that gains or loses a key is written afresh, as tomlkit would misspace it."""
    return isinstance(item, tomlkit.items.InlineTable) and item.keys() != value.keys()


def _update_conditions(into: Any, old: list[dict[str, Any]], new: list[dict[str, Any]]) -> None:
    old = list(old)
    while len(old) > len(new):
        n = next((n for n, each in enumerate(new) if each != old[n]), len(new))
        del into[n], old[n]
    for n, condition in enumerate(new):
        if n < len(old):
            _update(into[n], old[n], condition, 2)
        else:
            into.append(_item(condition, 0 if isinstance(into, tomlkit.items.AoT) else 1))


def _item(value: Any, depth: int) -> Any:
    if isinstance(value, list) and depth == 0:
        return tomlkit.items.AoT([_item(each, 0) for each in value])
    if not isinstance(value, dict):
        return value
    if depth:
        return tomlkit.value(_inline(value))
    table = tomlkit.table()
    table.update({key: _item(each, 1) for key, each in value.items()})
    return table


def _inline(value: Any) -> str:
    if not isinstance(value, dict):
        return str(tomlkit.item(value).as_string())
    pairs = (f"{tomlkit.key(key).as_string()} = {_inline(each)}" for key, each in value.items())
    return "{ " + ", ".join(pairs) + " }"
