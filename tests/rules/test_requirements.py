"""Expected rules come from the rule texts: Katra's working rules, and chapter IX of each zone."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest

import app
from app.base.errors import BadInput
from app.layout.reader import find_layout, load_station, parse_station
from app.rules.book import BOOKS, shipped_book
from app.rules.requirements import automatic_block, line_clear, roads
from app.rules.requirements.catalogue import all_requirements, by_procedure
from app.rules.requirements.citing import cite
from app.rules.requirements.requirement import ABSOLUTE, AUTOMATIC_DOUBLE, AUTOMATIC_SINGLE
from app.rules.summaries import summarised_as

APP = Path(app.__file__).parent
RULE_NUMBER = re.compile(r"\b(?:SWR|GR|SR|G&SR|BWM)\s*-?\d|^(?:SWR|BWM)$")
KATRA = find_layout("katra").read_text(encoding="utf-8")
REQUIREMENTS = all_requirements()
HOME, STARTER = REQUIREMENTS["failed-home-authority"], REQUIREMENTS["failed-starter-authority"]


@cache
def code_in(package):
    files = sorted((APP / package).rglob("*.py"))
    return [(path, node) for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]


@pytest.mark.parametrize("package", ["training", "railway", "ui"])
def test_no_rule_number_is_typed_outside_the_catalogue(package):
    docstrings = {node.value for _, node in code_in(package) if isinstance(node, ast.Expr)}
    strings = ((path, node) for path, node in code_in(package) if isinstance(node, ast.Constant))
    typed = [
        f"{path.name}:{node.lineno}"
        for path, node in strings
        if node not in docstrings and RULE_NUMBER.search(str(node.value))
    ]
    assert typed == []


def test_every_requirement_is_used():
    named = {
        node.id if isinstance(node, ast.Name) else node.attr
        for path, node in (*code_in("training"), *code_in("rules"))
        if isinstance(node, ast.Name | ast.Attribute)
        and (path.parent.name != "requirements" or path.name == "cases.py")
    }
    assert [name for declared in by_procedure().values() for name in declared if name not in named] == []


def test_every_step_of_the_model_has_its_requirement():
    calls = [
        (path, node)
        for path, node in code_in("training")
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Advice"
    ]
    bare = [
        f"{path.name}:{node.lineno}"
        for path, node in calls
        if len(node.args) == 2 and all(each.arg != "requirement" for each in node.keywords)
    ]
    assert calls and bare == []


def test_each_has_its_own_id_and_one_sentence():
    declared = [item for each in by_procedure().values() for item in each.items()]
    assert len(declared) == len(REQUIREMENTS)
    for name, each in declared:
        assert each.id == name.lower().replace("_", "-")
        assert len(re.findall(r"\.(?: |$)", each.why.template)) == 1 and not each.why.values, name


@pytest.mark.parametrize(
    ("station", "requirement", "under", "rule"),
    [
        ("katra", "block-relief-authority", None, "SWR 9(क)(ii)"),
        ("katra", "seen-clear-before-calling-on", None, "SWR 9(ग)"),
        ("katra", "maintainer-told", None, "SWR 9(घ)"),
        ("katra", "reset-only-when-clear", None, "SWR 6.8.5"),
        ("katra", "gate-closed-for-train", None, "SWR 2.6"),
        ("katra", "points-clamped", HOME, "GR 3.69"),
        ("katra", "points-clamped", STARTER, "GR 3.70"),
        ("katra", "failed-home-authority", None, "GR 3.69"),
        ("jarati", "block-relief-authority", None, "GR 6.02"),
        ("jarati", "section-free-for-line-clear", None, "GR 8.03"),
        ("jarati", "seen-clear-before-calling-on", None, "SWR"),
        ("tarakund", "points-clamped", HOME, "SR 9.06(1)"),
        ("tarakund", "failed-home-authority", None, "SR 9.06(2)"),
        ("tarakund", "maintainer-told", None, "SR 9.06(4)"),
        ("tarakund", "points-clamped", STARTER, "SR 9.06(5)"),
        ("tarakund", "automatic-signal-reported", None, "SR 9.12(iii)"),
        ("tarakund", "permitted-only-when-clear", None, "GR 9.07"),
        ("tarakund", "fast-running-reported", None, "SR 9.07(v)"),
        ("nilgaon", "permitted-only-when-clear", None, "GR 9.01(4)"),
        ("nilgaon", "points-clamped", HOME, "GR 3.69"),
        ("nilgaon", "failed-starter-authority", None, "SR 9.14.6"),
        ("nilgaon", "main-line-kept-automatic", None, "SR 9.14.3"),
    ],
)
def test_a_station_cites_the_rule_that_states_the_duty(station, requirement, under, rule):
    wanted = REQUIREMENTS[requirement]
    assert load_station(station).cite(wanted.under(under) if under else wanted).rule == rule


def all_citations(station):
    ways = [way for each in REQUIREMENTS.values() for way in (each, each.under(HOME), each.under(STARTER))]
    return {station.cite(each) for each in ways}


@pytest.mark.parametrize(
    ("station", "foreign"),
    [
        ("jarati", r"SWR \d"),
        ("tarakund", r"SWR \d|GR 9\.0[12]|SR 9\.02|SR 9\.1\d\.\d"),
        ("nilgaon", r"SWR \d|[GS]R 9\.0[678]|SR 9\.12\("),
    ],
)
def test_no_station_cites_another_stations_zones_or_lines_rule(station, foreign):
    cited = all_citations(load_station(station))
    assert [each.rule for each in cited if re.search(foreign, each.rule)] == []
    assert [each.rule for each in cited if summarised_as(each.page) is None] == []


def test_at_a_station_with_two_kinds_of_line_the_line_decides():
    book, needed = shipped_book("ner"), line_clear.LINE_CLEAR_FOR_EACH_TRAIN
    assert cite(needed, book, {}, AUTOMATIC_SINGLE).rule == "GR 9.03"
    assert cite(needed, book, {}, ABSOLUTE).rule == "GR 8.01"
    marker = automatic_block.MARKER_OUT_IN_FOG
    assert cite(marker, book, {}, ABSOLUTE | AUTOMATIC_DOUBLE).rule == "GR 9.01(3)"


def test_a_copy_of_katra_from_before_the_table_cites_no_paragraph():
    old = load_station(str(Path(__file__).parents[1] / "fixtures/0.1.0/station"))
    assert {each.rule for each in all_citations(old) if each.subject} == {"SWR"}


def test_a_users_rule_book_cites_its_own_cases_and_no_zones_rules(tmp_path):
    book = (BOOKS / "ner.toml").read_text(encoding="utf-8").replace('zone = "ner"\n', "")
    (tmp_path / "ours.toml").write_text(book.replace("SR 9.06(2)", "SR 77"), encoding="utf-8")
    text = find_layout("tarakund").read_text(encoding="utf-8")
    text = re.sub(r"(?m)^rules = .*\n", "", text).replace("[station]", '[station]\nrules = "ours.toml"')
    station = parse_station(text, tmp_path / "layout.toml")
    assert station.cite(HOME).rule == "SR 77"
    assert station.cite(roads.POINTS_CLAMPED.under(HOME)).rule == "GR 3.69"


@pytest.mark.parametrize("written", ['"5.10(b)"', '" swr 5.10(b) "'])
def test_a_station_gives_its_own_numbers(written):
    station = parse_station(KATRA.replace('line-clear = "6.2"', f"line-clear = {written}"), Path("x.toml"))
    assert station.cite(line_clear.CONTROL_BEFORE_GIVING).rule == "SWR 5.10(b)"


@pytest.mark.parametrize(
    ("line", "cause"),
    [("line-clear = 6.10", "in quotes"), ('line-clear = ""', "in quotes"), ('lineclear = "6"', "one of")],
)
def test_a_bad_paragraph_is_refused_with_its_line(line, cause):
    text = KATRA.replace('line-clear = "6.2"', line)
    with pytest.raises(BadInput, match=cause) as error:
        parse_station(text, Path("x.toml"))
    assert error.value.line == text.splitlines().index(line) + 1
