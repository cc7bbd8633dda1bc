"""A stored result, and what a trainee's results add up to."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from types import SimpleNamespace
from typing import Any, cast

from app.base.text import Name, Text, Value, listed, say, tr
from app.office.old_citations import SUBJECT_OF
from app.office.records import Mode
from app.rules.requirements.citing import Citation
from app.training.drills.variants import exam_title
from app.training.examiner.findings import COSTS, Finding
from db.models import ResultRow

MODES: dict[str, Text] = {
    "guided": say("Guided"),
    "practice": say("Practice"),
    "exam": say("Exam"),
    "free": say("Free shift"),
}
STILL_HIS = 900_000  # milliseconds
HELPS: dict[str, Text] = {
    "hint": say("hints"),
    "show": say("steps shown"),
    "model": say("worked by the model"),
    "again": say("tried again from the middle"),
    "instructor": say("an instructor changed the scene"),
    "watched": say("the instructor's desk was open"),
}
GRADES: dict[str, Text] = {
    "unsafe": say("Unsafe"),
    "unworked": say("Not worked"),
    "serious": say("Serious"),
    "lapse": say("Lapse"),
    "delay": say("Delay"),
}


@dataclass(frozen=True)
class Attempt:
    id: int  # the result's
    trainee: int | None
    taken: datetime  # by the computer's clock
    drill: str  # empty for a free shift
    title: Value
    station: Name
    mode: Mode
    started: datetime  # by the shift's clock
    left_at: int
    score: int
    passed: bool
    helps: tuple[str, ...]
    findings: tuple[Finding, ...]
    shift: int
    variant: int | None = None
    handed_over: int = 0  # when he took over from the model, in a drill that began at its failure

    @property
    def heading(self) -> Value:
        """An exam goes by its paper. Its `title` is that of the drill from which it was set."""
        return self.title if self.variant is None else exam_title(self.station, self.variant)

    @property
    def was_helped(self) -> bool:
        return bool(self.helps) or self.mode == "guided"

    @property
    def completes(self) -> bool:
        return self.passed and not self.was_helped

    @property
    def is_own(self) -> bool:
        return "model" not in self.helps

    @property
    def counts(self) -> bool:
        """A free shift has no set length or task, so its score compares with nothing."""
        return self.is_own and bool(self.drill)

    @property
    def verdict(self) -> str:
        if not self.drill:
            return tr("Not marked")
        if not self.passed:
            return tr("Not passed")
        return tr("Passed with help") if self.was_helped else tr("Passed")

    @property
    def help_given(self) -> str:
        return listed(HELPS.get(each, each) for each in self.helps)

    def clock(self, ms: int) -> str:
        return f"{self.started + timedelta(milliseconds=ms):%H:%M:%S}"


@dataclass(frozen=True)
class WeakRule:
    rule: str
    findings: int
    marks: int
    page: str  # of its summary


def best_attempts(history: Iterable[Attempt]) -> dict[str, Attempt]:
    own = (each for each in history if each.counts)
    return {
        each.drill: each for each in sorted(own, key=lambda each: (each.completes, each.passed, each.score))
    }


def best_scores(history: Iterable[Attempt]) -> dict[str, tuple[int, bool]]:
    """With whether the drill is complete."""
    return {drill: (each.score, each.completes) for drill, each in best_attempts(history).items()}


def weak_rules(history: Sequence[Attempt]) -> list[WeakRule]:
    """The costliest first. Of a free shift marked more than once, only the last marking counts.

    The model breaks no rule, so what was found in an attempt that he took over is still the trainee's.
    """
    latest = {each.shift: each for each in history}
    times, marks = Counter[Citation](), Counter[Citation]()
    for attempt in latest.values():
        # What went undone long after he had left the desk says nothing of what he knows.
        for finding in (each for each in attempt.findings if each.time <= attempt.left_at + STILL_HIS):
            times[finding.citation] += 1
            marks[finding.citation] += COSTS.get(finding.grade, 0)
    return [WeakRule(cited.rule, times[cited], lost, cited.page) for cited, lost in marks.most_common()]


def attempt_of(row: ResultRow) -> Attempt:
    shift = row.shift
    return Attempt(
        row.id,
        shift.trainee_id,
        row.taken,
        shift.drill,
        unpacked(row.title),
        Name(shift.name_en, shift.name_hi),
        cast(Mode, shift.mode),
        shift.started,
        row.left_at,
        row.score,
        row.passed,
        tuple(row.helps),
        tuple(_finding(each) for each in row.findings),
        shift.id,
        shift.variant,
        shift.handed_over or 0,
    )


def _finding(stored: dict[str, Any]) -> Finding:
    rule, done, should = stored["rule"], _text(stored["done"]), _text(stored["should"])
    subject = stored.get("subject", SUBJECT_OF.get(rule, ""))
    return Finding(
        stored["time"], stored["grade"], rule, done, should, stored.get("requirement", ""), subject
    )


def packed_finding(finding: Finding) -> dict[str, Any]:
    texts = {"done": packed(finding.done), "should": packed(finding.should)}
    return {
        "time": finding.time,
        "grade": finding.grade,
        "rule": finding.rule,
        "requirement": finding.requirement,
        "subject": finding.subject,
        **texts,
    }


def packed(value: Value) -> Any:
    """As JSON that can still be read in either language, in the shape that stored events use."""
    if isinstance(value, Text):
        return {"template": value.template, "values": {k: packed(v) for k, v in value.values.items()}}
    if isinstance(value, Name):
        return {"en": value.en, "hi": value.hi}
    return value if isinstance(value, int | float) else str(value)


def unpacked(stored: Any) -> Value:
    if not isinstance(stored, dict):
        return cast(Value, stored)
    return _text(stored) if "template" in stored else Name(stored["en"], stored["hi"])


def _text(stored: dict[str, Any]) -> Text:
    kept = SimpleNamespace(**stored)
    return Text(kept.template, {name: unpacked(each) for name, each in kept.values.items()})
