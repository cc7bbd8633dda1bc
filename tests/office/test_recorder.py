from app.office import recorder
from app.office.recording import Recording
from app.training.drills.catalogue import find_drill
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster


def recorded(monkeypatch, packed_after):
    monkeypatch.setattr(recorder, "PACKED_AFTER", packed_after)
    exercise = Exercise(find_drill("katra:crossing"))
    watching = recorder.Recorder(exercise)
    ModelMaster(exercise).work_until(exercise.ends)
    return Recording.unpack(watching.recording().pack())


def test_packing_on_the_way_changes_nothing(monkeypatch):
    whole = recorded(monkeypatch, 10**9)
    assert len(whole.trains) == 2 and recorded(monkeypatch, 1) == whole
