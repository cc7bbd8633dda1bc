"""Cuts writing into figures, words and marks, each in one spelling."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from string import ascii_lowercase

from app.base.sheet_reader import squeezed, words_of
from app.layout.writing.vocabulary import LETTERS, MEANINGS, NONE
from forms.words import in_words

LONGEST = 2000  # characters read of one blank
LONGEST_PHRASE = 5  # tokens
# Hindi shortens a word with a zero: सं० 6 is No. 6.
_TOKEN = re.compile(r"(?<=[\u0900-\u0963])[०0॰]|(\d+)|((?:[^\W\d_]|[\u0900-\u0963\u200c\u200d])+)|(\S)")
_MARKS = {"\\": "/", "।": ";", "|": ";", "॰": ".", "[": "(", "]": ")"} | dict.fromkeys("–—−‑‐_", "-")
WITHIN_A_NAME = ("-", ".", "/")


@dataclass(frozen=True)
class Token:
    text: str  # lower case, Latin digits; a number in words is its figures
    meaning: str  # its entry in the vocabulary, if it has one
    start: int
    end: int
    glued: bool  # no space stands before it
    in_words: bool = False

    @property
    def is_number(self) -> bool:
        return self.text.isdecimal()

    @property
    def is_mark(self) -> bool:
        return not self.text[0].isalnum()

    @property
    def letters(self) -> str:
        """As part of a name: एस is s, and 06 is 6."""
        return (self.text.lstrip("0") or "0") if self.is_number else _in_latin(self.text)


@cache
def _phrases() -> dict[tuple[str, ...], str]:
    phrases = {
        tuple(words_of(phrase)) or (phrase,): meaning
        for meaning, spelt in MEANINGS.items()
        for phrase in spelt.split(", ")
    }
    for number in map(str, range(100)):
        phrases |= {tuple(words_of(in_words(number, language))): number for language in ("en", "hi")}
    return phrases | {(squeezed(word),): "6" for word in ("छः", "छ", "छे")}


_LATIN = dict(zip(map(squeezed, LETTERS.split()), ascii_lowercase, strict=True))
_LETTER = re.compile("|".join(sorted(_LATIN, key=len, reverse=True)))
_NONE = {squeezed(each) for each in NONE.split(",")}


def _in_latin(word: str) -> str:
    if word.isascii():
        return word
    spelt = _LETTER.sub(lambda found: _LATIN[found[0]], word)
    return spelt if spelt.isascii() else word


def _pieces(text: str) -> list[Token]:
    pieces, last = [], -1
    for found in _TOKEN.finditer(text[:LONGEST]):
        if found[1] or found[2]:
            plain = squeezed(found[0])
        else:
            mark = unicodedata.normalize("NFKC", found[3] or ".")
            plain = "" if unicodedata.category(mark[0]) == "Cf" else _MARKS.get(mark, mark.lower())
        if plain.strip():
            pieces.append(Token(plain, "", found.start(), found.end(), found.start() == last))
        last = found.end()
    return pieces


@lru_cache(maxsize=4096)
def tokens_of(text: str) -> tuple[Token, ...]:
    pieces, tokens, at = _pieces(text), [], 0
    while at < len(pieces):
        first, token, length = pieces[at], pieces[at], 1
        words: tuple[str, ...] = ()
        ends_a_name = first.glued and pieces[at - 1].is_number and len(first.text) == 1  # 1T C3T has no "T C"
        for count, piece in enumerate(pieces[at : at + (1 if ends_a_name else LONGEST_PHRASE)], 1):
            if count > 1 and piece.text in WITHIN_A_NAME:
                continue
            words += (piece.text,)
            if meaning := _phrases().get(words):
                figure = meaning.isdecimal()
                spelt, meaning = (meaning, "") if figure else ("".join(words), meaning)
                token, length = Token(spelt, meaning, first.start, piece.end, first.glued, figure), count
        tokens.append(token)
        at += length
    return tuple(tokens)


def name_key(tokens: Sequence[Token]) -> str:
    """One spelling for S-06, s 6 and एस6. Figures never run together: 2 3 is not 23."""
    key, between = "", ""
    for token in tokens:
        if token.text in WITHIN_A_NAME:
            between = token.text
            continue
        key += ((between or " ") if token.is_number and key[-1:].isdecimal() else "") + token.letters
        between = ""
    return key


def key_of(name: str) -> str:
    return name_key(_pieces(name))


def says_none(text: str) -> bool:
    """Nil, a dash, "no gates", कोई नहीं. A blank says it too."""
    tokens = [each for each in tokens_of(text) if not each.is_mark]
    if any(each.is_number and each.letters != "0" for each in tokens):
        return False
    if not tokens:
        return "?" not in text
    words = [each.text for each in tokens]
    return "".join(words) in _NONE or all(each.is_number for each in tokens) or not _NONE.isdisjoint(words)
