"""Reads a chart's cell: its gear through the station's reader, and its own names for routes and buttons."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from app.base.sheet_reader import squeezed
from app.layout.station import Station
from app.layout.writing.mentions import Kind
from app.layout.writing.reader import reader_of
from app.layout.writing.reading import Reading

LONGEST_NAME = 4  # words
NOTHING = {squeezed(each) for each in ("", "nil", "none", "na", "and", "और", "नहीं", "कोई नहीं", "शून्य")}
SORTS = {
    "main": "main,मेन,मुख्य,long,full",
    "calling_on": "calling on,call on,co,कॉलिंग ऑन",
    "shunt": "shunt,शंट",
    "short": "short,छोटा,sand hump,dead end,overrun",
}
Vocabulary = Mapping[str, str]  # each spelling, squeezed, and the name that it stands for


def vocabulary(spelt: Iterable[tuple[str, Iterable[str]]]) -> dict[str, str]:
    """A name's own spelling comes before any other's shorthand."""
    pairs = list(spelt)
    known = {squeezed(each): name for name, others in pairs for each in others if each}
    return known | {squeezed(name): name for name, _ in pairs}


def names_in(cell: str, known: Vocabulary) -> list[str]:
    """A word that is no name is kept as it was typed, so that it shows as an extra."""
    pieces = re.split(r"[,;.\n+&|।]", cell)
    return list(dict.fromkeys(name for piece in pieces for name in _names(piece.split(), known)))


def _is_one_name(words: list[str], known: Vocabulary) -> bool:
    """`31 N` is one name, but `2 3` is never 23."""
    return "".join(words) in known and not any(a.isdecimal() and b.isdecimal() for a, b in pairwise(words))


def _names(words: list[str], known: Vocabulary) -> Iterator[str]:
    plain, at = [squeezed(word) for word in words], 0
    if "".join(plain) in NOTHING:
        return
    while at < len(words):
        lengths = (n for n in range(LONGEST_NAME, 0, -1) if _is_one_name(plain[at : at + n], known))
        if length := next(lengths, 0):
            yield known["".join(plain[at : at + length])]
        elif plain[at] not in NOTHING:
            parts = [known.get(squeezed(part), "") for part in re.split(r"[-/–>(]", words[at])]
            yield from parts if all(parts) else [words[at][:40]]
        at += length or 1


class ChartNames:
    def __init__(self, station: Station) -> None:
        yard = station.yard
        self.signals = vocabulary((name, [re.sub(r"^S(?=\d)", "", name)]) for name in yard.signals)
        self.buttons = vocabulary((name, []) for name in station.buttons)
        self.exits = vocabulary((name, [n.name.en, n.name.hi]) for name, n in yard.neighbours.items())
        self.exits |= self.signals
        roads = ("L", "line", "line no", "road", "लाइन", "")
        self.lines = {squeezed(word + line): line for line in yard.lines for word in roads}
        self.sorts = vocabulary((name, words.split(",")) for name, words in SORTS.items())
        self._reader = reader_of(station)

    def gear_in(self, cell: str, kind: Kind, lie: str = "") -> list[str]:
        """Under a heading that gives the lie, a point's number is enough. A strange word is an extra."""
        reading: Reading[str]
        if kind == "point":
            reading = self._reader.points(cell).map(lambda each: each.id + (each.lie or lie))
        else:
            reading = self._reader.names(cell, kind)
        return list(dict.fromkeys((*reading.candidates, *reading.unknown, *reading.remarks)))
