"""The registers besides the Signal Failure Register."""

from app.base.text import say
from app.rules.requirements.requirement import Own, Requirement
from app.rules.requirements.works import FOG_SIGNALLING

COUNTER_ENTERED = Requirement(
    "counter-entered",
    "lapse",
    say("A step that is not entered looks like an emergency operation that somebody has hidden."),
    (Own("counters"),),
)
CRANK_HANDLE_ENTERED = Requirement(
    "crank-handle-entered",
    "lapse",
    say("Nothing shows when the points could be moved by hand."),
    (Own("crank-handles"),),
)
RELAY_ROOM_KEY_ENTERED = Requirement(
    "relay-room-key-entered",
    "lapse",
    say("Nothing shows how long the interlocking was open to interference."),
    (Own("relay-room"),),
)
DETONATORS_ENTERED = Requirement(
    "detonators-entered",
    "lapse",
    say("Detonators are explosives, and one that is not accounted for may be left on the rail."),
    FOG_SIGNALLING,
)
ENTRY_BEFORE_RELAY_ROOM_KEY = Requirement(
    "entry-before-relay-room-key",
    "serious",
    say("Whoever is in the relay room can make a signal lie, and there would be no record."),
    (Own("relay-room"),),
)
RELAY_ROOM_KEY_GIVEN = Requirement(
    "relay-room-key-given",
    "serious",
    say("The maintainer cannot do his work without the key."),
    (Own("relay-room"),),
)
RETURN_ENTERED_ONLY_WHEN_BACK = Requirement(
    "return-entered-only-when-back",
    "serious",
    say("The register shows as safe what is still in somebody's hands."),
)
CHARGE_HANDED_OVER = Requirement(
    "charge-handed-over",
    "serious",
    say("Your reliever does not know of the trains, failures and blocks that he takes on."),
    (Own("duties"),),
)
COUNTERS_HANDED_OVER = Requirement(
    "counters-handed-over",
    "lapse",
    say("Nobody can tell in whose shift a counter stepped."),
    (Own("duties"),),
)
RELAY_ROOM_KEY_TO_SIGNAL_STAFF = Requirement(
    "relay-room-key-to-signal-staff",
    "serious",
    say("Only signal staff of a technician's rank or above may be let in among the relays."),
    (Own("relay-room"),),
)
DAYBOOK_TRUE = Requirement(
    "daybook-true",
    "lapse",
    say("The next Station Master, and any inquiry, cannot know what happened."),
    (Own("duties"),),
)
