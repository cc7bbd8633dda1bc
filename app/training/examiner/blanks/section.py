"""What a form says of the block section: where to, on whose line clear, how fast, and past which gates."""

from collections.abc import Iterator

from app.base.text import Text, listed, say, tr
from app.layout.writing.figures import FULL_SPEED, WALKING_PACE
from app.layout.writing.names import means_named
from app.railway.paper import SPEEDS
from app.rules.authorities import BLOCK_RELIEF, OPENING, RELIEF, TICKETS
from app.rules.requirements.paper_line_clear import TELEPHONE_NAMED_ON_TICKET
from app.rules.requirements.papers import (
    FIRST_TRAIN_MARKED,
    FORM_MADE_OUT_PROPERLY,
    PARTICULARS_TRUE,
    RIGHT_LINE_NAMED,
    SPEED_WITHIN_THE_RULE,
)
from app.rules.telephones import MEANS
from app.training.examiner.blanks.heading import station_slips
from app.training.examiner.blanks.occasion import NIL, ROAD, Handed, Slip
from app.training.examiner.blanks.road import is_placed_truly
from app.training.examiner.blanks.signals import PAST_AUTOMATICS, WHOLE_SECTION

WARN_OF_GATES = (WHOLE_SECTION, "T/B 912", RELIEF, BLOCK_RELIEF, OPENING)  # by a printed clause


def station_ahead(form: Handed) -> Iterator[Slip]:
    return station_slips(form, "to_station", say("the station ahead"), form.ahead)


def quotes_line_clear(form: Handed) -> bool:
    name = form.paper.name
    return name in (WHOLE_SECTION, *TICKETS.values()) or (
        name == PAST_AUTOMATICS and not form.paper.number("private_number").is_empty
    )


def line_clear_number(form: Handed) -> Iterator[Slip]:
    true = form.facts.line_clear.get((form.ahead, form.train))
    if quotes_line_clear(form) and true is not None and form.paper.number("private_number").one != true:
        yield form.slip("private_number", say("the private number"), str(true))


def own_number(form: Handed) -> Iterator[Slip]:
    """One that is written is held to his sheet, like one that is spoken."""
    if form.paper.number("private_number").one is None:
        yield form.slip(
            "private_number", say("the private number"), str(form.facts.shift.telephone.sheet.next)
        )


def how_obtained(form: Handed) -> Iterator[Slip]:
    facts = form.facts
    working, true = facts.working(form.ahead), facts.shift.telephone.means(form.ahead)
    by = "instrument" if working.instrument_in_use else "message"
    yield from form.choice("obtained_by", say("how line clear was obtained"), by)
    written = form.paper.text("means")
    named = means_named(written)
    if not working.has_instrument or facts.is_cut_off:
        return
    # His own words will do, but not nothing, nor the name of another telephone.
    if form.paper.says_none("means") or (named and true not in named):
        yield form.slip("means", say("the telephone"), str(MEANS[true]), TELEPHONE_NAMED_ON_TICKET)


def section_line(form: Handed) -> Iterator[Slip]:
    right = ("single", form.direction) if form.is_single_line else (form.direction,)
    # On double line the other one belongs to trains that come the other way.
    misleads = not form.is_single_line and form.paper.text("section_line") != "single"
    requirement = RIGHT_LINE_NAMED if misleads else PARTICULARS_TRUE
    yield from form.choice("section_line", say("the line in the section"), *right, requirement=requirement)
    yield from form.choice("approach_line", say("the line in the section"), *right)


def first_train(form: Handed) -> Iterator[Slip]:
    speeds = form.facts.station.book.forms[form.paper.name]
    if speeds.later_speed == speeds.speed:
        return  # this rule book holds every train to the one speed
    later = form.facts.is_suspended(form.ahead) and form.ahead in form.log.has_gone
    if form.paper.text("first_train") != (right := "no" if later else "yes"):
        yield form.slip(
            "first_train", say("first train"), right, PARTICULARS_TRUE if later else FIRST_TRAIN_MARKED
        )


def _speed_names() -> dict[str, Text]:
    names = say("the speed"), say("the speed in poor view"), say("the speed of later trains")
    return dict(zip(SPEEDS, (*names, say("the speed over points")), strict=True))


def speeds(form: Handed) -> Iterator[Slip]:
    """He may write the book's figure for poor view in place of the higher one, or beside it."""
    paper, station = form.paper, form.facts.station
    book = station.book.forms[paper.name]
    lower = (
        book.poor_view_speed,
        book.past_last_stop_signal,
        WALKING_PACE if form.facts.shift.scene.weather.fog else None,
    )
    for blank, what in _speed_names().items():
        reading, limit = paper.speed(blank), getattr(book, blank)
        if not paper.is_written(blank) or reading.is_empty:
            continue
        top, right = limit or FULL_SPEED, f"{limit:g}" if limit else tr("Sectional speed")
        least = limit or station.settings.line_speed
        figures = sorted(reading.candidates, reverse=True)
        if len(figures) > 1 and blank == "speed" and book.poor_view_speed:  # 15/10
            is_too_high = figures[0] > top or figures[-1] > book.poor_view_speed
        else:
            is_too_high = any(each > top for each in figures)
        if is_too_high:
            yield form.slip(blank, what, right, SPEED_WITHIN_THE_RULE, "speeds")
        elif not figures:
            yield form.slip(blank, what, right, part="speeds")
        elif figures[0] < least and figures[0] not in lower:
            yield form.slip(blank, what, right, FORM_MADE_OUT_PROPERLY, "speeds")


def section_gates(form: Handed) -> Iterator[Slip]:
    """With the signals given up, he learns of the gates only from his paper."""
    facts, paper = form.facts, form.paper
    km, reading = facts.station.km, paper.gates("section_gates")
    true = [each for each in facts.yard.gates.values() if each.toward == form.ahead and each.at in km]
    true.sort(key=lambda gate: abs(km[gate.at] - facts.station.centre_km))
    # A gate within the station is no slip, if he will cross it.
    crossed = {gate for section in form.route.sections for gate in section.gates} if form.route else set()
    known = {*crossed, *(each.id for each in facts.yard.gates.values() if each.toward == form.ahead)}
    is_true = not reading.unknown and all(
        each.id in known and is_placed_truly(form, each) for each in reading.found
    )
    placed = {
        each.id for each in (*reading.found, *(g for row in paper.rows for g in row.gates.found)) if each.km
    }
    if not is_true or (paper.name in WARN_OF_GATES and any(each.id not in placed for each in true)):
        right = listed(tr("{gate} at km {km}", gate=each.id, km=f"{km[each.at]:.1f}") for each in true)
        yield form.slip("section_gates", say("the gates in the section"), right or NIL, part=ROAD)


def waiting_train(form: Handed) -> Iterator[Slip]:
    ours = (each for each in form.facts.trains_to_deal_with() if each is not form.journey)
    waiting = [each.train.number for each in ours if each.bound_for == form.ahead]
    reading = form.paper.named("waiting_train", waiting)
    if waiting and reading.state != "understood":
        yield form.slip("waiting_train", say("the waiting train"), waiting[0])
