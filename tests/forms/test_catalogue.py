import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QColor, QImage

from forms.catalogue import all_forms, find_form, read_form
from forms.errors import FormError
from forms.render import form_image, form_pdf
from tests.forms.reading import ink_of, is_struck, pages

TICKET = """
version = 1
name = "T/X 1"
title = { en = "Ticket", hi = "टिकट" }
ink = "#c00000"
foils = [{ en = "Record", hi = "क" }, { en = "Pilot", hi = "ख" }, { en = "Manager", hi = "ग" }]

[[sections]]
use = "heading"

[[sections]]
fields = [{ name = "private_number", kind = "number", label = { en = "PN", hi = "प्रा. नं." } }]

[[sections]]
rows = 9
fields = [{ name = "signal", kind = "signals", label = { en = "Signal", hi = "सिगनल" } }]

[[sections]]
use = "signatures"
"""
TEMPLATE = """
{% extends "foil.html" %}
{% from "parts.html" import blank, box, clause, table with context %}
{% block body %}
<p><img src="arrow.png" width="60" height="60"></p>
{% call box() %}Line clear under {{ blank(values.private_number | in_words("en")) }}{% endcall %}
{% call clause(false) %}Your train is the leading train{% endcall %}
{{ table("signal", [100]) }}
{% endblock %}
"""


def written(folder, definition=TICKET, template=TEMPLATE):
    (folder / "ticket.html").write_text(template, encoding="utf-8")
    (folder / "ticket.toml").write_text(definition, encoding="utf-8-sig")
    return folder / "ticket.toml"


@pytest.mark.parametrize("name", ["T/369(3b)", "t369 3b", "T/369(3B)", " T-369-3b ", "T/३६९(3b)"])
def test_a_form_is_found_however_it_is_spelt(name):
    assert find_form(name).name == "T/369(3b)"


def test_an_unknown_form_is_refused_with_the_real_ones():
    with pytest.raises(FormError, match=r"no form 'T/369'.*T/369\(3b\)"):
        find_form("T/369")


@pytest.mark.parametrize("shipped", all_forms(), ids=lambda form: form.name)
def test_every_form_prints_blank_as_a_training_copy(qapp, tmp_path, shipped):
    assert find_form(shipped.name) is shipped
    form_pdf(shipped, {}, tmp_path / "blank.pdf")
    printed = pages(tmp_path / "blank.pdf")
    assert len(printed) == len(shipped.foils)
    for page in printed:
        assert shipped.name in page.text
        assert "NOT VALID FOR TRAIN WORKING" in page.text


def test_definitions_load_without_qt():
    code = "import sys, forms.catalogue as c; c.all_forms(); print({'PySide6', 'app'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2], capture_output=True)
    assert done.stdout.strip() == b"set()"


def test_a_new_form_needs_no_code(qapp, tmp_path):
    arrow = QImage(4, 4, QImage.Format.Format_RGB32)
    arrow.fill("#00ff00")
    arrow.save(str(tmp_path / "arrow.png"))
    ticket, pdf = read_form(written(tmp_path)), tmp_path / "ticket.pdf"
    values = {"private number": "४७", "signal9": "A105"}
    form_pdf(ticket, values, pdf)
    assert ticket.signals(values) == ["A105"]
    assert ["forty-seven" in page.text and "A105" in page.text for page in pages(pdf)] == [True] * 3
    assert is_struck(pdf, "leading train")
    assert ink_of(pdf, "Line clear").red() > 150 > ink_of(pdf, "Line clear").blue()
    image = form_image(ticket, values)
    assert QColor("#00ff00") in [image.pixelColor(80, y) for y in range(image.height())]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("version = 1", "version = 2", "version = 1"),
        ('ink = "#c00000"', "ink = ", "line 5"),
        ('ink = "#c00000"', "", "ink"),
        ("rows = 9", "rowz = 9", "sections.3.rowz"),
        ("rows = 9", "rows = 0", "at least one row"),
        ('kind = "number"', 'kind = "colour"', "sections.2.fields.1.kind"),
        ('kind = "number"', 'kind = "choice"', "options"),
        ('name = "private_number"', 'name = "train_no"', "more than one field answers to trainno"),
        ('use = "heading"', 'use = "head"', "no common section 'head'"),
        ('use = "signatures"', 'fields = ["seal"]', "no common field 'seal'"),
        ('use = "signatures"', 'fields = [{ use = "guard", widht = 2 }]', "sections.4.fields.1.widht"),
        ("rows = 9", "rows = 9\nabreast = 10", "abreast"),
    ],
)
def test_a_broken_definition_gets_its_file_and_cause(tmp_path, right, wrong, cause):
    with pytest.raises(FormError, match=rf"ticket\.toml.*{cause}"):
        read_form(written(tmp_path, TICKET.replace(right, wrong)))


@pytest.mark.parametrize(("template", "cause"), [("\n{% if %}", ":2"), ("{{ values.colour }}", "colour")])
def test_a_broken_template_gets_its_file_and_leaves_no_pdf(qapp, tmp_path, template, cause):
    with pytest.raises(FormError, match=rf"ticket\.html.*{cause}"):
        form_pdf(read_form(written(tmp_path, template=template)), {}, tmp_path / "ticket.pdf")
    assert not (tmp_path / "ticket.pdf").exists()
