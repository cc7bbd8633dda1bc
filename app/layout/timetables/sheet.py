"""The rows of a timetable file, cell by cell, under whatever headings the clerk gave them."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from app.base.errors import BadInput
from app.base.sheet_reader import DELIMITERS, Sheet, is_footing, read_sheet, sheet_in_text, squeezed
from app.base.text import listed
from app.layout.timetables.times import DAY, clock_face

FORMAT = 1
MOST_TRAINS = 10_000
COLUMNS = ("train", "name", "type", "from", "to", "arrive", "depart", "line")
# Not `arrive`: under a misspelt heading, every train would run through without a word said.
MAY_BE_LEFT_OUT = ("name", "line")
DAYS, DIRECTION = "days", "direction"  # a list may have these besides
TIMES = ("arrive", "depart")
DIRECTIONS = {squeezed(each) for each in ("up", "down", "dn", "अप", "डाउन")}
Cells = dict[str, str]


def spellings(words: Mapping[str, str]) -> dict[str, str]:
    return {squeezed(each): word for word, others in words.items() for each in (word, *others.split(","))}


def _of_train(english: str, hindi: str) -> str:
    """Each word alone, and after the word for a train."""
    heads = (("", "train"), english), (("", "गाड़ी", "ट्रेन", "गाड़ी का", "ट्रेन का"), hindi)
    return ",".join(head + word for starts, words in heads for head in starts for word in words.split(","))


HEADINGS = spellings(
    {
        "train": "train no,train number,train num,tr no,number,गाड़ी,ट्रेन,"
        + ",".join(f"{a} {b}" for a in ("गाड़ी", "ट्रेन") for b in ("संख्या", "सं", "नंबर", "नं", "क्रमांक")),
        "name": _of_train("name", "नाम") + ",name of train",
        "type": _of_train("type,kind,category", "प्रकार,श्रेणी,किस्म") + ",type of train",
        DAYS: "days of run,days of running,days of operation,days of service,running days,run days,"
        "runs on,day,दिन,चलने के दिन,संचालन के दिन,संचालन दिवस",
        DIRECTION: "dir,up dn,up down,दिशा,अप डाउन",
        "from": "from station,source,source station,coming from,origin,से,कहाँ से,स्टेशन से",
        "to": "to station,destination station,going to,towards,destination,"
        "के लिए,को,तक,कहाँ को,कहाँ तक,की ओर,स्टेशन तक,गंतव्य",
        "arrive": "arr,arrives,arrival,arrival time,arr time,sta,आगमन,आगमन समय,आगमन का समय",
        "depart": "dep,departs,departure,departure time,dep time,std,प्रस्थान,प्रस्थान समय,प्रस्थान का समय",
        "line": "line no,line number,running line,road,road no,"
        "लाइन,लाईन,लाइन संख्या,लाइन सं,लाइन नंबर,लाइन नं,लाइन क्रमांक",
    }
)


def known_as(text: str, known: Mapping[str, str]) -> str | None:
    """Also when it is written in both languages, or with a note in brackets."""
    if found := known.get(squeezed(text)):
        return found
    parts = {known.get(squeezed(part)) for part in re.split(r"[/()（）\n]", text)} - {None}
    return parts.pop() if len(parts) == 1 else None


def _score(cells: list[str]) -> int:
    known = len({known_as(cell, HEADINGS) for cell in cells if cell} - {None})
    return known if known >= 3 else 0


def rows_of_file(path: Path) -> list[tuple[int, Cells]]:
    return _with_parts_of_a_day(list(_rows(read_sheet(path, _score), path)))


def rows_of_text(text: str, path: Path) -> list[tuple[int, Cells]]:
    return _with_parts_of_a_day(list(_rows(sheet_in_text(text, path, _score), path)))


def unread_headings(path: Path) -> list[str]:
    sheet = read_sheet(path, _score)
    columns = {cell: known_as(cell[:120], HEADINGS) for cell in sheet.headings if cell} if sheet else {}
    passed_over = (None, DIRECTION) if {"from", "to"} <= set(columns.values()) else (None,)
    return [cell[:40] for cell, column in columns.items() if column in passed_over]


def _with_parts_of_a_day(rows: list[tuple[int, Cells]]) -> list[tuple[int, Cells]]:
    """0.25 alone may be 00:25. Where every time is a part of a day, and one plainly so, it is 06:00."""
    times = [(row, key) for _, row in rows for key in TIMES if re.search(r"\d", row.get(key, ""))]
    if all(re.fullmatch(r"0([.,]\d+)?", row[key]) for row, key in times) and any(
        len(row[key]) > len("0.000") for row, key in times
    ):
        for row, key in times:
            if len(row[key]) <= len("0.00"):
                row[key] = clock_face(round(float(row[key].replace(",", ".")) * DAY))
    return rows


def _rows(sheet: Sheet | None, path: Path) -> Iterator[tuple[int, Cells]]:
    if sheet is None:
        raise BadInput("no row has the headings {names}", names=listed(COLUMNS)).at(path, 1)
    columns = [known_as(cell[:120], HEADINGS) for cell in sheet.headings]
    _check_headings(columns, sheet, path)
    count = 0
    for line, cells in sheet.rows:
        # A cell may hold a line break, but not the rows below it.
        broken = (cell.partition("\n")[2] for cell in cells if "\n" in cell)
        if any(rest.count(delimiter) >= 4 for rest in broken for delimiter in DELIMITERS):
            raise BadInput("a quotation mark is not closed").at(path, line)
        if _holds_no_train(cells) or cells == sheet.headings:
            continue
        if any(cells[len(columns) :]):
            raise BadInput("the row has more cells than there are headings").at(path, line)
        if (count := count + 1) > MOST_TRAINS:
            raise BadInput("the timetable has more than the limit of 10,000 trains").at(path, line)
        yield line, {name: _bare(cell) for name, cell in zip(columns, cells, strict=False) if name}


def _bare(cell: str) -> str:
    """Open lists wrap a value in apostrophes, to keep its zeros."""
    return re.sub(r"^'([^']*)'$", r"\1", " ".join(cell.split())).strip()


def _holds_no_train(cells: list[str]) -> bool:
    """A comment, a ruled line, a total, or a caption such as UP TRAINS."""
    if cells[0].startswith("#"):
        # Excel writes these in place of a train's number that is in error, or too wide for its column.
        return not (any(cells[1:]) and re.fullmatch(r"###+|#[A-Z/0]+[!?]|#N/A", cells[0]))
    first, *others = filter(None, cells)
    if is_footing(cells) or (not others and " " in first and not re.search(r"\d", first)):
        return True
    if not others and squeezed(first) in DIRECTIONS:
        return True
    return not any(re.search(r"[^-=_+:\s]", cell) for cell in cells)


def _check_headings(columns: list[str | None], sheet: Sheet, path: Path) -> None:
    version = re.search(r"\bformat (\d{1,9})", sheet.title.lower())
    if version and int(version[1]) != FORMAT:
        raise BadInput(
            "the file is in format {found}; this release reads format {known}", found=version[1], known=FORMAT
        ).at(path, 1)
    optional = (*MAY_BE_LEFT_OUT, DAYS, *(("from", "to") if DIRECTION in columns else ()))
    for column in (*COLUMNS, DAYS):
        if column not in columns and column not in optional:
            raise BadInput("the column {name} is missing", name=column).at(path, sheet.line)
        if columns.count(column) > 1:
            raise BadInput("the column {name} is there twice", name=column).at(path, sheet.line)
