"""Tells which of a few known things some prose says, by the words that give each away."""

import re
from collections.abc import Mapping
from functools import cached_property

from app.base.sheet_reader import squeezed, words_of
from app.base.text import LANGUAGES, Text, catalogue

_SHORT_NOT = re.compile("n['’]t", re.IGNORECASE)


class Clues:
    """A clue is `a, b + c, d`: one phrase from each side of the plus. `fail*` is any word that begins so.

    Clues are parted by semicolons. `listed` are the wordings on offer: each says its own thing and no other.
    """

    def __init__(self, clues: Mapping[str, str], listed: Mapping[str, Text]) -> None:
        self._clues, self._listed = clues, listed

    @cached_property
    def _patterns(self) -> list[tuple[str, list[re.Pattern[str]]]]:
        return [
            (name, [_any_of(side) for side in clue.split("+")])
            for name, clues in self._clues.items()
            for clue in clues.split(";")
        ]

    @cached_property
    def _wordings(self) -> dict[str, str]:
        return {
            squeezed(catalogue(code).get(text.template) or text.template): name
            for name, text in self._listed.items()
            for code in LANGUAGES
        }

    def is_listed(self, text: str) -> bool:
        return squeezed(text) in self._wordings

    def said_by(self, text: str) -> frozenset[str]:
        """All that it may be saying; nothing, if it does not plainly say any."""
        if name := self._wordings.get(squeezed(text)):
            return frozenset({name})
        plain = f" {' '.join(words_of(_SHORT_NOT.sub(' not', text)))} "
        return frozenset(name for name, sides in self._patterns if all(each.search(plain) for each in sides))


def _any_of(phrases: str) -> re.Pattern[str]:
    spelt = (
        " ".join(words_of(each)) + ("" if each.strip().endswith("*") else " ") for each in phrases.split(",")
    )
    return re.compile(f" (?:{'|'.join(spelt)})")
