"""`python -m docs.pictures.take [--lang hi] [FOLDER]` pictures the real windows for the trainee's pages."""

import argparse
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QMenu, QToolButton, QWidget

from app.layout.ids import TrackId
from app.office.office import Office
from app.office.preferences import Preferences
from app.office.records import Mode
from app.shift.commands import Call, Command, Enter, Issue, Press, WatchTrain, in_person
from app.shift.parser import parse_line
from app.training.drills.catalogue import find_drill
from app.training.lessons.chapters import shipped_lesson
from app.training.model.master import TO_ACT, with_number
from app.ui.common.language import speak
from app.ui.common.theme import apply_theme
from app.ui.shell.window import MainWindow
from forms.paper import ensure_application

SCENE = QSize(660, 228)
LAPTOP = (1366, 700)  # what a 1366x768 screen leaves for a window


class Camera:
    def __init__(self, window: MainWindow, folder: Path) -> None:
        self.window, self._folder = window, folder

    def begin(self, drill: str, mode: Mode = "guided") -> None:
        self.window.begin_drill(find_drill(drill), mode)
        self.window.session.rest()

    def work_until(self, is_next: Callable[[Command], bool]) -> Command:
        """Follows the guide, and stops just before the step that is wanted."""
        controller = self.window.controller
        while not controller.is_over:
            controller.look()
            command = next((each.command for each in controller.advice if each.command), None)
            if command and is_next(command):
                return command
            if command:
                controller.give(with_number(command, controller.shift))
            controller.pass_time(TO_ACT)
        raise LookupError("The drill ended before the step that was to be pictured.")

    def take(
        self,
        name: str,
        widget: QWidget | None,
        menu: tuple[QMenu, QPoint] | None = None,
        reduced: bool = True,
    ) -> None:
        assert widget is not None
        opened = menu[0].grab() if menu else None
        if menu:
            menu[0].close()
        for _ in range(3):  # a layout settles over several turns
            QApplication.processEvents()
        picture = widget.grab().toImage()
        if menu and opened:
            with QPainter(picture) as painter:
                painter.drawPixmap(menu[1], opened)
        self.save(name, _in_256_colours(picture) if reduced else picture)

    def save(self, name: str, picture: QImage) -> None:
        picture.save(str(self._folder / f"{name}.png"), quality=0)

    def play(self, lines: str) -> None:
        controller = self.window.controller
        for line in lines.split(";"):
            command = parse_line(line, controller.station)
            assert isinstance(command, Command)
            controller.give(command)


def _in_256_colours(picture: QImage) -> QImage:
    """For a file a quarter of the size. Qt's own palette would tint the greys."""
    picture = picture.convertToFormat(QImage.Format.Format_RGB32)
    counts = Counter(memoryview(picture.constBits()).cast("I"))
    palette = [colour for colour, _ in counts.most_common(32)]
    # The rest are spread out, so that a small lamp keeps its colour.
    shades: dict[int, int] = {}
    for colour, _ in counts.most_common():
        shades.setdefault(colour & 0xE0E0E0, colour)
    return picture.convertToFormat(QImage.Format.Format_Indexed8, [*palette, *shades.values()][:256])


def _a_first_train(camera: Camera) -> None:
    window = camera.window
    window.begin_lesson(shipped_lesson("signals"))
    assert window.lessons.screen is not None
    window.lessons.screen.card.next.click()
    camera.take("lesson", window)
    start = window.show_start()
    start.course.choose(find_drill("katra:first-reception"))
    camera.take("start", window)
    camera.begin("katra:first-reception")
    camera.work_until(lambda step: isinstance(step, Call) and str(step.party) == "tikri")
    window.session.fading.reveal()
    screen = window.desk_screen
    button = screen.findChild(QToolButton, "call_tikri")
    assert button is not None
    menu = button.menu()
    menu.popup(QPoint())
    above = screen.telephone.mapTo(window, QPoint()).y() - menu.height()
    corner = QPoint(button.mapTo(window, QPoint()).x(), above)
    camera.take("telephone", window, (menu, corner))
    camera.work_until(lambda step: isinstance(step, Press) and "S12" in step.buttons)
    window.session.fading.reveal()
    camera.take("guide", window)
    for name, instrument in zip(("ufsbi", "daido"), screen.instruments.values(), strict=True):
        camera.take(name, instrument)


