"""Working an intermediate block signal."""

from app.base.text import say
from app.rules.requirements.requirement import Printed, Requirement
from app.rules.summaries import BLOCK_MANUAL

CONSENT_FOR_INTERMEDIATE_SECTION = Requirement(
    "consent-for-intermediate-section",
    "serious",
    say("The station ahead must agree to every train that is sent toward it."),
    (Printed(BLOCK_MANUAL),),
)
INTERMEDIATE_SECTIONS_AS_ONE = Requirement(
    "intermediate-sections-as-one",
    "unsafe",
    say("A failed intermediate block signal no longer keeps two trains apart."),
    (Printed("GR 3.75"),),
)
INTERMEDIATE_CALL_ANSWERED = Requirement(
    "intermediate-call-answered",
    "serious",
    say("A loco pilot who gets no answer passes the signal after five minutes, with no line clear."),
    (Printed("GR 3.75"),),
)
INTERMEDIATE_PASSED_ON_LINE_CLEAR = Requirement(
    "intermediate-passed-on-line-clear",
    "unsafe",
    say("The private number is the loco pilot's only proof that the section ahead is his."),
    (Printed("GR 3.75"),),
)
