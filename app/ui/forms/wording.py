"""The words of the `forms` package, in the desk's language."""

from app.base.text import Name, Text
from forms.errors import FormError
from forms.fields import Wording
from forms.form import Form


def worded(wording: Wording) -> str:
    return str(Name(wording.en, wording.hi))


def titled(form: Form) -> str:
    title = f"{form.name}: {worded(form.title)}"
    return f"{title} ({worded(form.note)})" if form.note else title


def explained(error: FormError) -> str:
    return str(Text(error.template, error.values))
