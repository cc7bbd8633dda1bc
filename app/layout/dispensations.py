"""Where a station is allowed less locking than the general rules give, and why."""

from collections import defaultdict

from app.base.text import Text, listed, say
from app.layout.gear import Yard
from app.layout.route import Route

WALKING_PACE = 15  # km/h: the most at which a train may be received with no overlap
_ALLOWS = {"no_overlap": say("no overlap"), "both_ends": say("moves off both ends at once")}


def on_the_row(route: Route) -> list[Text]:
    return [
        say("Dispensation, {allows}: {reason}", allows=_ALLOWS[name], reason=reason)
        for name, reason in route.dispensations.items()
    ]


def dispensations_of(yard: Yard) -> list[Text]:
    lines = defaultdict(list)
    for line in yard.lines.values():
        for name, reason in (("no_overlap", line.no_overlap), ("both_ends", line.both_ends)):
            if reason:
                lines[name, reason].append(line.id)
    return [
        say(
            "Dispensation for line {lines}, {allows}: {reason}",
            lines=listed(names),
            allows=_ALLOWS[name],
            reason=reason,
        )
        for (name, reason), names in lines.items()
    ]
