"""Keeps a layout, a drill and a database of this release, for later releases to open.

python -m tests.office.release
"""

import json
import shutil
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from app.layout.reader import find_layout, first_layout, load_station
from app.office.duty import Duty
from app.office.office import Office
from app.rules.register_list import REGISTERS
from app.training.drills.reader import read_drill
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster
from app.version import __version__
from db.store import FILE_NAME

FIXTURES = Path(__file__).parents[1] / "fixtures"


def contents(folder, office):
    """What a user would miss. A later release may add to it, but must give all of this back."""
    station, drill = load_station(str(folder / "station")), read_drill(folder / "station/drills/drill.toml")
    results = [each for trainee in office.trainees() for each in office.history(trainee.id)]
    unfinished = office.interrupted()
    found = {
        "routes": {name: route.all_points for name, route in station.routes.items()},
        "drill": [
            drill.title.en,
            drill.title.hi,
            [each.train for each in drill.services],
            len(drill.triggers),
        ],
        "trainees": [each.name for each in office.trainees()],
        "results": [
            {
                "score": each.score,
                "rules": [finding.rule for finding in each.findings],
                "commands": len(office.shift_of(each.id).commands),
                "events": len(office.shift_of(each.id).events),
                "runs": [train for train, _ in office.recording(each.id).trains],
            }
            for each in results
        ],
        "unfinished": [unfinished.reached, unfinished.commands],
        "forms": office.issued_forms(),
        "entries": {
            name: {
                each.serial: {
                    column: [text, each.cells[column].struck] for column, text in each.values.items()
                }
                for each in office.entries(name)
            }
            for name in REGISTERS
        },
    }
    return json.loads(json.dumps(found))


def make(folder):
    shutil.rmtree(folder, ignore_errors=True)
    shipped, station = find_layout(first_layout()).parent, folder / "station"
    shutil.copytree(shipped, station, ignore=shutil.ignore_patterns("drills"))
    (station / "drills").mkdir()
    shutil.copyfile(next(shipped.glob("drills/*failed-starter.toml")), station / "drills/drill.toml")
    # Named so that no path of this computer goes into the records.
    drill = replace(read_drill(station / "drills/drill.toml"), id="station:drill", layout="station")
    master = ModelMaster(exercise := Exercise(drill))
    master.work_until(exercise.ends)
    with TemporaryDirectory() as data, Office(Path(data)) as office:
        trainee = office.add_trainee("आशा <b>=1+1").id
        # One drill done well, one given up half way, and one interrupted.
        for share, finishes in ((1, True), (2, True), (3, False)):
            duty = Duty.begin_drill(office, drill, "practice", trainee)
            for moment, command in master.given[: len(master.given) // share]:
                duty.run_until(moment)
                duty.give(command)
            if finishes:
                duty.finish()
        office.back_up(folder / FILE_NAME)
        text = json.dumps(contents(folder, office), ensure_ascii=False)
    (folder / "contents.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    make(FIXTURES / __version__)
