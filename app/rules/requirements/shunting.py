"""Shunting, and pushing a train back."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC_SINGLE, Own, Printed, Requirement

_SHUNTING = (Printed("SR 9.08", "ner", AUTOMATIC_SINGLE), Own("shunting"))

SHUNTING_DONE = Requirement(
    "shunting-done",
    "serious",
    say("The train goes on with vehicles that should have been left, or waits for ever."),
    (Own("shunting"),),
)
SHUNTING_ORDER_TRUE = Requirement(
    "shunting-order-true",
    "serious",
    say("The loco pilot does not know how far he may go."),
    (Own("shunting"),),
)
NO_SHUNT_TOWARD_A_TRAIN = Requirement(
    "no-shunt-toward-a-train",
    "unsafe",
    say("A shunt and an approaching train are on the same line, heading for each other."),
    _SHUNTING,
)
NO_SHUNT_IN_FOG_BEFORE_A_TRAIN = Requirement(
    "no-shunt-in-fog-before-a-train",
    "unsafe",
    say("In fog, an approaching train may miss the signal that protects the shunt."),
    (Own("shunting"),),
)
BLOCKED_BACK_FOR_SHUNT = Requirement(
    "blocked-back-for-shunt",
    "unsafe",
    say("Nothing stops the other station from sending a train at the shunt."),
    _SHUNTING,
)
BLOCK_BACK_REMOVED = Requirement(
    "block-back-removed",
    "lapse",
    say("No train can use the section while it is blocked back."),
    _SHUNTING,
)
CLEAR_BEHIND_FOR_PUSHING_BACK = Requirement(
    "clear-behind-for-pushing-back",
    "unsafe",
    say("No signal protects a train that moves against the direction of traffic."),
    (Printed("SR 9.13", "scr"), Printed("GR 9.13")),
)
GATES_CLOSED_FOR_PUSHING_BACK = Requirement(
    "gates-closed-for-pushing-back",
    "unsafe",
    say("The gateman has opened behind the train, and does not expect it back."),
    (Printed("SR 9.13", "scr"), Printed("GR 9.13")),
)
