"""Checks a layout as it is drawn, with no train run. docs/instructor/checking.md lists what is looked for."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from app.base.documents import read_document
from app.base.errors import BadInput
from app.base.key_faults import KeyFault, line_of
from app.base.text import say
from app.layout.checks.findings import Finding, finding_of
from app.layout.checks.signals import signalling_faults
from app.layout.checks.survey import MOST_FAULTS, Survey
from app.layout.line_pairs import in_pairs
from app.layout.schema import FORMAT, LayoutFile
from app.layout.station import Station

MOST_FINDINGS = 200
_GEAR = re.compile(r"""\s*["']?([\w/]+)["']?\s*=\s*\{""")
_AT = re.compile(r"""\b(?:at|A|tiles)\s*=\s*["']\s*(\d{1,5})\s*,\s*(\d{1,5})""")


@dataclass(frozen=True)
class Review:
    station: Station | None  # None if the desk would refuse to open it
    findings: tuple[Finding, ...]


def check_layout(text: str, path: Path) -> Review:
    """Raises BadInput only for what is no layout at all: bad TOML, a wrong key or value, a limit passed."""
    twice: list[Finding] = []
    lines = text.split("\n")
    while True:
        try:
            review = _review("\n".join(lines), path)
        except BadInput as error:
            finding = _named_twice(error, lines)
            if finding is None or finding.line is None or len(twice) == MOST_FAULTS:
                raise
            twice.append(finding)
            lines[finding.line - 1] = ""
        else:
            # With a line left out, what else is found may only follow from that.
            return Review(None, tuple(twice)) if twice else review


def _named_twice(error: BadInput, lines: list[str]) -> Finding | None:
    """TOML itself refuses two signals of one name."""
    line = lines[error.line - 1] if error.line else ""
    gear, at = _GEAR.match(line), _AT.search(line)
    if gear is None or "overwrite" not in str(error.cause.values.get("why")):
        return None
    place = (int(at[1]), int(at[2])) if at else None
    return Finding(say("the name {name} is already in use", name=gear[1]), (), place, error.line)


def _review(text: str, path: Path) -> Review:
    def build(file: LayoutFile) -> Review:
        try:
            file, spelt = in_pairs(file)
        except KeyFault as fault:
            return Review(None, (replace(finding_of(fault, file), line=line_of(text, fault.key)),))
        survey = Survey(file, text, path)
        faults = [*survey.faults, *(signalling_faults(survey.station) if survey.station else ())]
        distinct = {(tuple(fault.key), str(fault.cause)): fault for fault in faults}
        findings = []
        for found in list(distinct.values())[:MOST_FINDINGS]:
            if found.key[0] == "neighbours":
                found.key = ("neighbours", spelt[str(found.key[1]).lower()])
            findings.append(replace(finding_of(found, file), line=line_of(text, found.key)))
        return Review(None if survey.faults else survey.station, tuple(findings))

    return read_document(text, path, LayoutFile, FORMAT, build)
