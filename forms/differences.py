"""Two fillings of a form, with whatever differs between them marked as with a highlighter."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from PySide6.QtGui import QColor, QTextCharFormat, QTextCursor, QTextDocument

HIGHLIGHT = "#ffd84d"


class _Word(NamedTuple):
    text: str
    is_struck: bool  # to strike out the wrong clause is a difference too
    start: int


def mark_differences(document: QTextDocument, other: QTextDocument) -> int | None:
    """Marks the words that the other does not have in their place. Gives the position of the first."""
    words, others = _words(document), _words(other)
    matcher = SequenceMatcher(None, [each.text for each in words], [each.text for each in others], False)
    alike = {
        ours + step
        for ours, theirs, length in matcher.get_matching_blocks()
        for step in range(length)
        if words[ours + step].is_struck == others[theirs + step].is_struck
    }
    differing = [each for place, each in enumerate(words) if place not in alike]
    marked, cursor = QTextCharFormat(), QTextCursor(document)
    marked.setBackground(QColor(HIGHLIGHT))
    for word in differing:
        cursor.setPosition(word.start)
        cursor.setPosition(word.start + _units(word.text), QTextCursor.MoveMode.KeepAnchor)
        cursor.mergeCharFormat(marked)
    return differing[0].start if differing else None


def _words(document: QTextDocument) -> list[_Word]:
    words = []
    for number in range(document.blockCount()):
        block = document.findBlockByNumber(number)
        text = block.text()
        struck = [
            range(run.start, run.start + run.length)
            for run in block.textFormats()
            if run.format.fontStrikeOut()
        ]
        for found in re.finditer(r"\S+", text):
            start = _units(text[: found.start()])
            words.append(_Word(found[0], any(start in each for each in struck), block.position() + start))
    return words


def _units(text: str) -> int:
    """Qt counts in UTF-16."""
    return len(text.encode("utf-16-le")) // 2
