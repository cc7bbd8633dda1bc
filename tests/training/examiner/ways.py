"""Ways of going wrong in a drill: each gives the drill, and a function that makes the script."""

from tests.training.trainee import changed, up_to

UNSAFE, SERIOUS, LAPSE, DELAY = "unsafe", "serious", "lapse", "delay"


def swap(drill, *changes):
    return drill, lambda: changed(drill, *changes)


def omit(drill, line):
    return swap(drill, f"^{line}.*", "")


def then(drill, line, own):
    """He works as the model does up to that line, and then in his own way."""
    return drill, lambda: (up_to(drill, line) if line else "") + own


# Their gear is in a yard of its own: tests/scenarios/test_rarer_gear.py trips them, and works it lawfully.
AT_OTHER_YARDS = {"IntermediateBlock"}
