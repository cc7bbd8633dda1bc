"""The desk at 1920x1080: drawing, a press, idling, and memory over a week."""

import statistics
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QWidget

import app.ui  # noqa: F401  (straight after Qt, as at a real start)
from app.benchmark.engine import STARTED
from app.benchmark.figures import Figure, elapsed_ms, median_ms
from app.benchmark.resident import megabytes
from app.benchmark.rows import python
from app.layout.opening import open_layout
from app.layout.reader import first_layout
from app.layout.timetables.timetable import DAY
from app.office.duty import Duty
from app.office.office import Office
from app.office.preferences import Preferences
from app.shift.commands import Command, Key, RunTimetable
from app.shift.parser import parse_line
from app.ui.common.theme import apply_theme
from app.ui.shell.launch import settle, start_application
from app.ui.shell.window import MainWindow

IDLE_SECONDS = 10
DAYS = 7
LOOKS_EVERY = 20  # commands; in between, the week goes by as it would at speed


@contextmanager
def open_desk() -> Iterator[tuple[MainWindow, Office]]:
    """On records that exist already, as at every start but the first."""
    preferences = Preferences(sound=False)
    apply_theme(start_application(preferences), 1080)
    with TemporaryDirectory() as folder:
        making = "import sys, pathlib, db.store; db.store.Store(pathlib.Path(sys.argv[1])).close()"
        python("-c", making, folder).communicate()
        with Office(Path(folder)) as office:
            desk = MainWindow(office, preferences)
            desk.open_shift(Duty.begin(office, *open_layout(first_layout()), STARTED))
            desk.controller.give(RunTimetable(True))
            desk.resize(1920, 1080)
            desk.show()
            settle()
            wait(300)
            yield desk, office
            desk.close()


def wait(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def idle_share(desk: MainWindow) -> float:
    desk.pace.set_speed(1)
    began = time.process_time()
    idled = elapsed_ms(lambda: wait(IDLE_SECONDS * 1000)) / 1000
    desk.pace.pause()
    return 100 * (time.process_time() - began) / idled


def drawing() -> list[Figure]:
    with open_desk() as (desk, _):
        idle = idle_share(desk)
        desk.controller.give(Key(True))
        presses = sorted(_presses(desk))
        return [
            Figure(
                "full_repaint",
                median_ms(partial(repaint, desk, desk.findChildren(QWidget)), 100),
                "ms",
                at_most=5,
            ),
            Figure("press_shows", statistics.median(presses), "ms", at_most=16),
            Figure("press_shows_9_in_10", presses[len(presses) * 9 // 10], "ms"),
            Figure("idle", idle, "%", at_most=2),
        ]


def repaint(window: QWidget, parts: list[QWidget]) -> None:
    """Left to itself, Qt would pass over the parts that are opaque, and the panel is one."""
    for part in parts:
        if part.autoFillBackground():
            part.update()
    window.repaint()


def _presses(desk: MainWindow) -> Iterator[float]:
    """Each shunt route is set and then cancelled, a button at a time: stored, carried out and drawn."""
    panel, station = desk.desk_screen.panel, desk.controller.station

    def press(button: str) -> None:
        panel.push(button)
        QApplication.processEvents()

    for route in station.routes.values():
        if route.kind == "shunt":
            for button in (*route.buttons, route.entry, "EGGN", route.entry, "EUUYN", route.buttons[-1]):
                yield elapsed_ms(lambda: press(button))  # noqa: B023  (called at once)
            panel.let_go()
            desk.controller.pass_time(round(2000 * station.settings.point_travel))


def memory() -> list[Figure]:
    # The model works in a process of its own, so that his notes are not counted as the desk's.
    with open_desk() as (desk, _), python("-m", "app.benchmark.week", str(DAYS)) as model:
        assert model.stdout is not None
        controller, opened, daily = desk.controller, megabytes()[1], list[float]()
        for number, line in enumerate(model.stdout):
            moment, _space, words = line.strip().partition(" ")
            controller.pass_time(int(moment) - controller.shift.now)
            command = parse_line(words, controller.station) if words else None
            if isinstance(command, Command):
                controller.duty.give(command)
            if number % LOOKS_EVERY == 0:
                controller.look()
                QApplication.processEvents()
            if controller.shift.now >= (len(daily) + 1) * DAY * 1000:
                daily.append(megabytes()[0])
        if len(daily) < DAYS:
            sys.exit(f"The week stopped after {controller.shift.now // 1000} s.")
        return [
            Figure("peak_at_opening", opened, "MB", at_most=170),
            Figure("peak_over_a_week", megabytes()[1], "MB", at_most=170),
            Figure("growth_from_day_1_to_day_7", 100 * (daily[-1] / daily[0] - 1), "%", at_most=5),
        ]
