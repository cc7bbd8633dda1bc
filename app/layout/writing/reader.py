"""The one reader of a station's names. Every method takes what was written in one blank or cell."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeVar

from app.layout.ids import Heading, LineId, NeighbourId, SignalId, TrackId
from app.layout.station import Station
from app.layout.writing.lists import WrittenGate, WrittenPoint, gates_meant, points_meant
from app.layout.writing.mentions import ENDINGS, KINDS, Gear, Index, Kind, Mention, Scanner
from app.layout.writing.names import HERE, read_stations, read_trains, station_spellings
from app.layout.writing.reading import Reading, gathered
from app.layout.writing.signals import signals_described, signals_meant
from app.layout.writing.tokens import says_none, tokens_of

T = TypeVar("T")
ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5", "vi": "6", "vii": "7", "viii": "8"}


class Reader:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._index = Index(station)
        self._stations = station_spellings(station)

    def signals(self, text: str) -> Reading[SignalId]:
        mentions = self._scan(text, ("signal", "line"), ("signal",))
        return _reading(text, mentions, signals_meant(mentions, self._station))

    def described(self, text: str) -> list[list[SignalId]]:
        """For each description of a signal in it, every signal of which that is true."""
        return signals_described(self._scan(text, ("signal", "line"), ("signal",)), self._station)

    def points(self, text: str) -> Reading[WrittenPoint]:
        mentions = self._scan(text, ("point",))
        return _reading(text, mentions, points_meant(mentions, self._station.yard))

    def gates(self, text: str) -> Reading[WrittenGate]:
        mentions = self._scan(text, ("gate",))
        return _reading(text, mentions, gates_meant(mentions))

    def tracks(self, text: str) -> Reading[TrackId]:
        return self.names(text, "track").map(TrackId)

    def names(self, text: str, kind: Kind) -> Reading[str]:
        mentions = self._scan(text, (kind,))
        return _reading(text, mentions, [(m.words, [g.name for g in m.gear]) for m in mentions if m.gear])

    def lines(self, text: str) -> Reading[LineId]:
        """By number, or else by description: `Up main`."""
        tokens, lines = tokens_of(text), self._station.yard.lines.values()
        named = self.names(text, "line").map(LineId)
        if named.candidates or any(each.is_number for each in tokens):
            return named
        if numerals := [ROMAN[each.text] for each in tokens if each.text in ROMAN]:
            return gathered(text, [(text, [line.id for line in lines if line.id == n]) for n in numerals])
        roads, heading = {each.meaning for each in tokens} & {"main", "loop"}, self.direction(text).one
        fitting = [each for each in lines if ("main" if each.main else "loop") in roads]
        fitting = [each for each in fitting if heading is None or each.only in (None, heading)]
        return gathered(text, [(text, [each.id for each in fitting])]) if roads else named

    def direction(self, text: str) -> Reading[Heading]:
        """Up or Down, alone or after a train's number."""
        ways = {"up": self._station.up, "down": self._station.up.opposite}
        said = [ways[each.meaning] for each in tokens_of(text) if each.meaning in ways]
        return Reading(text) if not said and says_none(text) else gathered(text, [(text, said)])

    def stations(self, text: str, exact: bool = False) -> Reading[NeighbourId]:
        """Our own is `HERE`. `exact` allows no slip and no other word: in a list they mean elsewhere."""
        return read_stations(text, self._stations, exact)

    def trains(self, text: str, numbers: Iterable[str]) -> Reading[str]:
        return read_trains(text, numbers)

    def gear(self, text: str) -> Reading[Gear]:
        """Gear of any kind, as in a register. A neighbour's name alone is the block section to it."""
        mentions = self._scan(text, KINDS, ("signal", "point", "gate"))
        signals = signals_meant(mentions, self._station)
        meant = []
        for mention in mentions:
            others = [each for each in mention.gear if each.kind != "signal"]
            if others and len(others) < len(mention.gear):  # a bare number that both have
                ours = [(words, names) for words, names in signals if words == mention.words]
                signals = [each for each in signals if each not in ours]
                others += [Gear("signal", name) for _, names in ours for name in names]
            if others and not (others[0].kind == "line" and signals):
                meant.append((mention.words, others))
        meant = [(words, [Gear("signal", name) for name in names]) for words, names in signals] + meant
        if not meant:
            sections = [each for each in self.stations(text).candidates if each != HERE]
            meant = [(text, [Gear("section", each)]) for each in sections]
        return _reading(text, mentions, meant)

    def _scan(self, text: str, kinds: Sequence[Kind], usual: Sequence[Kind] = ()) -> list[Mention]:
        return list(Scanner(self._index, text, kinds, usual or kinds))


def _reading(text: str, mentions: Sequence[Mention], meant: Sequence[tuple[str, Sequence[T]]]) -> Reading[T]:
    if not meant and says_none(text):
        return Reading(text)
    # "21 not clamped" must never be read as 21.
    strange = [m.words for m in mentions if (m.is_name and not m.gear) or m.token.meaning == "not"]
    plain = [m for m in mentions if not (m.is_name or m.kms or m.token.is_mark or m.token.meaning)]
    plain = [m for m in plain if not any(m.token.letters in each for each in ENDINGS.values())]
    return gathered(text, [*meant, *((words, ()) for words in strange)], (each.words for each in plain))


@lru_cache(maxsize=8)
def reader_of(station: Station) -> Reader:
    return Reader(station)
