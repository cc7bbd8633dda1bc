"""What Station Working Rules deal with. Each station numbers its own paragraphs, in its layout file."""

from collections.abc import Mapping
from typing import Literal

WORKING_RULES = "SWR"
Subject = Literal[
    "lines",
    "gates",
    "panel",
    "point-tests",
    "crank-handles",
    "disconnection",
    "counters",
    "departure-signals",
    "signal-failure",
    "relay-room",
    "power",
    "king-knobs",
    "trains",
    "duties",
    "private-numbers",
    "line-clear",
    "reception-signals",
    "reception",
    "complete-arrival",
    "despatch",
    "caution-orders",
    "all-right-signals",
    "track-failure",
    "point-failure",
    "instrument-failure",
    "axle-counter-failure",
    "shunt-signal-failure",
    "line-blocks",
    "shunting",
    "abnormal-working",
    "relief",
    "emergency-operation",
    "calling-on",
    "failure-reports",
    "telephones",
    "no-communication",
    "fog",
]


def paragraph(subject: Subject, paragraphs: Mapping[Subject, str]) -> str:
    return f"{WORKING_RULES} {paragraphs[subject]}" if subject in paragraphs else WORKING_RULES
