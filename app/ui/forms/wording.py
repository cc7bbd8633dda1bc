"""The words of the `forms` package, in the desk's language."""

from app.base.text import Name, Text
from forms.errors import FormError
from forms.fields import Wording


def worded(wording: Wording) -> str:
    return str(Name(wording.en, wording.hi))


def explained(error: FormError) -> str:
    return str(Text(error.template, error.values))
