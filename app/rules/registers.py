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

    def clean(self, values: Mapping[str, str]) -> dict[str, str]:
        """Each value on one line and each time in one spelling. An empty value strikes a cell out."""
        cleaned = {}
        for name, value in values.items():
            column = self.column(name)
            if column.derived:
                raise BadInput("The register fills in the column “{column}” itself.", column=column.name)
            if len(value) > LONGEST_VALUE:
                raise BadInput(
                    "The column “{column}” holds at most {limit} characters.",
                    column=column.name,
                    limit=LONGEST_VALUE,
                )
            text = one_line(value)
            cleaned[column.name] = clean_time(text) if text and column.kind == "time" else text
        return cleaned

    def is_closed(self, values: Mapping[str, str]) -> bool:
        return all(values.get(name) for name in self.closed_by)

    def duration(self, values: Mapping[str, str]) -> timedelta | None:
        if self.ends is None or not values.get(self.begins) or not values.get(self.ends):
            return None
        return datetime.fromisoformat(values[self.ends]) - datetime.fromisoformat(values[self.begins])


_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_TIME = re.compile(r"(?:(\d{4}-\d\d?-\d\d?|\d\d?-\d\d?-\d{4}) )?(\d\d?):(\d\d)")


def one_line(text: str) -> str:
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


def clean_time(text: str) -> str:
    """Gives "now", "HH:MM" or "YYYY-MM-DD HH:MM"."""
    if text.lower() == NOW:
        return NOW
    if found := _TIME.fullmatch(text):
        date, hour, minute = found.groups()
        try:
            clock = time(int(hour), int(minute))
            if date is None:
                return clock.isoformat("minutes")
            parts = date.split("-")
            year, month, day = map(int, parts if len(parts[0]) == 4 else reversed(parts))
            return stamp(datetime(year, month, day, clock.hour, clock.minute))
        except ValueError:
            pass
    raise BadInput("“{text}” is not a time. Write it as 14:05 or as 31-12-2026 14:05.", text=text)


def stamp(moment: datetime) -> str:
    """A time as it is stored: in this spelling, text sorts as time does."""
    return moment.isoformat(" ", "minutes")


def resolve_time(cleaned: str, now: datetime) -> str:
    """A time with no date is the latest such time not after now, so 23:50 written at 00:10 is yesterday's."""
    if cleaned == NOW:
        return stamp(now)
    if len(cleaned) != len("HH:MM"):
        return cleaned
    moment = datetime.combine(now.date(), time.fromisoformat(cleaned))
    return stamp(moment if moment <= now else moment - timedelta(days=1))


def shown_time(stored: str) -> str:
    """Day first, as the railway writes it."""
    return f"{stored[8:10]}-{stored[5:7]}-{stored[:4]}{stored[10:]}" if stored else ""


def shown_duration(duration: timedelta) -> str:
    hours, minutes = divmod(duration // timedelta(minutes=1), 60)
    if hours:
        return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return tr("{minutes} min", minutes=minutes)
