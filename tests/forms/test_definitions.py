"""What each shipped form prints."""

import re
from html import unescape

import pytest
from PySide6.QtCore import QRectF

from forms.catalogue import all_forms, find_form
from forms.errors import FormError
from forms.markup import foil_html
from forms.render import form_image, form_pdf
from tests.forms.reading import ink_of, is_struck, pages

every_form = pytest.mark.parametrize("shipped", all_forms(), ids=lambda form: form.name)


def plain(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html.replace("</td>", " "))).split())


def standing(name, foil=0, **values):
    """The words of a foil that are not struck out."""
    form = find_form(name)
    return plain(re.sub(r"<s>.*?</s>", "", foil_html(form, form.clean(values), foil), flags=re.DOTALL))


def written_in(form):
    """A different mark for each blank that takes any text."""
    free = (
        name for name, blank in form.fields.items() if blank.kind not in ("choice", "date", "time", "speed")
    )
    return {name: f"Q{number}Q" for number, name in enumerate(free)}


@pytest.mark.parametrize(
    ("name", "colour", "foils"),
    [
        ("T/351", "black", 3),
        ("T/369(1)", "blue", 2),
        ("T/409", "green", 4),
        ("T/A 409", "green", 4),
        ("T/509", "blue", 2),
        ("T/510", "blue", 2),
        ("T/511", "blue", 2),
        ("T/806", "blue", 3),
        ("T/1410", "black", 1),
        ("T/A 602", "red", 3),
        ("T/B 602", "red", 3),
        ("T/A 912", "blue", 2),
        ("T/B 912", "red", 3),
        ("T/C 912", "red", 3),
        ("T/D 912", "red", 3),
        ("T/A 1425", "black", 1),
        ("T/B 1425", "black", 1),
        ("T/C 1425", "blue", 2),
        ("T/D 1425", "blue", 2),
    ],
)
def test_colour_and_foils(qapp, tmp_path, name, colour, foils):
    form_pdf(find_form(name), {}, tmp_path / "form.pdf")
    ink = ink_of(tmp_path / "form.pdf", "TRAINING COPY:")
    strong = [each for each in ("red", "green", "blue") if getattr(ink, each)() > 95]
    assert (strong or ["black"], len(pages(tmp_path / "form.pdf"))) == ([colour], foils)


@every_form
def test_every_entry_is_printed_and_stays_text(shipped):
    values = {name: f"<i>{mark}{{{{x}}}}<br>" for name, mark in written_in(shipped).items()}
    printed = plain(foil_html(shipped, values, 0))
    lost = {name for name, text in values.items() if text not in printed}
    assert lost == ({"loco_pilot"} if shipped.kept_at_station or shipped.concerns == "guard" else set())


@every_form
def test_a_full_form_is_on_its_page_in_type_that_can_be_read(qapp, tmp_path, shipped):
    form_pdf(shipped, written_in(shipped), tmp_path / "form.pdf")
    for page in pages(tmp_path / "form.pdf"):
        assert QRectF(25, 25, 545, 792).contains(page.written)
        # A line of 7 point type is 9.5 points high.
        assert min(box.height() for word, box in page.words if word.isascii()) >= 9.5


@every_form
def test_natural_names_reach_the_fields_that_a_form_has(shipped):
    guesses = {
        "from": ["station"],
        "to": ["to_station", "other_station"],
        "pn": ["private_number"],
        "signals": ["signal"],
        "km": ["obstruction_km", "km"],
        "speed": ["speed", "points_speed"],
        "line no": ["line"],
        "train no": ["train"],
    }
    for guess, fields in guesses.items():
        if field := next((each for each in fields if each in shipped.fields), None):
            assert shipped.as_written({guess: "37"}) == {field: "37"}
            assert "37" in standing(shipped.name, **{guess: "37"})


