"""Other ways of writing what a script has written. None may change its score."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from app.layout.station import Station
from app.shift.commands import Enter, Issue
from app.shift.script import Script, line_of
from app.training.audit.changes import Change

_HINDI_DIGITS = str.maketrans("0123456789", "०१२३४५६७८९")


def _hindi_digits(text: str) -> str:
    return text.translate(_HINDI_DIGITS)


def _swap(pattern: str, new: str) -> Callable[[str], str]:
    return lambda text: re.sub(pattern, new, text)


_SIGNAL = r"\b([A-Z])(\d+)\b"
# By the name of the blank or the column
SPELLINGS: dict[str, tuple[Callable[[str], str], ...]] = {
    r"signal\d*|gear|start_from": (
        str.lower,
        _hindi_digits,
        _swap(_SIGNAL, r"\1-\2"),
        _swap(_SIGNAL, r"\1 \2"),
        _swap(r"^S(\d+)$", r"Signal No. \1"),
        _swap(r"^S(\d+)$", r"सिगनल सं. \1"),
    ),
    r"points\d*": (_hindi_digits, _swap("^", "No. "), _swap("^", "कांटा "), _swap(", ", " & ")),
    r"gates\d*": (_hindi_digits, _swap(r"(\d+)", r"LC \1"), _swap(r"(\d+)", r"LX\1"), _swap("^", "समपार ")),
    "section_gates": (_hindi_digits, _swap(r"(\d+) at km", r"LC-\1 km"), _swap(" at km ", " किमी ")),
    "train|waiting_train|last_train": (
        _hindi_digits,
        _swap("^", "No. "),
        str.lower,
        _swap(r"^0(?=\d{4})", ""),
    ),
    "line": (_hindi_digits, _swap("^", "No. "), _swap("^", "Line "), _swap("^", "0")),
    "to_station|other_station|clear_to": (str.upper, _swap("$", " Jn"), _swap("$", " station")),
    "km|.*_km": (_hindi_digits, _swap("^", "km "), _swap(r"(\.\d)$", r"\g<1>0")),
    "private_number|reading": (_hindi_digits, _swap("^", "0")),
    "speed": (_hindi_digits, _swap("$", " kmph")),
    ".*_at|told": (_hindi_digits, _swap(r"(\d\d):(\d\d)", r"\1.\2"), _swap(r"(\d\d):(\d\d)", r"\1\2")),
}


def respellings(script: Script, station: Station) -> Iterator[Change]:
    """Each blank of each form and register is tried once, where it first comes."""
    tried = set()
    for at, (line, step) in enumerate(script):
        if not isinstance(step, Issue | Enter):
            continue
        book = step.form if isinstance(step, Issue) else step.register
        for blank, written in step.values.items():
            if (book, blank) in tried:
                continue
            tried.add((book, blank))
            for other in _others(blank, written, station):
                command = replace(step, values={**step.values, blank: other})
                what = f"at line {line}: {line_of(command).split('=')[0].rsplit(' ', 1)[0]} {blank}={other!r}"
                yield Change("respelt", what, [*script[:at], (line, command), *script[at + 1 :]])


def _others(blank: str, written: str, station: Station) -> list[str]:
    ways = [way for names, each in SPELLINGS.items() if re.fullmatch(names, blank) for way in each]
    in_hindi = [each.name.hi for each in station.yard.neighbours.values() if each.name.en == written]
    in_hindi = list(filter(None, in_hindi))  # a layout need not give one
    return [each for each in dict.fromkeys([*(way(written) for way in ways), *in_hindi]) if each != written]