def _a_failed_starter(camera: Camera) -> None:
    window = camera.window
    camera.begin("katra:failed-starter")
    camera.work_until(lambda step: isinstance(step, Enter))
    window.desk_screen.panel.menu_requested.emit("signal", "S6", QPoint())
    menu = QApplication.activePopupWidget()
    assert isinstance(menu, QMenu)
    camera.take("failed-signal", window, (menu, QPoint(840, 335)))
    camera.take("register-entry", window.papers.open_register().new_entry("S6"))
    window.papers.close()
    issue = camera.work_until(lambda step: isinstance(step, Issue))
    window.papers.write_form("T/369(3b)")
    assert window.papers.dialog is not None
    window.papers.dialog.write({"station_master": "SM, Katra", "stamp": "yes"})
    camera.take("form", window)
    window.papers.close()
    assert isinstance(issue, Issue)
    window.controller.give(replace(issue, values={**issue.values, "points": "23", "line": "2"}))
    window.controller.pass_time(TO_ACT)
    camera.work_until(lambda step: isinstance(step, Enter) and step.entry is not None)
    register = window.papers.open_register()
    register.resize(LAPTOP[0] - 40, 300)
    camera.take("register", register)
    window.finish()  # with a slip on the form and the entry left open, so that there are findings to show
    debrief = window.side_windows.debrief
    assert debrief is not None and debrief.papers is not None
    debrief.resize(*LAPTOP)
    camera.take("debrief", debrief)
    debrief.turn_to(debrief.papers)
    camera.take("debrief-form", debrief)
    debrief.go_to(debrief.debrief.forms[0].time)
    camera.take("replay", debrief)
    window.side_windows.open_rule_book("GR 9.02")
    camera.take("rule-book", window.side_windows.rule_book)
    window.side_windows.close()


def _other_stations(camera: Camera) -> None:
    window = camera.window
    camera.begin("jarati:lock-and-block")
    camera.work_until(lambda step: isinstance(step, Press))
    camera.take("lock-and-block", next(iter(window.desk_screen.instruments.values())))
    camera.begin("nilgaon:prolonged-failure")
    camera.work_until(lambda step: isinstance(step, Issue))
    camera.take("nilgaon", window)
    camera.begin("tarakund:direction-of-traffic")
    camera.work_until(lambda step: isinstance(step, Press) and step.buttons[0].endswith(".SET"))
    camera.take("tarakund", window)


def _outside(camera: Camera) -> None:
    """In full colour, as the sky would be banded."""
    window = camera.window
    camera.begin("katra:run-through")
    controller = window.controller
    controller.give(in_person(camera.work_until(lambda step: isinstance(step, WatchTrain))))
    while (visit := controller.shift.visit()) and not visit.has_seen:
        controller.skip()
    camera.take("outside", window, reduced=False)

    camera.begin("katra:first-reception")
    controller, stage = window.controller, window.desk_screen.stage
    camera.work_until(lambda step: isinstance(step, Press) and "S12" in step.buttons)
    camera.play("press S12 L1A; occupy L4T; fail S8; fail 28 detection")
    while controller.shift.panel().tracks[TrackId("L1T")] != "red":
        controller.pass_time(1000)
    stage.show_yard(True)
    camera.take("yard", stage, reduced=False)

    scenes = (
        "key in; fail 28 obstructed; press 28 WWN; look 28",
        "call pointsman hand-signal S12; look S12",
        "occupy L3T; look L3T",
        "arrange gate 22 closed; look LX22",
    )
    sheet = QImage(2 * SCENE.width() + 4, len(scenes) * (SCENE.height() + 4) - 4, QImage.Format.Format_RGB32)
    sheet.fill(0)
    for row, script in enumerate(scenes):
        camera.begin("katra:first-reception", "practice")
        camera.play(script)
        window.controller.pass_time(90_000)
        for column, light in enumerate(("day", "night")):
            camera.play(f"weather {light}")
            QApplication.processEvents()
            assert window.desk_screen.stage.visit is not None
            scene = window.desk_screen.stage.visit.canvas.grab().toImage()
            with QPainter(sheet) as painter:
                smaller = scene.scaled(SCENE, mode=Qt.TransformationMode.SmoothTransformation)
                painter.drawImage(column * (SCENE.width() + 4), row * (SCENE.height() + 4), smaller)
    camera.save("outside-scenes", sheet)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    parser.add_argument("--lang", choices=("en", "hi"), default="en")
    asked = parser.parse_args()
    application = ensure_application()
    assert isinstance(application, QApplication)
    speak(asked.lang)
    apply_theme(application, LAPTOP[1])
    with TemporaryDirectory() as data, Office(Path(data)) as office:
        window = MainWindow(office, Preferences(sound=False))
        window.resize(*LAPTOP)
        window.show()
        for scene in (_a_first_train, _a_failed_starter, _other_stations, _outside):
            scene(Camera(window, asked.folder))
        window.close()


if __name__ == "__main__":
    main()
