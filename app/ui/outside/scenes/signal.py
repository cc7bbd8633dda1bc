"""A signal from its foot, with whoever is showing a hand signal there."""

from collections.abc import Hashable, Iterator

from app.base.text import tr
from app.layout.gear import Signal
from app.layout.station import Station
from app.railway.staff.site import ASPECTS, HAND_SIGNALS
from app.ui.outside.art import Art
from app.ui.outside.canvas import Moment, Pointer, Scene
from app.ui.outside.eye import Eye
from app.ui.outside.figures import country, people, signals, track

EYE = Eye(horizon=125, height=1.7, focus=640, x=-1.9, ahead=70)
POST_X, POST_Z, POST = -2.9, 11.0, 2.75
SHUNT_Z = 7.4
MAN_X, MAN_Z = -5.3, 9.6
COLOURS = {"proceed": "green", "stop": "red"}


class SignalScene(Scene):
    def __init__(self, station: Station, signal: Signal) -> None:
        self._station, self._signal = station, signal
        self._post = station.yard.signals[signal.below] if signal.below else signal

    def state(self, moment: Moment) -> Hashable:
        yard, post = moment.yard, self._post
        lamps = yard.signals[post.id], post.calling_on and yard.signals[post.calling_on]
        return lamps, yard.markers.get(post.id), self._hand(moment), post.id in yard.covered

    def _hand(self, moment: Moment) -> str | None:
        return moment.yard.hand_signals.get(self._signal.id)

    def backdrop(self, art: Art, moment: Moment) -> None:
        track.open_country(art, EYE)
        track.lines_away(art, EYE, [0.6])
        country.mist(art, EYE.horizon)
        with EYE.facing(art, 5.6, 17):  # the case that holds its relays
            art.box(-0.5, 0, 1, 0.3, "#3c4246")
            art.box(-0.65, 0.3, 1.3, 1.4, "#b8c2c4")
            art.box(-0.02, 0.3, 0.04, 1.4, "#7d898c")
            art.shape("#7d898c", ((-0.75, 1.7), (0.75, 1.7), (0, 1.95)))
        if self._signal.kind == "shunt":
            with EYE.facing(art, POST_X, SHUNT_Z, lamplight=0.4), art.at(0, 0.3, 1.3):
                signals.position_light(art, moment.yard.signals[self._signal.id].aspect)
                art.box(-0.3, 0.14, 0.6, 0.24, "#ffffff", 0.03)
                art.text(0, 0.26, 0.18, self._signal.id, signals.CASE, 0.54)
        else:
            with EYE.facing(art, POST_X, POST_Z, lamplight=0.45):
                art.disc(0.1, 0, 0.7, country.SHADOW, 0.14)
                for x in (-0.62, -0.36):
                    art.box(x, 0, 0.03, POST, "#59646a")
                for n in range(1, 9):
                    art.box(-0.62, n * 0.32, 0.28, 0.03, "#59646a")
                signals.colour_light(art, self._station, self._post, moment.yard, POST)
                signals.fittings(art, self._station, self._post, moment.yard, POST)
        if hand := self._hand(moment):
            with EYE.facing(art, MAN_X, MAN_Z, lamplight=0.5):
                people.person(art, people.POINTSMAN, COLOURS[hand])

    def pointers(self, art: Art, moment: Moment) -> Iterator[Pointer]:
        assert moment.visit is not None
        words = tr("It shows: {aspect}", aspect=ASPECTS[moment.visit.truth[0]])
        half = signals.PITCH * len(self._station.lamps(self._post)) / 2
        if self._signal.kind == "shunt":
            yield Pointer(EYE.see(POST_X, 0.3 + 1.3 * signals.SHUNT_HEAD, SHUNT_Z), 66, words)
        elif self._signal.below:
            yield Pointer(EYE.see(POST_X, POST - 0.32, POST_Z), 20, words, -1)
        else:
            yield Pointer(
                EYE.see(POST_X, POST + half + 0.06, POST_Z),
                30,
                words,
                tall=max(0, half * EYE.focus / POST_Z - 21),
            )
        if hand := self._hand(moment):
            x, up = people.SHOWN_AT
            words = tr("Hand signal: {hand}", hand=HAND_SIGNALS[hand])
            yield Pointer(EYE.see(MAN_X + x, up + 0.1, MAN_Z), 36, words, -1, rise=60)
