"""The Automatic Block System: the signals space the trains."""

from app.rules.authorities import ABSOLUTE_BLOCK_FORMS, OPENING
from app.rules.book import Case
from app.rules.working.way import Departure, WayOfWorking


class AutomaticBlock(WayOfWorking):
    system = "automatic"
    is_on_the_panel = allows_pushing_back = True
    has_instrument = consults_control = watches_trains = clear_to_last_stop = False
    gives_caution_orders = shunts_by_order = False

    def _when_suspended(self) -> WayOfWorking:
        return OneTrainAtATime(self.book, self.single_line)

    @property
    def needs_line_clear(self) -> bool:
        return self.single_line or self.is_suspended

    @property
    def forms(self) -> frozenset[str]:
        unwanted = {*ABSOLUTE_BLOCK_FORMS, *({OPENING} - set(self.no_communication.forms))}
        return frozenset(self.book.forms.keys() - unwanted)

    @property
    def faults(self) -> tuple[str, ...]:
        return ("signals", *(["direction"] if self.single_line else []), "communication")

    @property
    def relief(self) -> Case:
        return self.book.cases.relief

    @property
    def no_communication(self) -> Case:
        return self.book.cases.no_communication

    @property
    def last_stop_failed(self) -> Case:
        return self.book.cases.departure_signal

    @property
    def when_given_up(self) -> Case:
        return self.book.cases.prolonged

    def authorities(self, departure: Departure) -> list[Case]:
        if departure.disabled_train:
            return [self.relief, *self._past_our_signal(departure)]
        if departure.cut_off and departure.has_line_clear:
            return [self.when_given_up]
        if departure.cut_off and (self.single_line or departure.signals_failed):
            return [self.no_communication]
        if self.is_suspended:
            return [self.when_given_up]
        ours_alone = departure.own_signal_stuck and not (
            departure.signals_failed or departure.direction_failed
        )
        return [
            *([self.last_stop_failed] if ours_alone else []),
            *([self.book.cases.automatic_signal] if departure.declared_signal else []),
        ]


class OneTrainAtATime(AutomaticBlock):
    """Automatic working is suspended: each train needs line clear, and carries a written authority."""

    is_suspended = True
