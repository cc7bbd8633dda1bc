"""A review in the form that is kept in a recording, and the forms of a stored shift."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

from app.base.errors import BadInput
from app.base.text import Text, Value, say
from app.office.records import StoredShift
from app.office.results import packed, unpacked
from app.office.sentences import handing_over
from app.rules.requirements.citing import Citation
from app.training.examiner.findings import Finding
from app.training.review import DutyDone, FormReview, Review
from forms.catalogue import find_form
from forms.errors import FormError
from forms.form import Form


@dataclass(frozen=True)
class HandedForm:
    time: int
    form: Form
    values: Mapping[str, str]
    deed: Text  # who got it
    findings: Sequence[Finding]  # those of the moment at which it was given, and later ones that name it
    is_reviewed: bool  # release 0.1.0 kept no review
    review: FormReview | None = None  # None if its blanks were right

    @property
    def is_faulty(self) -> bool:
        return bool(self.review or self.findings)

    @property
    def right(self) -> tuple[Form, Mapping[str, str]] | None:
        if self.review is None or self.review.right is None:
            return None
        try:
            form = (
                self.form if self.review.right_form == self.form.name else find_form(self.review.right_form)
            )
        except FormError:
            return None
        serial = self.values.get("serial", "") if form is self.form else ""
        return form, form.known({**self.review.right, "serial": serial})

    @property
    def right_caption(self) -> Text:
        if self.review and self.review.fault == "slips":
            return say("As it should have been")
        return say("The form that was due, filled in from the panel as it then stood")

    @property
    def verdict(self) -> Value:
        if self.review is None:
            if self.findings:
                return say("A finding goes with it.")
            return say("No fault was found in it.")
        if self.review.fault == "slips":
            return say("Some of its blanks are wrong.")
        if self.review.right_form not in ("", self.form.name):
            return say("It is the wrong form: {form} was called for.", form=self.review.right_form)
        if self.review.fault == "returned":
            return say("It came back unsigned.")
        return say("No such form was called for.")


def packed_review(review: Review) -> dict[str, Any]:
    duties = [
        [
            each.time,
            each.requirement,
            each.citation.rule,
            each.citation.subject,
            packed(each.text),
            each.times,
        ]
        for each in review.duties
    ]
    forms = [[number, each.fault, each.right_form, each.right] for number, each in review.forms.items()]
    return {"duties": duties, "forms": forms, "faulted": review.faulted}


def unpacked_review(stored: Mapping[str, Any] | None) -> Review | None:
    if stored is None:
        return None
    try:
        duties = [
            DutyDone(time, requirement, Citation(rule, subject), cast(Text, unpacked(text)), times)
            for time, requirement, rule, subject, text, times in stored["duties"]
        ]
        forms = {number: FormReview(*rest) for number, *rest in stored["forms"]}
        return Review(duties, forms, stored.get("faulted"))
    except (KeyError, TypeError, ValueError):
        raise BadInput("The replay of this result is damaged.") from None


def forms_of(
    stored: StoredShift, serials: Sequence[str], findings: Sequence[Finding], review: Review | None
) -> Iterator[HandedForm]:
    """The book gave each its serial number after the event, in the same order."""
    issued = [each for each in stored.events if each[1]["event"] == "FormIssued"]
    moments = {time for time, _ in issued}
    later = [(each, str(each.done)) for each in findings if each.time not in moments]
    for number, (time, event) in enumerate(issued):
        try:
            form = find_form(event["form"])
            serial = {"serial": serials[number]} if number < len(serials) else {}
            values = form.as_written(form.known(event["values"] | serial))
        except FormError:  # its definition has gone; the step that gave it is still told
            continue
        yield HandedForm(
            time,
            form,
            values,
            handing_over(form.name, event["handed_to"]),
            [each for each in findings if each.time == time]
            + [
                each
                for each, done in later
                if each.time > time and form.name in done and event["handed_to"] in done
            ],
            review is not None,
            review.forms.get(number) if review else None,
        )
