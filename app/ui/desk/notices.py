"""What stands in force, as on the board beside a Station Master's desk."""

from collections.abc import Iterator

from app.base.talk.topics import Topic
from app.base.text import tr
from app.training.model.sight import Sight


def notices(sight: Sight) -> Iterator[str]:
    notes = sight.notes
    if sight.station.settings.notice_station:
        yield tr("Notice station")
    if sight.fog:
        yield tr("Fog")
    for name, neighbour in sight.station.yard.neighbours.items():
        if sight.working(name).on_tickets:
            yield tr("{station}: instrument suspended", station=neighbour.title)
        if name in notes.restrictions:
            km, speed = notes.restrictions[name]
            yield tr("{station}: {speed} km/h at km {km}", station=neighbour.title, speed=speed, km=km)
        if name in notes.blocked_back:
            yield tr("{station}: blocked back", station=neighbour.title)
        if name in notes.forewarnings:
            yield tr("{station}: home signal defective", station=neighbour.title)
    for point, word in notes.disconnections.items():
        if word is not Topic.DISCONNECTION:
            yield tr("Point {point} disconnected", point=point)
    for line, state in notes.line_blocks.items():
        if state in (Topic.BLOCKED, Topic.LINE_FIT):
            yield tr("Line {line} blocked", line=line)
