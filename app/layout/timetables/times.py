"""A timetable's times of day."""

from app.base.errors import BadInput
from app.layout.writing.times import DAY, clock_face, times_of_day

__all__ = ["DAY", "clock_face", "seconds_of_day"]


def seconds_of_day(text: str) -> int:
    match times_of_day(text):
        case [seconds]:
            return seconds
        case [one, other]:
            raise _ambiguous(text, clock_face(one), clock_face(other))
    typed, equals, shown = text.partition(" = ")  # from a workbook: as typed, and as shown
    if equals and typed.replace(".", "").isdecimal() and shown.replace(":", "").isdecimal():
        raise _ambiguous(text, typed, shown)
    raise BadInput("{text} is not a time; write it as 06:05", text=repr(text[:40]))


def _ambiguous(text: str, one: str, other: str) -> BadInput:
    return BadInput(
        "{text} is not a time for certain: it may be {one} or {other}; write it with a colon",
        text=repr(text.partition(" =")[0]),
        one=one,
        other=other,
    )
