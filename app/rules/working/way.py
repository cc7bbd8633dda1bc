"""What the railway, the examiner, the model and the desk may ask about how a line is worked."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal

from app.rules.book import Case, RuleBook

System = Literal["absolute", "automatic"]


@dataclass(frozen=True)
class Departure:
    """What is wrong as a train is about to leave on this line."""

    disabled_train: bool = False
    cut_off: bool = False  # no means of communication reaches the neighbour
    has_line_clear: bool = False
    signals_failed: bool = False  # all those of the section
    direction_failed: bool = False
    declared_signal: bool = False  # an automatic signal on its way has been declared defective
    # What cannot be taken off for it
    any_signal_stuck: bool = False
    own_signal_stuck: bool = False  # one that we work
    last_stop_stuck: bool = False


class WayOfWorking(ABC):
    system: ClassVar[System]
    is_suspended: ClassVar[bool] = False
    # The whole section is track circuited and drawn on the panel. Most of it is too far out to walk to.
    is_on_the_panel: ClassVar[bool]
    # A block instrument, in use or not, with its bell and its order of telephones.
    has_instrument: ClassVar[bool]
    consults_control: ClassVar[bool]  # before each line clear
    watches_trains: ClassVar[bool]  # he sees each through, and warns this neighbour of a missing tail lamp
    clear_to_last_stop: ClassVar[bool]  # line clear needs the line clear inside the home signal too
    gives_caution_orders: ClassVar[bool]
    shunts_by_order: ClassVar[bool]  # on T/806; else on a token
    allows_pushing_back: ClassVar[bool]

    def __init__(self, book: RuleBook, single_line: bool) -> None:
        self.book, self.single_line = book, single_line

    @cached_property
    def suspended(self) -> "WayOfWorking":
        """How the line is worked once the two stations have given this way up."""
        return self._when_suspended()

    @abstractmethod
    def _when_suspended(self) -> "WayOfWorking": ...

    @property
    def instrument_in_use(self) -> bool:
        """So it can stand for a line clear. Otherwise only the spoken word does."""
        return self.has_instrument and not self.is_suspended

    @property
    def on_tickets(self) -> bool:
        """Each train is telephoned out and in, as the instrument would have shown it."""
        return self.has_instrument and self.is_suspended

    @property
    @abstractmethod
    def needs_line_clear(self) -> bool: ...

    @property
    @abstractmethod
    def forms(self) -> frozenset[str]:
        """Those of the rule book that this line can call for."""

    @property
    @abstractmethod
    def faults(self) -> tuple[str, ...]:
        """The ways in which its section can fail as a whole."""

    @property
    @abstractmethod
    def relief(self) -> Case: ...

    @property
    @abstractmethod
    def no_communication(self) -> Case: ...

    @property
    @abstractmethod
    def last_stop_failed(self) -> Case: ...

    @property
    @abstractmethod
    def when_given_up(self) -> Case:
        """What every train carries while this working is suspended."""

    @abstractmethod
    def authorities(self, departure: Departure) -> list[Case]:
        """Each case whose forms this train may be given, the chief one first."""

    def _past_our_signal(self, departure: Departure) -> list[Case]:
        return [self.book.cases.manual_signal] if departure.any_signal_stuck else []
