"""Carries the Station Master's words, and his papers, to the staff. Every answer takes time."""

from collections.abc import Mapping

from app.base.errors import Refused
from app.base.events import Spoken
from app.base.text import Text, say
from app.layout.ids import GateId, NeighbourId
from app.railway.block.instrument import Instrument
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.railway import Railway
from app.railway.staff.control import Control
from app.railway.staff.gateman import Gateman
from app.railway.staff.guard import certify
from app.railway.staff.maintainer import Maintainer
from app.railway.staff.next_station import NextStation
from app.railway.staff.person import Person
from app.railway.staff.phrases import Phrase
from app.railway.staff.pilot import Pilot
from app.railway.staff.pointsman import Pointsman
from app.railway.staff.reading import Reading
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
        self._means: dict[str, str] = {}  # chosen for each neighbour, while the instrument is out of use
        gatemen = {gate: Gateman(gate, railway) for gate in yard.gates}
        people = (
            *(NextStation(name, railway) for name in yard.neighbours),
            Control(railway),
            *gatemen.values(),
            Pointsman(railway, gatemen),
            self.maintainer,
        )
        self._people: dict[str, Person] = {person.party: person for person in people}

    @property
    def parties(self) -> list[str]:
        crewed = (name for name, each in self._railway.traffic.journeys.items() if each.has_a_crew)
        return [*self._people, *(f"pilot {train}" for train in crewed)]

    def call(self, party: str, phrase: Phrase, details: tuple[str, ...]) -> None:
        person = self._people.get(party) or self._pilot(party.split()[1])
        gaps = dict(zip(phrase.gaps, details, strict=True))
        # A number that is not the sheet's next goes through: the listener cannot know.
        if gaps.get("number") == NEXT_NUMBER:
            gaps["number"] = str(self.sheet.take())
        elif "number" in gaps:
            self.sheet.strike_up_to(int(gaps["number"]))
        said = tuple(gaps.values())
        subject = next((value for gap, value in gaps.items() if gap not in ("number", "heard")), "")
        number = int(gaps["number"]) if "number" in gaps else None
        self._scene.emit(Spoken(party, False, phrase.filled(said), phrase.topic, subject, number))
        if phrase.topic == "use":
            self._means[party] = subject
        if party in self._railway.neighbours and not self.works(party, means := self.means(party)):
            self._silence(party, say("{means}: no answer.", means=MEANS[means]), "dead-line", means)
            if means == LAST_MEANS:
                del self._means[party]  # the next attempt begins again from the first
                self._silence(party, say("No answer: every means of communication is dead."), "no-answer")
        elif self._is_cut_off(party):
            self._silence(party, say("No answer: every means of communication is dead."), "no-answer")
        elif party.startswith("gate ") and self._railway.outdoors.faults.has(
            gear := f"LX{party[5:]}", "telephone"
        ):
            self._silence(
                party, say("No answer, after three tries: the gate's telephone is dead."), "defect", gear
            )
        elif party.startswith("pilot ") and self._railway.traffic.find(party[6:]).is_unheard:
            self._silence(party, say("No answer on the radio."), "out-of-range")
        else:
            self._scene.clock.after(self._scene.settings.reply, lambda: person.hear(phrase.topic, said))

    def _silence(self, party: str, text: Text, topic: str, subject: str = "") -> None:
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
        if self._scene.station.yard.neighbours[NeighbourId(neighbour)].is_automatic:
            return True  # its one telephone is cut off with everything else
        return not (
            faults.has(neighbour, "communication")
            or (means in IN_THE_BLOCK_CABLE and faults.has(neighbour, "cable"))
        )

    def hand_over(
        self, train: str, form: str, values: Mapping[str, str], signals: list[str]
    ) -> dict[str, str]:
        """Gives the crew's part of the form. A loco pilot signs only for a form that he can act on."""
        journey, scene = self._railway.traffic.find(train), self._scene
        if not journey.train.is_at_hand:
            raise Refused("a form can be handed to {train} only while it stands at the station", train=train)
        if form == INTACT:
            return self._send_to_the_guard(journey, values)
        pilot, reading = self._pilot(train), Reading(journey, self._railway, form, values, signals)
        signal = journey.driver.next_signal()
        far_out = signal is not None and signal.is_automatic
        takes = scene.settings.hand_over + (WALKS_TO_MID_SECTION * scene.settings.walk if far_out else 0)
        number = self._own_number(values) if form == OPENING else None
        scene.emit(Spoken(pilot.party, False, say("Here is your {form}.", form=form), "paper", train, number))
        arrives = scene.clock.after(takes, lambda: pilot.read(reading))
        if reading.objection():
            return {}
        return {
            "loco_pilot": f"LP, {train}",
            "guard": f"TM, {train}",
            "received": f"{scene.time_at(arrives.due):%H:%M}",
        }

    def _own_number(self, values: Mapping[str, str]) -> int | None:
        """One of ours that is written on a form is used up, like one that is spoken."""
        if not (written := values.get("private_number", "")).isdecimal():
            return None
        self.sheet.strike_up_to(int(written))
        return int(written)

    def _send_to_the_guard(self, journey: Journey, values: Mapping[str, str]) -> dict[str, str]:
        scene, train, number = self._scene, journey.train.number, self._own_number(values)
        text = say("{form} is on its way to the guard.", form=INTACT)
        scene.emit(Spoken(f"pilot {train}", False, text, "intact", train, number))
        answer, signed = certify(journey, self._railway, values, self._guards_sheet)
        scene.clock.after(scene.settings.walk, answer)
        return signed

    def _is_cut_off(self, party: str) -> bool:
        """Control's line runs along the section too."""
        railway = self._railway
        dead = {name for name in railway.neighbours if railway.outdoors.faults.has(name, "communication")}
        role, _, which = party.partition(" ")
        if role == "pilot":
            tile = railway.traffic.find(which).train.head_tile
            toward = self._scene.station.yard.section_of.get(tile)
            within_hail = (
                toward is not None
                and tile.drawn
                and not self._scene.station.yard.neighbours[toward].is_automatic
            )
            return toward in dead and not within_hail
        if role == "gate":
            gate = self._scene.station.yard.gates[GateId(which)]
            return gate.drawn and gate.toward in dead  # in absolute block each has its own line to us
        return party in dead or (party == "control" and bool(dead))

    def inspect(self, gear: str) -> None:
        def look() -> None:
            self._scene.emit(Spoken("site", True, seen_at_site(self._railway, gear), "inspect", gear))

        self._scene.emit(
            Spoken("site", False, say("You walk out to see {gear}.", gear=gear), "inspect", gear)
        )
        self._scene.clock.after(self._scene.settings.walk, look)

    def _pilot(self, train: str) -> Pilot:
        return Pilot(self._railway.traffic.find(train), self._railway)
