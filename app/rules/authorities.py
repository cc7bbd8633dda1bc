"""What a written authority allows."""

PASS_AT_ON = "T/369(3b)"
PASS_AT_ON_SPEED = 15.0  # km/h, over the points
STOP_SHORT = 45.0  # metres from an obstruction on the reception line, GR 5.09
