"""Times of day, as clerks and spreadsheets write them."""

import re
import unicodedata

from app.base.files import plain_digits

DAY = 86_400
_TIME = re.compile(r"(\d{1,2})(?: ?[:.,] ?(\d\d)(?:[:.](\d\d))?|(\d\d)|(?= ?[ap])) ?(?:([ap])\.? ?m\.?)?")
_WORDS = {"ः": ":", "बजे": "", "hours": "", "hrs.": "", "hrs": "", "hr": "", "घंटे": ""}
# Not "night", which lies on both sides of midnight.
_PARTS_OF_DAY = {
    "सुबह": "am",
    "प्रातः": "am",
    "पूर्वाह्न": "am",
    "दोपहर": "pm",
    "शाम": "pm",
    "सायं": "pm",
    "अपराह्न": "pm",
}
# A timetable repeats every day, so a date before a time, or "+1" after it, says nothing more.
_DAY = re.compile(r"^\d{1,4}([-/])\d{1,2}\1\d{1,4}[ t](?=\d{1,2}:)|(?<=[:.]\d\d) ?(\+1|\(\+1\))$")
_NUMBER = re.compile(r"(\d{1,2})(?:[.,](\d{1,20}))?")


def times_of_day(text: str) -> tuple[int, ...]:
    """All that it may mean, in seconds since midnight."""
    plain = " ".join(unicodedata.normalize("NFKC", plain_digits(text[:60])).lower().split())
    for word, half in _PARTS_OF_DAY.items():
        if word in plain:
            plain = f"{plain.replace(word, '')} {half}"
    for word, meaning in _WORDS.items():
        plain = plain.replace(word, meaning)
    plain = _DAY.sub("", " ".join(plain.split()))
    if (number := _NUMBER.fullmatch(plain)) and (readings := _of_number(*number.groups(""))):
        return readings
    if found := _TIME.fullmatch(plain):
        hour, minute, second = int(found[1]), int(found[2] or found[4] or 0), int(found[3] or 0)
        if found[5] and 1 <= hour <= 12:
            hour = hour % 12 + 12 * (found[5] == "p")
        elif found[5] and found[5] != ("p" if 12 < hour < 24 else "a" if hour == 0 else ""):
            hour = 99  # 18:05 PM says the same twice; 18:05 AM contradicts itself
        if minute < 60 and second < 60 and (hour < 24 or (hour, minute, second) == (24, 0, 0)):
            return ((hour * 3600 + minute * 60 + second) % DAY,)
    return ()


def _of_number(whole: str, decimals: str) -> tuple[int, ...]:
    """A spreadsheet drops a number's zeros, and keeps a time as a part of a day."""
    hour, minute = int(whole), int(decimals[:2].ljust(2, "0"))
    if whole == "0" and decimals:
        seconds = round(float(f"0.{decimals}") * DAY)
        # Cut short, it is a second or two from the minute that was meant.
        nearest = round(seconds / 60) * 60
        if len(decimals) > 2 or minute >= 60:
            return ((nearest if abs(nearest - seconds) <= DAY / 10 ** len(decimals) / 2 else seconds) % DAY,)
        readings = minute * 60, seconds
    elif len(decimals) == 1 and hour < 24 and minute < 60:
        readings = hour * 3600 + minute * 60, hour * 3600 + minute * 36
    elif not decimals and hour < 24:
        readings = hour * 3600, hour * 60
    else:
        return ()
    if readings[0] == readings[1]:
        return readings[:1] if decimals else ()
    return readings


def clock_face(seconds: int) -> str:
    return f"{seconds // 3600 % 24:02}:{seconds // 60 % 60:02}" + (
        f":{seconds % 60:02}" if seconds % 60 else ""
    )
