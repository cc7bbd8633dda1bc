"""The station's registers, as data. No printed column layout was to hand, so all columns are assumed."""

from app.base.errors import BadInput
from app.base.text import Text, Value, listed, say
from app.rules.natures import NATURES
from app.rules.registers import Column, Register

NIL, IN_ERROR = say("Nil"), say("Entered in error")

FAILURES = Register(
    name="failures",
    title=say("Signal Failure Register (SE-32)"),
    columns=(
        Column("serial", say("No."), "serial", 7),
        Column("station", say("Station"), "station", 9),
        Column("failed", say("Time failed"), "time", 12),
        Column("gear", say("Gear"), "gear", 7),
        Column("nature", say("Nature of failure"), choices=tuple(NATURES.values())),
        Column("told", say("Who was told, and when"), "list", 16),
        Column("arrived", say("Maintainer arrived"), "time", 12, by_maintainer=True),
        Column("cause", say("Cause"), by_maintainer=True),
        Column("repair", say("Repair done"), by_maintainer=True),
        Column("restored", say("Time restored"), "time", 12),
        Column("duration", say("Duration"), "duration", 10),
        Column("detained", say("Trains detained"), "list", 14),
        Column("authorities", say("Authorities issued"), "list", 17),
        Column("maintainer_signature", say("Maintainer's signature"), "signature", 13, by_maintainer=True),
        Column("sm_signature", say("Station Master's signature"), "signature", 13),
        Column("remarks", say("Remarks"), width=13, choices=(IN_ERROR,)),
    ),
    begins="failed",
    ends="restored",
    subject="gear",
    closed_by=("restored", "maintainer_signature", "sm_signature"),
)

_HEAD = (Column("serial", say("No."), "serial", 7), Column("station", say("Station"), "station", 9))
_TIME = Column("time", say("Time"), "time", 12)
_TRAIN = Column("train", say("Train"), width=9)
_NUMBER = Column("private_number", say("Private number"), width=9)
_READING = Column("reading", say("Counter reading"), width=9)
_RETURNED = Column("returned", say("Time returned"), "time", 12)
_FOOT = FAILURES.columns[-2:]
_SIGNED = "sm_signature"
REASONS = {
    "emergency": say("Emergency operation"),
    "cancelled": say("Route cancelled"),
    "unreleased": say("Route did not release"),
    "called_on": say("Train called on"),
    "miscount": say("Axle counter had miscounted"),
    "cranking": say("Points set by hand"),
    "maintenance": say("Maintenance"),
    "failure": say("Failure"),
}
POINTS_TESTED = say("Points worked both ways after an unsignalled move; indications correct")
FOG_SIGNALMEN, MAINTAINER = say("Fog signalmen"), say("Signal Maintainer")


def _reason(*choices: str) -> Column:
    return Column("reason", say("Reason"), width=26, choices=tuple(REASONS[each] for each in choices))


TRAINS = Register(
    "trains",
    say("Train Signal Register"),
    (
        *_HEAD,
        _TIME,
        Column("section", say("Block section"), width=12),
        _TRAIN,
        Column("entry", say("Particulars"), width=40),
        _NUMBER,
        Column("red_ink", say("In red ink, because of"), width=18),
        _FOOT[-1],
    ),
    begins="time",
    red_ink="red_ink",
    by_desk=True,
)
PRIVATE_NUMBERS = Register(
    "private-numbers",
    say("Private number sheet"),
    (*_HEAD, _TIME, _NUMBER, Column("purpose", say("Purpose"), width=60), _FOOT[-1]),
    begins="time",
    by_desk=True,
)
COUNTERS = Register(
    "counters",
    say("Counter register"),
    (
        *_HEAD,
        _TIME,
        Column("counter", say("Counter"), "gear", 12),
        _READING,
        _reason("emergency", "cancelled", "unreleased", "called_on"),
        *_FOOT,
    ),
    begins="time",
    subject="counter",
    closed_by=("reading", "reason", _SIGNED),
)
RESETS = Register(
    "resets",
    say("Axle counter reset register"),
    (*_HEAD, _TIME, Column("counter", say("Counter"), "gear", 12), _READING, _reason("miscount"), *_FOOT),
    begins="time",
    subject="counter",
    closed_by=("reading", "reason", _SIGNED),
)
CRANK_HANDLES = Register(
    "crank-handles",
    say("Crank handle register"),
    (
        *_HEAD,
        _TIME,
        Column("handle", say("Crank handle"), "gear", 9),
        _READING,
        _reason("cranking"),
        _RETURNED,
        *_FOOT,
    ),
    begins="time",
    ends="returned",
    subject="handle",
    closed_by=("returned", _SIGNED),
)
RELAY_ROOM = Register(
    "relay-room",
    say("Relay room key register"),
    (
        *_HEAD,
        _TIME,
        Column("given_to", say("Given to"), choices=(MAINTAINER,)),
        _reason("maintenance", "failure"),
        _RETURNED,
        *_FOOT,
    ),
    begins="time",
    ends="returned",
    subject="given_to",
    closed_by=("returned", _SIGNED),
)
DETONATORS = Register(
    "detonators",
    say("Detonator register"),
    (
        *_HEAD,
        _TIME,
        Column("given_to", say("Given to"), choices=(FOG_SIGNALMEN,)),
        Column("stock", say("Detonators in stock"), width=10),
        Column("issued", say("Detonators issued"), width=10),
        Column("used", say("Detonators used"), width=10),
        Column("trains", say("Trains that passed over them"), "list", 18),
        _RETURNED,
        *_FOOT,
    ),
    begins="time",
    ends="returned",
    subject="given_to",
    closed_by=("returned", "used", _SIGNED),
)
DIARY = Register(
    "diary",
    say("Station diary"),
    (*_HEAD, _TIME, Column("entry", say("Particulars"), width=70, choices=(POINTS_TESTED,)), _FOOT[0]),
    begins="time",
    closed_by=(_SIGNED,),
)

CHARGE = Register(
    "charge",
    say("Charge book"),
    (
        *_HEAD,
        _TIME,
        Column("trains", say("Trains here, in the sections, or with line clear"), "list", 22),
        Column("failures", say("Gear failed or disconnected"), "list", 16),
        Column("blocks", say("Lines blocked"), "list", 10),
        Column("cautions", say("Speed restrictions, by km"), "list", 14),
        Column("counters", say("Counters that have stepped, with readings"), "list", 22),
        *_FOOT,
    ),
    begins="time",
    closed_by=(_SIGNED,),
)

REGISTERS = {
    each.name: each
    for each in (
        FAILURES,
        TRAINS,
        COUNTERS,
        CRANK_HANDLES,
        RESETS,
        RELAY_ROOM,
        DETONATORS,
        PRIVATE_NUMBERS,
        DIARY,
        CHARGE,
    )
}


def find_register(name: str) -> Register:
    try:
        return REGISTERS[name.strip().lower()]
    except KeyError:
        raise BadInput(
            "There is no register called “{name}”. The registers are: {names}.",
            name=name,
            names=listed(REGISTERS),
        ) from None


def told_item(party: Value, time: str) -> Text:
    return say("{party} at {time}", party=party, time=time)


def detained_item(train: str, seconds: int) -> Text:
    """As in the Train Signal Register, part of a minute counts as a minute."""
    return say("{train} for {minutes} min", train=train, minutes=-(-seconds // 60))


def authority_item(form: Value, train: Value) -> Text:
    return say("{form}, train {train}", form=form, train=train)
