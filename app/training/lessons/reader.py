"""Reads a lesson file. docs/instructor/lessons.md describes it for instructors."""
# ruff: noqa: RUF012  (pydantic copies each default)

import os
import re
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from app.base.documents import read_document
from app.base.errors import BadInput
from app.base.files import read_text
from app.base.key_faults import KeyFault, KeyPath, at_key, line_of
from app.base.text import Name, say
from app.layout.reader import load_station
from app.layout.schema import Names
from app.layout.settings import Table
from app.layout.station import Station
from app.layout.timetables.timetable import DAY
from app.rules.requirements.catalogue import all_requirements
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Command, Hold
from app.shift.names import Choice, names_of
from app.shift.parser import Wait, parse_line
from app.training.drills.catalogue import find_drill
from app.training.drills.drill import Drill
from app.training.drills.reader import INSTRUCTORS
from app.training.lessons.lesson import DESK_PARTS, Lesson, ModelWorks, Move, Page, Question, Step

FORMAT = 1
Lines = Annotated[
    list[str],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    Field(max_length=100),
]


class PageTable(Table):
    scene: str | None = None
    before: Lines = []
    point: Lines = []
    shows: dict[str, str] = {}


class StepTable(PageTable):
    says: Names
    rule: str | None = None
    task: Names | None = None
    do: Lines = []
    any_order: bool = Field(False, strict=True)
    refused: bool = Field(False, strict=True)
    unaided: bool = Field(False, strict=True)
    after: Lines = []
    result: Names | None = None


class QuestionTable(PageTable):
    asks: Names
    right: Names
    wrong: list[Names] = Field(min_length=1, max_length=3)
    because: Names
    rule: str


class LessonFile(Table):
    format: int = Field(strict=True)
    title: Names
    about: Names
    minutes: int = Field(5, ge=1, le=120, strict=True)
    ending: Names | None = None
    steps: list[StepTable] = Field(min_length=1, max_length=100)
    questions: list[QuestionTable] = Field([], max_length=50)


def read_lesson(path: Path, name: str | None = None) -> Lesson:
    text = read_text(path)
    return read_document(text, path, LessonFile, FORMAT, _Reader(text, path, name or path.name).lesson)


class _Reader:
    def __init__(self, text: str, path: Path, name: str) -> None:
        self._text, self._path, self._name = text, path, name
        self._scene: Drill | None = None
        self._scenes: dict[str, Drill] = {}

    def lesson(self, file: LessonFile) -> Lesson:
        pages: list[Page] = [self._step(each, ("steps", n)) for n, each in enumerate(file.steps)]
        for number, each in enumerate(file.questions):
            key = ("questions", number)
            if len({answer.en for answer in (each.right, *each.wrong)}) <= len(each.wrong):
                raise KeyFault((*key, "wrong"), "two answers are the same")
            page = self._page(each, key, each.asks)
            pages.append(Question(**page, right=each.right, wrong=tuple(each.wrong), because=each.because))
        return Lesson(self._name, self._path, file.title, file.about, file.minutes, tuple(pages), file.ending)

    def _step(self, table: StepTable, key: KeyPath) -> Step:
        page = self._page(table, key, table.says)
        station = page["scene"].station
        if table.do and not table.task:
            raise KeyFault(key, "{key} is missing", key="task")
        if not table.do and (table.task or table.refused or table.unaided or table.after or table.result):
            raise KeyFault(key, "{key} is missing", key="do")
        with at_key((*key, "do")):
            ways = [[_trainees(each, station) for each in line.split(" | ")] for line in table.do]
        with at_key((*key, "after")):
            after = tuple(_move(line, station) for line in table.after)
        return Step(
            **page,
            task=table.task,
            do=tuple(first for first, *_ in ways),
            instead=tuple((first, other) for first, *others in ways for other in others),
            in_any_order=table.any_order,
            is_refused=table.refused,
            is_unaided=table.unaided,
            after=after,
            result=table.result,
        )

    def _page(self, table: StepTable | QuestionTable, key: KeyPath, says: Name) -> dict[str, Any]:
        if table.scene is not None:
            with at_key((*key, "scene")):
                if table.scene not in self._scenes:
                    self._scenes[table.scene] = _scene(table.scene, self._path.parent)
            self._scene = self._scenes[table.scene]
        if self._scene is None:
            raise KeyFault(key, "{key} is missing", key="scene")
        station = self._scene.station
        with at_key((*key, "before")):
            before = tuple(_move(line, station) for line in table.before)
        with at_key((*key, "point")):
            points_at = tuple(map(_things(station), table.point))
        with at_key((*key, "shows")):
            shows = {names_of(station).yard_gear(gear): state.lower() for gear, state in table.shows.items()}
        with at_key((*key, "rule")):
            requirement = _requirement(table.rule) if table.rule is not None else None
        return {
            "line": line_of(self._text, key),
            "scene": self._scene,
            "is_fresh": table.scene is not None,
            "before": before,
            "points_at": points_at,
            "shows": shows,
            "says": says,
            "requirement": requirement,
        }


def _scene(name: str, folder: Path) -> Drill:
    """A drill's id or file, or a station with no trains. A path is taken from the lesson's folder."""
    found = partial(_beside, folder)
    layout, _, which = name.rpartition(":")
    try:
        if name.lower().endswith(".toml"):
            return find_drill(found(name))
        if layout:
            return find_drill(f"{found(layout)}:{which}")
        station = load_station(found(name))
    except BadInput as error:
        if error.line:  # a file that is there but broken has its own line
            raise
        raise BadInput("{name} is no station or drill: {cause}", name=name[:60], cause=error.cause) from None
    return Drill(name, found(name), station, station.name, Name(""), station.start, DAY // 60, (), ())


def _beside(folder: Path, name: str) -> str:
    return str(folder / name) if name and os.path.exists(folder / name) else name  # noqa: PTH110  (never raises)


def _move(line: str, station: Station) -> Move:
    if found := re.fullmatch(r"\s*model\s+(until|for)\s+(.+)", line, re.IGNORECASE):
        if found[1].lower() == "until":
            return ModelWorks(until=_trainees(found[2], station))
        wait = parse_line(f"wait {found[2]}", station)
        assert isinstance(wait, Wait)
        return ModelWorks(seconds=wait.seconds)
    step = parse_line(line, station)
    if not isinstance(step, Command | Wait):
        raise BadInput("write a command, a wait, model until COMMAND, or model for SECONDS")
    return step


def _trainees(line: str, station: Station) -> Command:
    step = parse_line(line, station)
    if not isinstance(step, Command) or isinstance(step, (*INSTRUCTORS, Hold)):
        raise BadInput("'{line}' is not a step that a trainee can be asked to take", line=line[:60])
    return step


def _things(station: Station) -> Choice:
    yard = station.yard
    gear = (*yard.signals, *yard.points, *yard.tracks, *yard.knobs, *yard.neighbours, *station.buttons)
    return Choice(say("thing to point at"), (*DESK_PARTS, *gear))


def _requirement(text: str) -> Requirement:
    """ID, or ID under ID."""
    catalogue = all_requirements()
    named = Choice(say("requirement"), catalogue)
    step, under, procedure = text.strip().partition(" under ")
    requirement = catalogue[named(step.strip())]
    return requirement.under(catalogue[named(procedure.strip())]) if under else requirement
