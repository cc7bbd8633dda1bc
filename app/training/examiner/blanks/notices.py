"""Forms that let nobody pass anything: caution orders, word of a failed home signal, and T/351."""

from collections.abc import Iterator

from app.base.text import listed, say, tr
from app.layout.writing.figures import WALKING_PACE
from app.layout.writing.names import HERE
from app.railway.paper import AT_A_GATE, Caution
from app.rules.requirements.cautions import CAUTION_ORDER_COMPLETE, FAILED_HOME_FOREWARNED
from app.rules.requirements.points import DISCONNECTION_NOTICE_TRUE
from app.training.examiner.blanks.heading import time_slips
from app.training.examiner.blanks.occasion import NIL, Filled, Handed, Slip
from app.training.examiner.sections import gates_toward

AT_THE_SITE = 0.1  # km
TO_A_GATE = 15  # km/h, from which he can stop short of one that is open. Assumed


def _is_at(row: Caution, km: float, within: float) -> bool:
    return any(each.off(km) <= within for each in row.kms.candidates)


def cautions(form: Handed) -> Iterator[Slip]:
    """A restriction that is missing or too fast is marked when the train leaves: a fresh order may come."""
    facts, paper, requirement = form.facts, form.paper, CAUTION_ORDER_COMPLETE
    station, site = facts.station, facts.railway.works.restrictions.get(form.ahead)
    gates = [station.km[each.at] for each in facts.yard.gates.values() if each.at in station.km]
    dead = (each for each in gates_toward(facts, form.ahead) if facts.faults.has(each.gear, "telephone"))
    unadvised = [station.km[each.at] for each in dead if each.at in station.km]
    at_the_site = [row for row in paper.cautions if site and _is_at(row, site.km, AT_THE_SITE)]
    for row in paper.cautions:
        between, reason = f"between{row.number}", f"reason{row.number}"
        ends = paper.stations(between)
        if ends.unknown or not all(
            each == HERE or station.is_one_station(each, form.ahead) for each in ends.found
        ):
            section = f"{station.name}–{facts.yard.neighbours[form.ahead].name}"
            yield form.slip(between, say("the section"), section, requirement)
        at_a_gate = any(_is_at(row, km, AT_A_GATE) for km in gates)
        if row not in at_the_site and not at_a_gate:
            if at_the_site or site is None:
                yield form.slip(f"km{row.number}", say("the km of a restriction"), NIL, requirement)
            continue
        if paper.says_none(reason):
            why = tr("Track work") if row in at_the_site else tr("Gate telephone failed")
            yield form.slip(reason, say("the reason"), why, requirement)
        if row.speed > TO_A_GATE and any(_is_at(row, km, AT_A_GATE) for km in unadvised):
            yield form.slip(f"speed{row.number}", say("the speed"), tr("Stop dead"))
        if site and row in at_the_site and not at_a_gate and row.speed < max(site.speed, WALKING_PACE):
            yield form.slip(f"speed{row.number}", say("the speed"), str(site.speed), requirement)


def forewarning(form: Handed) -> Iterator[Slip]:
    """It repeats the message of the station ahead."""
    paper, message = form.paper, form.log.warnings.get(form.ahead)
    if message is None:
        return
    said, part = {name: str(value) for name, value in message.text.values.items()}, "message"
    requirement = FAILED_HOME_FOREWARNED
    cells = [each for each in paper.cells("signal") if not paper.says_none(each)]
    for blank in cells:
        if not paper.names_his_home(blank, said["signal"]):
            right = said["signal"] if blank == cells[0] else NIL
            yield form.slip(blank, say("the signals"), right, requirement, part)
    for blank in filter(paper.text, paper.cells("description")):
        if not paper.describes_his_home(blank, form.direction):
            what = say("the description of {signal}", signal=said["signal"])
            yield form.slip(blank, what, tr("home"), requirement, part)
    for blank, what, key in (
        ("line", say("the line"), "line"),
        ("private_number", say("the private number"), "number"),
    ):
        if str(paper.number(blank).one) != said[key]:
            yield form.slip(blank, what, said[key], requirement, part)


def disconnection(form: Filled) -> Iterator[Slip]:
    facts, paper, requirement = form.facts, form.paper, DISCONNECTION_NOTICE_TRUE
    gear = paper.points("gear")
    at_work = [each.id for each in gear.found if each.id in form.log.disconnected]
    if not at_work:
        return
    point, now = max(at_work, key=form.log.disconnected.__getitem__), facts.shift.time
    if gear.unknown or len(gear.found) > 1:
        yield form.slip("gear", say("the gear"), point, requirement)
    since = form.log.disconnected[point]
    yield from time_slips(form, "disconnected_at", say("the time"), since, requirement=requirement)
    is_over = point not in facts.railway.works.disconnections
    yield from time_slips(form, "reconnected_at", say("the time"), *[now] * is_over, requirement=requirement)
    yield from form.choice("tested", say("the test"), "yes" if is_over else "no", requirement=requirement)
    # The list may be left blank, but a wrong one misleads the next man on duty.
    routes = facts.station.routes.values()
    affected = list(dict.fromkeys(each.entry for each in routes if point in each.all_points))
    written = paper.signals_in("signal", [affected])
    stop_signals = {each for each in affected if facts.yard.signals[each].is_stop_signal}
    if written.text and (written.unknown or not stop_signals <= set(written.candidates) <= set(affected)):
        yield form.slip("signal", say("the signals"), listed(affected), requirement)
