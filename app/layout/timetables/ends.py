"""What a timetable's row means where its train starts, ends or turns back."""

from collections.abc import Mapping
from typing import Any

from app.base.errors import BadInput
from app.base.sheet_reader import squeezed
from app.layout.ids import HERE
from app.layout.station import Station
from app.layout.timetables.times import DAY

HERE_WORD = "here"
OWN_STATION = {
    squeezed(each)
    for each in (
        HERE_WORD,
        "starts",
        "starts here",
        "originates",
        "ends",
        "ends here",
        "terminates",
        "यहां",
        "यहाँ",
    )
}
TO_EMPTY = 900  # seconds for which a train that ends keeps its line, unless the timetable says


def settle_ends(
    row: Mapping[str, str], values: dict[str, Any], faults: dict[str, BadInput], station: Station
) -> None:
    """Fills in the time that such a row may leave out, and adds what is wrong with it."""
    if not {"from", "to", "arrive"} <= values.keys():
        return
    origin, destination, train = values["from"], values["to"], values.get("train", "")
    if origin == destination == HERE:
        faults["to"] = BadInput("train {train} cannot both start and end here", train=train)
    elif origin == HERE:
        values["arrive"] = None  # lists often repeat the time of departure there
    elif values["arrive"] is not None:
        if destination == HERE and not any(map(str.isalnum, row.get("depart", "").replace("00:00:00", ""))):
            values["depart"] = (values["arrive"] + TO_EMPTY) % DAY
            faults.pop("depart", None)
    elif destination == HERE:
        faults["arrive"] = BadInput("train {train} ends here, so it needs a time of arrival", train=train)
    elif station.yard.neighbours[origin].side is station.yard.neighbours[destination].side:
        faults["to"] = BadInput(
            "train {train} leaves on the side that it came from, so it needs a time of arrival", train=train
        )
