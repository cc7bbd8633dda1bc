import csv
import io

import pytest
from openpyxl import load_workbook

from app.base.errors import BadInput
from app.base.events import EntryWritten
from app.office.export import export_register
from app.office.records import Cell, Filter
from app.office.sheets import FORMATS, write_sheet
from forms import tables
from tests.forms.reading import ink_of

FORMULAS = ["=1+1", "+91", "-2", "@SUM(A1)"]


@pytest.fixture
def written(duty):
    duty.enter(gear="S7", nature='बत्ती बुझी, "लाल"', remarks="<b>=1+1")
    duty.at(45).enter("1", gear="S6", restored="now")
    duty.enter(gear="24")


def read_csv(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.fixture
def printed(qapp, monkeypatch):
    """What each PDF was asked to hold. The tests of `forms` cover how it is drawn."""
    calls, draw = [], tables.table_pdf

    def table_pdf(path, title, headings, rows, note, widths):
        calls.append((title, note, headings, rows))
        draw(path, title, headings, rows, note, widths)

    monkeypatch.setattr(tables, "table_pdf", table_pdf)
    return calls


def test_csv_goes_to_standard_output(office, written, capsys):
    export_register(office, "failures", "csv", None)
    first, second = read_csv(capsys.readouterr().out)
    assert (first["No."], first["Station"], first["Duration"]) == ("1", "Katra", "45 min")
    assert (first["Gear"], second["Gear"]) == ("[struck out: S7] S6", "24")


def test_hindi_reaches_a_console_with_a_windows_code_page(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", newline="")
    monkeypatch.setattr("sys.stdout", console)
    write_sheet("csv", None, "", ["कटरा"], [])
    console.flush()
    assert console.buffer.getvalue() == "कटरा\n".encode()


def test_a_csv_file_is_marked_as_utf8_for_excel(office, written, tmp_path):
    export_register(office, "failures", "csv", tmp_path / "out.csv", Filter(gear="S6"))
    data = (tmp_path / "out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert [row["Nature of failure"] for row in read_csv(data.decode("utf-8-sig"))] == ['बत्ती बुझी, "लाल"']


def test_formulas_stay_text_in_csv(capsys):
    write_sheet("csv", None, "", ["Text"], [[text] for text in [*FORMULAS, "-"]])
    assert capsys.readouterr().out.split() == ["Text", "'=1+1", "'+91", "'-2", "'@SUM(A1)", "-"]


def test_everything_stays_text_in_a_workbook(tmp_path):
    texts = [*FORMULAS, "04217", "#N/A"]
    write_sheet("xlsx", tmp_path / "out.xlsx", "T/369: " + "long " * 9, texts, [texts])
    for row in load_workbook(tmp_path / "out.xlsx").active:
        assert [(cell.value, cell.data_type) for cell in row] == [(text, "s") for text in texts]


def test_a_workbook_strikes_corrections_through(tmp_path):
    write_sheet(
        "xlsx", tmp_path / "out.xlsx", "", ["A", "B"], [[Cell("=S6", ("S7", "S8")), Cell("", ("Fog",))]]
    )
    corrected, emptied = load_workbook(tmp_path / "out.xlsx", rich_text=True).active[2]
    old, new = corrected.value
    assert (old.text.split(), old.font.strike, new) == (["S7", "S8"], True, "=S6")
    assert [(run.text, run.font.strike) for run in emptied.value] == [("Fog", True)]


def test_a_pdf_extract_says_that_it_is_one(printed, office, written, tmp_path):
    export_register(office, "failures", "pdf", tmp_path / "out.pdf", Filter(text="S6"))
    ((title, note, _, (row,)),) = printed
    assert (title, row[3]) == ("Signal Failure Register (SE-32)", tables.Cell("S6", ("S7",)))
    assert note.startswith("Training copy")
    assert "1 out of 2" in note
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


def test_an_empty_register_exports_its_headings(printed, office, tmp_path):
    for format in FORMATS:
        export_register(office, "failures", format, tmp_path / f"out.{format}")
    (line,) = (tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()
    assert line.startswith("No.,Station,Time failed,Gear,")
    (row,) = load_workbook(tmp_path / "out.xlsx").active.values
    assert (len(row), row[-1]) == (16, "Remarks")
    assert printed[0][2:] == (list(row), [])


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("name", ["missing/out", "data"])
def test_an_unwritable_path_is_named(qapp, office, tmp_path, format, name):
    with pytest.raises(BadInput, match=r"cannot be written|Cannot write") as caught:
        export_register(office, "failures", format, tmp_path / name)
    assert str(tmp_path / name) in str(caught.value)


@pytest.mark.parametrize(("format", "cause"), [("pdf", "needs a file"), ("doc", "csv, xlsx, pdf")])
def test_a_format_that_cannot_be_printed(office, format, cause):
    with pytest.raises(BadInput, match=cause):
        export_register(office, "failures", format, None)


def test_an_export_never_replaces_the_records(office):
    with pytest.raises(BadInput, match="records themselves"):
        export_register(office, "failures", "csv", office.path)


@pytest.mark.parametrize("format", FORMATS)
def test_a_failure_half_way_keeps_the_earlier_export(qapp, tmp_path, format):
    def rows():
        yield ["S6"]
        raise BadInput("Damaged.")

    out = tmp_path / "out"
    out.write_bytes(b"earlier")
    with pytest.raises(BadInput, match="Damaged"):
        write_sheet(format, out, "", ["Gear"], rows())
    assert out.read_bytes() == b"earlier"


def test_a_red_ink_entry_is_red_in_a_workbook_and_a_pdf(office, duty, qapp, tmp_path):
    for values in ({"entry": "usual"}, {"entry": "unusual", "red_ink": "Line block"}):
        duty.happen(EntryWritten("trains", None, values))
    for format in ("xlsx", "pdf"):
        export_register(office, "trains", format, tmp_path / f"trains.{format}")
    sheet = load_workbook(tmp_path / "trains.xlsx").active
    red = [{bool(c.font.color and c.font.color.rgb == "FFC00000") for c in row} for row in sheet.rows]
    assert red == [{False}, {False}, {True}]
    inks = [ink_of(tmp_path / "trains.pdf", word) for word in ("usual", "unusual")]
    assert [ink.red() > ink.green() + 100 for ink in inks] == [False, True]
