"""The colour in which a result is shown."""

from app.office.results import Attempt
from app.ui.common import theme


def verdict_colour(attempt: Attempt) -> str:
    return theme.GOOD if attempt.completes else theme.AMBER if attempt.passed else theme.ALERT
