import pytest

from forms.catalogue import find_form
from forms.rows import captioned, written_rows


def table(name, values, least=None):
    form = find_form(name)
    section = next(each for each in form.sections if each.fields[0].name == "signal")
    return section, written_rows(section, dict.fromkeys(form.fields, "") | values, least)


@pytest.mark.parametrize(
    ("values", "cells"),
    [
        ({"signal": "U1, U2,U3"}, ["U1", "U2", "U3", ""]),
        ({"signal": "U1 U2"}, ["U1", "U2", "", ""]),
        ({"signal": "SH 18, Up home"}, ["SH 18", "Up home", "", ""]),
        ({"signal": "U1, U2, U3, U4, U5"}, ["U1", "U2", "U3", "U4, U5"]),
        ({"signal": "U1, U2, U3", "signal3": "U9"}, ["U1", "U2, U3", "U9", ""]),
        ({"signal": "U1, U2", "gates2": "41"}, ["U1, U2", "", "", ""]),
    ],
)
def test_a_list_of_signals_spreads_only_over_empty_rows(values, cells):
    assert [row["signal"] for row in table("T/B 912", values)[1]] == cells


@pytest.mark.parametrize(("values", "count"), [({}, 2), ({"signal": "S1, S2, S3"}, 3), ({"gates4": "41"}, 4)])
def test_only_empty_rows_are_left_off(values, count):
    assert len(table("T/B 912", values, least=2)[1]) == count


def ticket(values):
    section, rows = table("T/C 1425", values)
    return [(name and name.en, row["signal"]) for name, row in captioned(rows, section.fields[1].suggestions)]


@pytest.mark.parametrize(
    "words", [("Up starter, line 1", "Up advanced starter"), ("अप प्रस्थान", "अप अग्रिम प्रस्थान")]
)
def test_a_ticket_puts_each_signal_on_the_row_of_its_kind(words):
    values = {"signal": "S6", "description": words[0], "signal2": "S2", "description2": words[1]}
    assert ticket(values) == [
        ("Starter", "S6"),
        ("Intermediate starter", ""),
        ("Advanced starter", "S2"),
        ("IBS", ""),
    ]


@pytest.mark.parametrize("second", ["", "Shunt", "Starter"])
def test_a_ticket_does_not_guess_the_kind_of_a_signal(second):
    values = {"signal": "S6", "description": "Starter", "signal2": "S2", "description2": second}
    assert ticket(values) == [(None, "S6"), (None, "S2"), (None, ""), (None, "")]
