"""What is written on a form, against what is so."""

from collections.abc import Sequence
from functools import reduce

from app.base.events import BlockChanged, Event, FormIssued
from app.base.text import Name, Text, Value, say
from app.rules.authorities import DISCONNECTION, FROM_UNSIGNALLED, INTACT, MESSAGE_BOOKS, PASS_AT_ON
from app.rules.requirements.complete_arrival import GUARD_CERTIFIES_IN_WRITING
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_TRUE
from app.rules.requirements.papers import LINE_CLEAR_BEFORE_AUTHORITY
from app.rules.requirements.points import DISCONNECTION_NOTICE_TRUE
from app.rules.requirements.requirement import Requirement
from app.training.examiner.blanks.checks import slips_in
from app.training.examiner.blanks.message_book import line_clear_entered
from app.training.examiner.blanks.occasion import Filled, Handed, Slip
from app.training.examiner.blanks.section import quotes_line_clear
from app.training.examiner.blanks.traffic_log import TrafficLog
from app.training.examiner.facts import Facts
from app.training.examiner.findings import COSTS
from app.training.examiner.monitor import Monitor
from app.training.examiner.papers import procedure_behind
from app.training.examiner.sections import unproved_for


class Particulars(Monitor):
    FOLLOWS = (BlockChanged,)  # for its log

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._log = TrafficLog(facts)
        self._number = 0  # of the form in hand

    def hear(self, event: Event) -> None:
        self._log.hear(event)
        if not isinstance(event, FormIssued):
            return
        facts, train, self._number = self.facts, event.handed_to, event.number
        form = Filled(facts, self._log, facts.paper(event), train)
        if event.form in MESSAGE_BOOKS:
            self._read_entry(form)
        elif event.form == DISCONNECTION and event.values.get("maintainer"):
            self._mark(form, DISCONNECTION_NOTICE_TRUE)
        elif event.values.get("loco_pilot") or event.values.get("guard"):
            handed = Handed(facts, self._log, form.paper, train, facts.journeys[train])
            procedure = GUARD_CERTIFIES_IN_WRITING if event.form == INTACT else procedure_behind(facts, event)
            self._check_line_clear(handed, procedure)
            if event.number not in facts.wrong_forms:  # there is no right way to fill in the wrong form
                self._mark(handed, procedure)

    def _read_entry(self, form: Filled) -> None:
        if spoken := line_clear_entered(form):
            self._mark(form, MESSAGE_BOOK_TRUE, spoken.neighbour)
        else:
            done = say("Your entry in {form} does not agree with the line clear.", form=form.paper.name)
            self.find(
                MESSAGE_BOOK_TRUE,
                done,
                say("No such line clear was spoken for {train}.", train=form.train),
                about=("message book", form.train),
            )

    def _mark(self, form: Filled, procedure: Requirement, line: str | None = None) -> None:
        parts: dict[str, list[Slip]] = {}
        found = list(slips_in(form))
        if found:
            self.facts.slips[self._number] = found
        for slip in found:
            parts.setdefault(slip.part or slip.blank, []).append(slip)
        for slips in parts.values():
            gravest = max((each.requirement for each in slips), key=lambda each: COSTS[each.grade])
            done, should = _words(form, slips)
            self.find(gravest if gravest is procedure else gravest.under(procedure), done, should, line)

    def _check_line_clear(self, form: Handed, procedure: Requirement) -> None:
        facts, name, journey = self.facts, form.ahead, form.journey
        if quotes_line_clear(form):
            lacks_it = facts.line_clear.get((name, form.train)) is None and name not in facts.arranged
        else:
            starts_it = form.paper.name in (PASS_AT_ON, FROM_UNSIGNALLED) and not journey.train.is_shunting
            relief = any(each.train.disabled for each in facts.in_section(name))
            lacks_it = (
                starts_it
                and journey.line is not None
                and not journey.train.working.ends_here  # it goes only into a siding
                and facts.station.working(name).needs_line_clear
                and facts.railway.neighbours[name].agreement.granted is None
                and not (relief or facts.faults.has(name, "communication"))
            )
        if lacks_it:
            self.find(
                LINE_CLEAR_BEFORE_AUTHORITY.under(procedure),
                say(
                    "You gave {train} {form} with no line clear for it.",
                    train=form.train,
                    form=form.paper.name,
                ),
                say("Obtain line clear for each train, by its number."),
                about=unproved_for(form.train),
            )


def _words(form: Filled, slips: Sequence[Slip]) -> tuple[Text, Text]:
    def worded(slip: Slip, text: str) -> Value:
        """A choice is kept by its English word, which the Hindi form does not show."""
        blank = form.paper.form.fields.get(slip.blank)
        chosen = (each for each in (blank.options if blank else ()) if each.value == text)
        return next((Name(text, each.label.hi) for each in chosen), text)

    first, name = slips[0], form.paper.name
    paper = name if name == DISCONNECTION else say("{form} for {train}", form=name, train=form.train)
    if first.written:
        done = say(
            "{paper} gives {what} as “{written}”.",
            paper=paper,
            what=first.what,
            written=worded(first, first.written),
        )
    else:
        done = say("{paper} does not give {what}.", paper=paper, what=first.what)
    should = (
        say("It should be “{right}”.", right=worded(first, first.right))
        if first.right
        else say("It should be blank.")
    )
    return done, reduce(
        lambda text, slip: say(
            "{text} For {what}, write “{right}”.",
            text=text,
            what=slip.what,
            right=worded(slip, slip.right or "—"),
        ),
        slips[1:],
        should,
    )
