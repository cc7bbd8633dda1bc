"""The findings so far. One mistake gives one finding: the gravest of those that it has led to."""

from collections.abc import Hashable

from app.training.examiner.findings import Finding

SAME_MISTAKE_WITHIN = 1_800_000  # milliseconds; after that the same train or gear is another occasion


class Ledger:
    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self._latest: dict[Hashable, int] = {}  # each mistake's place in the list

    def enter(self, finding: Finding, about: Hashable = None) -> None:
        """With no `about`, only the very same words are the same mistake."""
        if about is None:
            about = finding.requirement, repr(finding.done)
        place = self._latest.get(about)
        if place is None or abs(finding.time - self.findings[place].time) > SAME_MISTAKE_WITHIN:
            self._latest[about] = len(self.findings)
            self.findings.append(finding)
        elif finding.marks > self.findings[place].marks:
            self.findings[place] = finding
