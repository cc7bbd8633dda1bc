"""A zone's rule book: its waits, its speeds, and which form goes with which failure."""

import re
from functools import cache
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, InstanceOf
from pydantic_core import PydanticCustomError

from app.base.documents import read_document
from app.base.files import read_text
from app.base.key_faults import KeyFault
from app.base.text import listed
from app.rules.authorities import (
    ABSOLUTE_BLOCK_FORMS,
    AUTHORITIES,
    BLOCK_RELIEF,
    MESSAGE_BOOKS,
    OPENING,
    PASS_AT_ON,
    RELIEF,
    SHUNTING_ORDER,
    TICKETS,
)
from app.rules.requirements.authorities import BLOCK_CUT_OFF_AUTHORITY, BLOCK_RELIEF_AUTHORITY
from app.rules.requirements.requirement import Requirement, Zone

FORMAT = 1
BOOKS = Path(__file__).parent / "books"
TICKET = "ticket"  # in a case's forms: the paper line clear ticket for the train's direction
Figure = Annotated[float, Field(ge=1, le=86_400, strict=True)]
Speed = Annotated[float, Field(ge=1, le=200, strict=True)]


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class AtARedSignal(_Table):
    wait_by_day: Figure
    wait_by_night: Figure
    wait_without_contact: Figure
    speed: Speed
    clear_view_speed: Speed | None = None  # past an automatic signal, where the book allows more
    distance: Figure
    emu_distance: Figure
    pushing_back_speed: Speed


class Case(_Table):
    forms: tuple[str, ...]
    rule: str
    one_train: bool = False  # no train follows until the last has arrived
    # Loco pilots' reports after which an automatic signal is declared defective.
    reports: Annotated[int, Field(ge=0, strict=True)] = 0
    interval: Annotated[float, Field(ge=0, le=86_400, strict=True)] = 0  # seconds between trains


class FixedCase(Case):
    """One that is the same in every zone, and so in no book's file."""

    rule: str = ""
    authority: InstanceOf[Requirement]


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

    speed: Speed | None = None
    poor_view_speed: Speed | None = None
    later_speed: Speed | None = None  # for every train after the first
    past_last_stop_signal: Speed | None = None
    points_speed: Speed = 15
    night_is_poor_view: bool = False


_WITH_GREAT_CAUTION = FormSpeeds(speed=15, poor_view_speed=10, night_is_poor_view=True)
# Every station in absolute block has these, at these speeds unless its book gives others.
IN_ABSOLUTE_BLOCK = {
    **{name: FormSpeeds() for name in ABSOLUTE_BLOCK_FORMS},
    SHUNTING_ORDER: FormSpeeds(speed=15),
    BLOCK_RELIEF: _WITH_GREAT_CAUTION,
    OPENING: _WITH_GREAT_CAUTION,
}
BLOCK_OBSTRUCTED = FixedCase(forms=(BLOCK_RELIEF,), authority=BLOCK_RELIEF_AUTHORITY)
BLOCK_CUT_OFF = FixedCase(forms=(OPENING,), authority=BLOCK_CUT_OFF_AUTHORITY, one_train=True)


def _two_names(value: object) -> object:
    if not (isinstance(value, list | tuple) and len(value) == 2):
        raise PydanticCustomError("names", "")
    return value


class RuleBook(_Table):
    format: int = Field(strict=True)
    name: Annotated[tuple[str, str], BeforeValidator(_two_names)]
    # Shown wherever the book is chosen, and at its stations in automatic block, which its cases are about.
    note: Annotated[tuple[str, str], BeforeValidator(_two_names)] | None = None
    zone: Zone | None = None  # whose Subsidiary Rules may be cited, beyond those of its cases
    at_a_red_signal: AtARedSignal
    cases: Cases
    forms: dict[str, FormSpeeds]


def shipped_books() -> list[str]:
    return sorted(path.stem for path in BOOKS.glob("*.toml"))


@cache
def shipped_book(name: str) -> RuleBook:
    return read_book(BOOKS / f"{name}.toml")


def read_book(path: Path) -> RuleBook:
    return read_document(
        read_text(path), path, RuleBook, FORMAT, lambda book: _checked(_in_our_spelling(book))
    )


def _known(written: str, names: tuple[str, ...], key: tuple[str, ...]) -> str:
    def bare(name: str) -> str:
        return re.sub(r"[\W_]", "", name.lower())

    for name in names:
        if bare(name) == bare(written):
            return name
    raise KeyFault(
        key,
        "'{form}' is not a form that can be used here; use one of: {names}",
        form=written[:40],
        names=listed(names),
    )


def _in_our_spelling(book: RuleBook) -> RuleBook:
    """As everywhere, a form's case, spaces and slashes do not matter."""
    forms: dict[str, FormSpeeds] = {}
    for written, speeds in book.forms.items():
        name = _known(written, (*AUTHORITIES, *ABSOLUTE_BLOCK_FORMS, *MESSAGE_BOOKS), ("forms", written))
        if name in forms:
            raise KeyFault(("forms", written), "{name} is given twice", name=name)
        forms[name] = speeds
    forms |= {name: speeds for name, speeds in IN_ABSOLUTE_BLOCK.items() if name not in forms}
    cases = {}

    for name, case in book.cases:
        names = tuple(_known(each, (*AUTHORITIES, TICKET), ("cases", name, "forms")) for each in case.forms)
        cases[name] = case.model_copy(update={"forms": names})
    return book.model_copy(update={"forms": forms, "cases": Cases(**cases)})


def _checked(book: RuleBook) -> RuleBook:
    for name, case in book.cases:
        for form in case.forms:
            for each in TICKETS.values() if form == TICKET else (form,):
                if each not in book.forms:
                    raise KeyFault(("cases", name, "forms"), "{form} is not under [forms]", form=each)
    for name, form in (("manual_signal", PASS_AT_ON), ("relief", RELIEF)):
        if getattr(book.cases, name).forms[-1:] != (form,):
            raise KeyFault(
                ("cases", name, "forms"), "the forms of {case} must end with {form}", case=name, form=form
            )
    for key in ("speed", "past_last_stop_signal"):
        if getattr(book.forms[PASS_AT_ON], key) is None:
            raise KeyFault(("forms", PASS_AT_ON), "{key} is missing", key=f"forms.{PASS_AT_ON}.{key}")
    return book
