"""The course in chapters: each has its lessons, and then its drills."""
# ruff: noqa: RUF012  (pydantic copies each default)

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pydantic import Field

from app.base.documents import read_document
from app.base.files import read_text
from app.base.text import Name
from app.layout.schema import Names
from app.layout.settings import Table
from app.training.drills.drill import Drill
from app.training.lessons.lesson import Lesson
from app.training.lessons.reader import read_lesson

FORMAT = 1
SHIPPED = Path(__file__).parent / "shipped"
CHAPTERS = Path(__file__).parent / "chapters.toml"


@dataclass(frozen=True)
class Chapter:
    title: Name
    lessons: tuple[Lesson, ...]
    drills: tuple[Drill, ...]


class ChapterTable(Table):
    title: Names
    lessons: list[str] = Field(min_length=1)
    drills: list[str] = []


class ChaptersFile(Table):
    format: int = Field(strict=True)
    first_run: str
    chapters: list[ChapterTable] = Field(min_length=1)


@cache
def shipped_lesson(name: str) -> Lesson:
    return read_lesson(SHIPPED / f"{name}.toml", name)


def first_lesson() -> Lesson:
    """What the program opens on, the first time that it is run."""
    return shipped_lesson(_file().first_run)


def chapters(course: Sequence[Drill]) -> list[Chapter]:
    drills = {each.id: each for each in course}
    return [
        Chapter(table.title, tuple(map(shipped_lesson, table.lessons)), tuple(drills[name] for name in names))
        for table, names in zip(_file().chapters, in_chapters(drills), strict=True)
    ]


def lessons_before(drills: Collection[str]) -> dict[str, list[str]]:
    """By the first drill of each chapter."""
    found = zip(_file().chapters, in_chapters(drills), strict=True)
    return {names[0]: table.lessons for table, names in found if names}


def in_chapters(drills: Collection[str]) -> list[list[str]]:
    """A drill that no chapter names follows the one before it, so a new file is in the course at once."""
    members = [[name for name in table.drills if name in drills] for table in _file().chapters]
    home = {name: chapter for chapter in members for name in chapter}
    last = None
    for name in drills:
        if name not in home:
            chapter = home[name] = home[last] if last else members[0]
            chapter.insert(chapter.index(last) + 1 if last else 0, name)
        last = name
    return members


@cache
def _file() -> ChaptersFile:
    return read_document(read_text(CHAPTERS), CHAPTERS, ChaptersFile, FORMAT, lambda file: file)
