"""An automatic section: its direction of traffic, and changing its system of working."""

from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Neighbour
from app.railway.block_view import SectionView
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.automatic_failures import (
    AUTOMATIC_WORKING_RESTORED,
    AUTOMATIC_WORKING_SUSPENDED,
    CONTROL_ORDERS_THE_CHANGE,
)
from app.rules.requirements.line_clear import DIRECTION_SET
from app.rules.requirements.paper_line_clear import ARRIVAL_ON_PAPER_REPORTED
from app.shift.commands import Call, Press
from app.training.model.duties.automatic_signals import answer_pilots, defective_signals, watch_running_times
from app.training.model.duties.message_books import enter_line_clear_given
from app.training.model.duties.relief import relief_duties
from app.training.model.sight import Advice, Duties, Sight


def section_duties(sight: Sight, neighbour: Neighbour, view: SectionView) -> Duties:
    if inward := sight.station.chain(neighbour.id, outward=False):
        yield from answer_pilots(sight, inward)
        yield from defective_signals(sight, inward, neighbour)
    yield from relief_duties(sight, neighbour)
    yield from watch_running_times(sight, neighbour)
    if neighbour.id in sight.notes.cut_off:
        return
    yield from _change_of_working(sight, neighbour, view)
    if view.suspended:
        yield from enter_line_clear_given(sight, neighbour.id)
    elif sight.station.block_sections[neighbour.id].is_single_line and view.section_clear and not view.failed:
        yield from _direction_of_traffic(sight, neighbour, view)
    yield from _report_arrival(sight, neighbour)


def _direction_of_traffic(sight: Sight, neighbour: Neighbour, view: SectionView) -> Duties:
    name, station = neighbour.id, neighbour.name
    if name in sight.notes.given and view.direction != "coming" and not view.our_co_operation:
        text = say("Co-operate, so that {station} can take the direction of traffic.", station=station)
        yield Advice(text, Press((f"{name}.COOP",)), DIRECTION_SET)
    if name in sight.notes.obtained and view.direction != "going":
        text = say("Set the direction of traffic toward {station}.", station=station)
        yield Advice(text, Press((f"{name}.SET",)), DIRECTION_SET)


def _report_arrival(sight: Sight, neighbour: Neighbour) -> Duties:
    number = sight.notes.last_in.get(neighbour.id, "")
    train = sight.train(number)
    is_in = train is None or not train.here or train.stage == "departed" or number in sight.notes.arrived
    if is_in and number in sight.notes.on_their_own:
        text = say("Tell {station} that {train} has arrived complete.", station=neighbour.name, train=number)
        yield from sight.once(
            text, Call(AtStation(neighbour.id), Topic.ARRIVED, (number,)), ARRIVAL_ON_PAPER_REPORTED
        )


def _change_of_working(sight: Sight, neighbour: Neighbour, view: SectionView) -> Duties:
    stuck = _direction_is_stuck(sight, neighbour, view)
    failed = stuck or neighbour.id in sight.failed
    if failed and not view.suspended:
        yield from _suspend(sight, neighbour, stuck)
    elif view.suspended and not failed:
        yield from _restore(sight, neighbour)


def _direction_is_stuck(sight: Sight, neighbour: Neighbour, view: SectionView) -> bool:
    """SR 9.06(6): with a section that reads occupied, the direction of traffic cannot be changed."""
    name, notes = neighbour.id, sight.notes
    if not sight.station.block_sections[name].is_single_line or sight.failed.isdisjoint(
        sight.section_tracks(neighbour.id)
    ):
        return False
    wanted = "coming" if name in notes.given else "going" if name in notes.obtained else view.direction
    return view.suspended or wanted != view.direction


def _suspend(sight: Sight, neighbour: Neighbour, stuck: bool) -> Duties:
    name, notes = neighbour.id, sight.notes
    if notes.heard(Staff.CONTROL, Topic.PROLONGED, name) is None:
        if stuck:  # any other failure is reported with the rest
            text = say(
                "The direction of traffic to {station} cannot be set. Tell Control.", station=neighbour.name
            )
            yield from sight.once(text, Call(Staff.CONTROL, Topic.REPORT, (name,)), CONTROL_ORDERS_THE_CHANGE)
    elif sight.has_a_train(neighbour.id) or (name in notes.given and not stuck):
        yield wait_for_the_last_train(neighbour)
    elif not sight.is_recent(notes.said(AtStation(name), Topic.SUSPEND)):
        text = say("Suspend automatic working with {station}, under private numbers.", station=neighbour.name)
        yield Advice(text, Call(AtStation(name), Topic.SUSPEND, (NEXT_NUMBER,)), AUTOMATIC_WORKING_SUSPENDED)


def _restore(sight: Sight, neighbour: Neighbour) -> Duties:
    name, notes = neighbour.id, sight.notes
    if notes.heard(Staff.CONTROL, Topic.RESTORE) is None:
        if not sight.is_recent(notes.said(Staff.CONTROL, Topic.RESTORE)):
            text = say("Ask Control's permission to restore automatic working.")
            yield Advice(text, Call(Staff.CONTROL, Topic.RESTORE), CONTROL_ORDERS_THE_CHANGE)
    elif sight.has_a_train(neighbour.id) or name in notes.given or name in notes.obtained:
        yield wait_for_the_last_train(neighbour)
    elif not sight.is_recent(notes.said(AtStation(name), Topic.RESTORE)):
        text = say("Restore automatic working with {station}, under private numbers.", station=neighbour.name)
        yield Advice(text, Call(AtStation(name), Topic.RESTORE, (NEXT_NUMBER,)), AUTOMATIC_WORKING_RESTORED)


def wait_for_the_last_train(neighbour: Neighbour) -> Advice:
    return Advice(say("Wait until the last train is out of the {station} section.", station=neighbour.name))
