"""What the examiner reports, and what it costs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from app.base.text import Text

Grade = Literal["unsafe", "unworked", "serious", "lapse", "delay"]
COSTS: dict[Grade, int] = {"unsafe": 50, "unworked": 70, "serious": 15, "lapse": 4, "delay": 2}
PASS_MARK = 70


@dataclass(frozen=True)
class Finding:
    time: int  # milliseconds since the shift began
    grade: Grade
    rule: str
    done: Text
    should: Text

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
        return max(0, 100 - sum(COSTS[each.grade] for each in self.findings))

    @property
    def passed(self) -> bool:
        """An unsafe act fails the drill, whatever came of it."""
        return self.score >= PASS_MARK and all(each.grade != "unsafe" for each in self.findings)

    def as_json(self) -> dict[str, Any]:
        findings = [
            {"time": each.time / 1000, "rule": each.rule, "text": each.text} for each in self.findings
        ]
        return {
            "drill": self.drill,
            "score": self.score,
            "passed": self.passed,
            "findings": findings,
            "forms": list(self.forms),
        }
