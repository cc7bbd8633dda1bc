"""A mangled file gives a clear error or a result, and whatever loads also runs."""

import os
import random
import re
from pathlib import Path
from typing import get_args

import pytest

from app.base.errors import BadInput
from app.layout.charts.table_sheet import table_text
from app.layout.reader import find_layout
from app.layout.schema import SignalKind
from app.layout.timetables.timetable import COLUMNS, parse_timetable, timetable_beside, timetable_rows
from app.railway.faults import failable_gear, ways_to_fail
from app.shift import commands as c
from app.shift.play import play
from app.shift.script import parse_script
from app.shift.shift import Shift
from tests.desk_script import STARTED, katra
from tests.layout.sketches import KATRA, NILGAON, TARAKUND, WAYSIDE, changed, read
from tests.layout.test_derive import DERAILER, SIDING
from tests.shift.test_script import EVERY_LINE

TRIES = int(os.environ.get("MANGLED_TRIES", "120"))
ODD = [
    "",
    '"',
    "'",
    "#",
    "=",
    ",",
    ";",
    "[",
    "]",
    "{x}",
    "-1",
    "0",
    "1e999",
    "9" * 30,
    "true",
    "[]",
    "ß",
    "१",
    "\n",
]
OTHERWISE = {
    "up": ["down"],
    "down": ["up"],
    "east": ["west"],
    "ufsbi": ["daido", "automatic"],
    "daido": ["ufsbi", "automatic"],
    "king": ["fog"],
    "fog": ["king"],
    "key_locked": ["motor", "derailing"],
    **dict.fromkeys(get_args(SignalKind), get_args(SignalKind)),
}


def mangle(text, dice):
    for _ in range(dice.randint(1, 3)):
        lines, words = text.split("\n"), list(re.finditer(r"\w+", text))
        word, line = dice.choice(words), dice.randrange(len(lines))
        match dice.randrange(6):
            case 0:
                text = "\n".join(lines[:line] + lines[line + dice.randint(1, 2) :])
                continue
            case 1:
                text = "\n".join([*lines[:line], dice.choice(lines), *lines[line:]])
                continue
            case 2:
                new = dice.choice(ODD)
            case 3:
                new = dice.choice(words)[0]
            case 4:
                word = dice.choice([each for each in words if each[0] in OTHERWISE] or words)
                new = dice.choice(OTHERWISE.get(word[0], ODD))
            case _:
                word = dice.choice([each for each in words if each[0].isdecimal()])
                new = str(max(0, int(word[0]) + dice.choice([-2, -1, 1, 2])))
        text = text[: word.start()] + new + text[word.end() :]
    return text


def outcomes(text, reading, using):
    """Whether any of the mangled texts were read, and whether any were refused."""
    seen = set()
    for seed in range(TRIES):
        dice = random.Random(seed)
        mangled = mangle(text, dice)
        try:
            result = reading(mangled)
        except BadInput as error:
            assert 1 <= error.line <= mangled.count("\n") + 1, seed
            assert str(error).startswith(f"{error.file}, line {error.line}: "), seed
            seen.add("refused")
        else:
            using(result, dice)
            seen.add("read")
    return seen


def work_at_random(station, dice):
    shift, yard = Shift(station, (), STARTED), station.yard
    shift.give(c.Key(True))
    for gate in yard.gates:
        shift.give(c.ArrangeGate(gate, True))
    for turn in range(12):
        for knob in yard.knobs:
            shift.give(c.Turn(knob, dice.choice(["normal", "reverse"])))
        shift.give(c.SetWeather(dice.choice(["fog", "clear", "clear"])))
        neighbour, gear = dice.choice(list(yard.neighbours)), dice.choice(failable_gear(station))
        shift.give(
            dice.choice([c.ArrangeTrain(str(turn), neighbour, turn % 2), c.ArrangeLineClear(neighbour)])
        )
        for route in dice.sample(list(station.routes.values()), min(4, len(station.routes))):
            shift.give(c.Press(route.buttons))
        if turn > 8:
            shift.give(c.Fail(gear, dice.choice(ways_to_fail(station, gear))))
        shift.wait(300)
        assert shift.panel().signals.keys() == yard.signals.keys()
        assert all(str(each.state) for each in shift.trains())
    assert all(name in table_text(station) for name in list(station.routes)[:1])


LAYOUTS = {
    "katra": KATRA,
    "wayside": changed(WAYSIDE, *DERAILER, *SIDING),
    "nilgaon": NILGAON,
    "tarakund": TARAKUND,
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_mangled_layouts(name):
    assert outcomes(LAYOUTS[name], read, work_at_random) == {"read", "refused"}


def test_mangled_scripts():
    def run(script, _dice):
        lines = [each["line"] for each in play(script, Shift(katra(), (), STARTED))]
        assert lines == sorted(set(lines))

    assert outcomes(EVERY_LINE, lambda text: parse_script(text, "script.txt", katra()), run) == {
        "read",
        "refused",
    }


def test_mangled_timetables():
    def parse(text):
        return parse_timetable(text, Path("trains.csv"), katra())

    def run(services, _dice):
        quoted = [
            ",".join('"' + cell.replace('"', '""') + '"' for cell in row) for row in timetable_rows(services)
        ]
        assert parse("\n".join([",".join(COLUMNS), *quoted])) == services
        shift = Shift(katra(), services, STARTED)
        shift.give(c.RunTimetable(True))
        shift.wait(900)

    assert outcomes(timetable_beside(find_layout("katra"), katra()), parse, run) == {"read", "refused"}
