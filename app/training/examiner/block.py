"""Line clear, the bells, and closing the block section."""

from collections.abc import Iterator

from app.base.events import BellRung, BlockChanged, Event, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import NeighbourId, RouteId
from app.railway.block.daido import Daido
from app.railway.block.instrument import Instrument
from app.railway.block.lock_and_block import LockAndBlock
from app.rules.authorities import OPENING, REAR, RELIEFS, SHUNTING_ORDER
from app.rules.bells import ATTENTION, ENTERING, OUT_OF_SECTION
from app.rules.summaries import BLOCK_MANUAL
from app.shift.commands import Command, Turn
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import section_entered

AN_ANSWER_COMES_WITHIN = 20_000
HE_STAYS_FOR = 600_000  # at the instrument, once his attention has been called


def check_gates_advised(bench: Bench, neighbour: str, train: str, rule: str) -> None:
    for gate in bench.yard.gates.values():
        journey = bench.journeys.get(train)
        if gate.toward == neighbour and not gate.drawn:
            if bench.faults.has(gate.gear, "telephone") and not bench.outdoors.gates[gate.id].closed:
                is_cautioned = (
                    gate.id in journey.driver.wary_of_gates
                    if journey
                    else bench.has_said(neighbour, "report", gate.gear)
                )
                if not is_cautioned:
                    done = say(
                        "{train} had no caution order for gate {gate}, which could not be rung.",
                        train=train,
                        gate=gate.id,
                    )
                    should = say("Caution your own trains, and have the other end caution his.")
                    bench.find("serious" if gate.interlocked else "unsafe", "SWR 6.6.3", done, should)
                continue
            if journey and gate.id in journey.driver.wary_of_gates:
                continue
            party = f"gate {gate.id}"
            if not (bench.has_heard(party, "closed", train) and bench.outdoors.gates[gate.id].closed):
                done = say(
                    "Gate {gate} had not confirmed that it was closed for {train}.", gate=gate.id, train=train
                )
                should = say("Advise every gate in the section first, and get its private number.")
                bench.find("serious" if gate.interlocked else "unsafe", rule, done, should)


