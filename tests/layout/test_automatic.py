"""Automatic territory that could not work is refused, with its file, line and cause."""

import re

import pytest

from app.base.errors import BadInput
from app.layout.laying import place
from app.layout.reader import load_station
from app.rules.book import BOOKS
from tests.layout.sketches import KATRA, NILGAON, TARAKUND, changed, read


def edited(text, **edits):
    """Each edit names the gear whose line it changes: a pattern and what replaces it, or None to drop it."""
    for name, edit in edits.items():
        (line,) = re.findall(rf"^{name.lstrip('_')} = .*", text, re.MULTILINE)
        new = re.sub(*edit, line, count=1) if edit else ""
        assert new != line
        text = changed(text, (f"\n{line}", f"\n{new}"))
    return text


def kind(new):
    return r'kind = "\w+"', f'kind = "{new}"'


def more(keys):
    return " }", f", {keys} }}"


def at(signal):
    return place(read(NILGAON).yard.signals[signal].at)


KING = '\n[knobs]\nK = { kind = "king", signal = "S12" }\n'
CONDITION = '\n[[conditions]]\nroute = "S1-L2"\nreason = "x"\n'

# The layout, how the line at fault begins, and the cause.
BROKEN = [
    (edited(NILGAON, aspects=("4", "2")), "aspects", "one of 3, 4"),
    (edited(NILGAON, rules=("scr", "wr")), "rules", "one of ner, scr"),
    (edited(NILGAON, rules=("scr", "missing.toml")), "rules", "beside the layout"),
    (
        edited(NILGAON, kesarwadi=("automatic", "daido")),
        "kesarwadi",
        "under lock_and_block or automatic, is two",
    ),
    (edited(TARAKUND, belsara=("automatic", "daido")), "BS7", "does not stand in an automatic section"),
    (edited(NILGAON, S3=kind("automatic")), "S3", "does not stand in an automatic section"),
    (edited(KATRA, tikri=(r'block = "\w+"', 'block = "automatic"')), "17", "drawn whole"),
    (edited(NILGAON, KS7=None), "kesarwadi", "from one of the kind neighbour to our home"),
    (edited(NILGAON, MS1=None), "motigarh", "from our advanced starter to one of the kind neighbour"),
    (edited(NILGAON, U2=kind("neighbour")), "U2 ", "must be automatic or modified"),
    (edited(NILGAON, U2=('"up"', '"down"')), "U2 ", "no train between the two stations would meet U2"),
    (edited(NILGAON, U2=more("fixed = true")), "U2 ", "only a signal worked from the panel"),
    (edited(NILGAON, U2=more('calling_on = "C9"')), "U2 ", "needs a home or starter"),
    (edited(NILGAON, U4=kind("modified")), "U4 ", "only one signal each way"),
    (edited(NILGAON, FU=None), "U3 ", "U3 needs a fog knob"),
    (edited(NILGAON, FU=("U3", "U2")), "FU", "of the kind modified"),
    (edited(NILGAON, FU=("U3", "U13")), "FU", "controlled by the station ahead"),
    (edited(NILGAON, KU=("S1", "S3")), "KU", "of the kind home"),
    (edited(NILGAON, KD=("S2", "S1")), "KD", "S1 already has the knob KU"),
    (edited(NILGAON, S3=more("fixed = true")), "KU", "with every point normal"),
    (NILGAON + CONDITION + 'points = { 12 = "R" }', "KU", "with every point normal"),
    (NILGAON + CONDITION + 'conflicts = ["S7-MGB"]', "KU", "S1-L2 and S7-MGB conflict"),
    (KATRA + KING, "K =", "automatic double line on both sides"),
    (
        edited(TARAKUND, FU=("^", 'K = { kind = "king", signal = "S1" }\n')),
        "K =",
        "double line on both sides",
    ),
    (edited(NILGAON, _47=kind("motor")), "47", "must be key_locked"),
    (edited(NILGAON, MS1A=("120", "100")), "MS1 ", "100 m long; it must be at least 120 m"),
    (edited(TARAKUND, D0T=("180", "120")), "DS1", "at least 180 m"),
    (edited(NILGAON, _13AT=(r"length = \d+", "length = 90")), "S3", "90 m long; it must be at least 120 m"),
    (
        edited(NILGAON, _41=('also = "[^"]+"', f'also = "{at("D12")}"')),
        "41",
        "other line of the same section",
    ),
    (
        edited(NILGAON, _41=('also = "[^"]+"', f'also = "{at("U11")}"')),
        "41",
        "other line of the same section",
    ),
    (changed(KATRA, ("km = 24.05", 'km = 24.05, also = "9,5"')), "18", "only a gate in an automatic section"),
]


@pytest.mark.parametrize(("text", "begins", "cause"), BROKEN, ids=[each[2] for each in BROKEN])
def test_a_broken_automatic_layout_gives_its_file_line_and_cause(text, begins, cause):
    with pytest.raises(BadInput) as raised:
        read(text)
    error = raised.value
    assert cause in str(error)
    assert str(error).startswith(f"yard.toml, line {error.line}: ")
    assert text.split("\n")[error.line - 1].startswith(begins)


def test_a_rule_book_may_lie_beside_the_layout(tmp_path):
    (tmp_path / "zone.toml").write_bytes((BOOKS / "ner.toml").read_bytes())
    (tmp_path / "layout.toml").write_text(edited(NILGAON, rules=("scr", "zone.toml")), encoding="utf-8")
    assert load_station(str(tmp_path)).book == read(TARAKUND).book != read(NILGAON).book
