"""To a neighbouring cabin: each end's signal waits for the other's slot, given under a private number."""

from app.rules.authorities import PASS_AT_ON
from app.rules.book import Case, FixedCase
from app.rules.requirements.authorities import FAILED_STARTER_AUTHORITY
from app.rules.working.absolute import AbsoluteBlock

SLOTTED_SIGNAL = FixedCase(forms=(PASS_AT_ON,), authority=FAILED_STARTER_AUTHORITY)


class SlotWorking(AbsoluteBlock):
    consults_control = False  # the move stays within the yard

    @property
    def faults(self) -> tuple[str, ...]:
        return ()  # a slot that fails shows as a signal that stays at on

    @property
    def last_stop_failed(self) -> Case:
        return SLOTTED_SIGNAL
