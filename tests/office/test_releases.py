"""Every release's files, kept in tests/fixtures, must open whole in this one."""

import json
import shutil

import pytest

from app.layout.opening import open_layout
from app.office.debrief import Debrief
from app.office.office import Office
from app.training.drills.reader import read_drill
from app.training.grading import demonstrate
from app.version import __version__
from tests.office.release import FIXTURES, contents

RELEASES = sorted(each.parent for each in FIXTURES.glob("*/contents.json"))


def assert_holds(found, kept, where="contents"):
    if isinstance(kept, dict):
        for key, value in kept.items():
            assert_holds(found[key], value, f"{where}/{key}")
    elif isinstance(kept, list):
        assert len(found) == len(kept), where
        for index, value in enumerate(kept):
            assert_holds(found[index], value, f"{where}/{index}")
    else:
        assert found == kept, where


def test_this_release_has_been_kept():
    assert FIXTURES / __version__ in RELEASES


@pytest.mark.parametrize("release", RELEASES, ids=lambda each: each.name)
def test_a_release_opens_whole(release, tmp_path):
    folder = shutil.copytree(release, tmp_path / "copy")
    kept = json.loads((folder / "contents.json").read_text(encoding="utf-8"))
    assert kept["forms"] and kept["entries"]["failures"] and kept["results"]
    with Office(folder) as office:
        assert_holds(contents(folder, office), kept)
        for attempt in office.history(office.trainees()[0].id):
            assert Debrief.read(office, attempt.id).station is not None
    assert open_layout(str(folder / "station"))[1]
    assert demonstrate(read_drill(folder / "station/drills/drill.toml")).result.passed
