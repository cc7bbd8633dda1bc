import pytest

from app.office.duty import Duty
from app.office.office import Office
from app.office.shift_log import log_of
from tests.office.older import first_release, retimed, reworded, rewrite, worked_today


def goes_on(data):
    """Whether the unfinished shift resumes, and whether the last result can be tried again from its end."""
    with Office(data) as office:
        stored, result = office.interrupted(), office.history(office.trainees()[0].id)[-1]
        return bool(Duty.resume(office, stored)), bool(Duty.again_from(office, result.id, result.left_at))


def with_a_field_fewer(time, event):
    return time, {name: value for name, value in event.items() if name not in ("speed", "subject")}


def with_a_field_more(time, event):
    return time, event | {"since_dropped": 1}


def with_another_aspect(time, event):
    return time, event | ({"aspect": "dark"} if "aspect" in event else {})


@pytest.mark.parametrize(
    ("change", "same"),
    [
        (reworded, True),
        (with_a_field_fewer, True),
        (with_a_field_more, True),
        (retimed, False),
        (with_another_aspect, False),
    ],
)
def test_a_shift_goes_on_only_if_the_same_things_happen(tmp_path, change, same):
    assert goes_on(rewrite(worked_today(tmp_path), change)) == (same, same)


def test_wording_makes_no_difference_to_the_first_release_and_timing_does(tmp_path):
    as_kept = goes_on(first_release(tmp_path / "kept"))
    assert goes_on(rewrite(first_release(tmp_path / "reworded"), reworded)) == as_kept
    assert goes_on(rewrite(first_release(tmp_path / "retimed"), retimed)) == (False, False)


def test_the_log_is_read_from_the_record_alone(tmp_path):
    with Office(rewrite(first_release(tmp_path), reworded)) as office:
        stored = office.shift_of(office.history(office.trainees()[0].id)[0].id)
    told = [str(each.text) for each in log_of(stored)]
    assert "Heard: “In other words, this.”" in told
    assert told.index("14235 arrived.") < told.index("S6 did not clear.") < told.index("14235 passed S6.")
