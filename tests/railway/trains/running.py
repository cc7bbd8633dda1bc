from app.railway.trains.stock import KMH
from app.railway.trains.train import Working

THROUGH_MAIN = "arrange line-clear ayodhya; press S12 L2; press S4 AY; press S2 AYB"


def send(desk, kind="express", origin="tikri", stops=True, number="1"):
    """A script's train is always an express; this one may be of any type."""
    desk.shift.railway.arrange_train(Working(number, kind, origin, stops))
    return desk.do("key in")


def train(desk, number="1"):
    return desk.shift.railway.traffic.find(number).train


def place(desk, number="1"):
    return train(desk, number).place_and_speed[0]


def speed(desk, number="1"):
    return train(desk, number).place_and_speed[1] / KMH


def top_speed_until(desk, condition, number="1"):
    """Speed changes evenly between events, so its highest is at one of them."""
    speeds = []
    desk.until(lambda: speeds.append(speed(desk, number)) or condition())
    return max(speeds)


def authority(signal, number="1"):
    return f"issue T/369(3b) to {number} train={number} signal={signal} station_master=SM"


def held_at(desk, signal, number="1"):
    return desk.until_train(number, "stopped", signal)
