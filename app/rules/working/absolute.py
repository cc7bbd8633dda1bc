"""The Absolute Block System: one train in the section, on a line clear."""

from app.rules.authorities import OPENING
from app.rules.book import BLOCK_CUT_OFF, BLOCK_OBSTRUCTED, TICKET, Case, FixedCase
from app.rules.requirements.authorities import FAILED_ADVANCED_STARTER_AUTHORITY, LINE_CLEAR_TICKET_AUTHORITY
from app.rules.working.way import Departure, WayOfWorking

LINE_CLEAR_TICKET = FixedCase(forms=(TICKET,), authority=FAILED_ADVANCED_STARTER_AUTHORITY)
INSTRUMENT_SUSPENDED = FixedCase(forms=(TICKET,), authority=LINE_CLEAR_TICKET_AUTHORITY)


class AbsoluteBlock(WayOfWorking):
    system = "absolute"
    has_instrument = consults_control = watches_trains = clear_to_last_stop = True
    gives_caution_orders = shunts_by_order = True
    is_on_the_panel = allows_pushing_back = False

    def _when_suspended(self) -> WayOfWorking:
        return PaperLineClear(self.book, self.single_line)

    @property
    def needs_line_clear(self) -> bool:
        return True

    @property
    def forms(self) -> frozenset[str]:
        return frozenset(
            name for name in self.book.forms if "912" not in name and (self.single_line or name != OPENING)
        )

    @property
    def faults(self) -> tuple[str, ...]:
        return ("instrument", "cable", *(["communication"] if self.single_line else []))

    @property
    def relief(self) -> Case:
        return BLOCK_OBSTRUCTED

    @property
    def no_communication(self) -> Case:
        return BLOCK_CUT_OFF

    @property
    def last_stop_failed(self) -> Case:
        return LINE_CLEAR_TICKET

    @property
    def when_given_up(self) -> Case:
        return INSTRUMENT_SUSPENDED

    def authorities(self, departure: Departure) -> list[Case]:
        past_our_signal = self._past_our_signal(departure)
        if departure.disabled_train:
            return [self.relief, *past_our_signal]
        if departure.cut_off and not departure.has_line_clear:
            return [self.no_communication, *past_our_signal]
        if departure.cut_off or self.is_suspended:
            return [self.when_given_up, *past_our_signal]
        return [self.last_stop_failed] if departure.last_stop_stuck else past_our_signal


class PaperLineClear(AbsoluteBlock):
    """The instrument is suspended: line clear is taken by telephone, and each train carries a ticket."""

    is_suspended = True
