import json
import shutil
import tomllib
import zlib
from dataclasses import replace

import pytest

from app.base.errors import BadInput
from app.base.text import Name, say
from app.layout.reader import find_layout
from app.office.duty import Duty
from app.office.recording import Recording
from app.office.results import packed, unpacked, weak_rules
from app.rules.book import BOOKS
from app.shift import commands as c
from app.training.drills.catalogue import course, find_drill
from tests.desk_script import STARTED, katra
from tests.office.attempts import by_the_book, left_alone, models_commands, plain, work


def first():
    return course()[0]


def test_a_drill_worked_by_the_book_passes_and_one_left_alone_does_not(office):
    trainee = office.add_trainee("A").id
    idle = left_alone(office, first(), trainee).finish()
    assert not office.best_scores(trainee)[first().id][1]
    good = by_the_book(office, first(), trainee).finish()
    Duty.begin_drill(office, first(), "exam", trainee).finish()
    assert office.best_scores(trainee) == {first().id: (100, True)}
    assert office.best_scores(None) == {}
    assert not office.attempt(good).findings
    assert "unworked" in {each.grade for each in office.attempt(idle).findings}
    weak = [each.rule for each in weak_rules(office.history(trainee))]
    assert "GR 14.05" in weak and "SWR 6" not in weak  # the first bell, but no train that he never reached


def test_what_the_model_worked_is_not_the_trainees_own_even_after_a_restart(office):
    duty = by_the_book(office, first())
    duty.note_help("hint")
    duty.note_help("model")
    result = Duty.resume(office, office.interrupted()).finish()
    assert office.attempt(result).helps == ("hint", "model")
    assert office.best_scores(None) == {}


def test_a_finished_drill_has_one_result_and_takes_no_more_commands(office):
    duty = Duty.begin_drill(office, first(), "exam")
    assert office.last_shift(first().station.id) is None
    result = duty.finish()
    assert duty.give(c.Key(True))
    assert duty.finish() == result
    assert office.interrupted() is None
    assert Duty.resume(office, office.shift_of(result)) is None


def test_a_free_shift_can_go_on_after_it_was_marked(office):
    duty = Duty.begin(office, katra(), "", STARTED)
    duty.run_until(5000)
    result = duty.finish()
    assert (office.interrupted(), duty.shift.now, office.best_scores(None)) == (None, 5000, {})
    assert duty.give(c.Key(True)) is None
    assert office.interrupted().id == duty.clerk.shift
    assert duty.finish() != result


@pytest.mark.parametrize("name", [None, "katra:fail-S6", "nilgaon:surprise-3"])
@pytest.mark.parametrize("count", [0, 6])
def test_a_drill_is_resumed(office, name, count):
    drill, trainee = find_drill(name) if name else first(), office.add_trainee("A").id
    duty = work(Duty.begin_drill(office, drill, "guided", trainee), models_commands(drill)[:count])
    again = Duty.resume(office, office.interrupted())
    assert (again.mode, again.trainee, again.drill.id) == ("guided", trainee, drill.id)
    assert again.drill.station.settings == drill.station.settings
    assert (plain(again.shift.panel()), again.shift.trains()) == (
        plain(duty.shift.panel()),
        duty.shift.trains(),
    )


def test_a_drill_is_resumed_with_its_own_rule_book_after_its_files_have_gone(office, tmp_path):
    folder = shutil.copytree(find_layout("nilgaon").parent, tmp_path / "mine")
    lines = (folder / "layout.toml").read_text(encoding="utf-8").splitlines()
    text = "\n".join(each for each in lines if not each.startswith("rules"))
    (folder / "layout.toml").write_text(text.replace("[station]", "[station]\nrules = 'own.toml'"), "utf-8")
    book = (BOOKS / "ner.toml").read_text(encoding="utf-8").replace("wait_by_day = 60", "wait_by_day = 77")
    (folder / "own.toml").write_text(book, encoding="utf-8")
    drill = find_drill(str(min((folder / "drills").glob("*.toml"))))
    Duty.begin_drill(office, drill, "exam").run_until(60_000)
    shutil.rmtree(folder)
    station = Duty.resume(office, office.interrupted()).shift.station
    assert (station.id, station.text, station.book) == ("mine", drill.station.text, drill.station.book)
    assert station.book.at_a_red_signal.wait_by_day == 77


