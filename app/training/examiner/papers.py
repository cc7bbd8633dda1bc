"""What the monitors of written authorities share."""

from app.base.events import Event, FormIssued, TrainMoved
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, PointId
from app.layout.route import Route
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.railway.trains.journey import Journey
from app.rules.authorities import (
    BLOCK_RELIEF,
    CAUTION_ORDER,
    FOREWARNING,
    FROM_UNSIGNALLED,
    NIL_CAUTION,
    NOTICES,
    ON_TO_OBSTRUCTED,
    ON_TO_UNSIGNALLED,
    PASS_AT_ON,
    SHUNTING_ORDER,
    TICKETS,
)
from app.rules.book import TICKET
from app.rules.requirements.authorities import (
    BLOCK_RELIEF_AUTHORITY,
    FAILED_HOME_AUTHORITY,
    FAILED_SHUNT_SIGNAL_AUTHORITY,
    FAILED_STARTER_AUTHORITY,
    LINE_CLEAR_TICKET_AUTHORITY,
    OBSTRUCTED_LINE_AUTHORITY,
    UNSIGNALLED_RECEPTION_AUTHORITY,
    UNSIGNALLED_START_AUTHORITY,
)
from app.rules.requirements.cases import authority_in
from app.rules.requirements.cautions import CAUTION_ORDER_GIVEN, FAILED_HOME_FOREWARNED, NIL_CAUTION_GIVEN
from app.rules.requirements.requirement import Requirement
from app.rules.requirements.shunting import SHUNTING_ORDER_TRUE
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor

# Forms that serve one purpose, whatever the rule book.
BEHIND = {
    CAUTION_ORDER: CAUTION_ORDER_GIVEN,
    NIL_CAUTION: NIL_CAUTION_GIVEN,
    FOREWARNING: FAILED_HOME_FOREWARNED,
    ON_TO_OBSTRUCTED: OBSTRUCTED_LINE_AUTHORITY,
    ON_TO_UNSIGNALLED: UNSIGNALLED_RECEPTION_AUTHORITY,
    FROM_UNSIGNALLED: UNSIGNALLED_START_AUTHORITY,
    SHUNTING_ORDER: SHUNTING_ORDER_TRUE,
    BLOCK_RELIEF: BLOCK_RELIEF_AUTHORITY,
}


def named_signals(facts: Facts, paper: FormIssued) -> list[Signal]:
    if paper.form == FROM_UNSIGNALLED:  # it names only the line
        first = facts.journeys[paper.handed_to].driver.next_signal()
        return [first] if first else []
    return [each for each in facts.yard.signals.values() if each.id in paper.signals]


def road_from(facts: Facts, signal: Signal) -> Route | None:
    """The route for which the blades really lie."""
    routes = facts.station.roads_from(signal.id)
    lying = [r for r in routes if all(facts.outdoors.points[p].lie == lie for p, lie in r.points.items())]
    return max(
        lying,
        key=lambda r: all(facts.outdoors.points[p].lie == lie for p, lie in r.all_points.items()),
        default=None,
    )


def to_be_clamped(facts: Facts, route: Route) -> list[PointId]:
    """SWR 6.8.9: a shunt route that has lit holds its own points."""
    lock = facts.railway.interlocking.locking.of(route) if route.kind == "shunt" else None
    is_lit = (
        lock and lock.locked and all(facts.outdoors.detected(p) == lie for p, lie in route.points.items())
    )
    return [] if is_lit else list(route.points)


def is_arriving(journey: Journey, facts: Facts) -> bool:
    return (
        facts.yard.section_of.get(journey.train.head_tile) == journey.train.working.origin
        and not journey.line
        and (journey.bound_for != journey.train.working.origin or journey.is_coming_in)
    )


def procedure_behind(facts: Facts, paper: FormIssued) -> Requirement:
    """What calls for this form. One form may serve several cases, so the state of the line decides."""
    journey, book = facts.journeys.get(paper.handed_to), facts.station.book
    if paper.form in BEHIND or journey is None:
        return BEHIND.get(paper.form, LINE_CLEAR_TICKET_AUTHORITY)
    if paper.form == PASS_AT_ON:
        if any(each.kind == "shunt" for each in named_signals(facts, paper)):
            return FAILED_SHUNT_SIGNAL_AUTHORITY
        return FAILED_HOME_AUTHORITY if is_arriving(journey, facts) else FAILED_STARTER_AUTHORITY
    working, form = facts.working(journey.bound_for), TICKET if paper.form in TICKETS.values() else paper.form
    given_up = working.is_suspended or facts.faults.has(journey.bound_for, "communication")
    cases = (
        *([working.when_given_up] if given_up else []),
        *(working.last_stop_failed, working.relief, working.no_communication, book.cases.automatic_signal),
        *(case for _, case in book.cases),
    )
    return next(
        (authority_in(each, book) for each in cases if form in each.forms), LINE_CLEAR_TICKET_AUTHORITY
    )


def declared(facts: Facts, neighbour: NeighbourId) -> list[str]:
    """Signals on our trains' way that he has declared defective."""
    master, chain = facts.railway.neighbours[neighbour], facts.station.chain(neighbour, outward=True)
    if not (chain and isinstance(master, AutomaticMaster)):
        return []
    return [each.id for each in chain.signals if each.id in master.defective]


def running_alone(facts: Facts, neighbour: NeighbourId) -> list[str]:
    """Our trains in that section which went past a failed departure signal, where none may follow such."""
    case = facts.working(neighbour).last_stop_failed
    if not case.one_train:
        return []
    ours = (each.train.number for each in facts.in_section(neighbour) if each.bound_for == neighbour)
    return [train for train in ours if facts.holding.get(train, set()) >= set(case.forms)]


def section_entered(facts: Facts, event: Event) -> NeighbourId | None:
    """A train has passed the last stop signal toward this neighbour."""
    if not (isinstance(event, TrainMoved) and event.step == "passed"):
        return None
    if event.train in facts.journeys and facts.journeys[event.train].train.is_shunting:
        return None
    if (journey := facts.journeys.get(event.train)) and journey.standing.red_signal.went_unheard:
        return None  # the rule lets him, and it is no act of the Station Master's
    return facts.section_beyond(event.place)


class PaperMonitor(Monitor):
    def hear(self, event: Event) -> None:
        if (
            isinstance(event, FormIssued)
            and event.values.get("loco_pilot")
            and event.form not in (*NOTICES, SHUNTING_ORDER)
        ):
            self.read(event, self.facts.journeys[event.handed_to])

    def read(self, paper: FormIssued, journey: Journey) -> None:
        """A form that the loco pilot has signed for."""
