"""The shape of a rule's summary."""

from dataclasses import dataclass

from app.base.text import Text


@dataclass(frozen=True)
class Summary:
    title: Text
    text: Text
    practice: Text | None = None  # what the trainer also asks under this rule, though its text does not
