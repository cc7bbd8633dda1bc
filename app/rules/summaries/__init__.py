"""Our own short summary of each rule that the trainer cites. None is the rule's official text.

A page is a printed rule's number, or the subject of a working rule.
"""

import re
from collections.abc import Mapping

from app.base.text import Text, say
from app.rules.requirements.requirement import BLOCK_MANUAL
from app.rules.subjects import WORKING_RULES, Subject, paragraph
from app.rules.summaries.automatic_block import AUTOMATIC_BLOCK
from app.rules.summaries.general_rules import GENERAL_RULES
from app.rules.summaries.summary import Summary
from app.rules.summaries.working_rules import BY_SUBJECT

__all__ = [
    "BLOCK_MANUAL",
    "BOOKS",
    "SUMMARIES",
    "Summary",
    "caution_on",
    "numbers",
    "search",
    "summarised_as",
    "title_of",
]

BOOKS = {
    BLOCK_MANUAL: say("BWM: the Block Working Manual. Each zone prints its own, so no paragraph is cited."),
    WORKING_RULES: say(
        "SWR: Station Working Rules. Every station has its own, so yours may differ in detail."
    ),
    "GR": say("GR: the General Rules of Indian Railways."),
    "SR": say("SR: Subsidiary Rules. Each zone makes its own, so yours may differ in number and in detail."),
}
SUMMARIES = {str(subject): each for subject, each in BY_SUBJECT.items()} | GENERAL_RULES | AUTOMATIC_BLOCK


def numbers(paragraphs: Mapping[Subject, str]) -> dict[str, str]:
    """Each page, with its number at a station that has these paragraphs."""
    return {page: page for page in SUMMARIES} | {
        str(each): paragraph(each, paragraphs) for each in BY_SUBJECT
    }


def summarised_as(page: str) -> str | None:
    """The page itself, or for a clause such as GR 9.03(1)(g), the nearest rule above it with a summary."""
    page = page.strip()
    while page not in SUMMARIES and "(" in page:
        page = page[: page.rindex("(")]
    return page if page in SUMMARIES else None


def caution_on(rule: str) -> Text | None:
    """The failure rules of the chapter that we hold are older than the Railway Board's unified SR 9.12."""
    if not re.match(r"SR\s9\.(06|12)\(", rule):
        return None
    return say(
        "This is North Eastern Railway's procedure before August 2024, when the Railway Board unified the "
        "rules for signal failures in automatic block. Ask what your railway uses today."
    )


def title_of(page: str) -> str:
    found = summarised_as(page)
    return str(SUMMARIES[found].title) if found else ""


def search(words: str, paragraphs: Mapping[Subject, str]) -> list[str]:
    """The pages whose number, title or summary holds every word, in the language now chosen or in English."""
    wanted = words.casefold().split()

    def holds(number: str, summary: Summary) -> bool:
        text = f"{number} {summary.title} {summary.text} {summary.title.template} {summary.text.template}"
        return all(word in text.casefold() for word in wanted)

    return [page for page, number in numbers(paragraphs).items() if holds(number, SUMMARIES[page])]
