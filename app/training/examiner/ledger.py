"""The findings so far. One mistake gives one finding: the gravest of those that it has led to."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from app.rules.requirements.trains import NO_LONG_DETENTION, NO_NEEDLESS_DETENTION
from app.training.examiner.findings import Finding

SAME_MISTAKE_WITHIN = 1_800_000  # milliseconds; after that the same train or gear is another occasion
DETENTIONS = (NO_NEEDLESS_DETENTION.id, NO_LONG_DETENTION.id)


@dataclass(frozen=True)
class Entry:
    finding: Finding
    due_since: int | None  # for a duty left undone


class Ledger:
    def __init__(self) -> None:
        self._entries: list[Entry] = []
        self.every_finding: list[Finding] = []  # with those that a graver one has taken the place of
        self.for_deeds: list[Finding] = []  # of those, all but the duties left undone
        self._latest: dict[Hashable, int] = {}  # each mistake's place in the list

    @property
    def findings(self) -> list[Finding]:
        return [each.finding for each in self._entries]

    def enter(self, finding: Finding, about: Hashable = None, due_since: int | None = None) -> None:
        """With no `about`, only the very same words are the same mistake."""
        self.every_finding.append(finding)
        if due_since is None:
            self.for_deeds.append(finding)
        if about is None:
            about = finding.requirement, repr(finding.done)
        place, entry = self._latest.get(about), Entry(finding, due_since)
        if place is None or abs(finding.time - self._entries[place].finding.time) > SAME_MISTAKE_WITHIN:
            self._latest[about] = len(self._entries)
            self._entries.append(entry)
        elif finding.marks > self._entries[place].finding.marks:
            self._entries[place] = entry

    def lately(self, now: int) -> list[Finding]:
        return [each for each in self.findings if now - each.time <= SAME_MISTAKE_WITHIN]

    def arising_by(self, moment: int) -> Iterator[Finding]:
        for each in self._entries:
            if each.finding.time <= moment:
                yield each.finding
            elif each.due_since is None:
                if each.finding.grade == "unsafe":
                    yield each.finding
            elif each.due_since <= moment and each.finding.requirement not in DETENTIONS:
                yield each.finding
