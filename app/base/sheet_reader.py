"""Finds the table in a CSV file or a workbook, however a clerk has laid it out. Every cell comes as text."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from app.base.errors import BadInput
from app.base.files import OFFICE_FILES, plain_digits, read_bytes, text_of
from app.base.text import listed

DELIMITERS = ",;\t|"
LONGEST_TITLE = 200  # rows
LONGEST_HEADING = 120
MOST_COLUMNS = 64  # more than any timetable or chart has
FOOTINGS = ("total", "total trains", "total routes", "page", "page of", "कुल", "योग", "कुल गाड़ियाँ", "पृष्ठ")
Row = tuple[int, list[str]]  # its line in the file, or its row in the workbook
Score = Callable[[list[str]], int]  # how many of these cells are headings; 0 if too few

_UNSEEN = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad]")
# Hindi is spelt with a half nasal or a dot, with or without the nukta, and with either i.
_HALF_NASAL = re.compile("[ङञणनम]्(?=[क-ह])")
_ALIKE = str.maketrans(
    {"ँ": "ं", "़": None, "ॉ": "ा", "ऑ": "आ", "ी": "ि", "ू": "ु", "\u200c": None, "\u200d": None}
)


@dataclass(frozen=True)
class Sheet:
    title: str  # all that stands above the headings
    line: int
    headings: list[str]
    rows: Iterator[Row]  # without the empty ones


def words_of(text: str) -> list[str]:
    """For matching: with no letter case, punctuation or difference of Hindi spelling."""
    plain = unicodedata.normalize("NFKC", plain_digits(text)).casefold()
    return re.findall(r"(?:[^\W_]|[\u0900-\u0963])+", _HALF_NASAL.sub("ं", plain).translate(_ALIKE))


@lru_cache(maxsize=256)  # each cell near the top is tried as a heading for each kind of separator
def squeezed(text: str) -> str:
    return "".join(words_of(text))


def is_footing(cells: list[str]) -> bool:
    """A total, or a page's number."""
    lettered = [cell for cell in cells if re.search(r"[^\d\s.,]", cell)]
    return len(lettered) == 1 and squeezed(re.sub(r"\d", "", lettered[0])) in map(squeezed, FOOTINGS)


def read_sheet(path: Path, score: Score) -> Sheet | None:
    """None if no row has the headings."""
    data = read_bytes(path)
    if not data.startswith(OFFICE_FILES):
        return sheet_in_text(text_of(data, path), path, score)
    from app.base.workbook_reader import worksheets  # openpyxl is slow to import

    found = {
        name: best[1] for name, rows in worksheets(data, path, MOST_COLUMNS) if (best := _best(rows, score))
    }
    if len(found) > 1:
        raise BadInput(
            "the table could be on any of the sheets {names}; keep it on one", names=listed(found)
        ).at(path)
    return next(iter(found.values()), None)


def sheet_in_text(text: str, path: Path, score: Score) -> Sheet | None:
    """The delimiter is the one under which most headings are known."""
    readings = []
    for delimiter in DELIMITERS:
        with suppress(BadInput):  # a fault under the right delimiter is raised when its row is reached
            readings.append(_best(_csv_rows(text, delimiter, path), score))
    best = max(filter(None, readings), key=lambda each: each[0], default=None)
    return best[1] if best else None


def _best(rows: Iterable[Row], score: Score) -> tuple[int, Sheet] | None:
    filled = ((line, cells) for line, raw in rows if any(raw) and any(cells := [*map(_tidy, raw)]))
    top: list[Row] = []
    fault = None
    try:
        top.extend(islice(filled, LONGEST_TITLE))
    except BadInput as error:
        fault = error
    scores = [score([cell[:LONGEST_HEADING] for cell in cells]) for _, cells in top]
    if not any(scores):
        if fault:
            raise fault
        return None
    at = scores.index(max(scores))

    def below() -> Iterator[Row]:
        yield from top[at + 1 :]
        if fault:
            raise fault
        yield from filled

    title = " ".join(cell for _, cells in top[:at] for cell in cells)
    return scores[at], Sheet(title, top[at][0], top[at][1], below())


def _tidy(cell: str) -> str:
    """Without the marks that keep a spreadsheet from taking text for a number or a formula."""
    cell = unicodedata.normalize("NFC", _UNSEEN.sub("", cell)).strip()
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:] if re.match(r"'([=+@-]|\d+$)", cell) else cell


def _csv_rows(text: str, delimiter: str, path: Path) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells:
                yield line, cells[:MOST_COLUMNS]
            line = reader.line_num + 1
    except csv.Error as error:
        raise BadInput("this is not valid CSV: {why}", why=str(error)).at(path, line) from None
