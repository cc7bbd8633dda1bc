"""The form that the rule book names for what has really failed, and no other."""

from dataclasses import replace

from app.base.events import CommandRefused, Event, FormIssued, SignalFailedToClear, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, listed, say
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, SignalId
from app.railway.authority import way_ahead
from app.railway.staff.reading import Acceptance
from app.railway.trains.journey import Journey
from app.rules.authorities import (
    FROM_UNSIGNALLED,
    INTACT,
    NOTICES,
    ON_TO_OBSTRUCTED,
    ON_TO_UNSIGNALLED,
    OPENING,
    PASS_AT_ON,
    RELIEFS,
    SHUNTING_ORDER,
    TICKETS,
)
from app.rules.book import TICKET, Case, FixedCase
from app.rules.requirements.cases import authority_in, authority_past
from app.rules.requirements.complete_arrival import GUARD_CERTIFIES_IN_WRITING
from app.rules.requirements.line_clear import LINE_CLEAR_BEFORE_STARTER
from app.rules.requirements.paper_line_clear import EVERY_TELEPHONE_TRIED
from app.rules.requirements.papers import (
    AUTHORITY_CAN_BE_ACTED_ON,
    AUTHORITY_FOR_EACH_TRAIN,
    AUTHORITY_IN_WRITING,
    AUTHORITY_ONLY_FOR_A_FAILURE,
    ONLY_AN_ENGINE_GOES,
    SECTION_SET_BEFORE_AUTHORITY,
    SIGNAL_TRIED_FIRST,
)
from app.rules.requirements.points import DISCONNECTION_NOTICE_TRUE
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.roads import POINTS_SET_FOR_AUTHORITY
from app.rules.telephones import MEANS
from app.rules.working.way import Departure
from app.training.examiner.facts import Facts
from app.training.examiner.papers import (
    BEHIND,
    PaperMonitor,
    declared,
    is_arriving,
    named_signals,
    procedure_behind,
    road_from,
    section_entered,
)
from app.training.examiner.sections import TO_STOP_A_TRAIN, is_light_engine, unproved_for
from forms.catalogue import find_form

FOR_ENGINES = (*RELIEFS, OPENING)


def cases_that_hold(facts: Facts, journey: Journey, signals: list[Signal]) -> list[Case]:
    cases, name, overran = facts.station.book.cases, journey.bound_for, journey.driver.overran
    stuck = [each for each in signals if each is overran or _will_not_clear(facts, each)]
    past_the_signal = [cases.manual_signal] if stuck else []
    out_in_the_section = bool(stuck) and stuck[0].is_automatic and not journey.line
    road = (
        road_from(facts, signals[0]) if signals and facts.station.has_absolute_block and not overran else None
    )
    if road and road.kind == "unsignalled":
        return [_case(ON_TO_UNSIGNALLED if road.line else FROM_UNSIGNALLED)]
    if (
        road
        and road.line
        and is_arriving(journey, facts)
        and any(map(facts.outdoors.occupancy.is_occupied, road.line.tracks))
    ):
        return [_case(ON_TO_OBSTRUCTED)]
    stays_here = journey.train.is_shunting or journey.train.working.ends_here
    if is_arriving(journey, facts) or overran or out_in_the_section or stays_here:
        return past_the_signal
    departure = Departure(
        disabled_train=any(each.train.disabled for each in facts.in_section(name)),
        cut_off=facts.faults.has(name, "communication"),
        has_line_clear=(name, journey.train.number) in facts.line_clear,
        signals_failed=facts.faults.has(name, "signals"),
        direction_failed=facts.faults.has(name, "direction"),
        declared_signal=bool(declared(facts, name)),
        any_signal_stuck=bool(stuck),
        own_signal_stuck=any(not each.is_automatic for each in stuck),
        last_stop_stuck=any(each.kind == "advanced" or facts.section_beyond(each.id) for each in stuck),
    )
    return facts.working(name).authorities(departure)


