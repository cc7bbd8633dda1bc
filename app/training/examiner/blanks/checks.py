"""Who looks at each blank. A test fails if a form has one that is in none of these tables."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

from app.railway.paper import SPEEDS, column_of
from app.rules.authorities import (
    CAUTION_ORDER,
    DISCONNECTION,
    FOREWARNING,
    INTACT,
    MESSAGE_BOOKS,
    OPENING,
    SHUNTING_ORDER,
)
from app.training.examiner.blanks import heading, message_book, notices, relief, road, section, signals
from app.training.examiner.blanks.occasion import Check, Filled, Handed, HandedCheck, Slip
from forms.form import Form

C = TypeVar("C")


def _by_column(checks: Mapping[C, str]) -> dict[str, C]:
    return {column: check for check, columns in checks.items() for column in columns.split()}


ON_ANY_FORM: dict[str, Check] = _by_column(
    {
        heading.railway: "railway railway_hi",
        heading.own_station: "station station_hi",
        heading.dates: "date signed_date",
        heading.times: "time signed_time",
        heading.stamp: "stamp",
    }
)
_MESSAGE: dict[str, Check] = _by_column(
    {
        message_book.entry: "train direction other_station other_station_hi means private_number asked_at "
        "replied_at cancelled_at last_train last_direction last_left last_arrived gate gate_number "
        "station_master"
    }
)
IN_A_BOOK: dict[str, dict[str, Check]] = {
    **dict.fromkeys(MESSAGE_BOOKS, _MESSAGE),
    DISCONNECTION: _by_column({notices.disconnection: "gear signal disconnected_at reconnected_at tested"}),
}
FOR_A_TRAIN: dict[str, HandedCheck] = _by_column(
    {
        heading.train_kind: "train_kind",
        signals.signals: "signal",
        road.descriptions: "description",
        road.points: "points",
        road.gates: "gates",
        road.line: "line",
        road.clauses: "movement automatic",
        road.piloting_in: "start_from shunt_signal obstructed",
        section.station_ahead: "to_station to_station_hi",
        section.line_clear_number: "private_number",
        section.how_obtained: "obtained_by means",
        section.section_line: "section_line approach_line",
        section.first_train: "first_train",
        section.speeds: " ".join(SPEEDS),
        section.section_gates: "section_gates",
        section.waiting_train: "waiting_train",
        relief.obstruction: "obstruction_km stop_km obstructed_line relief_line",
        relief.earlier_relief: "earlier_relief",
        relief.clear_to: "clear_to clear_to_hi",
    }
)
# Blanks that mean something else on one form than on the rest.
ON_ONE_FORM: dict[str, dict[str, HandedCheck]] = {
    CAUTION_ORDER: _by_column({notices.cautions: "between km speed reason"}),
    FOREWARNING: _by_column({notices.forewarning: "signal description line private_number"}),
    OPENING: {"private_number": section.own_number},
    INTACT: {"private_number": section.own_number},
}
# By form, or for every form under "". Each says who checks the blank, or why nobody can.
NOT_HERE: dict[str, dict[str, str]] = {
    "": _by_column(
        {
            "the crew refuses a form on which it is wrong or missing": "train direction station_master",
            "filled in by whoever receives the form": "loco_pilot guard received maintainer arrived_at "
            "guard_number",
            "printed in the book": "serial",
            "the Station Master's own words": "reason cancel_reason",
            "numbered by the Station Master as he likes": "message_number enquiry_number",
            "nobody in the drill has a name": "other_station_master",
            "counted from an earlier order, which no drill has": "added deleted",
        }
    ),
    SHUNTING_ORDER: _by_column(
        {"marked with the shunt": "signal line moves block to_station to_station_hi private_number"}
    ),
    INTACT: {"line": "the guard refuses a form that names another"},
    FOREWARNING: _by_column({"the message from the station ahead does not give them": "points gates"}),
    DISCONNECTION: _by_column(
        {
            "the maintainer's own words": "work duration joint_work",
            "the notice concerns no train": "train direction",
        }
    ),
}


def checks_of(form: Form) -> tuple[dict[str, Check], dict[str, HandedCheck]]:
    """By column: those that need only the form, and those that need its train too."""
    columns = [each for each in map(column_of, form.fields) if each not in NOT_HERE.get(form.name, ())]
    plain = ON_ANY_FORM | IN_A_BOOK.get(form.name, {})
    handed = {} if form.kept_at_station else FOR_A_TRAIN | ON_ONE_FORM.get(form.name, {})
    return (
        {each: plain[each] for each in columns if each in plain},
        {each: handed[each] for each in columns if each in handed},
    )


def slips_in(form: Filled) -> Iterator[Slip]:
    plain, handed = checks_of(form.paper.form)
    for check in dict.fromkeys(plain.values()):
        yield from check(form)
    if isinstance(form, Handed):
        for each in dict.fromkeys(handed.values()):
            yield from each(form)
