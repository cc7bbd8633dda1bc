"""The four shunting tokens of a single line automatic station, SR 9.08(2)."""

from dataclasses import dataclass
from typing import Literal

from app.base.text import Text, say

SHUNTING_SPEED = 15.0  # km/h, assumed


@dataclass(frozen=True)
class Token:
    label: Text
    end: Literal["up", "down"]  # the end at which that direction's home signal stands
    beyond_home: bool  # out to the approach signal, which needs the line blocked back


TOKENS = {
    "rectangular": Token(say("rectangular"), "down", beyond_home=True),
    "triangular": Token(say("triangular"), "down", beyond_home=False),
    "rhombic": Token(say("rhombic"), "up", beyond_home=True),
    "pyramidal": Token(say("pyramidal"), "up", beyond_home=False),
}
