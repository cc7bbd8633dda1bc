"""The cells of a register that hold lists: who was told, trains detained, authorities, counters' readings."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import time
from itertools import pairwise

from app.base.files import plain_digits
from app.base.talk.parties import AtStation, Party, Staff
from app.layout.station import Station
from app.layout.writing.dates import times_in
from app.layout.writing.entries import counters_in
from app.layout.writing.figures import Km, read_kms
from app.layout.writing.names import HERE, read_trains
from app.layout.writing.reader import reader_of
from app.layout.writing.tokens import key_of, says_none, tokens_of
from app.layout.writing.wordings import DIARY, NATURE, POST, REASON, REMARK, is_nil

_PARTS = re.compile(r"[;,।&]| (?:and|और|व|एवं|तथा) ", re.IGNORECASE)
_CLOCK = re.compile(r"\d\d?[:.]\d\d")
_LENGTH = re.compile(
    r"(?<![\w.])(?:(\d{1,2}) ?(?:h|hrs?|hours?|घंटा|घंटे)(?![a-z]) ?)?"
    r"(?:(\d{1,4}(?:\.\d+)?) ?(?:(?:m|mins?|minutes?|mts?)\b|मिनट|मि|['\"]))?",
    re.IGNORECASE,
)
_FORM = re.compile(
    r"(?:(?<![a-z])t|टी)\W{0,2}(?:(?:[a-e]|ए|बी|सी|डी)\W{0,2})?\d{3,4}"
    r"(?:\W{0,2}(?:3 ?(?:b|बी)|1\b)\)?)?"
    r"|(?<!\d)369\W{0,2}3 ?(?:b|बी)\)?|\bplct?\b|पी\.?एल\.?सी|paper line clear|पेपर लाइन क्ल",
    re.IGNORECASE,
)
_SERIAL = re.compile(r"^\W*(?:no|sl|serial|सं|नं|क्र)[\W०0]*\d+", re.IGNORECASE)
_SPEED = re.compile(r"(\d+) ?(?:km ?/ ?h|kmph|kph|कि\.? ?मी\.? ?(?:/|प्रति) ?घं\S*)", re.IGNORECASE)
_TICKETS = ("tc1425", "td1425")
_SHORTEST_TRAIN = 4  # figures; fewer may be a signal, a line or some minutes


@dataclass(frozen=True)
class Told:
    words: str
    parties: tuple[Party, ...]  # none, if it is nobody whom the desk can ring
    at: time | None


@dataclass(frozen=True)
class WrittenAuthority:
    forms: tuple[str, ...]  # all that it may be; none, if there is no such form
    trains: tuple[str, ...] = ()


def parts_of(text: str) -> list[str]:
    return [each.strip() for each in _PARTS.split(plain_digits(text)) if each.strip()]


def told_in(text: str, station: Station) -> list[Told]:
    """In "ESM and Control at 10:23" the one time is for both."""
    told: list[Told] = []
    for clause in re.split("[;।]", text):
        waiting: list[tuple[str, tuple[Party, ...]]] = []
        for part in _at_each_time(clause):
            parties, clocks = tuple(_parties_in(part, station)), times_in(part)
            if parties or (not clocks and not says_none(part)) or (clocks and not waiting):
                waiting.append((part, parties))
            if clocks:
                told += [Told(words, whom, clocks[0][1]) for words, whom in waiting]
                waiting = []
        told += [Told(words, whom, None) for words, whom in waiting]
    return told


def _at_each_time(clause: str) -> Iterator[str]:
    """Parts "ESM 10:23 Control 10:30", and "10:23 ESM 10:30 Control", which have no commas."""
    for part in parts_of(clause):
        starts = [at for at, _ in times_in(part)]
        ends = [at + len(part[at:].split()[0]) for at in starts[:-1]]
        cuts = [0, *(starts[1:] if starts[:1] == [0] else ends), len(part)]
        yield from (part[first:last] for first, last in pairwise(cuts))


def _parties_in(words: str, station: Station) -> Iterator[Party]:
    posts = POST.said_by(words)
    if "not" in {each.meaning for each in tokens_of(words)}:
        return
    if posts & {"maintainer", "department"}:
        yield Staff.MAINTAINER
    if "control" in posts:
        yield Staff.CONTROL
    if not posts - {"master"}:  # in "ESM Ayodhya" the place is only where he is posted
        yield from (AtStation(each) for each in reader_of(station).stations(words).found if each != HERE)


def trains_in(text: str, known: Collection[str]) -> list[str]:
    """Among other figures. One that is not known is given as written."""
    reading = read_trains(_CLOCK.sub(" ", plain_digits(text)), known)
    strangers = (
        each for each in reading.unknown if re.search(rf"\d{{{_SHORTEST_TRAIN}}}|^[A-Z]{{3,}}\d+$", each)
    )
    return [*reading.candidates, *strangers]


def detained_in(text: str, known: Collection[str]) -> dict[str, float | None]:
    """Each train, with its minutes if they are written."""
    detained: dict[str, float | None] = {}
    last: list[str] = []
    for part in parts_of(text):
        lengths = [each for each in _LENGTH.finditer(part) if each[0]]
        last = trains_in(_LENGTH.sub(lambda each: " " if each[0] else "", part), known) or last
        for train in last:
            minutes = [60 * int(each[1] or 0) + float(each[2] or 0) for each in lengths]
            detained[train] = minutes[0] if minutes else detained.get(train)
    return detained


def authorities_in(text: str, forms: Collection[str], known: Collection[str]) -> list[WrittenAuthority]:
    written = []
    for clause in re.split("[;।]", plain_digits(text)):
        found = list(_FORM.finditer(clause))
        ahead = trains_in(clause[: found[0].start()], known) if found else []
        for each, following in zip(found, [*found[1:], None], strict=False):
            rest = clause[each.end() : following.start() if following else None]
            trains = ahead or trains_in(_SERIAL.sub(" ", rest), known)
            written.append(WrittenAuthority(_forms_meant(each[0], forms), tuple(trains)))
    return written


def _forms_meant(words: str, forms: Collection[str]) -> tuple[str, ...]:
    keys = {name: _form_key(name) for name in forms}
    key = _form_key(words)
    if not any(map(str.isdigit, key)):
        return tuple(name for name in forms if keys[name] in _TICKETS)
    return tuple(name for name in forms if keys[name] in (key, f"t{key}")) or tuple(
        name for name in forms if keys[name].startswith(key)
    )


def _form_key(words: str) -> str:
    return re.sub(r"[\W_]", "", key_of(words))


def cautions_in(text: str) -> list[tuple[tuple[Km, ...], int | None]]:
    """Each place, as all that it may mean, with its speed if that is written."""
    cautions: list[tuple[tuple[Km, ...], int | None]] = []
    for clause in re.split("[;।]", plain_digits(text)):
        reading, speeds = read_kms(_SPEED.sub(" ", clause)), _SPEED.findall(clause)
        places = [(each,) for each in reading.found] + [each.candidates for each in reading.doubts]
        paired = len(speeds) == len(places)
        cautions += [(each, int(speeds[at]) if paired else None) for at, each in enumerate(places)]
    return cautions


def readings_in(text: str, station: Station) -> list[tuple[list[str], int | None]]:
    """Each counter, as all that it may be, with its reading."""
    readings = []
    for part in parts_of(text):
        found = re.fullmatch(r"(.*?)(?:[\s:=(-]+(\d{1,9})\)?)?", part)
        assert found
        readings.append((counters_in(found[1], station), int(found[2]) if found[2] else None))
    return readings


def is_beyond_judging(column: str, text: str, station: Station) -> bool:
    """Prose from which nothing plain can be read, so that only a person can tell whether it is true."""
    if not text or is_nil(text):
        return False
    match column:
        case "nature":
            return not NATURE.said_by(text) - {"signal"}
        case "told":
            return not all(each.parties for each in told_in(text, station))
        case "detained":
            return not (says_none(text) or any(map(str.isdigit, text)))
        case "authorities":
            return not (says_none(text) or _FORM.search(plain_digits(text)))
        case "reason" | "given_to" | "entry" | "remarks":
            clues = {"reason": REASON, "given_to": POST, "entry": DIARY, "remarks": REMARK}
            return not clues[column].said_by(text)
    return column in ("cause", "repair", "purpose", "red_ink", "stock")
