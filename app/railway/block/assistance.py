"""The neighbour's part when a train cannot go on: his relief engine, and his leave to push back."""

from dataclasses import replace

from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import Heading, SignalId
from app.layout.plan import Tile
from app.railway.authority import give_papers
from app.railway.block.master import Master
from app.railway.block.section_trains import SectionTrains
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.rules.authorities import LAST_DETONATOR
from app.rules.book import Case


class Assistance:
    def __init__(self, master: Master, state: SectionTrains, scene: Scene, traffic: Traffic) -> None:
        self._master, self._state, self._scene, self._traffic = master, state, scene, traffic

    def send_relief(self, train: str, case: Case, signals: list[SignalId]) -> None:
        """His engine comes up behind a train that he sent, or to the front of one of ours."""
        master, state = self._master, self._state
        cripple = next((each for each in state.trains() if each.train.number == train), None)
        if cripple is None or not cripple.train.disabled or cripple.is_unheard:
            master.speak(
                say("I know of no disabled train {train} between us.", train=train), Topic.NO_RELIEF, train
            )
            return
        line = state.line_under(cripple)
        if in_the_way := state.nearer_to_him(cripple) or [
            each for each in self._traffic.on(line[:1]) if each is not cripple
        ]:
            text = say("I cannot reach it: {train} is in the way.", train=in_the_way[0].train.number)
            master.speak(text, Topic.NO_RELIEF, train)
            return
        if self._is_at_his_door(cripple, line[0]):
            self._scene.clock.after(self._scene.settings.coupling, lambda: self._change_engine(cripple))
            text = say("{train} is within my own signals. I am giving it another engine.", train=train)
            master.consent(text, Topic.RELIEF, train)
            return
        engine = self._traffic.set_out(master.light_engine(stops=False), line is not state.section.tiles)
        give_papers(engine, self._scene, case.forms, signals, master.neighbour.name)
        assert engine.driver.order is not None
        clear_to = master.neighbour.id if state.is_outward(cripple) else None
        engine.driver.order = replace(engine.driver.order, clear_to=clear_to)
        text = say("Relief engine {engine} is leaving for {train}.", engine=engine.train.number, train=train)
        master.consent(text, Topic.RELIEF, train)

    def _is_at_his_door(self, cripple: Journey, first: Tile) -> bool:
        """There is no room between it and his station for an engine to set out."""
        if cripple not in self._traffic.on([first]):
            return False
        neighbour, (west, east) = self._master.neighbour, cripple.train.span(first)
        gap = west if neighbour.side is Heading.WEST else first.length - east
        return self._scene.station.working(neighbour.id).is_on_the_panel or gap < LAST_DETONATOR

    def _change_engine(self, cripple: Journey) -> None:
        train = cripple.train
        train.disabled, train.protected, train.has_engine = False, False, True
        cripple.driver.wary_of_gates |= set(self._scene.station.yard.gates)

    def let_push_back(self, train: str) -> None:
        """SR 9.13: only the station in rear can allow it, and only with no train sent after this one."""
        master, state = self._master, self._state
        journey = next((each for each in state.trains(outward=False) if each.train.number == train), None)
        if journey is None:
            text = say("I have sent no train {train} that is still in the section.", train=train)
        elif behind := state.nearer_to_him(journey):
            text = say("No. {train} is in the section behind it.", train=behind[0].train.number)
        elif not journey.can_set_back:
            text = say("{train} can push back only from a stand, with an engine that works.", train=train)
        else:
            journey.set_back()
            master.consent(say("{train} may push back to me.", train=train), Topic.PUSH_BACK, train)
            return
        master.speak(text, Topic.NO_PUSH_BACK, train)