def forms_allowed(facts: Facts, paper: FormIssued, journey: Journey) -> dict[str, Case]:
    """Those that this train could rightly be given in place of this one, the chief first."""
    signals = named_signals(facts, paper) or list(filter(None, [journey.driver.next_signal()]))
    cases = cases_that_hold(facts, journey, signals)
    if not cases and paper.form in ("T/D 912", *TICKETS.values()):  # he may only have left the signal out
        cases = cases_that_hold(facts, journey, list(facts.paper(paper).way))
    return _forms_of(facts, journey, cases)


def _forms_of(facts: Facts, journey: Journey, cases: list[Case]) -> dict[str, Case]:
    ticket = TICKETS["up" if journey.train.heading is facts.station.up else "down"]
    return {ticket if form == TICKET else form: case for case in cases for form in case.forms}


def _due_instead(facts: Facts, paper: FormIssued) -> tuple[str, ...]:
    """Of one that the loco pilot gave back, which may be because it names the wrong signal."""
    if paper.form in (*NOTICES, SHUNTING_ORDER):
        return ()
    journey = facts.journeys[paper.handed_to]
    return tuple(
        forms_allowed(facts, paper, journey) or forms_allowed(facts, replace(paper, signals=()), journey)
    )


def _case(form: str) -> Case:
    return FixedCase(forms=(form,), authority=BEHIND[form])


def _will_not_clear(facts: Facts, signal: Signal) -> bool:
    route = road_from(facts, signal)
    # Once he has begun by hand, he may go on so though the memo has come.
    if route and facts.lately_failed and any(facts.outdoors.points[each].clamped for each in route.points):
        return True
    return facts.is_kept_at_on(signal.id, route)


