"""The editor's menus, buttons and keys."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton

from app.base.text import tr
from app.ui.common.widgets import language_button, menu_button, submenu, tool_button
from app.ui.editor.file_actions import FileActions
from app.ui.editor.page import Page
from app.ui.editor.rehearsal import Rehearsal


class TopBar(QObject):
    timetable_wanted = Signal()
    drill_editor_wanted = Signal()
    print_wanted = Signal()
    pdf_wanted = Signal()
    close_wanted = Signal()
    language_wanted = Signal()

    def __init__(self, page: Page, files: FileActions, rehearsal: Rehearsal) -> None:
        super().__init__(page)
        self._page, self._files, self._rehearsal = page, files, rehearsal
        editing, history, row = page.editing, page.document.history, page.top
        undo = self._action(tr("Undo"), "undo", "Ctrl+Z", history.undo)
        redo = self._action(tr("Redo"), "redo", "Ctrl+Y; Ctrl+Shift+Z", history.redo)
        for action, changed, now in (
            (undo, history.canUndoChanged, history.canUndo()),
            (redo, history.canRedoChanged, history.canRedo()),
        ):
            action.setEnabled(now)
            changed.connect(action.setEnabled)
        new = self._action(tr("New station…"), "new", "Ctrl+N", self._files.new)
        save = self._action(tr("Save"), "save", "Ctrl+S", self._files.save)
        fill = self._action(tr("Fill in the rest"), "fill", "F4", editing.fill_in)
        fill.setToolTip(tr("Adds the next stations, distants, lines, route buttons, names and lengths."))
        check = self._action(tr("Check"), "check", "F7", page.start_check)
        rehearse = self._action(tr("Rehearse"), "rehearse", "F5", rehearsal.free_shift)
        self._action("", "open", "Ctrl+O", self._files.choose_file)
        self._file = [new, save, *self._file_actions()]

        row.addWidget(menu_button(tr("Station"), "file", self._fill_file))
        for text, name, actions in (
            (tr("Edit"), "edit", [undo, redo, *self._edit_actions(), fill]),
            (tr("View"), "view", self._view_actions()),
        ):
            row.addWidget(menu_button(text, name, partial(self._fill, actions)))
        for group in ((new, save), (undo, redo), (fill, check, rehearse)):
            row.addSpacing(14)
            for action in group:
                row.addWidget(self._button(action))
        row.addWidget(menu_button(tr("Rehearse a drill"), "drills", self._fill_drills))
        row.addStretch()
        row.addWidget(language_button(self.language_wanted.emit))

    def _action(self, text: str, name: str, keys: str, deed: Callable[[], object]) -> QAction:
        def do() -> None:
            self._page.properties.finish_typing()
            deed()

        action = QAction(text, self._page)
        action.setObjectName(name)
        action.setShortcuts(QKeySequence.listFromString(keys) if keys else [])
        action.setToolTip(keys)
        action.triggered.connect(do)
        self._page.addAction(action)
        return action

    @staticmethod
    def _button(action: QAction) -> QToolButton:
        button = tool_button(action.text(), action.objectName())
        button.setDefaultAction(action)
        return button

    @staticmethod
    def _fill(actions: list[QAction], menu: QMenu) -> None:
        menu.addActions(actions)

    def _fill_file(self, menu: QMenu) -> None:
        menu.addAction(self._file[0])
        submenu(menu, tr("Open a station"), self._files.fill_open_menu)
        menu.addActions(self._file[1:])

    def _fill_drills(self, menu: QMenu) -> None:
        self._page.properties.finish_typing()
        self._rehearsal.fill_drills(menu)

    def _file_actions(self) -> list[QAction]:
        return [
            self._action(tr("Save as…"), "save_as", "Ctrl+Shift+S", self._files.save_as),
            self._action(tr("Edit the timetable…"), "timetable", "", self.timetable_wanted.emit),
            self._action(tr("Write or edit a drill…"), "drill", "", self.drill_editor_wanted.emit),
            self._action(tr("Print the panel diagram…"), "print", "Ctrl+P", self.print_wanted.emit),
            self._action(tr("Save the panel diagram as PDF…"), "pdf", "", self.pdf_wanted.emit),
            self._action(tr("Close"), "close", "Ctrl+W", self.close_wanted.emit),
        ]

    def _edit_actions(self) -> list[QAction]:
        editing = self._page.editing
        return [
            self._action(tr("Cut"), "cut", "Ctrl+X", editing.cut),
            self._action(tr("Copy"), "copy", "Ctrl+C", editing.copy),
            self._action(tr("Paste"), "paste", "Ctrl+V", editing.paste),
            self._action(tr("Delete"), "delete", "Del", editing.delete),
            self._action(tr("Select all"), "select_all", "Ctrl+A", editing.select_all),
            self._action(tr("Mirror left to right"), "mirror", "Ctrl+M", partial(editing.mirror, True)),
            self._action(tr("Mirror top to bottom"), "flip", "Ctrl+Shift+M", partial(editing.mirror, False)),
        ]

    def _view_actions(self) -> list[QAction]:
        page, board = self._page, self._page.board
        return [
            self._action(tr("Zoom in"), "zoom_in", "Ctrl++; Ctrl+=", partial(board.zoom_by, 1)),
            self._action(tr("Zoom out"), "zoom_out", "Ctrl+-", partial(board.zoom_by, -1)),
            self._action(tr("Show the whole station"), "fit", "Ctrl+0", board.fit),
            self._action(tr("The grid"), "grid", "F6", board.setFocus),
            self._action(tr("Properties"), "properties", "F2", page.properties.take_focus),
            self._action(tr("Problems"), "problems", "F8", partial(page.show_pane, 0)),
            self._action(tr("Control table"), "table", "F9", partial(page.show_pane, 1)),
        ]
