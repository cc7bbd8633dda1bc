"""The outside view at 1920x1080, by night: frames a second, and the cost once it is shut."""

import time

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from app.benchmark.desk import idle_share, open_desk, wait
from app.benchmark.figures import Figure
from app.shift.commands import ComeIn, Look, Saw, SetWeather, WatchTrain
from app.training.model.master import TO_ACT, with_number
from app.ui.common.controller import ShiftController
from app.ui.outside.canvas import Canvas
from app.ui.shell.window import MainWindow

SECONDS = 4
TARGET = 30
COMING, PASSING = 200, -20  # metres from its head to the line on which he watches it


def outside() -> list[Figure]:
    with open_desk() as (desk, _):
        controller, stage = desk.controller, desk.desk_screen.stage
        train = _work_until_a_train_is_to_be_watched(controller)
        controller.give(SetWeather("night"))
        controller.give(Look(train, is_train=True))
        assert stage.visit is not None
        figures = []
        for name, metres in (("train_coming", COMING), ("train_passing", PASSING)):
            while (visit := controller.shift.visit()) and visit.body:
                if visit.tail_to_come - visit.body.length < metres:
                    break
                controller.pass_time(100)
            figures += _frames(desk, stage.visit.canvas, name)
        while (visit := controller.shift.visit()) and not visit.has_seen:
            controller.pass_time(100)
        controller.give(Saw(train, visit.truth if visit else (), is_train=True))
        controller.give(ComeIn())
        stage.show_yard(True)
        assert stage.yard is not None
        figures += _frames(desk, stage.yard, "whole_yard")
        stage.show_yard(False)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        left = len(desk.findChildren(Canvas))
        return [
            *figures,
            Figure("views_left_once_closed", left, "", at_most=0),
            Figure("idle_once_closed", idle_share(desk), "%", at_most=2),
        ]


def _work_until_a_train_is_to_be_watched(controller: ShiftController) -> str:
    while not isinstance(command := controller.next_command, WatchTrain):
        if command:
            controller.give(with_number(command, controller.shift))
            controller.pass_time(TO_ACT)
            controller.look()
        else:
            controller.skip()
    return command.train


def _frames(desk: MainWindow, canvas: Canvas, name: str) -> list[Figure]:
    controller = desk.controller
    controller.look()
    desk.pace.set_speed(1)
    wait(400)
    frames, began, worked = canvas.frames, time.perf_counter(), time.process_time()
    wait(SECONDS * 1000)
    seconds = time.perf_counter() - began
    desk.pace.pause()
    return [
        Figure(name, (canvas.frames - frames) / seconds, "frames/s", at_least=TARGET),
        Figure(f"{name}_load", 100 * (time.process_time() - worked) / seconds, "%"),
    ]
