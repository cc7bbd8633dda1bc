"""Today's date, for marking one that is written."""

from datetime import date, timedelta

from app.shift.shift import Shift

A_SCRIPTS_YEARS = range(2026, 2050)  # from the first release


class Calendar:
    """A script does not say on which day it was worked, and must get the same marks on any day.

    So there, the first likely date that it writes is taken for the day, and the rest must agree with it.
    """

    def __init__(self, shift: Shift) -> None:
        self._shift = shift
        self._ahead: timedelta | None = timedelta()  # of the shift's own date

    def leave_open(self) -> None:
        self._ahead = None

    @property
    def today(self) -> date:
        return (self._shift.time + (self._ahead or timedelta())).date()

    def is_today(self, day: date, within: timedelta = timedelta()) -> bool:
        """`within` is for what is written just before midnight, and handed over just after."""
        now = self._shift.time
        if self._ahead is None:
            if day.year not in (*A_SCRIPTS_YEARS, now.year):
                return False
            self._ahead = day - now.date()
        return day in ((now + self._ahead + each).date() for each in (-within, within))