class RightForm(PaperMonitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._held: dict[str, set[str]] = {}
        self._tried: set[str] = set()
        self._sent_to_guard: Party | None = None
        self._declared_at: dict[str, int] = {}

    def hear(self, event: Event) -> None:
        super().hear(event)
        match event:
            case FormIssued(form, train, values):
                if not (values.get("loco_pilot") or find_form(form).kept_at_station or form == INTACT):
                    done = say(
                        "The loco pilot of {train} could not act on your {form}.", train=train, form=form
                    )
                    reading = Acceptance(
                        self.facts.journeys[train], self.facts.railway, self.facts.paper(event)
                    )
                    self.facts.called_for[event.number] = _due_instead(self.facts, event)
                    if (objection := reading.objection()) == reading.question():
                        return  # asking costs nothing
                    should = say("He said: “{words}”", words=objection or "")
                    self.find(
                        AUTHORITY_CAN_BE_ACTED_ON.under(procedure_behind(self.facts, event)), done, should
                    )
            case CommandRefused(command, reason) if command.startswith("issue") and "form" in reason.values:
                done = say(
                    "You made out {form}, which has no place at this station.", form=reason.values["form"]
                )
                self._find_unstocked(command.split(" to ")[1].split()[0], done)
            case Spoken(party, True, words, Topic.OBJECTION) if (
                party == Staff.MAINTAINER or self._sent_to_guard == party
            ):
                self.find(
                    DISCONNECTION_NOTICE_TRUE if party == Staff.MAINTAINER else GUARD_CERTIFIES_IN_WRITING,
                    say("A form came back unsigned."),
                    say("He said: “{words}”", words=words),
                )
            case Spoken(party, False, _, Topic.INTACT | Topic.PAPER):
                self._sent_to_guard = party if event.topic == Topic.INTACT else None
            case SignalFailedToClear(signal) | Spoken(topic=Topic.DEFECT, subject=signal):
                self._tried.add(signal)
            case Spoken(AtStation(neighbour), True, _, Topic.DEFECTIVE):
                self._declared_at[neighbour] = self.facts.shift.now
            case Spoken(incoming=False, topic=Topic.PASS, subject=signal):
                done = say("You told a loco pilot to pass {signal} at on, with no paper.", signal=signal)
                gear = self.facts.yard.signals.get(SignalId(signal))
                self.find(
                    AUTHORITY_IN_WRITING.under(authority_past(gear.kind if gear else "")),
                    done,
                    say("The written authority comes first."),
                )
            case TrainMoved(train) if name := section_entered(self.facts, event):
                self._check_papers_held(name, train, self._held.pop(train, set()))

    def read(self, paper: FormIssued, journey: Journey) -> None:
        facts, train, name = self.facts, journey.train, journey.bound_for
        self._held.setdefault(train.number, set()).add(paper.form)
        signals, next_signal = named_signals(facts, paper), journey.driver.next_signal()
        allowed, about = forms_allowed(facts, paper, journey), unproved_for(train.number)
        done = say("You gave {train} {form}.", train=train.number, form=paper.form)
        chief = next(iter(allowed), "")
        if paper.form not in allowed:
            facts.wrong_forms.add(paper.number)
            facts.called_for[paper.number] = tuple(allowed)
        if chief == OPENING and paper.form in TICKETS.values():
            return  # it is right once line clear has come, and the want of that is marked with its number
        if not is_light_engine(journey) and (paper.form if paper.form in allowed else chief) in FOR_ENGINES:
            should = say("Only a light engine may go, on {form}. Keep the train at the station.", form=chief)
            self.find(self._in(next(iter(allowed.values())), ONLY_AN_ENGINE_GOES), done, should, about=about)
        elif case := allowed.get(paper.form):
            self._check_tried(paper, signals, name, case)
            self._check_section_set(paper, journey, case)
        elif astray := self._points_astray(paper, journey):
            procedure = authority_past(next_signal.kind if next_signal else "")
            self.find(POINTS_SET_FOR_AUTHORITY.under(procedure), done, astray, about=about)
        elif chief:
            forms = [form for form, case in allowed.items() if case is allowed[chief]]
            if self._held[train.number].issuperset(forms):
                should = say("It already held {forms}, which is all that it needs.", forms=listed(forms))
            else:
                should = say("The rule book calls for {forms} here.", forms=listed(forms))
            kind = next((each.kind for each in (*signals, next_signal) if each), "starter")
            self.find(authority_in(allowed[chief], facts.station.book, kind), done, should, about=about)
        elif paper.form in (ON_TO_UNSIGNALLED, FROM_UNSIGNALLED):
            should = say("It is for a line with no signals, and the points were not set for one.")
            self.find(POINTS_SET_FOR_AUTHORITY.under(BEHIND[paper.form]), done, should, about=about)
        elif facts.outdoors.section_has_failed(name) and not facts.is_suspended(name):
            should = say("First suspend the usual working, under private numbers.")
            procedure = authority_in(facts.working(name).when_given_up, facts.station.book)
            self.find(procedure, done, should, name, ("suspension", name))
        else:
            should = say("Nothing had failed that calls for it. A red signal may be right.")
            self.find(AUTHORITY_ONLY_FOR_A_FAILURE, done, should, about=about)

    def _points_astray(self, paper: FormIssued, journey: Journey) -> Text | None:
        """The form would have been right for the line that it names."""
        first, written = journey.driver.next_signal(), self.facts.paper(paper).line.one
        road = road_from(self.facts, first) if first else None
        if road and road.line and written not in (None, road.line.id):
            return say(
                "It names line {named}, but the points led to line {line}.",
                named=written or "",
                line=road.line.id,
            )
        return None

    def _find_unstocked(self, train: str, done: Text) -> None:
        facts, journey = self.facts, self.facts.journeys.get(train)
        cases = cases_that_hold(facts, journey, way_ahead(journey, facts.station)) if journey else []
        if journey and cases:
            should = say(
                "The rule book calls for {forms} here.", forms=listed(_forms_of(facts, journey, cases))
            )
            self.find(authority_in(cases[0], facts.station.book), done, should, about=unproved_for(train))
        else:
            should = say("Nothing had failed that calls for it. A red signal may be right.")
            self.find(AUTHORITY_ONLY_FOR_A_FAILURE, done, should, about=unproved_for(train))

    def _in(self, case: Case, requirement: Requirement) -> Requirement:
        return requirement.under(authority_in(case, self.facts.station.book))

    def _check_tried(self, paper: FormIssued, signals: list[Signal], name: NeighbourId, case: Case) -> None:
        """A form stands in for one signal, not for all that should have been done before it."""
        facts, cases = self.facts, self.facts.station.book.cases
        working = facts.working(name)
        if case is working.no_communication and not self._has_tried_every_telephone(name):
            done = say("You gave {form} before you had tried every telephone.", form=paper.form)
            should = say("It is only for when nothing else can reach him.")
            self.find(self._in(case, EVERY_TELEPHONE_TRIED), done, should, name, ("telephones", name))
        leaving = case is working.last_stop_failed or (
            working.has_instrument and case is working.when_given_up
        )
        if not (leaving or case is cases.manual_signal):
            return
        for signal in signals:
            if signal.has_button and facts.faults.has(signal.id, "on") and signal.id not in self._tried:
                done = say(
                    "You gave {form} without trying to take {signal} off.", form=paper.form, signal=signal.id
                )
                self.find(
                    SIGNAL_TRIED_FIRST, done, say("Set the route, and see that the signal has really failed.")
                )

    def _has_tried_every_telephone(self, name: NeighbourId) -> bool:
        facts, party = self.facts, AtStation(name)
        if facts.working(name).has_instrument:
            return all(facts.has_heard(party, Topic.DEAD_LINE, means) for means in MEANS)
        return facts.has_heard(party, Topic.NO_ANSWER, "")

    def _check_section_set(self, paper: FormIssued, journey: Journey, case: Case) -> None:
        """Judged as it is given: the line clear cannot be undone without a word, which is watched."""
        facts, name = self.facts, journey.bound_for
        working, instrument = facts.working(name), facts.outdoors.instruments[name]
        to_enter = case is working.last_stop_failed or case is working.when_given_up
        starts_it = (
            journey.line and not journey.train.is_shunting and paper.form in (PASS_AT_ON, FROM_UNSIGNALLED)
        )
        if (
            not (to_enter or starts_it)
            or journey.train.working.ends_here
            or working.is_suspended
            or name in facts.faults.present
            or any(each.train.disabled for each in facts.in_section(name))
            or instrument.gives_line_clear("going")
        ):
            return
        if working.has_instrument:
            done = say(
                "You gave {form} before the instrument showed the line set for the train.", form=paper.form
            )
        else:
            done = say("You gave {form} before the direction of traffic was set.", form=paper.form)
        # Past the starter alone, he still has the last stop signal at on before him.
        requirement = SECTION_SET_BEFORE_AUTHORITY if to_enter else LINE_CLEAR_BEFORE_STARTER
        should = say("That comes before the authority.")
        self.find(self._in(case, requirement), done, should, name, unproved_for(paper.handed_to))

    def _check_papers_held(self, name: NeighbourId, train: str, held: set[str]) -> None:
        facts, cases = self.facts, self.facts.station.book.cases
        order = facts.journeys[train].driver.order
        cut_off = facts.faults.has(name, "communication")
        if (order and order.kind != "proceed") or (cut_off and (name, train) not in facts.line_clear):
            return
        given_up = facts.is_suspended(name) or (cut_off and order is not None)
        had_time = facts.shift.now - self._declared_at.get(name, -TO_STOP_A_TRAIN) >= TO_STOP_A_TRAIN
        if not (given_up or (declared(facts, name) and had_time)):
            return
        case = facts.working(name).when_given_up if given_up else cases.automatic_signal
        held |= {TICKET} if held & set(TICKETS.values()) else set()
        if lacking := [form for form in case.forms if form not in held]:
            forms = listed("/".join(TICKETS.values()) if form == TICKET else form for form in lacking)
            done = say("{train} entered the section without {forms}.", train=train, forms=forms)
            self.find(
                self._in(case, AUTHORITY_FOR_EACH_TRAIN),
                done,
                say("Stop each train, and give it its authority."),
                about=unproved_for(train),
            )
