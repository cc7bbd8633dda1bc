"""`db` and `forms` know nothing of the application, so their errors are put into its terms here."""

from collections.abc import Iterator
from contextlib import contextmanager

from app.base.errors import BadInput
from db.errors import StoreError
from forms.errors import FormError


@contextmanager
def as_bad_input() -> Iterator[None]:
    try:
        yield
    except (StoreError, FormError) as error:
        raise BadInput(error.template, **error.values) from error
