"""Faults in a rule book, and the lines that they are on."""

import re
from pathlib import Path

from pydantic_core import ErrorDetails

from app.base.errors import BadInput
from app.base.text import Text, Value, say


class BookFault(BadInput):
    def __init__(self, key: tuple[str, ...], template: str, /, **values: Value) -> None:
        super().__init__(template, **values)
        self.key = key

    def within(self, path: Path, text: str) -> BadInput:
        """At the line that holds the last part of its key to be found, each part after the one before."""
        bare, found = re.sub(r"#.*", "", text), 0
        for part in self.key:
            pattern = re.compile(rf"(?<![\w/]){re.escape(part)}[\"']?[ \t]*[=.\]](?!,|[ \t]*}})")
            if not (match := pattern.search(bare, found)):
                break
            found = match.start()
        return self.at(path, bare.count("\n", 0, found) + 1 if found else None)


def explain(error: ErrorDetails) -> BookFault:
    key = tuple(part for part in error["loc"] if isinstance(part, str))
    name = ".".join(key)
    if error["type"] == "extra_forbidden":
        return BookFault(key, "{key} is not a key that a rule book can have", key=name[:80])
    if key == ("name",):
        return BookFault(key, 'write the name as ["English", "Hindi"]')
    if error["type"] == "missing":
        return BookFault(key[:-1], "{key} is missing", key=name)
    value = repr(error["input"])[:60]
    if key == ("format",) and not isinstance(error["input"], int):
        return BookFault(
            key, "{key} cannot be {value}: {why}", key=name, value=value, why=say("it must be a number")
        )
    if key == ("format",):
        return BookFault(
            key, "the file is in format {found}; this release reads format {known}", found=value, known=1
        )
    return BookFault(key, "{key} cannot be {value}: {why}", key=name, value=value, why=_wanted(error))


def _wanted(error: ErrorDetails) -> Text:
    limit = next(iter(error.get("ctx", {}).values()), "")
    match error["type"].split("_")[0]:
        case "greater":
            return say("it is below the limit of {limit}", limit=f"{limit:g}")
        case "less":
            return say("it is above the limit of {limit}", limit=f"{limit:g}")
        case "float" | "int" | "finite":
            return say("it must be a number")
        case "bool":
            return say("it must be true or false")
    return say("this is the wrong kind of value")
