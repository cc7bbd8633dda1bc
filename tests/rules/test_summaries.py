import re
from pathlib import Path

import app
from app.rules.summaries import BOOKS, SUMMARIES, search, summarised_as

CITATION = re.compile(r'"((?:SWR|GR|SR) \d+(?:\.\d+)*(?:\(\w+\))*)')


def test_every_rule_that_is_cited_has_a_summary():
    files = [each for each in Path(app.__file__).parent.rglob("*") if each.suffix in (".py", ".toml")]
    texts = (each.read_text(encoding="utf-8") for each in files if each.name != "summaries.py")
    cited = {rule for text in texts for rule in CITATION.findall(text)}
    assert {"SWR 6.2", "SR 9.12(ii)"} <= cited
    assert sorted(rule for rule in cited if summarised_as(rule) is None) == []


def test_a_summary_is_one_or_two_sentences_from_a_known_book():
    for rule, summary in SUMMARIES.items():
        assert rule.split()[0] in BOOKS
        assert 1 <= len(re.findall(r"\.(?: |$)", str(summary.text))) <= 2, rule


def test_a_clause_falls_back_on_its_rule_but_a_paragraph_does_not():
    assert summarised_as("GR 9.01(3)(b)") == "GR 9.01(3)"
    assert summarised_as("SWR 6.7") is None


def test_search_needs_every_word():
    assert search("CRANK handle") == ["SWR 6.8.2"]
    assert search("crank bell") == []
