"""The duties of automatic territory."""

from collections import Counter
from collections.abc import Iterator

from app.base.events import Event, MemoGiven, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import Heading, NeighbourId, SignalId
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import running_alone

HALF_AN_HOUR = 1_800_000
WELL_OVER = 2.5  # times the speed allowed: enough to show in the running time


class Knobs(Monitor):
    def _has_work_by_hand(self, heading: Heading) -> bool:
        """A train is being dealt with, or the next to come will stop."""
        bench = self.bench
        if any(each.train.heading is heading for each in bench.trains_to_deal_with()):
            return True
        booked = (
            w
            for w in bench.railway.workings()
            if w.train not in bench.journeys and bench.yard.neighbours[w.origin].side is not heading
        )
        working = next(booked, None)
        return working is not None and working.stops and (working.due or 0) - bench.shift.now <= HALF_AN_HOUR

    def owed(self) -> Iterator[Owed]:
        bench = self.bench
        knobs, fog = bench.railway.interlocking.automatic.reversed, bench.shift.scene.weather.fog
        if not bench.yard.knobs:
            return
        ordinary = (
            bench.all_is_well
            and not bench.shift.telephone.maintainer.jobs
            and not any(bench.is_suspended(n) or running_alone(bench, n) for n in bench.yard.neighbours)
        )
        for knob in bench.yard.knobs.values():
            if knob.kind == "fog" and fog != (knob.id in knobs):
                done = say("The A marker of {signal} did not suit the weather.", signal=knob.signal)
                yield Owed(
                    knob.id,
                    300,
                    "serious" if fog else "lapse",
                    "GR 9.03(3)" if bench.station.chain_of[knob.signal].single_line else "GR 9.01(3)",
                    done,
                    say("It is put out in fog, and lit again after."),
                )
            elif knob.kind == "king" and knob.id not in knobs and ordinary:
                faces = bench.yard.signals[knob.signal].faces
                if not self._has_work_by_hand(faces):
                    done = say("King knob {knob} was left normal.", knob=knob.id)
                    yield Owed(
                        knob.id,
                        240,
                        "lapse",
                        "SR 9.14.3",
                        done,
                        say("Between diversions, keep the main line automatic."),
                    )
        kings = set(bench.station.king_routes)
        works_itself = bool(kings) and kings <= knobs and ordinary and not fog
        a_train_stops = any(each.train.working.stops for each in bench.trains_to_deal_with())
        if works_itself and not a_train_stops and bench.railway.panel.key_in:
            done = say("The panel was left unlocked in automatic working.")
            yield Owed("key", 120, "lapse", "SR 9.14.3", done, say("Take the key out, and keep it with you."))


class SignalTelephone(Monitor):
    def hear(self, event: Event) -> None:
        bench = self.bench
        if not (isinstance(event, Spoken) and not event.incoming and event.topic == "permit"):
            return
        signal, journey = SignalId(event.subject), bench.journeys.get(event.party.removeprefix("pilot "))
        chain = bench.station.chain_of.get(signal)
        stretch = chain.stretches.get(signal) if chain else None
        tiles = [
            tile for track in (stretch.tracks if stretch else ()) for tile in bench.yard.tracks[track].tiles
        ]
        if others := [each for each in bench.railway.traffic.on(tiles) if each is not journey]:
            done = say(
                "You let a train pass {signal} with {other} ahead of it.",
                signal=signal,
                other=others[0].train.number,
            )
            self.find("unsafe", "GR 9.07", done, say("Permit it only with no train up to the next signal."))

    def owed(self) -> Iterator[Owed]:
        for train, journey in self.bench.journeys.items():
            if signal := journey.standing.red_signal.asking:
                done = say("{train} rang from {signal}, and got no answer.", train=train, signal=signal)
                yield Owed(
                    (train, signal), 180, "lapse", "GR 9.07", done, say("Let him pass, or tell him to wait.")
                )


