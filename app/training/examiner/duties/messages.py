"""Whatever he tells another person is held against the truth: they cannot see for themselves."""

from collections.abc import Callable
from dataclasses import dataclass

from app.base.events import BellRung, Event, FaultChanged, MemoGiven, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import LineId, NeighbourId, SignalId
from app.rules.bells import ENTERING, NO_TAIL_LAMP
from app.rules.requirements.block_working import MESSAGE_TRUE, SECTION_NOT_CALLED_FREE
from app.rules.requirements.failures import ONLY_REAL_FAILURES_REPORTED, RESTORED_ONLY_ON_MEMO
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.works import LINE_BLOCK_REMOVED
from app.training.examiner.duties.talk import one_message
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor


@dataclass(frozen=True)
class Untrue:
    truth: Text
    requirement: Requirement = MESSAGE_TRUE


class Messages(Monitor):
    FOLLOWS = (BellRung,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._seen: set[str] = set()
        self._started: set[str] = set()  # from a line of the station, and not brought to a stand since
        self._gone: dict[str, str] = {}  # to which neighbour
        self._no_tail: set[str] = set()
        self._silent: set[str] = set()
        self._stranded: set[str] = set()
        self._failed: set[str] = set()
        self._repaired: set[str] = set()
        self._asked_for: set[str] = set()  # lines and points that have been wanted for work
        self._he_rang: set[tuple[str, str]] = set()
        self.checks: dict[Topic, Callable[[Party, str], Untrue | None]] = {
            Topic.DEPARTED: self._departed,
            Topic.ARRIVED: self._arrived,
            Topic.CANCEL_LINE_CLEAR: self._cancelled,
            Topic.NO_TAIL_LAMP: self._tail_lamp,
            Topic.NO_ALL_RIGHT: self._all_right,
            Topic.OVERDUE: self._overdue,
            Topic.DISABLED: self._disabled,
            Topic.RELIEF: self._disabled,
            Topic.PUSH_BACK: self._cannot_go_on,
            Topic.BLOCK: self._blocked,
            Topic.UNBLOCK: self._unblocked,
            Topic.DISCONNECTED: self._disconnected,
            Topic.REPORT: self._reported_again,
            Topic.RIGHTED: self._righted,
            Topic.RESET: self._reset,
            Topic.RESUME_INSTRUMENT: self._resumed,
        }

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(party, False, words, topic, subject) if topic in self.checks:
                self._look()
                if untrue := self.checks[topic](party, subject):
                    line = party.neighbour if isinstance(party, AtStation) else None
                    done = say("You said: “{words}”", words=words)
                    self.find(untrue.requirement, done, untrue.truth, line, one_message(self.facts, event))
            case Spoken(_, True, _, Topic.LINE_BLOCK | Topic.DISCONNECTION, subject):
                self._asked_for.add(subject)
            case BellRung(name, code, True):
                self._he_rang.add((name, code))
            case BellRung(name, code, False) if (name, code) not in self._he_rang:
                self._check_bell(NeighbourId(name), code)
            case TrainMoved():
                self._look()
                self._moved(event)
            case FaultChanged(gear, str()):
                self._failed.add(gear)
                self._repaired.discard(gear)
            case MemoGiven(gear):
                self._repaired.add(gear)

    def _look(self) -> None:
        for name, journey in self.facts.journeys.items():
            train = journey.train
            self._seen.add(name)
            if not train.has_tail_lamp:
                self._no_tail.add(name)
            if not train.gives_all_right:
                self._silent.add(name)
            if train.disabled or train.wrecked or train.has_parted or not train.has_engine:
                self._stranded.add(name)

    def _moved(self, event: TrainMoved) -> None:
        yard, train = self.facts.yard, event.train
        journey, signal = self.facts.journeys.get(train), yard.signals.get(SignalId(event.place))
        from_a_line = bool(signal and signal.rear and signal.rear.track in yard.line_of)
        if event.step == "left":
            self._gone[train] = event.place
        if event.step in ("entered", "arrived", "left"):
            self._started.discard(train)
        elif event.step != "stopped" and from_a_line and journey and not journey.train.is_shunting:
            self._started.add(train)
        if event.step == "entered":
            self._gone.pop(train, None)
            self._he_rang = {each for each in self._he_rang if each[0] == event.place or each[1] != ENTERING}

    def _has_left_for(self, train: str, neighbour: str) -> bool:
        if (journey := self.facts.journeys.get(train)) is None:
            return self._gone.get(train) == neighbour
        is_out = self.facts.yard.section_of.get(journey.train.head_tile) == neighbour
        return journey.facing == neighbour and (is_out or train in self._started)

    def _check_bell(self, neighbour: NeighbourId, code: str) -> None:
        """His own codes are only repeated. Ours say something."""
        facts = self.facts
        self._look()
        if code == ENTERING and not any(self._has_left_for(each, neighbour) for each in facts.journeys):
            truth = say("No train had left for his station.")
        elif code == NO_TAIL_LAMP and not self._no_tail:
            truth = say("No train had passed without its tail lamp.")
        else:
            return
        name = facts.yard.neighbours[neighbour].name
        done = say("You rang {code} to {station}.", code=code, station=name)
        ours = next((train for train, each in facts.journeys.items() if each.facing == neighbour), "")
        self.find(MESSAGE_TRUE, done, truth, neighbour, ("departure", ours) if code == ENTERING else None)

    def _departed(self, party: Party, train: str) -> Untrue | None:
        if self._has_left_for(train, str(party)):
            return None
        return Untrue(say("{train} had not left for his station. Tell him as it goes.", train=train))

    def _arrived(self, party: Party, train: str) -> Untrue | None:
        """One that is still in the section is a matter for those who watch it being closed."""
        facts, neighbour = self.facts, NeighbourId(str(party))
        journey = facts.journeys.get(train)
        if train in self._seen and (journey is None or journey.train.working.origin == neighbour):
            return None
        coming = [each for each in facts.in_section(neighbour) if each.facing != neighbour]
        if journey and journey.train.working.origin != neighbour and not coming:
            return None  # it may have been pushed back; if not, it is only the wrong train
        truth = say("{train} had not come from his station. Tell him when it is in, complete.", train=train)
        is_in_use = coming or facts.railway.neighbours[neighbour].agreement.accepted
        return Untrue(truth, SECTION_NOT_CALLED_FREE if is_in_use else MESSAGE_TRUE)

    def _cancelled(self, party: Party, _: str) -> Untrue | None:
        facts, neighbour = self.facts, NeighbourId(str(party))
        agreed, trains = facts.railway.neighbours[neighbour].agreement, facts.in_section(neighbour)
        is_unused = agreed.accepted or (
            agreed.granted is not None and not self._is_in(agreed.granted, neighbour)
        )
        if is_unused or not trains or facts.working(neighbour).system == "automatic":
            return None
        truth = say("{train} had already entered the section on it.", train=trains[0].train.number)
        return Untrue(truth, SECTION_NOT_CALLED_FREE)

    def _is_in(self, train: str, neighbour: NeighbourId) -> bool:
        return any(each.train.number == train for each in self.facts.in_section(neighbour))

    def _tail_lamp(self, _: Party, train: str) -> Untrue | None:
        return None if train in self._no_tail else Untrue(say("{train} had its tail lamp.", train=train))

    def _all_right(self, _: Party, train: str) -> Untrue | None:
        return (
            None
            if train in self._silent
            else Untrue(say("Nothing was amiss with the crew of {train}.", train=train))
        )

    def _overdue(self, _: Party, train: str) -> Untrue | None:
        journey = self.facts.journeys.get(train)
        due = journey.expected_at if journey else None
        if train in self._stranded or (due is not None and self.facts.shift.now > due):
            return None
        return Untrue(say("{train} was not overdue.", train=train))

    def _disabled(self, _: Party, train: str) -> Untrue | None:
        return None if train in self._stranded else Untrue(say("{train} was not disabled.", train=train))

    def _cannot_go_on(self, party: Party, train: str) -> Untrue | None:
        journey = self.facts.journeys.get(train)
        if isinstance(party, AtStation) and journey and self.facts.all_is_well:
            return Untrue(say("Nothing kept {train} from going on.", train=train))
        return None

    def _blocked(self, _: Party, line: str) -> Untrue | None:
        facts = self.facts
        tracks = facts.yard.lines[LineId(line)].tracks
        if line in self._asked_for or any(map(facts.outdoors.reads_occupied, tracks)):
            return None
        return Untrue(say("No block was wanted on line {line}.", line=line))

    def _unblocked(self, party: Party, line: str) -> Untrue | None:
        if self.facts.railway.works.line_blocks.get(LineId(line)) == "at_work":
            truth = say("The engineers were still on line {line}. Wait for word that it is fit.", line=line)
            return Untrue(truth, SECTION_NOT_CALLED_FREE.under(LINE_BLOCK_REMOVED))
        return self._blocked(party, line)

    def _disconnected(self, _: Party, point: str) -> Untrue | None:
        if point in self._asked_for:
            return None
        return Untrue(say("The maintainer had given no notice for point {point}.", point=point))

    def _reported_again(self, party: Party, gear: str) -> Untrue | None:
        """The others may be hearing of it late."""
        is_sound = gear in self._repaired & self._failed and not self.facts.is_kept_at_on(SignalId(gear))
        if party is Staff.MAINTAINER and is_sound:
            return Untrue(say("{gear} had been put right.", gear=gear), ONLY_REAL_FAILURES_REPORTED)
        return None

    def _righted(self, _: Party, signal: str) -> Untrue | None:
        if signal in self._failed or self.facts.lately_failed:
            return None
        return Untrue(say("{gear} had not failed.", gear=signal))

    def _reset(self, party: Party, _: str) -> Untrue | None:
        if str(party) in self._failed or self.facts.lately_failed:
            return None
        return Untrue(say("The axle counter had not failed."))

    def _resumed(self, party: Party, _: str) -> Untrue | None:
        if self.facts.faults.has(str(party), "instrument", "cable"):
            return Untrue(say("Only his written memo restores it."), RESTORED_ONLY_ON_MEMO)
        return None
