"""Menus of what can be said: a sentence, then a submenu for each gap in it."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtWidgets import QMenu

from app.base.events import Spoken
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Gap, Phrase, Topic, topics_for
from app.base.text import tr
from app.railway.staff.phrases import POSITIONS, filled
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.telephones import MEANS
from app.rules.tokens import TOKENS
from app.shift.commands import Call, in_person
from app.ui.common.controller import ShiftController
from app.ui.common.gear_lists import gear_groups
from app.ui.common.widgets import entry, submenu
from app.ui.telephone.parties import party_name

BLANK = "___"
TRAINS_OFFERED = 7
MOST_IN_LINE = 3


class Sentences:
    def __init__(self, controller: ShiftController) -> None:
        self._controller, self._station = controller, controller.station
        self.chosen_number: int | None = None  # picked off the sheet, in place of its next

    @property
    def number(self) -> str:
        return str(self.chosen_number or self._controller.shift.telephone.sheet.next)

    def fill(self, party: Party, menu: QMenu) -> None:
        lines = [party.neighbour] if isinstance(party, AtStation) else self._station.yard.neighbours
        systems: set[str | None] = {None, *(self._station.working(name).system for name in lines)}
        if any(self._station.block_sections[name].intermediate for name in lines):
            systems.add("intermediate")
        phrases = {topic: topic.phrase_to(party.role) for topic in topics_for(party.role)}
        topics, seldom, shunting = (
            [topic for topic, each in phrases.items() if each.menu == place and each.only in systems]
            for place in ("first", "seldom", "shunting")
        )
        special = [topic for topic in topics if phrases[topic].only == "automatic"]
        if len(special) > MOST_IN_LINE:
            self._offer_topics(party, [each for each in topics if each not in special], menu)
            submenu(menu, tr("In automatic territory"), partial(self._offer_topics, party, special))
        else:
            self._offer_topics(party, topics, menu)
        if shunting:
            submenu(menu, tr("Shunting"), partial(self._offer_topics, party, shunting))
        if seldom:
            submenu(menu, tr("Out of the ordinary"), partial(self._offer_topics, party, seldom))

    def _offer_topics(self, party: Party, topics: list[Topic], menu: QMenu) -> None:
        for topic in topics:
            phrase = topic.phrase_to(party.role)
            details = self._with_number(phrase, ())
            words = str(filled(phrase, self._padded(phrase, details)))
            self._offer(menu, words, party, topic, details)

    def offer_whole(self, menu: QMenu, call: Call, words: str | None = None, to_whom: bool = False) -> None:
        """One finished sentence, as the guide or a right click offers it."""
        words = words or self.words_of(call)
        entry(
            menu,
            f"{party_name(call.party, self._station)}: {words}" if to_whom else words,
            partial(self.say, call),
        )

    def words_of(self, call: Call) -> str:
        return str(filled(call.topic.phrase_to(call.party.role), self._details(call)))

    def _details(self, call: Call) -> tuple[str, ...]:
        return tuple(self.number if each == NEXT_NUMBER else each for each in call.details)

    def _offer(self, menu: QMenu, text: str, party: Party, topic: Topic, details: tuple[str, ...]) -> None:
        if len(details) == len(topic.phrase_to(party.role).gaps):
            entry(menu, text, partial(self.say, Call(party, topic, details)))
        else:
            submenu(menu, text, partial(self._fill_gap, party, topic, details))

    def _fill_gap(self, party: Party, topic: Topic, details: tuple[str, ...], menu: QMenu) -> None:
        phrase = topic.phrase_to(party.role)

        def offer_each(choices: dict[str, str], menu: QMenu) -> None:
            for value, text in choices.items():
                self._offer(menu, text, party, topic, self._with_number(phrase, (*details, value)))

        gap = phrase.gaps[len(details)]
        if gap == "gear":
            for title, names in gear_groups(self._station):
                submenu(menu, title, partial(offer_each, names))
        elif choices := self._choices(gap, party):
            offer_each(choices, menu)
        else:
            entry(menu, tr("There is nothing to choose yet"), None)

    def _choices(self, gap: Gap, party: Party) -> dict[str, str]:
        yard = self._station.yard
        if gap == "train":
            # A train that has just gone may still have to be spoken of.
            notes = self._controller.notes
            gone = {train: train for train in (*notes.last_in.values(), *notes.last_out.values()) if train}
            trains = self._controller.sight.trains[:TRAINS_OFFERED]
            listed = {t.train: f"{t.train}  {t.direction} {t.kind}" for t in trains}
            return listed | {train: text for train, text in gone.items() if train not in listed}
        if gap == "heard" and party.role == "pilot":  # he passes on a neighbour's
            neighbours = (
                AtStation(name) for name, each in self._station.block_sections.items() if each.intermediate
            )
            return {str(n): str(n) for each in neighbours for n in self._numbers_like_the_last(each)}
        if gap == "heard":
            return {str(number): str(number) for number in self._numbers_like_the_last(party)}
        if gap == "means":
            return {name: str(text) for name, text in MEANS.items()}
        if gap == "token":
            return {name: str(token.label) for name, token in TOKENS.items()}
        if gap == "position":
            return {word: str(text) for word, text in POSITIONS.items()}
        signals = [
            each.id
            for each in yard.signals.values()
            if each.is_stop_signal or (each.kind == "shunt" and party == Staff.POINTSMAN)
        ]
        names: dict[str, Iterable[str]] = {
            "point": yard.points,
            "signal": signals,
            "track": yard.tracks,
            "line": yard.lines,
            "gate": yard.gates,
        }
        return {name: name for name in names[gap]}

    def _numbers_like_the_last(self, party: Party) -> list[int]:
        """The number that he gave, among two that it could be misheard as."""
        for logged in reversed(self._controller.talk):
            talk = logged.event
            if isinstance(talk, Spoken) and talk.incoming and talk.party == party and talk.private_number:
                number = talk.private_number
                return sorted({number, max(10, int(str(number)[::-1])), 10 + (number + 20) % 90})
        return []

    def _with_number(self, phrase: Phrase, details: tuple[str, ...]) -> tuple[str, ...]:
        return (
            (*details, self.number)
            if phrase.gaps[len(details) : len(details) + 1] == ("number",)
            else details
        )

    def _padded(self, phrase: Phrase, details: tuple[str, ...]) -> tuple[str, ...]:
        return (*details, *(self.number if gap == "number" else BLANK for gap in phrase.gaps[len(details) :]))

    def say(self, call: Call) -> None:
        call = Call(call.party, call.topic, self._details(call))
        if self.number in call.details:
            self.chosen_number = None
        self._controller.give(in_person(call))
