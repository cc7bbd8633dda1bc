"""A trainee's hand on the mouse. Everything goes through real mouse events on the real window."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QMenu

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class Hand:
    def __init__(self, qtbot, desk, office):
        self.qtbot, self.desk, self.office = qtbot, desk, office
        self.log = []
        desk.resize(1366, 768)
        desk.show()
        qtbot.waitExposed(desk)
        if desk.start is None and desk.lessons.screen is None:
            self.sit()

    def sit(self):
        """Once a new shift is on the desk."""
        self.log.clear()
        self.desk.controller.happened.connect(self.log.extend)
        self.click("speed_0")

    def begin(self, title, mode, at_failure=False):
        """From the start screen, through the briefing."""
        self.choose_drill(title)
        self.tick(f"mode_{mode}")
        if self.sees("at_failure") and self.find("at_failure").isChecked() != at_failure:
            self.tick("at_failure")
        self.click("primary")
        self.click("primary", self.desk.session.briefing)
        self.sit()

    def listed(self, title):
        """A drill's row; or a lesson's, if the title begins as those do."""
        found = self.desk.start.course.list.findItems(
            title, Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
        )
        return next(each for each in found if each.parent() and (each.text(1) or title.startswith("Lesson")))

    def choose_drill(self, title):
        drills = self.desk.start.course.list
        if self.desk.preferences.mode == "exam":  # which hides the titles
            self.tick("mode_practice")
        item = self.listed(title)
        drills.scrollToItem(item)
        self.qtbot.mouseClick(drills.viewport(), LEFT, pos=drills.visualItemRect(item).center())

    def open_heading(self, title):
        """The one under which this drill is listed."""
        drills = self.desk.start.course.list
        heading = self.listed(title).parent()
        drills.scrollToItem(heading)
        arrow = drills.visualItemRect(heading).center()
        arrow.setX(drills.indentation() // 2)
        self.qtbot.mouseClick(drills.viewport(), LEFT, pos=arrow)
        assert heading.isExpanded()

    def result(self):
        """Of the attempt whose debrief has opened."""
        self.qtbot.waitUntil(lambda: self.desk.side_windows.debrief is not None)
        assert self.desk.side_windows.debrief.isVisible() and self.desk.start.isVisible()
        return self.office.history(self.desk.trainee)[-1]

    def finish(self):
        self.click("finish")
        self.click("finish_now")
        return self.result()

    def tick(self, name, within=None):
        box = self.find(name, within)
        self.qtbot.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))

    def sees(self, name, within=None):
        return any(each.isVisible() for each in (within or self.desk).findChildren(QAbstractButton, name))

    @property
    def panel(self):
        return self.desk.desk_screen.panel.view

    @property
    def talk(self):
        return self.desk.desk_screen.telephone.log.toPlainText()

    @property
    def status(self):
        return self.desk.desk_screen.status.text()

    def events(self, kind):
        return [each.event for each in self.log if isinstance(each.event, kind)]

    def find(self, name, within=None, kind=QAbstractButton):
        found = [each for each in (within or self.desk).findChildren(kind, name) if each.isVisible()]
        assert len(found) == 1, f"{len(found)} visible widgets are called {name}"
        return found[0]

    def click(self, name, within=None):
        self.qtbot.mouseClick(self.find(name, within), LEFT)

    def board(self, control):
        desk_screen = self.desk.desk_screen
        neighbour = control.partition(".")[0]
        board = desk_screen.instruments.get(neighbour, desk_screen.panel)
        if board.isHidden() and self.sees(f"tab_{neighbour}"):
            self.click(f"tab_{neighbour}")
        return board

    def press(self, *controls):
        for control in controls:
            board = self.board(control)
            self.qtbot.mouseClick(board.viewport(), LEFT, pos=board.place_of(control))

    def drag(self, first, second):
        board = self.board(first)
        self.qtbot.mousePress(board.viewport(), LEFT, pos=board.place_of(first))
        self.qtbot.mouseMove(board.viewport(), board.place_of(second))
        self.qtbot.mouseRelease(board.viewport(), LEFT, pos=board.place_of(second))

    def ring(self, button, beats, holding=None):
        self.press(*[holding] * bool(holding), *[button] * beats)
        self.board(button).finish_beats()

    def menu(self, button, *path, within=None):
        """A tool button runs its menu's own event loop, so the menu is opened for it."""
        QApplication.processEvents()  # a window that has still to become active would close the menu
        widget = self.find(button, within)
        widget.menu().popup(widget.mapToGlobal(widget.rect().bottomLeft()))
        self.choose(widget.menu(), *path)

    def right_click(self, control, *path):
        board = self.board(control)
        self.qtbot.mouseClick(board.viewport(), RIGHT, pos=board.place_of(control))
        self.choose(QApplication.activePopupWidget(), *path)

    def choose(self, menu: QMenu, *path):
        for words in path:
            texts = [action.text() for action in menu.actions()]
            action = next((each for each in menu.actions() if words in each.text()), None)
            assert action, f"no {words!r} among {texts}"
            self.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
            if action.menu():
                menu = action.menu()
                self.qtbot.waitUntil(menu.isVisible)

    def pick(self, name, within, words):
        QApplication.processEvents()
        combo = self.find(name, within, QComboBox)
        arrow = combo.rect().center()
        arrow.setX(combo.width() - 8)
        self.qtbot.mouseClick(combo, LEFT, pos=arrow)
        view, row = combo.view(), combo.findText(words, Qt.MatchFlag.MatchContains)
        assert row >= 0, f"no {words!r} in {name}"
        index = view.model().index(row, 0)
        view.scrollTo(index)
        self.qtbot.wait(QApplication.doubleClickInterval() + 150)  # Qt ignores a release any sooner
        assert view.isVisible(), f"the list of {name} has closed"
        view.setCurrentIndex(index)  # as the mouse does on its way there, which no screen is here to report
        self.qtbot.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())
        assert combo.currentIndex() == row

    def until(self, condition, most=120):
        """Clicks Next event until it holds."""
        for _ in range(most):
            if condition():
                return
            self.click("next_event")
        raise AssertionError(f"it never happened; the telephone's log:\n{self.talk}")

    def hear(self, words, times=1):
        self.until(lambda: self.talk.count(words) >= times)