@pytest.mark.parametrize(
    ("name", "values", "stands", "gone"),
    [
        ("T/D 912", {"first_train": "yes"}, "25 km/h in clear view, or 10 km/h in poor", "sectional speed"),
        ("T/D 912", {"first_train": "no"}, "sectional speed", "25 km/h"),
        ("T/D 912", {"first_train": "no", "later_speed": "25"}, "Keep within 25 km/h", "sectional speed"),
        ("T/D 912", {"poor_view_speed": "25"}, "Do not exceed 25 km/h.", "poor view"),
        ("T/D 912", {"points_speed": "8"}, "facing points, do not exceed 8 km/h", "15 km/h"),
        ("T/B 912", {}, "15 km/h in clear view, or 10 km/h in poor view", "facing points"),
        ("T/B 912", {"speed": "25 kmph"}, "facing points: 15 km/h", "kmph"),
        ("T/B 912", {"speed": "8"}, "Do not exceed 8 km/h.", "10 km/h"),
        ("T/B 912", {"direction": "down"}, "Down line", "Up"),
        ("T/B 602", {}, "15 km/h in clear view, or 10 km/h at night", "25 km/h"),
        ("T/C 912", {"stop_km": "215.2"}, "km 215.2 (the obstruction or brake van)", "Wrong line"),
        ("T/C 912", {"relief_line": "wrong", "stop_km": "9"}, "km 9 (the obstruction or train", "Right line"),
        ("T/A 602", {}, "15 km/h in clear view, or 10 km/h at night", "GR 9.02"),
        ("T/369(1)", {"reception_line": "3"}, "line No. 3 (in words three )", "Leave from"),
        ("T/369(3b)", {"speed": "8"}, "no more than 8 km/h", "15 km/h"),
        ("T/509", {}, "at least 45 metres short", "Leave from"),
        ("T/510", {"line": "3"}, "set, clamped and locked", "shunt signal"),
        ("T/510", {"line": "3", "shunt_signal": "SH18"}, "shunt signal SH18", "set, clamped and locked"),
        ("T/510", {"line": "3", "obstructed": "yes"}, "45 metres", "Pass signal"),
        ("T/510", {"signal": "12"}, "in words twelve", "45 metres"),
        ("T/511", {"line": "4"}, "not an authority to enter the block section", "LC gate"),
        ("T/806", {}, "Keep out of the block section", "you may enter"),
        ("T/806", {"block": "back"}, "blocked back", "Keep out"),
        ("T/806", {"block": "Block forward"}, "blocked forward", "blocked back"),
        ("T/A 912", {}, "proceed hand signal", "km/h"),
        ("T/C 1425", {"obtained_by": "message"}, "on T/A 1425", "block instrument"),
        ("T/C 1425", {"obtained_by": "instrument"}, "block instrument", "Private No."),
        ("T/C 1425", {}, "UP direction", "DOWN"),
        ("T/D 1425", {}, "DOWN direction", "UP"),
        ("T/A 1425", {"train": "04217"}, "Private No. received", "non-interlocked"),
        ("T/B 1425", {"train": "04217", "gate": "22"}, "non-interlocked", "Private No. received"),
    ],
)
def test_the_clause_that_applies_stands_alone(name, values, stands, gone):
    assert stands in standing(name, **values)
    assert gone not in standing(name, **values)


def test_a_struck_box_is_struck_on_paper(qapp, tmp_path):
    form_pdf(find_form("T/C 912"), {}, tmp_path / "form.pdf")
    assert is_struck(tmp_path / "form.pdf", "Wrong line:")
    assert is_struck(tmp_path / "form.pdf", "You will be piloted")
    assert not is_struck(tmp_path / "form.pdf", "Right line:")


@pytest.mark.parametrize("name", [form.name for form in all_forms() if "private_number" in form.fields])
def test_a_private_number_is_also_in_words(name):
    assert "forty-seven" in standing(name, pn="47")
    assert "सैंतालीस" in standing(name, pn="47")


@pytest.mark.parametrize("name", ["T/A 912", "T/D 912"])
def test_ten_signals_in_one_cell_each_get_their_own(name):
    form, signals = find_form(name), [f"U{number}" for number in range(1, 11)]
    values = {"signals": ", ".join(signals)}
    assert form.signals(values) == signals
    assert re.findall(r'"filled">(U\d+)<', foil_html(form, values, 0)) == signals


def test_a_caution_order_counts_its_entries():
    text = standing("T/409", km="12/3", speed="30 km/h", speed4="Stop dead")
    assert "Entries in all 2" in text
    assert "12/3 30" in text
    assert "पूरी तरह रुकें / Stop dead" in text


def test_each_notice_of_t_351_has_its_own_foil_and_the_record_has_both():
    foils = [standing("T/351", foil) for foil in range(3)]
    held = [("Work starts only" in text, "was reconnected" in text) for text in foils]
    assert held == [(True, True), (True, False), (False, True)]


def test_a_reconnection_is_not_signed_before_it_is_made():
    assert "SM Katra" not in standing("T/351", 2, sm="SM Katra")
    assert "SM Katra" in standing("T/351", 2, sm="SM Katra", reconnected_at="07:00")


def test_t_351_authorises_no_signal():
    assert find_form("T/351").signals({"signal": "S6"}) == []


def test_t_a_912_takes_no_speed():
    with pytest.raises(FormError, match="no field 'speed'"):
        find_form("T/A 912").clean({"speed": "25"})
    assert find_form("T/A 912").known({"speed": "25", "PN": "47"}) == {"PN": "47"}


@pytest.mark.parametrize(
    ("name", "last", "left", "reached"),
    [
        ("T/A 1425", "up", "Katra", "Tikri"),
        ("T/A 1425", "down", "Tikri", "Katra"),
        ("T/B 1425", "up", "Tikri", "Katra"),
        ("T/B 1425", "down", "Katra", "Tikri"),
        ("T/B 1425", "", "___", "___"),
    ],
)
def test_the_last_trains_stations_follow_from_its_direction(name, last, left, reached):
    text = standing(name, station="Katra", to="Tikri", direction="up", last_direction=last)
    assert f"left {left}" in text
    assert f"reached {reached}" in text


@pytest.mark.parametrize(("name", "head_first"), [("T/C 1425", True), ("T/D 1425", False)])
def test_a_tickets_arrow_points_its_way(qapp, name, head_first):
    image = form_image(find_form(name), {})
    widths = [sum(image.pixelColor(x, y).lightness() < 150 for x in range(50, 110)) for y in range(73, 146)]
    assert max(widths) > 30
    assert (widths.index(max(widths)) < len(widths) / 2) == head_first
