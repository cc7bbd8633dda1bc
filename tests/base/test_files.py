import pytest
from openpyxl import Workbook

from app.base.errors import BadInput
from app.base.files import plain_digits, read_text


@pytest.fixture
def read(tmp_path):
    def read(data):
        path = tmp_path / "sample.txt"
        path.write_bytes(data)
        return read_text(path)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_reads_the_same_however_it_was_saved(read, encoding, line_end):
    assert read(f"key in{line_end}# टिकरी{line_end}".encode(encoding)) == "key in\n# टिकरी\n"


def test_notepads_ansi_is_read(read):
    assert read("Café – “Mail”\u00a01\x1a".encode("cp1252")) == "Café – “Mail” 1"


@pytest.mark.parametrize(
    "data",
    [
        "a\nटिकरी ".encode() + b"\xe9",
        "a\nDéjà ".encode() + b"\xeb",
        "a\nМосква".encode("cp1251"),
        b"a\n\x81",
    ],
)
def test_no_other_encoding_is_guessed(read, data):
    with pytest.raises(BadInput, match=r"sample\.txt, line 2: .*save the file as UTF-8"):
        read(data)


@pytest.mark.parametrize(("character", "code"), [(b"\0", "0000"), (b"\x1b[32m", "001B")])
def test_a_control_character_is_named(read, character, code):
    with pytest.raises(BadInput, match=f"line 2: this is not plain text.*{code}"):
        read(b"key in\nshow" + character)


def test_a_workbook_is_told_apart(tmp_path):
    Workbook().save(tmp_path / "trains.xlsx")
    with pytest.raises(BadInput, match=r"trains\.xlsx: this is a workbook.*save it as CSV"):
        read_text(tmp_path / "trains.xlsx")


def test_the_limit_is_5_mb(read):
    assert len(read(b"#" * 5 * 2**20)) == 5 * 2**20
    with pytest.raises(BadInput, match="limit of 5 MB"):
        read(b"#" * (5 * 2**20 + 1))


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(BadInput, match=r"gone\.txt: there is no such file"):
        read_text(tmp_path / "gone.txt")
    with pytest.raises(BadInput, match="cannot be read"):
        read_text(tmp_path)


def test_hindi_digits():
    assert plain_digits("S१२ ०४") == "S12 04"