class DefectiveSignals(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._reports: Counter[str] = Counter()
        self._to_report_in: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        bench, case = self.bench, self.bench.station.book.cases.automatic_signal
        match event:
            case Spoken(incoming=True, topic="red-signal", subject=signal) if signal in bench.faults.present:
                self._reports[signal] += 1
            case MemoGiven(gear):
                del self._reports[gear]
            case Spoken(_, False, _, "defective", signal) if self._reports[signal] < max(1, case.reports):
                done = say("You declared {signal} defective too soon.", signal=signal)
                self.find(
                    "lapse",
                    case.rule,
                    done,
                    say("That takes a second loco pilot's report, with no train in the section."),
                )
            case Spoken(incoming=False, topic="righted", subject=signal) if signal in bench.faults.present:
                done = say("You advised that {signal} was right while it was still failed.", signal=signal)
                self.find("serious", case.rule, done, say("Only his written memo restores it."))
            case TrainMoved(train, "entered", name) if self._is_one_train(NeighbourId(name)):
                self._to_report_in[train] = name
            case Spoken(incoming=False, topic="arrived", subject=train):
                self._to_report_in.pop(train, None)

    def _is_one_train(self, name: NeighbourId) -> bool:
        master, chain = self.bench.railway.neighbours[name], self.bench.station.chain(name, outward=False)
        if not (chain and isinstance(master, AutomaticMaster)) or self.bench.faults.has(
            name, "communication"
        ):
            return False
        return self.bench.is_suspended(name) or any(each.id in master.defective for each in chain.signals)

    def owed(self) -> Iterator[Owed]:
        bench, case = self.bench, self.bench.station.book.cases.automatic_signal
        for chain in bench.station.chains:
            master = bench.railway.neighbours[chain.neighbour]
            if (
                chain.outward
                or not isinstance(master, AutomaticMaster)
                or not (self._reports or master.defective)
            ):
                continue
            for signal in chain.stretches:
                if signal in master.defective and signal not in bench.faults.present:
                    done = say(
                        "{station} was not advised that {signal} had been put right.",
                        station=master.neighbour.name,
                        signal=signal,
                    )
                    yield Owed(
                        (signal, 1),
                        600,
                        "lapse",
                        case.rule,
                        done,
                        say("Advise all who were told of the defect."),
                    )
                elif signal not in master.defective and 0 < case.reports <= self._reports[signal]:
                    done = say("{signal} was not declared defective.", signal=signal)
                    yield Owed(
                        (signal, 2),
                        600,
                        "serious",
                        case.rule,
                        done,
                        say("After a second report, advise the station in rear."),
                    )
        for train, name in self._to_report_in.items():
            if all(each.train.number != train for each in bench.in_section(NeighbourId(name))):
                done = say("You did not report the arrival of {train}.", train=train)
                yield Owed(train, 600, "lapse", "GR 9.12", done, say("The next train waits for that."))


class ChangeOfWorking(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._told: set[str] = set()
        self._may_restore = False

    def hear(self, event: Event) -> None:
        if not isinstance(event, Spoken):
            return
        rule = self.bench.station.book.cases.prolonged.rule
        if event.incoming and event.topic == "section-failed":
            self._told.add(event.party)
        elif event.party == "control" and event.incoming and event.topic == "restore":
            self._may_restore = True
        elif not event.incoming and event.topic == "suspend":
            self._may_restore = False
            if not self.bench.has_heard("control", "prolonged", event.party):
                done = say("You suspended automatic working without Control's order.")
                self.find(
                    "serious", rule, done, say("Report the failure; Control says whether it is prolonged.")
                )
        elif (
            not event.incoming
            and event.topic == "restore"
            and event.party != "control"
            and not self._may_restore
        ):
            done = say("You restored automatic working without Control's permission.")
            self.find("serious", rule, done, say("It takes the maintainer's memo, and then Control's word."))

    def owed(self) -> Iterator[Owed]:
        bench, rule = self.bench, self.bench.station.book.cases.prolonged.rule
        for name, neighbour in bench.yard.neighbours.items():
            failed, suspended = bench.outdoors.section_has_failed(name), bench.is_suspended(name)
            if (
                not neighbour.is_automatic
                or failed == suspended
                or bench.faults.has(name, "communication")
                or bench.in_section(name)
            ):
                continue
            if suspended and bench.railway.neighbours[name].agreement.granted is None:
                done = say("Automatic working with {station} was not restored.", station=neighbour.name)
                yield Owed(
                    (name, 1), 900, "lapse", rule, done, say("Restore it once the failure is put right.")
                )
            elif failed and name in self._told:
                done = say("Automatic working with {station} was not suspended.", station=neighbour.name)
                yield Owed(
                    (name, 2),
                    900,
                    "serious",
                    rule,
                    done,
                    say("In a prolonged failure, work one train at a time."),
                )


class DisabledTrains(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._untold: set[str] = set()

    def hear(self, event: Event) -> None:
        if isinstance(event, Spoken) and event.topic == "disabled":
            if event.party.startswith("pilot") and not self.bench.is_cut_off:
                self._untold.add(event.subject)
            elif not event.incoming:
                self._untold.discard(event.subject)

    def owed(self) -> Iterator[Owed]:
        for train in sorted(self._untold):
            done = say("Control was not told that {train} was disabled.", train=train)
            rule = "SWR 9" if self.bench.station.has_absolute_block else "GR 9.10"
            yield Owed(train, 600, "lapse", rule, done, say("Tell Control at once, and arrange relief."))


class RunningTimes(Monitor):
    """A train that passes a signal at on, and is at the next too soon, must be reported."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._passed_at_on: dict[str, tuple[int, float]] = {}
        self._too_fast: set[str] = set()
        self._reported: set[str] = set()

    def hear(self, event: Event) -> None:
        bench = self.bench
        if isinstance(event, TrainMoved) and event.step == "passed":
            journey, now = bench.journeys[event.train], bench.shift.now
            km = bench.station.km.get(bench.yard.signals[SignalId(event.place)].at, 0)
            if before := self._passed_at_on.pop(event.train, None):
                speed = abs(km - before[1]) / max(1, now - before[0]) * 3_600_000
                if speed > WELL_OVER * bench.station.book.at_a_red_signal.speed:
                    self._too_fast.add(event.train)
            if journey.driver.reckless and journey.driver.caution:
                self._passed_at_on[event.train] = now, km
        elif isinstance(event, Spoken) and not event.incoming and event.topic == "too-fast":
            self._reported.add(event.subject)
            if event.subject not in self._too_fast:
                done = say("You reported {train} for running too fast.", train=event.subject)
                self.find("lapse", "SR 9.02", done, say("Its running time was in order."))

    def owed(self) -> Iterator[Owed]:
        for train in sorted(self._too_fast - self._reported):
            done = say(
                "{train} ran far too fast past a signal at on, and you did not report it.", train=train
            )
            yield Owed(
                train, 900, "serious", "SR 9.02", done, say("Watch the running times, and tell Control.")
            )
