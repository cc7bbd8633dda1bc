"""`python -m app.manual` rewrites the parts of the manual that follow from declarations in the code.

Such a part stands between the lines `<!-- generated: NAME -->` and `<!-- end -->` of a page in docs.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import get_args

from app.base.talk.parties import Role
from app.base.talk.topics import topics_for
from app.base.text import listed
from app.rules.requirements.catalogue import by_procedure
from app.rules.requirements.requirement import (
    ABSOLUTE,
    AUTOMATIC,
    AUTOMATIC_DOUBLE,
    AUTOMATIC_SINGLE,
    OfCase,
    Own,
    Printed,
    Source,
)
from app.rules.summaries.working_rules import BY_SUBJECT

DOCS = Path(__file__).parent.parent / "docs"
PART = re.compile(r"^<!-- generated: (?P<name>\S+) -->\n(?:(?!<!-- generated:).*\n)*?<!-- end -->$", re.M)
OPENING = "<!-- generated:"
LINES = {
    ABSOLUTE: "absolute",
    AUTOMATIC: "automatic",
    AUTOMATIC_SINGLE: "automatic single",
    AUTOMATIC_DOUBLE: "automatic double",
}


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table."""
    lines = [" | ".join(cell.replace("|", r"\|") for cell in row) for row in (heads, *rows)]
    lines.insert(1, " | ".join("---" for _ in heads))
    return "\n".join(f"| {line} |" for line in lines)


def topics() -> str:
    parties = {"neighbour": "A neighbour", "gate": "`gate GATE`", "pilot": "`pilot TRAIN`"}
    rows = []
    for role in get_args(Role):
        for number, topic in enumerate(topics_for(role)):
            phrase = topic.phrase_to(role)
            line = " ".join([str(topic), *(gap.upper() for gap in phrase.gaps)])
            words = phrase.words.template.format_map({gap: gap.upper() for gap in phrase.gaps})
            party = "" if number else parties.get(role, f"`{role}`")
            rows.append((party, f"`{line}`", words, f"{phrase.only} block" if phrase.only else ""))
    return table(("Party", "Topic", "Says", "Only in"), rows)


def requirements() -> str:
    parts = []
    for module, declared in by_procedure().items():
        rows = [
            (
                f"`{each.id}`",
                each.grade,
                each.why.template,
                "; ".join(map(_source, each.sources)) or "Its procedure's",
            )
            for each in declared.values()
        ]
        heading = f"### `{module.__name__.rpartition('.')[2]}.py`"
        parts += [heading, module.__doc__ or "", table(("Id", "Grade", "Without it", "Rule"), rows)]
    return "\n\n".join(parts)


def _source(source: Source) -> str:
    limits = [LINES.get(source.lines), source.under and f"under `{source.under.id}`"]
    match source:
        case Printed(rule, zone):
            limits.insert(0, zone and f"`{zone}`")
        case OfCase(case):
            rule = f"case `{case}`"
        case Own(subject):
            rule = f"SWR `{subject}`"
    return f"{rule} [{listed(filter(None, limits))}]" if any(limits) else rule


def subjects() -> str:
    return table(
        ("Key", "The paragraph on"), ((f"`{key}`", each.title.template) for key, each in BY_SUBJECT.items())
    )


# The name in a marker, and what writes the Markdown that follows it.
WRITERS: dict[str, Callable[[], str]] = {"topics": topics, "requirements": requirements, "subjects": subjects}


def stale_pages(docs: Path = DOCS, writers: Mapping[str, Callable[[], str]] = WRITERS) -> dict[Path, str]:
    """The pages that are out of date, each with the text that it should have."""
    stale = {}
    for page in sorted(docs.rglob("*.md")):
        text = page.read_text(encoding="utf-8")
        names = [part["name"] for part in PART.finditer(text)]
        if len(names) != sum(line.startswith(OPENING) for line in text.splitlines()):
            raise ValueError(f"{page}: a generated part has no <!-- end --> line")
        if unknown := set(names) - set(writers):
            raise ValueError(f"{page}: nothing in app/manual.py writes {', '.join(sorted(unknown))}")
        fresh = PART.sub(
            lambda part: f"{OPENING} {part['name']} -->\n{writers[part['name']]()}\n<!-- end -->", text
        )
        if fresh != text:
            stale[page] = fresh
    return stale


def main() -> None:
    for page, text in stale_pages().items():
        page.write_text(text, encoding="utf-8", newline="\n")
        print(page)


if __name__ == "__main__":
    main()
