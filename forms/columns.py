"""Shares a page's width among a table's columns, and breaks their text into lines."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

from PySide6.QtGui import QFontMetricsF, QTextLayout, QTextOption

from forms.paper import print_font
from forms.spelling import tidy

PADDING = 3
LONGEST_WORD = 14  # letters; a longer one is broken, or it would squeeze every other column


class Type:
    """Print of one size and weight. It remembers its measurements, because a table repeats itself."""

    def __init__(self, pixels: int, bold: bool = False) -> None:
        self.font = print_font(pixels, bold)
        self.line_height = pixels * 1.5  # room for Hindi's marks above and below the letters
        self.width = lru_cache(maxsize=20_000)(QFontMetricsF(self.font).horizontalAdvance)

    def wrap(self, text: str, width: float) -> list[str]:
        """Breaks at spaces. Qt would also break at a dash or a stroke, in the middle of a route's name."""
        lines: list[str] = []
        for paragraph in paragraphs(text):
            line = ""
            for word in paragraph.split():
                if line and self.width(f"{line} {word}") <= width:
                    line = f"{line} {word}"
                    continue
                lines += [line] if line else []
                *whole, line = [word] if self.width(word) <= width else self._broken(word, width)
                lines += whole
            lines.append(line)
        return lines

    def _broken(self, word: str, width: float) -> list[str]:
        """Left to Qt, which knows not to part a Hindi letter from its vowel sign."""
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout = QTextLayout(word, self.font)
        layout.setTextOption(option)
        units = word.encode("utf-16-le")  # what Qt counts in
        lines = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start, end = line.textStart(), line.textStart() + line.textLength()
            lines.append(units[2 * start : 2 * end].decode("utf-16-le").rstrip())
        layout.endLayout()
        return lines


def paragraphs(text: str) -> list[str]:
    return [tidied for line in text.splitlines() if (tidied := tidy(line))]


@dataclass(frozen=True)
class Need:
    least: float  # the width at which no ordinary word is broken
    most: float  # the width at which nothing but the heading wraps


def measure(heading: str, texts: Iterable[str], head: Type, body: Type) -> Need:
    lines = {line for text in set(texts) for line in paragraphs(text)}
    words = [(head, word) for word in tidy(heading).split()]
    words += [(body, word) for line in lines for word in line.split()]
    least = max((face.width(word[:LONGEST_WORD]) for face, word in words), default=0.0)
    most = max([least, *map(body.width, lines)])
    return Need(least + 2 * PADDING + 1, most + 2 * PADDING + 1)


def share(needs: Sequence[Need], room: float, wanted: Sequence[float] | None) -> list[float]:
    """Each column's width: as `wanted` if that is given, but with whole words wherever there is room."""
    least = [need.least for need in needs]
    if sum(least) >= room:
        return _scaled(least, room)
    if wanted is not None:
        ideal = _scaled(wanted, room)
    elif sum(need.most for need in needs) <= room:
        ideal = _scaled([need.most for need in needs], room)
    else:
        return _levelled(needs, room)
    extra = _scaled([max(0, want - need) for want, need in zip(ideal, least, strict=True)], room - sum(least))
    return [need + more for need, more in zip(least, extra, strict=True)]


def _levelled(needs: Sequence[Need], room: float) -> list[float]:
    """The spare room goes mostly to the long columns, yet one very long column cannot take it all."""
    widths = [need.least for need in needs]
    lacking = [need.most - need.least for need in needs]
    waiting = sorted((n for n, lack in enumerate(lacking) if lack > 0), key=lacking.__getitem__)
    for done, column in enumerate(waiting):
        claim = sqrt(lacking[column]) / sum(sqrt(lacking[each]) for each in waiting[done:])
        widths[column] += min(lacking[column], claim * (room - sum(widths)))
    return widths


def _scaled(parts: Sequence[float], total: float) -> list[float]:
    return [part * total / sum(parts) for part in parts]
