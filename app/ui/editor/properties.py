"""The property pane. Its fields follow from the file's schema, so it can set whatever the file can hold."""

from functools import partial
from typing import Any, Literal, get_args, get_origin

from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QMenu, QScrollArea, QWidget

from app.base.text import Name, tr
from app.layout.drafting.drawing import Item
from app.layout.drafting.entries import TABLES, add_entry, change
from app.layout.drafting.steps import node_of
from app.layout.schema import EndKind
from app.rules.book import shipped_book, shipped_books
from app.ui.common.captions import GROUPS, KEYS, KEYS_IN
from app.ui.common.rule_books import describe_book
from app.ui.common.widgets import Card, entry, label, menu_button, tool_button
from app.ui.editor import fields
from app.ui.editor.document import Document
from app.ui.editor.sketch import name_of

SINGLE = ("station", "settings")
DRAWN = ("tiles",)
REASONS = ("reason", "no_overlap", "both_ends")


def _choices(annotation: Any) -> list[Any]:
    """The values of a Literal, which may be optional; else none."""
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    inner = [
        value for each in get_args(annotation) if get_origin(each) is Literal for value in get_args(each)
    ]
    return [None, *inner] if inner and type(None) in get_args(annotation) else []


class Properties(Card):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._group, self._items = document, "", list[Item]()
        self._shown = document.current
        self.route = ""  # the row chosen in the control table
        self.fields: dict[str, fields.Field] = {}
        self.chooser = fields.SteadyList()
        self.chooser.setAccessibleName(tr("Properties"))
        self.chooser.activated.connect(self._choose)
        self.remove = tool_button(tr("Delete"), "delete")
        top = QHBoxLayout()
        top.addWidget(label(tr("Properties"), "heading"))
        top.addWidget(self.chooser, 1)
        top.addWidget(menu_button(tr("Add"), "add", self._fill_add))
        top.addWidget(self.remove)
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self.column.addLayout(top)
        self.column.addWidget(self._scroll, 1)
        document.changed.connect(self.refresh)
        document.selected.connect(self.refresh)
        self.refresh()

    def finish_typing(self) -> None:
        for field in list(self.fields.values()):
            field.finish_typing()

    def take_focus(self) -> None:
        self.fields.get("text", next(iter(self.fields.values()))).setFocus()

    def refresh(self) -> None:
        drawing, item = self._document.drawing, self._document.current
        self._shown = item
        self._items = [
            each for group in GROUPS for each in ([(group, "")] if group in SINGLE else drawing.items(group))
        ]
        self.chooser.clear()
        self.chooser.addItems([self._title(each) for each in self._items])
        self.chooser.setCurrentIndex(self._items.index(item))
        self.remove.setEnabled(bool(self._document.selection) and item[0] != "settings")
        if item[0] != self._group:
            self._build(item[0])
        for key, field in self.fields.items():
            if item[0] == "ends":
                field.put(drawing.ends[node_of(item[1])])
            elif key == "id":
                field.put(item[1])
            else:
                declared = TABLES[item[0]].model_fields[key]
                field.put(drawing.entry(item).get(key, None if declared.is_required() else declared.default))

    def _title(self, item: Item) -> str:
        group, name = item
        values = {} if group == "ends" else self._document.drawing.entry(item)
        known_as = values.get("name") or values.get("text") or values.get("route")
        return f"{GROUPS[group]}  {name_of(known_as) if isinstance(known_as, str | list) else name}".strip()

    def _choose(self, index: int) -> None:
        self._document.select(self._items[index])

    def _names(self, group: str) -> list[str]:
        if group in ("route", "conflicts"):
            station = self._document.review.station
            return list(station.routes) if station else []
        return sorted(self._document.drawing.table(group))

    def _field(self, key: str, annotation: Any) -> fields.Field:
        if annotation is Name:
            return fields.TwoLanguages()
        if annotation is bool:
            return fields.Switch()
        if choices := _choices(annotation):
            return fields.OneOf(lambda: choices)
        if annotation is float or key == "km":
            return fields.Number()
        if get_origin(annotation) is list:
            return fields.ListField(
                partial(self._names, {"approach": "tracks", "to": "signals"}.get(key, key))
            )
        if get_origin(annotation) is dict:
            return fields.Lies(lambda: [point + lie for point in self._names("points") for lie in "NR"])
        if key == "toward":
            return fields.OneOf(lambda: [None, *self._names("neighbours")], worded=False)
        if key == "signal":
            return fields.OneOf(partial(self._names, "signals"), worded=False)
        if key == "rules":
            return fields.TextField(
                shipped_books, lambda name: f"{name} ({describe_book(shipped_book(name))})"
            )
        if key == "route":
            return fields.TextField(partial(self._names, key))
        return fields.TextField() if annotation is str or key in REASONS else fields.Code()

    def _build(self, group: str) -> None:
        keys: dict[str, Any] = {"kind": EndKind}
        if group != "ends":
            keys = {} if group in (*SINGLE, "conditions") else {"id": None}
            keys |= {
                key: each.annotation for key, each in TABLES[group].model_fields.items() if key not in DRAWN
            }
        for old in self.fields.values():
            old.blockSignals(True)
        self._group, self.fields = group, {key: self._field(key, each) for key, each in keys.items()}
        form = QWidget()
        grid, cell = QGridLayout(form), 0
        grid.setContentsMargins(4, 4, 4, 4)
        grid.setVerticalSpacing(3)
        for key, field in self.fields.items():
            caption = str(KEYS_IN.get((group, key)) or KEYS.get(key) or key)
            wide = isinstance(field, fields.TwoLanguages | fields.ListField) or key in REASONS
            cell += cell % 2 * wide
            row, column = cell // 2, cell % 2 * 2
            grid.addWidget(label(caption), row, column)
            grid.addWidget(field, row, column + 1, 1, 3 if wide else 1)
            cell += 1 + wide
            for each in field.findChildren(QWidget):
                each.setAccessibleName(caption)
            field.edited.connect(partial(self._set, key, field))
        grid.setRowStretch(grid.rowCount(), 1)
        for column in (1, 3):
            grid.setColumnStretch(column, 1)
        if before := self._scroll.takeWidget():
            before.deleteLater()  # one of its fields may be the caller
        self._scroll.setWidget(form)

    def _set(self, key: str, field: fields.Field) -> None:
        item = self._shown
        if not self._document.edit(lambda drawing: change(drawing, item, key, field.value())):
            self.refresh()

    def _fill_add(self, menu: QMenu) -> None:
        for group, text in (
            ("gates", tr("A gate in a block section")),
            ("halts", tr("A halt in a block section")),
            ("lines", tr("A running line, of the selected section")),
            ("points", tr("A slip, where tracks cross in the selected section")),
            ("knobs", tr("A knob, for the selected signal")),
            ("conditions", tr("A local condition, on the chosen route")),
        ):
            entry(menu, text, partial(self.add, group))

    def add(self, group: str) -> None:
        if self._document.edit(lambda drawing: add_entry(drawing, group, self._shown, self.route)):
            self.take_focus()
