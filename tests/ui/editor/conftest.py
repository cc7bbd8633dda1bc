import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QAbstractButton

from app.office.preferences import Preferences
from app.ui.shell.editor_program import LazyMainWindow

LEFT = Qt.MouseButton.LeftButton


class Draughtsman:
    """Works the editor as a user does."""

    def __init__(self, qtbot, data, desks):
        self.qtbot, self.data, self.desks = qtbot, data, desks
        self.window = desks.new_editor()
        self.document = self.window.document
        self.window.resize(1366, 700)
        self.window.show()
        self.window.activateWindow()
        qtbot.waitUntil(self.window.isActiveWindow)

    @property
    def page(self):
        return self.window.page

    def press(self, name):
        button = next(each for each in self.window.findChildren(QAbstractButton, name) if each.isVisible())
        self.qtbot.mouseClick(button, LEFT)

    def click(self, node, lean=0):
        board = self.page.board
        self.qtbot.mouseClick(board.viewport(), LEFT, pos=board.place_of(node) + QPoint(0, lean))

    def drag(self, start, end):
        board = self.page.board
        self.qtbot.mousePress(board.viewport(), LEFT, pos=board.place_of(start))
        self.qtbot.mouseMove(board.viewport(), board.place_of(end))
        self.qtbot.mouseRelease(board.viewport(), LEFT, pos=board.place_of(end))

    def keys(self, *sequences):
        for each in sequences:
            self.qtbot.keySequence(self.window.focusWidget(), each)

    def fill(self, key, text):
        box = self.page.properties.fields[key].focusProxy()
        box.selectAll()
        self.qtbot.keyClicks(box, text)
        self.qtbot.keyClick(box, Qt.Key.Key_Return)


@pytest.fixture
def another(qtbot, tmp_path):
    made = []
    with LazyMainWindow(tmp_path, Preferences(sound=False)) as desks:
        yield lambda: made.append(Draughtsman(qtbot, tmp_path, desks)) or made[-1]
        for each in made:
            each.page.check.stop()
            each.window.hide()
            each.window.deleteLater()
        if desks._desk:
            desks._desk.close()
            desks._desk.deleteLater()


@pytest.fixture
def user(another):
    return another()
