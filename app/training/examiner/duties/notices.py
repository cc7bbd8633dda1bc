"""Caution orders, and warnings of a defective home signal ahead."""

from app.base.events import Event, FormIssued, RouteChanged, Spoken, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId, RouteId
from app.rules.authorities import CAUTION_ORDER, FOREWARNING, NIL_CAUTION
from app.rules.requirements.cautions import (
    CAUTION_ORDER_GIVEN,
    FAILED_HOME_FOREWARNED,
    NIL_CAUTION_GIVEN,
)
from app.training.examiner.blanks.notices import AT_THE_SITE
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor
from app.training.examiner.papers import section_entered


class CautionOrders(Monitor):
    FOLLOWS = (RouteChanged,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._held: dict[str, list[tuple[float, float, float]]] = {}
        self._forewarned: set[str] = set()
        self._messages: dict[
            str, tuple[int, Spoken]
        ] = {}  # each neighbour's word of his home signal, and when
        self._signalled: dict[str, int] = {}  # when a route toward each last stop signal was last called

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case FormIssued(form, train, values) if form == CAUTION_ORDER and values.get("loco_pilot"):
                self._held.setdefault(train, []).extend(
                    (km.low, km.high, row.speed)
                    for row in facts.paper(event).cautions
                    for km in row.kms.candidates
                )
            case FormIssued(form, train, values) if form == FOREWARNING and values.get("loco_pilot"):
                self._forewarned.add(train)
                if facts.journeys[train].bound_for not in facts.railway.works.forewarnings:
                    done = say("You gave {train} {form}.", train=train, form=form)
                    self.find(
                        FAILED_HOME_FOREWARNED, done, say("It is given only on word from the station ahead.")
                    )
            case Spoken(AtStation(neighbour), True, _, Topic.HOME_DEFECTIVE):
                self._messages[neighbour] = facts.shift.now, event
            case RouteChanged(route, "called"):
                self._signalled[facts.station.routes[RouteId(route)].exit] = facts.shift.now
            case TrainMoved(train, _, signal) if name := section_entered(facts, event):
                held, site = self._held.pop(train, []), facts.railway.works.restrictions.get(name)
                # A train whose starter was already off could not be stopped for it.
                signalled = self._signalled.pop(signal, facts.shift.now)
                self._check_forewarned(name, train, signalled)
                self._check_nil_order(name, train)
                if site is None or site.since > signalled:
                    return
                covering = (
                    speed
                    for first, last, speed in held
                    if first - AT_THE_SITE <= site.km <= last + AT_THE_SITE
                )
                if not any(speed <= site.speed for speed in covering):
                    if held:
                        done = say("The caution order of {train} gave a wrong km or speed.", train=train)
                    else:
                        done = say(
                            "{train} entered the section with no caution order for its restriction.",
                            train=train,
                        )
                    should = say(
                        "Give it T/409: {speed} km/h at km {km}.", speed=site.speed, km=f"{site.km:g}"
                    )
                    self.find(CAUTION_ORDER_GIVEN, done, should)

    def _check_nil_order(self, name: NeighbourId, train: str) -> None:
        facts = self.facts
        wanted = facts.station.settings.notice_station and facts.working(name).gives_caution_orders
        if wanted and facts.holding.get(train, set()).isdisjoint((CAUTION_ORDER, NIL_CAUTION)):
            done = say("{train} left a notice station with no caution order.", train=train)
            self.find(NIL_CAUTION_GIVEN, done, say("With no restriction, it needs T/A 409 to say so."))

    def _check_forewarned(self, name: NeighbourId, train: str, signalled: int) -> None:
        holds_it = train in self._forewarned
        self._forewarned.discard(train)
        if name not in self.facts.railway.works.forewarnings or self._messages[name][0] > signalled:
            return
        if not holds_it:
            done = say("{train} left with no right T/369(1).", train=train)
            self.find(
                FAILED_HOME_FOREWARNED, done, say("He said: “{words}”", words=self._messages[name][1].text)
            )
