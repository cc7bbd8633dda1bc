"""Reads a drill file. docs/instructor/drills.md describes it for instructors."""
# ruff: noqa: RUF012  (pydantic copies each default)

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from app.base.documents import read_document, validated
from app.base.errors import BadInput
from app.base.files import read_text
from app.base.key_faults import KeyFault, at_key
from app.base.text import listed
from app.layout.reader import LAYOUT_FILE, find_layout, load_station
from app.layout.schema import Names, TimeOfDay
from app.layout.settings import Settings, Table, check_settings
from app.layout.station import Station
from app.layout.timetables.timetable import COLUMNS, DAY, Service, seconds_of_day, service_from
from app.railway.schedule import running_time
from app.shift import commands as c
from app.shift.names import names_of, one_of, train_number
from app.shift.parser import parse_line
from app.training.drills.drill import Drill, Notice, Trigger
from app.training.drills.timing import due_after, seconds_of

FORMAT = 1
INSTRUCTORS = (
    c.Fail, c.Repair, c.Occupy, c.ArrangeGate, c.ArrangeLineClear, c.ArrangeTrain,
    c.Disable, c.Reckless, c.SetWeather, c.RemoveTrain, c.RunTimetable, c.LoseTailLamp, c.Request, c.Part,
    c.SilenceCrew,
)  # fmt: skip


class EventTable(Table):
    do: str
    at: str | None = None
    when: str | None = None
    after: Annotated[float, Field(ge=0, le=DAY, strict=True)] = 0


class DrillFile(Table):
    format: int = Field(strict=True)
    station: str | None = None
    title: Names
    briefing: Names
    exam_briefing: Names | None = None
    start: TimeOfDay
    minutes: int = Field(120, ge=1, le=1440, strict=True)
    weather: Literal["clear", "fog"] = "clear"
    seed: int = Field(0, strict=True)
    settings: dict[str, Any] = {}
    trains: list[dict[str, str]] = Field([], max_length=500)
    events: list[EventTable] = Field([], max_length=500)


def read_drill(path: Path, name: str | None = None, layout: str | None = None) -> Drill:
    return parse_drill(read_text(path), path, name or str(path), layout)


def parse_drill(text: str, path: Path, name: str, layout: str | None = None) -> Drill:
    return read_document(text, path, DrillFile, FORMAT, lambda file: _drill(file, text, path, name, layout))


def _found(layout: str) -> str:
    """A station that is not there is a fault of the drill; one that is broken has its own file and line."""
    try:
        find_layout(layout)
    except BadInput as error:
        raise BadInput(error.cause.template, **error.cause.values) from None
    return layout


def layout_of(file: DrillFile, path: Path) -> str:
    if not file.station:
        return str(path.resolve().parent.parent / LAYOUT_FILE)
    beside = path.parent / file.station
    return str(beside) if os.path.exists(beside) else file.station  # noqa: PTH110  (Path raises on a long name)


def _drill(file: DrillFile, text: str, path: Path, name: str, layout: str | None) -> Drill:
    if not (layout or file.station or os.path.exists(layout_of(file, path))):  # noqa: PTH110  (never raises)
        raise KeyFault(("station",), "{key} is missing", key="station")
    layout = layout or layout_of(file, path)
    with at_key(("station",)):
        station = load_station(_found(layout))
    if file.settings:
        changed = {**station.settings.model_dump(), **file.settings}
        station = replace(station, settings=check_settings(validated(Settings, changed, ["settings"])))
    services: list[Service] = []
    for number, row in enumerate(file.trains):
        with at_key(("trains", number)):
            services.append(_train(row, station, file, services))
    triggers = [Trigger(c.SetWeather("fog"))] if file.weather == "fog" else []
    triggers += _triggers(file, station, services)
    return Drill(
        name,
        layout,
        station,
        file.title,
        file.briefing,
        file.start,
        file.minutes,
        tuple(services),
        tuple(triggers),
        file.seed,
        text,
        file.exam_briefing,
    )


def _train(row: dict[str, str], station: Station, file: DrillFile, earlier: list[Service]) -> Service:
    for key in row.keys() - set(COLUMNS):
        raise BadInput("{key} is not a key that this file can have", key=key)
    service = service_from(row, station)
    if any(each.train == service.train for each in earlier):
        raise BadInput("train {train} is in the timetable twice", train=service.train)
    due, lead = due_after(file.start, service), running_time(station, service)
    if not lead <= due < file.minutes * 60:
        raise BadInput(
            "train {train} must be due from {least} to {most} minutes after the start",
            train=service.train,
            least=-(-lead // 60),
            most=file.minutes,
        )
    return service


def _triggers(file: DrillFile, station: Station, services: list[Service]) -> Iterator[Trigger]:
    actions = []
    for number, event in enumerate(file.events):
        with at_key(("events", number, "do")):
            actions.append(_action(event.do, station))
    trains = [each.train for each in (*services, *actions) if isinstance(each, Service | c.ArrangeTrain)]
    for number, (event, action) in enumerate(zip(file.events, actions, strict=True)):
        with at_key(("events", number, "do")):
            if isinstance(
                action, c.Disable | c.LoseTailLamp | c.SilenceCrew | c.Part | c.Reckless | c.RemoveTrain
            ):
                _train_named(action.train, trains)
        with at_key(("events", number, "at" if event.at else "after")):
            after = _delay(event, file)
        with at_key(("events", number, "when")):
            when = _condition(event.when, station, trains) if event.when else None
        yield Trigger(action, after, when)


def _action(line: str, station: Station) -> c.Command | Notice:
    verb, _, rest = line.strip().partition(" ")
    if verb.lower() == "notice":
        return Notice(names_of(station).gear(rest.strip()))
    action = parse_line(line, station)
    if not isinstance(action, INSTRUCTORS):
        raise BadInput("a drill can hold only the instructor's commands")
    return action


def _delay(event: EventTable, file: DrillFile) -> float:
    if event.at and event.when:
        raise BadInput("an event has either at or when, not both")
    after = event.after + ((seconds_of_day(event.at) - seconds_of(file.start)) % DAY if event.at else 0)
    if after >= file.minutes * 60:
        raise BadInput("this event comes after the end of the drill")
    return after


def _train_named(word: str, trains: list[str]) -> str:
    """One of the drill's, or a light engine that may be sent for."""
    train = train_number(word)
    if train not in trains and not re.fullmatch(r"LE\d+", train):
        raise BadInput(
            "train {train} is not in this drill, whose trains are: {trains}",
            train=train,
            trains=listed(trains),
        )
    return train


def _condition(text: str, station: Station, trains: list[str]) -> tuple[str, str, str]:
    words, names = text.split(), names_of(station)
    if len(words) == 2 and words[1].lower() == "clears":
        return names.signal(words[0]), "clears", ""
    if len(words) not in (2, 3) or (words[1].lower() == "passed") != (len(words) == 3):
        raise BadInput(
            "write when as: TRAIN entered, TRAIN arrived, TRAIN left, TRAIN passed SIGNAL, or SIGNAL clears"
        )
    train = _train_named(words[0], trains)
    return (
        train,
        one_of(words[1], "entered", "arrived", "left", "passed"),
        names.signal(words[2]) if words[2:] else "",
    )
