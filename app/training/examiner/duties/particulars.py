"""What is written on an authority, against what is so."""

import re
from collections.abc import Iterable, Mapping

from app.base.events import BlockChanged, Event, FormIssued
from app.base.text import Text, listed, say
from app.layout.ids import NeighbourId
from app.railway.trains.journey import Journey
from app.rules.authorities import FROM_UNSIGNALLED, OPENING, PASS_AT_ON, RELIEFS, TICKETS
from app.rules.requirements.papers import (
    FIRST_TRAIN_MARKED,
    LINE_CLEAR_BEFORE_AUTHORITY,
    PARTICULARS_TRUE,
    RELIEF_STOPS_SHORT,
)
from app.shift.paperwork import describe_signal
from app.training.examiner.facts import Facts
from app.training.examiner.papers import (
    PaperMonitor,
    declared,
    is_arriving,
    named_signals,
    procedure_behind,
    road_from,
    section_entered,
    to_be_clamped,
)
from forms.catalogue import find_form

KM_OUT = 0.3


class Particulars(PaperMonitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._has_gone: set[str] = set()  # sections that a train has entered since the suspension

    def hear(self, event: Event) -> None:
        super().hear(event)
        if isinstance(event, BlockChanged):
            self._has_gone.discard(event.neighbour)
        elif name := section_entered(self.facts, event):
            self._has_gone.add(name)

    def read(self, paper: FormIssued, journey: Journey) -> None:
        name = journey.bound_for
        self._check_signals(paper, journey, name)
        self._check_descriptions(paper)
        self._check_road(paper, journey)
        self._check_line_clear(paper, journey, name)
        self._check_stations(paper, name)
        self._check_section_gates(paper, name)
        if paper.form == PASS_AT_ON:
            self._check_clauses(paper, journey)
        elif paper.form == "T/D 912":
            later = self.facts.is_suspended(name) and name in self._has_gone
            # Only the first train is held to the low speed.
            self._compare(
                paper, "first_train", say("first train"), "no" if later else "yes", unsafe=not later
            )
        elif paper.form in TICKETS.values() and "obtained_by" in paper.values:
            by_word = not self.facts.working(name).instrument_in_use
            self._compare(
                paper,
                "obtained_by",
                say("how line clear was obtained"),
                "message" if by_word else "instrument",
            )
        elif paper.form in RELIEFS:
            self._check_relief(paper, journey, name)
        elif paper.form == OPENING:
            self._check_waiting_train(paper, journey, name)
            if not paper.values.get("private_number"):
                self._wrong(paper, say("the private number"), "", str(self.facts.shift.telephone.sheet.next))

    def _compare(self, paper: FormIssued, blank: str, what: Text, right: str, unsafe: bool = False) -> None:
        if (written := paper.values.get(blank, "")).upper() != right.upper():
            self._wrong(paper, what, written, right, unsafe)

    def _wrong(self, paper: FormIssued, what: Text, written: str, right: str, unsafe: bool = False) -> None:
        done = say(
            "{form} for {train} gives {what} as “{written}”.",
            form=paper.form,
            train=paper.handed_to,
            what=what,
            written=written,
        )
        self.find(
            (FIRST_TRAIN_MARKED if unsafe else PARTICULARS_TRUE).under(procedure_behind(self.facts, paper)),
            done,
            say("It should be “{right}”.", right=right),
        )

    def _check_line_clear(self, paper: FormIssued, journey: Journey, name: NeighbourId) -> None:
        facts, train = self.facts, journey.train.number
        quotes_it = paper.form in ("T/D 912", *TICKETS.values()) or (
            paper.form == "T/A 912" and "private_number" in paper.values
        )
        number = facts.line_clear.get((name, train))
        done = say("You gave {train} {form} with no line clear for it.", train=train, form=paper.form)
        should = say("Obtain line clear for each train, by its number.")
        if quotes_it and number is not None:
            self._compare(paper, "private_number", say("the private number"), str(number))
        elif (quotes_it and name not in facts.arranged) or (
            paper.form in (PASS_AT_ON, FROM_UNSIGNALLED)
            and journey.line
            and not journey.train.is_shunting
            and self._lacks_line_clear(name)
        ):
            requirement = LINE_CLEAR_BEFORE_AUTHORITY.under(procedure_behind(facts, paper))
            self.find(requirement, done, should, about=("section", train))

    def _lacks_line_clear(self, name: NeighbourId) -> bool:
        facts = self.facts
        relief = any(each.train.disabled for each in facts.in_section(name)) or facts.faults.has(
            name, "communication"
        )
        return (
            facts.station.working(name).needs_line_clear
            and facts.railway.neighbours[name].agreement.granted is None
            and not relief
        )

    def _check_signals(self, paper: FormIssued, journey: Journey, name: NeighbourId) -> None:
        facts, first = self.facts, journey.driver.next_signal()
        route = road_from(facts, first) if first else None
        chain, last_stop = (
            facts.station.chain(name, outward=True),
            facts.station.block_sections[name].last_stop,
        )
        onward = [each.id for each in (chain.signals[:-1] if chain else filter(None, [last_stop]))]
        on_the_way = {each.upper() for each in (first and first.id, route and route.exit, *onward) if each}
        if is_arriving(journey, facts) and first:
            on_the_way = {first.id.upper()}
        written = list(paper.signals)
        if stray := [each for each in written if each not in on_the_way]:
            self._wrong(paper, say("a signal"), listed(stray), first.id if first else "")
        if paper.form in ("T/D 912", "T/A 912", "T/B 602"):
            given_up = facts.is_suspended(name) or facts.faults.has(name, "communication")
            needed = onward[1:] if given_up or paper.form == "T/D 912" else declared(facts, name)
            if any(each.upper() not in written for each in needed):
                self._wrong(paper, say("the signals"), listed(written), listed(needed))

    def _check_descriptions(self, paper: FormIssued) -> None:
        """His own words will do, but not the name of some other signal."""
        station = self.facts.station
        names = {
            key.upper(): str(describe_signal(each, station)) for key, each in station.yard.signals.items()
        }
        for blank, written in paper.values.items():
            if blank.startswith("description") and written in names.values():
                right = names.get(
                    paper.values.get(blank.replace("description", "signal"), "").upper(), written
                )
                if not right.startswith(written):
                    self._wrong(paper, say("a signal"), written, right)

    def _check_road(self, paper: FormIssued, journey: Journey) -> None:
        first = journey.driver.next_signal()
        route = road_from(self.facts, first) if first else None
        if route is None:
            return
        passes_it = route.signal in named_signals(self.facts, paper)
        line = route.line or route.from_line
        if line and ("line" in paper.values or (passes_it and paper.form != "T/A 912")):
            self._compare(paper, "line", say("the line"), line.id)
        if not passes_it:
            return
        points, gates = _listed_under(paper.values, "points"), _listed_under(paper.values, "gates")
        if not _names(to_be_clamped(self.facts, route)) <= points <= _names(route.all_points):
            self._wrong(paper, say("the points"), listed(sorted(points)), listed(route.points))
        crossed = [gate for section in route.sections for gate in section.gates]
        if not _names(crossed) <= gates <= _names(self.facts.yard.gates):
            self._wrong(paper, say("the gates"), listed(sorted(gates)), listed(crossed))

    def _check_section_gates(self, paper: FormIssued, name: NeighbourId) -> None:
        """With the signals given up, the loco pilot learns of the gates only from his paper."""
        if not (self.facts.is_suspended(name) and "section_gates" in find_form(paper.form).fields):
            return
        gates = [each.id for each in self.facts.yard.gates.values() if each.toward == name]
        written = _listed_under(paper.values, "(section_)?gates")
        if not _names(gates) <= written:
            self._wrong(paper, say("the gates"), paper.values.get("section_gates", ""), listed(gates))

    def _check_stations(self, paper: FormIssued, name: NeighbourId) -> None:
        written = paper.values.get("to_station")
        if written and self.facts.paper(paper).place("to_station") != name:
            self._wrong(paper, say("the station ahead"), written, self.facts.yard.neighbours[name].name.en)

    def _check_clauses(self, paper: FormIssued, journey: Journey) -> None:
        facts = self.facts
        if "movement" in paper.values and not (journey.driver.overran or journey.train.is_shunting):
            movement = "reception" if is_arriving(journey, facts) else "despatch"
            self._compare(paper, "movement", say("the movement"), movement)
        signals = named_signals(facts, paper)
        if not any(each.is_automatic for each in signals):
            last_stop = any(each.kind == "advanced" and each.id in facts.station.chain_of for each in signals)
            self._compare(paper, "automatic", say("the automatic block clause"), "yes" if last_stop else "no")

    def _check_relief(self, paper: FormIssued, engine: Journey, name: NeighbourId) -> None:
        facts, values = self.facts, paper.values
        cripple = next((each for each in facts.in_section(name) if each.train.disabled), None)
        if cripple is None:
            return
        km = cripple.standing.km
        if not abs(_figure(values.get("obstruction_km")) - km) <= KM_OUT:
            self._wrong(
                paper, say("the km of the obstruction"), values.get("obstruction_km", ""), f"{km:.2f}"
            )
        single_line = facts.station.block_sections[name].is_single_line
        if "obstructed_line" in values:
            direction = "up" if cripple.train.heading is facts.station.up else "down"
            self._compare(
                paper, "obstructed_line", say("the obstructed line"), "single" if single_line else direction
            )
        if "relief_line" in values and not single_line:
            follows = cripple.train.heading is engine.train.heading
            self._compare(paper, "relief_line", say("the line"), "right" if follows else "wrong")
        if (_figure(values.get("stop_km")) - km) * engine.train.heading * facts.station.km_rises >= 0:
            done = say(
                "{form} tells {train} to stop at km {km}.",
                form=paper.form,
                train=paper.handed_to,
                km=values["stop_km"],
            )
            self.find(
                RELIEF_STOPS_SHORT.under(procedure_behind(facts, paper)),
                done,
                say("It must stop short of the obstruction."),
            )

    def _check_waiting_train(self, paper: FormIssued, engine: Journey, name: NeighbourId) -> None:
        facts = self.facts
        ours = (each for each in facts.trains_to_deal_with() if each is not engine)
        waiting = [each.train.number for each in ours if each.bound_for == name]
        if waiting and (written := paper.values.get("waiting_train", "")).upper() not in waiting:
            self._wrong(paper, say("the waiting train"), written, waiting[0])


def _names(names: Iterable[str]) -> set[str]:
    """24, 24R and 24A all mean point 24."""
    words = re.findall(r"\w+", " ".join(names).upper())
    return {re.sub(r"(?<=\d)[NRAB]$", "", word) for word in words if word not in ("NIL", "NONE")}


def _listed_under(values: Mapping[str, str], column: str) -> set[str]:
    return _names(value for name, value in values.items() if re.fullmatch(rf"{column}\d*", name))


def _figure(text: str | None) -> float:
    try:
        return float(text or "")
    except ValueError:
        return float("nan")  # neither near anything nor beyond it
