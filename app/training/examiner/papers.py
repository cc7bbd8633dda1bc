"""What the monitors of written authorities share."""

from app.base.events import Event, FormIssued, TrainMoved
from app.layout.gear import Signal
from app.layout.ids import NeighbourId
from app.layout.route import Route
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.railway.trains.journey import Journey
from app.rules.authorities import CAUTION_ORDER, PASS_AT_ON
from app.training.examiner.monitor import Bench, Monitor
from forms.catalogue import find_form


def named_signals(bench: Bench, paper: FormIssued) -> list[Signal]:
    written = find_form(paper.form).signals(paper.values)
    return [each for each in bench.yard.signals.values() if each.id.upper() in written]


def road_from(bench: Bench, signal: Signal) -> Route | None:
    """The route for which the blades really lie."""
    routes = (each for each in bench.station.routes_from[signal.id] if each.kind == "main")
    lying = [r for r in routes if all(bench.outdoors.points[p].lie == lie for p, lie in r.points.items())]
    return max(
        lying,
        key=lambda r: all(bench.outdoors.points[p].lie == lie for p, lie in r.all_points.items()),
        default=None,
    )


def is_arriving(journey: Journey, bench: Bench) -> bool:
    return (
        bench.yard.section_of.get(journey.train.head_tile) == journey.train.working.origin
        and not journey.line
    )


def rule_behind(bench: Bench, paper: FormIssued) -> str:
    """The rule that calls for this form."""
    journey = bench.journeys.get(paper.handed_to)
    if paper.form == CAUTION_ORDER:
        return "SWR 6.6.3"
    if paper.form == PASS_AT_ON:
        return "GR 3.69" if journey and is_arriving(journey, bench) else "GR 3.70"
    return next((case.rule for _, case in bench.station.book.cases if paper.form in case.forms), "GR 14.13")


def declared(bench: Bench, neighbour: NeighbourId) -> list[str]:
    """Signals on our trains' way that he has declared defective."""
    master, chain = bench.railway.neighbours[neighbour], bench.station.chain(neighbour, outward=True)
    if not (chain and isinstance(master, AutomaticMaster)):
        return []
    return [each.id for each in chain.signals if each.id in master.defective]


def section_entered(bench: Bench, event: Event) -> NeighbourId | None:
    """A train has passed the last stop signal toward this neighbour."""
    if not (isinstance(event, TrainMoved) and event.step == "passed"):
        return None
    sections = bench.station.block_sections.items()
    return next(
        (name for name, each in sections if each.last_stop and each.last_stop.id == event.place), None
    )


class PaperMonitor(Monitor):
    def hear(self, event: Event) -> None:
        if isinstance(event, FormIssued) and event.values.get("loco_pilot") and event.form != CAUTION_ORDER:
            self.read(event, self.bench.journeys[event.handed_to])

    def read(self, paper: FormIssued, journey: Journey) -> None:
        """A form that the loco pilot has signed for."""
