"""Signals by name, by number, by description or as a range: `S6`, `6`, `Up starter, line 1`, `U11 to U14`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.layout.station import Station
from app.layout.writing.mentions import SIGNAL_WORDS, Mention

Meant = tuple[str, Sequence[SignalId]]  # some words, and every signal that they may mean
WORKED = ("home", "starter", "advanced")


@dataclass
class _Phrase:
    """All that is said of one signal."""

    parts: dict[str, Mention] = field(default_factory=dict)
    ends_a_range: bool = False

    @property
    def words(self) -> str:
        return " ".join(each.words for each in self.parts.values())


def _part(mention: Mention) -> str | None:
    meaning = mention.token.meaning
    if mention.gear:
        return {"signal": "name", "line": "line"}.get(mention.gear[0].kind)
    if meaning in SIGNAL_WORDS:
        return "sort"
    return {"up": "direction", "down": "direction", "main": "road", "loop": "road"}.get(meaning)


def _phrases(mentions: Sequence[Mention]) -> Iterator[_Phrase]:
    phrase, parted, ranged = _Phrase(), False, False
    for mention in mentions:
        token, part = mention.token, _part(mention)
        if part is None:
            parted |= token.text in (",", ";", "&", "+") or token.meaning == "and" or mention.is_name
            ranged |= token.text == "-" or token.meaning == "to"
            continue
        if phrase.parts and (part in phrase.parts or (parted and part not in ("line", "road"))):
            yield phrase
            phrase = _Phrase(ends_a_range=ranged and not parted)
        phrase.parts[part], parted, ranged = mention, False, False
    if phrase.parts:
        yield phrase


def _is_a(signal: Signal, sort: str, station: Station) -> bool:
    chain = station.chain_of.get(signal.id)
    if sort == "semi":
        stretch = chain.stretches.get(signal.id) if chain else None
        guards = bool(stretch and (stretch.gates or stretch.sidings))
        return signal.kind == "modified" or signal.id in station.king_of or guards
    if signal.kind == "neighbour" and chain:
        return sort == ("home" if signal is chain.signals[-1] else "advanced")
    return signal.kind == sort or (sort, signal.kind) == ("automatic", "modified")


def _fits(signal: Signal, phrase: _Phrase, station: Station) -> bool:
    parts = phrase.parts
    if "direction" in parts and (signal.faces is station.up) != (parts["direction"].token.meaning == "up"):
        return False
    if "sort" in parts and not _is_a(signal, parts["sort"].token.meaning, station):
        return False
    line = station.yard.line_of.get(signal.rear.track) if signal.rear and signal.rear.track else None
    if line is None:
        # "Home for line 1" says where the train goes, not which signal it is.
        return bool({"name", "sort"} & parts.keys()) or not {"line", "road"} & parts.keys()
    if "road" in parts and line.main != (parts["road"].token.meaning == "main"):
        return False
    return "line" not in parts or line.id == parts["line"].gear[0].name


def _describable(phrase: _Phrase, station: Station) -> list[Signal]:
    return [each for each in station.yard.signals.values() if _fits(each, phrase, station)]


def _meant(phrase: _Phrase, before: Signal | None, station: Station) -> list[Signal]:
    name = phrase.parts.get("name")
    if name is None:
        described = _describable(phrase, station)
        return [each for each in described if each.kind != "neighbour"] or described
    named = [station.yard.signals[SignalId(each.name)] for each in name.gear if each.kind == "signal"]
    fitting = [each for each in named if _fits(each, phrase, station)]
    if not fitting:  # the name says one signal and the words another
        return [*named, *_describable(phrase, station)]
    if name.is_bare and before and before.is_automatic:  # U11, 12, 13
        letters = before.id.rstrip("0123456789")
        fitting = [each for each in fitting if each.id.rstrip("0123456789") == letters] or fitting
    # Working rules give a stop signal its number alone, and every other signal a letter too.
    return [each for each in fitting if each.kind in WORKED] or fitting


def _between(first: Sequence[Signal], last: Sequence[Signal], station: Station) -> list[list[SignalId]]:
    """For each way of reading the range, its signals after the first, in running order."""
    ranges = []
    for chain in station.chains:
        names = [each.id for each in chain.signals]
        for start in first:
            leads_in = any(route.exit == names[0] for route in station.routes_from[start.id])
            if start.id in names or leads_in:
                onward = names[names.index(start.id) + 1 :] if start.id in names else names
                ranges += [onward[: onward.index(end.id) + 1] for end in last if end.id in onward]
    return ranges


def signals_meant(mentions: Sequence[Mention], station: Station) -> list[Meant]:
    phrases = [each for each in _phrases(mentions) if {"name", "sort"} & each.parts.keys()]
    meant: list[tuple[_Phrase, list[SignalId]]] = []
    before: list[Signal] = []
    for phrase in phrases:
        signals = _meant(phrase, before[0] if len(before) == 1 else None, station)
        ranges = _between(before, signals, station) if phrase.ends_a_range else []
        if ranges and len(set(map(len, ranges))) == 1:
            meant += [(phrase, list(each)) for each in zip(*ranges, strict=True)]
        else:
            meant.append((phrase, [each.id for each in signals]))
        before = signals
    named = {each for phrase, names in meant if "name" in phrase.parts for each in names}
    # In "S6, Up starter" the words only describe the signal that is named.
    return [
        (phrase.words, names)
        for phrase, names in meant
        if "name" in phrase.parts or len(names) == 1 or named.isdisjoint(names)
    ]


def signals_described(mentions: Sequence[Mention], station: Station) -> list[list[SignalId]]:
    """For each description, every signal of which it is true."""
    described = []
    for phrase in _phrases(mentions):
        name = phrase.parts.get("name")
        signals = [each.id for each in _describable(phrase, station)]
        described.append([each for each in signals if not name or each in {g.name for g in name.gear}])
    return described
