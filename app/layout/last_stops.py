"""Where a starter is the last stop signal, as at a station with no advanced starter."""

from app.layout.gear import Signal, Yard
from app.layout.ids import NeighbourId
from app.layout.paths import OVERRUN, Path, sections_of
from app.layout.route import Section


def section_ahead(yard: Yard, starter: Signal, path: Path) -> NeighbourId | None:
    """The absolute block section into which this way from a starter runs, with no signal between."""
    heading, toward = starter.faces, path[-1].tile.toward
    if starter.kind != "starter" or toward is None or yard.neighbours[toward].has_automatic_signals:
        return None
    nodes = {way.tile.end(heading) for way in path}
    # A fixed shunt signal is a stop board. On double line, a home signal marks the wrong line.
    if any(
        each.fixed for node in nodes for each in yard.posts.get((node, heading), ()) if each.kind == "shunt"
    ):
        return None
    opposing = (yard.stop_signal(node, heading.opposite) for node in nodes)
    if len(yard.neighbours[toward].edges) > 1 and any(each and each.kind == "home" for each in opposing):
        return None
    outside = {way.tile.end(heading) for way in path if way.tile in yard.section_of}
    return toward if any(each.at in outside for each in yard.buttons.values()) else None


def overlap_toward_the_section(yard: Yard, starter: Signal, path: Path) -> tuple[Section, ...]:
    """Over all the points, and on until it is an adequate distance."""
    sections, metres = sections_of(yard, path, starter.faces), 0.0
    for n, section in enumerate(sections, 1):
        metres += sum(tile.length for tile in section.tiles)
        if metres >= OVERRUN and not any(each.points for each in sections[n:]):
            return sections[:n]
    return sections
