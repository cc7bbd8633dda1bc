"""A train watched through: as it comes, as it passes, and from behind once it has gone by."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Literal

from app.base.text import tr
from app.layout.station import Station
from app.railway.trains.dangers import CREW
from app.shift.outside import Body
from app.ui.outside.art import Art
from app.ui.outside.canvas import Moment, Pointer, Scene
from app.ui.outside.eye import Eye
from app.ui.outside.figures import country, people, track, vehicles
from app.ui.outside.figures.vehicles import HALF_WIDTH, LENGTHS, Vehicle
from app.ui.outside.scenes.walk import EYE as ACROSS
from app.ui.outside.scenes.walk import LINES, PATH, across_the_station

STANDS_BACK = 20  # metres before the start of the line, so that the tail is past him when he is asked
TURNS_AT = 16  # he faces the train once its head is this near
TAIL_HELD_AT = 11.5
IN_SIGHT = 1500
VEHICLES_SEEN = 12
BESIDE = 4.6  # from the middle of its line


class TrainScene(Scene):
    def __init__(self, station: Station, body: Body) -> None:
        self._station, self._heading = station, int(body.heading)

    def _eye(self, view: str) -> Eye:
        """He stands below the line, as the panel has it, and looks up it or down it."""
        side = self._heading * (1 if view == "tail" else -1)
        return Eye(horizon=150, height=2, focus=680, x=side * BESIDE, ahead=side * 210)

    def _past(self, moment: Moment) -> float:
        """Metres by which its head has passed him."""
        visit = moment.visit
        assert visit is not None and visit.body is not None
        run = visit.body.head_at(moment.now) - visit.body.head_at(moment.yard.now)
        return STANDS_BACK + visit.body.length - visit.tail_to_come + run

    def state(self, moment: Moment) -> Literal["head", "side", "tail"]:
        assert moment.visit is not None
        return "tail" if moment.visit.has_seen else "side" if self._past(moment) > -TURNS_AT else "head"

    def moves(self, moment: Moment) -> bool:
        return self.state(moment) != "tail" and self._past(moment) > -IN_SIGHT

    def backdrop(self, art: Art, moment: Moment) -> None:
        if (view := self.state(moment)) == "side":
            across_the_station(art, self._station)
            return
        eye = self._eye(view)
        side = 1 if eye.x > 0 else -1
        track.open_country(art, eye)
        track.lines_away(art, eye, [0, -side * 5.3][: len(self._station.yard.lines)])
        country.mist(art, eye.horizon)
        for z in (120, 75, 45, 24):
            with eye.facing(art, side * 7.6, z), art.at(0, 0, facing=-side):
                country.lamp_post(art)
        with eye.facing(art, side * 9.2, 18):
            country.name_board(art, self._station.name)

    def draw(self, art: Art, moment: Moment) -> None:
        assert moment.visit is not None and moment.visit.body is not None
        body, view = moment.visit.body, self.state(moment)
        if view == "side":
            self._passing(art, body, self._past(moment))
        elif view == "tail":
            self._going(art, body)
        elif (away := -self._past(moment)) < IN_SIGHT:
            eye, train = self._eye(view), vehicles.make_up(body)
            _sides(art, eye, train, away, towards=True)
            with eye.facing(art, 0, away, lamplight=0.25):
                vehicles.end(art, train[0], body.type == "emu")
                vehicles.headlight(art)
                _leaning_out(art, eye, people.LOCO_PILOT, body)

    def _going(self, art: Art, body: Body) -> None:
        eye, train = self._eye("tail"), vehicles.make_up(body)[::-1]
        _sides(art, eye, train, TAIL_HELD_AT, towards=False)
        with eye.facing(art, 0, TAIL_HELD_AT, lamplight=0.3):
            if vehicles.has_a_guard(body):
                _leaning_out(art, eye, people.GUARD, body)
            vehicles.end(art, train[0], body.type == "emu")
            vehicles.tail_sign(art, "no-tail-lamp" not in body.sightings)

    def _passing(self, art: Art, body: Body, past: float) -> None:
        train, z = vehicles.make_up(body), LINES[0] - track.HALF_GAUGE
        lengths = [LENGTHS[each.build] for each in train]
        stretch, scale = body.length / sum(lengths), ACROSS.focus / z
        with art.away(z, 0.25), art.at(*ACROSS.see(0, 0, z), scale, self._heading):
            for n, (vehicle, behind) in enumerate(zip(train, accumulate(lengths), strict=True)):
                start, length = past - behind * stretch, lengths[n]
                if not art.left / scale - 2 * length < start < art.right / scale:
                    continue
                with art.at(start, 0):
                    art.painter.scale(stretch, 1)
                    vehicles.side(art, vehicle, length, scale * 1.2)
                    if n == 0 and body.has_engine and not body.propelling:
                        is_engine = vehicle.build == "engine"
                        place = (
                            (vehicles.cab_window(length) - 0.4, 1.75) if is_engine else (length - 1.2, 1.2)
                        )
                        with art.at(*place), art.away(z, 0.6):
                            people.from_the_waist(art, people.LOCO_PILOT, _shown(body))
                    if n == len(train) - 1 and vehicles.has_a_guard(body):
                        with art.at(1.2, 1.25), art.away(z, 0.6):
                            people.person(art, people.GUARD, _shown(body))
        with ACROSS.facing(art, -4.5 * self._heading, PATH, lamplight=0.6):
            people.person(art, people.STATION_MASTER, "green")

    def pointers(self, art: Art, moment: Moment) -> Iterator[Pointer]:
        if self.state(moment) == "tail":
            assert moment.visit is not None and moment.visit.body is not None
            if "no-tail-lamp" in moment.visit.body.sightings:
                words = tr("The bracket is empty")
            else:
                words = tr("The tail lamp") if art.by_lamp else tr("The tail board")
            eye = self._eye("tail")
            side = 1 if eye.x > 0 else -1
            yield Pointer(eye.see(*vehicles.TAIL_AT, TAIL_HELD_AT), 38, words, -side, rise=-64)
            if CREW.keys() & moment.visit.truth:
                words = (
                    tr("The guard shows green")
                    if _shown(moment.visit.body)
                    else tr("The guard shows nothing")
                )
                yield Pointer(
                    eye.see(side * (HALF_WIDTH + 0.45), 2.9, TAIL_HELD_AT), 48, words, side, rise=40
                )


def _sides(art: Art, eye: Eye, train: list[Vehicle], nearest: float, towards: bool) -> None:
    """`train` begins with the vehicle that is nearest."""
    train, x = train[:VEHICLES_SEEN], HALF_WIDTH if eye.x > 0 else -HALF_WIDTH
    inset = 0.9 if train[0].build == "engine" else 0.3  # of its body from its buffers
    ends = list(accumulate((LENGTHS[each.build] for each in train), initial=nearest - inset))
    eye.patch(art, country.SHADOW, (-HALF_WIDTH, HALF_WIDTH), (nearest, ends[-1 if not art.fog else 1]))
    for vehicle, near, far in reversed(list(zip(train, ends, ends[1:], strict=False))):
        with art.away(near, 0.15):
            if vehicle.build != "engine":
                eaves, ridge = (lambda _: (x, 3.45)), (lambda _: (x * 0.7, 4))
                eye.ribbon(art, vehicles.ROOF, (near + 0.4, far - 0.4), eaves, ridge)
            for out, heights in ((x * 0.6, (0, 1.1)), (x, (1, 3.55))):
                with eye.alongside(art, out, *((far, near) if towards else (near, far))):
                    vehicles.side(art, vehicle, LENGTHS[vehicle.build], 40 if near < 60 else 8, heights)


def _shown(body: Body) -> str:
    """The crew's all-right signal."""
    return "" if "no-all-right" in body.sightings else "green"


def _leaning_out(art: Art, eye: Eye, dress: people.Dress, body: Body) -> None:
    side = 1 if eye.x > 0 else -1
    with art.at(side * (HALF_WIDTH - 0.32), 1.45, facing=side, turn=-18):
        people.from_the_waist(art, dress, _shown(body))
