"""Which rule states a requirement at one station."""

from collections.abc import Mapping
from dataclasses import dataclass

from app.rules.book import RuleBook
from app.rules.requirements.requirement import Lines, OfCase, Own, Printed, Requirement, Source
from app.rules.subjects import WORKING_RULES, Subject, paragraph


@dataclass(frozen=True)
class Citation:
    rule: str
    subject: str = ""  # of a working rule, whose number means nothing at another station

    @property
    def page(self) -> str:
        """Where its summary is kept."""
        return self.subject or self.rule


def cite(
    requirement: Requirement, book: RuleBook, paragraphs: Mapping[Subject, str], lines: Lines
) -> Citation:
    """`lines` is the kind of the line in question or, if there is none, of each line at the station."""
    sources = _sources(requirement, book)
    for_all = [each for each in sources if lines <= each.lines]
    for_some = [each for each in sources if lines & each.lines]
    for each in (*for_all, *for_some):
        match each:
            case Printed(number):
                return Citation(number)
            case OfCase(case):
                return Citation(getattr(book.cases, case).rule)
            case Own(subject) if subject in paragraphs:
                return Citation(paragraph(subject, paragraphs), subject)
    return Citation(
        WORKING_RULES, next((each.subject for each in for_some if isinstance(each, Own)), "trains")
    )


def _sources(requirement: Requirement, book: RuleBook) -> list[Source]:
    procedure = requirement.procedure
    own = [
        each
        for each in requirement.sources
        if (each.under is None or (procedure and each.under.id == procedure.id))
        and not (isinstance(each, Printed) and each.zone not in (None, book.zone))
    ]
    return own + (_sources(procedure, book) if procedure else [])
