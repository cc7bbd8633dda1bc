"""Our own short summary of each rule that the trainer cites. None is the rule's official text."""

import re

from app.base.text import Text, say
from app.rules.summaries.automatic_block import AUTOMATIC_BLOCK
from app.rules.summaries.general_rules import GENERAL_RULES
from app.rules.summaries.summary import BLOCK_MANUAL, Summary
from app.rules.summaries.working_rules import WORKING_RULES

__all__ = [
    "BLOCK_MANUAL",
    "BOOKS",
    "SUMMARIES",
    "Summary",
    "caution_on",
    "search",
    "summarised_as",
    "title_of",
]

BOOKS = {
    BLOCK_MANUAL: say("BWM: the Block Working Manual. Each zone prints its own, so no paragraph is cited."),
    "SWR": say(
        "SWR: Station Working Rules. Every real station has its own. The trainer uses one real station's "
        "paragraph numbers, as a pattern, at all its stations."
    ),
    "GR": say("GR: the General Rules of Indian Railways."),
    "SR": say("SR: Subsidiary Rules. Each zone makes its own, so yours may differ in number and in detail."),
}

SUMMARIES = WORKING_RULES | GENERAL_RULES | AUTOMATIC_BLOCK


def summarised_as(rule: str) -> str | None:
    """The rule itself, or for a clause such as GR 9.03(1)(g), the nearest rule above it with a summary."""
    rule = rule.strip()
    while rule not in SUMMARIES and "(" in rule:
        rule = rule[: rule.rindex("(")]
    return rule if rule in SUMMARIES else None


def caution_on(rule: str) -> Text | None:
    """The failure rules of the chapter that we hold are older than the Railway Board's unified SR 9.12."""
    if not re.match(r"SR\s9\.(06|12)\(", rule):
        return None
    return say(
        "This is North Eastern Railway's procedure before August 2024, when the Railway Board unified the "
        "rules for signal failures in automatic block. Ask what your railway uses today."
    )


def title_of(rule: str) -> str:
    found = summarised_as(rule)
    return str(SUMMARIES[found].title) if found else ""


def search(words: str) -> list[str]:
    """The rules whose number, title or summary holds every word, in the language now chosen or in English."""
    wanted = words.casefold().split()

    def holds(rule: str, summary: Summary) -> bool:
        text = f"{rule} {summary.title} {summary.text} {summary.title.template} {summary.text.template}"
        return all(word in text.casefold() for word in wanted)

    return [rule for rule, summary in SUMMARIES.items() if holds(rule, summary)]
