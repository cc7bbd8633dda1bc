"""Whole scripts: reading one, and writing a command as its line."""

import shlex
from collections.abc import Mapping
from pathlib import Path

from app.base.errors import BadInput
from app.base.files import read_text
from app.layout.station import Station
from app.layout.timetables.timetable import DAY
from app.shift import commands as c
from app.shift.parser import Step, Wait, parse_line

LONGEST_SHIFT = 31 * DAY
Script = list[tuple[int, Step]]


def read_script(path: Path, station: Station) -> Script:
    return parse_script(read_text(path), path, station)


def parse_script(text: str, path: Path | str, station: Station) -> Script:
    """All of it is read before any of it runs, so that a broken script prints nothing but its error."""
    script: Script = []
    waited = 0.0
    for number, line in enumerate(text.split("\n"), 1):
        try:
            step = parse_line(line, station)
            waited += step.seconds if isinstance(step, Wait) else 0
            if waited > LONGEST_SHIFT:
                raise BadInput("the waits add up to more than the limit of 31 days")
        except BadInput as error:
            raise error.at(path, number) from None
        if step is not None:
            script.append((number, step))
    return script


def line_of(command: c.Command) -> str:
    return " ".join(word for word in _words(command) if word)


def _quoted(word: str) -> str:
    return shlex.quote(" ".join(word.split()))


def _pairs(values: Mapping[str, str]) -> list[str]:
    return [f"{_quoted(name)}={_quoted(value)}" for name, value in values.items()]


def _words(command: c.Command) -> list[str]:
    match command:
        case c.Key(inserted):
            return ["key", "in" if inserted else "out"]
        case c.Press(buttons):
            return ["press", *buttons]
        case c.Hold(button, down):
            return ["hold" if down else "release", button]
        case c.Collar(button, on):
            return ["collar", button, "on" if on else "off"]
        case c.Turn(knob, position):
            return ["turn", knob, position]
        case c.Bell(neighbour, code, releasing):
            return ["bell", neighbour, code, "pb2" if releasing else ""]
        case c.Call(party, topic, details):
            return ["call", str(party), str(topic), *map(_quoted, details)]
        case c.Inspect(gear):
            return ["inspect", gear]
        case c.WatchTrain(train):
            return ["watch", _quoted(train)]
        case c.Look(subject, is_train, clamping):
            return ["look", "train" * is_train, "clamp" * clamping, _quoted(subject)]
        case c.Saw(subject, words, is_train):
            return ["saw", "train" * is_train, _quoted(subject), *words]
        case c.ComeIn():
            return ["come-in"]
        case c.LoseTailLamp(train):
            return ["fail", "train", _quoted(train), "tail-lamp"]
        case c.SilenceCrew(train):
            return ["fail", "train", _quoted(train), "all-right"]
        case c.Request(kind, details):
            return ["request", str(kind), *map(_quoted, details)]
        case c.Issue(form, train, values):
            return ["issue", form, "to", _quoted(train), *_pairs(values)]
        case c.Enter(register, None, values):
            return ["enter", register, *_pairs(values)]
        case c.Enter(register, str(entry), values):
            return ["amend", register, _quoted(entry), *_pairs(values)]
        case c.Fail(gear, how):
            return ["fail", gear, how or ""]
        case c.Repair(gear):
            return ["repair", gear]
        case c.Occupy(track, occupied):
            return ["occupy" if occupied else "vacate", track]
        case c.ArrangeGate(gate, closed):
            return ["arrange gate", gate, "closed" if closed else "open"]
        case c.ArrangeLineClear(neighbour):
            return ["arrange line-clear", neighbour]
        case c.ArrangeTrain(train, neighbour, stops, kind):
            return [
                "arrange train",
                _quoted(train),
                "from",
                neighbour,
                "stop" if stops else "through",
                kind * (kind != "express"),
            ]
        case c.Disable(train, disabled, unheard):
            return ["fail" if disabled else "repair", "train", _quoted(train), "unheard" * unheard]
        case c.Part(train):
            return ["fail", "train", _quoted(train), "parted"]
        case c.Reckless(train):
            return ["reckless", _quoted(train)]
        case c.SetWeather(weather):
            return ["weather", weather]
        case c.RemoveTrain(train):
            return ["remove", _quoted(train)]
        case c.RunTimetable(on):
            return ["timetable", "on" if on else "off"]
    raise TypeError(command)
