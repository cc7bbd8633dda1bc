import shutil
from dataclasses import replace

import pytest

from app.base.errors import BadInput
from app.base.text import Name
from app.layout.reader import find_layout, load_station
from app.shift.commands import Fail, Key, RunTimetable
from app.shift.shift import Shift
from app.training.drills.catalogue import course, find_drill
from app.training.drills.drill import Trigger
from app.training.drills.reader import read_drill
from app.training.drills.writer import scene_of, write_drill
from app.training.exercise import Exercise

TITLE, BRIEFING = Name("A", "क"), Name('Two\nlines, "quoted" \\ \x7f')


def essentials(drill):
    return drill.start, drill.seed, drill.services, drill.triggers, drill.station.settings


def test_any_drill_reads_back_as_it_was(tmp_path):
    for drill in (*course(), find_drill("katra:fail-SH18"), find_drill("nilgaon:surprise-3")):
        write_drill(replace(drill, briefing=BRIEFING), tmp_path / "a.toml", "")
        again = read_drill(tmp_path / "a.toml")
        assert essentials(again) == essentials(drill) and again.briefing == BRIEFING


def test_the_instructors_commands_are_added_to_a_drills_own():
    drill = find_drill("katra:failed-starter")
    scene = scene_of(Exercise(drill), [(0, Key(True)), (61_200, Fail("S12", "on"))], drill, TITLE, BRIEFING)
    assert scene.triggers == (*drill.triggers, Trigger(Fail("S12", "on"), 62))
    assert scene.services == drill.services


def test_trains_after_the_timetable_was_stopped_are_left_out():
    drill = find_drill("katra:first-reception")
    early = drill.services[0]
    late = replace(early, train="2", arrive=early.arrive + 7200, depart=early.depart + 7200)
    shift = Shift(drill.station, (early, late))
    shift.wait(3 * 3600)
    running = [(0, RunTimetable(True))]
    assert scene_of(shift, running, None, TITLE, BRIEFING).services == (early, late)
    stopped = [*running, (1_800_000, RunTimetable(False))]
    assert scene_of(shift, stopped, None, TITLE, BRIEFING).services == (early,)


def test_a_drill_moves_with_its_users_own_station(tmp_path):
    layout = tmp_path / "here" / "layout.toml"
    (layout.parent / "drills").mkdir(parents=True)
    text = find_layout("katra").read_text(encoding="utf-8") + "\n# mine\n"
    layout.write_text(text, encoding="utf-8")
    scene = scene_of(Shift(load_station(str(layout))), [(0, Fail("S6", "on"))], None, TITLE, BRIEFING)
    write_drill(scene, layout.parent / "drills" / "a.toml", str(layout))
    shutil.move(layout.parent, tmp_path / "there")
    assert read_drill(tmp_path / "there" / "drills" / "a.toml").station.text == text


@pytest.mark.parametrize(
    ("given", "name", "cause"),
    [
        ([], "a.toml", "nothing to save"),
        ([(90_000_000, Fail("S6", "on"))], "a.toml", "longer than a day"),
        ([(0, Fail("S6", "on"))], "a" * 300, "cannot be written"),
    ],
)
def test_what_cannot_be_saved_says_why(tmp_path, given, name, cause):
    scene = scene_of(Shift(load_station("katra")), given, None, TITLE, BRIEFING)
    with pytest.raises(BadInput, match=cause):
        write_drill(scene, tmp_path / name, "katra")
    assert list(tmp_path.iterdir()) == []
