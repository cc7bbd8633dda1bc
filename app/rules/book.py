"""A zone's rule book: its waits, its speeds, and which form goes with which failure."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from app.base.errors import BadInput
from app.base.files import read_text

BOOKS = Path(__file__).parent / "books"
TICKET = "ticket"  # in a case's forms: the paper line clear ticket for the train's direction
Figure = Annotated[float, Field(ge=1, le=86_400, strict=True)]


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class AtARedSignal(_Table):
    wait_by_day: Figure
    wait_by_night: Figure
    wait_without_contact: Figure
    speed: Figure
    distance: Figure
    emu_distance: Figure
    pushing_back_speed: Figure


class Case(_Table):
    forms: tuple[str, ...]
    rule: str
    one_train: bool = False  # no train follows until the last has arrived
    reports: int = 0  # loco pilots' reports after which an automatic signal is declared defective
    interval: float = 0  # seconds between trains


class Cases(_Table):
    manual_signal: Case
    departure_signal: Case
    direction: Case
    automatic_signal: Case
    prolonged: Case
    relief: Case
    no_communication: Case


class FormSpeeds(_Table):
    """km/h. None is the section's own speed."""

    speed: Figure | None = None
    poor_view_speed: Figure | None = None
    later_speed: Figure | None = None  # for every train after the first
    past_last_stop_signal: Figure | None = None
    points_speed: Figure = 15
    night_is_poor_view: bool = False


class RuleBook(_Table):
    format: Literal[1]
    name: tuple[str, str]
    at_a_red_signal: AtARedSignal
    cases: Cases
    forms: dict[str, FormSpeeds]

    @model_validator(mode="after")
    def _cases_use_stocked_forms(self) -> Self:
        for _, case in self.cases:
            for form in set(case.forms) - {TICKET, *self.forms}:
                raise ValueError(f"{form} is not under [forms]")
        return self


def shipped_books() -> list[str]:
    return sorted(path.stem for path in BOOKS.glob("*.toml"))


@cache
def shipped_book(name: str) -> RuleBook:
    return read_book(BOOKS / f"{name}.toml")


def read_book(path: Path) -> RuleBook:
    try:
        return RuleBook.model_validate(tomllib.loads(read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise BadInput("this is not valid TOML: {why}", why=str(error)).at(path) from None
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))
        raise BadInput("this is not a rule book: {key}: {why}", key=key, why=first["msg"]).at(path) from None