class GivingLineClear(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        if (
            not isinstance(event, Spoken)
            or event.incoming
            or event.topic not in ("give-line-clear", "ask-line-clear")
        ):
            return
        consulted = bench.is_cut_off or bench.has_heard("control", "orders", event.subject)
        if not bench.is_automatic(event.party) and not consulted:
            done = say("You dealt with line clear for {train} without Control's orders.", train=event.subject)
            rule = "SWR 6.2" if event.topic == "give-line-clear" else BLOCK_MANUAL
            self.find("lapse", rule, done, say("Consult Control first."))
        if event.topic == "give-line-clear":
            check_gates_advised(bench, event.party, event.subject, "SWR 6.2")
            self._check_clear(NeighbourId(event.party), event.subject)

    def _check_clear(self, name: NeighbourId, train: str) -> None:
        bench, section = self.bench, self.bench.station.block_sections[name]
        if not section.is_single_line:
            return
        automatic = bench.is_automatic(name)
        opposing = [each.train.number for each in bench.in_section(name) if bench.ahead_of(each) == name]
        if other := next(iter(opposing), bench.railway.neighbours[name].agreement.granted):
            done = say(
                "You gave line clear for {train} while {other} had the section.", train=train, other=other
            )
            self.find("unsafe", "GR 9.03" if automatic else "SWR 6.2", done, say("One train at a time."))
        inside_home = section.last_stop.ahead.track if section.last_stop and not automatic else None
        if inside_home in bench.outdoors.occupancy.vehicles:
            done = say(
                "You gave line clear for {train} with vehicles on {track}.", train=train, track=inside_home
            )
            self.find("unsafe", "SWR 6.2", done, say("The line must be clear up to the advanced starter."))

    def owed(self) -> Iterator[Owed]:
        for name, master in self.bench.railway.neighbours.items():
            if asked := master.agreement.asked:
                done = say(
                    "{station} got no answer for {train}.", station=master.neighbour.name, train=asked.train
                )
                yield Owed(
                    (name, asked.train),
                    420,
                    "lapse",
                    BLOCK_MANUAL,
                    done,
                    say("Give line clear, or refuse it."),
                )


class Despatching(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case BlockChanged(name, "coming: line clear") if self._is_unasked(NeighbourId(name)):
                done = say("You turned the handle to line clear with no line clear given on the telephone.")
                self.find("serious", BLOCK_MANUAL, done, say("The private number comes first."))
            case BlockChanged(name, "going: line clear"):
                master = bench.railway.neighbours[NeighbourId(name)]
                if master.agreement.granted is None:
                    done = say(
                        "You took line clear on the instrument without asking {station}.",
                        station=master.neighbour.name,
                    )
                    self.find(
                        "unsafe", "SWR 6.6", done, say("Ask on the telephone, and get his private number.")
                    )
            case RouteChanged(route, "called"):
                self._starter_called(RouteId(route))
            case TrainMoved(train) if ahead := section_entered(bench, event):
                self._left(ahead, train)

    def _is_unasked(self, name: NeighbourId) -> bool:
        master = self.bench.railway.neighbours[name]
        return isinstance(master.instrument, LockAndBlock) and master.agreement.accepted is None

    def _starter_called(self, name: RouteId) -> None:
        bench, route = self.bench, self.bench.station.routes[name]
        for neighbour, section in bench.station.block_sections.items():
            for_it = route.kind == "main" and section.last_stop and route.exit == section.last_stop.id
            granted = bench.railway.neighbours[neighbour].agreement.granted is not None
            papers = {*RELIEFS, OPENING, SHUNTING_ORDER}
            relief = any(
                each.driver.order or papers & bench.holding.get(each.train.number, set())
                for each in bench.trains_to_deal_with()
            )
            if for_it and bench.station.works_on_line_clear(neighbour) and not granted and not relief:
                done = say("You set the route from {signal} with no line clear.", signal=route.entry)
                self.find("serious", "SWR 6.6", done, say("Obtain line clear before you take off a starter."))

    def _left(self, neighbour: NeighbourId, train: str) -> None:
        bench, journey = self.bench, self.bench.journeys[train]
        order = journey.driver.order
        if order and (order.kind != "proceed" or bench.faults.has(neighbour, "communication")):
            return
        needed = bench.station.works_on_line_clear(neighbour) or bench.is_suspended(neighbour)
        arranged = neighbour in bench.arranged
        if needed and not arranged and (neighbour, train) not in bench.line_clear:
            done = say("{train} entered the section with no line clear given for it.", train=train)
            self.find(
                "unsafe",
                "GR 9.03" if bench.is_automatic(neighbour) else "SWR 6.6",
                done,
                say("Obtain line clear for each train, by its number."),
            )
        if not arranged:
            check_gates_advised(bench, neighbour, train, "SWR 6.6")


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
                self.bench.is_suspended(ahead)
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


class ClosingTheSection(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._last_in: dict[str, str] = {}
        self._told: set[str] = set()
        self._rung_out: set[str] = set()
        self._he_rang: set[str] = set()  # four beats that we have yet to repeat
        self._we_rang: dict[str, int] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case TrainMoved(train, "entered", neighbour):
                self._last_in[neighbour] = train
                self._told.discard(neighbour)
                self._rung_out.discard(neighbour)
            case Spoken(neighbour, True, _, "relief", train) if train in bench.journeys:
                if bench.journeys[train].train.working.origin == neighbour:
                    self._last_in[neighbour] = train  # his engine comes in as part of it
            case Spoken(neighbour, False, _, "arrived", train):
                self._told.add(neighbour)
                self._check_complete(NeighbourId(neighbour), train)
            case BellRung(neighbour, code, True) if code == OUT_OF_SECTION:
                if (
                    bench.shift.now - self._we_rang.get(neighbour, -AN_ANSWER_COMES_WITHIN)
                    >= AN_ANSWER_COMES_WITHIN
                ):
                    self._he_rang.add(neighbour)
            case BellRung(neighbour, code, False) if code == OUT_OF_SECTION:
                if self._closes_the_section(NeighbourId(neighbour)):
                    self._rung_out.add(neighbour)
                    if neighbour not in self._told:
                        self._told.add(neighbour)
                        self._find_untold(NeighbourId(neighbour))
                self._he_rang.discard(neighbour)
                self._we_rang[neighbour] = bench.shift.now

    def see(self, command: Command) -> None:
        """On lock and block the handle closes the section, with or without a bell."""
        if isinstance(command, Turn) and command.position == "closed":
            name = NeighbourId(command.knob.partition(".")[0])
            train = self._last_in.get(name)
            if train and isinstance(self.bench.outdoors.instruments.get(name), LockAndBlock):
                if name not in self._told:
                    self._told.add(name)
                    self._find_untold(name)
                if name not in self._rung_out:
                    self._rung_out.add(name)
                    done = say("You closed the section without ringing {train} out of it.", train=train)
                    self.find("lapse", "GR 14.05", done, say("Give four beats first."))

    def _find_untold(self, neighbour: NeighbourId) -> None:
        train = self._last_in.get(neighbour, "")
        done = say("You rang {train} out of the section without telephoning its arrival.", train=train)
        self.find("lapse", BLOCK_MANUAL, done, say("Tell him first that it has arrived complete."))
        self._check_complete(neighbour, train)

    def _closes_the_section(self, neighbour: NeighbourId) -> bool:
        """Our four beats are our own code, and not the answer to his."""
        instrument = self.bench.outdoors.instruments[neighbour]
        if isinstance(instrument, Daido):
            return instrument.handle == "tcf" and instrument.train_on_line
        return (
            isinstance(instrument, LockAndBlock)
            and instrument.train_on_line
            and neighbour not in self._he_rang
        )

    def _check_complete(self, neighbour: NeighbourId, train: str) -> None:
        bench, journey = self.bench, self.bench.journeys.get(train)
        rear = bench.journeys.get(train + REAR)
        if rear and rear in bench.in_section(neighbour):
            done = say("You declared {train} complete with its rear still in the section.", train=train)
            self.find("unsafe", "SWR 6.5", done, say("See the whole train in first."))
            return
        if journey is None or journey.train.working.origin != neighbour:
            return
        if journey in bench.in_section(neighbour):
            done = say("You declared {train} arrived while it was still in the section.", train=train)
            self.find("unsafe", "SWR 6.5", done, say("See the whole train in first."))
        elif self._rests_on_his_word(neighbour) and bench.has_heard(f"pilot {train}", "complete", train):
            done = say("You took the guard's bare word that {train} was complete.", train=train)
            self.find("lapse", "SWR 6.5", done, say("Send him T/1410, and have it signed."))
        elif self._rests_on_his_word(neighbour):
            done = say(
                "You declared {train} complete without seeing its tail, or asking its guard.", train=train
            )
            should = say("With no axle counter, only a person can say so.")
            self.find("serious" if journey.train.has_tail_lamp else "unsafe", "SWR 6.5", done, should)

    def _rests_on_his_word(self, neighbour: NeighbourId) -> bool:
        """Its last train is still about, and neither an axle counter nor a person has proved it complete."""
        bench, train = self.bench, self._last_in.get(neighbour, "")
        instrument = bench.outdoors.instruments[neighbour]
        counted = not isinstance(instrument, Instrument) or (
            instrument.COUNTS_AXLES and not instrument.suspended
        )
        return train in bench.journeys and not (counted or bench.is_known_complete(train))

    def owed(self) -> Iterator[Owed]:
        for name, instrument in self.bench.outdoors.instruments.items():
            if not isinstance(instrument, Instrument) or instrument.is_out_of_use:
                continue
            station = instrument.neighbour.name
            if (
                isinstance(instrument, LockAndBlock)
                and instrument.train_on_line
                and instrument.handle == "clear"
            ):
                done = say(
                    "The {station} handle was left at line clear, with the train in the section.",
                    station=station,
                )
                yield Owed((name, "tol"), 120, "lapse", BLOCK_MANUAL, done, say("Turn it to train on line."))
            if instrument.buzzer:
                done = say("The buzzer of the {station} instrument was left sounding.", station=station)
                yield Owed(
                    (name, "buzzer", instrument.state),
                    45,
                    "lapse",
                    "GR 14.05",
                    done,
                    say("Acknowledge it, or the next will go unheard."),
                )
            if instrument.train_arrived and instrument.signals_normal() and not self._is_in_doubt(name):
                done = say("The section to {station} was left open after its train.", station=station)
                yield Owed(
                    (name, "open"),
                    480,
                    "lapse",
                    BLOCK_MANUAL,
                    done,
                    say("Bring the instrument back to line closed."),
                )

    def _is_in_doubt(self, name: NeighbourId) -> bool:
        bench = self.bench
        return bench.has_heard("site", "no-tail-lamp", self._last_in.get(name, "")) or bool(
            bench.railway.traffic.on(bench.station.block_sections[name].tiles)
        )


class ResettingTheSection(Monitor):
    """With the axle counter failed, a person must say that a stopping train has come in complete."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._unproved: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case TrainMoved(train, "passed", signal):
                working = bench.journeys[train].train.working
                home = bench.station.block_sections[working.origin].home
                if (
                    working.stops
                    and working.type != "engine"
                    and home
                    and home.id == signal
                    and bench.faults.has(working.origin, "counter")
                ):
                    self._unproved[working.origin] = train
            case Spoken(_, True, _, "complete" | "tail-seen", train):
                self._unproved = {name: each for name, each in self._unproved.items() if each != train}
            case Spoken(neighbour, False, _, "reset") if neighbour in self._unproved:
                done = say(
                    "You asked for a reset with no word that {train} was complete.",
                    train=self._unproved.pop(neighbour),
                )
                self.find("serious", "SWR 6.5", done, say("Ask the gateman, or else the guard."))
