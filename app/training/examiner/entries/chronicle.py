"""When things really happened, for holding an entry or a message against afterwards."""

from collections import defaultdict, deque
from dataclasses import dataclass

from app.base.events import Event, FormIssued, Spoken, TrainDetained, TrainMoved
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor

REMEMBERED = 500  # of each kind, so that a month's shift does not slow down
TELLS_OF_A_FAILURE = (
    Topic.REPORT,
    Topic.MENTION,
    Topic.DISCONNECTED,
    Topic.DISABLED,
    Topic.DEFECTIVE,
    Topic.RESET,
    Topic.SUSPEND,
    Topic.SUSPEND_INSTRUMENT,
)


@dataclass(frozen=True)
class Word:
    time: int
    party: Party
    gear: str  # none, if he only tried, or was the one to be told: either may be entered


@dataclass(frozen=True)
class Stand:
    train: str
    signal: str
    since: int
    until: int
    at_on: bool  # the signal had still not cleared


class Chronicle(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self.told: deque[Word] = deque(maxlen=REMEMBERED)
        self.forms: deque[tuple[int, FormIssued]] = deque(maxlen=REMEMBERED)
        self.offered: dict[str, int] = {}  # when a neighbour last had each train waiting
        self.moves: dict[str, deque[int]] = defaultdict(lambda: deque(maxlen=REMEMBERED))
        self._stands: deque[Stand] = deque(maxlen=REMEMBERED)

    def hear(self, event: Event) -> None:
        facts, now = self.facts, self.facts.shift.now
        match event:
            case Spoken(party, False, _, topic, gear) if topic in TELLS_OF_A_FAILURE:
                is_dead = facts.faults.has(str(party), "communication") or (
                    party is Staff.CONTROL and facts.is_cut_off
                )
                self.told.append(Word(now, party, "" if is_dead else gear))
            case Spoken(AtStation() as party, True, _, Topic.SECTION_FAILED):
                self.told.append(Word(now, party, ""))
            case FormIssued():
                self.forms.append((now, event))
            case TrainDetained(train, signal, seconds):
                at_on = facts.railway.interlocking.signals.aspects.get(SignalId(signal)) in AT_ON
                self._stands.append(Stand(train, signal, now - seconds * 1000, now, at_on))
            case TrainMoved(train):
                self.moves[train].append(now)
        if isinstance(event, Spoken):
            self.offered |= dict.fromkeys(facts.trains_offered(), now)
            if event.subject in facts.journeys or event.subject in self.offered:
                self.moves[event.subject].append(now)

    @property
    def trains(self) -> set[str]:
        """All that have run, or are booked to."""
        return {*self.moves, *self.offered, *(each.train for each in self.facts.railway.workings())}

    def stands(self, since: int, until: int) -> list[Stand]:
        """At signals, at any time between those two, with those that are still going on."""
        going_on = (
            Stand(train, str(stop.place), each.standing.since, self.facts.shift.now, at_on=True)
            for train, each in self.facts.journeys.items()
            if (stop := each.standing_at) and stop.why in ("signal", "overrun")
        )
        return [each for each in (*self._stands, *going_on) if each.until >= since and each.since <= until]
