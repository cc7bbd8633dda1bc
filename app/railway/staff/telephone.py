"""Carries the Station Master's words, and his papers, to the staff. Every answer takes time."""

from app.base.errors import Refused
from app.base.events import Spoken
from app.base.talk.parties import AtGate, AtStation, OnTrain, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import NeighbourId
from app.railway.block.instrument import Instrument
from app.railway.paper import Paper
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.railway import Railway
from app.railway.staff.control import Control
from app.railway.staff.gateman import Gateman
from app.railway.staff.guard import certify
from app.railway.staff.maintainer import Maintainer
from app.railway.staff.next_station import NextStation
from app.railway.staff.outing import Outing
from app.railway.staff.person import Person
from app.railway.staff.phrases import filled
from app.railway.staff.pilot import Pilot
from app.railway.staff.pointsman import Pointsman
from app.railway.staff.reading import Acceptance
from app.railway.staff.site import seen_at_site
from app.railway.trains.journey import Journey
from app.rules.authorities import INTACT, OPENING
from app.rules.telephones import FIRST_MEANS, IN_THE_BLOCK_CABLE, LAST_MEANS, MEANS

NEXT_NUMBER = "next"
WALKS_TO_MID_SECTION = 5


class Telephone:
    def __init__(self, railway: Railway) -> None:
        self._railway, self._scene = railway, railway.scene
        self.sheet = PrivateNumberSheet("", self._scene.seed)
        yard = self._scene.station.yard
        self._guards_sheet = PrivateNumberSheet("guard", self._scene.seed)
        self.maintainer = Maintainer(railway)
        self.outing = Outing(railway)
        self._means: dict[str, str] = {}  # chosen for each neighbour, while the instrument is out of use
        gatemen = {gate: Gateman(gate, railway) for gate in yard.gates}
        self._pointsman = Pointsman(railway, gatemen)
        people = (
            *(NextStation(name, railway) for name in yard.neighbours),
            Control(railway),
            *gatemen.values(),
            self._pointsman,
            self.maintainer,
        )
        self._people: dict[Party, Person] = {person.party: person for person in people}

    @property
    def parties(self) -> list[Party]:
        crewed = (name for name, each in self._railway.traffic.journeys.items() if each.has_a_crew)
        return [*self._people, *(OnTrain(train) for train in crewed)]

    def call(self, party: Party, topic: Topic, details: tuple[str, ...]) -> None:
        person = self._pilot(party.train) if isinstance(party, OnTrain) else self._people[party]
        phrase = topic.phrase_to(party.role)
        gaps = dict(zip(phrase.gaps, details, strict=True))
        # A number that is not the sheet's next goes through: the listener cannot know.
        if gaps.get("number") == NEXT_NUMBER:
            gaps["number"] = str(self.sheet.take())
        elif "number" in gaps:
            self.sheet.strike_up_to(int(gaps["number"]))
        said = tuple(gaps.values())
        subject = next((value for gap, value in gaps.items() if gap not in ("number", "heard")), "")
        number = int(gaps["number"]) if "number" in gaps else None
        self._scene.emit(Spoken(party, False, filled(phrase, said), topic, subject, number))
        if topic is Topic.USE and isinstance(party, AtStation):
            self._means[party.neighbour] = subject
        if self._gets_through(party):
            self._scene.clock.after(self._scene.settings.reply, lambda: person.hear(topic, said))

    def _gets_through(self, party: Party) -> bool:
        """If not, he hears the silence."""
        railway, all_dead = self._railway, say("No answer: every means of communication is dead.")
        match party:
            case AtStation(name) if not self.works(name, means := self.means(name)):
                self._silence(party, say("{means}: no answer.", means=MEANS[means]), Topic.DEAD_LINE, means)
                if means == LAST_MEANS:
                    del self._means[name]  # the next attempt begins again from the first
                    self._silence(party, all_dead, Topic.NO_ANSWER)
            case _ if self._is_cut_off(party):
                self._silence(party, all_dead, Topic.NO_ANSWER)
            case AtGate(gate) if railway.outdoors.faults.has(gear := f"LX{gate}", "telephone"):
                text = say("No answer, after three tries: the gate's telephone is dead.")
                self._silence(party, text, Topic.DEFECT, gear)
            case OnTrain(train) if railway.traffic.find(train).is_unheard:
                self._silence(party, say("No answer on the radio."), Topic.OUT_OF_RANGE)
            case _:
                return True
        return False

    def _silence(self, party: Party, text: Text, topic: Topic, subject: str = "") -> None:
        scene = self._scene
        scene.clock.after(scene.settings.reply, lambda: scene.emit(Spoken(party, True, text, topic, subject)))

    def means(self, neighbour: str) -> str:
        """With the instrument in use, its own telephone."""
        instrument = self._railway.outdoors.instruments[NeighbourId(neighbour)]
        if not (isinstance(instrument, Instrument) and instrument.is_out_of_use):
            self._means.pop(neighbour, None)
        return self._means.get(neighbour, FIRST_MEANS)

    def works(self, neighbour: str, means: str) -> bool:
        faults = self._railway.outdoors.faults
        if not self._scene.station.working(neighbour).has_instrument:
            return True  # its one telephone is cut off with everything else
        return not (
            faults.has(neighbour, "communication")
            or (means in IN_THE_BLOCK_CABLE and faults.has(neighbour, "cable"))
        )

    def hand_over(self, train: str, paper: Paper) -> dict[str, str]:
        """Gives the crew's part of the form. A loco pilot signs only for a form that he can act on."""
        journey, scene, form = self._railway.traffic.find(train), self._scene, paper.name
        if not journey.is_at_hand:
            raise Refused("a form can be handed to {train} only while it stands at the station", train=train)
        if form == INTACT:
            return self._send_to_the_guard(journey, paper)
        pilot, reading = self._pilot(train), Acceptance(journey, self._railway, paper)
        signal = journey.driver.next_signal()
        far_out = signal is not None and signal.is_automatic
        takes = scene.settings.hand_over + (WALKS_TO_MID_SECTION * scene.settings.walk if far_out else 0)
        number = self._own_number(paper) if form == OPENING else None
        scene.emit(
            Spoken(pilot.party, False, say("Here is your {form}.", form=form), Topic.PAPER, train, number)
        )
        arrives = scene.clock.after(takes, lambda: pilot.read(reading))
        if reading.objection():
            return {}
        return {
            "loco_pilot": f"LP, {train}",
            "guard": f"TM, {train}",
            "received": f"{scene.time_at(arrives.due):%H:%M}",
        }

    def _own_number(self, paper: Paper) -> int | None:
        """One of ours that is written on a form is used up, like one that is spoken."""
        if (number := paper.number("private_number").one) is not None:
            self.sheet.strike_up_to(number)
        return number

    def _send_to_the_guard(self, journey: Journey, paper: Paper) -> dict[str, str]:
        scene, train, number = self._scene, journey.train.number, self._own_number(paper)
        text = say("{form} is on its way to the guard.", form=INTACT)
        scene.emit(Spoken(OnTrain(train), False, text, Topic.INTACT, train, number))
        answer, signed = certify(journey, self._railway, paper, self._guards_sheet)
        scene.clock.after(scene.settings.walk, answer)
        return signed

    def _is_cut_off(self, party: Party) -> bool:
        """Control's line runs along the section too."""
        railway = self._railway
        dead = {name for name in railway.neighbours if railway.outdoors.faults.has(name, "communication")}
        yard = self._scene.station.yard
        match party:
            case OnTrain(train):
                tile = railway.traffic.find(train).train.head_tile
                toward = yard.section_of.get(tile)
                within_hail = (
                    toward is not None and tile.drawn and not railway.working(toward).is_on_the_panel
                )
                return toward in dead and not within_hail
            case AtGate(name):
                gate = yard.gates[name]
                return gate.drawn and gate.toward in dead  # in absolute block each has its own line to us
            case AtStation(neighbour):
                return neighbour in dead
        return party is Staff.CONTROL and bool(dead)

    def inspect(self, gear: str) -> None:
        def look() -> None:
            self._scene.emit(Spoken(Staff.SITE, True, seen_at_site(self._railway, gear), Topic.INSPECT, gear))

        self._scene.emit(
            Spoken(Staff.SITE, False, say("You walk out to see {gear}.", gear=gear), Topic.INSPECT, gear)
        )
        self._scene.clock.after(self._scene.settings.walk, look)

    def go_to_clamp(self, point: str) -> None:
        """It takes just as long as the call that a script makes."""
        self.outing.go_with_pointsman(point, lambda: self._pointsman.clamp_in_company(point))
        words = filled(Topic.CLAMP.phrase_to(Staff.POINTSMAN.role), (point,))
        self._scene.emit(Spoken(Staff.POINTSMAN, False, words, Topic.CLAMP, point))

    def _pilot(self, train: str) -> Pilot:
        return Pilot(self._railway.traffic.find(train), self._railway)
