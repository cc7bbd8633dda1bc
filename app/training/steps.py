"""Whether what a trainee did is the step that was asked of him."""

from app.rules.register_list import find_register
from app.shift.commands import Command, Enter, Issue, Press, in_person
from app.shift.shift import Shift
from app.training.model.master import with_number


def is_the_step(wanted: Command | None, given: Command | None, shift: Shift) -> bool:
    """Ask before it is given. A paper or an entry is known by what it is for, whatever else it says."""
    if wanted is None or given is None:
        return False
    match wanted, given:
        case Press(buttons), Press(pressed):
            return set(buttons) == set(pressed)
        case Issue(form, train), Issue(other, to):
            return (form, train) == (other, to)
        case Enter() as entry, Enter() as other_entry:
            return _about(entry, shift) == _about(other_entry, shift)
    return with_number(in_person(wanted), shift) == with_number(in_person(given), shift)


def _about(entry: Enter, shift: Shift) -> tuple[str, str | None]:
    register = find_register(entry.register)
    if entry.entry is not None:
        return register.name, None
    return register.name, shift.books.subject_of(register, entry.values.get(register.subject or "", ""))
