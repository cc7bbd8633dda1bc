import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from forms.catalogue import find_form
from forms.errors import FormError


def test_a_blank_form_has_only_its_default(form):
    assert form.clean({}) == {"automatic": "no"}
    assert form.clean(dict.fromkeys(form.fields, "  ")) == {"automatic": "no"}


@pytest.mark.parametrize(
    ("name", "written", "field", "value"),
    [
        ("Train No", " 04217 ", "train", "04217"),
        ("TRAIN-NUMBER", "०४२१७", "train", "04217"),
        ("signal_no", "S6", "signal", "S6"),
        ("signal 1", "S6", "signal", "S6"),
        ("Signal No 2", "S2", "signal2", "S2"),
        ("gate4", "२२", "gates4", "22"),
        ("SM", "On\nduty\0", "station_master", "On duty"),
        ("date", "2026-03-05", "date", "2026-03-05"),
        ("date", "05-03-2026", "date", "2026-03-05"),
        ("date", "5/3/2026", "date", "2026-03-05"),
        ("date", "०५.०३.२०२६", "date", "2026-03-05"),
        ("date", "29-02-2028", "date", "2028-02-29"),
        ("time", "6:05", "time", "06:05"),
        ("time", "0605", "time", "06:05"),
        ("received", "२३.५९", "received", "23:59"),
        ("direction", "UP", "direction", "up"),
        ("direction", "Dn", "direction", "down"),
        ("direction", "डाउन", "direction", "down"),
        ("movement", "Dispatch", "movement", "despatch"),
        ("automatic", "हाँ", "automatic", "yes"),
    ],
)
def test_names_and_values_come_to_one_spelling(form, name, written, field, value):
    assert form.clean({name: written}) == {"automatic": "no", field: value}


@pytest.mark.parametrize(
    ("field", "written"),
    [
        ("date", "29-02-2026"),
        ("date", "03/25/2026"),
        ("date", "05-03-26"),
        ("time", "24:00"),
        ("time", "12:60"),
        ("time", "6:05 PM"),
        ("received", "soon"),
        ("direction", "{left}"),
        ("movement", "shunt"),
        ("automatic", "perhaps"),
    ],
)
def test_an_impossible_value_is_refused_by_name_but_can_be_previewed(form, field, written):
    with pytest.raises(FormError) as refusal:
        form.clean({field: written})
    assert str(refusal.value).startswith(f"{field}: '{written}' is not")
    assert form.as_written({field: written}) == {field: written}


def test_an_unknown_field_is_refused_with_the_real_ones(form):
    with pytest.raises(FormError, match=r"no field 'signal5'.* train, .* signal4, ") as refusal:
        form.clean({"signal5": "S6"})
    assert "{field}" in refusal.value.template
    assert refusal.value.values["field"] == "signal5"


@pytest.mark.parametrize(
    ("name", "movement"), [("reception_line", "reception"), ("Departure Line", "despatch")]
)
def test_a_line_can_bring_its_movement(form, name, movement):
    assert form.clean({name: "3"}) == {"line": "3", "movement": movement, "automatic": "no"}
    assert form.clean({name: ""}) == {"automatic": "no"}


@pytest.mark.parametrize(
    "values", [{"train": "1", "train_no": "2"}, {"reception_line": "1", "movement": "despatch"}]
)
def test_two_values_for_one_field_are_refused(form, values):
    with pytest.raises(FormError, match="given twice"):
        form.clean(values)


@pytest.mark.parametrize(
    ("values", "signals"),
    [
        ({}, []),
        ({"signal": "S6, S2"}, ["S6", "S2"]),
        ({"signal": "S6/S2, A12/3, 5A 7"}, ["S6", "S2", "A12/3", "5A", "7"]),
        ({"signal": "S6 S2."}, ["S6", "S2"]),
        ({"signal": "s-6 and sh 18 / S२"}, ["S6", "SH18", "S2"]),
        ({"signal3": "S2", "signal": "S6", "signal4": "s6", "signal2": "-"}, ["S6", "S2"]),
        ({"signal": "S12", "description": "not S1", "points": "24"}, ["S12"]),
    ],
)
def test_the_signals_named(form, values, signals):
    assert form.signals(values) == signals


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.sampled_from(list(find_form("T/369(3b)").fields)), st.text() | st.text("0123456789०१-:./ ²"))
def test_any_text_is_refused_or_cleaned_for_good(field, text):
    form = find_form("T/369(3b)")
    try:
        cleaned = form.clean({field: text})
    except FormError as refusal:
        assert field in str(refusal)
    else:
        assert form.clean(cleaned) == cleaned
