"""A written authority: the right form, a road made safe, and the right words on it."""

import re
from collections.abc import Iterator, Mapping

from app.base.events import BlockChanged, Event, FormIssued, SignalFailedToClear, Spoken, TrainMoved
from app.base.text import Text, listed, say
from app.interlocking.signals import AT_ON
from app.layout.gear import Signal
from app.layout.ids import NeighbourId
from app.layout.route import Route
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.railway.trains.journey import Journey
from app.rules.authorities import PASS_AT_ON, TICKETS
from app.rules.book import TICKET, Case
from app.training.examiner.emergencies import check_seen
from app.training.examiner.monitor import Bench, Monitor, Owed
from forms.catalogue import find_form

KM_OUT = 0.3


def named_signals(bench: Bench, paper: FormIssued) -> list[Signal]:
    written = find_form(paper.form).signals(paper.values)
    return [each for each in bench.yard.signals.values() if each.id.upper() in written]


def road_from(bench: Bench, signal: Signal) -> Route | None:
    """The route for which the blades really lie."""
    routes = (each for each in bench.station.routes_from[signal.id] if each.kind == "main")
    lying = [r for r in routes if all(bench.outdoors.points[p].lie == lie for p, lie in r.points.items())]
    return max(
        lying,
        key=lambda r: all(bench.outdoors.points[p].lie == lie for p, lie in r.all_points.items()),
        default=None,
    )


def is_arriving(journey: Journey, bench: Bench) -> bool:
    return (
        bench.yard.section_of.get(journey.train.head_tile) == journey.train.working.origin
        and not journey.line
    )


def declared(bench: Bench, neighbour: NeighbourId) -> list[str]:
    """Signals on our trains' way that he has declared defective."""
    master, chain = bench.railway.neighbours[neighbour], bench.station.chain(neighbour, outward=True)
    if not (chain and isinstance(master, AutomaticMaster)):
        return []
    return [each.id for each in chain.signals if each.id in master.defective]


class PaperMonitor(Monitor):
    def hear(self, event: Event) -> None:
        if isinstance(event, FormIssued) and event.values.get("loco_pilot"):
            self.read(event, self.bench.journeys[event.handed_to])

    def read(self, paper: FormIssued, journey: Journey) -> None:
        """A form that the loco pilot has signed for."""


