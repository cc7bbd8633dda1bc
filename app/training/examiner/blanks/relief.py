"""What a relief engine is told of the obstruction."""

from collections.abc import Iterator

from app.base.text import listed, say
from app.layout.writing.names import HERE
from app.railway.trains.journey import Journey
from app.rules.authorities import LAST_DETONATOR
from app.rules.requirements.papers import PARTICULARS_TRUE, RELIEF_STOPS_SHORT, RIGHT_LINE_NAMED
from app.training.examiner.blanks.heading import station_slips
from app.training.examiner.blanks.occasion import NIL, Handed, Slip

KM_OUT = 0.3
A_POST = 0.05  # km; a place is read from the nearest post
FAR_SHORT = 1.0  # km; from farther back the guard's signal cannot be seen. Assumed


def _way(form: Handed) -> int:
    """1 if the kilometres rise as the engine goes."""
    return int(form.journey.train.heading * form.facts.station.km_rises)


def _ends(form: Handed, journey: Journey) -> tuple[float, float]:
    """The km of its nearer end, and of its farther."""
    head, train = journey.standing.km, journey.train
    tail = head - train.heading * form.facts.station.km_rises * train.stock.length / 1000
    near, far = sorted((head, tail), key=lambda km: km * _way(form))
    return near, far


def obstruction(form: Handed) -> Iterator[Slip]:
    facts, paper = form.facts, form.paper
    disabled = (each for each in facts.in_section(form.ahead) if each.train.disabled)
    cripple = min(disabled, key=lambda each: _ends(form, each)[0] * _way(form), default=None)
    if cripple is None:
        return
    near, far = _ends(form, cripple)
    low, high = min(near, far) - KM_OUT, max(near, far) + KM_OUT
    said = paper.kms("obstruction_km").candidates
    if not any(each.low <= high and low <= each.high and each.high - each.low <= 2 for each in said):
        yield form.slip(
            "obstruction_km", say("the km of the obstruction"), f"{cripple.standing.km:.2f}", part="km"
        )
    yield from _stop_km(form, near)
    its_line = "up" if cripple.train.heading is facts.station.up else "down"
    lines = ("single", its_line) if form.is_single_line else (its_line,)
    yield from form.choice("obstructed_line", say("the obstructed line"), *lines)
    if cripple.train.heading is form.journey.train.heading:
        # The clauses for the wrong line do not stop him at automatic signals.
        yield from form.choice("relief_line", say("the box for right or wrong line"), "right")
    elif not form.is_single_line:
        yield from form.choice(
            "relief_line", say("the box for right or wrong line"), "wrong", requirement=RIGHT_LINE_NAMED
        )


def _stop_km(form: Handed, near: float) -> Iterator[Slip]:
    """Of all that it may mean, he takes the first that he comes to."""
    said = form.paper.kms("stop_km").candidates
    short_by = [(near - km) * _way(form) for each in said for km in (each.low, each.high)]
    runs_into_it = bool(short_by) and max(short_by) < -A_POST
    if runs_into_it or not short_by or min(short_by) > FAR_SHORT:
        yield form.slip(
            "stop_km",
            say("the km to stop short of"),
            f"{near - _way(form) * LAST_DETONATOR / 1000:.2f}",
            RELIEF_STOPS_SHORT if runs_into_it else PARTICULARS_TRUE,
            "km",
        )


def earlier_relief(form: Handed) -> Iterator[Slip]:
    others = (each for each in form.facts.in_section(form.ahead) if each is not form.journey)
    sent = [each.train.number for each in others if each.driver.order and each.driver.order.kind == "relief"]
    paper, what = form.paper, say("the relief already sent")
    if sent and set(paper.named("earlier_relief", sent).found) != set(sent):
        yield form.slip("earlier_relief", what, listed(sent), RELIEF_STOPS_SHORT)
    elif not sent and any(each > 9 for each in paper.numbers("earlier_relief")):
        yield form.slip("earlier_relief", what, NIL)


def clear_to(form: Handed) -> Iterator[Slip]:
    """Either end of the section will do."""
    end = HERE if form.paper.place("clear_to") == HERE else form.ahead
    return station_slips(form, "clear_to", say("the station to clear to"), end)
