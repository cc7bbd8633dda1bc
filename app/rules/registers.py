"""What a register is. Storing, searching, showing and exporting is the same for all."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import Literal

from app.base.errors import BadInput
from app.base.text import Text, listed, tr

NOW = "now"
LONGEST_VALUE = 1000
LEEWAY = timedelta(minutes=5)  # how far a written time may be from the truth; assumed
# An entry by its serial number: 7, No.7, or No.7/2 for the second that its shift opened.
REFERENCE = re.compile(r"(?P<no>no\.? ?)?(?P<serial>\d{1,15})(?:/(?P<place>\d{1,9}))?", re.IGNORECASE)

Kind = Literal["serial", "station", "duration", "time", "gear", "text", "list", "signature"]


@dataclass(frozen=True)
class Column:
    name: str
    heading: Text
    kind: Kind = "text"
    width: int = 16  # in characters
    by_maintainer: bool = False
    choices: tuple[Text, ...] = ()  # common wordings; any other may be written

    @property
    def derived(self) -> bool:
        return self.kind in ("serial", "station", "duration")


@dataclass(frozen=True)
class Register:
    name: str
    title: Text
    columns: tuple[Column, ...]
    begins: str  # the time column that dates an entry
    ends: str | None = None  # the time column that its duration runs to
    subject: str | None = None  # the column by which an entry is found, as well as by its serial number
    closed_by: tuple[str, ...] = ()
    red_ink: str | None = None  # an entry with anything in this column is in red
    by_desk: bool = False  # the desk writes it, though he may add to it

    def column(self, name: str) -> Column:
        for column in self.columns:
            if column.name == name.strip().lower():
                return column
        raise BadInput(
            "The {register} has no column “{column}”. These can be written: {columns}.",
            register=self.title,
            column=name,
            columns=listed(column.name for column in self.columns if not column.derived),
        )

    def is_closed(self, values: Mapping[str, str]) -> bool:
        return all(values.get(name) for name in self.closed_by)

    def duration(self, values: Mapping[str, str]) -> timedelta | None:
        if self.ends is None or not values.get(self.begins) or not values.get(self.ends):
            return None
        return datetime.fromisoformat(values[self.ends]) - datetime.fromisoformat(values[self.begins])


_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def one_line(text: str) -> str:
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


def stamp(moment: datetime) -> str:
    """A time as it is stored: in this spelling, text sorts as time does."""
    return moment.isoformat(" ", "minutes")


def resolve_time(cleaned: str, now: datetime) -> str:
    """A time with no date is the latest such time, so 23:50 written at 00:10 is yesterday's.

    One that is a few minutes ahead is today's: part of a minute counts as a minute, and watches differ.
    """
    if cleaned == NOW:
        return stamp(now)
    if len(cleaned) != len("HH:MM"):
        return cleaned
    latest = now + LEEWAY
    moment = datetime.combine(latest.date(), time.fromisoformat(cleaned))
    return stamp(moment if moment <= latest else moment - timedelta(days=1))


def shown_time(stored: str) -> str:
    """Day first, as the railway writes it."""
    return f"{stored[8:10]}-{stored[5:7]}-{stored[:4]}{stored[10:]}" if stored else ""


def shown_duration(duration: timedelta) -> str:
    hours, minutes = divmod(duration // timedelta(minutes=1), 60)
    if hours:
        return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return tr("{minutes} min", minutes=minutes)
