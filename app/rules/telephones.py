"""The means of asking line clear when the instrument has failed, in the order of SWR 9.1."""

from app.base.text import say

MEANS = {
    "block": say("Block telephone"),
    "station": say("Station-to-station telephone"),
    "railway": say("Railway or BSNL telephone"),
    "control": say("Control telephone"),
    "vhf": say("VHF set"),
}
FIRST_MEANS = next(iter(MEANS))
IN_THE_BLOCK_CABLE = ("block", "station")  # assumed
LAST_MEANS = next(reversed(MEANS))
