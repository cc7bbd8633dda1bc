"""What came of reading one blank."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Generic, Literal, TypeVar

T = TypeVar("T")
U = TypeVar("U")
State = Literal["understood", "none", "blank", "ambiguous", "unknown"]


@dataclass(frozen=True)
class Doubt(Generic[T]):
    words: str
    candidates: tuple[T, ...]


@dataclass(frozen=True)
class Reading(Generic[T]):
    text: str = ""  # as written, for quoting back
    found: tuple[T, ...] = ()
    doubts: tuple[Doubt[T], ...] = ()
    unknown: tuple[str, ...] = ()  # what looks like a name, but is none of this station's
    remarks: tuple[str, ...] = ()  # other words, which take nothing from what was found

    @property
    def state(self) -> State:
        if self.unknown:
            return "unknown"
        if self.doubts:
            return "ambiguous"
        if self.found:
            return "understood"
        return "none" if self.text.strip() else "blank"

    @property
    def is_empty(self) -> bool:
        return self.state in ("none", "blank")

    @property
    def one(self) -> T | None:
        """The value, if just one is written and nothing is in doubt."""
        return self.found[0] if self.state == "understood" and len(self.found) == 1 else None

    @property
    def candidates(self) -> tuple[T, ...]:
        """All that it names or may name."""
        return (*self.found, *(each for doubt in self.doubts for each in doubt.candidates))

    def narrowed(self, fits: Callable[[T], bool]) -> "Reading[T]":
        """Settles doubts by what the reader knows already, such as which way his train faces."""
        found, doubts = list(self.found), []
        for doubt in self.doubts:
            left = tuple(filter(fits, doubt.candidates)) or doubt.candidates
            if len(left) == 1:
                found += left
            else:
                doubts.append(Doubt(doubt.words, left))
        return replace(self, found=tuple(dict.fromkeys(found)), doubts=tuple(doubts))

    def map(self, change: Callable[[T], U]) -> "Reading[U]":
        doubts = tuple(Doubt(each.words, tuple(map(change, each.candidates))) for each in self.doubts)
        found = tuple(dict.fromkeys(map(change, self.found)))
        return Reading(self.text, found, doubts, self.unknown, self.remarks)


def gathered(
    text: str, mentions: Iterable[tuple[str, Iterable[T]]], remarks: Iterable[str] = ()
) -> Reading[T]:
    """Each mention is some words and all that they may mean."""
    found: list[T] = []
    doubts, unknown = [], []
    for words, meanings in mentions:
        candidates = tuple(dict.fromkeys(meanings))
        if len(candidates) > 1:
            doubts.append(Doubt(words, candidates))
        elif candidates:
            found += candidates
        else:
            unknown.append(words[:40])
    if not (found or doubts or unknown) and text.strip():
        return Reading(text, unknown=(text.strip()[:40],))
    return Reading(text, tuple(dict.fromkeys(found)), tuple(doubts), tuple(unknown), tuple(remarks))
