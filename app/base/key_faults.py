"""Faults in a TOML file, and the lines that they are on."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

from pydantic_core import ErrorDetails

from app.base.errors import BadInput
from app.base.text import Text, Value, say

KeyPath = Sequence[str | int]


class KeyFault(BadInput):
    """Knows its key; the reader, which has the text, turns that into a line."""

    def __init__(self, key: KeyPath, template: str, /, **values: Value) -> None:
        super().__init__(template, **values)
        self.key = key
        self.others: list[KeyFault] = []  # found in the same reading


@contextmanager
def at_key(key: KeyPath) -> Iterator[None]:
    """Bad input that names no file of its own is a fault of this key."""
    try:
        yield
    except BadInput as error:
        if error.file:
            raise
        raise KeyFault(key, error.cause.template, **error.cause.values) from None


_HEADER = re.compile(r"\s*+(\[\[?)([^\]=,]++)\]")
_KEY = re.compile(r"([^=#]++)=")


def line_of(text: str, key: KeyPath) -> int:
    """The line that declares the most of this key. tomllib keeps no positions."""
    wanted, best, best_line = [str(part) for part in key], 0, 1
    for number, here in _declared(text):
        if len(here) > best and here == wanted[: len(here)]:
            best, best_line = len(here), number
    return best_line


@lru_cache(maxsize=1)  # a check asks for many lines of one file
def _declared(text: str) -> list[tuple[int, list[str]]]:
    declared = []
    table: list[str] = []
    counts: dict[str, int] = {}
    array: list[str] = []  # the last key, in case inline tables follow it, one to a line
    rows = 0
    for number, line in enumerate(text.split("\n"), 1):
        if header := _HEADER.match(line):
            table = here = _parts(header[2])
            if header[1] == "[[":
                counts[header[2]] = counts.get(header[2], -1) + 1
                table.append(str(counts[header[2]]))
        elif line.lstrip().startswith("{"):
            here, rows = [*array, str(rows)], rows + 1
        elif pair := _KEY.match(line):
            here = array = table + _parts(pair[1])
            rows = 0
        else:
            continue
        declared.append((number, here))
    return declared


def _parts(dotted: str) -> list[str]:
    return [part.strip().strip("\"'") for part in dotted.split(".")]


def explain(error: ErrorDetails) -> KeyFault:
    key = [part for part in error["loc"] if part != "[key]"]
    name = ".".join(part for part in key if isinstance(part, str))
    if error["type"] == "missing":
        return KeyFault(key, "{key} is missing", key=name)
    if error["type"] == "extra_forbidden":
        return KeyFault(key, "{key} is not a key that this file can have", key=name)
    value = repr(error["input"])[:60]
    return KeyFault(key, "{key} cannot be {value}: {why}", key=name, value=value, why=_wanted(error))


def _wanted(error: ErrorDetails) -> Text:
    kind, limits = error["type"], error.get("ctx", {})
    match kind.split("_")[0]:
        case "place":
            return say('write a place as "column,row", such as "12,5"')
        case "run":
            return say('write two or more places, such as "8,5 11,5"')
        case "name":
            return say('write "a name", or ["English", "Hindi"]')
        case "names":
            return say('write the name as ["English", "Hindi"]')
        case "paragraph":
            return say('write the number of the paragraph in quotes, such as "6.2"')
        case "literal":
            return say("it must be one of {choices}", choices=str(limits["expected"]).replace(" or ", ", "))
        case "greater":
            return say("it is below the limit of {limit}", limit=next(iter(limits.values())))
        case "less":
            return say("it is above the limit of {limit}", limit=next(iter(limits.values())))
        case "float" | "int" | "finite":
            return say("it must be a number")
        case "bool":
            return say("it must be true or false")
        case "time":
            return say('write a time, such as "10:00"')
    if kind == "string_pattern_mismatch":
        return say("a name has up to 20 letters, digits, / or _")
    if kind.endswith("too_short"):
        return say("it must not be empty")
    return say("this is the wrong kind of value")
