"""The manual's examples run, and its tables leave nothing out."""

import re
from pathlib import Path

from pydantic import BaseModel

from app.base.talk.topics import Topic
from app.layout import schema
from app.layout.settings import Settings
from app.layout.timetables.timetable import parse_timetable
from tests.desk_script import Desk, katra
from tests.layout.sketches import read
from tests.shift.test_script import LINES

DOCS = Path(__file__).parents[2] / "docs"
LAYOUTS, SCRIPTS, TIMETABLES = (
    (DOCS / f"{name}.md").read_text(encoding="utf-8")
    for name in ("instructor/layouts", "scripts", "instructor/timetables")
)


def example(page, holding):
    return next(each for each in re.findall(r"```\w*\n(.*?)```", page, re.DOTALL) if holding in each)


def test_the_examples():
    assert Desk("key in; press HU LA; wait 6", read(example(LAYOUTS, "[station]"))).signals["HU"] == "yellow"
    assert len(parse_timetable(example(TIMETABLES, "train,name"), Path("example.csv"), katra())) == 2
    assert Desk(example(SCRIPTS, "key in")).strips("red") == {"L1T"}


def test_every_layout_key_and_default_setting_is_listed():
    tables = [
        each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, BaseModel)
    ]
    keys = {key for table in tables for key in table.model_fields}
    assert [key for key in keys if not re.search(rf"`\[*{key}\b", LAYOUTS)] == []
    for key, default in Settings():
        assert re.search(rf"`{key}`[^|]*\|[^|]*\b{str(default).lower()}\b", LAYOUTS), key


def test_every_script_line_and_topic_is_listed():
    words = {line.split()[0] for line in LINES} | {str(each) for each in Topic if each.phrases}
    assert [word for word in words if not re.search(rf"`{word}[ `]", SCRIPTS)] == []
