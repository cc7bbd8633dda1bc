"""What a written authority allows."""

PASS_AT_ON = "T/369(3b)"
TICKETS = {"up": "T/C 1425", "down": "T/D 1425"}
RELIEF, BLOCK_RELIEF, OPENING = "T/C 912", "T/A 602", "T/B 602"
RELIEFS = (RELIEF, BLOCK_RELIEF)
# All that a rule book can call for in automatic territory.
AUTHORITIES = (PASS_AT_ON, "T/A 912", "T/B 912", RELIEF, "T/D 912", OPENING, *TICKETS.values())
ON_TO_OBSTRUCTED, ON_TO_UNSIGNALLED, FROM_UNSIGNALLED = "T/509", "T/510", "T/511"
WITHOUT_A_SIGNAL = (ON_TO_OBSTRUCTED, ON_TO_UNSIGNALLED, FROM_UNSIGNALLED)
# These let him pass nothing here.
CAUTION_ORDER, NIL_CAUTION, FOREWARNING = "T/409", "T/A 409", "T/369(1)"
NOTICES = (CAUTION_ORDER, NIL_CAUTION, FOREWARNING)
SHUNTING_ORDER, INTACT, DISCONNECTION = "T/806", "T/1410", "T/351"
REAR = "R"  # after a train's number: the part of it that has no engine
TO_THE_MAINTAINER = "MAINTAINER"  # in place of a train, for the disconnection notice
# Worked only at a station in absolute block.
ABSOLUTE_BLOCK_FORMS = (*NOTICES, *WITHOUT_A_SIGNAL, SHUNTING_ORDER, INTACT, DISCONNECTION, BLOCK_RELIEF)
MESSAGE_BOOKS = ("T/A 1425", "T/B 1425")
LAST_DETONATOR = 190.0  # metres from a train that cannot go on, GR 9.10
STOP_SHORT = 45.0  # metres from an obstruction on the reception line, GR 5.09
DETONATORS_ISSUED, DETONATORS_A_TRAIN = 40, 2  # in fog, both ends together; assumed
OVERDUE_AFTER = {True: 600, False: 1200}  # seconds, with passengers and without: GR 6.04
