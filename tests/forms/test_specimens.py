"""What South Central Railway's printed forms have, beyond their clauses."""

import re

import pytest

from forms.catalogue import all_forms, find_form
from forms.markup import foil_html

STROKE = "———"


def printed(name, **values):
    return " ".join(foil_html(find_form(name), values, 0).split())


def struck(html):
    return " ".join(re.findall("<s>(.*?)</s>", html))


@pytest.mark.parametrize("name", ["T/369(3b)", "T/510", "T/B 602", "T/B 912", "T/C 912", "T/D 912"])
def test_the_other_kinds_of_train_are_struck_out(name):
    assert "TC" in printed(name) and "TC" not in struck(printed(name))
    gone = struck(printed(name, train_kind="Tower wagon"))
    assert all(kind in gone for kind in ("Train", "Engine", "Unit", "TM")) and "TC" not in gone


@pytest.mark.parametrize(
    "form", [each for each in all_forms() if "stamp" in each.fields], ids=lambda f: f.name
)
def test_the_stamp_names_the_station_once_it_is_put_on(form):
    assert "KATRA" in printed(form.name, station="Katra", stamp="yes")
    assert "KATRA" not in printed(form.name, station="Katra", station_master="Verma")


@pytest.mark.parametrize("name", ["T/C 912", "T/C 1425", "T/D 1425"])
def test_the_signature_has_its_own_date_and_time(name):
    foot = printed(name, signed_date="2026-03-26", signed_time="0002").partition("signature and stamp")[2]
    assert "26-03-2026" in foot and "00:02" in foot


def test_t_d_912_names_the_line_in_both_of_its_first_train_clauses():
    assert len(re.findall(r"over the \S* class=\"filled\">Down<", printed("T/D 912", section_line="dn"))) == 2


@pytest.mark.parametrize(("name", "cells"), [("T/369(3b)", 3 * 4), ("T/D 912", 9 * 3), ("T/C 1425", 3 * 3)])
def test_unused_rows_are_struck_out_but_not_on_a_blank_form(name, cells):
    assert STROKE not in printed(name)
    assert printed(name, signal="S6", description="Starter").count(STROKE) == cells


def test_an_empty_table_is_struck_out_when_the_form_is_signed():
    assert printed("T/C 912", station_master="Verma").count(STROKE) == 2 * 4


def test_only_t_a_912_is_marked_as_the_older_procedure():
    assert [each.name for each in all_forms() if "before August 2024" in printed(each.name)] == ["T/A 912"]
