"""A sample of what `python -m app.training.audit` tries in full."""

import pytest

from app.layout.drafting.templates import Template
from app.shift.commands import Command
from app.shift.script import line_of
from app.training.audit.trials import take_over, work_day, work_drill
from app.training.drills.catalogue import find_drill
from app.training.grading import grade
from tests.training.trainee import COURSE, hand_to_the_model, sit, steps, up_to


@pytest.mark.parametrize("name", COURSE)
def test_his_saved_script_scores_100(name):
    assert [each.text for each in grade(COURSE[name], steps(name)).findings] == []


@pytest.mark.parametrize("name", ["katra:surprise-3", "tarakund:surprise-2"])
def test_a_surprise_shift(name):
    assert work_drill(find_drill(name)) == []


def test_however_slow_he_is_he_does_not_keep_the_neighbour_holding_pb2():
    assert work_drill(COURSE["lock-and-block"], pace=30_000) == []


def test_he_enters_the_test_of_the_points_once_and_only_when_it_is_over():
    lines = [line_of(step) for _, step in steps("stuck-off") if isinstance(step, Command)]
    (entry,) = (n for n, line in enumerate(lines) if line.startswith("enter diary"))
    assert "press 28 WWN" in lines[:entry] and "press 28 WWN" not in lines[entry:]


@pytest.mark.parametrize("layout", ["katra", "jarati", "nilgaon", "tarakund"])
def test_a_spell_of_the_timetable(layout):
    assert work_day(layout, seed=1, hours=1) == []


@pytest.mark.parametrize("name", ["crossing", "point-detection", "both-ends"])
@pytest.mark.parametrize("share", [0.3, 0.6])
def test_he_takes_over_a_drill_that_is_half_done(name, share):
    script = steps(name)
    assert take_over(COURSE[name], script[: int(len(script) * share)]) == []


@pytest.mark.parametrize(
    ("name", "line", "muddle"),
    [
        ("first-reception", "press S12", "press S12 L3A; wait 10; key out"),
        ("first-reception", "press S12", "call pointsman clamp 24; wait 100; press CH2 GBN"),
        ("despatch", "bell ayodhya 3", "wait 900"),
    ],
)
def test_he_takes_over_from_a_trainee_who_has_gone_wrong(name, line, muddle):
    exercise, _ = sit(name, up_to(name, line) + muddle)
    findings = hand_to_the_model(exercise).findings
    assert [each.text for each in findings if each.grade not in ("lapse", "delay")] == []


def test_he_refuses_line_clear_while_a_vehicle_stands_inside_the_home_signal():
    exercise, _ = sit("first-reception", "occupy 12T")
    result = hand_to_the_model(exercise)
    assert [each.grade for each in result.findings] == ["unworked"]


@pytest.mark.parametrize("track", ["12T", "11AT", "24AT", "L1T", "2AT"])
def test_he_reports_a_fused_bulb(track):
    exercise, _ = sit("first-reception", f"fail {track} bulb")
    findings = hand_to_the_model(exercise).findings
    assert [each.text for each in findings] == []
    assert exercise.railway.outdoors.faults.present == {}


def test_the_block_axle_counter_fails_under_a_train():
    exercise, _ = sit("first-reception", up_to("first-reception", "call gate 22") + "fail tikri")
    assert [each.text for each in hand_to_the_model(exercise).findings] == []


def test_he_reports_a_light_engine_only_once_it_is_out_of_the_section():
    exercise, _ = sit("first-reception", "key in; arrange train 7 from ayodhya through engine")
    assert [each.text for each in hand_to_the_model(exercise).findings] == []


@pytest.mark.parametrize(("rules", "gear"), [("scr", "west"), ("ner", "S3"), ("ner", "N3")])
def test_he_works_automatic_double_line_with_no_points_on_the_main_under_either_book(tmp_path, rules, gear):
    text = Template(double=True, block="automatic").text().replace('"scr"', f'"{rules}"')
    (tmp_path / "layout.toml").write_text(text, encoding="utf-8")
    assert work_drill(find_drill(f"{tmp_path}:fail-{gear}")) == []


@pytest.mark.parametrize("written", ["", "signal=S2"])
def test_he_begins_again_a_shunt_whose_order_was_too_short(written):
    order = f"issue T/806 to BCN41 train=BCN41 moves=Shunt station_master=SM {written}"
    muddle = f"{order}; wait 40; call pilot BCN41 draw-out; wait 10; press S8 AY; wait 400"
    exercise, _ = sit("block-back", up_to("block-back", "call ayodhya block-back") + muddle)
    findings = hand_to_the_model(exercise).findings
    assert ["behind the shunt signal" in each.text for each in findings if each.grade != "delay"] == [True]
