"""One kind of printed form."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from forms.errors import FormError
from forms.fields import Field, Section, Strict, Wording
from forms.spelling import bare, signal_names, tidy


@dataclass(frozen=True)
class Shortcut(Strict):
    """A name that fills one field and settles others: `reception_line` is `line` with its `movement`."""

    fills: str
    sets: Mapping[str, str]


@dataclass(frozen=True)
class Form(Strict):
    name: str
    title: Wording
    template: Path
    foils: tuple[Wording, ...]
    sections: tuple[Section, ...]
    ink: str  # the colour of the print
    pen: str = "#111111"  # the colour of what is filled in
    shortcuts: Mapping[str, Shortcut] = field(default_factory=dict)
    arrow: Literal["", "up", "down"] = ""  # tells the two line clear tickets apart at a glance
    kept_at_station: bool = False  # a page of a book, which is handed to no train
    concerns: Literal["loco_pilot", "guard", "no_train"] = "loco_pilot"
    hand_signal: bool = True  # whether a pointsman of this station may be sent to the signals that it names
    note: Wording | None = None  # goes wherever the title does, such as that the form is out of date

    def __post_init__(self) -> None:
        if not self.foils:
            raise ValueError("a form has at least one foil")
        names = [*map(bare, self.shortcuts), *(name for name, _ in self._spellings())]
        if twice := sorted({name for name in names if names.count(name) > 1}):
            raise ValueError(f"more than one field answers to {', '.join(twice)}")
        for name, shortcut in self.shortcuts.items():
            if not {shortcut.fills, *shortcut.sets} <= self.fields.keys():
                raise ValueError(f"the shortcut {name} names a field that the form does not have")

    @cached_property
    def fields(self) -> Mapping[str, Field]:
        """Every blank, a table's cells included, in the order of the page."""
        return {each.name: each for each in self._blanks()}

    def clean(self, values: Mapping[str, str]) -> dict[str, str]:
        """The values in their one spelling. A blank field is left out, unless it has a default."""
        cleaned: dict[str, str] = {}
        for name, written in values.items():
            for blank, text in self._entries(name, written):
                value = blank.clean(text)
                if value and cleaned.setdefault(blank.name, value) != value:
                    raise FormError(
                        "{field} is given twice, as '{first}' and as '{second}'.",
                        field=blank.name,
                        first=cleaned[blank.name],
                        second=value,
                    )
        filled = {name: cleaned.get(name, blank.default) for name, blank in self.fields.items()}
        return {name: value for name, value in filled.items() if value}

    def as_written(self, values: Mapping[str, str]) -> dict[str, str]:
        """Like `clean`, for a form still being filled in: an impossible value stays, and no default comes."""
        kept = {}
        for name, written in values.items():
            for blank, text in self._entries(name, written):
                try:
                    kept[blank.name] = blank.clean(text)
                except FormError:
                    kept[blank.name] = tidy(text)
        return {name: value for name, value in kept.items() if value}

    def known(self, values: Mapping[str, str]) -> dict[str, str]:
        """Those of the values for which this form has a blank, when the same are offered to every form."""
        names = {*self._by_spelling, *map(bare, self.shortcuts)}
        return {name: value for name, value in values.items() if bare(name) in names}

    def signals(self, values: Mapping[str, str]) -> list[str]:
        """The signals that the form names, each once, in the order of its table."""
        written = self.as_written(values)
        cells = (written.get(name, "") for name, blank in self.fields.items() if blank.kind == "signals")
        return list(dict.fromkeys(signal for cell in cells for signal in signal_names(cell)))

    def _blanks(self) -> Iterator[Field]:
        return (each for section in self.sections for row in section.grid for each in row)

    def _spellings(self) -> Iterator[tuple[str, Field]]:
        return ((bare(name), each) for each in self._blanks() for name in (each.name, *each.aliases))

    @cached_property
    def _by_spelling(self) -> Mapping[str, Field]:
        return dict(self._spellings())

    def _entries(self, name: str, written: str) -> list[tuple[Field, str]]:
        if blank := self._by_spelling.get(bare(name)):
            return [(blank, written)]
        for spelling, shortcut in self.shortcuts.items():
            if bare(spelling) == bare(name):
                entries = {shortcut.fills: written, **shortcut.sets} if tidy(written) else {}
                return [(self.fields[each], text) for each, text in entries.items()]
        raise FormError(
            "{form} has no field '{field}'. Its fields are: {fields}.",
            form=self.name,
            field=tidy(name),
            fields=", ".join(self.fields),
        )
