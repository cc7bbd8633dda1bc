"""The requirement that stands behind each case of a rule book, and each failed signal."""

from app.rules.book import Case, FixedCase, RuleBook
from app.rules.requirements.authorities import (
    AUTOMATIC_CUT_OFF_AUTHORITY,
    AUTOMATIC_DEPARTURE_AUTHORITY,
    AUTOMATIC_RELIEF_AUTHORITY,
    DEFECTIVE_AUTOMATIC_AUTHORITY,
    FAILED_HOME_AUTHORITY,
    FAILED_SHUNT_SIGNAL_AUTHORITY,
    FAILED_STARTER_AUTHORITY,
    NO_DIRECTION_AUTHORITY,
    PROLONGED_FAILURE_AUTHORITY,
)
from app.rules.requirements.requirement import Requirement

_BY_NAME = {
    "departure_signal": AUTOMATIC_DEPARTURE_AUTHORITY,
    "direction": NO_DIRECTION_AUTHORITY,
    "automatic_signal": DEFECTIVE_AUTOMATIC_AUTHORITY,
    "prolonged": PROLONGED_FAILURE_AUTHORITY,
    "relief": AUTOMATIC_RELIEF_AUTHORITY,
    "no_communication": AUTOMATIC_CUT_OFF_AUTHORITY,
}


def authority_past(signal_kind: str) -> Requirement:
    if signal_kind == "shunt":
        return FAILED_SHUNT_SIGNAL_AUTHORITY
    return FAILED_HOME_AUTHORITY if signal_kind == "home" else FAILED_STARTER_AUTHORITY


def authority_in(case: Case, book: RuleBook, signal_kind: str = "starter") -> Requirement:
    """A book has one case for all failed manual signals, so that one goes by the kind of signal."""
    if isinstance(case, FixedCase):
        return case.authority
    name = next(name for name, each in book.cases if each is case)
    return _BY_NAME.get(name) or authority_past(signal_kind)
