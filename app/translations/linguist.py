"""The catalogue as a Qt Linguist file."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from app.base.errors import BadInput
from app.base.files import read_text

# Laid out and escaped as Linguist does it, so that saving from there changes only what was edited.
HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi_IN" sourcelanguage="en_US">
<context>
    <name>StationMaster</name>
"""
FOOT = "</context>\n</TS>\n"
QUOTES = {'"': "&quot;", "'": "&apos;"}


@dataclass(frozen=True)
class Translation:
    text: str = ""
    finished: bool = False
    comment: str = ""  # the translator's own note


def gaps(template: str) -> set[tuple[str, str | None, str | None]]:
    """Each gap's name, format and conversion. A stray brace is a ValueError."""
    return {(name, spec, how) for _, name, spec, how in Formatter().parse(template) if name is not None}


def read_catalogue(path: Path) -> dict[str, Translation]:
    try:
        messages = ElementTree.fromstring(read_text(path)).iter("message")
    except ElementTree.ParseError as error:
        raise BadInput("this is not valid XML: {why}", why=str(error)).at(path, error.position[0]) from None
    return {each.findtext("source", ""): _translation(each) for each in messages}


def _translation(message: ElementTree.Element) -> Translation:
    text = message.findtext("translation", "")
    finished = bool(text.strip()) and message.find("translation[@type]") is None
    return Translation(text, finished, message.findtext("translatorcomment", ""))


def write_catalogue(path: Path, catalogue: Mapping[str, Translation]) -> None:
    """In the order of the English and with no line numbers, so that moving code changes nothing here."""
    order = sorted(catalogue, key=lambda template: (template.casefold(), template))
    text = HEAD + "".join(_message(template, catalogue[template]) for template in order) + FOOT
    draft = path.with_suffix(".new")
    try:
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(path)
    except OSError as error:
        raise BadInput("cannot be written: {why}", why=error.strerror or str(error)).at(path) from None


def _message(template: str, translation: Translation) -> str:
    lines = [f"<source>{escape(template, QUOTES)}</source>"]
    if translation.comment:
        lines.append(f"<translatorcomment>{escape(translation.comment, QUOTES)}</translatorcomment>")
    state = "" if translation.finished else ' type="unfinished"'
    lines.append(f"<translation{state}>{escape(translation.text, QUOTES)}</translation>")
    return "    <message>\n" + "".join(f"        {line}\n" for line in lines) + "    </message>\n"
