"""Reads a versioned TOML file, so that every fault in it gets its line."""

import re
import tomllib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from app.base.errors import BadInput
from app.base.key_faults import KeyFault, KeyPath, explain, line_of

MOST_ERRORS = 20
File = TypeVar("File", bound=BaseModel)
Made = TypeVar("Made")


def read_document(
    text: str, path: Path, schema: type[File], version: int, build: Callable[[File], Made]
) -> Made:
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)$", str(error))
        why = str(error)[: place.start()] if place else str(error)
        line = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
        raise BadInput("this is not valid TOML: {why}", why=why).at(path, line) from None
    except (RecursionError, ValueError):
        raise BadInput("a value is nested too deeply, or is too long").at(path) from None
    try:
        found = document.get("format", version)
        if isinstance(found, int) and found != version:
            raise KeyFault(
                ["format"],
                "the file is in format {found}; this release reads format {known}",
                found=min(found, 10**9),
                known=version,
            )
        return build(validated(schema, document))
    except KeyFault as fault:
        for each in (fault, *fault.others):
            each.at(path, line_of(text, each.key))
        raise fault from None


def validated(schema: type[File], table: Mapping[str, object], within: KeyPath = ()) -> File:
    try:
        return schema.model_validate(table)
    except ValidationError as error:
        # A misspelt key is both unknown and missing; the unknown one has the line.
        errors = sorted(error.errors(), key=lambda each: each["type"] != "extra_forbidden")[:MOST_ERRORS]
        first, *others = (explain(each | {"loc": (*within, *each["loc"])}) for each in errors)
        first.others = others
        raise first from None
