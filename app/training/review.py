"""What a debrief tells beyond the findings: the duties that he did, and what each form should have said."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from app.base.events import Event, FormIssued, Logged
from app.base.text import Text
from app.railway.paper import column_of
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.authorities import DISCONNECTION, INTACT
from app.rules.requirements.citing import Citation
from app.shift.commands import Call, Command, Enter, Issue, Look, Press, Saw, in_person
from app.shift.paperwork import form_heading, printed_speeds, signature
from app.training.examiner.blanks.correction import TABLE, corrected
from app.training.examiner.findings import COSTS, Finding
from app.training.exercise import ExaminedShift
from app.training.model.advice import advise
from app.training.model.duties.particulars import fill
from app.training.model.notebook import Notebook
from app.training.model.sight import Advice, Sight
from forms.catalogue import find_form

MOST_UNREAD = 500  # events; a long shift's memory stays flat
GEAR = ("point", "gate", "track", "signal", "handle")  # the gaps of a text that name some
ADDRESS = ("train", "direction", "to_station", "to_station_hi")


@dataclass(frozen=True)
class DutyDone:
    time: int  # when he first did it
    requirement: str  # its id
    citation: Citation
    text: Text  # as the guide puts it
    times: int = 1


@dataclass(frozen=True)
class FormReview:
    """Of a form that was not right."""

    fault: Literal["slips", "wrong_form", "returned"]
    right_form: str = ""  # empty if none was due, or the examiner cannot tell
    right: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Review:
    duties: Sequence[DutyDone]  # the gravest first
    forms: Mapping[int, FormReview]  # by each one's place among the shift's forms
    faulted: Sequence[int] | None = None  # the commands that drew a finding, by their places


class Reviewer:
    """A step is a duty done if the model, in his place, had that very step on its list."""

    def __init__(self, shift: ExaminedShift) -> None:
        self.is_his = True  # false while the model gives a command
        self._shift, self._notes, self._unread = shift, Notebook(shift.station), list(shift.log)
        self._steps: list[tuple[int, Advice]] = []
        self._passed_over: set[str] = set()  # requirements still to be met when he was marked for going ahead
        self._forms: dict[int, FormReview] = {}
        self._before: tuple[Sight, list[Advice]] | None = None
        self._issued: FormIssued | None = None
        self._given = self._found = 0  # commands so far, and findings before this one
        self._faulted: dict[int, list[Finding]] = {}
        self._gone_for: Advice | None = None  # it is done only once he has truly reported it
        shift.onlooker = self

    def hear(self, event: Event) -> None:
        self._unread.append(Logged(self._shift.now, event))
        if isinstance(event, FormIssued):
            self._issued = event
        if len(self._unread) > MOST_UNREAD and self._before is None:
            self._read()

    def before(self) -> None:
        self._read()
        sight = Sight.of(self._shift, self._notes)
        self._before, self._issued = (sight, advise(sight)), None
        self._found = len(self._shift.examiner.facts.ledger.for_deeds)

    def after(self, accepted: Command | None) -> None:
        assert self._before is not None
        (sight, advice), self._before = self._before, None
        if drawn := self._shift.examiner.facts.ledger.for_deeds[self._found :]:
            self._faulted[self._given] = drawn
        self._given += 1
        due = next((each for each in advice if accepted and _is_it(accepted, each.command)), None)
        latest = self._shift.examiner.facts.ledger.every_finding[-1:]
        if due is None and any(each.time == sight.now for each in latest):
            self._passed_over |= {each.requirement.id for each in advice if each.requirement}
        if isinstance(accepted, Look):
            due, self._gone_for = None, due
        elif isinstance(accepted, Saw):
            due, self._gone_for = due and (self._gone_for or due), None
        if self._issued and (wrong := self._review(self._issued, sight, advice)):
            self._forms[self._issued.number] = wrong
        elif due and due.requirement and self.is_his:
            self._steps.append((sight.now, due))

    def disown(self, since: int, until: int) -> None:
        """Those steps were the model's, or may have been."""
        self._steps = [each for each in self._steps if not since <= each[0] < until]

    def review(self, findings: Sequence[Finding], left_at: int) -> Review:
        """No duty is listed that a finding stands against, even one that a graver has taken the place of."""
        ledger, station = self._shift.examiner.facts.ledger, self._shift.station
        against = [*findings, *(each for each in ledger.every_finding if each.time <= left_at)]
        broken = self._passed_over | {each.requirement for each in against}
        moments = {each.time for each in against}
        rules = {each.rule for each in against if each.rule}
        unsafe = [each for each in against if each.grade == "unsafe"]
        duties: dict[str, DutyDone] = {}
        gravity: dict[str, int] = {}
        for time, step in self._steps:
            assert step.requirement is not None
            name, cited = step.requirement.id, step.citation(station)
            # What he wrote is judged later too, and under other requirements of the same rule.
            is_miswritten = isinstance(step.command, Enter | Issue) and cited.rule in rules
            # The danger may come minutes after the step that caused it.
            led_to_danger = any(each.time >= time and _gear(each.done) & _gear(step.text) for each in unsafe)
            if name in broken or time in moments or is_miswritten or led_to_danger:
                continue
            first = duties.get(name) or DutyDone(time, name, cited, step.text, 0)
            duties[name], gravity[name] = replace(first, times=first.times + 1), COSTS[step.requirement.grade]
        faulted = [place for place, drawn in self._faulted.items() if any(each in findings for each in drawn)]
        gravest_first = sorted(duties.values(), key=lambda each: -gravity[each.requirement])
        return Review(gravest_first, dict(self._forms), faulted)

    def _read(self) -> None:
        self._notes.read(self._unread)
        self._unread = []

    def _review(self, issued: FormIssued, sight: Sight, advice: Sequence[Advice]) -> FormReview | None:
        facts = self._shift.examiner.facts
        if slips := facts.slips.get(issued.number):
            right = corrected(facts.paper(issued), issued.values, slips, sight.station)
            return FormReview("slips", issued.form, right)
        if (due := facts.called_for.get(issued.number)) is None:
            signer = {INTACT: "guard", DISCONNECTION: "maintainer"}.get(issued.form)
            return FormReview("returned") if signer and not issued.values.get(signer) else None
        fault: Literal["wrong_form", "returned"] = (
            "wrong_form" if issued.number in facts.wrong_forms else "returned"
        )
        train = next((each for each in sight.trains if each.train == issued.handed_to), None)
        if not (due and train):
            return FormReview(fault)
        name = issued.form if issued.form in due else due[0]
        advised = (
            each.command.values
            for each in advice
            if isinstance(each.command, Issue) and _is_it(Issue(name, train.train, {}), each.command)
        )
        true = dict([*advised, fill(sight, name, train)][0])
        base = form_heading(self._shift.scene) | printed_speeds(name, sight.station)
        signed = {"station_master": issued.values.get("station_master") or signature(sight.station)}
        right = _mended(issued, true) if name == issued.form else base | true | {"stamp": "yes"}
        return FormReview(fault, name, find_form(name).known(right | signed))


