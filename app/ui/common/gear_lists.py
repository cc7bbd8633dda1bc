"""A station's gear, grouped for menus."""

from app.base.text import tr
from app.layout.buttons import POWER
from app.layout.station import Station
from app.railway.faults import ways_to_fail


def gear_groups(station: Station) -> list[tuple[str, dict[str, str]]]:
    """Each group's title, and its gear's names with their labels."""
    yard = station.yard
    blocks = {
        str(name): str(each.name) for name, each in yard.neighbours.items() if ways_to_fail(station, name)
    }
    groups: list[tuple[str, dict[str, str]]] = [
        (tr("Signals"), {name: name for name in yard.signals}),
        (tr("Points"), {name: name for name in yard.points}),
        (tr("Track circuits"), {name: name for name in yard.tracks}),
        (
            tr("Gates"),
            {each.gear: each.id for each in yard.gates.values() if ways_to_fail(station, each.gear)},
        ),
        (tr("Block sections"), blocks),
        (tr("Power"), {POWER: tr("Signalling supply")}),
    ]
    return [group for group in groups if group[1]]
