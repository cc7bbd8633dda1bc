"""The days on which a train runs, as lists write them."""

import re

from app.base.errors import BadInput
from app.base.files import plain_digits
from app.base.sheet_reader import squeezed
from app.base.text import say

Days = tuple[int, ...]  # Monday is 0; none for a daily train
WEEK = (say("Mon"), say("Tue"), say("Wed"), say("Thu"), say("Fri"), say("Sat"), say("Sun"))
_SPELT = (
    "m mo mon monday सो सोम सोमवार",
    "tu tue tues tuesday मं मंगल मंगलवार",
    "w we wed weds wednesday बु बुध बुधवार",
    "th thu thur thurs thursday गु गुरु गुरुवार गुरूवार बृ बृहस्पति बृहस्पतिवार वीर वीरवार",
    "f fr fri friday शु शुक्र शुक्रवार",
    "sa sat saturday श शनि शनिवार",
    "su sun sunday र रवि रविवार इतवार",
)
# Indian Railways' lists number the days from Monday.
_DAY = {squeezed(word): day for day, words in enumerate(_SPELT) for word in (*words.split(), str(day + 1))}
_DAILY = set(map(squeezed, ("daily", "dly", "all", "everyday", "every", "प्रतिदिन", "रोज", "रोजाना", "दैनिक")))
_EXCEPT = set(map(squeezed, ("except", "ex", "exc", "excl", "excluding", "not", "छोड़कर", "सिवाय", "अलावा")))
_TO = set(map(squeezed, ("to", "से")))
_PADDING = set(map(squeezed, ("on", "only", "and", "day", "days", "runs", "को", "के", "और", "व", "तक", "केवल")))


def days_of(text: str) -> Days:
    plain = plain_digits(text).lower()
    days = _ticked("".join(plain.split())) or _named(plain)
    if not days:
        raise BadInput("{text} does not name days; write them as Mon Thu", text=repr(text[:40]))
    return () if len(days) == len(WEEK) else tuple(sorted(days))


def days_text(days: Days) -> str:
    """For a file, which is the same in any language."""
    return " ".join(WEEK[day].template for day in days)


def days_shown(days: Days) -> str:
    return " ".join(str(WEEK[day]) for day in days)


def share_a_day(one: Days, other: Days) -> bool:
    return not (one and other) or not set(one).isdisjoint(other)


def _ticked(text: str) -> set[int]:
    """Seven places, with a dash for each day off: `M-W-F--`. The letters say where the week begins."""
    readings = {
        frozenset((place + first) % 7 for place, letter in enumerate(text) if letter.isalpha())
        for first, letters in ((0, "mtwtfss"), (6, "smtwtfs"))
        if len(text) == 7
        and all(each in (letter, *"-_.") for each, letter in zip(text, letters, strict=True))
    }
    return set(*readings) if len(readings) == 1 else set()


def _named(text: str) -> set[int]:
    words = [each if each == "-" else squeezed(each) for each in re.findall(r"\d|-|[^\s\d,;/&+.()-]+", text)]
    days: list[int] = []
    # In Mon-Wed-Fri the dashes only part a list.
    is_range, to = False, _TO | ({"-"} if words.count("-") == 1 else set())
    for word in words:
        day = _DAY.get(word, _DAY.get(word.removesuffix("s")) if len(word) > 3 else None)
        if day is not None:
            begins = days[-1] if is_range and days else day
            days += [(begins + step) % 7 for step in range((day - begins) % 7 + 1)]
        elif word not in (*_DAILY, *_EXCEPT, *_TO, *_PADDING, "-"):
            return set()
        is_range = word in to
    week = set(range(len(WEEK)))
    if _EXCEPT.intersection(words):
        return week - set(days) if days else set()
    return set(days) or (week if _DAILY.intersection(words) else set())
