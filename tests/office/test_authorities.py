"""Each form is stored, and noted on the register entry of the failure that called for it."""

import pytest

from app.layout.reader import load_station
from app.office.duty import Duty
from app.shift.play import play
from app.shift.script import parse_script
from tests.desk_script import STARTED

AHEAD = {"nilgaon": "to_station=Motigarh", "tarakund": "to_station=Devgarhi"}


@pytest.mark.parametrize("reported", [True, False])
@pytest.mark.parametrize(
    ("layout", "fault", "form", "written"),
    [
        ("nilgaon", "S7B", "T/369(3b)", "signal=S7"),
        ("nilgaon", "motigarh", "T/D 912", "{ahead} signal=S3 private_number=12"),
        ("nilgaon", "motigarh", "T/B 912", "{ahead} signal=S3"),
        ("nilgaon", "train 2", "T/C 912", "signal=S3 obstruction_km=122 clear_to=Nilgaon"),
        ("tarakund", "S3", "T/D 912", "{ahead} signal=S3 private_number=12"),
        ("tarakund", "U11", "T/A 912", "{ahead} signal=U11"),
        ("tarakund", "D3T", "T/A 912", "{ahead} signal=U11"),
        ("tarakund", "devgarhi", "T/C 1425", "{ahead} private_number=12"),
        ("tarakund", "devgarhi", "T/A 1425", "other_station=Devgarhi"),
        ("tarakund", "devgarhi", "T/B 1425", "other_station=Devgarhi"),
        ("tarakund", "devgarhi", "T/B 602", "{ahead}"),
    ],
)
def test_a_form_is_linked_to_its_failure(office, layout, fault, form, written, reported):
    station, gear = load_station(layout), fault.split()[-1]
    rear, ahead = station.yard.neighbours
    script = f"""key in
        arrange train 1 from {rear} stop
        press S1 L2
        wait 600
        arrange train 2 from {ahead} stop
        fail {fault}
        {f"call maintainer report {gear}" if reported and gear == fault else ""}
        enter failures gear={gear}
        enter failures gear=S8
        issue {form} to 1 train=1 station_master=SM {written.format(ahead=AHEAD[layout])}"""
    duty = Duty.begin(office, station, "", STARTED)
    assert list(play(parse_script(script, "script", station), duty.shift, duty.give)) == []
    assert [(name, values["serial"]) for name, values in office.issued_forms()] == [(form, "1")]
    failure, another = office.entries("failures")
    assert failure.values["authorities"] == f"{form} No. 1, train 1"
    assert not another.values.get("authorities")
