"""An entry in a register, made ready for the book: its times, and what it is about."""

from collections.abc import Collection, Mapping
from datetime import datetime

from app.base.errors import BadInput
from app.base.sheet_reader import squeezed
from app.layout.buttons import POWER, reset_button
from app.layout.ids import LineId, PointId
from app.layout.station import Station
from app.layout.writing.dates import NOW as WORDS_FOR_NOW
from app.layout.writing.dates import has_a_date, read_moment, read_time
from app.layout.writing.names import HERE
from app.layout.writing.reader import reader_of
from app.layout.writing.tokens import key_of, name_key, tokens_of
from app.layout.writing.wordings import COUNTER, NATURE, POST
from app.rules.register_list import FOG_SIGNALMEN, MAINTAINER
from app.rules.registers import LONGEST_VALUE, NOW, Register, one_line, stamp

INSTRUMENT_COUNTERS = {"ufsbi": ("CANCEL", "RESET"), "daido": ("S1", "S2")}
_HOLDERS = {"maintainer": MAINTAINER.template, "fog": FOG_SIGNALMEN.template}
_ANY_DAY = datetime(2000, 1, 1)  # a date in a register has its year, so today does not come into it


def clean_entry(register: Register, values: Mapping[str, str]) -> dict[str, str]:
    """Each value on one line and each time in one spelling. An empty value strikes a cell out."""
    cleaned = {}
    for name, value in values.items():
        column = register.column(name)
        if column.derived:
            raise BadInput("The register fills in the column “{column}” itself.", column=column.name)
        if len(value) > LONGEST_VALUE:
            raise BadInput(
                "The column “{column}” holds at most {limit} characters.",
                column=column.name,
                limit=LONGEST_VALUE,
            )
        text = one_line(value)
        cleaned[column.name] = _clean_time(text) if text and column.kind == "time" else text
    return cleaned


def _clean_time(text: str) -> str:
    """Gives "now", "HH:MM", "YYYY-MM-DD HH:MM", or nothing for a dash."""
    if squeezed(text) in WORDS_FOR_NOW:
        return NOW
    if has_a_date(text):
        if moment := read_moment(text, _ANY_DAY).one:
            return stamp(moment)
    elif (reading := read_time(text)).one is not None:
        return f"{reading.one:%H:%M}"
    elif reading.is_empty:
        return ""
    raise BadInput("“{text}” is not a time. Write it as 14:05 or as 31-12-2026 14:05.", text=text)


def subjects_in(register: Register, text: str, station: Station, likely: Collection[str] = ()) -> list[str]:
    """What an entry is about, by the station's own names. `likely` settles a doubt, and comes first."""
    named: list[list[str]] = []
    match register.subject:
        case "gear":
            named = gear_in(text, station)
        case "counter":
            named = [counters_in(text, station)]
        case "handle":
            named = [_handles_in(text, station)]
        case "given_to" if len(posts := POST.said_by(text)) == 1:
            named = [[_HOLDERS[each] for each in posts if each in _HOLDERS]]
    settled = ([name for name in each if name in likely] or each for each in named)
    subjects = dict.fromkeys(each[0] for each in settled if len(each) == 1)
    return sorted(subjects, key=lambda name: name not in likely)


def gear_in(text: str, station: Station) -> list[list[str]]:
    """For each piece of gear that it names, all that that may be."""
    yard = station.yard
    for name in (*yard.signals, *yard.points, *yard.tracks, *yard.neighbours, POWER):
        if name.casefold() == text.casefold():
            return [[name]]
    reading = reader_of(station).gear(text)
    named = [(each,) for each in reading.found] + [each.candidates for each in reading.doubts]
    gear = [[each.label for each in some if each.kind not in ("line", "crank")] for some in named]
    if not any(gear):  # a line alone is its track circuit; beside other gear it only says where that is
        lines = (each.name for each in reading.candidates if each.kind == "line")
        gear = [list(yard.lines[LineId(line)].tracks) for line in lines]
    return [each for each in gear if each] or (
        [[POWER]] if "supply" in NATURE.said_by(f"{text} failed") else []
    )


def counters_of(station: Station) -> list[str]:
    """The panel's, and each block instrument's."""
    neighbours = station.yard.neighbours.items()
    theirs = (
        f"{name}.{c}" for name, each in neighbours for c in INSTRUMENT_COUNTERS.get(each.instrument, ())
    )
    return [*station.counters, *theirs]


def counters_in(text: str, station: Station) -> list[str]:
    """All that it may be."""
    reader, tokens, said = reader_of(station), tokens_of(text), COUNTER.said_by(text)
    keys = {name_key(tokens[at : at + n]) for at in range(len(tokens)) for n in range(1, 7)}
    counters = counters_of(station)
    if by_name := [each for each in counters if key_of(each) in keys]:
        return by_name
    if neighbours := [each for each in reader.stations(text).candidates if each != HERE]:
        his = {each: each.partition(".")[2] for each in counters if each.partition(".")[0] in neighbours}
        return [each for each, own in his.items() if own in said or key_of(own) in keys] or list(his)
    tracks = [reset_button(name) for each in gear_in(text, station) for name in each]
    return [each for each in counters if each in tracks] or [
        each for each in counters if each in said or ("RESET" in said and is_reset(each, station))
    ]


def is_reset(counter: str, station: Station) -> bool:
    return counter in station.reset_buttons or counter.endswith(".RESET")


def _handles_in(text: str, station: Station) -> list[str]:
    """By its own name, or by the points that it works."""
    reader = reader_of(station)
    points = (station.yard.points[PointId(each.id)] for each in reader.points(text).candidates)
    return list(dict.fromkeys(reader.names(text, "crank").candidates or (p.crank for p in points if p.crank)))
