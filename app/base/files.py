"""The one place where a user's text file is read."""

import codecs
import unicodedata
from pathlib import Path

from app.base.errors import BadInput

MOST_BYTES = 5 * 1024 * 1024
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path) -> str:
    """The file's text with plain line ends, however an editor saved it."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise BadInput("there is no such file").at(path) from None
    except OSError as error:
        raise BadInput("cannot be read: {why}", why=error.strerror or str(error)).at(path) from None
    if len(data) > MOST_BYTES:
        raise BadInput("the file is larger than the limit of 5 MB").at(path)
    text = _decode(data, path).replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        raise BadInput("this is not a text file").at(path, text.count("\n", 0, text.index("\0")) + 1)
    # A word processor leaves no-break spaces, and old editors an end-of-file character.
    return unicodedata.normalize("NFC", text).replace("\u00a0", " ").replace("\ufeff", "").rstrip("\x1a")


def _decode(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        failure = error
    if encoding is None:
        try:
            # What Notepad calls ANSI, on English and Hindi Windows alike.
            return data.decode("cp1252")
        except UnicodeDecodeError as error:
            failure = error
    line = data.count(b"\n", 0, failure.start) + 1
    raise BadInput("the text cannot be read; save the file as UTF-8").at(path, line)


def plain_digits(text: str) -> str:
    """Hindi digits as 0 to 9."""
    return "".join(str(unicodedata.decimal(each, each)) for each in text)
