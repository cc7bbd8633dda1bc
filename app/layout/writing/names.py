"""Stations, trains, railways and telephones."""

import difflib
from collections.abc import Iterable, Mapping

from app.base.sheet_reader import squeezed, words_of
from app.base.text import Name
from app.layout.ids import HERE as HERE
from app.layout.ids import NeighbourId
from app.layout.station import Station
from app.layout.writing.reading import Reading, gathered
from app.layout.writing.tokens import key_of, name_key, says_none, tokens_of
from app.layout.writing.vocabulary import RAILWAY, TELEPHONES

LONGEST_NAME = 5  # words
NEARLY = 0.82  # one letter astray in six
Spellings = Mapping[str, list[NeighbourId]]


def _bare(name: str) -> str:
    return "".join(each.text for each in tokens_of(name) if not each.is_mark and each.meaning != "junction")


def station_spellings(station: Station) -> Spellings:
    spellings: dict[str, list[NeighbourId]] = {}
    names = {HERE: [station.name.en, station.name.hi, *station.known_as]}
    for name, other in station.yard.neighbours.items():
        # Of several sections to one station, the first answers to its bare name.
        called = (other.title, other.name) if other.number == 1 else (other.title,)
        names[name] = [name, *other.known_as, *(spelt for each in called for spelt in (each.en, each.hi))]
    for name, spelt in names.items():
        for each in filter(None, map(_bare, spelt)):
            if name not in spellings.setdefault(each, []):
                spellings[each].append(name)
    # The panel's route buttons carry the neighbours' codes.
    for name, section in station.block_sections.items():
        routes = station.routes_to[section.last_stop.id if section.last_stop else name]
        for label in {squeezed(route.buttons[-1]) for route in routes}:
            if len(label) > 1 and label.isalpha():
                spellings.setdefault(label, [name])
    return spellings


def read_stations(text: str, spellings: Spellings, exact: bool) -> Reading[NeighbourId]:
    words = [each for each in tokens_of(text) if not each.is_mark and each.meaning != "junction"]
    mentions: list[tuple[str, list[NeighbourId]]] = []
    remarks, at = [], 0
    while at < len(words):
        keys = ["".join(each.text for each in words[at : at + n]) for n in range(1, LONGEST_NAME + 1)]
        length, key = max(
            ((keys.index(each) + 1, each) for each in keys if each in spellings), default=(1, "")
        )
        near = [key] if key else []
        if not (key or exact):
            near = difflib.get_close_matches(keys[0][:40], spellings, cutoff=NEARLY)
            near = near or [each for each in spellings if _sounds(each) == _sounds(keys[0]) and len(each) > 4]
        written = text[words[at].start : words[at + length - 1].end]
        if near:
            mentions.append((written, [name for each in near for name in spellings[each]]))
        elif not words[at].meaning:
            remarks.append(written)
        at += length
    if not mentions and says_none(text):
        return Reading(text)
    return gathered(text, [] if exact and remarks else mentions, remarks)


def _sounds(name: str) -> str:
    """Without its Hindi vowel signs, which are where spellings differ."""
    return "".join(filter(str.isalnum, name))


def read_trains(text: str, numbers: Iterable[str]) -> Reading[str]:
    """`14235 Up`, `5311` for 05311, `BCN-31`. A number that is none of these is unknown."""
    known: dict[str, list[str]] = {}
    for number in numbers:
        known.setdefault(key_of(number), []).append(number)
    tokens, at = tokens_of(text), 0
    mentions: list[tuple[str, list[str]]] = []
    while at < len(tokens):
        length = 1
        for n in range(min(LONGEST_NAME, len(tokens) - at), 0, -1):
            span, after = tokens[at : at + n], tokens[at + n : at + n + 1]
            runs_on = any(each.glued and not each.is_mark and not each.meaning for each in after)
            runs_on &= not any(each.text in ("u", "d") for each in after)
            if not (span[0].is_mark or span[-1].is_mark or runs_on) and (trains := known.get(name_key(span))):
                written = text[span[0].start : span[-1].end]
                mentions.append((written, [each for each in trains if each == written.upper()] or trains))
                length = n
                break
        else:
            if tokens[at].is_number and not tokens[at].in_words:
                # An engine goes by its number, with or without the letters before it.
                ours = [each for key in known if _figures(key) == tokens[at].letters for each in known[key]]
                lettered = (
                    at > 0 and tokens[at].glued and not (tokens[at - 1].is_mark or tokens[at - 1].meaning)
                )
                mentions.append((text if lettered else tokens[at].text, [] if lettered else ours))
        at += length
    return Reading(text) if not mentions and says_none(text) else gathered(text, mentions)


def _figures(key: str) -> str:
    return key.lstrip("abcdefghijklmnopqrstuvwxyz")


def may_be_code_of(text: str, name: Name) -> bool:
    """A layout does not give its station's code, which is a few capitals that begin as the name does."""
    return text.isascii() and text.isupper() and text.isalpha() and len(text) <= 4 and text[0] == name.en[:1]


def names_railway(text: str, name: Name) -> bool:
    """In full or shortened: `North Eastern`, `N.E. Rly`, `NER`. A shortened Hindi name cannot be judged."""
    railway = set(map(squeezed, RAILWAY))
    written = [each for each in words_of(text) if each not in railway]
    joined = "".join(written)
    if not joined or (not joined.isascii() and (not name.hi or max(map(len, written)) <= 2)):
        return True
    for words in ([each for each in words_of(spelt) if each not in railway] for spelt in (name.en, name.hi)):
        initials = "".join(each[0] for each in words)
        if joined in (initials, f"{initials}r", f"{initials}rly") or _sounds(joined) == _sounds(
            "".join(words)
        ):
            return True
    return False


def means_named(text: str) -> set[str]:
    """The telephones that it names."""
    plain = squeezed(text)
    return {
        key for key, parts in TELEPHONES.items() if any(squeezed(each) in plain for each in parts.split())
    }
