"""The Signal Failure Register: every failure is entered, truly, and closed on the memo."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import partial
from typing import ClassVar

from app.base.events import Event, FaultChanged, MaintainerArrived, MemoGiven, SignalChanged
from app.base.sheet_reader import squeezed
from app.base.talk.parties import AtStation, Party, Staff
from app.base.text import Text, Value, say
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.layout.writing.entries import subjects_in
from app.layout.writing.items import authorities_in, detained_in, told_in
from app.layout.writing.tokens import says_none
from app.layout.writing.wordings import POST, is_nil
from app.railway.faults import FAULTS
from app.rules.natures import NATURES
from app.rules.register_list import FAILURES, MAINTAINER, NIL, authority_item, detained_item, told_item
from app.rules.registers import LEEWAY, Register
from app.rules.requirements.failures import (
    FAILURE_ENTERED,
    FAILURE_ENTRY_CLOSED,
    FAILURE_ENTRY_TRUE,
    MAINTAINER_WRITES_HIS_OWN,
    RESTORED_ONLY_ON_MEMO,
    RIGHT_GEAR_ENTERED,
)
from app.rules.requirements.requirement import Requirement
from app.shift.paperwork import gear_behind
from app.training.examiner.duties.failures import Failure, Watching
from app.training.examiner.entries.chronicle import Chronicle, Stand
from app.training.examiner.entries.keeping import (
    SIGNED,
    TO_WRITE,
    Cell,
    Check,
    Keeping,
    Line,
    Wrong,
    never_happened,
    should_be,
)
from app.training.examiner.entries.natures import SEEN_AS, is_untrue
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Owed
from forms.catalogue import all_forms

TO_REPORT = 720_000  # milliseconds in which he may still have been finding out what had failed
AFTERMATH = 1_800_000  # after the memo, in which a train may still be worked on paper
HELD = 120_000  # a shorter stand may be called no detention
SLOW_RUNNING = 10  # minutes that a train may lose besides its stands, on paper or called on
HIS_WORDS = ("cause", "repair", "maintainer_signature")


@dataclass(eq=False)
class Case:
    """One failure of one piece of gear, from its true beginning."""

    gear: str
    began: int
    natures: list[str] = field(default_factory=list)
    shown: Failure | None = None
    arrived: int | None = None
    memo: MemoGiven | None = None
    ended: int | None = None

    @property
    def showed(self) -> int:
        return self.shown.showed if self.shown else self.began


class RegisterEntries(Keeping):
    FOLLOWS = (SignalChanged,)
    KEPT: ClassVar[Mapping[str, Requirement]] = {FAILURES.name: FAILURE_ENTRY_TRUE}
    NEEDED: ClassVar[Mapping[str, tuple[str, ...]]] = {FAILURES.name: ("gear", "nature", "told")}

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._desk, self._chronicle = facts.shared(Watching), facts.shared(Chronicle)
        self._cases: dict[str, Case] = {}  # the latest of each piece of gear
        self._case_of: dict[Line, Case] = {}
        self._entered: dict[tuple[Case, str], Line] = {}  # under its own gear, or a signal that it keeps on
        self._went_back: dict[str, int] = {}
        self._off: set[str] = set()

    def checks(self, register: Register) -> dict[str, Check]:
        of_a_case: dict[str, Callable[[Case, Line, Cell], Wrong | None]] = {
            "failed": self._failed,
            "nature": self._nature,
            "told": self._told,
            "arrived": self._arrived,
            "cause": partial(self._from_the_memo, "cause"),
            "repair": partial(self._from_the_memo, "repair"),
            "restored": self._restored,
            "detained": self._detained,
            "authorities": self._authorities,
            "maintainer_signature": self._his_signature,
        }

        def checked(column: str, line: Line, cell: Cell) -> Wrong | None:
            return of_a_case[column](self._case_of[line], line, cell) if line in self._case_of else None

        own: dict[str, Check] = {column: partial(checked, column) for column in of_a_case}
        return super().checks(register) | own | {"gear": self._gear}

    def hear(self, event: Event) -> None:
        now = self.facts.shift.now
        match event:
            case FaultChanged(gear, str(how)):
                if gear not in self._cases or self._cases[gear].ended is not None:
                    self._cases[gear] = Case(gear, now)
                self._cases[gear].natures += SEEN_AS[how]
            case FaultChanged(gear, None) if gear in self._cases and gear not in self.facts.faults.present:
                if not self._cases[gear].shown:  # nobody knew of it, or it was only disconnected
                    self._cases[gear].ended = now
            case MaintainerArrived(gear):
                for case in self._attended(gear):
                    case.arrived = now if case.arrived is None else case.arrived
            case MemoGiven(gear) if gear in self._cases and not self._cases[gear].memo:
                self._cases[gear].memo, self._cases[gear].ended = event, now
            case SignalChanged(signal, aspect) if aspect not in AT_ON:
                self._off.add(signal)
            case SignalChanged(signal) if signal in self._off:
                self._off.remove(signal)
                self._went_back[signal] = now
        self._follow_the_desk()
        super().hear(event)

    def _follow_the_desk(self) -> None:
        for gear, failure in self._desk.failures.items():
            if gear in self._cases and failure.memo is None:
                self._cases[gear].shown = failure

    def _behind(self, gear: str) -> list[Case]:
        """Its own failure, and then those that keep it at on."""
        routes, now = self.facts.station.routes_from.get(SignalId(gear), ()), self.facts.shift.now
        ahead = [each.ahead.id for each in routes if each.ahead]
        causes = [
            *(each for each in self._causes(gear) if self._keeps_signals_on(each)),
            *(
                self._cases[each]
                for each in ahead
                if each in self._cases and "lamp" in self._cases[each].natures
            ),
        ]
        own = [self._cases[gear]] if gear in self._cases else []
        return own + [each for each in causes if now - (each.ended or now) <= AFTERMATH]

    def _causes(self, signal: str) -> list[Case]:
        station = self.facts.station
        sections = (
            each.neighbour for each in station.routes_from.get(SignalId(signal), ()) if each.neighbour
        )
        return [
            self._cases[each]
            for each in (*gear_behind(station, SignalId(signal)), *sections)
            if each in self._cases
        ]

    @staticmethod
    def _keeps_signals_on(case: Case) -> bool:
        return not {"bulb", "button", "telephone", "sub_route"}.issuperset(case.natures)

    def _attended(self, gear: str) -> list[Case]:
        return [each for each in self._behind(gear) if each.ended is None]

    def written(self, line: Line, values: Mapping[str, str]) -> None:
        if "gear" in values or "remarks" in values:
            self._take_up(line)
        if (case := self._case_of.get(line)) is None or case.ended is not None:
            return
        his = [*HIS_WORDS, *(["arrived"] if case.arrived is None else [])]
        if forged := [each for each in his if values.get(each) and not is_nil(values[each])]:
            done = say(
                "You filled in “{column}” for {gear} before the maintainer had done so.",
                column=FAILURES.column(forged[-1]).heading,
                gear=line.subject,
            )
            should = say("He writes his own columns, and signs when the gear is right.")
            self.find(MAINTAINER_WRITES_HIS_OWN, done, should, about=(line, "early"))
        if values.get("restored"):
            done = say("You entered {gear} as restored before the maintainer's memo.", gear=line.subject)
            should = say("Only his written memo restores it.")
            self.find(RESTORED_ONLY_ON_MEMO, done, should, about=(line, "early"))

    def _named(self, line: Line) -> list[str]:
        named = subjects_in(FAILURES, line.text("gear"), self.facts.station, self._cases)
        return list(dict.fromkeys([line.subject, *named]))

    def _take_up(self, line: Line) -> None:
        """Finds the failure that the entry is of."""
        known = self._case_of.pop(line, None)
        was_entered = [key for key, each in self._entered.items() if each is line]
        for key in was_entered:
            del self._entered[key]
        for gear in [] if line.is_withdrawn else self._named(line):
            cases = [known] if known and (known, gear) in was_entered else self._behind(gear)
            if cases:
                self._case_of.setdefault(line, cases[0])
                self._entered.setdefault((cases[0], gear), line)

    def to_try(self, line: Line, values: Mapping[str, str]) -> Iterable[str]:
        """A "Nil" that was true when the entry was opened must still be so when it is signed."""
        return [*super().to_try(line, values), *(["detained"] if SIGNED in values else [])]

    def _gear(self, line: Line, cell: Cell) -> Wrong | None:
        if line not in self._case_of:
            self._take_up(line)
        signals, case = self.facts.yard.signals, self._case_of.get(line)
        if case and line not in self._entered.values():
            return never_happened(say("The one failure of {gear} is entered twice.", gear=line.subject))
        named = self._named(line)
        # Gear of another kind may only be saying where it is.
        alike = [each for each in named if each == named[0] or {each, named[0]} <= signals.keys()]
        sound = [each for each in alike if not (self._behind(each) or self._is_out_of_use(each))]
        if not sound:
            return None
        done = say("You entered a failure of “{gear}”, which had not failed.", gear=sound[0])
        meant = case or next(self._unentered(), None)
        if meant is None:
            return never_happened(done, RIGHT_GEAR_ENTERED)
        return Wrong(should_be(meant.gear).should, done, RIGHT_GEAR_ENTERED, (meant, "entered"))

    def _is_out_of_use(self, gear: str) -> bool:
        journey = self.facts.journeys.get(gear)
        return self._desk.is_to_blame(gear) or bool(journey and journey.train.disabled)

    def _failed(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        told = (each.time for each in self._chronicle.told if each.gear in (case.gear, line.subject))
        found_out = [each for each in told if 0 <= each - case.showed <= TO_REPORT][:1]
        if line.subject != case.gear or not case.shown:  # it showed when he came to use it
            found_out.append(cell.at)
        return self.time_of(cell, case.showed, case.began, *found_out)

    def _natures(self, case: Case, line: Line) -> list[str]:
        natures = [*(["on"] if line.subject != case.gear else []), *case.natures]
        return natures + (["went_back"] if self._went_back.get(line.subject, -1) >= case.began else [])

    def _nature(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        natures = self._natures(case, line)
        return should_be(NATURES[natures[0]]) if is_nil(cell.text) or is_untrue(cell.text, natures) else None

    def _told(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        words = [each for each in self._chronicle.told if each.time >= case.began]
        first: dict[Party, int] = {}
        for word in words:
            if word.gear in (case.gear, line.subject):
                first.setdefault(word.party, word.time)
        truth = (told_item(self._name(party), self.clock(time)) for party, time in first.items())
        wrong, written = should_be(_items(truth)), told_in(cell.text, self.facts.station)
        day = self.facts.shift.scene.time_at(cell.at).date()
        for each in written:
            for party in each.parties:
                times = [word.time for word in words if word.party == party]
                meant = [datetime.combine(day + timedelta(n), each.at) for n in (-1, 0, 1) if each.at]
                if not times or (meant and not any(self.is_near(a, b) for a in meant for b in times)):
                    return replace(wrong, about=("told", case.gear, party))
        nobody = is_nil(cell.text) or POST.said_by(cell.text) & {"hand", "outsider"}
        return wrong if first and nobody and not any(each.parties for each in written) else None

    def _name(self, party: Party) -> Value:
        if isinstance(party, AtStation):
            return self.facts.yard.neighbours[party.neighbour].name
        return say("Control") if party is Staff.CONTROL else say("Maintainer")

    def _arrived(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        return (
            self.time_of(cell, case.arrived) if case.arrived is not None and case.arrived <= cell.at else None
        )

    @staticmethod
    def _is_after_the_end(case: Case, cell: Cell) -> bool:
        """What was written before it has been marked already."""
        return case.ended is not None and case.ended <= cell.at

    def _from_the_memo(self, column: str, case: Case, line: Line, cell: Cell) -> Wrong | None:
        if not (case.memo and self._is_after_the_end(case, cell)):
            return None
        truth, written = getattr(case.memo, column), squeezed(cell.text)
        if written in squeezed(str(truth)):
            return None
        anothers = (squeezed(str(getattr(each, column))) for each in FAULTS.values())
        is_wrong = is_nil(cell.text) or written in anothers or is_untrue(cell.text, case.natures)
        return should_be(truth) if is_wrong else None

    def _his_signature(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        posts = POST.said_by(cell.text)
        is_anothers = posts and posts.isdisjoint(("maintainer", "department"))
        return should_be(MAINTAINER) if is_anothers and self._is_after_the_end(case, cell) else None

    def _restored(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        if case.ended is None or case.ended > cell.at:
            return None
        wrong = self.time_of_end(cell, case.ended)
        return wrong and replace(wrong, about=(line, "closed"))

    def _detained(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        now, chronicle = self.facts.shift.now, self._chronicle
        stands = chronicle.stands(case.began, now if case.ended is None else case.ended)
        blamed = Counter[str]()
        for stand in stands:
            if self._is_to_blame(case, stand):
                blamed[stand.train] += stand.until - max(stand.since, case.began)
        held = {train: time for train, time in blamed.items() if time >= HELD}
        wrong = should_be(_items(detained_item(train, time // 1000) for train, time in held.items()))
        written = detained_in(cell.text, chronicle.trains)
        if not written:
            return wrong if held and says_none(cell.text) else None
        leeway = LEEWAY.total_seconds() / 60
        for train, minutes in written.items():
            stood = [(each.until - each.since) / 60_000 for each in stands if each.train == train]
            on_paper = any(form.handed_to == train and at >= case.began for at, form in chronicle.forms)
            if train in blamed:
                least, most = min(blamed[train] / 60_000, max(stood)), sum(stood) + SLOW_RUNNING
            elif stood or on_paper:
                least, most = 0, sum(stood) + SLOW_RUNNING
            elif chronicle.offered.get(train, -1) >= case.began:  # it may have waited at the next station
                least, most = 0, (now - case.began) / 60_000
            else:
                return wrong
            if minutes is not None and not least - leeway <= minutes <= most + leeway:
                return wrong
        return None

    def _is_to_blame(self, case: Case, stand: Stand) -> bool:
        is_cause = stand.signal == case.gear or (stand.at_on and case in self._causes(stand.signal))
        return is_cause and self._keeps_signals_on(case)

    def _authorities(self, case: Case, line: Line, cell: Cell) -> Wrong | None:
        until = self.facts.shift.now if case.ended is None else case.ended + AFTERMATH
        issued = [each for at, each in self._chronicle.forms if case.began <= at <= until]
        truth = [
            each
            for each in issued
            if case.gear in (*each.signals, *each.concerns) and each.values.get("loco_pilot")
        ]
        wrong = should_be(_items(authority_item(each.form, each.handed_to) for each in truth))
        written = authorities_in(cell.text, [each.name for each in all_forms()], self._chronicle.trains)
        for each in written:
            trains = {form.handed_to for form in issued if form.form in each.forms}
            if not trains or not trains.issuperset(each.trains):
                return wrong
        return wrong if truth and not written and says_none(cell.text) else None

    def _unentered(self) -> Iterator[Case]:
        return (
            each for each in self._cases.values() if each.shown and (each, each.gear) not in self._entered
        )

    def owed(self) -> Iterator[Owed]:
        self._desk.look()
        self._follow_the_desk()
        yield from super().owed()
        for case in self._unentered():
            done = say("The failure of {gear} was not entered.", gear=case.gear)
            should = say("Every failure goes in the Signal Failure Register.")
            yield Owed(case, TO_WRITE, FAILURE_ENTERED, done, should, about=(case, "entered"))
        for (case, gear), line in self._entered.items():
            if case.memo and gear == case.gear and not (line.text("restored") and line.text(SIGNED)):
                done = say("The entry for {gear} was left open.", gear=gear)
                should = say("After the memo, enter the time restored and sign.")
                yield Owed(line, 720, FAILURE_ENTRY_CLOSED, done, should, about=(line, "closed"))


def _items(items: Iterable[Text]) -> Value:
    joined: Text | None = None
    for item in items:
        joined = item if joined is None else say("{first}; {second}", first=joined, second=item)
    return joined or NIL
