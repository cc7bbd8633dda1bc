"""The many ways in which people write one name, date or time."""

import re
import unicodedata
from datetime import date, time

_ISO_DATE = re.compile(r"(?P<year>\d{4})-(?P<month>\d\d?)-(?P<day>\d\d?)")
_INDIAN_DATE = re.compile(r"(?P<day>\d\d?)([-/.])(?P<month>\d\d?)\2(?P<year>\d{4})")
_TIME = re.compile(r"(\d\d?)[:.]?(\d\d)(?::[0-5]\d)?")
# A stroke parts S6/S2, but it may also be inside one name, such as A12/3.
_BETWEEN_NAMES = re.compile(r"[\s,;&+]+|(?<=\d)/(?=[A-Z]+\d)")
_SPEED = re.compile(r"(\d+)(?:\.0+)? ?(?:km ?/ ?hr?|kmph|kph|कि\.?मी\.? ?/ ?घंटा)?", re.IGNORECASE)
_AND = {"AND", "और", "व", "एवं", "तथा"}


def tidy(text: str) -> str:
    """One line, with no stray spaces and nothing that cannot be printed or stored."""
    spaced = (" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in text)
    return " ".join("".join(spaced).split())


def latin_digits(text: str) -> str:
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def bare(name: str) -> str:
    """What is left of a name once case, spaces and punctuation are put aside."""
    return re.sub(r"[\s\-–_/\\().\[\]]", "", latin_digits(name)).casefold()


def iso_date(text: str) -> str | None:
    found = _ISO_DATE.fullmatch(text) or _INDIAN_DATE.fullmatch(text)
    try:
        return date(int(found["year"]), int(found["month"]), int(found["day"])).isoformat() if found else None
    except ValueError:
        return None


def clock_time(text: str) -> str | None:
    found = _TIME.fullmatch(text)
    try:
        return time(int(found[1]), int(found[2])).isoformat("minutes") if found else None
    except ValueError:
        return None


def speed_figure(text: str) -> str:
    """`25 kmph` is 25, since the form prints the unit. Words, such as "stop dead", stay."""
    return found[1] if (found := _SPEED.fullmatch(text)) else text


def signal_names(cell: str) -> list[str]:
    """The signals in one cell, in capitals. A space or a dash between letters and number is dropped."""
    words = ("," if word in _AND else word for word in latin_digits(cell).upper().split())
    joined = re.sub(r"\b([A-Z]+) ?-? ?(?=\d)", r"\1", " ".join(words))
    return [name.rstrip(".") for name in _BETWEEN_NAMES.split(joined) if any(map(str.isalnum, name))]
