"""Receiving trains and sending them on, when nothing has failed."""

from app.base.text import say
from app.rules.requirements.requirement import AUTOMATIC_SINGLE, Own, Printed, Requirement

EVERY_TRAIN_WORKED = Requirement(
    "every-train-worked",
    "unworked",
    say("A train that is left standing blocks the line for all behind it."),
    (Own("trains"),),
)
NO_NEEDLESS_DETENTION = Requirement(
    "no-needless-detention",
    "delay",
    say("Each minute at a signal is lost by this train, and by those that wait for it."),
    (Own("trains"),),
)
PANEL_KEY_IN = Requirement(
    "panel-key-in",
    "delay",
    say("With the key out, the panel takes no order."),
    (Own("reception"),),
)
RECEIVED_ON_SIGNALS = Requirement(
    "received-on-signals",
    "delay",
    say("The loco pilot has no proof that his road in is set, locked and clear."),
    (Printed("GR 9.06", lines=AUTOMATIC_SINGLE), Own("reception-signals"), Printed("GR 3.38")),
)
SENT_ON_SIGNALS = Requirement(
    "sent-on-signals",
    "delay",
    say("The loco pilot has no proof that his road out is set, locked and clear."),
    (Printed("GR 9.06", lines=AUTOMATIC_SINGLE), Own("despatch"), Printed("GR 3.38")),
)
RIGHT_SIGNAL_PRESSED = Requirement(
    "right-signal-pressed",
    "lapse",
    say("One who mistakes a signal on the panel may name the wrong one on a form."),
    (Own("reception"),),
)
LINE_AS_ORDERED = Requirement(
    "line-as-ordered",
    "serious",
    say("The work for which Control chose the line cannot be done."),
    (Own("trains"),),
)
LINE_LONG_ENOUGH = Requirement(
    "line-long-enough",
    "serious",
    say("A train that is too long stands foul of the points, in the way of other trains."),
    (Own("lines"),),
)
PASSENGERS_AT_A_PLATFORM = Requirement(
    "passengers-at-a-platform",
    "lapse",
    say("Passengers have to climb down, and cross the running lines."),
    (Own("lines"),),
)
ROAD_SAFE_FOR_TRAIN = Requirement(
    "road-safe-for-train",
    "unsafe",
    say("A train on a wrong or obstructed road derails or collides."),
    (Printed("GR 3.38"),),
)
POINTS_AGAINST_OCCUPIED_LINE = Requirement(
    "points-against-occupied-line",
    "lapse",
    say("A train that overruns the home signal is led into the one that is standing."),
    (Printed("GR 3.38"),),
)
POINTS_BACK_TO_NORMAL = Requirement(
    "points-back-to-normal",
    "lapse",
    say("Points that are left reversed lead the next movement off the main line."),
    (Own("despatch"),),
)
SIGNAL_NOT_PUT_BACK_IN_FACE = Requirement(
    "signal-not-put-back-in-face",
    "unsafe",
    say("A train that is close to the signal cannot stop at it."),
    (Printed("GR 3.36"),),
)
PILOT_TOLD_BEFORE_CANCELLING = Requirement(
    "pilot-told-before-cancelling",
    "serious",
    say("A loco pilot who has seen the starter off may start without looking again."),
    (Printed("GR 3.36"),),
)
UNWANTED_ROUTE_RELEASED = Requirement(
    "unwanted-route-released",
    "lapse",
    say("A route that is left locked holds its points against every other train."),
    (Printed("GR 3.36"),),
)
ADVANCED_STARTER_FIRST = Requirement(
    "advanced-starter-first",
    "lapse",
    say("A train that starts on a yellow meant for shunting may overrun the next signal."),
    (Own("departure-signals"),),
)
NO_LONG_DETENTION = Requirement(
    "no-long-detention",
    "lapse",
    say("A train that is forgotten at a signal holds up every train behind it."),
    NO_NEEDLESS_DETENTION.sources,
)
SENT_TO_ITS_DESTINATION = Requirement(
    "sent-to-its-destination",
    "serious",
    say("A train that is signalled the wrong way enters a section where nobody expects it."),
    (Own("despatch"), Printed("GR 3.38")),
)
LINE_WITH_A_ROAD_ONWARD = Requirement(
    "line-with-a-road-onward",
    "serious",
    say("A train on a line that does not lead to its destination has to be shunted out again."),
    (Own("lines"),),
)
