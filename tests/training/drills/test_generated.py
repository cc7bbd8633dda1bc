import re

import pytest

from app.layout.reader import load_station, shipped_layouts
from app.railway.faults import failable_gear
from app.training.audit.trials import work_drill
from app.training.drills.catalogue import drills_of, find_drill
from app.training.grading import demonstrate, grade
from tests.layout.sketches import KATRA, WAYSIDE, changed

# Other names, the instruments at the other ends, and sections three times as long.
FAR_FLUNG = changed(
    re.sub(r"\bS(\d+)\b", r"S10\1", KATRA).replace("tikri", "west").replace("ayodhya", "east"),
    ('12.65, block = "ufsbi"', '1, block = "daido"'),
    ('37.65, block = "daido"', '70, block = "ufsbi"'),
)


@pytest.mark.parametrize("layout", shipped_layouts())
def test_every_piece_of_gear_has_a_drill(layout):
    ids = [each.id for each in drills_of(layout)]
    assert len(ids) == len(set(ids))
    assert set(ids) > {f"{layout}:fail-{gear}" for gear in failable_gear(load_station(layout))}


@pytest.mark.parametrize(
    "name", ["katra:fail-C3", "katra:fail-25", "nilgaon:fail-U12", "nilgaon:fail-KS7", "tarakund:fail-D1T"]
)
def test_the_model_scores_100_and_doing_nothing_fails(name):
    drill = find_drill(name)
    assert work_drill(drill) == []
    assert not grade(drill, []).passed


@pytest.mark.parametrize(
    ("gear", "form"), [("S14", "T/369(3b)"), ("28", "T/369(3b)"), ("26BT", "T/369(3b)"), ("S11", "T/D 1425")]
)
def test_a_train_is_brought_up_against_the_failure(gear, form):
    assert set(demonstrate(find_drill(f"katra:fail-{gear}")).result.forms) - {"T/1410"} == {form}


@pytest.mark.parametrize(
    ("text", "gear"),
    [(FAR_FLUNG, "S1012"), (FAR_FLUNG, "21BT"), (WAYSIDE, "AD"), (WAYSIDE, "1")],
    ids=["home", "track", "advanced", "point"],
)
def test_a_users_own_station_with_no_timetable(tmp_path, text, gear):
    path = tmp_path / "my yard.toml"
    path.write_text(text, encoding="utf-8")
    assert work_drill(find_drill(f"{path}:fail-{gear}")) == []


def test_a_seed_fixes_the_surprise():
    first, again, other = (find_drill(f"katra:surprise-{seed}") for seed in (7, 7, 8))
    assert (first.services, first.triggers) == (again.services, again.triggers)
    assert first.services != other.services
