"""What a written authority allows."""

PASS_AT_ON = "T/369(3b)"
TICKETS = {"up": "T/C 1425", "down": "T/D 1425"}
LAST_DETONATOR = 190.0  # metres from a train that cannot go on, GR 9.10
STOP_SHORT = 45.0  # metres from an obstruction on the reception line, GR 5.09
