"""A shunt that may go past the last stop signal: on T/806 in absolute block, and on a token in automatic."""

from collections.abc import Iterator

from app.base.events import Event, FormIssued, Spoken
from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.trains.journey import Journey
from app.rules.authorities import SHUNTING_ORDER
from app.rules.requirements.line_clear import NOTHING_FOLLOWS_A_BREAKDOWN
from app.rules.requirements.shunting import (
    BLOCKED_BACK_FOR_SHUNT,
    NO_SHUNT_IN_FOG_BEFORE_A_TRAIN,
    NO_SHUNT_TOWARD_A_TRAIN,
)
from app.rules.tokens import TOKENS
from app.shift.commands import Call, Command
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor
from app.training.examiner.papers import named_signals
from app.training.examiner.permissions import Breach, Permission
from app.training.examiner.sections import is_coming, is_under, unproved_for

SHUNT_SO = say("Shunt only with no train approaching, and outside the home only under a block back.")


def approaching(facts: Facts, name: NeighbourId, but: str = "") -> list[str]:
    """Trains on their way to us, and the one that has our line clear."""
    accepted = facts.railway.neighbours[name].agreement.accepted
    coming = [
        each.train.number
        for each in facts.in_section(name)
        if is_coming(facts, each, name) and not each.train.is_shunting
    ]
    return [each for each in (*coming, *([accepted.train] if accepted else [])) if each != but]


class ShuntOut(Permission):
    """Up to the home with no train approaching; outside it only while the line is blocked back."""

    def __init__(
        self, facts: Facts, name: NeighbourId, journey: Journey, beyond_home: bool, blocked_back: set[str]
    ) -> None:
        super().__init__(journey.train.number)
        self.name, self._facts, self._journey = name, facts, journey
        self._beyond_home, self._blocked_back = beyond_home, blocked_back
        self._offered: list[str] = []  # he has just given these line clear
        self._is_new, self._has_token = True, False

    @property
    def is_used_up(self) -> bool:
        """A written order stands until it is handed back, and a token until the move is back inside."""
        facts, journey = self._facts, self._journey
        if facts.journeys.get(self.train) is not journey:
            return True
        return self._has_token and not (is_under(journey, "shunt") or journey in facts.in_section(self.name))

    def hear(self, event: Event) -> None:
        match event:
            case Spoken(OnTrain(self.train), True, _, Topic.TOKEN):
                self._has_token = True
            case Spoken(OnTrain(self.train), True, _, Topic.CANNOT):
                self.is_withdrawn = not (self._has_token or self._facts.working(self.name).shunts_by_order)
            case Spoken(_, True, _, Topic.SHUNT_OVER, self.train):
                self.is_withdrawn = True
            case Spoken(AtStation(self.name), False, _, Topic.GIVE_LINE_CLEAR, train):
                self._offered.append(train)

    def breaches(self) -> Iterator[Breach]:
        facts, name, train = self._facts, self.name, self.train
        is_new, self._is_new = self._is_new, False
        if self._beyond_home and name not in self._blocked_back:
            self._beyond_home = False
            if is_new:
                done = say("You let {train} shunt outside the home signal with no block back.", train=train)
            else:
                done = say("You removed the block while {train} could shunt outside the home.", train=train)
            yield Breach(unproved_for(train), BLOCKED_BACK_FOR_SHUNT, done, SHUNT_SO, name)
        while self._offered:
            done = say("You gave line clear while a shunt could enter the section.")
            yield Breach(unproved_for(self._offered.pop()), NO_SHUNT_TOWARD_A_TRAIN, done, SHUNT_SO, name)
        if not is_new:
            return
        for other in approaching(facts, name, but=train):
            done = say("You let {train} shunt in the face of {other}.", train=train, other=other)
            yield Breach(unproved_for(train), NO_SHUNT_TOWARD_A_TRAIN, done, SHUNT_SO, name)
        for each in facts.in_section(name, outward_only=True):
            if each.train.disabled and not each.is_unheard and facts.working(name).shunts_by_order:
                done = say(
                    "You let {train} shunt behind {other}, which was disabled.",
                    train=train,
                    other=each.train.number,
                )
                should = say("A shunt may follow only a train that is still on its way.")
                yield Breach(unproved_for(train), NOTHING_FOLLOWS_A_BREAKDOWN, done, should, name)


class ShuntLimits(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._blocked_back: set[str] = set()

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), True, _, Topic.BLOCK_BACK):
                self._blocked_back.add(name)
            case Spoken(AtStation(name), False, _, Topic.REMOVE_BLOCK):
                self._blocked_back.discard(name)
            case FormIssued(form, train, values) if form == SHUNTING_ORDER and values.get("loco_pilot"):
                self._take_back(train)
                named = named_signals(facts, event)
                for name, section in facts.station.block_sections.items():
                    if section.last_stop in named:
                        # A block back that he never held is a false particular, and is found as one.
                        self._give(name, facts.journeys[train], name in self._blocked_back)
            case Spoken(OnTrain(train), False, _, Topic.DRAW_OUT | Topic.SET_BACK):
                if any(approaching(facts, name, but=train) for name in facts.yard.neighbours):
                    self._check_no_fog(train)
            case Spoken(AtStation(), False, _, Topic.GIVE_LINE_CLEAR):
                for train, journey in facts.journeys.items():
                    if journey.train.is_shunting and not journey.train.is_standing:
                        self._check_no_fog(train)

    def see(self, command: Command) -> None:
        match command:
            case Call(OnTrain(train), Topic.TOKEN, (shape,)):
                journey = self.facts.journeys[train]
                self._give(journey.facing or journey.bound_for, journey, TOKENS[shape].beyond_home)

    def _take_back(self, train: str) -> None:
        for earlier in self.facts.permissions.of(ShuntOut, train):
            earlier.is_withdrawn = True

    def _give(self, name: NeighbourId, journey: Journey, beyond_home: bool) -> None:
        self.facts.permissions.give(ShuntOut(self.facts, name, journey, beyond_home, self._blocked_back))

    def _check_no_fog(self, train: str) -> None:
        if self.facts.shift.scene.weather.fog:
            done = say("You shunted in fog, with line clear given for a train.")
            should = say("In fog, do not shunt in the face of a train.")
            self.find(NO_SHUNT_IN_FOG_BEFORE_A_TRAIN, done, should, about=("fog", train))
