"""What a written authority allows."""

PASS_AT_ON = "T/369(3b)"
TICKETS = {"up": "T/C 1425", "down": "T/D 1425"}
RELIEF = "T/C 912"
# All that a loco pilot knows how to act on, and so all that a rule book can call for.
AUTHORITIES = (PASS_AT_ON, "T/A 912", "T/B 912", RELIEF, "T/D 912", "T/B 602", *TICKETS.values())
CAUTION_ORDER = "T/409"  # it lets him pass nothing
MESSAGE_BOOKS = ("T/A 1425", "T/B 1425")
LAST_DETONATOR = 190.0  # metres from a train that cannot go on, GR 9.10
STOP_SHORT = 45.0  # metres from an obstruction on the reception line, GR 5.09
DETONATORS_ISSUED, DETONATORS_A_TRAIN = 40, 2  # in fog, both ends together; assumed