@pytest.mark.parametrize("name", ["katra:fail-S6", "nilgaon:surprise-3"])
def test_the_replay_shows_what_the_panel_showed(office, name):
    drill, seen = find_drill(name), {}
    duty = Duty.begin_drill(office, drill, "exam")
    duty.shift.watchers.append(lambda: seen.update({duty.shift.now: plain(duty.shift.panel())}))
    recording = office.recording(work(duty, models_commands(drill)).finish())
    assert len(seen) > 50
    for ms, view in list(seen.items())[::3]:
        assert plain(recording.panel_at(ms, drill.station)) == view


def test_a_train_is_recorded_from_one_neighbour_to_the_other(office):
    recording = office.recording(by_the_book(office, find_drill("katra:fail-S6")).finish())
    ((_, places),) = recording.trains
    ends = sorted(each["km"] for each in tomllib.loads(katra().text)["neighbours"].values())
    assert sorted([places[0][1], places[-1][1]]) == pytest.approx(ends, abs=0.7)


@pytest.mark.parametrize(
    ("stored", "word"), [(b"x", "damaged"), (zlib.compress(json.dumps({"version": 99}).encode()), "newer")]
)
def test_a_recording_that_cannot_be_read_says_why(stored, word):
    with pytest.raises(BadInput, match=word):
        Recording.unpack(stored)


def test_trying_again_stops_short_of_the_act_at_that_moment(office):
    commands = models_commands(first())
    result = by_the_book(office, first()).finish()
    again = Duty.again_from(office, result, commands[4][0])
    assert again.shift.now == commands[4][0]
    assert office.interrupted().commands == office.shift_of(result).commands[:4]
    assert again.history
    attempt = office.attempt(work(again, commands[4:]).finish())
    assert (attempt.score, attempt.helps) == (100, ("again",))


def test_trying_again_keeps_the_help_given_before_then(office):
    duty = Duty.begin_drill(office, first(), "practice")
    duty.run_until(1000)
    duty.note_help("hint")
    duty.run_until(9000)
    duty.note_help("model")
    result = duty.finish()
    assert office.attempt(Duty.again_from(office, result, 5000).finish()).helps == ("hint", "again")
    assert office.attempt(Duty.again_from(office, result, 0).finish()).helps == ()
    assert Duty.again_from(office, result, 10**9).shift.now == 9000


def test_trying_again_writes_on_its_own_register_entries(office):
    duty = Duty.begin(office, katra(), "", STARTED)
    work(
        duty,
        [(0, c.Enter("failures", None, {"gear": "S6"})), (9, c.Enter("failures", "1", {"remarks": "x"}))],
    )
    again = Duty.again_from(office, duty.finish(), 99)
    assert [(each.shift, each.values["remarks"]) for each in office.entries("failures")] == [
        (duty.clerk.shift, "x"),
        (again.clerk.shift, "x"),
    ]


def test_a_shift_that_now_runs_differently_is_not_tried_again(office, monkeypatch):
    result = by_the_book(office, first()).finish()
    stored = office.shift_of(result)
    monkeypatch.setattr(office, "shift_of", lambda _: replace(stored, events=stored.events[1:]))
    assert Duty.again_from(office, result, stored.commands[-1][0]) is None
    assert office.interrupted() is None


def test_a_stored_text_keeps_both_languages():
    text = say("{a} {b} {c}", a=Name("Katra", "कटरा"), b=say("{n}", n=1.5), c="{x}")
    assert unpacked(json.loads(json.dumps(packed(text)))) == text


@pytest.mark.parametrize("name", ["", "  ", "x" * 61, " TRAINEE  a"])
def test_a_name_that_is_empty_too_long_or_taken_is_refused(office, name):
    office.add_trainee("Trainee A")
    other = office.add_trainee("B")
    for change in (office.add_trainee, lambda name: office.rename_trainee(other.id, name)):
        with pytest.raises(BadInput):
            change(name)
    office.rename_trainee(other.id, "b")
    assert [each.name for each in office.trainees()] == ["b", "Trainee A"]
