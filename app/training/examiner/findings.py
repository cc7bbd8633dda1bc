"""What the examiner reports, and what it costs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

from app.base.text import Text
from app.rules.requirements.citing import Citation
from app.rules.requirements.requirement import Grade, Requirement

COSTS: dict[Grade, int] = {"unsafe": 50, "unworked": 70, "serious": 15, "lapse": 4, "delay": 2}
PASS_MARK = 70


@dataclass(frozen=True)
class Finding:
    time: int  # milliseconds since the shift began
    grade: Grade
    rule: str
    done: Text
    should: Text
    requirement: str = ""  # its id; release 0.1.0 stored none
    subject: str = ""  # of the working rule, if that is what it cites

    @classmethod
    def of(cls, requirement: Requirement, cited: Citation, time: int, done: Text, should: Text) -> Self:
        return cls(time, requirement.grade, cited.rule, done, should, requirement.id, cited.subject)

    @property
    def citation(self) -> Citation:
        return Citation(self.rule, self.subject)

    @property
    def marks(self) -> int:
        return COSTS[self.grade]

    @property
    def text(self) -> str:
        return f"{self.done} {self.should}"


@dataclass(frozen=True)
class Result:
    drill: str
    findings: Sequence[Finding]
    forms: Sequence[str]

    @property
    def score(self) -> int:
        return max(0, 100 - sum(each.marks for each in self.findings))

    @property
    def passed(self) -> bool:
        """An unsafe act fails the drill, whatever came of it."""
        return self.score >= PASS_MARK and all(each.grade != "unsafe" for each in self.findings)

    def as_json(self) -> dict[str, Any]:
        findings = [
            {
                "time": each.time / 1000,
                "rule": each.rule,
                "text": each.text,
                "grade": each.grade,
                "marks": each.marks,
                "requirement": each.requirement,
            }
            for each in self.findings
        ]
        return {
            "drill": self.drill,
            "score": self.score,
            "passed": self.passed,
            "findings": findings,
            "forms": list(self.forms),
        }
