"""The one place where a user's text file is read, or replaced."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from app.base.errors import BadInput
from db.errors import StoreError
from db.saving import replacing

MOST_BYTES = 5 * 1024 * 1024
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OFFICE_FILES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx, .ods and .docx; .xls and .doc
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f]")
# Windows-1252 reads almost any bytes. These show damaged UTF-8, or the code page of another alphabet.
_NOT_WESTERN = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]{4}")


def read_text(path: Path) -> str:
    """The file's text with plain line ends, however an editor saved it."""
    return text_of(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise BadInput("there is no such file").at(path) from None
    except OSError as error:
        raise BadInput("cannot be read: {why}", why=error.strerror or str(error)).at(path) from None
    if len(data) > MOST_BYTES:
        raise BadInput("the file is larger than the limit of 5 MB").at(path)
    return data


def text_of(data: bytes, path: Path) -> str:
    if data.startswith(OFFICE_FILES):
        raise BadInput("this is a workbook or a document; save it as CSV or plain text, in UTF-8").at(path)
    # Old editors leave an end-of-file character, and a word processor no-break spaces.
    text = _decode(data, path).rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if found := _CONTROL.search(text):
        raise BadInput(
            "this is not plain text: it holds the control character {code}", code=f"U+{ord(found[0]):04X}"
        ).at(path, text.count("\n", 0, found.start()) + 1)
    return unicodedata.normalize("NFC", text).replace("\u00a0", " ").replace("\ufeff", "")


def _decode(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    elif encoding is None and 8 * data.count(0) > len(data):  # UTF-16 in Hindi has no zero at its start
        encoding = _recognised(data, ["utf_16_le", "utf_16_be"])
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        failure = error
    if encoding is None and not _NOT_WESTERN.search(data):
        try:
            # What Notepad calls ANSI, on English and Hindi Windows alike.
            return data.decode("cp1252")
        except UnicodeDecodeError as error:
            failure = error
    line = data.count(b"\n", 0, failure.start) + 1
    raise BadInput("the text cannot be read; save the file as UTF-8").at(path, line)


def _recognised(data: bytes, encodings: list[str]) -> str | None:
    from charset_normalizer import from_bytes  # seldom needed

    best = from_bytes(data, cp_isolation=encodings).best()
    return best.encoding if best else None


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """A draft to write in place of `path`. The old file stays whole until the new one is on the disk."""
    with _writing(path), replacing(path) as draft:
        yield draft


def write_file(path: Path, data: bytes) -> None:
    with drafting(path) as draft:
        draft.write_bytes(data)


def write_atomically(path: Path, data: bytes) -> None:
    """Like `write_file`, and makes the folder if there is none."""
    make_folder(path.parent)
    write_file(path, data)


def make_folder(folder: Path) -> None:
    with _writing(folder):
        folder.mkdir(parents=True, exist_ok=True)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except StoreError as error:
        raise BadInput(error.template, **error.values) from None
    except OSError as error:
        cause = error.strerror or str(error)
        raise BadInput("The file cannot be written: {cause}.", cause=cause).at(path) from None


def plain_digits(text: str) -> str:
    """Hindi digits as 0 to 9."""
    return text if text.isascii() else "".join(str(unicodedata.decimal(each, each)) for each in text)
