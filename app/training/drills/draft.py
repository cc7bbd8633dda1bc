"""A drill file that is being edited. What is not changed keeps its comments and its layout."""

import os
import re
from collections.abc import Mapping
from itertools import count
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Table

from app.base.documents import read_document
from app.base.errors import BadInput
from app.base.files import read_text
from app.layout.reader import LAYOUT_FILE, find_layout, is_shipped, load_station
from app.training.drills.catalogue import own_folder
from app.training.drills.reader import FORMAT, DrillFile, layout_of, parse_drill
from app.training.drills.writer import inline, save_drill_text

ORIGIN = "#"  # the key under which a train or an event carries its place in the file as it was read
Rows = list[dict[str, Any]]
_GONE = re.compile(r"^[ \t]*\[\[.*\n((?:[ \t]*(?:#.*)?\n)*)[ \t]*_gone = true\n", re.MULTILINE)


class DrillDraft:
    def __init__(self, layout: str, data: Path, path: Path | None = None) -> None:
        """With no path, a new drill at that station. A file may name a station of its own."""
        self._data, self._layout, self.path = data, layout, path
        if path is None:
            start = f"{load_station(layout).start:%H:%M}"
            self._read(f'format = {FORMAT}\ntitle = ""\nbriefing = ""\nstart = "{start}"\n', Path())
        else:
            self._read(read_text(path), path)
            self._layout = layout_of(self.file, path)
        self.station = load_station(self._layout)

    def _read(self, text: str, path: Path) -> None:
        self.file = read_document(text, path, DrillFile, FORMAT, lambda file: file)
        try:
            self._document = tomlkit.parse(text if text.endswith("\n") else text + "\n")
        except TOMLKitError as error:
            raise BadInput("this is not valid TOML: {why}", why=str(error)).at(path) from None

    def rows(self, key: str) -> Rows:
        return [row | {ORIGIN: n} for n, row in enumerate(self._document.unwrap().get(key, []))]

    def text(self, changes: Mapping[str, Any]) -> str:
        """`changes` holds the top-level keys that are to differ; None takes one out."""
        document = tomlkit.parse(self._document.as_string())
        for key, value in changes.items():
            if key in ("trains", "events"):
                _change_rows(document, key, value)
            elif key == "settings" and isinstance(document.get(key), Table):
                _change_keys(document[key], value)
            elif value is None or value == {}:
                document.pop(key, None)
            else:
                document[key] = tomlkit.value(inline(value)) if key == "settings" else value
        return _GONE.sub(r"\1", document.as_string())

    def check(self, changes: Mapping[str, Any]) -> None:
        """Raises a KeyFault, whose key says where."""
        parse_drill(self.text(changes), self.path or Path(), "", self._layout)

    @property
    def is_own(self) -> bool:
        return self.path is not None and not is_shipped(self.path)

    def save(self, changes: Mapping[str, Any], title: str, as_copy: bool = False) -> Path:
        """A new drill, a shipped one or a copy goes where the course list finds it, under a new name."""
        path = self.path
        if path is None or as_copy or not self.is_own:
            folder, layout = own_folder(self._layout, self._data), find_layout(self._layout)
            stem = "-".join(["my", *(re.findall("[a-z0-9]+", title.lower()[:40]) or ["drill"])])
            names = (folder / f"{stem}{f'-{n}' * (n > 1)}.toml" for n in count(1))
            path = next(each for each in names if not os.path.exists(each))  # noqa: PTH110  (never raises)
            beside = None if layout.name == LAYOUT_FILE else f"../{layout.name}"
            changes = {**changes, "station": layout.parent.name if is_shipped(layout) else beside}
        self.check(changes)
        text = self.text(changes)
        save_drill_text(text, path)
        self.path = path
        self._read(text, path)
        return path


def _change_keys(table: Any, values: Mapping[str, Any]) -> None:
    for key in [each for each in table if each not in values]:
        del table[key]
    for key, value in values.items():
        if table.get(key) != value:
            table[key] = value


def _change_rows(document: Any, key: str, rows: Rows) -> None:
    kept = {row[ORIGIN]: _written(row) for row in rows if ORIGIN in row}
    added = [_written(row) for row in rows if ORIGIN not in row]
    if key not in document and not added:
        return
    items = document[key] if key in document else tomlkit.aot() if key == "events" else tomlkit.array()
    for number in reversed(range(len(items))):
        if isinstance(items, AoT):
            # A comment above a table belongs to the one before, so a table is emptied and cut from the text.
            _change_keys(items[number], kept.get(number, {"_gone": True}))
        elif number not in kept:
            del items[number]
        elif items[number].unwrap() != kept[number]:
            items[number] = tomlkit.value(inline(kept[number]))
    for row in added:
        items.append(row if isinstance(items, AoT) else tomlkit.value(inline(row)))
    if key not in document:
        document[key] = items if isinstance(items, AoT) else items.multiline(True)


def _written(row: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in row.items() if key != ORIGIN and value != ""}
