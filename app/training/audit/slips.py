"""One mistake at a time, made in a script that was right."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from app.base.talk.parties import OnTrain
from app.layout.station import Station
from app.shift.commands import Call, Command, Enter, Issue, Press
from app.shift.paperwork import stocked_forms
from app.shift.play import play
from app.shift.script import Script, line_of
from app.training.drills.drill import Drill
from app.training.exercise import Exercise
from app.training.grading import on_another_form
from forms.catalogue import find_form

GAPS = {"train": "train number", "number": "private number", "heard": "private number"}
BLANKS = {
    "train": "train number",
    "waiting_train": "train number",
    "last_train": "train number",
    "private_number": "private number",
}


@dataclass(frozen=True)
class Slip:
    kind: str  # omission, form, signal number, train number or private number
    what: str
    script: Script

    def is_noticed(self, drill: Drill) -> bool:
        """The first finding settles it."""
        exercise = Exercise(drill)
        for step in self.script:
            list(play([step], exercise))
            if exercise.examiner.findings:
                return True
        return exercise.finish().score < 100


def slips(script: Script, station: Station) -> Iterator[Slip]:
    for index, (line, step) in enumerate(script):
        if isinstance(step, Command):
            before, after = script[:index], script[index + 1 :]
            yield Slip("omission", f"line {line}: {line_of(step)}", before + after)
            for kind, wrong in _wrong_words(step, station):
                if wrong != step:  # a paper for the maintainer has no number to get wrong
                    yield Slip(kind, f"line {line}: {line_of(wrong)}", [*before, (line, wrong), *after])


def _wrong_words(command: Command, station: Station) -> Iterator[tuple[str, Command]]:
    match command:
        case Call():
            yield from _in_a_call(command, station)
        case Issue():
            yield from _on_a_form(command, station)
        case Press((signal, *others)) if signal in station.yard.signals:
            yield "signal number", Press((_another_signal(signal, station, with_a_button=True), *others))
        case Enter(_, None, values) if values.get("gear") in station.yard.signals:
            yield (
                "signal number",
                replace(command, values={**values, "gear": _another_signal(values["gear"], station)}),
            )
        case Enter(_, str(entry)) if entry in station.yard.signals:
            yield "signal number", replace(command, entry=_another_signal(entry, station))


def _in_a_call(call: Call, station: Station) -> Iterator[tuple[str, Command]]:
    phrase = call.topic.phrase_to(call.party.role)
    if isinstance(call.party, OnTrain):
        yield "train number", replace(call, party=OnTrain(_another_number(call.party.train)))
    for n, (gap, word) in enumerate(zip(phrase.gaps, call.details, strict=True)):
        if gap in GAPS:
            kind, wrong = GAPS[gap], _another_number(word)
        elif word in station.yard.signals:
            kind, wrong = "signal number", _another_signal(word, station)
        else:
            continue
        yield kind, replace(call, details=(*call.details[:n], wrong, *call.details[n + 1 :]))


def _on_a_form(paper: Issue, station: Station) -> Iterator[tuple[str, Command]]:
    yield "train number", replace(paper, handed_to=_another_number(paper.handed_to))
    for form in map(find_form, stocked_forms(station)):
        if form.name != paper.form:
            yield "form", on_another_form(paper, form)
    for blank, word in paper.values.items():
        if blank in BLANKS:
            yield BLANKS[blank], replace(paper, values={**paper.values, blank: _another_number(word)})
        elif blank.startswith("signal"):
            first, comma, rest = word.partition(",")
            wrong = _another_signal(first, station) + comma + rest
            yield "signal number", replace(paper, values={**paper.values, blank: wrong})


def _another_number(word: str) -> str:
    return re.sub(r"\d(?=\D*$)", lambda digit: str((int(digit[0]) + 1) % 10), word)


def _another_signal(name: str, station: Station, with_a_button: bool = False) -> str:
    names: list[str] = [
        key for key, each in station.yard.signals.items() if each.has_button or not with_a_button
    ]
    return names[names.index(name) - 1]
