"""The shipped Hindi against the source. docs/developer/hindi.md says how to mend a failure here."""

import ast
import re

import pytest

from app.base.errors import Refused
from app.base.text import Name, say, set_language
from app.translations.collect import CATALOGUE, ROOT
from app.translations.linguist import gaps, read_catalogue
from app.translations.templates import CARRIERS, all_templates, parse, source_files

HINDI = {template: each.text for template, each in read_catalogue(ROOT / CATALOGUE).items() if each.finished}
GAP = re.compile(r"\{[^}]*\}")
DEVANAGARI = re.compile("[\u0900-\u097f]")


@pytest.fixture(scope="module")
def templates():
    return all_templates(ROOT)


def test_every_text_is_translated(templates):
    assert templates and sorted(templates - HINDI.keys()) == []


def test_no_translation_is_stale(templates):
    assert sorted(read_catalogue(ROOT / CATALOGUE).keys() - templates) == []


def test_the_gaps_are_the_same_in_both_languages():
    assert [english for english, hindi in HINDI.items() if gaps(english) != gaps(hindi)] == []


def test_no_sentence_is_left_in_english():
    wordy = [english for english in HINDI if re.search("[a-z] [a-z]", GAP.sub("-", english))]
    assert [english for english in wordy if not DEVANAGARI.search(HINDI[english])] == []


def test_codes_and_numbers_are_kept_as_they_are():
    """A wrong button or figure in the Hindi would teach a wrong habit."""
    code = re.compile(r"\b(?:[A-Z]*\d[\w:/]*|[A-Z]{3,})\b", re.ASCII)
    words = {"DOWN", "EMU", "PLATFORM"}
    assert [
        english
        for english, hindi in HINDI.items()
        if set(code.findall(english)) - words - set(code.findall(hindi))
    ] == []


@pytest.mark.parametrize(
    "other_spelling", ["सिग्नल", "क्लीयर", "ब्लाक", "काँट", "चाभी", "नंबर", "बन्द", "'आन'", "'आफ'", "प्वाइंट"]
)
def test_a_railway_word_has_one_spelling(other_spelling):
    assert [hindi for hindi in HINDI.values() if other_spelling in hindi] == []


def test_no_danda_can_be_read_as_a_digit():
    """On the screen, private number 18 and a danda look like 181."""
    after_a_figure = re.compile(r"(\d|\{(number|heard|train|signal|point|gate|gear|line|button|handle)\})।")
    assert [hindi for hindi in HINDI.values() if after_a_figure.search(hindi)] == []


def test_whatever_takes_a_template_is_known_to_the_collector():
    def place(function):
        names = [each.arg for each in function.args.posonlyargs if each.arg != "self"]
        return names.index("template") if "template" in names else None

    found = {"Text": 0}  # a dataclass, so it has no signature to read
    for node in (node for path in source_files(ROOT) for node in ast.walk(parse(path))):
        if isinstance(node, ast.FunctionDef) and node.name != "__init__":
            found[node.name] = found.get(node.name) if place(node) is None else place(node)
        elif isinstance(node, ast.ClassDef):
            inherited = [CARRIERS[name] for name in map(ast.unparse, node.bases) if name in CARRIERS]
            own = [place(each) for each in node.body if getattr(each, "name", "") == "__init__"]
            found[node.name] = next(iter(own + inherited), found.get(node.name))
    assert {name: index for name, index in found.items() if index is not None} == CARRIERS


def test_one_text_reads_in_either_language():
    expected = say("Expected from {station}", station=Name("Tikri", "टिकरी"))
    refusal = Refused("the Station Master's key is out")
    set_language("hi")
    assert str(expected).startswith("टिकरी से") and "स्टेशन मास्टर की चाबी" in str(refusal)
    set_language("en")
    assert str(expected) == "Expected from Tikri"
