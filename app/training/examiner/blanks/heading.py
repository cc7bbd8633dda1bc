"""Where and when a form was made out, and for what kind of train."""

from collections.abc import Iterator
from datetime import datetime

from app.base.text import Name, Text, say
from app.layout.ids import NeighbourId
from app.layout.writing.names import HERE, may_be_code_of, names_railway
from app.rules.registers import LEEWAY
from app.rules.requirements.papers import FORM_MADE_OUT_PROPERLY, PARTICULARS_TRUE
from app.rules.requirements.requirement import Requirement
from app.training.examiner.blanks.occasion import Filled, Handed, Slip

HEADING = "heading"
KINDS = {"engine": ("engine", "train"), "emu": ("unit", "train")}


def time_slips(
    form: Filled, blank: str, what: Text, *true: datetime, requirement: Requirement = PARTICULARS_TRUE
) -> Iterator[Slip]:
    """A time that is written must be near one of the true ones."""
    written = form.paper.moment(blank).candidates
    minutes = [each.replace(second=0, microsecond=0) for each in true]
    if written and not any(abs(one - other) <= LEEWAY for one in written for other in minutes):
        yield form.slip(blank, what, f"{true[-1]:%H:%M}" if true else "", requirement)


def station_slips(form: Filled, blank: str, what: Text, right: NeighbourId) -> Iterator[Slip]:
    """A Hindi name that the layout lacks cannot be judged, unless it is another station's."""
    paper, station = form.paper, form.facts.station
    name: Name = station.name if right == HERE else station.yard.neighbours[right].name
    if paper.text(blank) and not station.is_one_station(paper.place(blank), right):
        yield form.slip(blank, what, name.en, part=blank)
    hindi = f"{blank}_hi"
    if (
        paper.text(hindi)
        and not station.is_one_station(paper.place(hindi), right)
        and (name.hi or paper.place(hindi))
    ):
        yield form.slip(hindi, what, name.hi or name.en, part=blank)


def own_station(form: Filled) -> Iterator[Slip]:
    slips = station_slips(form, "station", say("the station"), HERE)
    return (each for each in slips if not may_be_code_of(each.written, form.facts.station.name))


def railway(form: Filled) -> Iterator[Slip]:
    name = form.facts.station.railway
    for blank, right in (("railway", name.en), ("railway_hi", name.hi)):
        if right and not names_railway(form.paper.text(blank), name):
            yield form.slip(blank, say("the railway"), right, FORM_MADE_OUT_PROPERLY, "railway")


def dates(form: Filled) -> Iterator[Slip]:
    calendar = form.facts.calendar
    for blank in filter(form.paper.is_written, ("date", "signed_date")):
        day = form.paper.day(blank).one
        if day is None or not calendar.is_today(day, within=LEEWAY):
            yield form.slip(blank, say("the date"), f"{calendar.today:%d-%m-%Y}", part=HEADING)


def times(form: Filled) -> Iterator[Slip]:
    for blank in filter(form.paper.is_written, ("time", "signed_time")):
        for slip in time_slips(form, blank, say("the time"), form.facts.shift.time):
            yield form.slip(blank, slip.what, slip.right, part=HEADING)


def stamp(form: Filled) -> Iterator[Slip]:
    return form.choice("stamp", say("the stamp"), "yes", requirement=FORM_MADE_OUT_PROPERLY)


def train_kind(form: Handed) -> Iterator[Slip]:
    right = KINDS.get(form.journey.train.working.type, ("train",))
    return form.choice("train_kind", say("the kind of train"), *right, requirement=FORM_MADE_OUT_PROPERLY)
