"""Dates and times, alone, together, or among other words."""

import re
from datetime import date, datetime, time, timedelta

from app.base.files import plain_digits
from app.base.sheet_reader import squeezed
from app.layout.writing.reading import Reading, gathered
from app.layout.writing.times import times_of_day
from app.layout.writing.tokens import LONGEST, says_none, tokens_of
from app.layout.writing.vocabulary import MONTHS

NOW = ("now", "अभि", "अब")
DAYS_AGO = {"today": 0, "आज": 0, "yesterday": 1}
_MONTHS = {
    spelt: str(number)
    for number, names in enumerate(MONTHS.split(","), 1)
    for name in map(squeezed, names.split())
    for spelt in (name, name[:3], name[:4])
}
_CLOCK = re.compile(
    r"(?<![\w:./-])(?:(?:सुबह|प्रातः|दोपहर|शाम|सायं) )?"
    r"(?:\d\d?[:.ः]\d\d(?::\d\d)?|\d{3,4}(?= ?(?:hr|hour|बजे))|\d{4}|\d\d?(?= ?[ap]\.?m\b))"
    r"(?![./:]?\d)(?: ?[ap]\.?m\b\.?)?",
    re.IGNORECASE,
)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}|\d\d?(?:st|nd|rd|th)?[- ]?[^\d\s:.,]{2,9}[-, ]*\d{4}")


def read_time(text: str) -> Reading[time]:
    """`10:23`, `10.23`, `1023 hrs`, `10-23`, `१०:२३ बजे`."""
    plain = re.sub(r"^(?:at|समय)\s*|(?<=\d) ?h\.?$", "", plain_digits(text[:60]).strip().lower())
    if seconds := times_of_day(re.sub(r"^(\d\d?)[-/ h](\d\d)(?!\d|[-/])", r"\1:\2", plain)):
        return gathered(text, [(text, [time(each // 3600, each // 60 % 60) for each in seconds])])
    return Reading(text) if says_none(text) else gathered(text, [])


def times_in(text: str) -> list[tuple[int, time]]:
    """Each time among other words, with its place in the text."""
    clocks = _CLOCK.finditer(_DATE.sub(lambda day: " " * len(day[0]), plain_digits(text[:LONGEST])))
    return [(each.start(), one) for each in clocks if (one := read_time(each[0]).one) is not None]


def read_date(text: str, today: date) -> Reading[date]:
    """Day first, as the railway writes it. With no year it is the nearest such day."""
    if says_none(text):
        return Reading(text)
    tokens = tokens_of(text)
    parts = [each.text for each in tokens if each.is_number]
    month = next((_MONTHS[each.text] for each in tokens if each.text in _MONTHS), None)
    if not parts:
        days = [today - timedelta(DAYS_AGO[each.text]) for each in tokens if each.text in DAYS_AGO]
        return gathered(text, [(text, days)])
    if month:
        parts.insert(1, month)
    elif len(parts) == 1 and len(parts[0]) in (6, 8):
        parts = [parts[0][:2], parts[0][2:4], parts[0][4:]]
    if len(parts[0]) == 4:
        parts.reverse()
    if len(parts) not in (2, 3) or any(len(each) > 4 for each in parts) or len("".join(parts[2:])) in (1, 3):
        return gathered(text, [])
    years = [int(each) + 2000 * (len(each) == 2) for each in parts[2:]]
    days = []
    for year in years or range(today.year - 1, today.year + 2):
        try:
            days.append(date(year, int(parts[1]), int(parts[0])))
        except ValueError:
            continue
    return gathered(text, [(text, sorted(days, key=lambda day: abs(day - today))[:1])])


def has_a_date(text: str) -> bool:
    return bool(_DATE.search(plain_digits(text[:60])))


def read_moment(text: str, now: datetime) -> Reading[datetime]:
    """A time, with or without its date. With none it is the nearest such time: 23:50 at 00:10 is past."""
    if squeezed(text[:60]) in NOW:
        return Reading(text, (now.replace(second=0, microsecond=0),))
    plain = plain_digits(text[:60])
    if dated := _DATE.search(plain):
        day = read_date(dated[0], now.date()).one
        clock = read_time(plain.replace(dated[0], "").strip(" ,T").removesuffix(" on"))
        if day is None or clock.is_empty or clock.unknown:
            return gathered(text, [])
        return gathered(text, [(text, [datetime.combine(day, each) for each in clock.candidates])])

    def nearest(clock: time) -> datetime:
        moments = (datetime.combine(now.date() + timedelta(days), clock) for days in (-1, 0, 1))
        return min(moments, key=lambda each: abs(each - now))

    return read_time(text).map(nearest)
