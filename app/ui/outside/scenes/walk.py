"""On the way to the gear. Nothing of it is to be seen until he is there."""

import math

from app.layout.station import Station
from app.ui.outside.art import Art
from app.ui.outside.canvas import Moment, Scene
from app.ui.outside.eye import Eye
from app.ui.outside.figures import country, people, track

EYE = Eye(horizon=190, height=2.6, focus=640)
LINES = (17, 22.5)
PATH = 11.2


def across_the_station(art: Art, station: Station, lines: tuple[float, ...] = LINES) -> None:
    """The station from the far side of its lines."""
    track.open_country(art, EYE, clear_by=12)
    with EYE.facing(art, -9, 52, lamplight=0.2):
        country.station_building(art)
    with EYE.facing(art, 9.5, 30):
        country.name_board(art, station.name)
    for x in (-20, 3.5, 19):
        with EYE.facing(art, x, 31):
            country.lamp_post(art)
    track.beds_across(art, EYE, lines)
    track.rails_across(art, EYE, lines)
    EYE.patch(art, track.EARTH, (-30, 30), (PATH - 0.8, PATH + 0.9))


class WalkScene(Scene):
    def __init__(self, station: Station) -> None:
        self._station = station

    def backdrop(self, art: Art, moment: Moment) -> None:
        across_the_station(art, self._station)

    def moves(self, moment: Moment) -> bool:
        return True

    def draw(self, art: Art, moment: Moment) -> None:
        assert moment.visit is not None
        walked = moment.visit.walked + (moment.now - moment.yard.now) / 1000 / self._station.settings.walk
        reach = art.right * PATH / EYE.focus - 1.2
        x, stride = reach * (2 * min(1, walked) - 1), abs(math.sin(moment.now / 260))
        if moment.visit.clamping:
            with EYE.facing(art, x + 1.3, PATH + 0.5, lamplight=0.6):
                people.person(art, people.POINTSMAN, stride=1 - stride)
        with EYE.facing(art, x, PATH, lamplight=0.6):
            if art.night:
                art.glow(1.2, 0, 2.6, "#fff3c4", 0.55, 0.2)
            people.person(art, people.STATION_MASTER, stride=stride)
            if art.night:
                art.lamp(0.32, 0.8, 0.06, "white")
