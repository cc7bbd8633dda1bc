"""Translatable text.

The engine hands out `Text` values, not strings, so one stored event can be read in either language.
The catalogue is collected from the source, so the template given to `say` or `tr` must be a literal.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

LANGUAGES = ("en", "hi")
CATALOGUES = Path(__file__).parent.parent / "translations"

_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    if code not in LANGUAGES:
        raise ValueError(code)
    _language = code


@cache
def catalogue(code: str) -> Mapping[str, str]:
    """A Qt Linguist file, read without Qt so that the engine can load with no window."""
    if code == "en":
        return {}
    messages = ElementTree.parse(CATALOGUES / f"{code}.ts").iter("message")
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


@dataclass(frozen=True, slots=True)
class Name:
    """A proper name, which a layout gives in both languages."""

    en: str
    hi: str = ""

    def __str__(self) -> str:
        return self.hi if _language == "hi" and self.hi else self.en


@dataclass(frozen=True, slots=True)
class Text:
    """A sentence and the values for its `{gaps}`. `str()` puts it into the current language."""

    template: str
    values: Mapping[str, "Value"] = field(default_factory=dict)

    def __str__(self) -> str:
        return (catalogue(_language).get(self.template) or self.template).format_map(self.values)


Value = str | int | float | Name | Text


def say(template: str, /, **values: Value) -> Text:
    """Text to be shown later, in whichever language is then chosen."""
    return Text(template, values)


def tr(template: str, /, **values: Value) -> str:
    """Text to be shown now."""
    return str(Text(template, values))


def in_lines(first: Value, *rest: Value) -> Text:
    """One under another, each translated when it is shown."""
    return say("{first}\n{rest}", first=first, rest=in_lines(*rest)) if rest else say("{text}", text=first)


def listed(names: Iterable[object]) -> str:
    return ", ".join(map(str, names))
