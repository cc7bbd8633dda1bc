"""What this shift has written in its registers. Each writing is read here, once, for all who need it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from app.base.events import EntryWritten
from app.layout.writing.entries import subjects_in
from app.railway.railway import Railway
from app.railway.staff.maintainer import Maintainer
from app.rules.register_list import REGISTERS
from app.rules.registers import REFERENCE, Register


@dataclass
class _Line:
    subject: str = ""
    values: dict[str, str] = field(default_factory=dict)


class Books:
    def __init__(self, railway: Railway, maintainer: Maintainer) -> None:
        self._railway, self._maintainer = railway, maintainer
        self._lines: dict[str, list[_Line]] = defaultdict(list)

    def write(self, name: str, entry: str | None, values: Mapping[str, str]) -> EntryWritten:
        register, lines = REGISTERS[name], self._lines[name]
        if entry is None:
            lines.append(_Line())
        place = len(lines) if entry is None else self.place_of(name, entry)
        line = lines[place - 1] if place else _Line()
        line.values |= values
        if register.subject and register.subject in values:
            line.subject = self.subject_of(register, values[register.subject])
        return EntryWritten(name, entry, values, line.subject, place)

    def subject_of(self, register: Register, text: str) -> str:
        """The station's own name for it; or else the words as they stand."""
        railway = self._railway
        if text in railway.traffic.journeys and railway.traffic.journeys[text].train.disabled:
            return text  # though a signal may have the same number
        likely = {
            *railway.outdoors.faults.present,
            *self._maintainer.jobs,
            *(each.subject for each in self._lines[register.name] if not each.values.get("sm_signature")),
            *(name for name, reading in railway.interlocking.counters.readings.items() if reading),
        }
        return next(iter(subjects_in(register, text, railway.scene.station, likely)), text)

    def place_of(self, name: str, entry: str) -> int:
        """Which of this shift's entries is meant, counting from 1; 0 for none of them."""
        register, lines, entry = REGISTERS[name], self._lines[name], entry.strip()
        newest_first = list(enumerate(lines, 1))[::-1]
        serial = REFERENCE.fullmatch(entry)
        if register.by_desk:
            return 0  # the desk's own entries lie between his, and are not counted here
        if serial and serial["place"]:
            return int(serial["place"]) if int(serial["place"]) <= len(lines) else 0
        if literal := [at for at, each in newest_first if each.subject.casefold() == entry.casefold()]:
            return literal[0]
        if serial and 0 < int(serial["serial"]) <= len(lines):
            return int(serial["serial"])
        subject = "" if serial and serial["no"] else self.subject_of(register, entry).casefold()
        meant = [at for at, each in newest_first if subject and each.subject.casefold() == subject]
        # Release 0.1.0 stored only the serial number, which runs on from earlier shifts.
        unsigned = [at for at, each in newest_first if serial and not each.values.get("sm_signature")]
        return next(iter(meant + unsigned), 0)
