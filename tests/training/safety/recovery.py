"""The book's way back to an idle panel, from any state. It goes by the panel and by what can be seen."""

from app.railway.faults import failable_gear


def trains(desk):
    return [journey.train for journey in desk.shift.railway.traffic.journeys.values()]


def is_in_a_route(desk, train):
    """Some of it is inside the homes, and not on a running line."""
    yard = desk.shift.station.yard
    outside = {signal.rear.track for signal in yard.signals.values() if signal.kind == "home"}
    return any(tile.track not in {None, *outside, *yard.line_of} for tile, _ in train.trail)


def signal_buttons(station):
    return [signal.id for signal in station.yard.signals.values() if signal.has_button]


def release_every_route(desk):
    """Whatever has failed stays failed."""
    station = desk.shift.station
    signals = signal_buttons(station)

    def press_all(buttons, group):
        return len(buttons) - len(desk.attempt(";".join(f"press {each} {group}" for each in buttons)))

    desk.do("key in")
    press_all(signals, "EGGN")
    desk.do("wait 120").until(lambda: all(train.is_standing for train in trains(desk)))
    for train in trains(desk):
        if is_in_a_route(desk, train):
            desk.do(f"remove {train.number}")  # in life it would be drawn back
    # Routes from one signal are released one after another.
    for _ in range(len(station.yard.lines)):
        locked = [lock.route.buttons[0] for lock in desk.shift.railway.interlocking.locking]
        press_all(locked, "EUUYN")
        desk.do("wait 120")
        while press_all(locked, "EUYN") + press_all(locked, "OYN"):
            pass


def put_everything_right(desk):
    railway = desk.shift.railway
    for train in trains(desk):
        desk.do(f"remove {train.number}")
    for track in list(railway.outdoors.occupancy.vehicles):
        desk.do(f"vacate {track}")
    for gear in failable_gear(desk.shift.station):
        if gear in railway.outdoors.faults.present:
            desk.do(f"repair {gear}")
    desk.do("call pointsman return-handle; wait 200")
    for handle, state in desk.panel.crank_handles.items():
        if state != "in":
            desk.do(f"press {handle} GBRN")


def prepare(desk, route):
    """Does what must come before the route's buttons. Any of it may be refused."""
    for gate in route.gates:
        desk.attempt(f"arrange gate {gate} closed")
    if route.neighbour:
        desk.attempt(f"arrange line-clear {route.neighbour}")
    if route.kind == "calling_on":
        for point, lie in route.all_points.items():
            if desk.panel.points[point].position != lie:
                desk.attempt(f"press {point} WWN")
