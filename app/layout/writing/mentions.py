"""Finds the names of a station's gear in a row of tokens."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from app.layout.station import Station
from app.layout.writing.figures import Km, km_from
from app.layout.writing.tokens import WITHIN_A_NAME, Token, key_of, name_key, tokens_of

Kind = Literal["signal", "point", "gate", "track", "line", "crank", "section"]
KINDS: tuple[Kind, ...] = get_args(Kind)
LONGEST_NAME = 7  # tokens
_TIME = re.compile(r"\d\d?:\d\d(?![\d./])|\d\d?\.\d\d(?= ?(?:hrs?|hours|बजे))", re.IGNORECASE)
_DOTTED = re.compile(r"\d\d?\.[0-5]\d(?![\d./])")  # a time, where it cannot be a km
_PRIVATE = re.compile(r"(?:\bp\.? ?n|private n(?:o|umber)|प्राइवेट (?:नं|नम्बर|नंबर))[ .:-]*$", re.IGNORECASE)
# What may follow a number without a space: a point's ends and lie, a gate's class.
ENDINGS = {
    "point": {ends + lie for ends in ("", "a", "b", "ab") for lie in ("", "n", "r", "normal", "reverse")},
    "gate": {"a", "b", "c", "spl", "t", "e"},
}


@dataclass(frozen=True)
class Gear:
    kind: Kind
    name: str  # as the station has it; a section's is its neighbour's

    @property
    def label(self) -> str:
        """Its name in a report or a register."""
        return f"LX{self.name}" if self.kind == "gate" else self.name


@dataclass(frozen=True)
class Mention:
    """A name, a km, or else one token."""

    words: str
    token: Token  # its first
    is_name: bool = False
    gear: tuple[Gear, ...] = ()  # all that it may be; none, if the station has no such thing
    is_bare: bool = False  # only a number
    kms: tuple[Km, ...] = ()


class Index:
    def __init__(self, station: Station) -> None:
        yard = station.yard
        self.names: dict[str, list[Gear]] = defaultdict(list)
        self.numbers: dict[str, list[Gear]] = defaultdict(list)
        sorts: dict[Kind, Collection[str]] = {
            "signal": yard.signals,
            "point": yard.points,
            "gate": yard.gates,
            "track": yard.tracks,
            "line": yard.lines,
            "crank": yard.crank_handles,
        }
        for kind, names in sorts.items():
            for name in names:
                key = key_of(name)
                (self.numbers if key.isdecimal() else self.names)[key].append(Gear(kind, name))
                number = (
                    key.removesuffix("t") if kind == "track" else key.lstrip("abcdefghijklmnopqrstuvwxyz")
                )
                if number != key and number.isdecimal():
                    self.numbers[number].append(Gear(kind, name))
        # The panel's own labels for a line: its route buttons and its track circuit.
        self.line_labels = {
            key_of(label): Gear("line", line.id)
            for line in yard.lines.values()
            for label in (*station.buttons_into(line.id), *line.tracks)
        }


class Scanner:
    """`kinds` may be named; a number with nothing to say what it is, is one of `usual`."""

    def __init__(self, index: Index, text: str, kinds: Sequence[Kind], usual: Sequence[Kind]) -> None:
        self._index, self._text, self._kinds, self._usual = index, text, kinds, usual
        self._tokens = tokens_of(text)
        self._said: Kind | None = None  # "points 21, 23": the word holds for the whole list
        self._after_km = -1

    def __iter__(self) -> Iterator[Mention]:
        at = 0
        while at < len(self._tokens):
            token = self._tokens[at]
            length, mention = (
                self._time(at) or self._km(at) or self._name(at) or self._stranger(at) or (1, None)
            )
            if mention is None and token.meaning in KINDS:
                self._said = token.meaning
            elif mention is None and token.meaning in SIGNAL_WORDS:
                self._said = "signal"
            elif mention and mention.is_name and self._said == "line" and self._usual == ("signal",):
                self._said = None  # "6 line 1, 2": the list of signals goes on
            yield mention or Mention(self._words(at, 1), token)
            at += length
            self._after_km = at if mention and mention.kms else self._after_km

    def _words(self, at: int, length: int) -> str:
        return self._text[self._tokens[at].start : self._tokens[at + length - 1].end]

    def _is_joined(self, at: int) -> bool:
        """This token and the one before it are one word."""
        tokens = self._tokens
        return (
            0 < at < len(tokens) and tokens[at].glued and not (tokens[at].is_mark or tokens[at - 1].is_mark)
        )

    def _time(self, at: int) -> tuple[int, Mention] | None:
        """A time of day names nothing, nor does a private number."""
        token, text = self._tokens[at], self._text
        if _TIME.match(text, token.start) or ("gate" not in self._kinds and _DOTTED.match(text, token.start)):
            return 3, Mention(self._words(at, 3), token)
        if token.is_number and _PRIVATE.search(text, max(0, token.start - 20), token.start):
            return 1, Mention(self._words(at, 1), token)
        return None

    def _km(self, at: int) -> tuple[int, Mention] | None:
        tokens = self._tokens
        if not tokens[at].is_number or "gate" not in self._kinds:
            return None
        length, kms = km_from(tokens[at : at + LONGEST_NAME])
        figures = [each.letters for each in tokens[at : at + length] if each.is_number]
        before, after = _beside(tokens[:at][::-1]), _beside(tokens[at + length :])
        is_said = (before[:1] == ["km"] and not self._is_unit(at)) or (
            after[:1] == ["km"] and "0" not in after[1:2]
        )
        if self._name(at, exactly=length) and not is_said:
            return None
        is_list = all(self._index.numbers.get(each) for each in figures) and "." not in self._words(
            at, length or 1
        )
        if length and (is_said or before[:1] == ["at"] or (len(figures) > 1 and not is_list)):
            if not is_said and len(figures) > 1 and tokens[at + 1].text in "-/" and self._leads_a_km(at):
                return None
            return length, Mention(self._words(at, length), tokens[at], kms=tuple(kms))
        return None

    def _is_unit(self, at: int) -> bool:
        """In "122.8 km, 45" the word belongs to the figure before it."""
        return self._tokens[at - 1].text in (",", ";") or at - 1 == self._after_km

    def _leads_a_km(self, at: int) -> bool:
        """`41/122.8` is a gate and its km."""
        rest = self._tokens[at + 2 : at + 5]
        return len(rest) == 3 and rest[1].text in "./" and rest[2].is_number

    def _name(self, at: int, exactly: int = 0) -> tuple[int, Mention] | None:
        tokens = self._tokens
        if tokens[at].is_mark:
            return None
        for length in [exactly] if exactly else range(min(LONGEST_NAME, len(tokens) - at), 0, -1):
            span = tokens[at : at + length]
            if span[-1].is_mark or any(self._parts_names(each) for each in span[1:]):
                continue
            key, kinds = name_key(span), set(self._kinds)
            if self._is_joined(at + length):
                ending = tokens[at + length]
                kinds = {each for each in kinds if ending.letters in ENDINGS.get(each, ())}
                kinds |= {"gate"} if ending.meaning in ("km", "at") else set()
            if key.isdecimal():
                kinds &= set(self._kinds_of_a_number(at))
            known = (self._index.numbers if key.isdecimal() else self._index.names).get(key, [])
            gear = [each for each in known if each.kind in kinds]
            if not gear and "line" in kinds and key in self._index.line_labels and not key.isdecimal():
                gear = [self._index.line_labels[key]]
            if gear:
                return length, Mention(self._words(at, length), span[0], True, tuple(gear), key.isdecimal())
        return None

    def _parts_names(self, token: Token) -> bool:
        """The "at" in "24 at 10:15" is no part of track 24AT."""
        is_word = token.meaning == "at" and not token.glued and self._text[token.start].islower()
        return is_word or (token.is_mark and token.text not in WITHIN_A_NAME)

    def _kinds_of_a_number(self, at: int) -> Sequence[Kind]:
        before, after = _beside(self._tokens[:at][::-1]), _beside(self._tokens[at + 1 :])
        # Hindi puts the word after the number: 21 नं० कांटा.
        if after and after[0] in KINDS and "0" not in after[1:2] and not (before and before[0] in KINDS):
            return [after[0]]
        return [self._said] if self._said else self._usual

    def _stranger(self, at: int) -> tuple[int, Mention] | None:
        """A word with a figure in it that names nothing here. LC and No. may stand hard against a number."""
        tokens, length = self._tokens, 1
        if tokens[at].is_mark or (tokens[at].meaning and not tokens[at].is_number):
            return None
        # S-99 must not be read as a stray S and number 99.
        prefix = len(tokens[at].letters) <= 2 and tokens[at].letters.isalpha() and not tokens[at].glued
        if prefix and [each.text for each in tokens[at + 1 : at + 2]] == ["-"] and "point" not in self._usual:
            length = 3 if tokens[at + 2 : at + 3] and tokens[at + 2].is_number else 1
        while self._is_joined(at + length):
            length += 1
        if any(each.is_number for each in tokens[at : at + length]):
            return length, Mention(self._words(at, length), tokens[at], True)
        return None


SIGNAL_WORDS = (
    "home",
    "starter",
    "advanced",
    "distant",
    "shunt",
    "calling_on",
    "automatic",
    "semi",
    "modified",
)


def _beside(tokens: Sequence[Token]) -> list[str]:
    """What the next two words mean, past "No." and marks that do not part a list. A figure is 0."""
    near = (each for each in tokens[:8] if each.meaning != "number" and each.text not in (".", ":", "-", "("))
    return ["0" if each.is_number else each.meaning for each in near][:2]
