import subprocess
import sys
from datetime import datetime
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.base.events import CommandRefused, EntryWritten, FormIssued, SignalFailedToClear
from app.base.text import Name, say
from app.office.office import Office
from tests.office.duty import MINUTE, Duty, authority, record

ROOT = Path(__file__).parents[2]


def test_a_shift_is_there_after_reopening(tmp_path):
    refused = CommandRefused("press S6", say("No line clear from {station}.", station=Name("Tikri", "टिकरी")))
    with Office(tmp_path) as office:
        assert office.last_shift("katra") is None
        duty = Duty(office)
        duty.clerk.command(0, "key in")
        duty.at(1, refused, authority("S6")).at(2)
    with Office(tmp_path) as office:
        stored = office.last_shift("katra")
        assert stored.record == record()
        assert stored.commands == [(0, "key in")]
        form = authority("S6").as_json() | {"concerns": [], "signals": ["S6"], "number": 0}
        assert stored.events == [(MINUTE, refused.as_json()), (MINUTE, form)]
        assert stored.reached == 2 * MINUTE
        office.resume(stored).command(3 * MINUTE, "key out")
        stored = office.last_shift("katra")
        assert (stored.commands[1], stored.reached) == ((3 * MINUTE, "key out"), 3 * MINUTE)


def test_the_last_shift_is_the_stations_last_begun(office):
    earlier_by_the_clock = record(started=datetime(2020, 1, 1))
    for each in (record(), earlier_by_the_clock, record("jarati")):
        office.begin(each)
    assert office.last_shift("katra").record == earlier_by_the_clock


def test_forms_in_and_out_of_a_shift_share_one_run_of_serials(office, duty):
    assert office.next_serial("t 369 (3B)") == 1
    assert office.issue_form("t369(3b)", {"Serial_No": "50", "train": "04217"}) == {
        "serial": "1",
        "train": "04217",
    }
    duty.at(1, authority("S6"))
    assert office.issued_forms() == [
        ("T/369(3b)", {"serial": "1", "train": "04217"}),
        ("T/369(3b)", {"serial": "2", "train": "14235", "signal": "S6"}),
    ]
    assert office.next_serial("T/369(3b)") == 3


def test_events_and_their_paperwork_are_stored_together_or_not_at_all(office, duty):
    written = EntryWritten("failures", None, {"gear": "S6"})
    with pytest.raises(BadInput, match="no form 'T/0'"):
        duty.at(1, SignalFailedToClear("S6"), written, authority("S6"), FormIssued("T/0", "14235", {}))
    stored = office.last_shift("katra")
    assert (stored.events, stored.reached) == ([], 0)
    assert (office.entries("failures"), office.issued_forms(), duty.clerk.suggestions("S6")) == ([], [], {})


def test_what_was_acknowledged_survives_a_sudden_end(tmp_path):
    program = (
        "import os, sys, pathlib; from app.office.office import Office; from tests.office.duty import *;"
        "duty = Duty(Office(pathlib.Path(sys.argv[1]))); duty.enter(gear='S6'); duty.at(1, authority('S6'));"
        "os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", program, str(tmp_path)], cwd=ROOT, check=True)
    with Office(tmp_path) as office:
        assert office.entry("failures", 1).values["authorities"] == "T/369(3b) No. 1, train 14235"
        assert office.next_serial("T/369(3b)") == 2


def test_damaged_records_are_bad_input(tmp_path):
    (tmp_path / "records.sqlite3").write_bytes(b"not a database" * 50)
    with pytest.raises(BadInput, match=r"records\.sqlite3 are damaged"):
        Office(tmp_path)


def test_the_default_is_the_users_data_folder(tmp_path, monkeypatch):
    monkeypatch.setattr("app.office.folder.user_data_path", lambda name, appauthor: tmp_path / name)
    Office(None).close()
    assert (tmp_path / "stationmaster" / "records.sqlite3").is_file()


def test_the_light_modules_stay_light():
    program = (
        "import sys, app.office.folder, app.office.records, app.office.sheets, app.rules.registers;"
        "print(*{'sqlalchemy', 'openpyxl', 'PySide6'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).strip() == b""