def _gear(text: Text) -> set[str]:
    return {str(text.values[gap]) for gap in GEAR if gap in text.values}


def _mended(issued: FormIssued, true: Mapping[str, str]) -> dict[str, str]:
    """A form that came back. The examiner has not gone through it, so only what the crew reads is changed."""
    form, his = find_form(issued.form), dict(issued.values)
    if set(form.signals(his)) != set(form.signals(true)):
        his = {name: text for name, text in his.items() if column_of(name) not in TABLE}
    return dict(true) | his | {name: true[name] for name in ADDRESS if name in true}


def _is_it(given: Command, advised: Command | None) -> bool:
    """But for what is his to choose: the private number, the order of two buttons, the words written."""
    match given, advised:
        case Look(), Command():
            return given == in_person(advised)
        case Press(buttons), Press(others):
            return set(buttons) == set(others)
        case Call(party, topic, details), Call() as call if (party, topic) == (call.party, call.topic):
            return all(due in (said, NEXT_NUMBER) for said, due in zip(details, call.details, strict=False))
        case Issue(form, train), Issue() as issue:
            return (form, train) == (issue.form, issue.handed_to)
        case Enter(register, None, values), Enter(other, None, due):
            return register == other and values.get("gear") == due.get("gear")
        case Enter(register, str(), values), Enter(other, str(), due):
            return register == other and values.keys() >= due.keys() - {"detained", "remarks"}
    return given == advised