class RightForm(PaperMonitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._held: dict[str, set[str]] = {}
        self._tried: set[str] = set()
        self._last_left: dict[str, int] = {}

    def hear(self, event: Event) -> None:
        super().hear(event)
        if (
            isinstance(event, FormIssued)
            and not event.values.get("loco_pilot")
            and not find_form(event.form).kept_at_station
        ):
            done = say(
                "The loco pilot of {train} could not act on your {form}.",
                train=event.handed_to,
                form=event.form,
            )
            self.find(
                "serious",
                "GR 3.70",
                done,
                say("It must be complete and signed, and name his train and his signal."),
            )
        elif isinstance(event, SignalFailedToClear):
            self._tried.add(event.signal)
        elif isinstance(event, Spoken) and event.topic == "defect":
            self._tried.add(event.subject)
        elif isinstance(event, TrainMoved) and event.step == "passed":
            for name, section in self.bench.station.block_sections.items():
                if section.last_stop and section.last_stop.id == event.place:
                    self._leaves(name, event.train)

    def _cases(self, journey: Journey, signals: list[Signal]) -> list[Case]:
        """Those that hold, by what has really failed."""
        bench, cases, name = self.bench, self.bench.station.book.cases, self.bench.ahead_of(journey)
        stuck = [each for each in signals if self._will_not_clear(each) or each is journey.driver.overran]
        last_stop = any(each.kind == "advanced" and each is not journey.driver.overran for each in stuck)
        if (
            is_arriving(journey, bench)
            or journey.driver.overran
            or (any(each.is_automatic for each in stuck[:1]) and not journey.line)
        ):
            return [cases.manual_signal] if stuck else []
        if not bench.is_automatic(name):
            return (
                [Case(forms=(TICKET,), rule="SWR 4.1.5")]
                if last_stop
                else [cases.manual_signal]
                if stuck
                else []
            )
        if any(each.train.disabled for each in bench.in_section(name)):
            return [cases.relief, *([cases.manual_signal] if stuck else [])]
        if bench.faults.has(name, "communication") and (name, journey.train.number) in bench.line_clear:
            return [cases.prolonged]
        if bench.faults.has(name, "communication") and (
            bench.station.block_sections[name].is_single_line or bench.faults.has(name, "signals")
        ):
            return [cases.no_communication]
        if bench.is_suspended(name):
            return [cases.prolonged]
        ours = any(not each.is_automatic for each in stuck) and not bench.faults.has(
            name, "signals", "direction"
        )
        return [
            case
            for case, holds in (
                (cases.departure_signal, ours),
                (cases.automatic_signal, bool(declared(bench, name))),
            )
            if holds
        ]

    def _will_not_clear(self, signal: Signal) -> bool:
        bench = self.bench
        route, chain = road_from(bench, signal), bench.station.chain_of.get(signal.id)
        causes: set[str | None] = {signal.id, signal.calling_on}
        for each in [route] if route else bench.station.routes_from[signal.id]:
            causes |= {
                *each.proved_clear,
                *each.all_points,
                *(f"LX{gate}" for gate in each.gates),
                each.ahead.id if each.ahead else None,
            }
        if chain and signal.id in chain.stretches:
            causes |= {*chain.stretches[signal.id].sidings, *chain.stretches[signal.id].in_fog}
        # Once he has begun by hand, he may go on so though the memo has come.
        begun = (
            route is not None
            and any(bench.outdoors.points[p].clamped for p in route.points)
            and bench.ever_failed
        )
        return begun or not causes.isdisjoint(bench.faults.present)

    def read(self, paper: FormIssued, journey: Journey) -> None:
        bench, train, name = self.bench, journey.train, self.bench.ahead_of(journey)
        self._held.setdefault(train.number, set()).add(paper.form)
        signals = named_signals(bench, paper)
        next_signal = journey.driver.next_signal()
        ticket = TICKETS["up" if train.heading is bench.station.up else "down"]
        cases = self._cases(journey, signals or ([next_signal] if next_signal else []))
        allowed = {ticket if form == TICKET else form: case for case in cases for form in case.forms}
        if paper.form not in allowed:
            done = say("You gave {train} {form}.", train=train.number, form=paper.form)
            if allowed:
                self.find(
                    "unsafe",
                    cases[0].rule,
                    done,
                    say("The rule book calls for {forms} here.", forms=listed(allowed)),
                )
            else:
                self.find(
                    "unsafe",
                    "GR 3.68",
                    done,
                    say("Nothing had failed that calls for it. A red signal may be right."),
                )
            return
        self._check_tried(paper, signals, name, allowed[paper.form])
        case, others = (
            allowed[paper.form],
            [each for each in bench.in_section(name, outward_only=True) if each is not journey],
        )
        if case.one_train and others:
            done = say(
                "You gave {train} {form} while {other} was in the section.",
                train=train.number,
                form=paper.form,
                other=others[0].train.number,
            )
            self.find("unsafe", case.rule, done, say("One train at a time."))
        since = (bench.shift.now - self._last_left.get(name, -(10**9))) / 1000
        if since < case.interval:
            done = say(
                "You sent {train} {minutes} minutes after the last train.",
                train=train.number,
                minutes=round(since / 60),
            )
            self.find(
                "unsafe",
                case.rule,
                done,
                say("They must be {minutes} minutes apart.", minutes=round(case.interval / 60)),
            )

    def _check_tried(self, paper: FormIssued, signals: list[Signal], name: NeighbourId, case: Case) -> None:
        """A form stands in for one signal, not for all that should have been done before it."""
        bench, cases = self.bench, self.bench.station.book.cases
        if (
            case is not cases.manual_signal
            and case is not cases.departure_signal
            and TICKET not in case.forms
        ):
            return
        if case is not cases.prolonged:
            for signal in signals:
                if signal.has_button and bench.faults.has(signal.id, "on") and signal.id not in self._tried:
                    done = say(
                        "You gave {form} without trying to take {signal} off.",
                        form=paper.form,
                        signal=signal.id,
                    )
                    self.find(
                        "lapse",
                        "GR 3.68",
                        done,
                        say("Set the route, and see that the signal has really failed."),
                    )
        instrument = bench.outdoors.instruments[name]
        leaving = case is cases.departure_signal or (TICKET in case.forms and not bench.is_automatic(name))
        if leaving and not instrument.gives_line_clear("going") and name not in bench.faults.present:
            done = say(
                "You gave {form} before the instrument showed the line set for the train.", form=paper.form
            )
            self.find("serious", case.rule, done, say("That comes before the authority."))

    def _leaves(self, name: NeighbourId, train: str) -> None:
        bench, cases, held = self.bench, self.bench.station.book.cases, self._held.pop(train, set())
        self._last_left[name] = bench.shift.now
        order = bench.journeys[train].driver.order
        case = (
            cases.prolonged
            if bench.is_suspended(name)
            else cases.automatic_signal
            if declared(bench, name)
            else None
        )
        if case is None or (order and order.kind != "proceed") or bench.faults.has(name, "communication"):
            return
        held |= {TICKET} if held & set(TICKETS.values()) else set()
        if lacking := [form for form in case.forms if form not in held]:
            done = say(
                "{train} entered the section without {forms}.",
                train=train,
                forms=listed(lacking).replace(TICKET, "/".join(TICKETS.values())),
            )
            self.find("serious", case.rule, done, say("Stop each train, and give it its authority."))


class RoadSecured(PaperMonitor):
    """SR 9.06(1), GR 3.69 and 3.70: all that the signal would have proved, proved by hand."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._delegated: set[str] = set()

    def hear(self, event: Event) -> None:
        super().hear(event)
        if isinstance(event, Spoken) and event.incoming and event.topic in ("clamp", "clamp-alone"):
            self._delegated = (
                self._delegated | {event.subject}
                if event.topic == "clamp-alone"
                else self._delegated - {event.subject}
            )
        elif isinstance(event, Spoken) and event.incoming and event.topic == "inspect":
            self._delegated.discard(event.subject)

    def read(self, paper: FormIssued, journey: Journey) -> None:
        bench = self.bench
        for signal in named_signals(bench, paper):
            if (
                signal.is_automatic
                or signal.faces is not journey.train.heading
                or bench.railway.lineside.aspects[signal.id] not in AT_ON
            ):
                continue
            rule, route = "GR 3.69" if signal.kind == "home" else "GR 3.70", road_from(bench, signal)
            if route is None and paper.values.get("relief_line") != "wrong":
                done = say("The points beyond {signal} were not set for any route.", signal=signal.id)
                self.find("unsafe", rule, done, say("Set the road before you give the authority."))
            elif route:
                self._check(route, journey, rule, paper)

    def _check(self, route: Route, journey: Journey, rule: str, paper: FormIssued) -> None:
        bench, outdoors, first = self.bench, self.bench.outdoors, say("That comes before the authority.")
        if loose := [point for point in route.points if not outdoors.points[point].clamped]:
            self.find(
                "unsafe",
                rule,
                say("Point {point} was not clamped and padlocked.", point=listed(loose)),
                first,
            )
        if unwitnessed := [
            point for point in route.points if point in self._delegated and point not in loose
        ]:
            done = say("You left the clamping of point {point} to the pointsman.", point=listed(unwitnessed))
            self.find("serious", rule, done, say("You must see it done yourself."))
        for gate in route.gates:
            if bench.yard.gates[gate].track and not outdoors.gates[gate].closed:
                self.find("unsafe", rule, say("Gate {gate} was not closed.", gate=gate), first)
        check_seen(bench, route.tracks + route.overlap_tracks, paper.form)
        own = {tile.track for tile, _ in journey.train.trail}
        near = (
            track
            for track in route.tracks + route.overlap_tracks
            if track not in own and not (route.neighbour and bench.is_automatic(route.neighbour))
        )
        if taken := [track for track in near if outdoors.occupancy.is_occupied(track)]:
            done = say("{track} was occupied when you gave {form}.", track=listed(taken), form=paper.form)
            self.find("unsafe", rule, done, say("The line must be as clear as if the signal were off."))
        for lock in bench.railway.interlocking.locking:
            if lock.called and lock.route.id in route.conflicts and lock.route.buttons[0] != route.entry:
                done = say("The route {route} was set across the road that you gave.", route=lock.route.id)
                self.find("unsafe", rule, done, say("Keep every conflicting signal at on."))


class Particulars(PaperMonitor):
    """What is written, against what is so."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._has_gone: set[str] = set()  # sections that a train has entered since the suspension

    def hear(self, event: Event) -> None:
        super().hear(event)
        if isinstance(event, BlockChanged):
            self._has_gone.discard(event.neighbour)
        elif isinstance(event, TrainMoved) and event.step == "passed":
            sections = self.bench.station.block_sections.items()
            self._has_gone |= {
                name for name, each in sections if each.last_stop and each.last_stop.id == event.place
            }

    def _wrong(self, paper: FormIssued, what: Text, written: str, right: str, unsafe: bool = False) -> None:
        done = say(
            "{form} for {train} gives {what} as “{written}”.",
            form=paper.form,
            train=paper.handed_to,
            what=what,
            written=written,
        )
        self.find(
            "unsafe" if unsafe else "serious", "GR 3.70", done, say("It should be “{right}”.", right=right)
        )

    def read(self, paper: FormIssued, journey: Journey) -> None:
        bench, values, name = self.bench, paper.values, self.bench.ahead_of(journey)
        self._check_signals(paper, journey, name)
        if paper.form in ("T/D 912", *TICKETS.values()) or (
            paper.form == "T/A 912" and values.get("private_number")
        ):
            number = bench.line_clear.get((name, journey.train.number))
            if number is None:
                done = say(
                    "You gave {train} {form} with no line clear for it.",
                    train=paper.handed_to,
                    form=paper.form,
                )
                self.find("unsafe", "GR 14.13", done, say("Obtain line clear for each train, by its number."))
            elif values.get("private_number") != str(number):
                self._wrong(paper, say("the private number"), values.get("private_number", ""), str(number))
        elif paper.form == PASS_AT_ON and journey.line and self._lacks_line_clear(name):
            done = say(
                "You gave {train} {form} with no line clear for it.",
                train=paper.handed_to,
                form=paper.form,
            )
            self.find("unsafe", "GR 3.70", done, say("Obtain line clear for each train, by its number."))
        if paper.form == "T/D 912" and bench.is_suspended(name):
            right = "no" if name in self._has_gone else "yes"
            if values.get("first_train") != right:
                self._wrong(
                    paper, say("first train"), values.get("first_train", ""), right, unsafe=right == "yes"
                )
        cripple = next((each for each in bench.in_section(name) if each.train.disabled), None)
        if (
            paper.form == "T/C 912"
            and cripple
            and abs(_figure(values.get("obstruction_km")) - cripple.standing.km) > KM_OUT
        ):
            self._wrong(
                paper,
                say("the km of the obstruction"),
                values.get("obstruction_km", ""),
                f"{cripple.standing.km:.2f}",
            )

    def _lacks_line_clear(self, name: NeighbourId) -> bool:
        bench = self.bench
        relief = any(each.train.disabled for each in bench.in_section(name))
        return (
            bench.station.block_sections[name].is_single_line
            and bench.railway.neighbours[name].agreement.granted is None
            and not relief
        )

    def _check_signals(self, paper: FormIssued, journey: Journey, name: NeighbourId) -> None:
        bench, values, first = self.bench, paper.values, journey.driver.next_signal()
        route = road_from(bench, first) if first else None
        chain, last_stop = (
            bench.station.chain(name, outward=True),
            bench.station.block_sections[name].last_stop,
        )
        onward = [each.id for each in (chain.signals[:-1] if chain else filter(None, [last_stop]))]
        on_the_way = {first and first.id, route and route.exit, *onward}
        written = find_form(paper.form).signals(values)
        if stray := [each for each in written if each not in {str(signal).upper() for signal in on_the_way}]:
            self._wrong(paper, say("a signal"), listed(stray), first.id if first else "")
        if paper.form in ("T/D 912", "T/A 912"):
            whole = (
                paper.form == "T/D 912" or bench.is_suspended(name) or bench.faults.has(name, "communication")
            )
            needed = onward[1:] if whole else declared(bench, name)
            if any(each.upper() not in written for each in needed):
                self._wrong(paper, say("the signals"), listed(written), listed(needed))
        if route is None or first is None or first.id.upper() not in written:
            return
        line = route.line or route.from_line
        if line and values.get("line", "") != line.id and paper.form != "T/A 912":
            self._wrong(paper, say("the line"), values.get("line", ""), line.id)
        gates = [gate for section in route.sections for gate in section.gates]
        for column, what, right in (
            ("points", say("the points"), list(route.points)),
            ("gates", say("the gates"), gates),
        ):
            cells = _listed_under(values, column)
            if not set(right) <= cells or (column == "points" and not cells <= set(route.all_points)):
                self._wrong(paper, what, listed(sorted(cells)), listed(right))


def _listed_under(values: Mapping[str, str], column: str) -> set[str]:
    """24, 24R and 24A all mean point 24."""
    cells = " ".join(value for name, value in values.items() if re.fullmatch(rf"{column}\d*", name))
    return {re.sub(r"(?<=\d)[NRAB]$", "", word) for word in re.findall(r"\w+", cells.upper())}


def _figure(text: str | None) -> float:
    try:
        return float(text or "")
    except ValueError:
        return float("inf")


class MessageBooks(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._to_enter: dict[tuple[str, str], int | None] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        if isinstance(event, Spoken) and event.topic == "give-line-clear":
            if bench.is_suspended(NeighbourId(event.party)) and not bench.faults.has(
                event.party, "communication"
            ):
                self._to_enter["T/A 1425" if event.incoming else "T/B 1425", event.subject] = (
                    event.private_number
                )
        elif isinstance(event, FormIssued) and event.form in ("T/A 1425", "T/B 1425"):
            number = self._to_enter.pop((event.form, event.values.get("train", "").upper()), None)
            if str(number) != event.values.get("private_number"):
                done = say("Your entry in {form} does not agree with the line clear.", form=event.form)
                self.find("serious", "GR 14.13", done, say("Write the train and the private number exactly."))

    def owed(self) -> Iterator[Owed]:
        for form, train in self._to_enter:
            done = say("The line clear for {train} was not entered in {form}.", train=train, form=form)
            yield Owed(
                (form, train),
                900,
                "lapse",
                "GR 14.13",
                done,
                say("Every line clear on paper goes in its message book."),
            )
