"""The block bells, and telling the station ahead of each departure."""

from collections.abc import Iterator

from app.base.events import BellRung, BlockChanged, Event, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import NeighbourId
from app.rules.bells import ATTENTION, ENTERING
from app.rules.summaries import BLOCK_MANUAL
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import section_entered

AN_ANSWER_COMES_WITHIN = 20_000
HE_STAYS_FOR = 600_000  # at the instrument, once his attention has been called


class Bells(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._ours: dict[tuple[str, str], int] = {}
        self._his: dict[tuple[str, str], int] = {}  # when he rang each code that is still unacknowledged
        self._to_ring: set[str] = set()
        self._to_tell: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        now = self.bench.shift.now
        match event:
            case BellRung(neighbour, code, True):
                ours = self._ours.get((neighbour, code))
                if ours is None or now - ours > AN_ANSWER_COMES_WITHIN:
                    self._his.setdefault((neighbour, code), now)
            case BellRung(neighbour, code, False):
                self._ours[neighbour, code] = now  # he answers even an acknowledgement, if it is late
                if self._his.pop((neighbour, code), None) is None and code == ENTERING:
                    self._to_ring.discard(neighbour)
            case BlockChanged(neighbour, "going: on line"):
                trains = self.bench.in_section(NeighbourId(neighbour), outward_only=True)
                self._to_tell |= {each.train.number: neighbour for each in trains}
                if trains and self.bench.is_rung_by_hand(neighbour):
                    self._to_ring.add(neighbour)
            case TrainMoved(train) if (ahead := section_entered(self.bench, event)) and (
                # A relief engine changes nothing on the instrument, which already shows a train.
                (self.bench.is_suspended(ahead) or self._is_relief(train))
                and not (self.bench.is_automatic(ahead) or self.bench.is_cut_off)
            ):
                self._to_tell[train] = ahead
            case Spoken(neighbour, True, _, "section-failed", "instrument"):
                self._his = {key: at for key, at in self._his.items() if key[0] != neighbour}
                self._to_ring.discard(neighbour)
            case Spoken(neighbour, True, _, "line-clear-noted"):
                if (
                    now - self._his.get((neighbour, ATTENTION), now)
                    <= self.bench.station.settings.reply * 1000
                ):
                    self._his.pop((neighbour, ATTENTION), None)  # his reminder crossed our answer
            case Spoken(neighbour, False, _, "ask-line-clear"):
                self._check_attention_called(NeighbourId(neighbour))
            case Spoken(incoming=False, topic="departed"):
                self._to_tell.pop(event.subject, None)

    def _is_relief(self, train: str) -> bool:
        order = self.bench.journeys[train].driver.order if train in self.bench.journeys else None
        return order is not None and order.kind == "relief"

    def _check_attention_called(self, name: NeighbourId) -> None:
        rang, instrument = self._ours.get((name, ATTENTION)), self.bench.outdoors.instruments[name]
        if self.bench.is_rung_by_hand(name) and (rang is None or self.bench.shift.now - rang > HE_STAYS_FOR):
            done = say("You asked {station} without calling attention.", station=instrument.neighbour.name)
            self.find("lapse", "GR 14.05", done, say("Give one beat before you take up the telephone."))

    def owed(self) -> Iterator[Owed]:
        neighbours = self.bench.yard.neighbours
        for (name, code), at in self._his.items():
            done = say(
                "You did not acknowledge the bell of {station}.", station=neighbours[NeighbourId(name)].name
            )
            yield Owed(
                (name, code, at),
                85,
                "lapse",
                "GR 14.05",
                done,
                say("Repeat each code: this was {code}.", code=code),
            )
        for name in sorted(self._to_ring):
            done = say(
                "You did not ring the train into the {station} section.",
                station=neighbours[NeighbourId(name)].name,
            )
            yield Owed(name, 240, "lapse", "GR 14.05", done, say("Give three beats as it enters."))
        for train, name in self._to_tell.items():
            done = say(
                "You did not tell {station} that {train} had left.",
                station=neighbours[NeighbourId(name)].name,
                train=train,
            )
            yield Owed(train, 240, "lapse", BLOCK_MANUAL, done, say("Telephone each departure."))
