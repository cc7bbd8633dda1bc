"""Openings that many tests share, and variants of Katra for the gear that it lacks.

Tikri                                             Ayodhya        Up is to the right.
                                28B--L4T--25B
                           26B-28A---L3T---25A-23B
C10T  12T  11AT  24A--26A------------L2T------------23A--21A  2AT  1T  C3T
    S12  S11   SH18  24B-------------L1T--------------21B   SH17  S2  S1
"""

from itertools import pairwise

from tests.desk_script import Desk, katra

READY = "key in; arrange gate 22 closed"
TO_LINE_1 = ("12T", "11AT", "24AT", "24BT", "L1T")
TO_LINE_2 = ("12T", "11AT", "24AT", "26AT", "L2T")


def ready(script="", station=None):
    return Desk(f"{READY}; {script}", station)


def walk(*tracks):
    """A vehicle goes over these sections in the right sequence, and stays on the last."""
    steps = (f"occupy {ahead}; vacate {rear}" for rear, ahead in pairwise(tracks))
    return "; ".join((f"occupy {tracks[0]}", *steps))


def with_settings(**settings):
    return katra(more="\n[settings]\n" + "".join(f"{name} = {value}\n" for name, value in settings.items()))


def with_approach_track():
    return katra(('calling_on = "C10"', 'calling_on = "C10", approach = ["C10T"]'))


def with_point(point, *changes):
    """The point may give line 2 a short overlap, so that gets a button."""
    button = ("[buttons]\n", '[buttons]\nL2A = { at = "23,5", overlap = "short" }\n')
    return katra(("[points]\n", f"[points]\n{point}\n"), button, *changes)


def with_derailing_switch(at):
    return with_point(f'30 = {{ A = "{at}", kind = "derailing" }}')


def with_siding(tiles, run, dead_end, at, kind):
    """Point 30 leads into a siding, which is a further run of the section that has these tiles."""
    return with_point(
        f'30 = {{ A = "{at}", kind = "{kind}", crank = "CH5" }}',
        (f'"{tiles}"', f'"{tiles}; {run}"'),
        ("dead_end = [", f'dead_end = ["{dead_end}", '),
    )


def with_siding_off_line_2():
    return with_siding("16,5 26,5", "18,5 19,6 21,6", "21,6", "18,5", "key_locked")


def with_condition(route, condition):
    return katra(more=f'\n[[conditions]]\nroute = "{route}"\nreason = "local"\n{condition}\n')
