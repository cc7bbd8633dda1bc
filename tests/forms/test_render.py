import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtPrintSupport import QPrinter

from forms.errors import FormError
from forms.markup import foil_html
from forms.render import form_image, form_pdf, print_form
from tests.forms.reading import ink_of, is_struck, pages

FILLED = {
    "serial": "417",
    "station": "Katra",
    "date": "2026-03-25",
    "time": "06:05",
    "train": "04217",
    "signal": "S6",
    "description": "Starter for traffic",
    "gates4": "22C",
    "line": "3",
}
RECEPTION, DESPATCH, AUTOMATIC = "is to be received", "is to leave from", "Automatic Block"


@pytest.fixture
def printed(qapp, form, tmp_path):
    def make(**values):
        form_pdf(form, FILLED | values, tmp_path / "प्रति.pdf")
        return tmp_path / "प्रति.pdf"

    return make


def test_both_foils_are_a4_and_carry_the_whole_authority(printed):
    record, crew = pages(printed())
    assert "record foil" in record.text
    assert "Loco Pilot's foil" in crew.text
    for page in (record, crew):
        assert page.size == (595, 842)
        for words in ("T/369(3b)", "417", "04217", "S6", "22C", "15 km/h", "25-03-2026", "06:05", "traffic"):
            assert words in page.text
        assert "zero four two one seven" in page.text
        assert "in words three" in page.text


def test_numbers_are_in_hindi_words_too(form):
    html = foil_html(form, FILLED, 0)
    assert "शून्य चार दो एक सात" in html
    assert ">तीन<" in html


@pytest.mark.parametrize(
    ("values", "struck"),
    [
        ({}, {AUTOMATIC}),
        ({"movement": "reception", "direction": "up"}, {DESPATCH, "DOWN", AUTOMATIC}),
        ({"movement": "despatch", "direction": "down", "automatic": "yes"}, {RECEPTION, "UP"}),
    ],
)
def test_what_does_not_apply_is_struck_out(printed, values, struck):
    pdf = printed(**values)
    candidates = (RECEPTION, DESPATCH, AUTOMATIC, "UP", "DOWN", "Over points,")
    assert {words for words in candidates if is_struck(pdf, words)} == struck


def test_the_line_is_not_written_in_the_struck_clause(printed):
    text = pages(printed(movement="despatch"))[0].text
    assert "received on line No. ___" in text
    assert "leave from line No. 3" in text


def test_the_print_is_blue_and_the_entries_are_black(printed):
    pdf = printed()
    assert ink_of(pdf, "Over points,").blue() > 130 > 80 > ink_of(pdf, "Over points,").red()
    assert ink_of(pdf, "04217").blue() < 50


@pytest.mark.parametrize(("received", "dates"), [("23:59", 2), ("00:01", 1), ("", 1)])
def test_the_crew_date_is_printed_only_when_it_is_certain(printed, received, dates):
    assert pages(printed(time="23:58", received=received))[0].text.count("25-03-2026") == dates


@pytest.mark.parametrize("field", ["railway", "station", "train", "description", "line", "station_master"])
def test_typed_text_stays_text(printed, field):
    assert "<b>{{x}}&amp;%s</s>" in pages(printed(**{field: "<b>{{x}}&amp;%s</s>"}))[0].text


@pytest.mark.parametrize("field", ["railway", "serial", "description", "signal3", "loco_pilot"])
@pytest.mark.parametrize("text", ["Q" * 1500, "QQQQQ " * 300], ids=["one word", "many words"])
def test_a_very_long_value_stays_whole_on_its_page(printed, field, text):
    foils = pages(printed(**{field: text}))
    assert len(foils) == 2
    for page in foils:
        assert page.text.count("Q") == 1500
        assert "Loco Pilot's signature" in page.text
        assert QRectF(25, 25, 545, 792).contains(page.written)


@pytest.mark.parametrize("place", ["missing/form.pdf", "."])
def test_an_unwritable_path_is_refused(qapp, form, tmp_path, place):
    with pytest.raises(FormError, match="Cannot write") as refusal:
        form_pdf(form, FILLED, tmp_path / place)
    assert str(tmp_path / place) in str(refusal.value)


def test_a_refused_form_leaves_the_old_file(printed):
    pdf = printed()
    before = pdf.read_bytes()
    with pytest.raises(FormError):
        printed(date="never")
    assert pdf.read_bytes() == before


def test_a_printer_gets_what_the_pdf_gets(printed, form, tmp_path):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printer.pdf"))
    print_form(form, FILLED, printer)
    for paper, pdf in zip(pages(tmp_path / "printer.pdf"), pages(printed()), strict=True):
        assert paper.text.replace(" ", "") == pdf.text.replace(" ", "")


def test_the_preview_takes_a_half_written_form(qapp, form):
    image = form_image(form, {"date": "25-0"}, width=420)
    assert (image.width(), image.height()) == (420, 594)
    assert image != form_image(form, {}, width=420)


def test_a_pdf_needs_no_screen(qapp, tmp_path):
    code = (
        "import sys; from forms.catalogue import find_form; from forms.render import form_pdf;"
        "form_pdf(find_form('t3693b'), {'train': '04217'}, sys.argv[1])"
    )
    screenless = {k: v for k, v in os.environ.items() if k not in ("QT_QPA_PLATFORM", "DISPLAY")}
    command = [sys.executable, "-c", code, tmp_path / "form.pdf"]
    subprocess.run(command, cwd=Path(__file__).parents[2], env=screenless, check=True)
    assert "04217" in pages(tmp_path / "form.pdf")[0].text
