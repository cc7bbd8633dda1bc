"""Writes the scene that an instructor has set as a drill file."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import time
from pathlib import Path

from app.base.errors import BadInput
from app.base.files import read_text, write_atomically
from app.base.text import Name, Text
from app.layout.reader import find_layout, is_shipped, load_station, shipped_layouts
from app.layout.settings import Settings
from app.layout.timetables.timetable import COLUMNS, DAY, Service, clock_face, timetable_rows
from app.railway.schedule import running_time
from app.shift.commands import Command, RunTimetable
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.drills.drill import Drill, Notice, Trigger
from app.training.drills.reader import FORMAT, INSTRUCTORS, parse_drill
from app.training.drills.timing import due_after, seconds_of

TO_FINISH = 90  # minutes allowed after the last train is due, or the last event
LONGEST = DAY // 60
Given = Sequence[tuple[int, Command]]  # each with its milliseconds since the shift began


def scene_of(shift: Shift, given: Given, drill: Drill | None, title: Name, briefing: Name) -> Drill:
    """The shift so far, less what the trainee did. `drill` is the one that it began as, if any."""
    start = shift.scene.started.time().replace(microsecond=0)
    # Up to the next second: a command that waited for something must not come before it.
    triggers = [
        Trigger(command, -(-moment // 1000))
        for moment, command in given
        if isinstance(command, INSTRUCTORS) and not isinstance(command, RunTimetable)
    ]
    services = drill.services if drill else tuple(_offered(shift, given, start))
    moments = [*(each.after for each in triggers), *(due_after(start, each) for each in services)]
    minutes = max(int(max(moments, default=0)) // 60 + TO_FINISH, drill.minutes if drill else 0)
    return Drill(
        id="",
        layout="",
        station=shift.station,
        title=title,
        briefing=briefing,
        start=start,
        minutes=min(minutes, LONGEST),
        services=services,
        triggers=(*(drill.triggers if drill else ()), *triggers),
        seed=shift.scene.seed,
    )


def _offered(shift: Shift, given: Given, start: time) -> Iterator[Service]:
    """The timetable's trains that a neighbour has had ready while it was running."""
    switches = [(moment / 1000, each.on) for moment, each in given if isinstance(each, RunTimetable)]
    ends = [moment for moment, _ in switches[1:]] + [shift.now / 1000]
    spells = [(began, ended) for (began, on), ended in zip(switches, ends, strict=False) if on]
    for service in shift.railway.schedule.services:
        sets_out = due_after(start, service) - running_time(shift.station, service)
        ready = sets_out - shift.station.settings.ask_ahead
        if any(began <= sets_out and ready <= ended for began, ended in spells):
            yield service


def write_drill(drill: Drill, path: Path, layout: str) -> None:
    """`layout` is where its station is, unless that is a shipped one. Only what reads back is written."""
    if not drill.services and not drill.triggers:
        raise BadInput("there is nothing to save yet: no train has been offered, and nothing has been set")
    if any(each.after >= LONGEST * 60 for each in drill.triggers):
        raise BadInput("a drill cannot be longer than a day")
    text = _text(drill, *_station(drill, path, layout))
    parse_drill(text, path, str(path))
    save_drill_text(text, path)


def save_drill_text(text: str, path: Path) -> None:
    if is_shipped(path):
        raise BadInput("A shipped drill cannot be changed. Save your copy in another folder.").at(path)
    write_atomically(path, text.encode())


def _station(drill: Drill, path: Path, layout: str) -> tuple[str, Settings]:
    """How the file names it, and its usual settings."""
    for name in shipped_layouts():
        if read_text(find_layout(name)) == drill.station.text:
            return name, load_station(name).settings
    station, place = load_station(layout), find_layout(layout).resolve()
    if station.text != drill.station.text:
        raise BadInput("this layout has changed since the shift began").at(place)
    with suppress(ValueError):  # on another drive, there is no way to it from the drill's folder
        place = Path(os.path.relpath(place, path.resolve().parent))
    return place.as_posix(), station.settings


def _text(drill: Drill, station: str, usual_settings: Settings) -> str:
    start = seconds_of(drill.start)
    usual = usual_settings.model_dump()
    settings = {
        key: value for key, value in drill.station.settings.model_dump().items() if value != usual[key]
    }
    heading = {
        "format": FORMAT,
        "station": station,
        "title": _both(drill.title),
        "briefing": _both(drill.briefing),
        "start": clock_face(start),
        "minutes": drill.minutes,
        "seed": drill.seed,
    }
    lines = [*_pairs(heading), *([f"settings = {inline(settings)}"] if settings else [])]
    if rows := [dict(zip(COLUMNS, row, strict=False)) for row in timetable_rows(drill.services)]:
        lines += ["", "trains = [", *(f"    {inline(row)}," for row in rows), "]"]
    for trigger in drill.triggers:
        lines += ["", "[[events]]", *_pairs(_event(trigger, start))]
    return "\n".join(lines) + "\n"


def _event(trigger: Trigger, start: int) -> dict[str, object]:
    action = trigger.action
    do = f"notice {action.gear}" if isinstance(action, Notice) else line_of(action)
    if trigger.when:
        return {"do": do, "when": " ".join(trigger.when).strip(), "after": trigger.after or ""}
    seconds, part = divmod(trigger.after, 1)
    return {"do": do, "at": clock_face(start + int(seconds)), "after": part or ""}


def _both(words: Name | Text) -> str | list[str]:
    if isinstance(words, Text):
        return str(words)
    return [words.en, words.hi] if words.hi else words.en


def _pairs(values: Mapping[str, object]) -> Iterable[str]:
    """JSON's strings, numbers and lists are TOML's too, but for one control character."""
    for key, value in values.items():
        if value != "" or key in ("title", "briefing"):
            yield f"{key} = " + json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def inline(values: Mapping[str, object]) -> str:
    return "{ " + ", ".join(_pairs(values)) + " }"
