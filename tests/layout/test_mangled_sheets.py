"""A mangled chart, workbook or layout under check gives a clear error or a result."""

import io
import random
import zipfile
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.layout.charts.chart import read_chart
from app.layout.charts.comparison import compare
from app.layout.checks.drawing import check_layout
from app.layout.timetables.timetable import read_timetable
from tests.desk_script import katra
from tests.layout.charts.test_chart import CHART
from tests.layout.sketches import read, wayside
from tests.layout.timetables.test_files import workbook
from tests.shift.test_mangled import LAYOUTS, TRIES, mangle


def test_mangled_charts(tmp_path):
    station, path, seen = wayside(), tmp_path / "chart.csv", set()
    for seed in range(TRIES // 3):
        path.write_text(mangle(CHART, random.Random(seed)), encoding="utf-8")
        try:
            found = compare(station, read_chart(path)).differences
        except BadInput as error:
            assert error.line, seed
            seen.add("refused")
        else:
            assert all(each.startswith(str(path)) for each in found), seed
            seen.add("differs" if found else "same")
    assert seen == {"refused", "differs", "same"}


def test_mangled_workbooks(tmp_path):
    path, seen = workbook(tmp_path / "t.xlsx"), set()
    whole = path.read_bytes()
    with zipfile.ZipFile(io.BytesIO(whole)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist() if "theme" not in name}
    for seed in range(TRIES // 3):
        dice = random.Random(seed)
        chosen = dice.choice([*parts, *["xl/worksheets/sheet2.xml"] * 8])
        with zipfile.ZipFile(path, "w") as archive:
            for name, text in parts.items():
                text = text.replace("><", ">\n<")
                archive.writestr(name, mangle(text, dice) if name == chosen else text)
        if seed % 10 == 0:
            path.write_bytes(whole[: dice.randrange(len(whole))])
        try:
            seen.add(len(read_timetable(path, katra())))
        except BadInput as error:
            assert error.file == str(path), seed
            seen.add("refused")
    assert {1, "refused"} <= seen


@pytest.mark.parametrize("name", LAYOUTS)
def test_check_never_passes_a_layout_that_the_desk_refuses(name):
    seen = set()
    for seed in range(TRIES // 3):
        text = mangle(LAYOUTS[name], random.Random(seed))
        try:
            review = check_layout(text, Path("yard.toml"))
        except BadInput:
            review = None
        try:
            read(text)
        except BadInput:
            assert review is None or (review.findings and review.station is None), seed
            seen.add("unreadable" if review is None else "found")
        else:
            assert review.station, seed
            seen.add("read")
    assert seen == {"unreadable", "found", "read"}
