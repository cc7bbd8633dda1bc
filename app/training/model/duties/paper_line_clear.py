"""A failed block instrument: changing to telephone and ticket, and back."""

from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Neighbour
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.paper_line_clear import FAILED_INSTRUMENT_SUSPENDED, TELEPHONES_IN_ORDER
from app.rules.telephones import FIRST_MEANS, MEANS
from app.shift.commands import Call
from app.training.model.duties.change_of_working import wait_for_the_last_train
from app.training.model.duties.instruments import report_arrival, tell_departure
from app.training.model.duties.message_books import enter_line_clear_given
from app.training.model.sight import Advice, Duties, Sight


def paper_line_clear_duties(sight: Sight, neighbour: Neighbour) -> Duties:
    name, notes = neighbour.id, sight.notes
    if name in notes.cut_off:
        return
    if name in notes.dead_lines:
        means = list(MEANS)[min(len(MEANS) - 1, list(MEANS).index(notes.means.get(name, FIRST_MEANS)) + 1)]
        text = say("{station} does not answer. Try the next telephone in order.", station=neighbour.name)
        yield Advice(text, Call(AtStation(name), Topic.USE, (means,)), TELEPHONES_IN_ORDER, at_once=True)
        return
    if notes.lines_are_down:  # Control does not answer, so he may not either
        return
    yield from tell_departure(sight, neighbour)
    if sight.is_suspended(name):
        yield from enter_line_clear_given(sight, name)
    last = sight.train(notes.last_in.get(name))
    to_report = notes.last_in.get(name) in notes.on_their_own or (last and last.here)
    if to_report and (steps := report_arrival(sight, neighbour)) is not None:
        yield from steps
        return
    if sight.instrument_is_dead(name) == sight.is_suspended(name):
        return
    topic = Topic.RESUME_INSTRUMENT if sight.is_suspended(name) else Topic.SUSPEND_INSTRUMENT
    if sight.has_a_train(name) or (sight.is_suspended(name) and name in {*notes.given, *notes.obtained}):
        yield wait_for_the_last_train(neighbour)
    elif not sight.is_recent(notes.said(AtStation(name), topic)):
        if sight.is_suspended(name):
            text = say(
                "Resume instrument working with {station}, under private numbers.", station=neighbour.name
            )
        else:
            text = say(
                "Suspend instrument working with {station}, under private numbers.", station=neighbour.name
            )
        yield Advice(text, Call(AtStation(name), topic, (NEXT_NUMBER,)), FAILED_INSTRUMENT_SUSPENDED)
