"""What a train must be given, and what must be seen of it, as it goes by."""

from collections.abc import Iterator, Mapping

from app.base.events import BellRung, Event, FormIssued, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import NeighbourId, RouteId, SignalId
from app.railway.authority import cautions
from app.rules.authorities import CAUTION_ORDER, FOREWARNING, NIL_CAUTION, OVERDUE_AFTER
from app.rules.bells import NO_TAIL_LAMP
from app.training.examiner.findings import Grade
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import section_entered

KM_OUT = 0.1


class AllRightSignals(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._running_through: set[str] = set()
        self._to_warn: dict[NeighbourId, str] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case TrainMoved(train, "passed", signal) if bench.yard.signals[SignalId(signal)].kind == "home":
                if not bench.is_automatic(bench.journeys[train].train.working.origin):
                    self._running_through.add(train)
            case TrainMoved(train, "stopped" | "left"):
                self._running_through.discard(train)
            case TrainMoved(train) if section_entered(bench, event) and train in self._running_through:
                if not bench.has_said("site", "watch", train):
                    done = say("{train} ran through with nobody watching it.", train=train)
                    # It may have left part of itself in the section, and he would never know.
                    grade: Grade = "lapse" if bench.journeys[train].train.has_tail_lamp else "unsafe"
                    self.find(
                        grade,
                        "SWR 6.7.2",
                        done,
                        say("Go out, exchange all-right signals, and see its tail."),
                    )
            case Spoken("site", True, _, "no-tail-lamp", train):
                self._to_warn = {
                    name: train for name in bench.yard.neighbours if not bench.is_automatic(name)
                }
            case BellRung(neighbour, code, False) if code == NO_TAIL_LAMP:
                self._to_warn.pop(NeighbourId(neighbour), None)
            case Spoken(party, False, _, "no-tail-lamp"):
                self._to_warn.pop(NeighbourId(party), None)

    def owed(self) -> Iterator[Owed]:
        for name, train in self._to_warn.items():
            station = self.bench.yard.neighbours[name].name
            done = say(
                "{station} was not warned that {train} had no tail lamp.", station=station, train=train
            )
            should = say("Warn both ends at once: part of it may be in the section.")
            yield Owed((name, train), 120, "serious", "SWR 6.5", done, should)


class CautionOrders(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._held: dict[str, list[tuple[float, float, float]]] = {}
        self._forewarned: dict[str, Mapping[str, str]] = {}  # each train's T/369(1)
        self._messages: dict[
            str, tuple[int, Spoken]
        ] = {}  # each neighbour's word of his home signal, and when
        self._signalled: dict[str, int] = {}  # when a route toward each last stop signal was last called

    def _check_words(self, train: str, values: Mapping[str, str]) -> None:
        bench = self.bench
        ahead, between = bench.ahead_of(bench.journeys[train]), values.get("between", "").casefold()
        others = (each.name for each in bench.yard.neighbours.values() if each.id != ahead)
        elsewhere = any(word and word.casefold() in between for each in others for word in (each.en, each.hi))
        if elsewhere or not any(name.startswith("reason") for name in values):
            done = say("T/409 for {train} names the wrong section, or gives no reason.", train=train)
            self.find("lapse", "SWR 6.6.3", done, say("It states the km, the reason and the speed."))

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case FormIssued(form, train, values) if form == CAUTION_ORDER and values.get("loco_pilot"):
                self._held.setdefault(train, []).extend(cautions(values))
                self._check_words(train, values)
            case FormIssued(form, train, values) if form == FOREWARNING and values.get("loco_pilot"):
                self._forewarned[train] = values
                if bench.ahead_of(bench.journeys[train]) not in bench.railway.works.forewarnings:
                    done = say("You gave {train} {form}.", train=train, form=form)
                    self.find(
                        "serious", "GR 3.69", done, say("It is given only on word from the station ahead.")
                    )
            case Spoken(party, True, _, "home-defective"):
                self._messages[party] = bench.shift.now, event
            case RouteChanged(route, "called"):
                self._signalled[bench.station.routes[RouteId(route)].exit] = bench.shift.now
            case TrainMoved(train, _, signal) if name := section_entered(bench, event):
                held, site = self._held.pop(train, []), bench.railway.works.restrictions.get(name)
                # A train whose starter was already off could not be stopped for it.
                signalled = self._signalled.pop(signal, bench.shift.now)
                self._check_forewarned(name, train, signalled)
                self._check_nil_order(name, train)
                if site is None or site.since > signalled:
                    return
                covering = (
                    speed for first, last, speed in held if first - KM_OUT <= site.km <= last + KM_OUT
                )
                if not any(speed <= site.speed for speed in covering):
                    done = say("{train} entered the section with no right caution order.", train=train)
                    should = say(
                        "Give it T/409: {speed} km/h at km {km}.", speed=site.speed, km=f"{site.km:g}"
                    )
                    self.find("unsafe", "SWR 6.6.3", done, should)

    def _check_nil_order(self, name: NeighbourId, train: str) -> None:
        bench = self.bench
        wanted = bench.station.settings.notice_station and not bench.is_automatic(name)
        if wanted and bench.holding.get(train, set()).isdisjoint((CAUTION_ORDER, NIL_CAUTION)):
            done = say("{train} left a notice station with no caution order.", train=train)
            self.find("serious", "SWR 6.6.3", done, say("With no restriction, it needs T/A 409 to say so."))

    def _check_forewarned(self, name: NeighbourId, train: str, signalled: int) -> None:
        written = self._forewarned.pop(train, {})
        if name not in self.bench.railway.works.forewarnings or self._messages[name][0] > signalled:
            return
        said = self._messages[name][1].text.values
        right = {"signal": said["signal"], "line": said["line"], "private_number": said["number"]}
        if any(written.get(blank, "").upper() != str(value) for blank, value in right.items()):
            done = say("{train} left with no right T/369(1).", train=train)
            self.find(
                "serious", "GR 3.69", done, say("He said: “{words}”", words=self._messages[name][1].text)
            )


class OverdueTrains(Monitor):
    def owed(self) -> Iterator[Owed]:
        bench = self.bench
        for train, journey in bench.journeys.items():
            if not (journey.is_unheard and journey.train.has_engine):
                continue
            name, late = (
                bench.yard.section_of[journey.train.head_tile],
                bench.shift.now - (journey.expected_at or 0),
            )
            if late < 1000 * OVERDUE_AFTER[journey.train.working.carries_passengers]:
                continue
            station = bench.yard.neighbours[name].name
            duties = {
                ("pointsman", "search"): say(
                    "{train} was overdue, and nobody was sent to find it.", train=train
                ),
                (name, "overdue"): say(
                    "{station} was not told that {train} was overdue.", station=station, train=train
                ),
                ("control", "overdue"): say("Control was not told that {train} was overdue.", train=train),
            }
            should = say("After 10 minutes, or 20 for a goods train, both ends must find out why.")
            for (party, topic), done in duties.items():
                if not bench.has_said(party, topic, train):
                    yield Owed((train, party), 300, "serious", "GR 6.04", done, should)
