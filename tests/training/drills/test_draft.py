import random
import tomllib

import pytest

from app.base.errors import BadInput
from app.layout.reader import shipped_layouts
from app.training.drills.catalogue import drill_files, own_drills
from app.training.drills.draft import DrillDraft
from app.training.drills.reader import read_drill
from app.training.drills.writer import save_drill_text
from tests.layout.sketches import WAYSIDE
from tests.shift.test_mangled import TRIES, mangle

DRILL = """\
# For the second week.
format = 1
station = "katra"
title = "Two failures"  # keep it short
briefing = ""
start = "10:00"
trains = [
    # the slow one
    { train = "1", type = "goods", from = "tikri", to = "ayodhya", depart = "10:30" },
    { train = "2", type = "express", from = "ayodhya", to = "tikri", depart = "10:50" },  # late
]

[[events]]
do = "fail S6"

# Only once it is in.
[[events]]
do = "fail 24"  # the crossover
when = "2 entered"
"""


@pytest.fixture
def draft(tmp_path):
    (tmp_path / "drill.toml").write_text(DRILL, encoding="utf-16")
    return DrillDraft("nilgaon", tmp_path / "data", tmp_path / "drill.toml")


def test_what_is_not_changed_stays_as_it_was_typed(draft):
    assert draft.station.id == "katra"
    assert draft.text({"trains": draft.rows("trains"), "events": draft.rows("events")}) == DRILL
    assert draft.text({"title": "One"}) == DRILL.replace("Two failures", "One")


def test_comments_outlive_changes_to_their_rows_and_to_their_neighbours(draft):
    trains, events = draft.rows("trains"), draft.rows("events")
    trains[1]["depart"] = "10:55"
    events = [events[1] | {"when": "", "at": "10:10"}, {"do": "weather fog", "after": 5}]
    changes = {"trains": trains, "events": events, "minutes": 90, "settings": {"walk": 30}}
    text = draft.save(changes, "").read_text(encoding="utf-8")
    for comment in ("For the second week", "keep it short", "the slow one", "late", "the crossover"):
        assert f"# {comment}" in text
    assert "# Only once it is in.\n[[events]]" in text
    drill = read_drill(draft.path)
    assert (drill.minutes, drill.station.settings.walk, drill.services[1].depart) == (90, 30, 39_300)
    assert [each.after for each in drill.triggers] == [600, 5]


def test_a_drill_that_would_not_run_is_not_saved(draft):
    before = draft.path.read_bytes()
    with pytest.raises(BadInput, match="train 2 is not in this drill"):
        draft.save({"trains": draft.rows("trains")[:1]}, "")
    assert draft.path.read_bytes() == before


@pytest.mark.parametrize("layout", shipped_layouts())
def test_a_shipped_drill_is_copied_and_never_overwritten(tmp_path, layout):
    for path in drill_files(layout, tmp_path)[:2]:
        before = path.read_bytes()
        copy = DrillDraft(layout, tmp_path, path).save({"title": "Mine"}, "Mine")
        assert path.read_bytes() == before
        (own,) = (each for each in own_drills(layout, tmp_path) if each.id == str(copy))
        assert (own.title.en, own.services) == ("Mine", read_drill(path).services)
        with pytest.raises(BadInput, match="shipped drill cannot be changed"):
            save_drill_text(before.decode(), path)


@pytest.mark.parametrize("name", ["layout.toml", "yard.toml"])
def test_a_new_drill_at_ones_own_station_lies_beside_it(tmp_path, name):
    (tmp_path / name).write_text(WAYSIDE, encoding="utf-8")
    layout = str(tmp_path / name)
    path = DrillDraft(layout, tmp_path / "data").save({"title": "x", "events": [{"do": "fail HU"}]}, "x")
    assert path.parent == tmp_path / "drills"
    assert read_drill(path).triggers == own_drills(layout, tmp_path / "data")[0].triggers


def test_a_mangled_drill_is_refused_or_can_be_edited(tmp_path):
    path, seen = tmp_path / "drill.toml", set()
    for seed in range(TRIES // 2):
        path.write_text(mangle(DRILL, random.Random(seed)), encoding="utf-8")
        try:
            draft = DrillDraft("katra", tmp_path, path)
        except BadInput as error:
            assert error.file, seed
            seen.add("refused")
            continue
        events = [*draft.rows("events")[1:], {"do": "weather fog"}]
        saved = tomllib.loads(draft.text({"events": events, "minutes": 90}))
        assert [each["do"] for each in saved["events"]] == [each["do"] for each in events], seed
        assert saved["minutes"] == 90, seed
        seen.add("edited")
    assert seen == {"refused", "edited"}


@pytest.mark.parametrize(
    "settings", ["settings.walk = 9\nsettings.reply = 9", "[settings]\nwalk = 9\nreply = 9"]
)
def test_the_other_ways_to_write_a_drill_can_be_edited(tmp_path, settings):
    head = DRILL.partition("trains =")[0] + 'events = [{ do = "fail S6" }]\n'
    train = '\n[[trains]]\ntrain = 7\ntype = "emu"\nfrom = "tikri"\nto = "ayodhya"\ndepart = "10:30"'
    (tmp_path / "drill.toml").write_text(head + settings + train, encoding="utf-8")
    draft = DrillDraft("katra", tmp_path, tmp_path / "drill.toml")
    changes = {
        "settings": {"walk": 20},
        "seed": 3,
        "trains": [draft.rows("trains")[0] | {"train": "8"}],
        "events": [*draft.rows("events"), {"do": "repair S6", "after": 60}],
    }
    drill = read_drill(draft.save(changes, ""))
    assert (drill.station.settings.walk, drill.station.settings.reply, drill.seed) == (20, 4, 3)
    assert ([each.train for each in drill.services], len(drill.triggers)) == (["8"], 2)
