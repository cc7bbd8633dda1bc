"""A crank handle, the relay room's key, and detonators: each is entered going out, and signed back."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar

from app.base.events import CrankHandleChanged, Event, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import listed, say
from app.layout.buttons import CRANK_COUNTER
from app.layout.writing.items import trains_in
from app.layout.writing.wordings import POST, is_nil
from app.rules.authorities import DETONATORS_ISSUED
from app.rules.register_list import (
    CRANK_HANDLES,
    DETONATORS,
    FOG_SIGNALMEN,
    MAINTAINER,
    NIL,
    REGISTERS,
    RELAY_ROOM,
)
from app.rules.registers import Register
from app.rules.requirements.registers import (
    CRANK_HANDLE_ENTERED,
    DETONATORS_ENTERED,
    ENTRY_BEFORE_RELAY_ROOM_KEY,
    RELAY_ROOM_KEY_ENTERED,
    RELAY_ROOM_KEY_GIVEN,
    RELAY_ROOM_KEY_TO_SIGNAL_STAFF,
    RETURN_ENTERED_ONLY_WHEN_BACK,
)
from app.rules.requirements.requirement import Requirement
from app.training.examiner.entries.keeping import (
    TO_WRITE,
    Cell,
    Check,
    Keeping,
    Line,
    Wrong,
    never_happened,
    should_be,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Owed


@dataclass(eq=False)
class Loan:
    register: str
    handle: str
    out: int
    reading: int  # of the crank handles' counter
    back: int | None = None
    line: Line | None = None
    used: int = 0
    trains: list[str] = field(default_factory=list)  # that passed over the detonators


class Loans(Keeping):
    KEPT: ClassVar[Mapping[str, Requirement]] = {
        CRANK_HANDLES.name: CRANK_HANDLE_ENTERED,
        RELAY_ROOM.name: RELAY_ROOM_KEY_ENTERED,
        DETONATORS.name: DETONATORS_ENTERED,
    }
    NEEDED: ClassVar[Mapping[str, tuple[str, ...]]] = {
        CRANK_HANDLES.name: ("handle", "reason"),
        RELAY_ROOM.name: ("given_to", "reason"),
        DETONATORS.name: ("given_to", "issued"),
    }

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._loans: list[Loan] = []
        self._open: list[Line] = []

    def checks(self, register: Register) -> dict[str, Check]:
        return super().checks(register) | {
            "time": self._time,
            "handle": self._handle,
            "given_to": self._given_to,
            "reading": self._reading,
            "reason": self._reason,
            "issued": lambda _, cell: self.figure(cell, DETONATORS_ISSUED),
            "used": self._used,
            "trains": self._trains,
            "returned": self._returned,
        }

    def hear(self, event: Event) -> None:
        if loan := self._out(DETONATORS.name):
            works = self.facts.railway.works
            loan.used, loan.trains = works.detonators_used, list(works.over_detonators)
        match event:
            case CrankHandleChanged(handle, "released"):
                self._lend(CRANK_HANDLES.name, handle)
            case CrankHandleChanged(handle, "in"):
                self._take_back(CRANK_HANDLES.name, handle)
            case Spoken(Staff.MAINTAINER, True, _, Topic.KEY):
                if (loan := self._lend(RELAY_ROOM.name)).line is None:
                    done = say("You gave out the relay room's key before entering it.")
                    self.find(ENTRY_BEFORE_RELAY_ROOM_KEY, done, say("The entry comes first."), about=loan)
            case Spoken(Staff.MAINTAINER, True, _, Topic.KEY_BACK):
                self._take_back(RELAY_ROOM.name)
            case Spoken(Staff.POINTSMAN, True, _, Topic.FOG_SIGNALMEN):
                self._lend(DETONATORS.name)
            case Spoken(Staff.POINTSMAN, True, _, Topic.RECALL):
                self._take_back(DETONATORS.name)
        super().hear(event)

    def _out(self, register: str, handle: str = "") -> Loan | None:
        out = (each for each in self._loans if each.back is None)
        return next((each for each in out if (each.register, each.handle) == (register, handle)), None)

    def _lend(self, register: str, handle: str = "") -> Loan:
        if (loan := self._out(register, handle)) is None:
            reading = self.facts.railway.interlocking.counters.readings.get(CRANK_COUNTER, 0)
            loan = Loan(register, handle, self.facts.shift.now, reading)
            waiting = (each for each in self._open if not each.text("returned") and _fits(each, loan))
            loan.line = next(waiting, None)
            self._loans.append(loan)
        return loan

    def _take_back(self, register: str, handle: str = "") -> None:
        if loan := self._out(register, handle):
            loan.back = self.facts.shift.now

    def _of(self, line: Line) -> list[Loan]:
        """A handle may go out again before its entry is closed."""
        return [each for each in self._loans if each.line is line]

    def written(self, line: Line, values: Mapping[str, str]) -> None:
        for loan in self._loans:
            if loan.line in (None, line):
                loan.line = line if _fits(line, loan) else None
        self._open = [each for each in self._open if each is not line]
        if not (line.is_withdrawn or line.register.is_closed({c: line.text(c) for c in line.cells})):
            self._open.append(line)
        loans, register = self._of(line), line.register
        is_out = any(each.back is None for each in loans) or (not loans and self._is_asked_for(line))
        if values.get("returned") and is_out:
            done = say(
                "{register}: you entered a time of return for what was still out.", register=register.title
            )
            broken = RETURN_ENTERED_ONLY_WHEN_BACK.under(self.KEPT[register.name])
            self.find(broken, done, say("Write it when it is back."), about=(line, "closed"))

    def _is_asked_for(self, line: Line) -> bool:
        works = self.facts.railway.works
        if line.register is DETONATORS:
            return self.facts.shift.scene.weather.fog
        return line.register is RELAY_ROOM and works.relay_room == "asked"

    def _nothing_went_out(self, line: Line) -> Wrong | None:
        if self._of(line) or self._is_asked_for(line):
            return None
        done = say("{register}: you entered what never went out.", register=line.register.title)
        return never_happened(done)

    def _handle(self, line: Line, cell: Cell) -> Wrong | None:
        unentered = [each for each in self._loans if each.line is None and each.handle]
        if unentered and not self._of(line):
            return replace(should_be(unentered[0].handle), about=unentered[0])
        return self._nothing_went_out(line)

    def _given_to(self, line: Line, cell: Cell) -> Wrong | None:
        if wrong := self._nothing_went_out(line):
            return wrong
        posts = POST.said_by(cell.text)
        if line.register is DETONATORS:
            is_wrong = is_nil(cell.text) or (posts and posts.isdisjoint(("fog", "hand")))
            return should_be(FOG_SIGNALMEN) if is_wrong else None
        if "maintainer" in posts or not (posts - {"department"} or is_nil(cell.text)):
            return None
        done = say("The register shows the relay room's key as given to “{who}”.", who=cell.text)
        return Wrong(should_be(MAINTAINER).should, done, RELAY_ROOM_KEY_TO_SIGNAL_STAFF)

    def _time(self, line: Line, cell: Cell) -> Wrong | None:
        loans = self._of(line)
        opened = min(each.at for each in line.cells.values())
        return self.time_of(cell, loans[0].out if loans else opened, opened)

    def _reading(self, line: Line, cell: Cell) -> Wrong | None:
        """He may note it just before the release, or after another handle's."""
        loans = self._of(line)
        if not loans:
            return None
        since = (each.reading for each in self._loans if loans[0].out <= each.out <= cell.at)
        return self.figure(cell, loans[0].reading, *since, loans[0].reading - (cell.at <= loans[0].out))

    def _reason(self, line: Line, cell: Cell) -> Wrong | None:
        failure = ("failure", "emergency") if self.facts.lately_failed else ()
        if line.register is RELAY_ROOM:
            return self.reason(cell, "maintenance", *failure)
        return self.reason(cell, "cranking", *(failure or ("maintenance",)))

    def _used(self, line: Line, cell: Cell) -> Wrong | None:
        loans = self._of(line)
        return self.figure(cell, sum(each.used for each in loans)) if loans else None

    def _trains(self, line: Line, cell: Cell) -> Wrong | None:
        truth = [train for each in self._of(line) for train in each.trains]
        written = trains_in(cell.text, [*truth, *(each.train for each in self.facts.railway.workings())])
        is_wrong = set(written) != set(truth) and (written or is_nil(cell.text))
        return should_be(listed(truth) or NIL) if is_wrong else None

    def _returned(self, line: Line, cell: Cell) -> Wrong | None:
        loans = self._of(line)
        if not loans or (back := loans[-1].back) is None or back > cell.at:
            return None
        wrong = self.time_of_end(cell, back)
        return wrong and replace(wrong, about=(line, "closed"))

    def owed(self) -> Iterator[Owed]:
        yield from super().owed()
        if self.facts.railway.works.relay_room == "asked":
            done = say("The maintainer did not get the relay room's key.")
            yield Owed("key", TO_WRITE, RELAY_ROOM_KEY_GIVEN, done, say("Enter it, and give it to him."))
        for loan in self._loans:
            if loan.line is None:
                done = say(
                    "{register}: what went out was not entered.", register=REGISTERS[loan.register].title
                )
                should = say("Enter it each time.")
                yield Owed(loan, TO_WRITE, self.KEPT[loan.register], done, should, about=loan)
        for line in self._open:
            loans, register = self._of(line), line.register
            is_over = all(each.back is not None for each in loans) and (loans or not self._is_asked_for(line))
            if is_over and not self.is_false(line):
                done = say("{register}: an entry was left open.", register=register.title)
                should = say("Enter the time returned, and sign.")
                yield Owed(line, TO_WRITE, self.KEPT[register.name], done, should, about=(line, "closed"))


def _fits(line: Line, loan: Loan) -> bool:
    return line.register.name == loan.register and loan.handle in ("", line.subject) and not line.is_withdrawn
