"""Points with their ends and lies, and gates with their kilometres."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from app.layout.gear import Yard
from app.layout.ids import GateId, PointId, Position
from app.layout.writing.figures import Km
from app.layout.writing.mentions import Mention

_ENDING = re.compile(r"(ab|a|b)?(n|r|normal|reverse)?")
_LIES: dict[str, Position] = {"n": "N", "r": "R"}


@dataclass(frozen=True)
class WrittenPoint:
    id: PointId
    lie: Position | None = None
    ends: str = ""  # A, B or AB, if he wrote them


@dataclass(frozen=True)
class WrittenGate:
    id: GateId
    km: tuple[Km, ...] = ()  # all that its km may mean, if he wrote one


def points_meant(mentions: Sequence[Mention], yard: Yard) -> list[tuple[str, list[WrittenPoint]]]:
    points: list[tuple[str, WrittenPoint]] = []
    heading: Position | None = None  # "Normal: 21, 23"
    for at, mention in enumerate(mentions):
        token = mention.token
        ending = _ENDING.fullmatch(token.meaning.lower() if token.meaning in ("N", "R") else token.letters)
        if mention.gear:
            points.append((mention.words, WrittenPoint(PointId(mention.gear[0].name), heading)))
        elif ending and not mention.is_name:
            ends, lie = (ending[1] or "").upper(), _LIES.get((ending[2] or " ")[0])
            heads = [each.token.text for each in mentions[at + 1 : at + 2]] == [":"]
            if lie and (heads or heading or not points):
                heading = lie
            elif points:
                words, last = points.pop()
                points.append((words + ends, replace(last, lie=lie or last.lie, ends=last.ends + ends)))
    meant = []
    for words, point in points:
        same = [
            each for _, each in points if each.id == point.id and each.lie in (None, point.lie or each.lie)
        ]
        ends = "".join(sorted({end for each in same for end in each.ends}))
        lie = point.lie or next((each.lie for each in same if each.lie), None)
        exists = all(any(each.name.endswith(end) for each in yard.points[point.id].ends) for end in ends)
        meant.append((words, [WrittenPoint(point.id, lie, ends)] if exists else []))
    return meant


def gates_meant(mentions: Sequence[Mention]) -> list[tuple[str, list[WrittenGate]]]:
    gates = [at for at, each in enumerate(mentions) if each.gear]
    places = [at for at, each in enumerate(mentions) if each.kms]
    if len(gates) == len(places):  # in whichever order: "41, 45 at km 122.8, 125.2"
        km_of = dict(zip(gates, places, strict=True))
    else:
        km_of = {max(each for each in gates if each < at): at for at in places if gates and gates[0] < at}
    meant = []
    for at in gates:
        km = mentions[km_of[at]].kms if at in km_of else ()
        meant.append((mentions[at].words, [WrittenGate(GateId(mentions[at].gear[0].name), km)]))
    return meant
