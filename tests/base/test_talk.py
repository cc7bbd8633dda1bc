import ast
from pathlib import Path

import pytest

from app.base.talk.parties import AtGate, AtStation, OnTrain, Staff
from app.base.talk.topics import Topic

APP = Path(__file__).parents[2] / "app"
# Where a party and a topic stand among each one's fields.
PLACES = {"Spoken": (0, 3), "Call": (0, 1)}


def spelt_out(source):
    """mypy lets a string in a pattern pass, and such a case is never taken."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.MatchClass) and (name := ast.unparse(node.cls).split(".")[-1]) in PLACES:
            named = dict(zip(node.kwd_attrs, node.kwd_patterns, strict=True))
            patterns = [each for n, each in enumerate(node.patterns) if n in PLACES[name]]
            for pattern in (*patterns, *(named[key] for key in ("party", "topic") if key in named)):
                for each in pattern.patterns if isinstance(pattern, ast.MatchOr) else [pattern]:
                    if isinstance(each, ast.MatchValue) and isinstance(each.value, ast.Constant):
                        yield each.value.value


def test_no_pattern_spells_a_party_or_a_topic_out():
    mistake = "match e:\n case Spoken('control', True, _, Topic.ASK | 'next'): pass"
    assert list(spelt_out(mistake)) == ["control", "next"]
    found = {path.name: list(spelt_out(path.read_text(encoding="utf-8"))) for path in APP.rglob("*.py")}
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.parametrize(
    ("value", "spelling"),
    [
        (Staff.CONTROL, "control"),
        (AtStation("tikri"), "tikri"),
        (AtGate("22"), "gate 22"),
        (OnTrain("04217"), "pilot 04217"),
        (Topic.GIVE_LINE_CLEAR, "give-line-clear"),
        (Topic.REMARK, ""),
    ],
)
def test_scripts_and_stored_events_keep_their_spelling(value, spelling):
    assert str(value) == spelling


def test_no_two_topics_share_a_word():
    assert len(Topic.__members__) == len(Topic)
