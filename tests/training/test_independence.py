"""The examiner and the model check each other only so long as neither leans on the other."""

import ast
from pathlib import Path

import pytest

import app.training
from app.base.events import FaultChanged
from app.shift.commands import Fail
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from tests.training.trainee import COURSE

ROOT = Path(app.training.__file__).parent
# Of the railway's modules, those that hold only views, wordings, or what follows from the layout.
MODEL_MAY_IMPORT = {
    "app.railway.block_view": {
        "BlockView",
        "DaidoView",
        "InstrumentView",
        "LockAndBlockView",
        "SectionView",
        "SlotView",
        "UfsbiView",
    },
    "app.railway.trains.stock": {"ENGINE"},
    "app.railway.staff.telephone": {"NEXT_NUMBER"},
    "app.railway.staff.site": {"IS_CLEAR", "WILL_NOT_GO"},
    "app.railway.authority": {"needs_hand_signal"},
    "app.interlocking.signals": {"AT_ON"},
}
THE_TRUTH = {
    "railway",
    "outdoors",
    "faults",
    "traffic",
    "journeys",
    "interlocking",
    "examiner",
    "drill",
    "FaultChanged",
}


def nodes(package):
    files = list((ROOT / package).rglob("*.py"))
    assert files
    return [node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))]


def imported(package):
    found = set()
    for node in nodes(package):
        if isinstance(node, ast.ImportFrom):
            found |= {("." * node.level + (node.module or ""), each.name) for each in node.names}
        elif isinstance(node, ast.Import):
            found |= {(each.name, "") for each in node.names}
    return found


@pytest.mark.parametrize("package", ["model", "examiner"])
def test_neither_imports_any_other_part_of_training(package):
    names = {f"{module}.{name}" for module, name in imported(package)}
    ours = {each for each in names if each.startswith(("app.training", "."))}
    assert ours and all(each.startswith(f"app.training.{package}.") for each in ours)


def test_the_model_imports_nothing_that_holds_the_railways_state():
    engine = {each for each in imported("model") if each[0].startswith(("app.railway", "app.interlocking"))}
    assert {
        (module, name) for module, name in engine if name not in MODEL_MAY_IMPORT.get(module, ())
    } == set()


def test_the_model_names_no_way_to_the_truth():
    names = {getattr(node, key, None) for node in nodes("model") for key in ("attr", "id", "name")}
    assert names & THE_TRUTH == set()


def test_a_fault_that_never_shows_changes_nothing_that_the_model_does():
    def script(*faults):
        exercise = Exercise(COURSE["first-reception"], instructed=True)
        for gear in faults:
            exercise.give(Fail(gear))
        master = ModelMaster(exercise)
        master.work_until(exercise.ends)
        assert sum(isinstance(each.event, FaultChanged) for each in master.log) == len(faults)
        return [command for _, command in master.given]

    assert script("S9", "S13", "SH17") == script()
