"""Reads a PDF back with Poppler's tools. Where they are not installed, a test that needs them is skipped."""

import shutil
import subprocess
from dataclasses import dataclass
from functools import reduce
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage

ZOOM = 3


@dataclass
class Page:
    size: tuple[int, int]  # points
    words: list[tuple[str, QRectF]]  # in the order in which they were drawn

    @property
    def text(self):
        return " ".join(word for word, _ in self.words)

    @property
    def written(self):
        return reduce(QRectF.united, (box for _, box in self.words))

    def place_of(self, phrase):
        wanted, texts = phrase.split(), [word for word, _ in self.words]
        start = next(n for n in range(len(texts)) if texts[n : n + len(wanted)] == wanted)
        return reduce(QRectF.united, (box for _, box in self.words[start : start + len(wanted)]))


def _poppler(tool, path, *arguments):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    command = [tool, "-", *map(str, arguments)]
    return subprocess.run(command, input=path.read_bytes(), capture_output=True, check=True).stdout


def _word(element):
    left, top, right, bottom = (float(element.get(edge)) for edge in ("xMin", "yMin", "xMax", "yMax"))
    return element.text or "", QRectF(QPointF(left, top), QPointF(right, bottom))


def pages(path):
    markup = _poppler("pdftotext", path, "-raw", "-bbox", "-enc", "UTF-8", "-")
    return [
        Page((round(float(page.get("width"))), round(float(page.get("height")))), list(map(_word, page)))
        for page in ElementTree.fromstring(markup).iterfind(".//{*}page")
    ]


def _picture_of(path, phrase):
    x, y, width, height = (round(each * ZOOM) for each in pages(path)[0].place_of(phrase).getRect())
    crop = ("-x", x, "-y", y, "-W", width, "-H", height)
    return QImage.fromData(_poppler("pdftoppm", path, "-png", "-l", 1, "-r", 72 * ZOOM, *crop))


def is_struck(path, phrase):
    """Whether an unbroken line of ink runs through these words on the first page."""
    image = _picture_of(path, phrase)
    rows, across = range(image.height() // 4, image.height() * 3 // 4), range(2, image.width() - 2)
    return any(all(image.pixelColor(x, y).lightness() < 190 for x in across) for y in rows)


def ink_of(path, phrase):
    image = _picture_of(path, phrase)
    colours = (image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height()))
    return min(colours, key=lambda colour: colour.lightness())


def pdf_text(path):
    return " ".join(page.text for page in pages(path))
