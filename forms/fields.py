"""The blanks on a form, and what may be written in each."""

from dataclasses import dataclass, replace
from typing import Literal

from forms.errors import FormError
from forms.spelling import bare, clock_time, iso_date, latin_digits, speed_figure, tidy

Kind = Literal["text", "number", "speed", "list", "signals", "date", "time", "choice", "signature"]


class Strict:
    """Makes a misspelt key in a definition file an error."""

    __pydantic_config__ = {"extra": "forbid"}  # noqa: RUF012


@dataclass(frozen=True)
class Wording(Strict):
    en: str
    hi: str


@dataclass(frozen=True)
class Option(Strict):
    value: str
    label: Wording
    aliases: tuple[str, ...] = ()

    def answers_to(self, text: str) -> bool:
        return bare(text) in map(bare, (self.value, self.label.en, self.label.hi, *self.aliases))


@dataclass(frozen=True)
class Field(Strict):
    name: str
    label: Wording
    kind: Kind = "text"
    aliases: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()
    suggestions: tuple[Wording, ...] = ()  # usual entries, offered in the dialog; any other may be written
    default: str = ""
    filled_by: Literal["station_master", "book", "crew"] = "station_master"
    width: int = 1  # its share of a row in the dialog

    def __post_init__(self) -> None:
        if (self.kind == "choice") != bool(self.options):
            raise ValueError("a field has options if, and only if, its kind is choice")
        if self.default and self.kind == "choice" and self.default not in (o.value for o in self.options):
            raise ValueError("the default is not one of the options")

    def in_row(self, row: int) -> "Field":
        """This column's cell in a table: `signal`, `signal2`, `signal3`."""
        numbered = tuple(f"{name}{row}" for name in (self.name, *self.aliases))
        if row == 1:
            return replace(self, aliases=self.aliases + numbered)
        return replace(self, name=numbered[0], aliases=numbered[1:])

    def clean(self, written: str) -> str:
        text = tidy(written)
        if not text or self.kind in ("text", "signature"):
            return text
        text = latin_digits(text)
        match self.kind:
            case "date":
                return self._date(text)
            case "time":
                return self._time(text)
            case "choice":
                return self._option(text)
            case "speed":
                return speed_figure(text)
        return text

    def in_both_languages(self, text: str) -> str:
        """An option or a suggestion prints in Hindi and English, whichever of them was picked."""
        for option in self.options:
            if option.value == text:
                return f"{option.label.hi} / {option.label.en}"
        return next(
            (f"{each.hi} / {each.en}" for each in self.suggestions if text in (each.en, each.hi)), text
        )

    def _date(self, text: str) -> str:
        if day := iso_date(text):
            return day
        raise FormError(
            "{field}: '{value}' is not a date. Write it like 25-03-2026.", field=self.name, value=text
        )

    def _time(self, text: str) -> str:
        if moment := clock_time(text):
            return moment
        raise FormError("{field}: '{value}' is not a time. Write it like 14:05.", field=self.name, value=text)

    def _option(self, text: str) -> str:
        for option in self.options:
            if option.answers_to(text):
                return option.value
        raise FormError(
            "{field}: '{value}' is not one of {options}.",
            field=self.name,
            value=text,
            options=", ".join(option.value for option in self.options),
        )


@dataclass(frozen=True)
class Section(Strict):
    """Fields that belong together. With several `rows` they are the columns of a table."""

    fields: tuple[Field, ...]
    title: Wording | None = None
    rows: int = 1
    abreast: int = 1  # in the dialog, a long table is folded into this many side by side

    def __post_init__(self) -> None:
        if self.rows < 1:
            raise ValueError("a section has at least one row")
        if not 1 <= self.abreast <= self.rows:
            raise ValueError("abreast lies between 1 and the number of rows")

    @property
    def grid(self) -> list[tuple[Field, ...]]:
        if self.rows == 1:
            return [self.fields]
        return [tuple(field.in_row(row) for field in self.fields) for row in range(1, self.rows + 1)]
