import re
from typing import get_args

from app.office.old_citations import SUBJECT_OF
from app.rules.book import shipped_book, shipped_books
from app.rules.requirements.catalogue import all_requirements
from app.rules.requirements.requirement import Printed
from app.rules.subjects import Subject
from app.rules.summaries import BOOKS, SUMMARIES, numbers, search, summarised_as


def test_every_rule_that_can_be_cited_has_a_summary():
    sources = (each for requirement in all_requirements().values() for each in requirement.sources)
    pages = {each.number for each in sources if isinstance(each, Printed)}
    pages |= {case.rule for name in shipped_books() for _, case in shipped_book(name).cases}
    pages |= {*get_args(Subject), *SUBJECT_OF.values()}
    assert {"GR 3.70", "SR 9.12(ii)", "line-clear"} <= pages
    assert sorted(page for page in pages if summarised_as(page) is None) == []


def test_a_summary_is_one_or_two_sentences_from_a_known_book():
    for page, number in numbers({}).items():
        assert number.split()[0] in BOOKS
        assert 1 <= len(re.findall(r"\.(?: |$)", str(SUMMARIES[page].text))) <= 2, page


def test_a_clause_falls_back_on_its_rule_but_a_paragraph_does_not():
    assert summarised_as("GR 9.01(3)(b)") == "GR 9.01(3)"
    assert summarised_as("SWR 6.7") is None


def test_search_needs_every_word_and_knows_only_this_stations_numbers():
    assert search("CRANK motor", {}) == ["point-failure"]
    assert search("crank bell", {}) == []
    assert search("6.8.2", {}) == []
    assert search("6.8.2", {"point-failure": "6.8.2"}) == ["point-failure"]
