"""GR 3.07(6): the outer distant shows double yellow or green, and the inner what a single one would."""

import pytest

from tests.desk_script import Desk
from tests.layout.sketches import wayside

DISTANTS = """\
OD = { kind = "distant", at = "1,3", faces = "up" }
ID = { kind = "distant", at = "2,3", faces = "up" }
[buttons]"""
THROUGH = "arrange line-clear beta; press AU E; "


@pytest.mark.parametrize(
    ("script", "outer", "inner"),
    [
        ("", "double_yellow", "yellow"),
        ("press HU M", "green", "double_yellow"),
        ("press HU L", "double_yellow", "double_yellow"),
        (THROUGH + "press HU L; press LU XE", "double_yellow", "double_yellow"),
        (THROUGH + "press HU M; press MU XE", "green", "green"),
        ("fail ID dark; press HU M", "double_yellow", "dark"),
        ("fail OD on; press HU M", "double_yellow", "double_yellow"),
    ],
)
def test_aspects(script, outer, inner):
    desk = Desk(f"key in; {script}; wait 6", wayside(("[buttons]", DISTANTS)))
    assert (desk.signals["OD"], desk.signals["ID"]) == (outer, inner)
