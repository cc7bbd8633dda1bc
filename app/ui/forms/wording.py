"""The words of the `forms` package, in the desk's language."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from app.base.text import Name, Text
from forms.errors import FormError
from forms.fields import Wording


def worded(wording: Wording) -> str:
    return str(Name(wording.en, wording.hi))


def explained(error: FormError) -> str:
    return str(Text(error.template, error.values))


def plain_label(text: str = "", name: str = "") -> QLabel:
    label = QLabel(text)
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label
