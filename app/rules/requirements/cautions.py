"""Papers that warn a loco pilot, and let him pass nothing."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Printed, Requirement

CAUTION_ORDERS = (Own("caution-orders"), Printed("GR 4.09"))

CAUTION_ORDER_GIVEN = Requirement(
    "caution-order-given",
    "unsafe",
    say("The train runs at full speed over track that cannot bear it, or among men at work."),
    CAUTION_ORDERS,
)
CAUTION_ORDER_COMPLETE = Requirement(
    "caution-order-complete",
    "lapse",
    say("A loco pilot who is not told where and why does not know what to look out for."),
    CAUTION_ORDERS,
)
NIL_CAUTION_GIVEN = Requirement(
    "nil-caution-given",
    "serious",
    say("The loco pilot cannot tell no restriction from a forgotten one."),
    CAUTION_ORDERS,
)
FAILED_HOME_FOREWARNED = Requirement(
    "failed-home-forewarned",
    "serious",
    say("The loco pilot does not know which signal ahead has failed, or where he will be received."),
    (Printed("GR 3.69"),),
)
